#include "check/diagnosis.hpp"

#include <map>

#include "check/explanation.hpp"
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

std::string ends(const Findings& found, const Criteria& criteria) {
  const std::size_t depth = found.ends.depth();
  if (depth == 0) return "";
  return "only the ends of the lines fail, " + counted(depth, "point") +
         " deep, as ghost zones and boundaries do. The rest fits with: --trim " +
         std::to_string(depth + criteria.trim);
}

ColumnSet faulty_columns(const Findings& found) {
  ColumnSet set;
  for (const ColumnResult& column : found.columns) set.push_back(column.faults > 0);
  return set;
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

/// Of the Weyl scalars, a component is one Psi or one mode.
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

std::string some_tensors(const Findings& found, const Fields& fields) {
  // 1 if a column of the tensor fails, and 2 if one has passed a test.
  std::map<std::string, int> kinds;
  for (std::size_t c = 0; c < fields.size(); ++c) {
    kinds[fields[c].tensor] |= found.columns[c].faults > 0 ? 1 : found.columns[c].tested ? 2 : 0;
  }
  const auto agrees = [](const auto& kind) { return kind.second == 2; };
  if (found.faulty_rows < 2 || std::none_of(kinds.begin(), kinds.end(), agrees)) return "";
  return "the errors are in " + names_of(faulty_columns(found), true, fields) +
         " alone; all other columns agree.";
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

/// Each failing column holds the exact values of another.
std::string mixed_up_columns(const Findings& found, const Criteria& criteria) {
  const std::size_t count = criteria.fields.size();
  const SampledRows rows = found.faulty.rows();
  const Pairs pairs = Trial({}, criteria).pair_up(rows, true);
  if (pairs.empty() || pairs.size() != count * rows.size()) return "";
  const Standard standard{criteria, true, std::min(criteria.tolerance, 1e-6)};
  const auto holds = [&](std::size_t column, std::size_t other) {
    Pairs mixed;
    for (std::size_t row = 0; row < pairs.size(); row += count) {
      const Pair& own = pairs[row + column];
      Pair& pair = mixed.emplace_back(pairs[row + other]);
      pair.given = own.given + (own.flat - pair.flat);
      pair.printed = own.printed;
    }
    return standard.misfit(mixed, {}) <= standard.limit && standard.count_telling(mixed, 0) > 0;
  };
  Names mix_ups;
  for (std::size_t c = 0; c < count; ++c) {
    if (found.columns[c].faults == 0) continue;
    std::size_t other = 0;
    while (other < count && (other == c || !holds(c, other))) ++other;
    if (other == count) return "";
    mix_ups.push_back(criteria.fields[c].name + " holds " + criteria.fields[other].name);
  }
  return "columns are mixed up: " + listed(mix_ups, 12) + ". --columns renames them.";
}

/// Errors that would not show beside the wave's peak, and that have a reason not to scale with it.
std::string absolute_error(const Findings& found, const Criteria& criteria) {
  const double floor = found.largest_fault / criteria.tolerance;
  const bool in_tails = found.largest_faulty_scale < 0.1 * found.largest_value &&
                        found.largest_fault < 1e-5 * found.largest_value;
  if (!in_tails || !(floor > 0) || !std::isfinite(floor)) return "";
  return "no error exceeds " + rounded_text(found.largest_fault) +
         " in absolute size, and only the tails fail, as when they are cut off. It fits with: "
         "--floor " +
         rounded_up(floor);
}

/// Errors that are well below the wave, and in most of the rows where it is strong.
std::string truncation(const Findings& found, const Criteria& criteria, double shift) {
  SampledRows rows = found.strong.rows();
  const auto weak = [&](const Sampled& sampled) {
    const double t = sampled.row.event.t();  // an evolution may start from exact data
    return sampled.strength < 0.01 || (t == found.box.low[0] && t < found.box.high[0]);
  };
  const Pairs pairs = Trial({}, criteria).pair_up(rows, false);
  std::map<std::size_t, double> errors;  // by line
  double largest = 0;
  for (const Pair& pair : pairs) {
    errors[pair.line] = std::max(errors[pair.line], pair.weight * pair.excess());
    largest = std::max(largest, errors[pair.line]);
  }
  const auto erring = [&](const Sampled& sampled) {
    return errors[sampled.row.line] > 1e-3 * largest;
  };
  if (std::count_if(rows.begin(), rows.end(), erring) < 2) return "";
  if (!std::all_of(rows.begin(), rows.end(), weak))
    rows.erase(std::remove_if(rows.begin(), rows.end(), weak), rows.end());
  const auto count = static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), erring));
  const double error = relative_error(pairs, {});
  if (2 * count <= rows.size() || !(error > 1e-13 && error < 0.3)) return "";

  Names sizes;
  for (const bool of_scale : {false, true}) {
    for (const FieldError& field : found.norms.errors(criteria.fields)) {
      if (field.vanishes == of_scale && !field.is_rounding)
        sizes.push_back(error_text(field.excess) + " in " + field.name);
    }
    if (!sizes.empty()) break;
  }
  if (sizes.empty()) return "";
  return "No known cause fits, and the errors look like truncation error. As fractions of the "
         "wave, in the 2-norm, they are " +
         listed(sizes, 6) +
         (shift == 0 ? ""
                     : ". Nearly all of that is an error of phase, as with --delay " +
                           rounded_text(shift)) +
         ".\n`ttwave converge` shows whether they fall with resolution." +
         (error > 0.1 ? slice_warning(criteria.sliced) : "");
}

}  // namespace

std::string slice_warning(bool sliced) {
  if (!sliced) return "";
  return "\nAre the coordinates in the flags those of the cell centres at which the code sliced?";
}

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
    result.otherwise = truncation(findings, criteria, causes.small_shift);

  // A place is no cause if one mistake accounts for the passing rows too.
  const bool open = !causes.of_whole_file && result.otherwise.empty();
  bool explained = open && add(place(findings));
  for (std::size_t i = 0; i < causes.sentences.size(); ++i) {
    explained = add(causes.sentences[i], i == 0 ? "Also: " : "Or equally: ");
  }
  add(non_finite(findings, criteria));
  add(component);
  if (open && !explained) {
    explained = add(mixed_up_columns(findings, criteria)) ||
                add(absolute_error(findings, criteria)) || add(ends(findings, criteria));
  }
  if (!explained && component.empty()) add(some_tensors(findings, fields));
  if (result.lines.empty() && result.otherwise.empty()) {
    result.otherwise = "No known cause fits. Compare the parameters above with your code's." +
                       slice_warning(criteria.sliced);
  }
  const std::string shared = shared_parameters(findings);
  if (!shared.empty()) result.lines.push_back("Also: " + shared);
  return result;
}

}  // namespace cli
