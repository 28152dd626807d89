# These programs report NaN, so they must see it whatever the user's flags and the compiler's defaults.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang,IntelLLVM>:-fno-fast-math>)

add_subdirectory(compiled)
if(TTWAVE_BUILD_EXAMPLES)
  add_subdirectory(cli)
endif()
if(TTWAVE_BUILD_C)
  add_subdirectory(c)
endif()
if(TTWAVE_BUILD_PYTHON)
  add_subdirectory(python)
endif()
