# What all compiled parts of the project share. Nothing here reaches a user of ttwave::ttwave.

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 17)
endif()

if(TTWAVE_BUILD_TESTS OR TTWAVE_BUILD_EXAMPLES OR TTWAVE_BUILD_C)
  include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
endif()
if(TTWAVE_BUILD_PYTHON)
  include(${CMAKE_CURRENT_LIST_DIR}/python/dependencies.cmake)
endif()

# The library and the project's warnings.
add_library(ttwave_strict INTERFACE)
target_link_libraries(ttwave_strict INTERFACE ttwave::ttwave)
set(warnings -Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${TTWAVE_WERROR}>:-Werror>)
target_compile_options(ttwave_strict INTERFACE
                       "$<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang>:${warnings}>")

# ttwave_optimise(target level): this level in place of the build type's, except in a Debug build.
# CMake's usual -O3 takes longer to compile, and gains little outside the loops on vectors.
function(ttwave_optimise target level)
  target_compile_options(${target} PRIVATE
      $<$<AND:$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang>,$<NOT:$<CONFIG:Debug>>>:${level}>)
endfunction()

# For a file that compiles `solve_constraints`. Without optimisation Eigen is too slow for any test.
if(TARGET Eigen3::Eigen)
  add_library(ttwave_solver INTERFACE)
  target_link_libraries(ttwave_solver INTERFACE Eigen3::Eigen)
  target_compile_options(ttwave_solver INTERFACE
                         $<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang>:$<IF:$<CONFIG:Debug>,-O1,-O2>>)
  # Under the sanitizers, forced inlining makes such a file four times as slow to compile.
  target_compile_definitions(ttwave_solver INTERFACE $<$<CONFIG:Debug>:TTWAVE_QUICK_BUILD>)
endif()
