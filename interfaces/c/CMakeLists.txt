if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()

add_library(ttwave_c STATIC ttwave_c.cpp)
target_include_directories(ttwave_c PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(ttwave_c PRIVATE ttwave_program ttwave_unoptimised)
