#include <algorithm>
#include <cmath>

#include "check/diagnosis.hpp"
#include "check/fit.hpp"
#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// The next power of ten.
std::string rounded_up(double value) {
  return rounded_text(std::pow(10.0, std::ceil(std::log10(value))));
}

std::string non_finite(const Findings& found, const Criteria& criteria) {
  if (found.non_finite_rows == 0) return "";
  return "NaN or infinity in " + counted(found.non_finite_rows, "row") + ", first in " +
         criteria.fields[found.first_non_finite_column].name + " on line " +
         std::to_string(found.first_non_finite_line) + ".";
}

std::string place(const Findings& found) {
  const bool origin = found.origin.confines_failures(0.1, 2);
  const bool axis = found.axis.confines_failures(0.01, 0.25);
  const double r = found.origin.furthest_failure();
  const double sine = found.axis.furthest_failure();
  if (axis && (!origin || r > 0.1)) {
    return "the errors are confined to the axis" +
           (sine > 0 ? ", sin(theta) <= " + rounded_text(sine) : "") +
           ". Look for a division by sin(theta), or at the choice of phi there.";
  }
  if (!origin) return "";
  if (r == 0) return "the errors are confined to the origin itself. Look for a division by r.";
  return "the errors are confined to the origin, r <= " + rounded_text(r) +
         " widths. Look for sums over powers of 1/r, which cancel there.";
}

std::string one_component(const Findings& found, const Criteria& criteria) {
  // Of the Weyl scalars, a component is one Psi.
  const auto component = [](const Field& field) {
    if (field.quantity == Quantity::weyl) return field.tensor;
    return field.name.substr(field.name.rfind('_') + 1);
  };
  std::vector<std::string> names;
  std::string wrong;
  bool others = false;
  for (std::size_t c = 0; c < found.columns.size(); ++c) {
    if (found.columns[c].failures == 0) continue;
    if (!names.empty() && component(criteria.fields[c]) != wrong) return "";
    wrong = component(criteria.fields[c]);
    names.push_back(criteria.fields[c].name);
  }
  for (const Field& field : criteria.fields) others = others || component(field) != wrong;
  return others ? "one component is wrong, " + listed(names) + "; all others agree." : "";
}

std::string shared_parameters(const Findings& found) {
  std::vector<std::string> shared;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (found.varies[p] && found.shared_by_failures[p]) {
      shared.push_back(parameters()[p].name + " = " + *found.shared_by_failures[p]);
    }
  }
  if (shared.empty() || found.failed_rows < 2) return "";
  return "all rows that fail have " + listed(shared) + ".";
}

/// Each failing column holds the exact values of another.
std::string mixed_up_columns(const Findings& found, const Criteria& criteria) {
  const std::size_t count = criteria.fields.size();
  const auto pairs = pair_up(found.failing.rows(), {}, criteria);
  if (!pairs || pairs->size() != count * found.failing.rows().size()) return "";
  const auto holds = [&](std::size_t column, std::size_t other) {
    bool telling = false;
    for (std::size_t row = 0; row < pairs->size(); row += count) {
      const Pair& exact = (*pairs)[row + other];
      const double difference = std::abs((*pairs)[row + column].given - exact.exact);
      if (difference > criteria.tolerance * std::max(exact.scale, exact.least_scale)) return false;
      telling = telling || is_telling(exact, criteria.tolerance);
    }
    return telling;
  };
  std::vector<std::string> mix_ups;
  for (std::size_t c = 0; c < count; ++c) {
    if (found.columns[c].failures == 0) continue;
    std::size_t other = 0;
    while (other < count && (other == c || !holds(c, other))) ++other;
    if (other == count) return "";
    mix_ups.push_back(criteria.fields[c].name + " holds " + criteria.fields[other].name);
  }
  return "columns are mixed up: " + listed(mix_ups, 12) + ". --columns renames them.";
}

/// The failing values have few digits, and the errors are no larger than that explains.
std::string rounding(const Findings& found) {
  int digits = 1;
  bool floats = true;
  for (const Row& row : found.failing.rows()) {
    for (const double value : row.values) {
      if (!std::isfinite(value)) continue;
      const auto reads_back = [value](double number, int kept) {
        return parse_number(rounded_text(number, kept))->value == value;
      };
      while (digits < 17 && !reads_back(value, digits)) ++digits;
      floats = floats && std::abs(value) < 3e38 && static_cast<float>(value) == value;
    }
  }
  const double error = found.worst.error;
  const std::string advice = ". It fits with: --tolerance " + rounded_up(error);
  if (error > 1e-2) return "";
  if (digits < 16 && error <= 2 * std::pow(10.0, 1 - digits)) {
    return "the values are rounded to " + counted(static_cast<unsigned>(digits), "digit") + advice;
  }
  return floats && error < 1e-4 ? "the values are in single precision" + advice : "";
}

/// Whether the failing values all end at the decimal place that the errors point to.
bool has_fixed_decimals(const Findings& found) {
  const double unit =
      std::pow(10.0, std::ceil(std::log10(1.99 * found.largest_failing_difference)));
  for (const Row& row : found.failing.rows()) {
    for (const double value : row.values) {
      if (std::abs(std::remainder(value, unit)) > 1e-3 * unit) return false;
    }
  }
  return true;
}

/// Errors that would not show beside the wave's peak, and that have a reason not to scale with it.
std::string absolute_error(const Findings& found, const Criteria& criteria) {
  const double difference = found.largest_failing_difference;
  const double floor = difference / criteria.tolerance;
  const bool in_tails = found.largest_failing_scale < 0.1 * found.largest_value &&
                        difference < 1e-5 * found.largest_value;
  const bool rounded =
      difference < 1e-3 * found.largest_value && (difference < 1e-15 || has_fixed_decimals(found));
  if ((!in_tails && !rounded) || !std::isfinite(floor)) return "";
  return "no error exceeds " + rounded_text(difference) +
         " in absolute size, as when tails are cut off, decimals are fixed or h is taken from "
         "1 + h. It fits with: --floor " +
         rounded_up(floor);
}

}  // namespace

std::vector<std::string> diagnose(const Findings& findings, const Criteria& criteria) {
  std::vector<std::string> lines;
  const auto add = [&lines](const std::string& sentence, const char* label = "Also: ") {
    if (!sentence.empty()) lines.push_back((lines.empty() ? "Likely cause: " : label) + sentence);
  };
  const Causes causes = search_causes(findings, criteria);
  // A place is no cause if one mistake accounts for the passing rows too.
  const std::string where = causes.of_whole_file ? "" : place(findings);
  add(where);
  for (std::size_t i = 0; i < causes.sentences.size(); ++i) {
    add(causes.sentences[i], i == 0 ? "Also: " : "Or equally: ");
  }
  add(non_finite(findings, criteria));
  add(one_component(findings, criteria));
  if (causes.sentences.empty() && where.empty() && findings.worst.line > 0) {
    std::string guess = mixed_up_columns(findings, criteria);
    if (guess.empty()) guess = rounding(findings);
    if (guess.empty()) guess = absolute_error(findings, criteria);
    add(guess);
  }
  if (lines.empty()) {
    lines.emplace_back("No known cause fits. Compare the parameters above with your code's.");
  }
  add(shared_parameters(findings));
  return lines;
}

}  // namespace cli
