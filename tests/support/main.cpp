// The main of Catch2 version 2, where its package has none.
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
