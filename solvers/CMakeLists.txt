file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(solvers ${sources})
target_link_libraries(cairn_solvers PUBLIC cairn::framework PRIVATE fmt::fmt $<BUILD_INTERFACE:Boost::headers>)
# GCC 12 warns falsely about the edge iterators of Boost's adjacency_list.
set_source_files_properties(src/type_graph/graphviz.cpp PROPERTIES COMPILE_OPTIONS
                            $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
