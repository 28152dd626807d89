if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()

add_library(example_c_interface STATIC ttwave_c.cpp)
target_link_libraries(example_c_interface PRIVATE ttwave_program ttwave_unoptimised)
add_executable(example_c_test test_interface.cpp)
target_link_libraries(example_c_test PRIVATE example_c_interface ttwave_program ttwave_unoptimised)

# add_program(name language standard sources...)
function(add_program name language standard)
  if(NOT CMAKE_${language}_COMPILER_LOADED)
    ttwave_skip_integration(${name} "a ${language} compiler")
    return()
  endif()
  add_executable(example_${name} ${ARGN})
  target_link_libraries(example_${name} PRIVATE example_c_interface)
  if(CMAKE_${language}_COMPILER_ID MATCHES "^(GNU|Clang|AppleClang)$")
    target_compile_options(example_${name} PRIVATE -std=${standard} -Wall -Wextra -Wpedantic
                                                   $<$<BOOL:${TTWAVE_WERROR}>:-Werror>)
  endif()
  ttwave_add_integration(${name} example_c_test $<TARGET_FILE:example_${name}>)
  ttwave_add_integration(${name}_reports_errors example_${name} 1)
  set_tests_properties(${name}_reports_errors PROPERTIES
                       PASS_REGULAR_EXPRESSION "l = 1, but it must be between 2 and")
endfunction()

add_program(c C c99 adm.c)
add_program(fortran Fortran f2008 ttwave.f90 adm.f90)
