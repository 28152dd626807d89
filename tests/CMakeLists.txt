find_package(Catch2 REQUIRED)

add_library(ttwave_catch STATIC support/main.cpp)
target_link_libraries(ttwave_catch PUBLIC ttwave_program Catch2::Catch2)
target_include_directories(ttwave_catch PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(ttwave_catch PUBLIC TTWAVE_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(ttwave_catch PRIVATE ttwave_unoptimised)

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

file(GLOB areas CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(area ${areas})
  get_filename_component(area ${area} DIRECTORY)
  add_subdirectory(${area})
endforeach()
