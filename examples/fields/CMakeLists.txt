foreach(name quantities bssn_grid)
  ttwave_add_example(${name} ${name}.cpp)
  target_link_libraries(example_${name} PRIVATE ttwave_instances)
endforeach()
