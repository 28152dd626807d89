// The three commands. Each returns the exit status, and throws an Error for bad input.
#pragma once

#include <optional>
#include <string>

#include "rows.hpp"

namespace cli {

enum Status { success = 0, disagreement = 1, bad_input = 2 };

struct EvalOptions {
  std::string fields = "h,dt_h";
  std::string basis = "cartesian";
  std::optional<std::string> digits;
};

struct CheckOptions {
  std::string tolerance = "1e-10";
  std::string floor = "0";
  bool full_metric = false;
};

struct FormulaOptions {
  std::string language = "latex";
};

Status eval(const RowOptions& source, const EvalOptions& options, const std::string& output);
Status check(const RowOptions& source, const CheckOptions& options, const std::string& output);
Status formulas(const Settings& wave, const FormulaOptions& options, const std::string& output);

}  // namespace cli
