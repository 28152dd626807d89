ttwave_add_example(host adapter.cpp)
target_link_libraries(example_host PRIVATE ttwave_instances)
