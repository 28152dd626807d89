#include "check/alternatives.hpp"

#include <algorithm>
#include <functional>
#include <stdexcept>
#include <tuple>

#include "check/evolved_data.hpp"
#include "io/number.hpp"

namespace cli {
namespace {

using Alternatives = std::vector<Alternative>;

Names integers(int from, int to) {
  Names texts;
  for (int i = from; i <= to; ++i) texts.push_back(std::to_string(i));
  return texts;
}

/// The search for the least value of a function of one number.
struct Minimum {
  std::function<double(double)> function;
  double best, least;

  /// Tries the function at one point, and returns the square of its value there.
  double offer(double at) {
    const double here = function(at);
    if (here < least) std::tie(best, least) = std::pair(at, here);
    return here * here;
  }

  /// Refines the minimum by fitting parabolas to the squared values.
  void refine(double step) {
    // Budgets: a round must improve the minimum by a tenth, but gets a second chance if the data
    // may be exact.
    constexpr double progress = 0.9, nearly_exact = 1e-3, largest_shrinking = 1000;
    for (int stalls = 0; stalls < (least < nearly_exact ? 2 : 1) && least > 0;) {
      const double before = least;
      const double middle = best, left = offer(middle - step), right = offer(middle + step);
      const double move = step * (left - right) / (2 * (left + right - 2 * before * before));
      if (std::abs(move) < 2 * step) offer(middle + move);
      step = std::max(std::abs(best - middle) / 2, step / largest_shrinking);
      if (!(least < progress * before)) ++stalls;
    }
  }
};

/// Finds how much later than its printed time each row is, and returns that offset and its misfit.
/// The candidates are offsets within two lengths of the wave, and the retarded time. With
/// `any_factor` the size of the wave is fitted too.
std::pair<double, double> time_offset(const Wave& wave, const Findings& findings,
                                      const Criteria& criteria, bool any_factor) {
  // Budgets: the rows, the offsets tried in each length, and the misfit below which 0 is near.
  constexpr std::size_t most_rows = 24;
  constexpr int tries_per_length = 8;
  constexpr double near_misfit = 0.1;
  // Margins: how far a whole number of steps may be, and how much worse a short number may fit.
  constexpr double near_whole = 0.15, worsening = 1.1;

  SampledRows rows = findings.strong.rows();
  rows.resize(std::min(rows.size(), most_rows));
  if (rows.empty()) return {0, 0};
  Trial trial({}, criteria);
  const InNorm criterion(1);
  const auto misfit = [&](double later) {
    const Pairs pairs = trial.quick_pairs(rows, later);
    return pairs.empty() ? 1
                         : criterion.misfit(pairs, {any_factor ? criterion.best_factor(pairs) : 1});
  };
  const double spacing = wave.length() / tries_per_length;
  Minimum found{misfit, 0, misfit(0)};
  // A pulse oscillates, so the offset that looks best at first need not be the right one.
  const auto search = [&](std::initializer_list<int> signs, int first, int last, double also) {
    Minimum part{misfit, also, misfit(also)};
    for (int i = first; i <= last; ++i) {
      for (const int sign : signs) part.offer(sign * i * spacing);
    }
    part.refine(spacing);
    return part;
  };
  if (found.least > near_misfit) {
    const Minimum early = search({1}, 1, 2, 0), late = search({-1}, 1, 2, 0);
    const Minimum far = search({1, -1}, 3, 2 * tries_per_length,
                               rows[0].row.event.place().radius(criteria.fields[0]));
    found = early.least < late.least ? early : late;
    if (far.least < found.least / 2) found = far;
  } else {
    found.refine(spacing);
  }
  const double best = found.best, least = found.least;

  // A whole number of the file's steps is the likeliest offset, and then a short number.
  const double step = findings.time_steps.of_series().length;
  const double steps = step > 0 ? std::round(best / step) : 0, whole = steps * step;
  if (std::abs(steps) <= most_steps_of_offset &&
      std::abs(whole - best) < near_whole * std::abs(best) &&
      !criterion.is_clearly_better(least, misfit(whole))) {
    return {whole, least};
  }
  for (int digits = 1; digits < 16 && best != 0; ++digits) {
    const double shorter = parse_number(rounded_text(best, digits))->value;
    if (misfit(shorter) <= worsening * least + arithmetic_error) return {shorter, least};
  }
  return {best, least};
}

/// Where the wave may lie in a box that starts at 0: along each axis in the middle, or at 0 if that
/// is a plane of reflection. A line does not show the size of the box across it, which is taken to
/// be the line's length or twice that.
Names box_centers(const Box& box) {
  // Ghost points may lie below 0, but not by half of the box.
  const auto starts_at_zero = [&](std::size_t i) {
    return box.extent(i) > 0 && box.low[i] > -box.middle(i);
  };
  std::size_t along = 1;
  while (along < 4 && !starts_at_zero(along)) ++along;
  if (along == 4) return {};
  Names centers = {""};
  for (std::size_t i = 1; i < 4; ++i) {
    std::vector<double> places = {box.middle(box.extent(i) > 0 ? i : along), 0};
    if (box.extent(i) == 0) places.push_back(2 * places[0]);
    Names longer;
    for (const std::string& start : centers) {
      for (const double place : places)
        longer.push_back(start + (i > 1 ? "," : "") + rounded_text(place, 6));
    }
    centers = longer;
  }
  centers.erase(std::remove(centers.begin(), centers.end(), "0,0,0"), centers.end());
  return centers;
}

Alternatives other_waves(const Wave& wave, const Findings& findings, const Criteria& criteria) {
  // Adds to the list each of its members with parameter p changed to each of the values.
  const auto vary = [&wave](Alternatives& list, parameter::Index p, const Names& values) {
    for (std::size_t i = 0, count = list.size(); i < count; ++i) {
      for (const std::string& value : values) {
        if (value == wave.settings[p]) continue;
        Alternative changed = list[i];
        changed.changes[p] = value;
        list.push_back(changed);
      }
    }
  };
  const auto choices = [](parameter::Index p) { return parameters()[p].choices; };
  Alternatives all(1);
  const auto add = [&](parameter::Index p, const Names& values) {
    Alternatives list(1);
    vary(list, p, values);
    all.insert(all.end(), list.begin() + 1, list.end());
  };

  for (const auto& synonyms : distinct_conventions()) add(parameter::convention, {synonyms[0]});
  add(parameter::m, integers(-wave.l, wave.l));
  vary(all, parameter::parity, choices(parameter::parity));
  constexpr int usual_l = 12;  // budget: a code seldom has a higher one, and each is tried
  add(parameter::l, integers(2, std::clamp(wave.l + 1, usual_l, highest_l)));
  add(parameter::profile, choices(parameter::profile));
  if (wave.center != 0) add(parameter::center, {exact_text(-wave.center)});
  add(parameter::width,
      {exact_text(wave.width * std::sqrt(2.0)), exact_text(wave.width / std::sqrt(2.0))});
  if (std::any_of(criteria.fields.begin(), criteria.fields.end(),
                  [](const Field& f) { return f.is_weyl(); })) {
    add(parameter::psi4_sign, choices(parameter::psi4_sign));
  }
  vary(all, parameter::propagation, choices(parameter::propagation));

  constexpr double good_offset = 0.15;  // budget: a misfit that spares the search with a factor
  double last = 0;
  for (const bool any_factor : {false, true}) {
    const auto [later, misfit] = time_offset(wave, findings, criteria, any_factor);
    if (later != 0 && later != last) add(parameter::delay, {rounded_text(wave.delay - later, 15)});
    if (misfit < good_offset) break;
    last = later;
  }
  if (!wave.settings[parameter::offset] && !findings.worst.event.spherical)
    add(parameter::offset, box_centers(findings.box));
  return all;
}

}  // namespace

std::vector<Trial> trials_for(const Wave& wave, const Findings& findings,
                              const Criteria& criteria) {
  const Alternatives waves = other_waves(wave, findings, criteria);
  std::vector<Trial> trials;
  for (const Alternative& alternative : waves) trials.emplace_back(alternative, criteria);

  const SampledRows rows = findings.strong.rows();
  const auto miss = [&](Trial& trial) {
    long double sum = 0;
    for (const Pair& pair : trial.quick_pairs(rows)) sum += pair.weight * pair.excess();
    return sum;
  };
  const long double as_given = miss(trials[0]);
  for (const Variant variant :
       {Variant::full_metric, Variant::minus_flat, Variant::times_r, Variant::without_r,
        Variant::coordinate_basis, Variant::orthonormal}) {
    // --full-metric and --minus-flat exclude each other, so neither can be advised beside the
    // other.
    if (criteria.flat_is_declared &&
        (variant == Variant::full_metric || variant == Variant::minus_flat))
      continue;
    try {
      if (Fields fields = criteria.fields; !make_variant(variant, fields)) continue;
    } catch (const std::invalid_argument&) {
      continue;
    }
    // With other waves it is tried only if it helps by itself.
    const bool helps = miss(trials.emplace_back(Alternative{{}, variant}, criteria)) < as_given;
    for (std::size_t i = 1; i < waves.size() && helps; ++i) {
      trials.emplace_back(Alternative{waves[i].changes, variant}, criteria);
    }
  }
  return trials;
}

}  // namespace cli
