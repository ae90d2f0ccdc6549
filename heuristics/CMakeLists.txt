file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(heuristics ${sources})
target_link_libraries(cairn_heuristics PUBLIC cairn::framework cairn::solvers PRIVATE $<BUILD_INTERFACE:range-v3::range-v3>)
