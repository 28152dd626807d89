if(NOT UNIX)
  message(STATUS "The ttwave tool needs POSIX, and is not built")
  return()
endif()
if(NOT TARGET CLI11::CLI11)
  message(STATUS "The ttwave tool needs CLI11, and is not built")
  return()
endif()

# ttwave_cli_part(name level sources...): sources with one level of optimisation. They are compiled
# as one file, which reads the headers once.
function(ttwave_cli_part name level)
  add_library(ttwave_cli_${name} OBJECT ${ARGN})
  target_include_directories(ttwave_cli_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(ttwave_cli_${name} PRIVATE ttwave_program CLI11::CLI11)
  target_compile_definitions(ttwave_cli_${name} PRIVATE TTWAVE_QUICK_BUILD
                                                        TTWAVE_CLI_VERSION="${PROJECT_VERSION}")
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(ttwave_cli_${name} PRIVATE $<$<NOT:$<CONFIG:Debug>>:${level}>)
  endif()
  set_target_properties(ttwave_cli_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# Optimising all of it fully would take minutes. Only what runs for every row is worth any of that.
ttwave_cli_part(first_jet -O1 exact/first_jet.cpp)
ttwave_cli_part(io -O1 io/cells.cpp io/header.cpp io/lines.cpp io/number.cpp io/output.cpp
                io/pattern.cpp io/preamble.cpp io/table.cpp io/text.cpp)
ttwave_cli_part(rows -O1 exact/in_double.cpp exact/surroundings.cpp input/blocks.cpp input/ranges.cpp
                input/readings.cpp input/rounding.cpp input/rows.cpp input/selection.cpp input/waves.cpp
                check/comparison.cpp check/norms.cpp check/own_size.cpp check/places.cpp
                check/reference.cpp check/samples.cpp eval.cpp)
ttwave_cli_part(full_jet -Og exact/full_jet.cpp)
ttwave_cli_part(boost -O0 exact/in_multiprecision.cpp exact/largest.cpp formulas.cpp solve/seed.cpp)
ttwave_cli_part(rest -O0 exact/fields.cpp exact/wave.cpp exact/zeros.cpp input/columns.cpp
                input/hosts.cpp input/layouts.cpp check/alternatives.cpp check/check.cpp check/choice.cpp
                check/diagnosis.cpp check/examination.cpp check/explanation.cpp check/fit.cpp
                check/search.cpp converge/converge.cpp converge/runs.cpp)
ttwave_cli_part(flags -O0 main.cpp)
ttwave_cli_part(solution -O1 solve/evaluate.cpp solve/residuals.cpp solve/solve.cpp)
ttwave_cli_part(solver -O2 solve/solver.cpp)
if(TARGET Eigen3::Eigen)
  target_link_libraries(ttwave_cli_solver PRIVATE ttwave_solver)
  target_compile_definitions(ttwave_cli_solver PRIVATE TTWAVE_CLI_HAS_EIGEN)
endif()

# Of an inline function the linker keeps the first copy, so the optimised parts come first.
add_executable(ttwave_cli)
foreach(name solver first_jet io rows solution full_jet boost rest flags)
  target_sources(ttwave_cli PRIVATE $<TARGET_OBJECTS:ttwave_cli_${name}>)
endforeach()
set_target_properties(ttwave_cli PROPERTIES OUTPUT_NAME ttwave LINKER_LANGUAGE CXX)

# OPTIONAL: the headers can be installed without building anything.
install(TARGETS ttwave_cli RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR} OPTIONAL)
