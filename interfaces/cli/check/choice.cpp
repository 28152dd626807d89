#include "check/choice.hpp"

#include <utility>

namespace cli {
namespace {

int count_fitted(const Explanation& found) {
  return found.model.fitted() + int{found.alternative.changes[parameter::delay].has_value()};
}

}  // namespace

bool is_evident(const Explanation& found, const Standard& standard) {
  const auto& [changes, variant] = found.alternative;
  const Model& model = found.model;
  const bool other_wave = changes != Settings{}, as_given = !other_wave && variant == Variant::none;
  if (found.cost() == 0 || found.cost() > (standard.local ? 30 : 20)) return false;
  // A convention is a factor itself, and any wave times 0 fits a file of zeros.
  if (changes[parameter::convention] && std::abs(model.factor) != 1) return false;
  if (!as_given && model.factor * model.special_factor == 0) return false;
  if (!standard.local && model.fitted() > 0 && found.misfit > 0.75 * standard.limit) return false;

  // Some offset fits any one value, and among so many waves one fits a few noisy values by chance.
  const int fitted = count_fitted(found);
  const int needed =
      standard.local ? int{!as_given} + 2 * fitted : 4 + fitted + 2 * int{other_wave};
  return standard.count_telling(found.pairs, found.misfit) >= static_cast<std::size_t>(needed);
}

std::vector<Explanation> simplest(std::vector<Explanation> all, const Standard& standard) {
  if (all.empty()) return {};
  std::stable_sort(all.begin(), all.end(),
                   [](const Explanation& a, const Explanation& b) { return a.cost() < b.cost(); });
  int cost = all[0].cost();
  double least = all[0].misfit;
  for (const Explanation& found : all) {
    if (found.cost() != cost && !standard.is_clearly_better(found.misfit, least)) continue;
    cost = found.cost();
    least = std::min(least, found.misfit);
  }
  const auto worse = [&](const Explanation& found) {
    if (found.cost() != cost) return true;
    if (standard.local) return standard.is_clearly_better(least, found.misfit);
    return found.misfit > (found.alternative.changes[parameter::convention] ? 1.3 : 2) * least;
  };
  all.erase(std::remove_if(all.begin(), all.end(), worse), all.end());
  if (!standard.local) {
    // Nothing is simpler than a sign.
    const auto rank = [](const Explanation& found) {
      const bool sign = found.alternative.changes == Settings{} && found.model.fitted() == 0;
      return std::pair(!sign, found.misfit * (2 + count_fitted(found)));
    };
    std::stable_sort(all.begin(), all.end(),
                     [&](const Explanation& a, const Explanation& b) { return rank(a) < rank(b); });
  }
  // A convention that fits to all digits is no accident. One that is within the noise may be.
  std::stable_partition(all.begin(), all.end(), [&](const Explanation& found) {
    return standard.local ? found.model.fitted() == 0
                          : !found.alternative.changes[parameter::convention];
  });
  return all;
}

}  // namespace cli
