#include "check/alternatives.hpp"
#include "check/diagnosis.hpp"
#include "check/explanation.hpp"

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
  return sets;
}

/// Another wave that vanishes at these events fits any file of zeros, some offset fits any one
/// value, and among so many waves one fits a few noisy values by chance.
bool is_evident(const Explanation& found, const Standard& standard) {
  const auto& [changes, variant] = found.alternative;
  const bool other_wave = changes != Settings{}, as_given = !other_wave && variant == Variant::none;
  const int fitted = found.model.fitted() + int{changes[parameter::delay].has_value()};
  if (changes[parameter::convention] && std::abs(found.model.factor) != 1)
    return false;  // it is a factor itself
  if (!as_given && found.model.factor * found.model.special_factor == 0) return false;
  if (!standard.local && found.model.fitted() > 0 && found.misfit > 0.75 * loosest_norm)
    return false;
  const int needed =
      standard.local ? int{!as_given} + 2 * fitted : 4 + fitted + 2 * int{other_wave};
  return standard.count_telling(found.pairs) >= static_cast<std::size_t>(needed);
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

    std::vector<Explanation> all;
    for (Trial& trial : trials_) {
      if (&trial == &trials_[0] || is_promising(trial, rows, standard))
        try_out(trial, rows, standard, all);
    }
    // A second mistake must also beat a mere factor, even one that fits too badly to be named.
    const double scaled = local ? as_given : standard.misfit(given, {standard.best_factor(given)});
    const auto no_better = [&](const Explanation& found) {
      return !standard.is_clearly_better(found.misfit,
                                         found.cost() > 10 ? std::min(scaled, as_given) : as_given);
    };
    all.erase(std::remove_if(all.begin(), all.end(), no_better), all.end());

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

  void try_out(Trial& trial, const SampledRows& rows, const Standard& standard,
               std::vector<Explanation>& all) const {
    const Pairs pairs = trial.pair_up(rows, standard.local);
    const bool as_given = &trial == &trials_[0];
    std::vector<ColumnSet> sets = sets_;
    // Under truncation error every column fails, so each is tried alone.
    for (std::size_t c = 0; c < criteria_.fields.size() && as_given && !standard.local; ++c) {
      sets.emplace_back(criteria_.fields.size())[c] = true;
    }
    for (const Model& model : standard.fit(pairs, sets, false)) {
      const Explanation found{trial.alternative, model, pairs, standard.misfit(pairs, model)};
      if (!is_evident(found, standard)) continue;
      if (found.cost() > 0 && found.cost() <= (standard.local ? 30 : 20)) all.push_back(found);
    }
  }

  /// More mistakes are assumed only if they fit clearly better.
  static std::vector<Explanation> simplest(std::vector<Explanation> all, const Standard& standard) {
    if (all.empty()) return {};
    std::stable_sort(all.begin(), all.end(), [](const Explanation& a, const Explanation& b) {
      return a.cost() < b.cost();
    });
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
      std::stable_sort(all.begin(), all.end(), [](const Explanation& a, const Explanation& b) {
        return a.misfit < b.misfit;
      });
    }
    // A convention that fits to all digits is no accident. One that is within the noise may be.
    std::stable_partition(all.begin(), all.end(), [&](const Explanation& found) {
      return standard.local ? found.model.fitted() == 0
                            : !found.alternative.changes[parameter::convention];
    });
    return all;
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

/// Each mode of a shifted wave is a quadrature, so only the strongest few are tried.
Criteria affordable(Criteria criteria, const SampledRows& rows, const Wave& wave) {
  constexpr std::size_t most_modes = 6;
  if (!are_modes(criteria.fields) || Place<double>::length(wave.offset) == 0) return criteria;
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
  const Criteria criteria = affordable(asked, strong, *first.wave);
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
  return {sentences};
}

}  // namespace cli
