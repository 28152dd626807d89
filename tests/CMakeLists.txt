add_library(ttwave_oracle STATIC support/oracle.cpp)
target_link_libraries(ttwave_oracle PUBLIC ttwave_program)
target_include_directories(ttwave_oracle PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(ttwave_oracle PRIVATE $<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang>:-O1>)

foreach(area benchmarks c data hosts packaging project)
  add_subdirectory(${area})
endforeach()
if(NOT TARGET Catch2::Catch2)
  ttwave_skip(suites Catch2)
  return()
endif()

# Catch2 with a main. Version 2 need not come with one.
add_library(ttwave_catch INTERFACE)
target_include_directories(ttwave_catch INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(ttwave_catch INTERFACE TTWAVE_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
if(TARGET Catch2::Catch2WithMain)
  target_link_libraries(ttwave_catch INTERFACE ttwave_program Catch2::Catch2WithMain)
else()
  add_library(ttwave_catch_main STATIC support/main.cpp)
  target_link_libraries(ttwave_catch_main PUBLIC Catch2::Catch2 PRIVATE ttwave_unoptimised)
  target_link_libraries(ttwave_catch INTERFACE ttwave_program ttwave_catch_main)
endif()

# ttwave_add_test(name sources... [HAS_SLOW]): the Catch2 program test_<name>. Its cases with the tag
# [slow] are the test <name>_slow, which has the label `slow`: only `./dev test --all` runs it.
function(ttwave_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 given HAS_SLOW "" "")
  add_executable(test_${name} ${given_UNPARSED_ARGUMENTS})
  target_link_libraries(test_${name} PRIVATE ttwave_catch)
  if(given_HAS_SLOW)
    add_test(NAME ${name} COMMAND test_${name} "~[slow]~[.]")
    add_test(NAME ${name}_slow COMMAND test_${name} "[slow]")
    set_tests_properties(${name}_slow PROPERTIES LABELS slow)
  else()
    add_test(NAME ${name} COMMAND test_${name})
  endif()
endfunction()

# The same from files that are compiled as one, so that they share headers and instances. Each of
# them keeps its names in a namespace of its own.
function(ttwave_add_suite name)
  ttwave_add_test(${name} ${ARGN})
  set_target_properties(test_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()

set(TTWAVE_SUITES core profiles angular radial wave fields grid snapshot initial_data radiation rwz
    routes exact host cli builds CACHE STRING "The folders of tests that need Catch2, and are built")
foreach(area ${TTWAVE_SUITES})
  add_subdirectory(${area})
endforeach()
