# How the project builds its own programs. Nothing here reaches a user of ttwave::ttwave.

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)

# The library, Boost, xsimd and the project's warnings.
add_library(ttwave_program INTERFACE)
target_link_libraries(ttwave_program INTERFACE ttwave_strict Boost::boost xsimd)

# OpenMP, where the compiler has it.
add_library(ttwave_threads INTERFACE)
if(OpenMP_CXX_FOUND)
  target_link_libraries(ttwave_threads INTERFACE OpenMP::OpenMP_CXX)
endif()

# The widest vectors of this machine.
add_library(ttwave_native INTERFACE)
include(CheckCXXCompilerFlag)
check_cxx_compiler_flag(-march=native TTWAVE_HAS_MARCH_NATIVE)
if(TTWAVE_NATIVE AND TTWAVE_HAS_MARCH_NATIVE)
  target_compile_options(ttwave_native INTERFACE -march=native)
endif()

# For programs that take longer to optimise than to run.
add_library(ttwave_unoptimised INTERFACE)
if(NOT TTWAVE_OPTIMISE_TESTS)
  target_compile_options(ttwave_unoptimised INTERFACE
                         $<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang>:-O0>)
endif()

# The same, and the templates of instances.hpp are compiled once for all such programs. That is not
# for a test of flags. A Debug build shares nothing, and so shows that each file stands alone.
add_library(ttwave_instances INTERFACE)
target_link_libraries(ttwave_instances INTERFACE ttwave_unoptimised)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT TTWAVE_OPTIMISE_TESTS)
  add_library(ttwave_compiled_instances STATIC EXCLUDE_FROM_ALL ${CMAKE_CURRENT_LIST_DIR}/instances.cpp)
  target_link_libraries(ttwave_compiled_instances PRIVATE ttwave_strict)
  target_compile_definitions(ttwave_compiled_instances PRIVATE TTWAVE_QUICK_BUILD)
  ttwave_optimise(ttwave_compiled_instances -Og)
  set(shares $<NOT:$<CONFIG:Debug>>)
  target_link_libraries(ttwave_instances INTERFACE $<${shares}:ttwave_compiled_instances>)
  target_compile_options(ttwave_instances INTERFACE
                         $<${shares}:-include${CMAKE_CURRENT_LIST_DIR}/instances.hpp>)
endif()

# ttwave_skip(name missing): a test that shows as skipped, and says what is missing.
function(ttwave_skip name missing)
  message(STATUS "Skipping ${name}: it needs ${missing}")
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "Skipped: this needs ${missing}")
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Skipped: ")
endfunction()

add_executable(compare_output ${CMAKE_CURRENT_LIST_DIR}/compare_output.cpp)
target_link_libraries(compare_output PRIVATE ttwave_program ttwave_unoptimised)

# ttwave_check_output(target source): a test that the program prints what the file beside its source
# says, which for a.cpp is a.expected. compare_output.cpp describes the format.
function(ttwave_check_output target source)
  get_filename_component(source ${source} ABSOLUTE)
  string(REGEX REPLACE "[^.]+$" expected expected ${source})
  add_test(NAME ${target}
           COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:${target}> -DEXPECTED=${expected}
                   -DCOMPARE=$<TARGET_FILE:compare_output>
                   -P ${PROJECT_SOURCE_DIR}/tests/support/check_output.cmake)
  add_dependencies(${target} compare_output)
endfunction()

# ttwave_add_example(name source more...): the program example_<name>, whose output ctest checks.
function(ttwave_add_example name source)
  add_executable(example_${name} ${source} ${ARGN})
  target_link_libraries(example_${name} PRIVATE ttwave_program)
  ttwave_check_output(example_${name} ${source})
endfunction()
