file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
cairn_library(constraints ${sources})
target_link_libraries(cairn_constraints PUBLIC cairn::framework
                      PRIVATE fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
