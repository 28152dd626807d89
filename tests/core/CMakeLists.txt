ttwave_add_test(core values.cpp lookup.cpp)
target_link_libraries(test_core PRIVATE ttwave_unoptimised)

add_executable(test_bad_index bad_index.cpp)
target_link_libraries(test_bad_index PRIVATE ttwave_program ttwave_unoptimised)
set(access 0)
foreach(message "a vector is 3, but it must be between 0 and 2" "a vector is -1" "a tensor is 3"
                "a tensor is -1" "stored components is 6" "a jet is 4" "a jet is -1" "a jet is 5")
  math(EXPR access "${access} + 1")
  add_test(NAME bad_index_${access} COMMAND test_bad_index ${access})
  set_tests_properties(bad_index_${access} PROPERTIES PASS_REGULAR_EXPRESSION "${message}.*aborted")
endforeach()
