ttwave_add_suite(radiation radiation.cpp callables.cpp placement.cpp finite_radius.cpp)
target_link_libraries(test_radiation PRIVATE ttwave_instances)
