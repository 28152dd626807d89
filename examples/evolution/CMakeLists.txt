ttwave_add_example(evolution convergence.cpp)
# More optimisation takes longer than it saves.
target_compile_options(example_evolution PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)
