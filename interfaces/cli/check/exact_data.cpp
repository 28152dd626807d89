#include "check/exact_data.hpp"

#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// Margin: the largest misfit of a cause, on the local scale. It allows for sums that cancel.
constexpr double loosest_exact_fit = 1e-6;

/// Margins: a cause must reduce the misfit by the first ratio. A value can tell models apart if it
/// exceeds the misfit by the second ratio.
constexpr double clear_gain = 100, telling_size = 10;

constexpr int most_exact_mistakes = 3;  // budget

/// The misfit is the error of the worst value, relative to its local scale.
class EveryValue : public FitCriterion {
 public:
  EveryValue(const Criteria& criteria, double largest_misfit)
      : FitCriterion(largest_misfit), criteria_(criteria) {}

  Pairs pairs_of(Trial& trial, const SampledRows& rows) const override {
    return trial.full_pairs(rows);
  }

  double misfit(const Pairs& pairs, const Model& model) const override {
    double worst = 0;
    for (const Pair& pair : pairs) {
      const double factor = model.factor_of(pair.column);
      worst =
          std::max(worst, pair.excess(factor) / criteria_.floored(std::abs(factor) * pair.scale));
    }
    return worst;
  }

  double perfect() const override { return std::min(criteria_.tolerance, limit); }

  bool is_clearly_better(double misfit, double than) const override {
    return than > perfect() && clear_gain * misfit <= than;
  }

  std::size_t count_telling(const Pairs& pairs, double) const override {
    return static_cast<std::size_t>(
        std::count_if(pairs.begin(), pairs.end(), [&](const Pair& pair) {
          return std::abs(pair.exact) > telling_size * limit * criteria_.floored(pair.scale);
        }));
  }

 private:
  double weight(const Pair& pair) const override {
    const double doubt = arithmetic_error * pair.scale + pair.moved +
                         (pair.printed + pair.noise) * std::abs(pair.exact / pair.given);
    return 1 / std::max(doubt, least_scale);
  }

  const Criteria& criteria_;
};

/// The worst row, and then the other sampled rows that fail.
SampledRows faulty_rows(const Findings& findings) {
  if (findings.worst.line == 0) return {};
  SampledRows rows = {{findings.worst}};
  for (const Sampled& sampled : findings.faulty.rows()) {
    if (sampled.row.line != findings.worst.line) rows.push_back(sampled);
  }
  return rows;
}

std::vector<Explanation> explain(Search& search, const SampledRows& rows) {
  const Pairs given = search.trials[0].full_pairs(rows);
  if (!Search::has_real_error(given)) return {};
  const EveryValue screen(search.criteria, loosest_exact_fit);
  const double as_given = screen.misfit(given, {});
  const EveryValue criterion(search.criteria, std::min(loosest_exact_fit, as_given / clear_gain));
  // Margin: by symmetry, three values of one row may be a single number.
  const std::size_t telling_for_factor = rows.size() == 1 ? 4 : 3;

  std::vector<Explanation> all;
  int most_cost = most_exact_mistakes * Explanation::cost_of_mistake;
  for (Trial& trial : search.trials) {
    if (Explanation{trial.alternative, {}, {}, 0}.cost() > most_cost ||
        !search.is_promising(trial, rows, screen)) {
      continue;
    }
    for (const Explanation& found :
         search.explanations(trial, rows, criterion, telling_for_factor)) {
      // Any one value fits some factor or offset, so each of those needs a second value.
      const int needed = int{&trial != &search.trials[0]} + 2 * found.fitted();
      if (found.cost() > most_cost || !criterion.is_clearly_better(found.misfit, as_given) ||
          criterion.count_telling(found.pairs, found.misfit) < static_cast<std::size_t>(needed)) {
        continue;
      }
      all.push_back(found);
      if (found.misfit <= search.criteria.tolerance) most_cost = found.cost();
    }
  }
  all = simplest(std::move(all), criterion);
  // A convention that fits to all digits is likelier than the factor that it stands for.
  std::stable_partition(all.begin(), all.end(),
                        [](const Explanation& found) { return found.model.fitted() == 0; });
  for (Explanation& found : all) {
    criterion.shorten(found.model, found.pairs, search.wave.amplitude);
    found.misfit = criterion.misfit(found.pairs, found.model);
  }
  return all;
}

Wording exact_wording(const Explanation& found, const Search& search) {
  return wording_of(found, search.wave, search.findings, search.criteria,
                    [](double factor) { return rounded_text(factor, 12); });
}

/// The further flags that the rows need in order to pass.
std::string allowances(const Explanation& found, const Criteria& criteria) {
  const double tolerance = std::max(criteria.tolerance, power_of_ten_above(found.misfit));
  const bool rounded = std::any_of(found.pairs.begin(), found.pairs.end(), [&](const Pair& pair) {
    const double factor = found.model.factor_of(pair.column);
    return pair.difference(factor) > tolerance * criteria.floored(std::abs(factor) * pair.scale);
  });
  return (found.misfit > criteria.tolerance ? " --tolerance " + rounded_text(tolerance) : "") +
         (rounded && !criteria.as_printed ? " --as-printed" : "");
}

constexpr const char* no_flag = ". No flag makes up for that.";

}  // namespace

Names exact_causes(Search& search) {
  SampledRows rows = faulty_rows(search.findings);
  for (const Sampled& sampled : search.findings.sound.rows()) rows.push_back(sampled);
  Names sentences;
  for (const Explanation& found : explain(search, rows)) {
    const Wording words = exact_wording(found, search);
    const std::string flags(trimmed(words.flags + allowances(found, search.criteria)));
    const char* const lead = !words.flags_suffice ? ". Once that is corrected, it fits with: "
                             : search.findings.non_finite_rows > 0
                                 ? ". Once all values are finite, it fits with: "
                                 : ". It fits with: ";
    add_sentence(sentences, words.mistakes + (flags.empty() ? no_flag : lead + flags));
  }
  return sentences;
}

Names partial_causes(Search& search) {
  Names sentences;
  const auto try_rows = [&](const SampledRows& rows, const std::string& scope, const char* end) {
    for (const Explanation& found : explain(search, rows))
      add_sentence(sentences, scope + exact_wording(found, search).mistakes + end);
  };
  const Findings& findings = search.findings;
  const SampledRows faulty = faulty_rows(findings);
  if (findings.faulty_rows < findings.rows) try_rows(faulty, "in the rows that fail, ", no_flag);
  SampledRows of_one_wave;
  for (const Sampled& sampled : faulty) {
    if (sampled.row.wave->settings == search.wave.settings) of_one_wave.push_back(sampled);
  }
  if (sentences.empty() && of_one_wave.size() < faulty.size()) {
    try_rows(of_one_wave,
             "in the rows with the wave of line " + std::to_string(findings.worst.line) + ", ",
             ".");
  }
  return sentences;
}

std::string mixed_up_columns(const Findings& findings, const Criteria& criteria) {
  const std::size_t count = criteria.fields.size();
  const SampledRows rows = findings.faulty.rows();
  const Pairs pairs = Trial({}, criteria).full_pairs(rows);
  if (pairs.empty() || pairs.size() != count * rows.size()) return "";
  const EveryValue criterion(criteria, std::min(criteria.tolerance, loosest_exact_fit));
  const auto holds = [&](std::size_t column, std::size_t other) {
    Pairs mixed;
    for (std::size_t row = 0; row < pairs.size(); row += count) {
      const Pair& own = pairs[row + column];
      Pair& pair = mixed.emplace_back(pairs[row + other]);
      pair.given = own.given + (own.flat - pair.flat);
      pair.printed = own.printed;
    }
    return criterion.misfit(mixed, {}) <= criterion.limit && criterion.count_telling(mixed, 0) > 0;
  };
  Names mix_ups;
  for (std::size_t c = 0; c < count; ++c) {
    if (findings.columns[c].faults == 0) continue;
    std::size_t other = 0;
    while (other < count && (other == c || !holds(c, other))) ++other;
    if (other == count) return "";
    mix_ups.push_back(criteria.fields[c].name + " holds " + criteria.fields[other].name);
  }
  return "columns are mixed up: " + listed(mix_ups, 12) + ". --columns renames them.";
}

}  // namespace cli
