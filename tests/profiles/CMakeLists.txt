ttwave_add_suite(profiles autodiff.cpp callable.cpp sampled.cpp study.cpp)
target_link_libraries(test_profiles PRIVATE ttwave_instances)
