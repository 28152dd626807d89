// Checks for the programs of this folder.
#pragma once

#include <cstdio>
#include <cstring>
#include <string>

#include "ttwave_c.h"

namespace test {

inline int failures = 0;

inline void expect(bool condition, const std::string& what) {
  if (condition) return;
  std::printf("Failed: %s (%s)\n", what.c_str(), ttwave_message());
  ++failures;
}

inline void expect_status(int status, int expected, const char* text) {
  expect(status == expected && std::strstr(ttwave_message(), text) != nullptr, text);
}

}  // namespace test
