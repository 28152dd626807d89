foreach(area demo basics tutorial snapshot fields initial_data radiation rwz evolution boundary host cuda kokkos mpi c_fortran)
  add_subdirectory(${area})
endforeach()
