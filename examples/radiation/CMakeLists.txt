foreach(name autodiff conventions radiation)
  ttwave_add_example(${name} ${name}.cpp)
  target_link_libraries(example_${name} PRIVATE ttwave_unoptimised)
endforeach()
