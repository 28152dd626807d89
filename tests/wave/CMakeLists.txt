ttwave_add_suite(wave reference.cpp equations.cpp interface.cpp conventions.cpp scaling.cpp
                 parameters.cpp largest.cpp reflection.cpp temporaries.cpp HAS_SLOW)
target_link_libraries(test_wave PRIVATE ttwave_instances)
# The table of reflection parities is tested as the manual prints it, and the thorn's parameters as
# Cactus reads them.
target_compile_definitions(test_wave
                           PRIVATE TTWAVE_CONVENTIONS_PAGE="${PROJECT_SOURCE_DIR}/docs/conventions.md"
                                   TTWAVE_THORN="${PROJECT_SOURCE_DIR}/interfaces/hosts/cactus/TTWave")

# Parameters under a locale with a decimal comma, which is built for the test where glibc can.
find_program(TTWAVE_LOCALEDEF localedef)
if(TTWAVE_LOCALEDEF AND EXISTS /usr/share/i18n/locales/de_DE)
  add_test(NAME wave_in_locale
           COMMAND sh -c "\"$0\" -i de_DE -f ISO-8859-1 ./de_DE && LOCPATH=. \"$1\" '[locale]'"
                   ${TTWAVE_LOCALEDEF} $<TARGET_FILE:test_wave>)
endif()
