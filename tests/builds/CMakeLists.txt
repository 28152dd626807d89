# The library under a host's own flags.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  ttwave_skip(builds "GCC or Clang")
  return()
endif()
set(here ${CMAKE_CURRENT_SOURCE_DIR})

# add_build(name source flags-and-libraries...)
function(add_build name source)
  ttwave_add_test(${name} ${source})
  set(flags ${ARGN})
  set(libraries ${ARGN})
  list(FILTER flags INCLUDE REGEX "^-")
  list(FILTER libraries EXCLUDE REGEX "^-")
  target_compile_options(test_${name} PRIVATE ${flags})
  target_compile_options(test_${name} PRIVATE -fno-sanitize=all)  # the code that a host gets
  target_link_options(test_${name} PRIVATE ${flags})  # fast-math also flushes subnormals to 0
  target_link_libraries(test_${name} PRIVATE ${libraries})
  if("-O2" IN_LIST flags)
    # Otherwise clang-tidy would read the file once for each build.
    set_target_properties(test_${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  endif()
endfunction()

find_package(Threads REQUIRED)
ttwave_add_test(values values.cpp)
target_link_libraries(test_values PRIVATE ttwave_unoptimised ttwave_native)
add_build(small_stack stack.cpp ttwave_unoptimised ttwave_native Threads::Threads)
add_build(fast_math values.cpp -O2 -ffast-math)
if(TTWAVE_BUILD_INTEGRATIONS)
  add_build(small_stack_optimised stack.cpp -O2 ttwave_native Threads::Threads)
  add_build(fast_math_native values.cpp -O2 -ffast-math ttwave_native)
  add_build(fast_math_with_nan values.cpp -O2 -ffast-math -fno-finite-math-only ttwave_native)
  add_build(default_vectors values.cpp -O2)  # on x86-64, plain SSE2
  add_build(native_vectors values.cpp -O2 ttwave_native)
endif()

# Unoptimised, so that the linker has a choice for every function. It keeps the first copy.
foreach(part 1 2)
  add_library(mixed_${part} OBJECT mixed.cpp)
  target_compile_definitions(mixed_${part} PRIVATE PART=${part})
  target_link_libraries(mixed_${part} PRIVATE ttwave_program ttwave_unoptimised)
endforeach()
target_link_libraries(mixed_2 PRIVATE ttwave_native)
add_executable(test_mixed_default_first $<TARGET_OBJECTS:mixed_1> $<TARGET_OBJECTS:mixed_2>)
add_executable(test_mixed_native_first $<TARGET_OBJECTS:mixed_2> $<TARGET_OBJECTS:mixed_1>)
foreach(name mixed_default_first mixed_native_first)
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Skipped: ")
endforeach()

math(EXPR number "${PROJECT_VERSION_MAJOR} * 10000 + ${PROJECT_VERSION_MINOR} * 100 + ${PROJECT_VERSION_PATCH}")
add_test(NAME host_names COMMAND ${ttwave_compile} -fsyntax-only -DVERSION_OF_CMAKE=${number}
                                 -D$<IF:$<TARGET_EXISTS:Eigen3::Eigen>,WITH,WITHOUT>_EIGEN
                                 ${here}/host_names.cpp)
add_test(NAME sign_conversion COMMAND ${ttwave_compile} -fsyntax-only -Werror=sign-conversion
                                      ${here}/all_kernels.cpp)
add_test(NAME old_standard COMMAND ${ttwave_compile} -std=c++14 -fsyntax-only ${here}/all_kernels.cpp)
set_tests_properties(old_standard PROPERTIES PASS_REGULAR_EXPRESSION "ttwave needs C\\+\\+17"
                                             FAIL_REGULAR_EXPRESSION ": error: .*: error: ")

# The first pattern shows that the kernel was compiled.
add_test(NAME sycl_pass COMMAND ${ttwave_compile} -D__SYCL_DEVICE_ONLY__ -fno-exceptions -S -o -
                                ${here}/device.cpp)
set_tests_properties(sycl_pass PROPERTIES PASS_REGULAR_EXPRESSION "near_zone"
                                          FAIL_REGULAR_EXPRESSION "printf;abort;error:")
