if(NOT TARGET Eigen3::Eigen)
  ttwave_skip(initial_data Eigen)
  return()
endif()

add_library(ttwave_test_solver OBJECT solver.cpp)
target_link_libraries(ttwave_test_solver PRIVATE ttwave_program ttwave_native ttwave_solver)

ttwave_add_suite(initial_data waves.cpp masses.cpp equations.cpp smoothness.cpp trapped.cpp
                 interface.cpp file.cpp HAS_SLOW)
target_link_libraries(test_initial_data PRIVATE ttwave_test_solver ttwave_unoptimised ttwave_threads)
