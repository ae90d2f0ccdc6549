file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(cairn ${sources})
cairn_embed(cairn_cairn style_sheets src/reports *.css)
target_compile_definitions(cairn_cairn PRIVATE CAIRN_VERSION="${PROJECT_VERSION}")
target_link_libraries(
  cairn_cairn
  PUBLIC cairn::framework cairn::solvers cairn::heuristics cairn::directives cairn::constraints cairn::haskell cairn::ocaml
         cairn::calculus cairn::scala
  PRIVATE fmt::fmt Threads::Threads ${CMAKE_DL_LIBS} $<BUILD_INTERFACE:CLI11::CLI11>
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

add_executable(cairn main.cpp)
add_executable(cairn::program ALIAS cairn)
target_link_libraries(cairn PRIVATE cairn::cairn)
set_target_properties(cairn PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} EXPORT_NAME program)
cairn_configure(cairn)
if(CAIRN_INSTALL)
  install(TARGETS cairn EXPORT cairn-targets)
  # The program writes these from its own table of commands, so they cannot fall behind it.
  function(cairn_describe output destination)
    add_custom_command(TARGET cairn POST_BUILD COMMAND cairn ${ARGN} > ${output} BYPRODUCTS ${output} VERBATIM)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${output} DESTINATION ${destination})
  endfunction()
  if(NOT CMAKE_CROSSCOMPILING)
    cairn_describe(cairn.1 ${CMAKE_INSTALL_MANDIR}/man1 man)
    cairn_describe(cairn.bash ${CMAKE_INSTALL_DATADIR}/bash-completion/completions completion bash)
    cairn_describe(_cairn ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions completion zsh)
    cairn_describe(cairn.fish ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d completion fish)
  endif()
endif()
