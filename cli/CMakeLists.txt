file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(cairn ${sources})
target_compile_definitions(cairn_cairn PRIVATE CAIRN_VERSION="${PROJECT_VERSION}")
target_link_libraries(
  cairn_cairn
  PUBLIC cairn::framework cairn::solvers cairn::heuristics cairn::directives cairn::constraints cairn::haskell cairn::ocaml
  PRIVATE fmt::fmt Threads::Threads $<BUILD_INTERFACE:CLI11::CLI11>)

add_executable(cairn main.cpp)
add_executable(cairn::program ALIAS cairn)
target_link_libraries(cairn PRIVATE cairn::cairn)
set_target_properties(cairn PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} EXPORT_NAME program)
cairn_configure(cairn)
if(CAIRN_INSTALL)
  install(TARGETS cairn EXPORT cairn-targets)
endif()
