if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()

# add_program(name language standard sources...)
function(add_program name language standard)
  if(NOT CMAKE_${language}_COMPILER_LOADED)
    ttwave_skip_integration(${name} "a ${language} compiler")
    return()
  endif()
  add_executable(example_${name} ${ARGN})
  target_link_libraries(example_${name} PRIVATE ttwave_c)
  if(CMAKE_${language}_COMPILER_ID MATCHES "^(GNU|Clang|AppleClang)$")
    target_compile_options(example_${name} PRIVATE -std=${standard} -Wall -Wextra -Wpedantic
                                                   $<$<BOOL:${TTWAVE_WERROR}>:-Werror>)
  endif()
  ttwave_add_integration(${name}_reports_errors example_${name} 1)
  set_tests_properties(${name}_reports_errors PROPERTIES
                       PASS_REGULAR_EXPRESSION "l = 1, but it must be between 2 and")
endfunction()

add_program(c C c99 adm.c)
add_program(fortran Fortran f2008 ${PROJECT_SOURCE_DIR}/interfaces/fortran/ttwave.f90 adm.f90)
