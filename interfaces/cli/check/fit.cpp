#include "check/fit.hpp"

#include <limits>

#include "io/number.hpp"

namespace cli {
namespace {

bool is_simple(double factor) {
  return factor == 0 || std::abs(factor) == 1;
}

}  // namespace

int Model::mistakes() const {
  if (special.empty()) return factor == 1 ? 0 : 1;
  return factor == 1 || special_factor == 1 ? 1 : 2;
}

int Model::fitted() const {
  return int{!is_simple(factor)} + int{!is_simple(special_factor) && special_factor != -factor};
}

double FitCriterion::best_factor(const Pairs& pairs) const {
  long double product = 0, norm = 0;
  for (const Pair& pair : pairs) {
    if (pair.printed + pair.noise >= rounding_share * std::abs(pair.given)) continue;
    const long double squared_weight = square(weight(pair));
    product += squared_weight * pair.given * pair.exact;
    norm += squared_weight * square(pair.exact);
  }
  return norm > 0 ? static_cast<double>(product / norm) : 1;
}

/// Prefers a simple factor: returns the first of the `simple` factors that fits not clearly worse
/// than the least-squares factor.
std::optional<double> FitCriterion::fit_factor(const Pairs& pairs,
                                               std::initializer_list<double> simple,
                                               std::size_t least_telling) const {
  const double best = best_factor(pairs), least = misfit(pairs, {best});
  for (const double factor : simple) {
    const double here = misfit(pairs, {factor});
    if (here <= limit && !is_clearly_better(least, here)) return factor;
  }
  if (best != 0 && least <= limit && count_telling(pairs, least) >= least_telling) return best;
  return std::nullopt;
}

std::vector<Model> FitCriterion::fit(const Pairs& pairs, const std::vector<ColumnSet>& sets,
                                     std::size_t least_telling) const {
  std::vector<Model> models;
  if (const auto factor = fit_factor(pairs, {1, -1, 0}, least_telling)) models.push_back({*factor});
  for (const ColumnSet& set : sets) {
    Pairs special, others;
    special.reserve(pairs.size());
    others.reserve(pairs.size());
    for (const Pair& pair : pairs) (set[pair.column] ? special : others).push_back(pair);
    if (special.empty() || others.empty()) continue;
    const auto factor = fit_factor(others, {1, -1}, least_telling);
    if (!factor) continue;
    const auto special_factor = fit_factor(special, {*factor, -*factor, 1, 0}, least_telling);
    if (special_factor && special_factor != factor)
      models.push_back({*factor, *special_factor, set});
  }
  return models;
}

void FitCriterion::shorten(Model& model, const Pairs& pairs, double unit) const {
  constexpr double worsening = 1.25;  // margin
  const double enough = std::max(worsening * misfit(pairs, model), perfect());
  const bool opposite = model.special_factor == -model.factor;
  for (double* factor : {&model.factor, &model.special_factor}) {
    const double full = *factor;
    const auto fits = [&](int digits, double times) {
      *factor = parse_number(rounded_text(full * times, digits))->value / times;
      if (opposite) model.special_factor = -model.factor;
      return is_simple(*factor) == is_simple(full) && misfit(pairs, model) <= enough;
    };
    for (int digits = 1; !fits(digits, 1) && digits < std::numeric_limits<double>::max_digits10;
         ++digits) {
      if (unit != 0 && fits(digits, unit)) break;
    }
  }
}

}  // namespace cli
