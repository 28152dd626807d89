# What the project's own programs need beyond the library's dependencies.

ttwave_find(CLI11 2.1 CLI11::CLI11 CLI/Version.hpp CLI11_VERSION_MAJOR 2)
ttwave_find(Catch2 "" Catch2::Catch2 catch2/catch.hpp Catch 2)  # "" accepts version 3 as well
if(NOT TARGET Boost::boost OR NOT TARGET xsimd)
  message(FATAL_ERROR "The tests and examples need the headers of Boost 1.71 and xsimd 8, or later. "
                      "Add their prefixes to CMAKE_PREFIX_PATH, or install the library alone with "
                      "-DTTWAVE_BUILD_TESTS=OFF -DTTWAVE_BUILD_EXAMPLES=OFF.")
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
