# Some rows of each table against the generator. The step shares no factor with the 17 radii
# through which the rows cycle.
find_program(TTWAVE_PYTHON python3)
foreach(table metric derivatives)
  if(TTWAVE_PYTHON)
    add_test(NAME generator_${table} COMMAND ${TTWAVE_PYTHON} generate.py check ${table}.csv --every 21
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  else()
    add_test(NAME generator_${table} COMMAND ${CMAKE_COMMAND} -E echo "Skipped: this needs python3")
  endif()
  set_tests_properties(generator_${table} PROPERTIES SKIP_REGULAR_EXPRESSION
                                                     "Skipped: |No module named 'mpmath'")
endforeach()
