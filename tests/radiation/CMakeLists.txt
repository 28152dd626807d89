ttwave_add_test(radiation radiation.cpp callables.cpp placement.cpp)
target_link_libraries(test_radiation PRIVATE ttwave_unoptimised)
