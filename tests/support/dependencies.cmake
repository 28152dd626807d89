# What the project's own programs need. missing.txt in the build folder names what was not found.

set(missing_file ${PROJECT_BINARY_DIR}/missing.txt)
file(WRITE ${missing_file} "")

# ttwave_find(package version target header macro lowest): makes `target`, from the package's
# own CMake file or else from its headers alone, in which `macro` must be at least `lowest`.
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
  set(found 0)
  if(${package}_HEADERS AND EXISTS ${${package}_HEADERS}/${header})
    file(STRINGS ${${package}_HEADERS}/${header} found REGEX "${macro} v?[0-9]" LIMIT_COUNT 1)
    string(REGEX REPLACE ".*${macro} v?([0-9]+).*" "\\1" found "${found}")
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

# The package files of xsimd and Catch2 accept only their own major version, so none is asked for.
ttwave_find(Boost 1.71 Boost::boost boost/version.hpp BOOST_VERSION 107100)
ttwave_find(xsimd "" xsimd xsimd/config/xsimd_config.hpp XSIMD_VERSION_MAJOR 8)
ttwave_find(CLI11 2.1 CLI11::CLI11 CLI/Version.hpp CLI11_VERSION_MAJOR 2)
ttwave_find(Catch2 "" Catch2::Catch2 catch2/catch.hpp Catch 2)
ttwave_find(Eigen3 "" Eigen3::Eigen Eigen/src/Core/util/Macros.h EIGEN_WORLD_VERSION 3)
if(NOT TARGET Boost::boost OR NOT TARGET xsimd)
  message(FATAL_ERROR "The tests and examples need the headers of Boost 1.71 and xsimd 8, or later. "
                      "Add their prefixes to CMAKE_PREFIX_PATH, or install the library alone with "
                      "-DTTWAVE_BUILD_TESTS=OFF -DTTWAVE_BUILD_EXAMPLES=OFF.")
endif()
if(NOT TARGET xtl)  # Debian's xsimd asks for a library xtl that does not exist
  set_target_properties(xsimd PROPERTIES INTERFACE_LINK_LIBRARIES "")
endif()
find_package(OpenMP COMPONENTS CXX)

# The compiler's command, for tests that call it themselves.
get_target_property(xsimd_folders xsimd INTERFACE_INCLUDE_DIRECTORIES)
set(boost_target Boost::boost)
if(TARGET Boost::headers)
  set(boost_target Boost::headers)
endif()
get_target_property(boost_folders ${boost_target} INTERFACE_INCLUDE_DIRECTORIES)
if(TARGET Eigen3::Eigen)
  get_target_property(eigen_folders Eigen3::Eigen INTERFACE_INCLUDE_DIRECTORIES)
endif()
set(folders ${xsimd_folders} ${boost_folders} ${eigen_folders})
list(REMOVE_ITEM folders "" ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
list(TRANSFORM folders PREPEND -isystem)
set(ttwave_compile ${CMAKE_CXX_COMPILER} -std=c++17 -I${PROJECT_SOURCE_DIR}/include ${folders})
