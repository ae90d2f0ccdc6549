# The language level and warnings of every target in the project.
function(cairn_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-missing-field-initializers
                         $<$<BOOL:${CAIRN_WARNINGS_AS_ERRORS}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 warns falsely about every "literal" + std::string.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  target_compile_definitions(${target} PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
endfunction()

# A library cairn::<name> whose public headers are in include/ and whose own are in src/. A target sees
# the headers only of what it links, which keeps the dependencies between folders one-way.
function(cairn_library name)
  add_library(cairn_${name} STATIC ${ARGN})
  add_library(cairn::${name} ALIAS cairn_${name})
  target_include_directories(cairn_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                             PRIVATE src)
  set_target_properties(cairn_${name} PROPERTIES EXPORT_NAME ${name})
  cairn_configure(cairn_${name})
  if(CAIRN_INSTALL)
    install(TARGETS cairn_${name} EXPORT cairn-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(DIRECTORY include/ TYPE INCLUDE)
  endif()
endfunction()
