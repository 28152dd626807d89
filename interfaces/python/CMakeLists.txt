# The extension module ttwave._core. `pip install .` builds it; pyproject.toml has the rest.

set(TTWAVE_PYTHON_MAX_L 32 CACHE STRING "Has no effect: the Python package always reaches l = 32")

set(sources arrays events extraction initial_data module profiles quantities radiation waves)
list(TRANSFORM sources REPLACE ".+" "core/\\0.cpp")
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_link_libraries(_core PRIVATE Boost::boost xsimd)
foreach(part built_in own solver solved_jets formula)
  target_link_libraries(_core PRIVATE ttwave_compiled_${part})
endforeach()
set_target_properties(_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
ttwave_optimise(_core -O1)
ttwave_optimise(nanobind-static -O1)
install(TARGETS _core LIBRARY DESTINATION ttwave)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ttwave DESTINATION ttwave/include)

# add_loops(name flags...): the module ttwave._loops_<name>. Each instruction set has a module of its
# own, since within one program the linker could take any inline function from the widest.
function(add_loops name)
  Python_add_library(_loops_${name} MODULE WITH_SOABI core/vector_loops.cpp)
  target_link_libraries(_loops_${name} PRIVATE ttwave_front_end xsimd)
  target_compile_definitions(_loops_${name} PRIVATE INIT_MODULE=PyInit__loops_${name})
  target_compile_options(_loops_${name} PRIVATE ${ARGN})
  set_target_properties(_loops_${name} PROPERTIES CXX_VISIBILITY_PRESET hidden)
  install(TARGETS _loops_${name} LIBRARY DESTINATION ttwave)
endfunction()

add_loops(baseline)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$" AND NOT CMAKE_OSX_ARCHITECTURES MATCHES arm)
  target_compile_definitions(_core PRIVATE TTWAVE_X86_LOOPS)
  add_loops(avx2 -mavx2 -mfma)
  add_loops(avx512 -mavx2 -mfma -mavx512f -mavx512dq -mavx512cd -mavx512bw -mavx512vl)
  # Otherwise clang-tidy would read the file three times.
  set_target_properties(_loops_avx2 _loops_avx512 PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endif()
