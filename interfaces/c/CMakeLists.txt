# The library for C and Fortran. It is static, unless BUILD_SHARED_LIBS is on.
set(TTWAVE_C_MAX_L 32 CACHE STRING "The highest l of the C library")

add_library(ttwave_c ttwave_c.cpp)
add_library(ttwave::c ALIAS ttwave_c)
set_target_properties(ttwave_c PROPERTIES EXPORT_NAME c POSITION_INDEPENDENT_CODE ON
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
                      ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_include_directories(ttwave_c PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_compile_definitions(ttwave_c PRIVATE TTWAVE_C_MAX_L=${TTWAVE_C_MAX_L} TTWAVE_C_PRECOMPILED)
target_link_libraries(ttwave_c PRIVATE $<BUILD_INTERFACE:ttwave_front_end>)
foreach(name built_in own solver)
  target_sources(ttwave_c PRIVATE $<TARGET_OBJECTS:ttwave_compiled_${name}>)
endforeach()
ttwave_optimise(ttwave_c -O2)
if(TARGET xsimd AND TARGET Eigen3::Eigen)
  target_compile_definitions(ttwave_c PRIVATE TTWAVE_C_SOLVER)
  foreach(headers xsimd Eigen3::Eigen)
    target_link_libraries(ttwave_c PRIVATE $<BUILD_INTERFACE:${headers}>)
  endforeach()
else()
  message(WARNING "The C library will have no solved data: they need Eigen and xsimd")
endif()

# A C or Fortran compiler does not link the C++ runtime unasked.
set(runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|c\\+\\+abi|m|imf|svml|irc)$")
list(REMOVE_DUPLICATES runtime)
target_link_libraries(ttwave_c PRIVATE ${runtime})

# A compiled module suits one compiler only, so the user's own compiles it.
set(module ${PROJECT_SOURCE_DIR}/interfaces/fortran/ttwave.f90)
add_library(ttwave_fortran INTERFACE)
add_library(ttwave::fortran ALIAS ttwave_fortran)
set_target_properties(ttwave_fortran PROPERTIES EXPORT_NAME fortran)
target_link_libraries(ttwave_fortran INTERFACE ttwave_c)
target_sources(ttwave_fortran INTERFACE $<BUILD_INTERFACE:${module}>
                                        $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/ttwave.f90>)

# ttwave_c_pc(file includedir module): a pkg-config file in the folder pkgconfig beside the library.
list(TRANSFORM runtime PREPEND -l)
list(JOIN runtime " " runtime)
function(ttwave_c_pc file includedir module)
  file(WRITE ${file} "libdir=\${pcfiledir}/..
includedir=${includedir}
fortran_module=${module}

Name: ttwave_c
Description: ${PROJECT_DESCRIPTION}, for C and Fortran
Version: ${PROJECT_VERSION}
Cflags: -I\${includedir}
Libs: -L\${libdir} -lttwave_c ${runtime}
")
endfunction()
ttwave_c_pc(${PROJECT_BINARY_DIR}/lib/pkgconfig/ttwave_c.pc ${CMAKE_CURRENT_SOURCE_DIR} ${module})

if(TTWAVE_INSTALL)
  install(TARGETS ttwave_c ttwave_fortran EXPORT ttwave
          INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(FILES ttwave_c.h ${module} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  file(RELATIVE_PATH to_headers ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  ttwave_c_pc(${CMAKE_CURRENT_BINARY_DIR}/ttwave_c.pc \${libdir}/${to_headers} \${includedir}/ttwave.f90)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ttwave_c.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endif()
