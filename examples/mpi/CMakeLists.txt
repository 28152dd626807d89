if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()

set(MPI_CXX_SKIP_MPICXX ON)
set(HDF5_PREFER_PARALLEL ON)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_FOUND AND CMAKE_C_COMPILER_LOADED)
  find_package(HDF5 QUIET COMPONENTS C)
endif()
if(NOT MPI_FOUND OR NOT MPIEXEC_EXECUTABLE OR NOT HDF5_FOUND OR NOT HDF5_IS_PARALLEL)
  ttwave_skip_integration(mpi "MPI and parallel HDF5 (openmpi-bin, libhdf5-openmpi-dev)")
  return()
endif()

include_directories(SYSTEM ${HDF5_INCLUDE_DIRS})
link_libraries(ttwave_program ttwave_unoptimised MPI::MPI_CXX ${HDF5_LIBRARIES})
add_executable(example_mpi write_grid.cpp)
add_executable(example_mpi_compare compare_files.cpp)

# Open MPI stays on this machine, in shared memory, and starts as any user on any number of cores.
# It never frees some of its memory.
set(environment OMPI_MCA_pml=ob1 OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo
                OMPI_MCA_btl_vader_single_copy_mechanism=none OMPI_MCA_plm_rsh_agent=false
                OMPI_MCA_rmaps_base_oversubscribe=1 PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe
                OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 ASAN_OPTIONS=detect_leaks=0)
foreach(ranks 1 2)
  ttwave_add_integration(mpi_on_${ranks} ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} ${ranks}
                         $<TARGET_FILE:example_mpi> on_${ranks})
  set_tests_properties(mpi_on_${ranks} PROPERTIES FIXTURES_SETUP mpi_files ENVIRONMENT "${environment}")
endforeach()
ttwave_add_integration(mpi_same_values example_mpi_compare on_1.h5 on_2.h5)
set_tests_properties(mpi_same_values PROPERTIES FIXTURES_REQUIRED mpi_files ENVIRONMENT "${environment}")

find_program(TTWAVE_XMLLINT xmllint)
if(NOT TTWAVE_XMLLINT)
  ttwave_skip_integration(mpi_xdmf "xmllint (libxml2-utils)")
  return()
endif()
ttwave_add_integration(mpi_xdmf ${TTWAVE_XMLLINT} --xpath
                       "string(//Attribute[@Name='h_yz']/DataItem[@Dimensions=//Topology/@Dimensions])"
                       on_2.xmf)
set_tests_properties(mpi_xdmf PROPERTIES FIXTURES_REQUIRED mpi_files
                                         PASS_REGULAR_EXPRESSION "^on_2.h5:/h_yz")
