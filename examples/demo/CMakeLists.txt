add_executable(demo demo.cpp)
target_link_libraries(demo PRIVATE ttwave_program ttwave_native ttwave_threads)
add_test(NAME demo COMMAND demo ${CMAKE_CURRENT_BINARY_DIR}/wave.png)
