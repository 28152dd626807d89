ttwave_add_suite(radial functions.cpp accuracy.cpp callables.cpp awkward.cpp lost_digits.cpp)
target_link_libraries(test_radial PRIVATE ttwave_oracle ttwave_instances)
