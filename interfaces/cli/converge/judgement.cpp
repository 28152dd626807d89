#include "converge/judgement.hpp"

#include <cstdio>
#include <map>

#include "check/evolved_data.hpp"
#include "check/examination.hpp"
#include "converge/orders.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// Derived: flat space has a relative error of 1, less some rounding.
constexpr double error_of_flat = 0.999;

/// Margin: a field's own size is tiny while it passes through zero. So an error as large as the
/// field is excused if it is below this fraction of the local scale.
constexpr double large_on_scale = 0.2;

/// Margins: an error for which no order can be measured may be this many times the largest error
/// that has an order. Errors grow while one run outlasts the other, and a vanishing field has only
/// the errors that leak into it.
constexpr double unpaired_allowance = 4, vanishing_allowance = 2;

/// Margin: a gross error is not taken for truncation error if its order exceeds the expected order
/// by this much.
constexpr double excess_order = 1.5;

/// The first of these outcomes that any entry has decides the conclusion.
enum Outcome {
  broken,
  slow,
  beyond_tolerance,
  no_spacing,
  unequal_extent,
  unequal_columns,
  no_partner,
  unbounded,
  too_fast,
  has_order,
  within_tolerance,
  measured,
  only_rounding,
  bounded,
  not_finest
};

struct Meaning {
  Fate fate;
  const char* reason;
  const char* advice = "";
};

constexpr Meaning meanings[] = {
    {Fate::wrong, "the error is no smaller than the wave"},
    {Fate::wrong, "the error falls too slowly"},
    {Fate::wrong, "the error is beyond the tolerance"},
    {Fate::undecided, "the rows do not show the grid's spacing",
     "Their steps are uneven, or alike at two resolutions. Give --spacing for each file."},
    {Fate::undecided, "the resolutions cover different places or times",
     "Add the missing files, or select what both have with --where or --trim."},
    {Fate::undecided, "the resolutions have different components of the field",
     "Leave out the others with --ignore, or give --each-column."},
    {Fate::undecided, "no other resolution gives the field an order at that place",
     "An order needs the same field, time and place in files of different spacing, with errors "
     "above rounding. Give --spacing for each file if the rows do not show it, and leave out files "
     "that have no partner."},
    {Fate::undecided, "the error has no order, and is far above those that have one",
     "Add another resolution of it, or leave it out with --where or --ignore."},
    {Fate::undecided, "a gross error falls too fast to be truncation error",
     "That file is wrong, unless the scheme has a higher order than --order says."},
    {Fate::confirming, "the error falls with the required order"},
    {Fate::confirming, "the error is within the tolerance"},
    {Fate::confirming, "the error is finite, and nothing was required of it"},
    {Fate::right, "the error is only rounding"},
    {Fate::right, "the error shows no such order, but is as small as those that do"},
    {Fate::untestable, "--tolerance holds only for the finest resolution"}};

class Judge {
 public:
  Judge(const std::vector<Run>& runs, const Requirements& required, double usual_order)
      : runs_(runs), required_(required), usual_order_(usual_order) {
    for (const Run& run : runs) {
      for (const Entry& entry : run.entries) {
        const FieldError& field = entry.field;
        Summary& summary = summaries_[&run][field.members];
        summary.tensor = field.tensor;
        summary.is_paired = summary.is_paired || entry.has_coarser || entry.has_finer;
        if (field.vanishes) continue;
        summary.is_near_wave = summary.is_near_wave || field.excess < error_of_flat;
        if (!entry.order && !entry.order_to_finer) continue;
        summary.ordered_error = std::max(summary.ordered_error, field.on_scale);
      }
    }
  }

  /// Each test is made on its own, and the worst outcome counts.
  Outcome outcome(const Run& run, const Entry& entry) const {
    const FieldError& field = entry.field;
    if (!std::isfinite(field.error) || (!entry.has_finer && is_broken(run, field))) return broken;
    const Outcome by_order = required_.order ? order_outcome(run, entry) : measured;
    if (by_order == slow || !required_.tolerance) return by_order;
    if (!entry.has_finer && field.error > *required_.tolerance) return beyond_tolerance;
    return required_.order ? by_order : entry.has_finer ? not_finest : within_tolerance;
  }

 private:
  /// One field of one file, over all its times.
  struct Summary {
    std::string tensor;
    double ordered_error = 0;  // the largest with an order, on the local scale
    bool is_paired = false, is_near_wave = false;
  };

  bool is_broken(const Run& run, const FieldError& field) const {
    const auto& all = summaries_.at(&run);
    const auto near = [](const auto& named) { return named.second.is_near_wave; };
    return field.excess >= error_of_flat &&
           (field.on_scale > large_on_scale || std::none_of(all.begin(), all.end(), near));
  }

  /// The largest error with an order that can stand in for this entry's own. It is of the same
  /// resolution, and for a wave with no partner it is in the same file.
  double comparable_error(const Run& run, const Entry& entry) const {
    const bool any_file = entry.field.vanishes || entry.has_finer || entry.has_coarser;
    double largest = 0;
    for (const Run& other : runs_) {
      if (any_file ? !share_resolution(run, other) : &other != &run) continue;
      for (const auto& [members, summary] : summaries_.at(&other))
        largest = std::max(largest, summary.ordered_error);
    }
    return largest;
  }

  /// Whether the field has no partner only because another resolution has other components of it.
  bool has_unequal_columns(const Run& run, const FieldError& field) const {
    if (field.columns() == 1 || summaries_.at(&run).at(field.members).is_paired) return false;
    for (const Run& other : runs_) {
      for (const auto& [members, summary] : summaries_.at(&other)) {
        if (summary.tensor == field.tensor && members != field.members &&
            !share_resolution(run, other)) {
          return true;
        }
      }
    }
    return false;
  }

  Outcome order_outcome(const Run& run, const Entry& entry) const {
    const FieldError& field = entry.field;
    if (field.is_rounding) return only_rounding;
    // If rounding alone may have spoilt the order, the requirement counts as neither missed nor
    // met.
    const bool missed =
        required_.rules_out(entry.order) || required_.rules_out(entry.order_to_finer);
    const bool met =
        !missed && (required_.is_met_by(entry.order) || required_.is_met_by(entry.order_to_finer));
    if (field.vanishes && !met &&
        field.on_scale <= vanishing_allowance * comparable_error(run, entry)) {
      return bounded;
    }
    if (missed) return slow;
    if (entry.obstacle != Obstacle::none)
      return entry.obstacle == Obstacle::unknown_spacing ? no_spacing : unequal_extent;
    if (entry.order_of_gross > std::max(*required_.order, usual_order_) + excess_order)
      return too_fast;
    if (met) return has_order;
    if (has_unequal_columns(run, field)) return unequal_columns;
    const double comparable = comparable_error(run, entry);
    if (comparable == 0) return no_partner;
    return !field.vanishes && field.on_scale <= unpaired_allowance * comparable ? bounded
                                                                                : unbounded;
  }

  const std::vector<Run>& runs_;
  const Requirements& required_;
  double usual_order_;
  std::map<const Run*, std::map<std::string, Summary>> summaries_;
};

/// The entries that have one outcome.
struct Cases {
  std::string first_file;
  Names places;            // "1.00 in K at t = 2"
  std::string at_coarser;  // a missed order is named at the finer file, unless that is excused
  Names fields;            // in which the wave shows
};

std::string conclusion(Outcome outcome, const Cases& cases, const Requirements& required) {
  const std::string places =
      (cases.places.empty() ? cases.at_coarser : listed(cases.places, 3)) + ".";
  const std::string fields = listed(cases.fields) + ".";
  const std::string order = "an order of " + rounded_text(required.order.value_or(0), 6) +
                            ", or at least " + rounded_text(required.least_order, 6);
  const std::string tolerance =
      "the tolerance of " + rounded_text(required.tolerance.value_or(0), 6);
  const auto& [fate, reason, advice] = meanings[outcome];
  if (outcome == broken) return std::string("Disagreement: ") + reason + ": " + places;
  if (outcome == slow)
    return "Missed: " + order + ". It is " + places + slice_warning(required.sliced);
  if (outcome == beyond_tolerance) return "Missed: " + tolerance + ". The error is " + places;
  if (fate == Fate::undecided) {
    return "No verdict on " + cases.first_file + ": " + reason + ". The error is " + places + "\n" +
           advice;
  }
  if (outcome == has_order) return "Met: " + order + ", in " + fields;
  if (outcome == within_tolerance) return "Met: " + tolerance + ", in " + fields;
  return "Measured, but not judged: give --order or --tolerance for a verdict.";
}

}  // namespace

std::string order_text(double order) {
  char text[32];
  std::snprintf(text, sizeof text, "%.2f", order);
  return text;
}

Requirements::Requirements(const CheckOptions& checks, const ConvergeOptions& options)
    : sliced(!options.coordinates[1].empty() || !options.coordinates[2].empty() ||
             !options.coordinates[3].empty()) {
  if (checks.tolerance) tolerance = non_negative("--tolerance", *checks.tolerance);
  if (!options.order) return;
  order = non_negative("--order", *options.order);
  least_order = *order - non_negative("--order-slack", options.order_slack);
}

std::string judge(const std::vector<Run>& runs, const Requirements& required, double usual_order,
                  Ledger& ledger) {
  const Judge tests(runs, required, usual_order);
  std::map<Outcome, Cases> all;
  for (const Run& run : runs) {
    for (const Entry& entry : run.entries) {
      const FieldError& field = entry.field;
      ledger.add(Fate::untestable, field.rows() * field.lost, lost_in_rounding);
      if (field.lost == field.columns()) continue;
      const Outcome outcome = tests.outcome(run, entry);
      const auto& [fate, reason, advice] = meanings[outcome];
      ledger.add(fate == Fate::confirming && field.vanishes ? Fate::right : fate,
                 field.rows() * (field.columns() - field.lost),
                 reason + std::string(field.vanishes ? ", in a field that vanishes" : ""));

      Cases& cases = all[outcome];
      if (cases.first_file.empty()) cases.first_file = run.file;
      if (!field.vanishes && std::count(cases.fields.begin(), cases.fields.end(), field.name) == 0)
        cases.fields.push_back(field.name);
      const auto place_of = [&](const std::string& value) {
        return value + " in " + field.name + " at t = " + rounded_text(entry.box.low[0], 7) +
               (runs.size() > 1 ? " of " + run.file : "");
      };
      if (outcome != slow) {
        cases.places.push_back(place_of(error_text(field.error)));
      } else if (required.rules_out(entry.order)) {
        cases.places.push_back(place_of(order_text(entry.order->measured)));
      } else {
        cases.at_coarser = place_of(order_text(entry.order_to_finer->measured));
      }
    }
  }
  if (ledger.status() == bad_input) {
    for (const Run& run : runs) {
      if (!run.overlooked.empty()) return "No verdict: " + run.overlooked;
    }
    if (ledger.count(Fate::undecided) == 0) {
      return required.order && all.count(only_rounding) + all.count(bounded) > 0
                 ? "No verdict: the errors of the wave are too close to rounding to show an order."
                 : "No verdict: in these fields and rows the wave is zero, or lost in rounding.";
    }
  }
  const auto& [outcome, cases] = *all.begin();
  const auto has_orders = [](const Run& run) {
    return std::any_of(run.entries.begin(), run.entries.end(),
                       [](const Entry& entry) { return entry.order.has_value(); });
  };
  const bool lacks_orders =
      !required.order && runs.size() > 1 && std::none_of(runs.begin(), runs.end(), has_orders);
  return conclusion(outcome, cases, required) +
         (lacks_orders ? std::string("\nNo order. ") + meanings[no_partner].advice : "");
}

}  // namespace cli
