ttwave_add_suite(rwz extraction.cpp scalar.cpp sphere.cpp)
target_link_libraries(test_rwz PRIVATE ttwave_instances)
