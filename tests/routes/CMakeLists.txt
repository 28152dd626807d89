# The routes do the arithmetic, and are optimised a little where the build is.
add_library(ttwave_routes OBJECT routes.cpp)
target_link_libraries(ttwave_routes PRIVATE ttwave_catch)
target_compile_definitions(ttwave_routes PRIVATE TTWAVE_QUICK_BUILD)
ttwave_optimise(ttwave_routes -Og)

ttwave_add_test(routes product.cpp)
target_link_libraries(test_routes PRIVATE ttwave_routes ttwave_oracle ttwave_instances)
if(TARGET ttwave_c)
  target_compile_definitions(ttwave_routes PRIVATE TTWAVE_TEST_C)
  target_link_libraries(ttwave_routes PRIVATE ttwave_c)
  target_link_libraries(test_routes PRIVATE ttwave_c)
endif()
