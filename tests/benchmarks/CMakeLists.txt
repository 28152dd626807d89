# Built on request: the target `benchmarks`, or `./dev bench`.
add_custom_target(benchmarks)
foreach(name speed degrees extraction accuracy)
  add_executable(bench_${name} EXCLUDE_FROM_ALL ${name}.cpp)
  target_link_libraries(bench_${name} PRIVATE ttwave_program ttwave_native)
  add_dependencies(benchmarks bench_${name})
endforeach()
target_link_libraries(bench_speed PRIVATE ttwave_threads)
target_link_libraries(bench_accuracy PRIVATE ttwave_oracle)
