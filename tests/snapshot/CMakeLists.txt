# Optimised and with this machine's widest vectors, as a host code would build it.
ttwave_add_test(snapshot_grid grid.cpp)
target_link_libraries(test_snapshot_grid PRIVATE ttwave_native ttwave_threads)
