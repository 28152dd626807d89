ttwave_add_test(wave reference.cpp equations.cpp interface.cpp)
target_link_libraries(test_wave PRIVATE ttwave_unoptimised)
