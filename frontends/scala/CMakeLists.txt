file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(scala ${sources})
cairn_embed(cairn_scala scala_library library *.scala)
target_link_libraries(cairn_scala PUBLIC cairn::framework PRIVATE fmt::fmt)
