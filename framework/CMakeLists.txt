file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(framework ${sources})
target_link_libraries(cairn_framework PRIVATE fmt::fmt yaml-cpp $<BUILD_INTERFACE:Boost::headers>
                                              $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
