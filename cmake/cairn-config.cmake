include(CMakeFindDependencyMacro)
# The libraries are static, so their users link what they link.
find_dependency(fmt)
find_dependency(yaml-cpp)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/cairn-targets.cmake")
