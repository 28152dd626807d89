cmake_minimum_required(VERSION 3.16)

file(STRINGS include/ttwave/core/config.hpp version REGEX "^#define TTWAVE_VERSION_")
string(REGEX MATCHALL "[0-9]+" version "${version}")
list(JOIN version . version)
project(ttwave VERSION ${version} LANGUAGES CXX
        DESCRIPTION "Exact linearised gravitational waves in TT gauge, for every multipole")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/ttwave/core/config.hpp)

set(top_level OFF)
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(top_level ON)
endif()
option(TTWAVE_BUILD_TESTS "Build the tests and benchmarks" ${top_level})
option(TTWAVE_BUILD_EXAMPLES "Build the examples and the ttwave tool" ${top_level})
option(TTWAVE_BUILD_INTEGRATIONS "Also build the CUDA, Kokkos, MPI, Fortran and packaging checks" OFF)
option(TTWAVE_BUILD_C "Build the library for C and Fortran" OFF)
option(TTWAVE_BUILD_PYTHON "Build the Python module, as pip does" OFF)
option(TTWAVE_INSTALL "Install the headers and the CMake and pkg-config files" ${top_level})
option(TTWAVE_NATIVE "Build the demo and the benchmarks for this machine's processor" ON)
option(TTWAVE_OPTIMISE_TESTS "Optimise also the tests that take longer to optimise than to run" OFF)
option(TTWAVE_WERROR "Treat warnings in tests and examples as errors" OFF)

add_library(ttwave INTERFACE)
add_library(ttwave::ttwave ALIAS ttwave)
target_include_directories(ttwave INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(ttwave INTERFACE cxx_std_17)

include(GNUInstallDirs)
if(TTWAVE_INSTALL)
  # What `cmake --install` and CPack deliver. The tool and the C library add themselves.
  include(CMakePackageConfigHelpers)

  install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ttwave DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/ttwave)

  # The targets depend on nothing, so their export is the whole package file.
  set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/ttwave)
  install(TARGETS ttwave EXPORT ttwave INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT ttwave NAMESPACE ttwave:: FILE ttwaveConfig.cmake DESTINATION ${package_dir})
  write_basic_package_version_file(${PROJECT_BINARY_DIR}/ttwaveConfigVersion.cmake
                                   COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
  install(FILES ${PROJECT_BINARY_DIR}/ttwaveConfigVersion.cmake DESTINATION ${package_dir})

  # The pkg-config file finds the headers from its own place, so the prefix can be moved.
  file(RELATIVE_PATH pc_to_headers ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig
       ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  file(WRITE ${PROJECT_BINARY_DIR}/ttwave.pc "includedir=\${pcfiledir}/${pc_to_headers}

Name: ttwave
Description: ${PROJECT_DESCRIPTION}
Version: ${PROJECT_VERSION}
Cflags: -I\${includedir}
")
  install(FILES ${PROJECT_BINARY_DIR}/ttwave.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

  if(top_level)
    set(CPACK_GENERATOR TGZ)
    set(CPACK_PACKAGE_CONTACT "The ttwave authors")
    set(CPACK_PACKAGE_VENDOR ${CPACK_PACKAGE_CONTACT})
    set(CPACK_PACKAGE_DESCRIPTION "A header-only C++17 library and its command-line tool.")
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
    set(CPACK_STRIP_FILES ON)
    set(CPACK_VERBATIM_VARIABLES ON)
    set(CPACK_SOURCE_GENERATOR TGZ)
    set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "^${PROJECT_SOURCE_DIR}/build[^/]*/")
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libboost-dev, libeigen3-dev, libxsimd-dev")
    set(CPACK_DEBIAN_PACKAGE_SECTION science)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    include(CPack)
  endif()
endif()

if(TTWAVE_BUILD_INTEGRATIONS)
  set(TTWAVE_BUILD_C ON)
endif()
if(NOT (TTWAVE_BUILD_TESTS OR TTWAVE_BUILD_EXAMPLES OR TTWAVE_BUILD_C OR TTWAVE_BUILD_PYTHON))
  return()
endif()

include(interfaces/settings.cmake)
if(TTWAVE_BUILD_TESTS OR TTWAVE_BUILD_EXAMPLES)
  include(tests/support/programs.cmake)
  include(tests/support/integrations.cmake)
  enable_testing()
endif()
add_subdirectory(interfaces)
if(TTWAVE_BUILD_EXAMPLES)
  add_subdirectory(examples)
endif()
if(TTWAVE_BUILD_TESTS)
  add_subdirectory(tests)
endif()
