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

# Lets the sources of `target` include `name`.inc, which lists the files that match `pattern` under `folder`.
function(cairn_embed target name folder pattern)
  file(GLOB_RECURSE inputs CONFIGURE_DEPENDS ${folder}/${pattern})
  set(output ${CMAKE_CURRENT_BINARY_DIR}/generated/${name}.inc)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DROOT=${CMAKE_CURRENT_SOURCE_DIR}/${folder} -DPATTERN=${pattern} -DOUTPUT=${output} -P
            ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    DEPENDS ${inputs} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
    VERBATIM)
  add_custom_target(cairn_${name} DEPENDS ${output})
  add_dependencies(cairn_generated cairn_${name})
  add_dependencies(${target} cairn_${name})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
endfunction()
