find_package(Catch2 REQUIRED)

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

# ttwave_add_test(name sources...): the Catch2 program test_<name>.
function(ttwave_add_test name)
  add_executable(test_${name} ${ARGN})
  target_link_libraries(test_${name} PRIVATE ttwave_catch)
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

add_library(ttwave_oracle STATIC support/oracle.cpp)
target_link_libraries(ttwave_oracle PUBLIC ttwave_program)
target_include_directories(ttwave_oracle PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(ttwave_oracle PRIVATE $<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang>:-O1>)

foreach(area core profiles angular radial wave fields grid snapshot radiation rwz exact cli c data packaging project
             benchmarks)
  add_subdirectory(${area})
endforeach()
