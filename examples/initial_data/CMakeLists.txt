if(NOT TARGET Eigen3::Eigen)
  ttwave_skip(example_initial_data Eigen)
  return()
endif()
ttwave_add_example(initial_data mass.cpp)
# The tests share a solver for any processor, so this one takes the widest vectors.
target_link_libraries(example_initial_data PRIVATE Eigen3::Eigen ttwave_native)
# Eigen needs some optimisation, but more takes longer than it saves.
target_compile_options(example_initial_data PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)
target_compile_definitions(example_initial_data PRIVATE TTWAVE_QUICK_BUILD)
