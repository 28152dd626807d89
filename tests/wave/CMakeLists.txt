ttwave_add_test(wave reference.cpp equations.cpp interface.cpp conventions.cpp scaling.cpp)
target_link_libraries(test_wave PRIVATE ttwave_unoptimised)
# The table of reflection parities is tested as the manual prints it.
target_compile_definitions(test_wave
                           PRIVATE TTWAVE_CONVENTIONS_PAGE="${PROJECT_SOURCE_DIR}/docs/conventions.md")
