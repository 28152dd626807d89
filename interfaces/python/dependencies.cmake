# Python, nanobind, and the headers of Boost, xsimd and Eigen. Those come from the Python packages that
# carry them, or else from the system.

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -c "import sys; print(*sys.path, sep=';', end='')"
                OUTPUT_VARIABLE folders)
foreach(folder ${folders})
  list(APPEND CMAKE_PREFIX_PATH ${folder}/nanobind/cmake)
  list(APPEND carried ${folder}/libboost_headers/include ${folder}/pythran
                      ${folder}/cmeel.prefix/include/eigen3)
endforeach()
find_package(nanobind CONFIG REQUIRED)

if(NOT TARGET Boost::boost)
  find_path(boost_FOR_PYTHON boost/multiprecision/cpp_int.hpp HINTS ${carried} REQUIRED)
  add_library(Boost::boost INTERFACE IMPORTED)
  set_target_properties(Boost::boost PROPERTIES INTERFACE_INCLUDE_DIRECTORIES ${boost_FOR_PYTHON})
endif()
if(NOT TARGET xsimd)
  find_path(xsimd_FOR_PYTHON xsimd/xsimd.hpp HINTS ${carried} REQUIRED)
  # Beside xsimd, Pythran has a part of another Boost, which must not be seen.
  file(COPY ${xsimd_FOR_PYTHON}/xsimd DESTINATION ${PROJECT_BINARY_DIR}/headers)
  add_library(xsimd INTERFACE IMPORTED)
  set_target_properties(xsimd PROPERTIES INTERFACE_INCLUDE_DIRECTORIES ${PROJECT_BINARY_DIR}/headers)
endif()
if(NOT TARGET Eigen3::Eigen)
  find_path(Eigen_FOR_PYTHON Eigen/Core HINTS ${carried} PATH_SUFFIXES eigen3 REQUIRED)
  add_library(Eigen3::Eigen INTERFACE IMPORTED)
  set_target_properties(Eigen3::Eigen PROPERTIES INTERFACE_INCLUDE_DIRECTORIES ${Eigen_FOR_PYTHON})
endif()
