if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()

if(NOT CMAKE_C_COMPILER_LOADED OR NOT CMAKE_Fortran_COMPILER_LOADED)
  ttwave_skip_integration(c_fortran "a C and a Fortran compiler")
  return()
endif()

set(strict -Wall -Wextra -Wpedantic $<$<BOOL:${TTWAVE_WERROR}>:-Werror>)
add_compile_options("$<$<COMPILE_LANG_AND_ID:C,GNU,Clang,AppleClang>:-std=c99;${strict}>"
                    "$<$<COMPILE_LANG_AND_ID:Fortran,GNU>:-std=f2008;${strict}>")

# Compiled once, for both programs.
add_library(example_fortran_module STATIC ${PROJECT_SOURCE_DIR}/interfaces/fortran/ttwave.f90)
target_link_libraries(example_fortran_module PRIVATE ttwave::c)

function(add_programs language ending library)
  add_executable(example_${language} adm.${ending})
  target_link_libraries(example_${language} PRIVATE ${library})
  ttwave_add_integration(${language}_reports_errors example_${language} 1)
  set_tests_properties(${language}_reports_errors PROPERTIES
                       PASS_REGULAR_EXPRESSION "l = 1, but it must be between 2 and")
  if(TARGET Eigen3::Eigen)
    add_executable(example_${language}_tour tour.${ending})
    target_link_libraries(example_${language}_tour PRIVATE ${library})
    ttwave_check_output(example_${language}_tour tour.${ending})
  endif()
endfunction()

add_programs(c c ttwave::c)
add_programs(fortran f90 example_fortran_module)
