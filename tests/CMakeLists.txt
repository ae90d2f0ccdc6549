find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
include(Catch)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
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
