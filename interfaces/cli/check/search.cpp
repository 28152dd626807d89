#include <algorithm>
#include <cmath>

#include "check/diagnosis.hpp"
#include "check/explanation.hpp"
#include "io/number.hpp"

namespace cli {
namespace {

constexpr int most_mistakes = 3;

std::vector<Alternative> alternatives(const Wave& wave, const Criteria& criteria) {
  const auto integers = [](int from, int to) {
    std::vector<std::string> texts;
    for (int i = from; i <= to; ++i) texts.push_back(std::to_string(i));
    return texts;
  };
  // Adds to the list each of its members with parameter p changed to each of the values.
  const auto vary = [&wave](std::vector<Alternative>& list, parameter::Index p,
                            const std::vector<std::string>& values) {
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
  std::vector<Alternative> all(1);
  const auto add = [&](parameter::Index p, const std::vector<std::string>& values) {
    std::vector<Alternative> list(1);
    vary(list, p, values);
    all.insert(all.end(), list.begin() + 1, list.end());
  };

  for (const auto& synonyms : distinct_conventions()) add(parameter::convention, {synonyms[0]});
  add(parameter::m, integers(-wave.l, wave.l));
  vary(all, parameter::parity, choices(parameter::parity));
  add(parameter::l, integers(2, highest_l));
  add(parameter::profile, choices(parameter::profile));
  if (wave.center != 0) add(parameter::center, {exact_text(-wave.center)});
  add(parameter::width,
      {exact_text(wave.width * std::sqrt(2.0)), exact_text(wave.width / std::sqrt(2.0))});
  add(parameter::psi4_sign, choices(parameter::psi4_sign));
  vary(all, parameter::propagation, choices(parameter::propagation));

  const auto diagonal = [](const Field& field) { return field.is_diagonal_of_h(); };
  if (!criteria.full_metric &&
      std::any_of(criteria.fields.begin(), criteria.fields.end(), diagonal)) {
    for (std::size_t i = 0, count = all.size(); i < count; ++i)
      all.push_back({all[i].changes, true});
  }
  return all;
}

/// Tries the alternatives on sets of rows that all begin with the same row.
class Search {
 public:
  Search(const Row& first, const Findings& findings, const Criteria& criteria, double loosest)
      : first_(first),
        criteria_(criteria),
        loosest_(loosest),
        all_(alternatives(*first.wave, criteria)),
        fits_first_(all_.size()) {
    for (std::size_t c = 0; c < criteria.fields.size(); ++c) {
      rates_.push_back(criteria.fields[c].is_rate());
      weyl_.push_back(criteria.fields[c].quantity == Quantity::weyl);
      failing_.push_back(findings.columns[c].failures > 0);
    }
  }

  /// All explanations of the rows that assume the fewest mistakes.
  std::vector<Explanation> simplest(const std::vector<Row>& rows, double threshold) {
    // The first row may lie on the axis or in a plane of symmetry, where many waves look alike.
    std::vector<Row> few = {rows.front()};
    if (rows.size() > 2) few.insert(few.end(), {rows[rows.size() / 2], rows.back()});
    std::vector<Explanation> best;
    std::ptrdiff_t unfitted = 0;  // those that need no fitted number go first
    int fewest = most_mistakes;
    for (int changes = 0; changes <= fewest; ++changes) {
      for (std::size_t i = 0; i < all_.size(); ++i) {
        if (all_[i].mistakes() != changes || !fits_first(i)) continue;
        if (!attempt(all_[i], few, loosest_, true)) continue;
        const auto found = attempt(all_[i], rows, threshold, false);
        if (!found || found->mistakes() == 0 || found->mistakes() > fewest) continue;
        if (found->mistakes() < fewest) best.clear();
        if (best.empty()) unfitted = 0;
        fewest = found->mistakes();
        const Model& model = found->model;
        const bool signs = std::abs(model.factor) == 1 && std::abs(model.special_factor) == 1;
        best.insert(signs ? best.begin() + unfitted++ : best.end(), *found);
      }
    }
    return best;
  }

 private:
  /// One row rules out nearly every alternative, once and for all.
  bool fits_first(std::size_t i) {
    std::optional<bool>& fits = fits_first_[i];
    if (!fits) fits = attempt(all_[i], {first_}, loosest_, true).has_value();
    return *fits;
  }

  std::optional<Explanation> attempt(const Alternative& alternative, const std::vector<Row>& rows,
                                     double threshold, bool preliminary) const {
    Criteria criteria = criteria_;
    if (alternative.flat_left_in) criteria.full_metric = true;
    const auto pairs = pair_up(rows, alternative.changes, criteria);
    if (!pairs) return std::nullopt;
    const auto model = fit(*pairs, {threshold, {rates_, weyl_, failing_}, preliminary});
    if (!model) return std::nullopt;

    bool any_tells = false;
    bool only_rates_tell = true;
    for (const Pair& pair : *pairs) {
      if (!is_telling(pair, threshold)) continue;
      any_tells = true;
      only_rates_tell = only_rates_tell && rates_[pair.column];
    }
    // Another wave that vanishes at these events fits any file of zeros.
    if (!any_tells && !preliminary && alternative.changes != Settings{}) return std::nullopt;
    return Explanation{alternative, *model, only_rates_tell, model->special == rates_};
  }

  Row first_;
  const Criteria& criteria_;
  double loosest_;
  std::vector<Alternative> all_;
  std::vector<std::optional<bool>> fits_first_;
  ColumnSet rates_, weyl_, failing_;
};

/// Rounding in the file must not hide a gross mistake: tolerances to try after the user's own.
std::vector<double> thresholds(const std::vector<Row>& failing, double tolerance) {
  std::vector<double> errors;
  errors.reserve(failing.size());
  for (const Row& row : failing) errors.push_back(row.error);
  std::sort(errors.begin(), errors.end());
  std::vector<double> list = {tolerance};
  for (const double looser : {1e-12, 1e-8, 1e-6, 1e-4}) {
    if (looser > tolerance && looser < 1e-3 * errors[errors.size() / 2]) list.push_back(looser);
  }
  return list;
}

/// The rows that agree in some convention, if that is most of them.
std::vector<Row> majority_in_convention(const std::vector<Row>& rows, const Criteria& criteria) {
  std::vector<Row> most;
  for (const auto& synonyms : distinct_conventions()) {
    Settings changes;
    changes[parameter::convention] = synonyms[0];
    std::vector<Row> agreeing;
    for (const Row& row : rows) {
      const auto pairs = pair_up({row}, changes, criteria);
      if (pairs && obey(*pairs, 1, criteria.tolerance)) agreeing.push_back(row);
    }
    if (agreeing.size() > most.size()) most = agreeing;
  }
  if (2 * most.size() <= rows.size()) most.clear();
  return most;
}

}  // namespace

Causes search_causes(const Findings& findings, const Criteria& criteria) {
  if (findings.worst.line == 0) return {};
  std::vector<Row> failing = {findings.worst};
  std::vector<Row> of_worst_wave = failing;
  for (const Row& row : findings.failing.rows()) {
    if (row.line == findings.worst.line) continue;
    failing.push_back(row);
    if (row.wave->settings == findings.worst.wave->settings) of_worst_wave.push_back(row);
  }
  std::vector<Row> all = failing;
  all.insert(all.end(), findings.passing.rows().begin(), findings.passing.rows().end());

  const std::vector<double> limits = thresholds(failing, criteria.tolerance);
  std::vector<std::string> sentences;
  const auto explain = [&](Search& search, const std::vector<Row>& rows, const std::string& scope) {
    for (std::size_t i = 0; i < limits.size() && sentences.empty(); ++i) {
      for (const Explanation& found : search.simplest(rows, limits[i])) {
        if (sentences.size() == 4) break;
        sentences.push_back(scope + sentence(found, findings, criteria, limits[i]));
      }
    }
  };

  // The whole file first, and then ever smaller parts of it.
  Search search(findings.worst, findings, criteria, limits.back());
  explain(search, all, "");
  if (!sentences.empty()) return {sentences, findings.non_finite_rows == 0};
  if (all.size() > failing.size()) explain(search, failing, "in the rows that fail, ");
  if (!sentences.empty()) return {sentences};
  if (const auto most = majority_in_convention(failing, criteria); !most.empty()) {
    Search among_most(most.front(), findings, criteria, limits.back());
    explain(among_most, most, "in most rows but not all, ");
  }
  if (failing.size() > of_worst_wave.size()) {
    explain(search, of_worst_wave,
            "in the rows with the wave of line " + std::to_string(findings.worst.line) + ", ");
  }
  return {sentences};
}

}  // namespace cli
