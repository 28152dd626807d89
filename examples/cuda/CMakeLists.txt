# nvcc is called directly, with its own host compiler, whatever builds the rest of the project.
find_program(TTWAVE_NVCC nvcc HINTS ENV CUDA_PATH PATH_SUFFIXES bin)
if(NOT TTWAVE_NVCC)
  if(TTWAVE_BUILD_INTEGRATIONS)
    ttwave_skip_integration(cuda nvcc)
  endif()
  return()
endif()

set(here ${CMAKE_CURRENT_SOURCE_DIR})
set(nvcc ${TTWAVE_NVCC} -std=c++17 --Werror all-warnings -I${PROJECT_SOURCE_DIR}/include)
file(GLOB_RECURSE headers ${PROJECT_SOURCE_DIR}/include/*.hpp)

add_custom_command(OUTPUT kernel.ptx COMMAND ${nvcc} -ptx ${here}/kernel.cu -o kernel.ptx
                   DEPENDS kernel.cu ${headers} VERBATIM)
add_custom_target(example_cuda_kernel ALL DEPENDS kernel.ptx)
add_test(NAME cuda_kernel COMMAND ${CMAKE_COMMAND} -DPTX=kernel.ptx -DKERNELS=1 -DSTORES=1
                                  -P ${here}/check_ptx.cmake)

set(program ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/example_cuda_snapshot)
add_custom_command(OUTPUT ${program} snapshot.ptx
                   COMMAND ${CMAKE_COMMAND} -E make_directory ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
                   COMMAND ${nvcc} --keep ${here}/snapshot.cu -o ${program}
                   DEPENDS snapshot.cu device.hpp ${headers} VERBATIM)
add_custom_target(example_cuda_snapshot_program ALL DEPENDS ${program})
ttwave_add_integration(cuda_snapshot_on_device ${program})
add_test(NAME cuda_snapshot_kernel COMMAND ${CMAKE_COMMAND} -DPTX=snapshot.ptx -DKERNELS=1
                                           -DSTORES=12 -DPROFILE=OFF -P ${here}/check_ptx.cmake)
add_test(NAME cuda_snapshot_resources
         COMMAND ${CMAKE_COMMAND} -DNVCC=${TTWAVE_NVCC} -DPTX=snapshot.ptx -DREGISTERS=80
                 -DSTACK=256 -P ${here}/check_resources.cmake)
if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()

set(program ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/example_cuda)
add_custom_command(OUTPUT ${program} compare.ptx
                   COMMAND ${CMAKE_COMMAND} -E make_directory ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
                   COMMAND ${nvcc} --keep ${here}/compare.cu -o ${program}
                   DEPENDS compare.cu device.hpp quantities.hpp ${headers} VERBATIM)
add_custom_target(example_cuda_program ALL DEPENDS ${program})
ttwave_add_integration(cuda_on_device ${program})
ttwave_add_integration(cuda_ptx ${CMAKE_COMMAND} -DPTX=compare.ptx -DKERNELS=4 -DSTORES=12
                       -P ${here}/check_ptx.cmake)

ttwave_add_integration(cuda_temporaries ${nvcc} -c ${here}/temporaries.cu -o temporaries.o)
ttwave_add_integration(cuda_refuses_host_profile ${nvcc} -DHOST_PROFILE -ptx ${here}/refused.cu)
set_tests_properties(cuda_refuses_host_profile PROPERTIES
                     PASS_REGULAR_EXPRESSION "error[^\n]*calling a __host__ function")
ttwave_add_integration(cuda_refuses_superposition ${nvcc} -cubin ${here}/refused.cu)
set_tests_properties(cuda_refuses_superposition PROPERTIES
                     PASS_REGULAR_EXPRESSION "fatal[^\n]*superposition_is_for_the_host_only")
