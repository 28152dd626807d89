#include "check/evolved_data.hpp"

#include <map>
#include <numeric>

#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

// The numbers that are called fitted were chosen on the seeds below 9000 of tests/cli/noise.cpp.

/// Fitted: the largest misfit that is accepted for a cause, for a cause with a fitted factor, and
/// for two mistakes together.
constexpr double loosest_fit = 0.2, loosest_with_factor = 0.15, loosest_with_two = 0.1;

/// Fitted. Dissipation looks like a factor, and dispersion like a time offset. So the smaller an
/// error is, the greater is the ratio by which a mistake must cut it.
constexpr struct {
  double error, ratio;
} needed_gains[] = {{0.2, 3}, {0.17, 4}, {0.14, 7}, {0.075, 20}, {0, 100}};

/// Fitted: below this error a time offset may be dispersion. It is then mentioned as an error of
/// phase, if it cuts the error by the ratio.
constexpr double largest_phase_error = 0.14, phase_gain = 8;

/// Fitted: how many values must be large enough to tell models apart before any cause is named, and
/// how many more before another wave is named. Among so many waves, one fits a few noisy values by
/// chance.
constexpr int telling_for_any_cause = 4, telling_for_other_wave = 2;

constexpr int most_mistakes = 2;  // budget

/// The 2-norm of the difference, divided by the 2-norm of the model. If the model vanishes, the
/// 2-norm of the local scales is used instead.
double relative_error(const Pairs& pairs, const Model& model) {
  long double misses = 0, size = 0, scales = 0;
  for (const Pair& pair : pairs) {
    const double factor = model.factor_of(pair.column);
    misses += square(pair.weight * pair.excess(factor));
    size += square(pair.weight * factor * pair.exact);
    scales += square(pair.weight * factor * pair.scale);
  }
  return static_cast<double>(
      std::sqrt(misses / (size > square(zero_on_scale) * scales ? size : scales)));
}

/// Sorts the rows so that those in which the file's own wave is strongest come first.
SampledRows by_given_size(SampledRows rows, const Pairs& pairs) {
  std::map<std::size_t, double> sizes;
  for (const Pair& pair : pairs) sizes[pair.line] += std::abs(pair.weight * pair.given);
  std::stable_sort(rows.begin(), rows.end(), [&](const Sampled& a, const Sampled& b) {
    return sizes[a.row.line] > sizes[b.row.line];
  });
  return rows;
}

/// Looks for one column that is wrong by a large factor. Truncation error makes every column fail,
/// so the suspect is a column that holds most of the error.
std::vector<Explanation> one_wrong_column(const Pairs& pairs, std::size_t columns,
                                          const InNorm& criterion) {
  // Margins: its share of the squared error, and factors that no truncation error gives.
  constexpr double least_share = 0.75, small_factor = 0.6, large_factor = 1.7;
  std::vector<long double> misses(columns);
  for (const Pair& pair : pairs) misses[pair.column] += square(pair.weight * pair.excess());
  const auto worst = std::max_element(misses.begin(), misses.end());
  if (*worst < least_share * std::accumulate(misses.begin(), misses.end(), 0.0L)) return {};
  ColumnSet set(columns);
  set[static_cast<std::size_t>(worst - misses.begin())] = true;
  for (const Model& model : criterion.fit(pairs, {set}, telling_for_any_cause)) {
    const double factor = model.special_factor;
    if (model.factor == 1 && (factor < small_factor || factor > large_factor))
      return {{{}, model, pairs, criterion.misfit(pairs, model)}};
  }
  return {};
}

bool is_evident(const Explanation& found, const InNorm& criterion) {
  const bool other_wave = found.alternative.changes != Settings{};
  const int needed =
      telling_for_any_cause + found.fitted() + (other_wave ? telling_for_other_wave : 0);
  const double limit = found.cost() > Explanation::cost_of_mistake ? loosest_with_two
                       : found.model.fitted() > 0                  ? loosest_with_factor
                                                                   : loosest_fit;
  return found.cost() <= most_mistakes * Explanation::cost_of_mistake && found.misfit <= limit &&
         criterion.count_telling(found.pairs, found.misfit) >= static_cast<std::size_t>(needed);
}

std::string sentence(const Explanation& found, const Search& search, double as_given) {
  const Wording words = wording_of(found, search.wave, search.findings, search.criteria,
                                   [](double factor) { return "about " + rounded_text(factor); });
  Pairs own = found.pairs;  // without the modes that the wave does not have
  const auto absent = [&](const Pair& pair) {
    return search.criteria.fields[pair.column].quantity == Quantity::mode &&
           std::abs(pair.exact) <= zero_on_scale * pair.scale;
  };
  own.erase(std::remove_if(own.begin(), own.end(), absent), own.end());
  return words.mistakes + ". The error is " + rounded_text(as_given) +
         " of the wave as given, and " + rounded_text(relative_error(own, found.model)) +
         (words.flags_suffice ? "" : " once that is corrected") +
         (words.flags.empty() ? "." : " with: " + words.flags);
}

}  // namespace

Pairs InNorm::pairs_of(Trial& trial, const SampledRows& rows) const {
  return trial.quick_pairs(rows);
}

double InNorm::misfit(const Pairs& pairs, const Model& model) const {
  long double misses = 0, size = 0;
  for (const Pair& pair : pairs) {
    misses += square(weight(pair) * pair.excess(model.factor_of(pair.column)));
    size += square(weight(pair) * pair.given);
  }
  return misses == 0 ? 0 : static_cast<double>(std::sqrt(misses / size));
}

bool InNorm::is_clearly_better(double misfit, double than) const {
  for (const auto& [error, ratio] : needed_gains) {
    if (than >= error) return than > perfect() && ratio * misfit <= than;
  }
  return false;
}

std::size_t InNorm::count_telling(const Pairs& pairs, double misfit) const {
  // Fitted: a value must stand out from the errors, within these fractions of the largest value.
  constexpr double least_share = 1e-3, most_share = 0.05;
  const auto size = [this](const Pair& pair) { return std::abs(pair.exact) * weight(pair); };
  double largest = 0;
  for (const Pair& pair : pairs) largest = std::max(largest, size(pair));
  return static_cast<std::size_t>(std::count_if(pairs.begin(), pairs.end(), [&](const Pair& pair) {
    return size(pair) > largest * std::clamp(misfit, least_share, most_share) &&
           std::abs(pair.exact) > zero_on_scale * pair.scale;
  }));
}

EvolvedCauses evolved_causes(Search& search) {
  const SampledRows rows = search.findings.strong.rows();
  const Pairs given = search.trials[0].quick_pairs(rows);
  if (!Search::has_real_error(given)) return {};
  const InNorm criterion(loosest_fit), screen(2 * loosest_fit);
  const double as_given = criterion.misfit(given, {});
  // A second mistake must also beat a mere factor, even one that fits too badly to be named.
  const double scaled = std::min(as_given, criterion.misfit(given, {criterion.best_factor(given)}));
  const SampledRows strongest_first = by_given_size(rows, given);

  EvolvedCauses causes;
  std::vector<Explanation> all;
  for (Trial& trial : search.trials) {
    // In noisy data, a convention cannot be distinguished from the factor that it amounts to.
    const Settings& changes = trial.alternative.changes;
    if (changes[parameter::convention] || !search.is_promising(trial, strongest_first, screen))
      continue;
    for (const Explanation& found :
         search.explanations(trial, rows, criterion, telling_for_any_cause)) {
      if (!is_evident(found, criterion)) continue;
      const bool alone = found.cost() <= Explanation::cost_of_mistake;
      const double without = alone ? as_given : scaled;
      if (const auto& delay = changes[parameter::delay]; delay && without < largest_phase_error) {
        if (alone && phase_gain * found.misfit < without) causes.small_delay = std::stod(*delay);
      } else if (criterion.is_clearly_better(found.misfit, without)) {
        all.push_back(found);
      }
    }
  }
  if (all.empty()) all = one_wrong_column(given, search.criteria.fields.size(), criterion);

  // A sign comes first, and then the best fit. Each fitted number counts against a fit.
  all = simplest(std::move(all), criterion);
  const auto rank = [](const Explanation& found) {
    const bool sign = found.alternative.changes == Settings{} && found.fitted() == 0;
    return std::pair(!sign, found.misfit * (2 + found.fitted()));
  };
  std::stable_sort(all.begin(), all.end(),
                   [&](const Explanation& a, const Explanation& b) { return rank(a) < rank(b); });
  for (Explanation& found : all) {
    criterion.shorten(found.model, found.pairs);
    add_sentence(causes.sentences, sentence(found, search, relative_error(given, {})));
  }
  return causes;
}

std::string truncation_remark(const Findings& findings, const Criteria& criteria,
                              double small_delay) {
  // Margins: the strength of a row in which the wave is strong, the share of the largest error by
  // which a row errs, the largest truncation error, and the error that half a cell can make.
  constexpr double strong = 0.01, erring_share = 1e-3, largest_error = 0.3, error_of_slice = 0.1;
  SampledRows rows = findings.strong.rows();
  const Pairs pairs = Trial({}, criteria).quick_pairs(rows);
  std::map<std::size_t, double> errors;  // by line
  double largest = 0;
  for (const Pair& pair : pairs) {
    errors[pair.line] = std::max(errors[pair.line], pair.weight * pair.excess());
    largest = std::max(largest, errors[pair.line]);
  }
  const auto errs = [&](const Sampled& sampled) {
    return errors[sampled.row.line] > erring_share * largest;
  };
  const auto weak = [&](const Sampled& sampled) {
    const double t = sampled.row.event.t();  // an evolution may start from exact data
    return sampled.strength < strong || (t == findings.box.low[0] && t < findings.box.high[0]);
  };
  if (std::count_if(rows.begin(), rows.end(), errs) < 2) return "";
  if (!std::all_of(rows.begin(), rows.end(), weak))
    rows.erase(std::remove_if(rows.begin(), rows.end(), weak), rows.end());
  const auto count = static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), errs));
  const double error = relative_error(pairs, {});
  if (2 * count <= rows.size() || !(error > arithmetic_error && error < largest_error)) return "";

  Names sizes;
  for (const bool vanishes : {false, true}) {
    for (const FieldError& field : findings.norms.errors(criteria.fields)) {
      if (field.vanishes == vanishes && !field.is_rounding)
        sizes.push_back(error_text(field.excess) + " in " + field.name);
    }
    if (!sizes.empty()) break;
  }
  if (sizes.empty()) return "";
  return "No known cause fits, and the errors look like truncation error. As fractions of the "
         "wave, in the 2-norm, they are " +
         listed(sizes, 6) +
         (small_delay == 0 ? ""
                           : ". Nearly all of that is an error of phase, as with --delay " +
                                 rounded_text(small_delay)) +
         ".\n`ttwave converge` shows whether they fall with resolution." +
         (error > error_of_slice ? slice_warning(criteria.sliced) : "");
}

std::string slice_warning(bool sliced) {
  if (!sliced) return "";
  return "\nAre the coordinates in the flags those of the cell centres at which the code sliced?";
}

}  // namespace cli
