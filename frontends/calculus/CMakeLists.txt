file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(calculus ${sources})
target_link_libraries(cairn_calculus PUBLIC cairn::framework PRIVATE fmt::fmt)
