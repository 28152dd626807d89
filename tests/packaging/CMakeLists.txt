if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()

find_program(TTWAVE_GXX g++)
find_program(TTWAVE_CLANGXX clang++)
find_program(TTWAVE_GIT git)
find_program(TTWAVE_PKG_CONFIG NAMES pkg-config pkgconf)
find_program(TTWAVE_DPKG_SHLIBDEPS dpkg-shlibdeps)
set(script ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION})

function(add_consumer route compiler standard flags tool)
  if(NOT compiler OR NOT tool)
    ttwave_skip_integration(consume_${route} "g++, clang++, git and pkg-config")
    return()
  endif()
  ttwave_add_integration(consume_${route} ${script} -DROUTE=${route} -DCXX=${compiler}
                         -DSTANDARD=${standard} -DFLAGS=${flags} -DTOOL=${tool}
                         -DGENERATOR=${CMAKE_GENERATOR} "-DXSIMD=${xsimd_folders}"
                         -P ${CMAKE_CURRENT_SOURCE_DIR}/consume.cmake)
endfunction()

# Compilers hide warnings in an imported target's headers. The last four routes show them, and
# have each compiler with each standard.
add_consumer(find_package ${TTWAVE_GXX} 20 "" ${CMAKE_COMMAND})
add_consumer(fetch_content ${TTWAVE_CLANGXX} 17 "" ${TTWAVE_GIT})
add_consumer(add_subdirectory ${TTWAVE_GXX} 20 -O2 ${CMAKE_COMMAND})
add_consumer(pkg_config ${TTWAVE_CLANGXX} 20 "-fno-exceptions -fno-rtti" ${TTWAVE_PKG_CONFIG})
add_consumer(include_path ${TTWAVE_GXX} 17 -fno-exceptions ${CMAKE_COMMAND})

foreach(route installed copied)
  if(NOT CMAKE_C_COMPILER_LOADED OR NOT CMAKE_Fortran_COMPILER_LOADED OR NOT TTWAVE_PKG_CONFIG
     OR NOT TTWAVE_INSTALL)
    ttwave_skip_integration(consume_c_${route} "C and Fortran compilers, pkg-config and TTWAVE_INSTALL")
    continue()
  endif()
  ttwave_add_integration(consume_c_${route} ${script} -DROUTE=${route} -DBUILD=${PROJECT_BINARY_DIR}
                         -DCC=${CMAKE_C_COMPILER} -DCXX=${CMAKE_CXX_COMPILER}
                         -DFC=${CMAKE_Fortran_COMPILER} -DTOOL=${TTWAVE_PKG_CONFIG}
                         -DGENERATOR=${CMAKE_GENERATOR} -DLIBDIR=${CMAKE_INSTALL_LIBDIR}
                         -P ${CMAKE_CURRENT_SOURCE_DIR}/consume_c.cmake)
  set_tests_properties(consume_c_${route} PROPERTIES RESOURCE_LOCK build_tree)
endforeach()

foreach(format TGZ DEB)
  string(TOLOWER package_${format} name)
  if(NOT TARGET ttwave_cli OR NOT TTWAVE_INSTALL OR NOT top_level)
    ttwave_skip_integration(${name} "a top-level build with the tool and TTWAVE_INSTALL")
  elseif(format STREQUAL "DEB" AND NOT TTWAVE_DPKG_SHLIBDEPS)
    ttwave_skip_integration(${name} "dpkg-dev and file")
  else()
    ttwave_add_integration(${name} ${script} -DFORMAT=${format} -DBUILD=${PROJECT_BINARY_DIR}
                           -DCPACK=${CMAKE_CPACK_COMMAND} -DCONFIG=$<CONFIG>
                           -DLIBDIR=${CMAKE_INSTALL_LIBDIR}
                           -P ${CMAKE_CURRENT_SOURCE_DIR}/package.cmake)
    set_tests_properties(${name} PROPERTIES RESOURCE_LOCK build_tree)
  endif()
endforeach()
