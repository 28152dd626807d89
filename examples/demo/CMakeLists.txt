add_executable(demo demo.cpp)
target_link_libraries(demo PRIVATE ttwave_program ttwave_native ttwave_threads)
ttwave_check_output(demo demo.cpp)
