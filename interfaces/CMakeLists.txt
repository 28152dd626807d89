# These programs report NaN, so they must see it whatever the user's flags and the compiler's defaults.
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang,IntelLLVM>:-fno-fast-math>)

add_subdirectory(cli)
add_subdirectory(c)
