# What the scripts here share: a directory outside the checkout, and commands that must succeed.
# A script that fails leaves the directory behind.

set(scratch /tmp)
if(DEFINED ENV{TMPDIR})
  set(scratch $ENV{TMPDIR})
endif()
string(RANDOM LENGTH 12 suffix)
set(scratch ${scratch}/ttwave-${suffix})
file(MAKE_DIRECTORY ${scratch})
foreach(variable CMAKE_BUILD_TYPE DESTDIR GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE LDFLAGS)
  unset(ENV{${variable}})
endforeach()

# run(command...) sets `output`.
function(run)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${scratch} RESULT_VARIABLE status
                  OUTPUT_VARIABLE output ERROR_VARIABLE errors OUTPUT_STRIP_TRAILING_WHITESPACE)
  if(NOT status EQUAL 0)
    string(REPLACE ";" " " command "${ARGN}")
    message(FATAL_ERROR "In ${scratch}, `${command}` gave ${status}:\n${output}\n${errors}")
  endif()
  set(output "${output}" PARENT_SCOPE)
endfunction()
