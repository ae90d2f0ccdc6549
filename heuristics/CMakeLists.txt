file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(heuristics ${sources})
target_link_libraries(cairn_heuristics PUBLIC cairn::framework cairn::solvers PRIVATE fmt::fmt $<BUILD_INTERFACE:range-v3::range-v3>)

set(embedded ${CMAKE_CURRENT_BINARY_DIR}/generated/ranker_model.inc)
add_custom_command(
  OUTPUT ${embedded}
  COMMAND ${CMAKE_COMMAND} -DINPUT=${CMAKE_CURRENT_SOURCE_DIR}/ranker.model -DOUTPUT=${embedded} -P
          ${PROJECT_SOURCE_DIR}/cmake/EmbedBytes.cmake
  DEPENDS ranker.model ${PROJECT_SOURCE_DIR}/cmake/EmbedBytes.cmake
  VERBATIM)
add_custom_target(cairn_ranker_model DEPENDS ${embedded})
add_dependencies(cairn_generated cairn_ranker_model)
add_dependencies(cairn_heuristics cairn_ranker_model)
set_source_files_properties(src/ranked/model.cpp PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR}/generated)
