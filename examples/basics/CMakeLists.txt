foreach(name first_wave paper profiles composing parameters grid autodiff conventions)
  ttwave_add_example(${name} ${name}.cpp)
  target_link_libraries(example_${name} PRIVATE ttwave_instances)
endforeach()
