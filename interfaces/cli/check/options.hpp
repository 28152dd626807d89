// The flags that say what a file's columns hold, and how strictly they are compared.
#pragma once

#include <optional>
#include <string>

#include "input/options.hpp"

namespace cli {

struct CheckOptions {
  std::optional<std::string> tolerance;
  std::string floor = "0";
  std::string trim = "0";
  std::string basis = "spherical";
  bool as_printed = false;
  bool full_metric = false, minus_flat = false, r_psi4 = false;
  SolutionOptions solution;
};

}  // namespace cli
