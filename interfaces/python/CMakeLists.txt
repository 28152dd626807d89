# The extension module ttwave._core. `pip install .` builds it; pyproject.toml has the rest.

set(TTWAVE_PYTHON_MAX_L 32 CACHE STRING "The highest l of the Python package")

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)

# The headers come from the Python packages that carry them, or else from the system.
execute_process(COMMAND ${Python_EXECUTABLE} -c "import sys; print(*sys.path, sep=';', end='')"
                OUTPUT_VARIABLE folders)
foreach(folder ${folders})
  list(APPEND CMAKE_PREFIX_PATH ${folder}/nanobind/cmake)
  list(APPEND carried ${folder}/pythran ${folder}/cmeel.prefix/include/eigen3)
endforeach()
find_package(nanobind CONFIG REQUIRED)
add_library(ttwave_python_flags INTERFACE)
foreach(header xsimd/xsimd.hpp Eigen/Core)
  string(REGEX REPLACE "/.*" "" name ${header})
  find_path(${name}_FOR_PYTHON ${header} HINTS ${carried} PATH_SUFFIXES eigen3 REQUIRED)
endforeach()
# Beside xsimd, Pythran has other headers, which must not be seen.
file(COPY ${xsimd_FOR_PYTHON}/xsimd DESTINATION ${CMAKE_CURRENT_BINARY_DIR}/headers)
target_include_directories(ttwave_python_flags SYSTEM INTERFACE ${CMAKE_CURRENT_BINARY_DIR}/headers
                                                                ${Eigen_FOR_PYTHON})
target_link_libraries(ttwave_python_flags INTERFACE ttwave_strict)
target_compile_definitions(ttwave_python_flags INTERFACE TTWAVE_PYTHON_MAX_L=${TTWAVE_PYTHON_MAX_L})

nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS core/module.cpp)
target_link_libraries(_core PRIVATE ttwave_python_flags)
target_compile_options(nanobind-static PRIVATE -O1)
install(TARGETS _core LIBRARY DESTINATION ttwave)

# add_part(name "options" sources...). Of an inline function the linker keeps the first copy. So the
# optimised parts come first, but the wider instruction sets last, where they add only their own loops.
function(add_part name options)
  list(TRANSFORM ARGN PREPEND core/)
  add_library(ttwave_python_${name} OBJECT ${ARGN})
  set_target_properties(ttwave_python_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON
                                                         CXX_VISIBILITY_PRESET hidden)
  target_link_libraries(ttwave_python_${name} PRIVATE ttwave_python_flags nanobind-static)
  target_compile_options(ttwave_python_${name} PRIVATE ${options})
  target_link_libraries(_core PRIVATE $<TARGET_OBJECTS:ttwave_python_${name}>)
  add_dependencies(_core ttwave_python_${name})
endfunction()

add_part(baseline "-O2;-DLOOPS=baseline_loops" vector_loops.cpp)
add_part(arrays "-O2" arrays.cpp events.cpp initial_data.cpp)
add_part(solver "-O2;-DTTWAVE_QUICK_BUILD" solver.cpp)
add_part(kernels "-O1;-DTTWAVE_QUICK_BUILD" jet_2.cpp jet_1.cpp jet_1_0.cpp jet_0.cpp)
add_part(rest "-Og;-DTTWAVE_QUICK_BUILD" scalars.cpp waves.cpp radiation.cpp extraction.cpp)
set_target_properties(ttwave_python_arrays ttwave_python_rest PROPERTIES UNITY_BUILD ON)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$" AND NOT CMAKE_OSX_ARCHITECTURES MATCHES arm)
  target_compile_definitions(ttwave_python_arrays PRIVATE TTWAVE_X86_LOOPS)
  set(avx2 -O2 -mavx2 -mfma)
  add_part(avx2 "${avx2};-DLOOPS=avx2_loops" vector_loops.cpp)
  add_part(avx512 "${avx2};-mavx512f;-mavx512dq;-mavx512cd;-mavx512bw;-mavx512vl;-DLOOPS=avx512_loops"
           vector_loops.cpp)
  # or clang-tidy would read the file three times
  set_target_properties(ttwave_python_avx2 ttwave_python_avx512 PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endif()
