foreach(area demo basics tutorial snapshot fields radiation rwz evolution boundary cuda kokkos mpi c_fortran)
  add_subdirectory(${area})
endforeach()
