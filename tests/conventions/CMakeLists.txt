ttwave_add_test(conventions conventions.cpp)
target_link_libraries(test_conventions PRIVATE ttwave_unoptimised)
# The table of reflection parities is tested as the manual prints it.
target_compile_definitions(test_conventions
                           PRIVATE TTWAVE_CONVENTIONS_PAGE="${PROJECT_SOURCE_DIR}/docs/conventions.md")
