// The commands. Each returns the exit status, and throws an Error for bad input.
#pragma once

#include <optional>
#include <string>

#include "rows.hpp"

namespace cli {

enum Status { success = 0, disagreement = 1, bad_input = 2 };

struct EvalOptions {
  std::optional<std::string> fields;
  std::string basis = "cartesian";
  std::optional<std::string> digits;
  std::optional<std::string> solution, lapse;
};

struct SolveOptions {
  std::optional<std::string> tolerance, mass_tolerance, max_mebibytes;
  bool progress = false;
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
Status eval_solution(RowOptions source, const EvalOptions& options, const std::string& output);
Status solve(RowOptions source, const SolveOptions& options, const std::string& output);
Status check(const RowOptions& source, const CheckOptions& options, const std::string& output);
Status formulas(const Settings& wave, const FormulaOptions& options, const std::string& output);

}  // namespace cli
