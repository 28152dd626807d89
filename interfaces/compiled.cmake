# What all compiled parts of the project share. Nothing here reaches a user of ttwave::ttwave.

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 17)
endif()

if(TTWAVE_BUILD_TESTS OR TTWAVE_BUILD_EXAMPLES OR TTWAVE_BUILD_C)  # Python finds its own
  include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
endif()

# The library and the project's warnings.
add_library(ttwave_strict INTERFACE)
target_link_libraries(ttwave_strict INTERFACE ttwave::ttwave)
set(warnings -Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${TTWAVE_WERROR}>:-Werror>)
target_compile_options(ttwave_strict INTERFACE
                       "$<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang>:${warnings}>")
