#include "check/fit.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace cli {
namespace {

/// The first of the `simple` factors that fits, or else the least-squares one if that does.
std::optional<double> fit_factor(const std::vector<Pair>& pairs, const std::vector<double>& simple,
                                 const FitOptions& options) {
  for (const double factor : simple) {
    if (obey(pairs, factor, options.threshold)) return factor;
  }
  double product = 0;
  double norm = 0;
  std::size_t values = 0;
  std::size_t rows = 0;
  std::size_t line = 0;
  for (const Pair& pair : pairs) {
    if (!is_telling(pair, options.threshold)) continue;
    const double scale = std::max(pair.scale, pair.least_scale);
    product += (pair.given / scale) * (pair.exact / scale);
    norm += (pair.exact / scale) * (pair.exact / scale);
    ++values;
    rows += pair.line != line ? 1 : 0;
    line = pair.line;
  }
  const bool evident = values >= (rows > 1 ? 3 : 4);
  if (values == 0 || (!evident && !options.preliminary)) return std::nullopt;
  const double factor = product / norm;
  return obey(pairs, factor, options.threshold) ? std::optional(factor) : std::nullopt;
}

}  // namespace

bool obey(const std::vector<Pair>& pairs, double factor, double threshold) {
  return std::all_of(pairs.begin(), pairs.end(), [&](const Pair& pair) {
    const double scale = std::max(std::abs(factor) * pair.scale, pair.least_scale);
    return std::abs(pair.given - factor * pair.exact) / scale <= threshold;
  });
}

bool is_telling(const Pair& pair, double threshold) {
  return std::abs(pair.exact) > 10 * threshold * std::max(pair.scale, pair.least_scale);
}

std::optional<std::vector<Pair>> pair_up(const std::vector<Row>& rows, const Settings& changes,
                                         const Criteria& criteria) try {
  std::vector<Pair> pairs;
  std::vector<double> values;
  const Wave* original = nullptr;
  std::optional<Wave> wave;
  std::optional<ExactWave> exact;
  for (const Row& row : rows) {
    if (row.wave.get() != original) {
      original = row.wave.get();
      exact.emplace(wave.emplace(original->with(changes)), criteria.fields);
    }
    exact->evaluate(row.event, values);
    const Sizes scales = local_scales(*exact, *wave, row.event);
    for (std::size_t c = 0; c < values.size(); ++c) {
      const Field& field = criteria.fields[c];
      if (!std::isfinite(row.values[c]) || !std::isfinite(values[c])) continue;
      pairs.push_back({c, row.line, row.values[c] - criteria.offset(field) - field.flat,
                       values[c] - field.flat, scales[field.size], criteria.least_scale(field)});
    }
  }
  if (pairs.empty()) return std::nullopt;
  return pairs;
} catch (const std::invalid_argument&) {
  return std::nullopt;
}

int Model::mistakes() const {
  if (special.empty()) return factor == 1 ? 0 : 1;
  return factor == 1 || special_factor == 1 ? 1 : 2;
}

std::optional<Model> fit(const std::vector<Pair>& pairs, const FitOptions& options) {
  if (const auto factor = fit_factor(pairs, {1, -1, 0}, options)) return Model{*factor, 1, {}};
  std::optional<Model> best;
  for (const ColumnSet& set : options.special_sets) {
    std::vector<Pair> special;
    std::vector<Pair> others;
    for (const Pair& pair : pairs) (set[pair.column] ? special : others).push_back(pair);
    const auto factor = fit_factor(others, {1, -1}, options);
    if (!factor) continue;
    const auto special_factor = fit_factor(special, {-*factor, 1, 0}, options);
    if (!special_factor) continue;
    const Model model{*factor, *special_factor, set};
    if (!best || model.mistakes() < best->mistakes()) best = model;
  }
  return best;
}

}  // namespace cli
