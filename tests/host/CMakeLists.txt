if(NOT TARGET Eigen3::Eigen)
  ttwave_skip(host Eigen)
  return()
endif()

# Once with the loops on vectors, and once as for a host that has no xsimd.
foreach(name host host_without_xsimd)
  ttwave_add_test(${name} data.cpp)
  target_link_libraries(test_${name} PRIVATE ttwave_compiled_built_in ttwave_compiled_solver
                                             ttwave_instances ttwave_threads)
endforeach()
target_compile_definitions(test_host_without_xsimd PRIVATE TTWAVE_HOST_WITHOUT_XSIMD)
