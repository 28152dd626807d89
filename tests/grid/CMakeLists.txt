# Optimised and with this machine's widest vectors, as a host code would build it.
ttwave_add_test(grid fill.cpp)
target_link_libraries(test_grid PRIVATE ttwave_native ttwave_threads)

# With the standard library's threads and without OpenMP, whose run time ThreadSanitizer cannot read.
find_package(Threads REQUIRED)
add_executable(test_shared_wave shared_wave.cpp)
target_link_libraries(test_shared_wave PRIVATE ttwave_program ttwave_unoptimised Threads::Threads)
target_include_directories(test_shared_wave PRIVATE ..)
add_test(NAME shared_wave COMMAND test_shared_wave)

ttwave_add_test(layout layout.cpp)
target_link_libraries(test_layout PRIVATE ttwave_instances ttwave_threads)
