# What the library's optional headers need. missing.txt in the build folder names what was not found.

set(missing_file ${PROJECT_BINARY_DIR}/missing.txt)
file(WRITE ${missing_file} "")

# ttwave_find(package version target header macro lowest): makes `target`, from the package's
# own CMake file or else from its headers alone, in which `macro`, if given, must be at least `lowest`.
function(ttwave_find package version target header macro lowest)
  find_package(${package} ${version} CONFIG QUIET)
  if(TARGET ${target})
    return()
  endif()
  string(TOUPPER ${package} upper)
  find_path(${package}_HEADERS ${header}
            HINTS ${${package}_ROOT} ${${upper}_ROOT} ${${package}_INCLUDE_DIR} ENV ${package}_ROOT
                  ENV ${upper}_ROOT ENV CPATH ENV CPLUS_INCLUDE_PATH ENV CONDA_PREFIX
                  ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES}
            PATH_SUFFIXES include include/eigen3 eigen3)
  set(found -1)
  if(${package}_HEADERS AND EXISTS ${${package}_HEADERS}/${header})
    set(found ${lowest})
    if(NOT macro STREQUAL "")
      file(STRINGS ${${package}_HEADERS}/${header} found REGEX "${macro} v?[0-9]" LIMIT_COUNT 1)
      string(REGEX REPLACE ".*${macro} v?([0-9]+).*" "\\1" found "${found}")
    endif()
  endif()
  if(found GREATER_EQUAL lowest)
    add_library(${target} INTERFACE IMPORTED)
    set_target_properties(${target} PROPERTIES INTERFACE_INCLUDE_DIRECTORIES ${${package}_HEADERS})
  else()
    unset(${package}_HEADERS CACHE)
    file(APPEND ${missing_file} "${package}\n")
    message(STATUS "${package} was not found, or is too old")
  endif()
endfunction()

# The package file of xsimd accepts only its own major version, so none is asked for.
ttwave_find(Boost 1.71 Boost::boost boost/version.hpp BOOST_VERSION 107100)
ttwave_find(xsimd "" xsimd xsimd/config/xsimd_config.hpp XSIMD_VERSION_MAJOR 8)
# Eigen 5 has moved its version to another file. Every version with this header will do.
ttwave_find(Eigen3 "" Eigen3::Eigen Eigen/SparseCholesky "" 0)
if(TARGET xsimd AND NOT TARGET xtl)  # Debian's xsimd asks for a library xtl that does not exist
  set_target_properties(xsimd PROPERTIES INTERFACE_LINK_LIBRARIES "")
endif()
