file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
file(GLOB_RECURSE interfaces CONFIGURE_DEPENDS library/*.mli)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/generated/ocaml_library.inc)
add_custom_command(
  OUTPUT ${embedded}
  COMMAND ${CMAKE_COMMAND} -DROOT=${CMAKE_CURRENT_SOURCE_DIR}/library -DPATTERN=*.mli -DOUTPUT=${embedded} -P
          ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  DEPENDS ${interfaces} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  VERBATIM)
add_custom_target(cairn_ocaml_library DEPENDS ${embedded})
add_dependencies(cairn_generated cairn_ocaml_library)

cairn_library(ocaml ${sources})
add_dependencies(cairn_ocaml cairn_ocaml_library)
target_include_directories(cairn_ocaml PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(cairn_ocaml PUBLIC cairn::framework PRIVATE fmt::fmt)
