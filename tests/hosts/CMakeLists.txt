if(NOT TTWAVE_BUILD_INTEGRATIONS)
  return()
endif()

find_program(TTWAVE_PYTHON python3)
if(NOT TTWAVE_PYTHON OR NOT TARGET ttwave_cli OR NOT TARGET Eigen3::Eigen)
  ttwave_skip_integration(nrpy "python3, and the tool with Eigen")
elseif("${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_DEBUG}" MATCHES "-fsanitize")
  ttwave_skip_integration(nrpy "a C library without sanitizers")
else()
  ttwave_add_integration(nrpy ${TTWAVE_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/nrpy_test.py
                         ${PROJECT_BINARY_DIR} $<TARGET_FILE:ttwave_cli>)
endif()
