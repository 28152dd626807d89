ttwave_add_test(profiles autodiff.cpp callable.cpp sampled.cpp)
target_link_libraries(test_profiles PRIVATE ttwave_unoptimised)
