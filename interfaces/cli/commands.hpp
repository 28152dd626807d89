// The commands. Each returns the exit status, and throws an Error for bad input.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "check/options.hpp"
#include "input/options.hpp"

namespace cli {

enum Status { success = 0, disagreement = 1, bad_input = 2 };

struct EvalOptions {
  std::optional<std::string> fields;
  std::string basis = "cartesian";
  std::optional<std::string> digits;
  SolutionOptions solution;
};

struct SolveOptions {
  std::optional<std::string> tolerance, mass_tolerance, max_mebibytes;
  bool progress = false;
};

struct ConvergeOptions {
  std::vector<std::string> files;
  /// Each of these options is given once for all files, or once for each file.
  std::array<std::vector<std::string>, 7> coordinates;
  std::vector<std::string> spacings;
  std::string norm = "2";
  std::optional<std::string> order;
  std::string order_slack = "0.1";
  bool csv = false, each_time = false, each_column = false;
};

struct FormulaOptions {
  std::string language = "latex";
};

Status eval(RowOptions source, const EvalOptions& options, const std::string& output);
Status solve(RowOptions source, const SolveOptions& options, const std::string& output);
Status check(RowOptions source, const CheckOptions& options, const std::string& output);
Status converge(const RowOptions& source, const CheckOptions& checks,
                const ConvergeOptions& options, const std::string& output);
Status formulas(const Settings& wave, const FormulaOptions& options, const std::string& output);

}  // namespace cli
