if(NOT UNIX)
  message(STATUS "The ttwave tool needs POSIX, and is not built")
  return()
endif()
if(NOT TARGET CLI11::CLI11)
  message(STATUS "The ttwave tool needs CLI11, and is not built")
  return()
endif()

add_library(ttwave_cli_io STATIC io/cells.cpp io/lines.cpp io/number.cpp io/output.cpp io/table.cpp
                                 io/text.cpp)
target_include_directories(ttwave_cli_io PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(ttwave_cli_io PRIVATE ttwave_program ttwave_unoptimised)

add_executable(ttwave_cli
               exact/in_double.cpp exact/in_multiprecision.cpp exact/full_jet.cpp exact/fields.cpp
               exact/surroundings.cpp exact/wave.cpp exact/zeros.cpp check/check.cpp
               check/comparison.cpp check/explanation.cpp check/fit.cpp check/diagnosis.cpp
               check/search.cpp eval.cpp formulas.cpp main.cpp rows.cpp)
set_target_properties(ttwave_cli PROPERTIES OUTPUT_NAME ttwave)
target_compile_definitions(ttwave_cli PRIVATE TTWAVE_CLI_VERSION="${PROJECT_VERSION}")
target_link_libraries(ttwave_cli PRIVATE ttwave_cli_io ttwave_program ttwave_unoptimised CLI11::CLI11)

# Optimising all of it would take minutes. Only what runs for every row is worth it.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  set_source_files_properties(exact/in_double.cpp exact/surroundings.cpp check/check.cpp
                              check/comparison.cpp eval.cpp rows.cpp io/cells.cpp io/lines.cpp
                              io/number.cpp io/table.cpp io/text.cpp
                              PROPERTIES COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-O1>)
endif()

# OPTIONAL: the headers can be installed without building anything.
install(TARGETS ttwave_cli RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR} OPTIONAL)
