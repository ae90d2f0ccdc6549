cmake_minimum_required(VERSION 3.22)
project(cairn VERSION 0.1.0 LANGUAGES CXX)

option(CAIRN_BUILD_TESTS "Build the tests and benchmarks (needs Catch2, RapidCheck and Google Benchmark)" OFF)
option(CAIRN_INSTALL "Install the program, the libraries and their CMake package" ${PROJECT_IS_TOP_LEVEL})
option(CAIRN_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" OFF)
set(CAIRN_SANITIZE "" CACHE STRING "Sanitizers, as -fsanitize takes them")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(CAIRN_SANITIZE)
  add_compile_options(-fsanitize=${CAIRN_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${CAIRN_SANITIZE})
endif()

find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(range-v3 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

include(GNUInstallDirs)
include(cmake/Targets.cmake)

# The sources that the build writes, which linters need too.
add_custom_target(cairn_generated)

add_subdirectory(framework)
add_subdirectory(solvers)
add_subdirectory(heuristics)
add_subdirectory(directives)
add_subdirectory(frontends)
add_subdirectory(cli)

if(CAIRN_INSTALL)
  include(cmake/Package.cmake)
endif()

if(CAIRN_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
