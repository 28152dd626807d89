if(NOT UNIX)
  message(STATUS "The ttwave tool needs POSIX, and is not built")
  return()
endif()
if(NOT TARGET CLI11::CLI11)
  message(STATUS "The ttwave tool needs CLI11, and is not built")
  return()
endif()

# All of the tool except the parsing of its flags. The files are compiled as one, which reads the headers
# once. The arithmetic is in ../compiled, so the lightest optimisation will do here.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(ttwave_commands STATIC ${sources})
target_include_directories(ttwave_commands PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(ttwave_commands PUBLIC ttwave_program ttwave_front_end
                                      PRIVATE ttwave_compiled_built_in ttwave_compiled_solver)
target_compile_definitions(ttwave_commands PRIVATE TTWAVE_QUICK_BUILD)
set_target_properties(ttwave_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_executable(ttwave_cli main.cpp)
target_link_libraries(ttwave_cli PRIVATE ttwave_commands CLI11::CLI11)
target_compile_definitions(ttwave_cli PRIVATE TTWAVE_CLI_VERSION="${PROJECT_VERSION}")
set_target_properties(ttwave_cli PROPERTIES OUTPUT_NAME ttwave)
foreach(target ttwave_commands ttwave_cli)
  ttwave_optimise(${target} -Og)
endforeach()

# OPTIONAL: the headers can be installed without building anything.
install(TARGETS ttwave_cli RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR} OPTIONAL)
