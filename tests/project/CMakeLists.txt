add_test(NAME docs COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -P
                           ${CMAKE_CURRENT_SOURCE_DIR}/excerpts.cmake)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  return()
endif()
set(check ${CMAKE_CXX_COMPILER} -std=c++17 -fsyntax-only -I${PROJECT_SOURCE_DIR}/include)

set(mistake 0)
foreach(sentence "there is no wave with l = 0" "at most 12 for float" "takes the order first"
                 "has real parameters")
  math(EXPR mistake "${mistake} + 1")
  add_test(NAME refuses_mistake_${mistake} COMMAND ${check} -DMISTAKE=${mistake}
                                                   ${CMAKE_CURRENT_SOURCE_DIR}/refused.cpp)
  set_tests_properties(refuses_mistake_${mistake} PROPERTIES PASS_REGULAR_EXPRESSION
                                                             "(failed|error)[^\n]*${sentence}")
endforeach()

# Each header compiles alone: one test for each folder. Together they take two minutes.
if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()
foreach(folder ${Boost_INCLUDE_DIRS} ${xsimd_INCLUDE_DIRS})
  list(APPEND check -idirafter${folder})
endforeach()
foreach(folder . core profiles angular radial wave fields grid snapshot radiation rwz exact)
  set(place ${PROJECT_SOURCE_DIR}/include/ttwave/${folder})
  file(GLOB headers CONFIGURE_DEPENDS ${place}/*.hpp ${place}/detail/*.hpp)
  string(REPLACE "." "top" name headers_${folder})
  ttwave_add_integration(${name} ${check} -w -xc++ ${headers})
endforeach()
