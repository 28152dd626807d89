# Runs PROGRAM, which must succeed and print what the file EXPECTED says.
execute_process(COMMAND ${PROGRAM} COMMAND ${COMPARE} ${EXPECTED} RESULTS_VARIABLE statuses)
if(NOT statuses STREQUAL "0;0")
  message(FATAL_ERROR "The statuses of the program and of the comparison are ${statuses}")
endif()
