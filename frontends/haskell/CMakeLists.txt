file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
file(GLOB_RECURSE interfaces CONFIGURE_DEPENDS library/*.hsi)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/generated/haskell_library.inc)
add_custom_command(
  OUTPUT ${embedded}
  COMMAND ${CMAKE_COMMAND} -DROOT=${CMAKE_CURRENT_SOURCE_DIR}/library -DPATTERN=*.hsi -DOUTPUT=${embedded} -P
          ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  DEPENDS ${interfaces} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  VERBATIM)
add_custom_target(cairn_haskell_library DEPENDS ${embedded})
add_dependencies(cairn_generated cairn_haskell_library)

cairn_library(haskell ${sources})
add_dependencies(cairn_haskell cairn_haskell_library)
target_include_directories(cairn_haskell PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(cairn_haskell PUBLIC cairn::framework PRIVATE fmt::fmt)
