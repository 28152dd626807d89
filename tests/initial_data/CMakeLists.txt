if(NOT TARGET Eigen3::Eigen)
  ttwave_skip(initial_data Eigen)
  return()
endif()

add_library(ttwave_test_solver OBJECT solver.cpp)
target_link_libraries(ttwave_test_solver PRIVATE ttwave_program ttwave_native ttwave_solver)

add_library(ttwave_test_solved OBJECT waves.cpp masses.cpp equations.cpp smoothness.cpp
                                      trapped.cpp interface.cpp file.cpp)
target_link_libraries(ttwave_test_solved PRIVATE ttwave_catch ttwave_unoptimised ttwave_threads)
set_target_properties(ttwave_test_solved PROPERTIES UNITY_BUILD ON)

# Of an inline function the linker keeps the first copy, so the optimised part comes first.
add_executable(test_initial_data $<TARGET_OBJECTS:ttwave_test_solver>
                                 $<TARGET_OBJECTS:ttwave_test_solved>)
target_link_libraries(test_initial_data PRIVATE ttwave_catch ttwave_threads)
set_target_properties(test_initial_data PROPERTIES LINKER_LANGUAGE CXX)
add_test(NAME initial_data COMMAND test_initial_data "~[slow]")
# .ci/run leaves this one out under the sanitizers.
add_test(NAME initial_data_slow COMMAND test_initial_data "[slow]")
