#include "check/fit.hpp"

#include <stdexcept>

#include "io/number.hpp"

namespace cli {
namespace {

long double square(long double value) {
  return value * value;
}

bool is_simple(double factor) {
  return factor == 0 || std::abs(factor) == 1;
}

/// The first of the `simple` factors that the one of least squares does not clearly beat.
std::optional<double> fit_factor(const Standard& standard, const Pairs& pairs,
                                 std::initializer_list<double> simple, bool preliminary) {
  const double best = standard.best_factor(pairs), least = standard.misfit(pairs, {best});
  for (const double factor : simple) {
    const double misfit = standard.misfit(pairs, {factor});
    if (misfit <= standard.limit && !standard.is_clearly_better(least, misfit)) return factor;
  }
  const bool one_row = pairs.empty() || pairs.front().line == pairs.back().line;
  const bool evident = standard.count_telling(pairs, least) >= (one_row || !standard.local ? 4 : 3);
  return best != 0 && least <= standard.limit && (evident || preliminary) ? std::optional(best)
                                                                          : std::nullopt;
}

}  // namespace

Trial::Trial(Alternative tried, const Criteria& criteria)
    : alternative(std::move(tried)), fields_(criteria.fields), rounding_(criteria.rounding) {
  make_variant(alternative.variant, fields_);
}

Pairs Trial::pair_up(const SampledRows& rows, bool local, double later) try {
  Pairs pairs;
  pairs.reserve(rows.size() * fields_.size());
  Values values;
  for (const Sampled& sampled : rows) {
    Row row = sampled.row;
    row.event.at[0] += later;
    if (row.wave.get() != original_) {
      original_ = row.wave.get();
      reference_.reset();
      reference_ =
          std::make_shared<Reference>(original_->with(alternative.changes), fields_, rounding_);
    }
    if (!reference_) return {};
    reference_->compare(row, values);
    if (local) reference_->add_scales(row, values);
    reference_->add_rounding(row, values, local);
    for (std::size_t c = 0; c < values.size(); ++c) {
      const bool wanted = !fields_[c].name.empty() && (local || fields_[c].is_linear());
      if (!wanted || !std::isfinite(values[c].given + values[c].exact)) continue;
      pairs.push_back({values[c], c, row.line,
                       unit_of(fields_[c], *row.wave) * std::sqrt(sampled.share),
                       std::pow(sampled.strength, 0.25)});
    }
  }
  return pairs;
} catch (const std::invalid_argument&) {
  return {};
}

int Model::mistakes() const {
  if (special.empty()) return factor == 1 ? 0 : 1;
  return factor == 1 || special_factor == 1 ? 1 : 2;
}

int Model::fitted() const {
  return int{!is_simple(factor)} + int{!is_simple(special_factor) && special_factor != -factor};
}

double Standard::misfit(const Pairs& pairs, const Model& model) const {
  long double worst = 0, misses = 0, size = 0;
  for (const Pair& pair : pairs) {
    const double factor = model.factor_of(pair.column), excess = pair.excess(factor);
    if (local)
      worst =
          std::max<long double>(worst, excess / criteria.floored(std::abs(factor) * pair.scale));
    misses += square(pair.weight * pair.emphasis * excess);
    size += square(pair.weight * pair.emphasis * pair.given);
  }
  return static_cast<double>(local || misses == 0 ? worst : std::sqrt(misses / size));
}

bool Standard::is_clearly_better(double misfit, double than) const {
  if (local) return than > std::min(criteria.tolerance, limit) && 100 * misfit <= than;
  // Dissipation looks like a factor, and dispersion like a time offset. So the more an error is of
  // a size that truncation has, the more of it a mistake must explain.
  const double ratio = than >= 0.2     ? 3
                       : than >= 0.14  ? 8 - 5 * (than - 0.14) / 0.06
                       : than >= 0.075 ? 20
                                       : 100;
  return than > 1e-12 && ratio * misfit <= than;
}

std::size_t Standard::count_telling(const Pairs& pairs, double misfit) const {
  const auto size = [](const Pair& pair) {
    return std::abs(pair.exact) * pair.weight * pair.emphasis;
  };
  double largest = 0;
  for (const Pair& pair : pairs) largest = std::max(largest, size(pair));
  return static_cast<std::size_t>(std::count_if(pairs.begin(), pairs.end(), [&](const Pair& pair) {
    if (local) return std::abs(pair.exact) > 10 * limit * criteria.floored(pair.scale);
    return size(pair) > largest * std::clamp(misfit, 1e-3, 0.05) &&
           std::abs(pair.exact) > 1e-9 * pair.scale;
  }));
}

double Standard::best_factor(const Pairs& pairs) const {
  long double product = 0, norm = 0;
  for (const Pair& pair : pairs) {
    const double rounding = pair.printed + pair.noise;
    if (3 * rounding >= std::abs(pair.given)) continue;
    const double doubt =
        1e-13 * pair.scale + rounding * std::abs(pair.exact / pair.given) + pair.moved;
    const long double weight = local ? 1 / std::max(doubt, 1e-250) : pair.weight * pair.emphasis;
    product += square(weight) * pair.given * pair.exact;
    norm += square(weight * pair.exact);
  }
  return norm > 0 ? static_cast<double>(product / norm) : 1;
}

std::vector<Model> Standard::fit(const Pairs& pairs, const std::vector<ColumnSet>& sets,
                                 bool preliminary) const {
  std::vector<Model> models;
  if (const auto factor = fit_factor(*this, pairs, {1, -1, 0}, preliminary))
    models.push_back({*factor});
  for (const ColumnSet& set : sets) {
    Pairs special, others;
    special.reserve(pairs.size());
    others.reserve(pairs.size());
    for (const Pair& pair : pairs) (set[pair.column] ? special : others).push_back(pair);
    if (special.empty() || others.empty()) continue;
    const auto factor = fit_factor(*this, others, {1, -1}, preliminary);
    if (!factor) continue;
    const auto special_factor = fit_factor(*this, special, {*factor, -*factor, 1, 0}, preliminary);
    if (special_factor && special_factor != factor)
      models.push_back({*factor, *special_factor, set});
  }
  return models;
}

void Standard::shorten(Model& model, const Pairs& pairs, double amplitude) const {
  const double enough =
      std::max(1.25 * misfit(pairs, model), local ? std::min(criteria.tolerance, limit) : 0);
  const bool opposite = model.special_factor == -model.factor;
  for (double* factor : {&model.factor, &model.special_factor}) {
    const double full = *factor;
    const auto fits = [&](int digits, double unit) {
      *factor = parse_number(rounded_text(full * unit, digits))->value / unit;
      if (opposite) model.special_factor = -model.factor;
      return is_simple(*factor) == is_simple(full) && misfit(pairs, model) <= enough;
    };
    for (int digits = 1; !fits(digits, 1) && digits < 17; ++digits) {
      if (local && amplitude != 0 && fits(digits, amplitude)) break;
    }
  }
}

double relative_error(const Pairs& pairs, const Model& model) {
  long double misses = 0, size = 0, scales = 0;
  for (const Pair& pair : pairs) {
    const double factor = model.factor_of(pair.column);
    misses += square(pair.weight * pair.excess(factor));
    size += square(pair.weight * factor * pair.exact);
    scales += square(pair.weight * factor * pair.scale);
  }
  return static_cast<double>(std::sqrt(misses / (size > 1e-24L * scales ? size : scales)));
}

}  // namespace cli
