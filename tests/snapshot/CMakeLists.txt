ttwave_add_suite(snapshot accuracy.cpp effort.cpp interface.cpp reference.cpp HAS_SLOW)
target_link_libraries(test_snapshot PRIVATE ttwave_oracle ttwave_instances)

# Optimised and with this machine's widest vectors, as a host code would build it.
add_library(ttwave_mixture OBJECT mixture.cpp)
target_link_libraries(ttwave_mixture PRIVATE ttwave_program ttwave_instances)
target_include_directories(ttwave_mixture PRIVATE ..)
ttwave_add_test(snapshot_grid grid.cpp limit.cpp HAS_SLOW)
target_link_libraries(test_snapshot_grid PRIVATE ttwave_mixture ttwave_native ttwave_threads)
ttwave_optimise(test_snapshot_grid -O2)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  ttwave_skip(snapshot_mistakes "GCC or Clang")
  return()
endif()
set(mistake 0)
foreach(sentence "has its own time" "has its own time" "needs more derivatives")
  math(EXPR mistake "${mistake} + 1")
  add_test(NAME snapshot_mistake_${mistake}
           COMMAND ${ttwave_compile} -fsyntax-only -DMISTAKE=${mistake}
                   ${CMAKE_CURRENT_SOURCE_DIR}/refused.cpp)
  set_tests_properties(snapshot_mistake_${mistake} PROPERTIES PASS_REGULAR_EXPRESSION
                                                              "(failed|error)[^\n]*${sentence}")
endforeach()
