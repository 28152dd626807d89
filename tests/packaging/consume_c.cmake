# Builds and runs the C and Fortran examples outside the checkout, by one ROUTE:
#   installed   from the build tree BUILD, by pkg-config and by CMake, after moving the prefix
#   copied      from copies of the interface's three files, with the core alone
cmake_minimum_required(VERSION 3.16)
include(${CMAKE_CURRENT_LIST_DIR}/scratch.cmake)
file(COPY ${SOURCE}/examples/c_fortran/adm.c ${SOURCE}/examples/c_fortran/adm.f90
          ${CMAKE_CURRENT_LIST_DIR}/c_consumer/CMakeLists.txt DESTINATION ${scratch})

function(build_by_hand module)
  run(${CC} -std=c99 adm.c ${ARGN} -o adm_c)
  run(./adm_c)
  run(${FC} ${module} adm.f90 ${ARGN} -o adm_fortran)
  run(./adm_fortran)
endfunction()

if(ROUTE STREQUAL "copied")
  file(COPY ${SOURCE}/interfaces/c/ttwave_c.h ${SOURCE}/interfaces/c/ttwave_c.cpp
            ${SOURCE}/interfaces/fortran/ttwave.f90 DESTINATION ${scratch})
  run(${CXX} -std=c++17 -Wall -Wextra -Werror -I${SOURCE}/include -DTTWAVE_C_MAX_L=2 -MD -c ttwave_c.cpp)
  file(READ ${scratch}/ttwave_c.d headers)
  if(headers MATCHES "[^ ]*/(boost|xsimd|Eigen)/[^ ]*")
    message(FATAL_ERROR "Without its solver, the C interface includes ${CMAKE_MATCH_0}")
  endif()
  build_by_hand(ttwave.f90 ttwave_c.o -lstdc++ -lm)
else()
  run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${scratch}/first)
  file(RENAME ${scratch}/first ${scratch}/prefix)

  run(${CMAKE_COMMAND} -G ${GENERATOR} -S . -B build -DCMAKE_PREFIX_PATH=${scratch}/prefix
      -DCMAKE_C_COMPILER=${CC} -DCMAKE_Fortran_COMPILER=${FC})
  run(${CMAKE_COMMAND} --build build)
  run(build/adm_c)
  run(build/adm_fortran)

  set(ENV{PKG_CONFIG_PATH} ${scratch}/prefix/${LIBDIR}/pkgconfig)
  set(ENV{LD_LIBRARY_PATH} ${scratch}/prefix/${LIBDIR})
  run(${TOOL} --variable=fortran_module ttwave_c)
  set(module ${output})
  run(${TOOL} --cflags --libs ttwave_c)
  separate_arguments(flags UNIX_COMMAND ${output})
  build_by_hand(${module} ${flags})
endif()
file(REMOVE_RECURSE ${scratch})
