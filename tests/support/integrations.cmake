# Tests that need more than the project's own dependencies. `ctest -L integration` runs them.

if(TTWAVE_BUILD_INTEGRATIONS)
  include(CheckLanguage)
  foreach(language C Fortran)
    check_language(${language})
    if(CMAKE_${language}_COMPILER)
      enable_language(${language})
    endif()
  endforeach()
endif()

# ttwave_add_integration(name command...): it counts as skipped if it prints "Skipped: ".
function(ttwave_add_integration name)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS integration SKIP_REGULAR_EXPRESSION "Skipped: "
                                          TIMEOUT 600)
endfunction()

function(ttwave_skip_integration name missing)
  ttwave_skip(${name} "${missing}")
  set_tests_properties(${name} PROPERTIES LABELS integration)
endfunction()
