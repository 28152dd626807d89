#include "check/diagnosis.hpp"

#include "check/evolved_data.hpp"
#include "check/exact_data.hpp"
#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// With the flags that deal with the faults, and --as-printed if other values fail by rounding.
std::string advice(const std::string& lead, const std::string& flags, const Findings& found) {
  const bool rounded = std::any_of(found.columns.begin(), found.columns.end(),
                                   [](const ColumnResult& c) { return c.failures > c.faults; });
  return lead + " fits with: " + flags + (rounded ? " --as-printed" : "");
}

std::string non_finite(const Findings& found, const Criteria& criteria) {
  if (found.non_finite_rows == 0) return "";
  return "NaN or infinity in " + counted(found.non_finite_rows, "row") + ", first in " +
         criteria.fields[found.first_non_finite_column].name + " on line " +
         std::to_string(found.first_non_finite_line) + ".";
}

std::string place(const Findings& found) {
  // Margins for blaming the origin (in widths) or the axis (as sin(theta)): the distance within
  // which a point counts as lying there, and the distance out to which terms cancel.
  constexpr double at_origin = 0.1, near_origin = 2, at_axis = 0.01, near_axis = 0.25;
  const bool origin = found.origin.confines_failures(at_origin, near_origin);
  const bool axis = found.axis.confines_failures(at_axis, near_axis);
  const double r = found.origin.furthest_failure();
  const double sine = found.axis.furthest_failure();
  if (axis && (!origin || r > at_origin)) {
    return "the errors are confined to the axis" +
           (sine > 0 ? ", sin(theta) <= " + rounded_text(sine) : "") +
           ". Look for a division by sin(theta), or at the choice of phi there.";
  }
  if (!origin) return "";
  if (r == 0) return "the errors are confined to the origin itself. Look for a division by r.";
  return "the errors are confined to the origin, r <= " + rounded_text(r) +
         " widths. Look for sums over powers of 1/r, which cancel there.";
}

std::string ends(const Findings& found, const Criteria& criteria) {
  const std::size_t depth = found.ends.depth();
  if (depth == 0) return "";
  return "only the ends of the lines fail, " + counted(depth, "point") +
         " deep, as ghost zones and boundaries do. " +
         advice("The rest", "--trim " + std::to_string(depth + criteria.trim), found);
}

/// A coordinate that separates the rows that fail from all others.
std::string half_space(const Findings& found) {
  const Box &faulty = found.faulty_box, &sound = found.sound_box;
  for (std::size_t i = 0; i < 4 && found.faulty_rows > 1 && found.faulty_rows < found.rows; ++i) {
    const std::string rows =
        std::string("the rows that fail are those with ") + found.worst.event.name(i);
    if (faulty.high[i] < sound.low[i]) return rows + " <= " + exact_text(faulty.high[i]) + ".";
    if (faulty.low[i] > sound.high[i]) return rows + " >= " + exact_text(faulty.low[i]) + ".";
  }
  return "";
}

std::string never_set(const Findings& found, const Fields& fields) {
  ColumnSet zero;
  bool metric = false, evident = false;
  for (std::size_t c = 0; c < fields.size(); ++c) {
    zero.push_back(found.columns[c].all_zero);
    const bool lacks_flat = zero[c] && fields[c].flat != 0;
    evident = evident || lacks_flat;
    metric = metric || (lacks_flat && fields[c].is_tensor());
  }
  if (!evident) return "";
  return std::string(metric ? "the metric is" : "columns are") +
         " all zeros, as if never set: " + names_of(zero, true, fields) + ".";
}

/// Looks for errors that are confined to one component. For the Weyl scalars, a component means one
/// Psi or one mode.
std::string one_component(const Findings& found, const Fields& fields) {
  const auto component = [](const Field& field) {
    return field.is_tensor() ? std::to_string(field.component) : field.tensor;
  };
  Names names;
  std::string wrong;
  for (std::size_t c = 0; c < fields.size(); ++c) {
    if (found.columns[c].faults == 0) continue;
    if (!names.empty() && component(fields[c]) != wrong) return "";
    wrong = component(fields[c]);
    names.push_back(fields[c].name);
  }
  bool others = false;
  for (std::size_t c = 0; c < fields.size(); ++c)
    others = others || (component(fields[c]) != wrong && found.columns[c].tested);
  if (names.empty() || !others) return "";
  return "one component is wrong, " + listed(names) + "; all others agree.";
}

std::string shared_parameters(const Findings& found) {
  std::vector<std::string> shared;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (found.varies[p] && found.shared_by_faults[p]) {
      shared.push_back(parameters()[p].name + " = " + *found.shared_by_faults[p]);
    }
  }
  if (shared.empty() || found.faulty_rows < 2) return "";
  return "all rows that fail have " + listed(shared) + ".";
}

/// Errors that would not show beside the wave's peak, and that have a reason not to scale with it.
std::string absolute_error(const Findings& found, const Criteria& criteria) {
  // Margins, as fractions of the wave's peak: the local scale in a tail, and a small error.
  constexpr double tail = 0.1, small = 1e-5;
  const double floor = found.largest_fault / criteria.tolerance;
  const bool in_tails = found.largest_faulty_scale < tail * found.largest_value &&
                        found.largest_fault < small * found.largest_value;
  if (!in_tails || !(floor > 0) || !std::isfinite(floor) || found.non_finite_rows > 0) return "";
  return "no error exceeds " + rounded_text(found.largest_fault) +
         " in absolute size, and only the tails fail, as when they are cut off. " +
         advice("It", "--floor " + rounded_text(power_of_ten_above(floor)), found);
}

struct Causes : EvolvedCauses {
  bool of_whole_file = true;
};

/// Searches for a cause among changes of the wave, of its sign or size, and of the meaning of the
/// columns. The data are first taken to be exact, and the whole file is tried before its parts.
Causes search_causes(const Findings& findings, const Criteria& criteria) {
  const SampledRows strong = findings.strong.rows();
  if (findings.worst.line == 0 && strong.empty()) return {};
  Search search(*(findings.worst.line > 0 ? findings.worst : strong[0].row).wave, findings,
                criteria);
  if (const Names exact = exact_causes(search); !exact.empty()) return {{exact}};
  // Rows that each name their own wave cannot come from an evolution.
  const bool one_wave = findings.varies == decltype(findings.varies){};
  const EvolvedCauses evolved = one_wave ? evolved_causes(search) : EvolvedCauses{};
  if (!evolved.sentences.empty()) return {evolved};
  return {{partial_causes(search), evolved.small_delay}, false};
}

}  // namespace

Diagnosis diagnose(const Findings& findings, const Criteria& criteria) {
  Diagnosis result;
  const auto add = [&lines = result.lines](const std::string& sentence,
                                           const char* label = "Also: ") {
    if (!sentence.empty()) lines.push_back((lines.empty() ? "Likely cause: " : label) + sentence);
    return !sentence.empty();
  };
  const Fields& fields = criteria.fields;
  const Causes causes = search_causes(findings, criteria);
  if (causes.sentences.empty() && add(never_set(findings, fields))) return result;
  const std::string component = one_component(findings, fields);
  if (causes.sentences.empty() && component.empty())
    result.otherwise = truncation_remark(findings, criteria, causes.small_delay);

  // The position of the failing rows is not blamed if one mistake accounts for the passing rows
  // too.
  const bool open =
      (!causes.of_whole_file || findings.non_finite_rows > 0) && result.otherwise.empty();
  bool explained = open && add(place(findings));
  for (std::size_t i = 0; i < causes.sentences.size(); ++i) {
    explained = add(causes.sentences[i], i == 0 ? "Also: " : "Or equally: ");
  }
  add(non_finite(findings, criteria));
  add(component);
  if (!causes.of_whole_file && !causes.sentences.empty()) add(half_space(findings));
  if (open && !explained && !add(mixed_up_columns(findings, criteria)) &&
      !add(absolute_error(findings, criteria)))
    add(ends(findings, criteria));
  if (result.lines.empty() && result.otherwise.empty()) {
    result.otherwise = "No known cause fits. Compare the parameters above with your code's." +
                       slice_warning(criteria.sliced);
  }
  const std::string shared = shared_parameters(findings);
  if (!shared.empty()) result.lines.push_back("Also: " + shared);
  return result;
}

}  // namespace cli
