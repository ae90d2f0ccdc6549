file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(framework ${sources})
target_link_libraries(cairn_framework PRIVATE Boost::headers fmt::fmt nlohmann_json::nlohmann_json)
