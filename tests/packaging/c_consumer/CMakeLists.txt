cmake_minimum_required(VERSION 3.16)
project(consumer LANGUAGES C Fortran)

add_executable(adm_c adm.c)
add_executable(adm_fortran adm.f90)

find_package(ttwave REQUIRED)
target_link_libraries(adm_c PRIVATE ttwave::c)
target_link_libraries(adm_fortran PRIVATE ttwave::fortran)
