#include "check/search.hpp"

#include <functional>

#include "check/alternatives.hpp"

namespace cli {
namespace {

std::vector<ColumnSet> usual_sets(const Findings& findings, const Fields& fields) {
  std::vector<ColumnSet> sets(4);
  for (std::size_t c = 0; c < fields.size(); ++c) {
    sets[0].push_back(fields[c].is_rate());
    sets[1].push_back(fields[c].is_weyl());
    sets[2].push_back(findings.columns[c].faults > 0);
    sets[3].push_back(fields[c].is_weyl() && fields[c].component % 2 == 1);
  }
  const auto is_all_or_none = [](const ColumnSet& set) {
    return std::adjacent_find(set.begin(), set.end(), std::not_equal_to()) == set.end();
  };
  sets.erase(std::remove_if(sets.begin(), sets.end(), is_all_or_none), sets.end());
  return sets;
}

/// Each mode costs a jet or a quadrature, so only the strongest few are tried.
Criteria affordable(Criteria criteria, const SampledRows& rows) {
  constexpr std::size_t most_modes = 6;  // budget
  if (!are_modes(criteria.fields)) return criteria;
  std::vector<std::pair<double, std::size_t>> sizes;
  for (std::size_t c = 0; c < criteria.fields.size(); ++c) {
    sizes.emplace_back(0, c);
    for (const Sampled& sampled : rows)
      sizes[c].first = std::min(sizes[c].first, -std::abs(sampled.row.values[c]));
  }
  std::sort(sizes.begin(), sizes.end());
  for (std::size_t i = most_modes; i < sizes.size(); ++i)
    criteria.fields[sizes[i].second] = {"", "", Quantity::lapse};
  return criteria;
}

}  // namespace

Search::Search(const Wave& given_wave, const Findings& found, const Criteria& asked)
    : wave(given_wave),
      findings(found),
      criteria(affordable(asked, found.strong.rows())),
      trials(trials_for(wave, findings, criteria)),
      sets_(usual_sets(findings, criteria.fields)) {}

bool Search::has_real_error(const Pairs& pairs) {
  constexpr double roundings = 20;  // margin
  return std::any_of(pairs.begin(), pairs.end(), [](const Pair& pair) {
    return pair.excess() > roundings * (pair.printed + pair.noise + pair.moved);
  });
}

bool Search::is_promising(Trial& trial, const SampledRows& rows, const FitCriterion& screen) const {
  // Budgets. The first rows may lie in a plane of symmetry, where many waves look alike.
  constexpr std::size_t row_counts[] = {1, 4, 12}, fewest_values = 4;
  for (const std::size_t count : row_counts) {
    if (&trial == &trials[0] || count >= rows.size()) break;
    if (count * criteria.fields.size() < fewest_values) continue;
    const Pairs pairs =
        screen.pairs_of(trial, {rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(count)});
    if (pairs.empty() || screen.fit(pairs, sets_, 0).empty()) return false;
  }
  return true;
}

std::vector<Explanation> Search::explanations(Trial& trial, const SampledRows& rows,
                                              const FitCriterion& criterion,
                                              std::size_t least_telling) const {
  const Pairs pairs = criterion.pairs_of(trial, rows);
  std::vector<Explanation> all;
  for (const Model& model : criterion.fit(pairs, sets_, least_telling)) {
    // A convention is a factor itself, and any wave times 0 fits a file of zeros.
    if (trial.alternative.changes[parameter::convention] && std::abs(model.factor) != 1) continue;
    if (&trial != &trials[0] && model.factor * model.special_factor == 0) continue;
    const Explanation found{trial.alternative, model, pairs, criterion.misfit(pairs, model)};
    if (found.cost() > 0) all.push_back(found);
  }
  return all;
}

std::vector<Explanation> simplest(std::vector<Explanation> all, const FitCriterion& criterion) {
  constexpr double equal_misfit = 2;  // margin: a ratio of misfits that noise can make
  if (all.empty()) return {};
  std::stable_sort(all.begin(), all.end(),
                   [](const Explanation& a, const Explanation& b) { return a.cost() < b.cost(); });
  int cost = all[0].cost();
  double least = all[0].misfit;
  for (const Explanation& found : all) {
    if (found.cost() != cost && !criterion.is_clearly_better(found.misfit, least)) continue;
    cost = found.cost();
    least = std::min(least, found.misfit);
  }
  const auto worse = [&](const Explanation& found) {
    return found.cost() != cost ||
           found.misfit > std::max(equal_misfit * least, criterion.perfect());
  };
  all.erase(std::remove_if(all.begin(), all.end(), worse), all.end());
  return all;
}

void add_sentence(Names& sentences, const std::string& sentence) {
  constexpr std::size_t most = 4;  // budget: what a reader will try
  if (sentences.size() < most && std::count(sentences.begin(), sentences.end(), sentence) == 0)
    sentences.push_back(sentence);
}

}  // namespace cli
