ttwave_add_suite(fields reference.cpp curvature.cpp extremes.cpp equations.cpp grid.cpp)
target_link_libraries(test_fields PRIVATE ttwave_instances)
