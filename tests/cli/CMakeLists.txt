if(NOT TARGET ttwave_cli)
  ttwave_skip(cli "the tool, and so CLI11")
  return()
endif()

ttwave_add_suite(cli advice.cpp agreement.cpp commands.cpp converge.cpp diagnoses.cpp hosts.cpp noise.cpp
                 orders.cpp output.cpp peers.cpp promise.cpp reader.cpp samples.cpp
                 verdicts.cpp HAS_SLOW)
target_link_libraries(test_cli PRIVATE ttwave_commands ttwave_unoptimised)
target_compile_definitions(test_cli PRIVATE TTWAVE_TOOL_FOLDER="$<TARGET_FILE_DIR:ttwave_cli>"
                                            TTWAVE_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/data"
                                            TTWAVE_DOCS="${PROJECT_SOURCE_DIR}/docs")
if(TARGET Eigen3::Eigen)
  target_sources(test_cli PRIVATE solve.cpp)
endif()
add_dependencies(test_cli ttwave_cli)
