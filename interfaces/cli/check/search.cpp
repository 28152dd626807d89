#include <functional>
#include <map>
#include <numeric>

#include "check/alternatives.hpp"
#include "check/choice.hpp"
#include "check/diagnosis.hpp"

namespace cli {
namespace {

constexpr double loosest_exact = 1e-6;  // of the local scale
constexpr double loosest_norm = 0.2;

/// Groups of columns that may share a mistake.
std::vector<ColumnSet> usual_sets(const Findings& findings, const Fields& fields) {
  std::vector<ColumnSet> sets(5);
  for (std::size_t c = 0; c < fields.size(); ++c) {
    const ColumnResult& column = findings.columns[c];
    sets[0].push_back(fields[c].is_rate());
    sets[1].push_back(fields[c].is_weyl());
    sets[2].push_back(column.faults > 0);
    sets[3].push_back(column.faults > 0 && column.all_zero);
    sets[4].push_back(fields[c].is_weyl() && fields[c].component % 2 == 1);
  }
  const auto idle = [](const ColumnSet& set) {
    return std::adjacent_find(set.begin(), set.end(), std::not_equal_to()) == set.end();
  };
  sets.erase(std::remove_if(sets.begin(), sets.end(), idle), sets.end());
  return sets;
}

/// Under truncation error every column fails. One with most of the error may have a gross factor.
std::optional<Model> one_wrong_column(const Pairs& pairs, const Standard& standard) {
  std::vector<long double> misses(standard.criteria.fields.size());
  for (const Pair& pair : pairs) misses[pair.column] += std::pow(pair.weight * pair.excess(), 2.0L);
  const auto worst = std::max_element(misses.begin(), misses.end());
  if (*worst < 0.75 * std::accumulate(misses.begin(), misses.end(), 0.0L)) return std::nullopt;
  ColumnSet set(misses.size());
  set[static_cast<std::size_t>(worst - misses.begin())] = true;
  for (const Model& model : standard.fit(pairs, {set}, false)) {
    const double factor = model.special_factor;
    if (model.factor == 1 && (factor < 0.6 || factor > 1.7)) return model;
  }
  return std::nullopt;
}

/// With the rows first in which the file's own wave is strongest.
SampledRows by_given_size(SampledRows rows, const Pairs& pairs) {
  std::map<std::size_t, double> sizes;
  for (const Pair& pair : pairs) sizes[pair.line] += std::abs(pair.weight * pair.given);
  std::stable_sort(rows.begin(), rows.end(), [&](const Sampled& a, const Sampled& b) {
    return sizes[a.row.line] > sizes[b.row.line];
  });
  return rows;
}

class Search {
 public:
  Search(const Wave& wave, const Findings& findings, const Criteria& criteria)
      : wave_(wave),
        findings_(findings),
        criteria_(criteria),
        trials_(trials_for(wave, findings, criteria)),
        sets_(usual_sets(findings, criteria.fields)) {}

  /// The simplest explanations of these rows, of which the first is the most telling.
  Names explain(const SampledRows& rows, bool local, const std::string& scope = "") {
    Standard standard{criteria_, local, loosest_norm};
    const Pairs given = trials_[0].pair_up(rows, local);
    const double as_given = standard.misfit(given, {});
    // Rounding leaves room for any small change.
    const auto gross = [](const Pair& pair) {
      return pair.excess() > 20 * (pair.printed + pair.noise + pair.moved);
    };
    if (std::none_of(given.begin(), given.end(), gross)) return {};
    if (local) standard.limit = std::min(loosest_exact, as_given / 100);

    // A second mistake must also beat a mere factor, even one that fits too badly to be named.
    const double scaled =
        local ? as_given
              : std::min(as_given, standard.misfit(given, {standard.best_factor(given)}));
    const SampledRows few = local ? rows : by_given_size(rows, given);
    std::vector<Explanation> all;
    int enough = 30;  // the cost of an explanation that leaves nothing for a further mistake
    for (Trial& trial : trials_) {
      if (Explanation{trial.alternative, {}, {}, 0}.cost() > enough) continue;
      if (&trial != &trials_[0] && !is_promising(trial, few, standard)) continue;
      const Pairs pairs = trial.pair_up(rows, local);
      for (const Model& model : standard.fit(pairs, sets_, false)) {
        const Explanation found{trial.alternative, model, pairs, standard.misfit(pairs, model)};
        const double without = found.cost() > 10 ? scaled : as_given;
        if (!is_evident(found, standard)) continue;
        if (const auto& delay = trial.alternative.changes[parameter::delay];
            delay && !local && without < 0.14) {
          if (found.cost() == 10 && 8 * found.misfit < without) small_shift = std::stod(*delay);
          continue;
        }
        if (!standard.is_clearly_better(found.misfit, without)) continue;
        all.push_back(found);
        if (found.misfit <= (local ? criteria_.tolerance : 0.075))
          enough = std::min(enough, found.cost());
      }
    }
    if (const auto model =
            all.empty() && !local ? one_wrong_column(given, standard) : std::nullopt) {
      all.push_back({{}, *model, given, standard.misfit(given, *model)});
    }

    Names sentences;
    for (Explanation& found : simplest(std::move(all), standard)) {
      standard.shorten(found.model, found.pairs, wave_.amplitude);
      found.misfit = standard.misfit(found.pairs, found.model);
      const std::string text =
          scope + sentence(found, standard, wave_, findings_, relative_error(given, {}));
      if (sentences.size() < 4 && std::count(sentences.begin(), sentences.end(), text) == 0)
        sentences.push_back(text);
    }
    return sentences;
  }

  double small_shift = 0;

 private:
  /// A few rows rule out nearly every alternative. The first of them may lie on the axis or in a
  /// plane of symmetry, where many waves look alike.
  bool is_promising(Trial& trial, const SampledRows& rows, Standard standard) const {
    standard.limit = standard.local ? loosest_exact : 2 * loosest_norm;
    for (const std::size_t count : {std::size_t{1}, std::size_t{4}, std::size_t{12}}) {
      if (count >= rows.size() || (!standard.local && count * criteria_.fields.size() < 4))
        continue;
      const Pairs pairs = trial.pair_up(
          {rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(count)}, standard.local);
      if (pairs.empty() || standard.fit(pairs, sets_, true).empty()) return false;
    }
    return true;
  }

  const Wave& wave_;
  const Findings& findings_;
  const Criteria& criteria_;
  std::vector<Trial> trials_;
  std::vector<ColumnSet> sets_;
};

/// The rows that agree in some convention, if that is most of them.
SampledRows majority_in_convention(const SampledRows& rows, const Criteria& criteria) {
  SampledRows most;
  for (const auto& synonyms : distinct_conventions()) {
    Alternative alternative;
    alternative.changes[parameter::convention] = synonyms[0];
    Trial trial(alternative, criteria);
    SampledRows agreeing;
    for (std::size_t i = 0; i < rows.size() && 2 * (i - agreeing.size()) < rows.size(); ++i) {
      const Pairs pairs = trial.pair_up({rows[i]}, true);
      if (!pairs.empty() && Standard{criteria, true, 0}.misfit(pairs, {}) <=
                                std::min(criteria.tolerance, loosest_exact)) {
        agreeing.push_back(rows[i]);
      }
    }
    if (agreeing.size() > most.size()) most = agreeing;
  }
  if (2 * most.size() <= rows.size()) most.clear();
  return most;
}

/// Each mode costs a jet or a quadrature, so only the strongest few are tried.
Criteria affordable(Criteria criteria, const SampledRows& rows) {
  constexpr std::size_t most_modes = 6;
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

Causes search_causes(const Findings& findings, const Criteria& asked) {
  const SampledRows strong = findings.strong.rows();
  const bool faults = findings.worst.line > 0;
  if (!faults && strong.empty()) return {};
  const Row& first = faults ? findings.worst : strong[0].row;
  const Criteria criteria = affordable(asked, strong);
  SampledRows faulty = {{first}}, of_first_wave = faulty;
  for (const Sampled& sampled : findings.faulty.rows()) {
    if (sampled.row.line == first.line) continue;
    faulty.push_back(sampled);
    if (sampled.row.wave->settings == first.wave->settings) of_first_wave.push_back(sampled);
  }
  SampledRows all = faulty;
  for (const Sampled& sampled : findings.sound.rows()) all.push_back(sampled);

  // The whole file first, and then ever smaller parts of it.
  Search search(*first.wave, findings, criteria);
  Names sentences = search.explain(all, true);
  const bool one_wave = findings.varies == decltype(findings.varies){};
  if (sentences.empty() && one_wave) sentences = search.explain(strong, false);
  if (!sentences.empty() || !faults) return {sentences, findings.non_finite_rows == 0};
  if (all.size() > faulty.size())
    sentences = search.explain(faulty, true, "in the rows that fail, ");
  if (!sentences.empty()) return {sentences};
  if (const auto most = majority_in_convention(faulty, criteria); !most.empty()) {
    sentences = Search(*most[0].row.wave, findings, criteria)
                    .explain(most, true, "in most rows but not all, ");
  }
  if (sentences.empty() && faulty.size() > of_first_wave.size()) {
    sentences =
        search.explain(of_first_wave, true,
                       "in the rows with the wave of line " + std::to_string(first.line) + ", ");
  }
  if (sentences.empty() && !one_wave) sentences = search.explain(strong, false);
  return {sentences, false, search.small_shift};
}

}  // namespace cli
