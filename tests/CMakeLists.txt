find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
include(Catch)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
list(FILTER sources EXCLUDE REGEX "/benchmarks/|/fuzz/entry")
add_executable(cairn_tests ${sources})
target_include_directories(cairn_tests PRIVATE . ${PROJECT_SOURCE_DIR}/cli/src ${PROJECT_SOURCE_DIR}/frontends/haskell/src)
target_link_libraries(cairn_tests PRIVATE cairn::cairn Catch2::Catch2WithMain rapidcheck fmt::fmt
                                          nlohmann_json::nlohmann_json)
cairn_configure(cairn_tests)
# Optimising Catch2's macros takes minutes and buys nothing.
target_compile_options(cairn_tests PRIVATE -O0)

catch_discover_tests(cairn_tests WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})

add_subdirectory(${PROJECT_SOURCE_DIR}/docs/examples examples)
foreach(example tiny example_walk example_solver example_heuristic example_constraint_kind)
  cairn_configure(${example})
endforeach()

# The system's interpreter comes first, since that is the one that Debian's packages serve.
find_program(CAIRN_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME "the constraint file schema and the Python client"
         COMMAND ${CAIRN_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/constraints/schema_test.py $<TARGET_FILE:cairn>)
add_test(NAME "the schemas of directive and project files"
         COMMAND ${CAIRN_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/directives/directive_schema_test.py $<TARGET_FILE:cairn>)
add_test(NAME "a closed pipe and a small stack" COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/cli/process_test.sh $<TARGET_FILE:cairn>)

if(NOT CAIRN_SANITIZE)
  find_package(benchmark REQUIRED)
  add_executable(cairn_benchmarks benchmarks/phases.cpp)
  target_link_libraries(cairn_benchmarks PRIVATE cairn::cairn benchmark::benchmark fmt::fmt)
  cairn_configure(cairn_benchmarks)
endif()

# Without libFuzzer the entry point is only compiled, so that it is linted and cannot rot.
if(CAIRN_SANITIZE MATCHES fuzzer)
  add_library(fuzz_targets OBJECT EXCLUDE_FROM_ALL fuzz/targets.cpp)
  target_include_directories(fuzz_targets PUBLIC .)
  target_link_libraries(fuzz_targets PUBLIC cairn::cairn nlohmann_json::nlohmann_json)
  foreach(target haskell ocaml scala constraints directives)
    add_executable(fuzz_${target} EXCLUDE_FROM_ALL fuzz/entry.cpp)
    target_compile_definitions(fuzz_${target} PRIVATE CAIRN_FUZZ_TARGET="${target}")
    target_link_libraries(fuzz_${target} PRIVATE fuzz_targets)
    target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
  endforeach()
else()
  add_library(fuzz_entry OBJECT fuzz/entry.cpp)
  target_include_directories(fuzz_entry PRIVATE .)
  target_compile_definitions(fuzz_entry PRIVATE CAIRN_FUZZ_TARGET="haskell")
  cairn_configure(fuzz_entry)
endif()
