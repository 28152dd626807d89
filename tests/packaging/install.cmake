# What `cmake --install` and CPack deliver. The tool adds itself in examples/cli.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ttwave DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/ttwave)

# The target depends on nothing, so its export is the whole package file.
set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/ttwave)
install(TARGETS ttwave EXPORT ttwave INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT ttwave NAMESPACE ttwave:: FILE ttwaveConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/ttwaveConfigVersion.cmake
                                 COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/ttwaveConfigVersion.cmake DESTINATION ${package_dir})

# The pkg-config file finds the headers from its own place, so the prefix can be moved.
file(RELATIVE_PATH pc_to_headers ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/ttwave.pc.in ${PROJECT_BINARY_DIR}/ttwave.pc @ONLY)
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
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libboost-dev, libxsimd-dev")
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  include(CPack)
endif()
