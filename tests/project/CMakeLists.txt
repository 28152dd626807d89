add_test(NAME docs COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -P
                           ${CMAKE_CURRENT_SOURCE_DIR}/excerpts.cmake)
add_test(NAME public_names COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}/interfaces -P
                                   ${CMAKE_CURRENT_SOURCE_DIR}/public_names.cmake)

find_program(TTWAVE_BASH bash)
if(TTWAVE_BASH)
  add_test(NAME dev COMMAND ${TTWAVE_BASH} ${CMAKE_CURRENT_SOURCE_DIR}/dev.sh)
else()
  ttwave_skip(dev bash)
endif()

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  ttwave_skip(compiler_messages "GCC or Clang")
  return()
endif()
set(check ${ttwave_compile} -fsyntax-only)

add_test(NAME released_headers COMMAND ${check} ${CMAKE_CURRENT_SOURCE_DIR}/released.cpp)

set(mistake 0)
foreach(sentence "there is no wave with l = 0" "at most 12 for float" "takes the order first"
                 "has real parameters" "takes the order first" "make_autodiff_profile")
  math(EXPR mistake "${mistake} + 1")
  add_test(NAME refuses_mistake_${mistake} COMMAND ${check} -DMISTAKE=${mistake}
                                                   ${CMAKE_CURRENT_SOURCE_DIR}/refused.cpp)
  set_tests_properties(refuses_mistake_${mistake} PROPERTIES PASS_REGULAR_EXPRESSION
                                                             "(failed|error)[^\n]*${sentence}")
endforeach()

# Each header compiles alone: one test for each folder.
if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()
foreach(folder . core profiles angular radial wave fields grid snapshot initial_data radiation rwz exact
               host)
  set(place ${PROJECT_SOURCE_DIR}/include/ttwave/${folder})
  file(GLOB headers CONFIGURE_DEPENDS ${place}/*.hpp ${place}/detail/*.hpp)
  string(REPLACE "." "top" name headers_${folder})
  ttwave_add_integration(${name} ${check} -w -xc++ ${headers})
endforeach()
