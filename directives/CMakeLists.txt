file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(directives ${sources})
target_link_libraries(cairn_directives PUBLIC cairn::framework cairn::heuristics PRIVATE fmt::fmt)
