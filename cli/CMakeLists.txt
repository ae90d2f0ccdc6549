find_package(Threads REQUIRED)

cairn_library(cairn src/pipeline.cpp)
target_link_libraries(cairn_cairn PUBLIC cairn::framework cairn::solvers cairn::heuristics cairn::haskell)

# The commands are a library of their own so that tests can run them in process.
add_library(cairn_commands STATIC src/arguments.cpp src/check.cpp src/inputs.cpp src/inspect.cpp)
target_include_directories(cairn_commands PUBLIC src)
target_compile_definitions(cairn_commands PRIVATE CAIRN_VERSION="${PROJECT_VERSION}")
target_link_libraries(cairn_commands PUBLIC cairn::cairn PRIVATE CLI11::CLI11 fmt::fmt Threads::Threads)
cairn_configure(cairn_commands)

add_executable(cairn src/main.cpp)
target_link_libraries(cairn PRIVATE cairn_commands)
set_target_properties(cairn PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
cairn_configure(cairn)
