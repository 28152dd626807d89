# Built on request: the target `benchmarks`, or `./dev bench`. Each prints Markdown tables.
add_custom_target(benchmarks)

# add_benchmark(name source libraries...): the program bench_<name>.
function(add_benchmark name source)
  add_executable(bench_${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(bench_${name} PRIVATE ttwave_program ${ARGN})
  add_dependencies(benchmarks bench_${name})
endfunction()

add_benchmark(accuracy accuracy.cpp ttwave_oracle ttwave_unoptimised)
add_benchmark(speed speed.cpp ttwave_native ttwave_threads)
foreach(name degrees extraction large_grids radiation run_time snapshot)
  add_benchmark(${name} ${name}.cpp ttwave_native)
endforeach()
if(TARGET Eigen3::Eigen)
  add_benchmark(initial_data initial_data.cpp ttwave_front_end ttwave_native ttwave_solver)
  target_sources(bench_initial_data PRIVATE ../initial_data/waves.cpp
                                            ${PROJECT_SOURCE_DIR}/interfaces/compiled/solver.cpp)
  target_compile_definitions(bench_initial_data PRIVATE TTWAVE_HAS_EIGEN)
  target_include_directories(bench_initial_data PRIVATE ..)
  set_source_files_properties(../initial_data/waves.cpp PROPERTIES COMPILE_DEFINITIONS
                                                                   TTWAVE_QUICK_BUILD)
endif()

# A machine with AVX-512 also gives the figures for AVX2.
include(CheckCXXSourceCompiles)
set(CMAKE_REQUIRED_FLAGS -march=native)
check_cxx_source_compiles("int main() { return __AVX512F__; }" TTWAVE_HAS_AVX512)
if(TTWAVE_NATIVE AND TTWAVE_HAS_AVX512)
  add_library(ttwave_avx2 INTERFACE)
  target_compile_options(ttwave_avx2 INTERFACE -march=haswell)
  add_benchmark(speed_avx2 speed.cpp ttwave_avx2 ttwave_threads)
  add_benchmark(large_grids_avx2 large_grids.cpp ttwave_avx2)
  add_benchmark(snapshot_avx2 snapshot.cpp ttwave_avx2)
  # Otherwise clang-tidy would read their files twice.
  set_target_properties(bench_speed_avx2 bench_large_grids_avx2 bench_snapshot_avx2
                        PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endif()
