if(NOT TARGET Eigen3::Eigen)
  ttwave_skip(initial_data Eigen)
  return()
endif()

add_library(ttwave_test_jets OBJECT jets.cpp)
target_link_libraries(ttwave_test_jets PRIVATE ttwave_front_end)
target_compile_definitions(ttwave_test_jets PRIVATE TTWAVE_QUICK_BUILD)
ttwave_optimise(ttwave_test_jets -O1)

ttwave_add_suite(initial_data waves.cpp masses.cpp equations.cpp smoothness.cpp trapped.cpp
                 interface.cpp file.cpp HAS_SLOW)
target_link_libraries(test_initial_data PRIVATE ttwave_compiled_solver ttwave_test_jets
                                                ttwave_instances ttwave_threads)
