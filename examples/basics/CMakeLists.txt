foreach(name first_wave paper profiles composing grid autodiff conventions)
  ttwave_add_example(${name} ${name}.cpp)
  target_link_libraries(example_${name} PRIVATE ttwave_unoptimised)
endforeach()
