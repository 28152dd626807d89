# Assembles the file PTX for a GPU, and fails if its kernel needs more than REGISTERS registers or
# STACK bytes of stack.
cmake_minimum_required(VERSION 3.16)

execute_process(COMMAND ${NVCC} -arch=sm_80 -cubin -Xptxas -v ${PTX} -o ${PTX}.cubin
                OUTPUT_VARIABLE report ERROR_VARIABLE report)
if(NOT report MATCHES "([0-9]+) bytes stack frame.*Used ([0-9]+) registers")
  message(FATAL_ERROR "ptxas did not report on a kernel:\n${report}")
endif()
message(STATUS "${CMAKE_MATCH_2} registers and ${CMAKE_MATCH_1} bytes of stack")
if(CMAKE_MATCH_2 GREATER REGISTERS OR CMAKE_MATCH_1 GREATER STACK)
  message(FATAL_ERROR "At most ${REGISTERS} registers and ${STACK} bytes are allowed")
endif()
