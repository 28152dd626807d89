// `ttwave check --solution`: a host's initial slice against a solution.
#include <algorithm>
#include <cmath>

#include "check/examination.hpp"
#include "commands.hpp"
#include "io/output.hpp"
#include "io/progress.hpp"
#include "io/text.hpp"
#include "solve/solution.hpp"
#include "solve/survey.hpp"

namespace cli {
namespace {

/// The errors of a solution are spread over all of space. So a field is measured against the
/// largest value that its kind has anywhere, and not against a local scale.
double scale_of(const Field& field, const Survey& largest) {
  const double by_order[] = {largest.h, std::max(largest.d_gamma, largest.K),
                             std::max(largest.dd_gamma, largest.d_K)};
  const double scale = by_order[field.order()];
  return field.quantity == Quantity::kretschmann ? scale * scale : scale;
}

struct SliceColumn {
  double error = -1;  // the worst
  std::size_t line = 0, failures = 0;
  bool tested = false;  // flat space and twice the deviation from it would have failed
};

class SliceComparison {
 public:
  SliceComparison(const Solution& solution, const Criteria& criteria)
      : solution_(solution),
        criteria_(criteria),
        largest_(solution.data()),
        columns_(criteria.fields.size()) {
    for (const Field& field : criteria.fields) {
      if (field.comes_from(Source::solution)) continue;
      throw Error("the file has " + field.name +
                  ", but a solution has not. Leave it out with --ignore");
    }
  }

  void add(const Row& row) {
    ++rows_;
    const Fields& fields = criteria_.fields;
    Event event = row.event;
    const double time = solution_.data().time();
    if (std::abs(event.t() - time) <= criteria_.rounding.of_coordinate(0, row.printed[0]))
      event.at[0] = time;
    solution_.evaluate(event, *row.wave, fields, exact_);
    const std::vector<double> moved = moved_by_rounding(row, event);
    const Place<double> place = event.place();
    for (std::size_t c = 0; c < fields.size(); ++c) {
      const double weight = place.weight(fields[c]), flat = weight * fields[c].flat;
      const double scale = criteria_.floored(weight * scale_of(fields[c], largest_));
      Value value{row.values[c] - flat, exact_[c] - flat, flat, scale, few_roundings * flat};
      if (criteria_.as_printed)
        value.printed = criteria_.rounding.of_value(c, row.values[c], scale);
      value.moved = moved[c];
      judge(value, row.line, columns_[c]);
    }
  }

  void enter(Ledger& ledger) const {
    for (const SliceColumn& column : columns_) {
      ledger.add(Fate::wrong, column.failures, "beyond the tolerance");
      ledger.add(
          column.tested ? Fate::confirming : Fate::right, rows_ - column.failures,
          column.tested ? "within the tolerance" : "within the tolerance, but so is flat space");
    }
  }

  std::size_t rows() const { return rows_; }

  Names failing() const {
    Names names;
    for (std::size_t c = 0; c < columns_.size(); ++c) {
      if (columns_[c].failures > 0) names.push_back(criteria_.fields[c].name);
    }
    return names;
  }

  std::string table() const {
    std::size_t width = 13;
    for (const Field& field : criteria_.fields) width = std::max(width, field.name.size() + 2);
    std::string text = padded("column", width) + "worst error  on line\n";
    for (std::size_t c = 0; c < columns_.size(); ++c) {
      const SliceColumn& column = columns_[c];
      text += padded(criteria_.fields[c].name, width) + padded(rounded_text(column.error, 2), 13) +
              padded(std::to_string(column.line), 10) +
              (column.failures > 0 ? "fails in " + counted(column.failures, "row")
               : column.tested     ? "ok"
                                   : "ok, but so is flat space") +
              "\n";
    }
    return text;
  }

 private:
  /// How far the rounding of the coordinates can move each exact value, if that is allowed for.
  std::vector<double> moved_by_rounding(const Row& row, const Event& event) const {
    std::vector<double> moved(exact_.size()), beside;
    for (std::size_t i = 1; i < 4 && criteria_.as_printed; ++i) {
      Event near = event;
      near.at[i] += criteria_.rounding.of_coordinate(i, row.printed[i]);
      if (near.at[i] == event.at[i]) continue;
      solution_.evaluate(near, *row.wave, criteria_.fields, beside);
      for (std::size_t c = 0; c < moved.size(); ++c)
        moved[c] += slope_margin * std::abs(beside[c] - exact_[c]);
    }
    return moved;
  }

  void judge(const Value& value, std::size_t line, SliceColumn& column) const {
    const double allowed = criteria_.tolerance * value.scale;
    const double error = std::isfinite(value.given) ? value.excess() / value.scale : HUGE_VAL;
    if (error > column.error) column.error = error, column.line = line;
    if (!(error <= criteria_.tolerance)) ++column.failures;
    if (value.excess(0) > allowed && value.excess(2) > 2 * allowed) column.tested = true;
  }

  const Solution& solution_;
  const Criteria& criteria_;
  Survey largest_;
  std::vector<SliceColumn> columns_;
  std::vector<double> exact_;
  std::size_t rows_ = 0;
};

}  // namespace

Status check_solution(RowOptions source, const CheckOptions& options, const std::string& output) {
  const Solution solution(options.solution, source, output);
  Examination file(source, options, false);
  Readings& readings = file.readings();
  Solution::refuse_parameters_in(readings.rows());
  Output report(output, readings.rows().table()->lines().descriptor());
  SliceComparison comparison(solution, file.criteria());
  Row row;
  for (Progress progress(true); readings.next(row);) {
    comparison.add(row);
    progress.count_row(readings.rows().fraction_done());
  }
  Ledger ledger;
  file.enter_uncompared(ledger, comparison.rows());
  comparison.enter(ledger);

  const std::string tolerance = "the tolerance of " + rounded_text(file.criteria().tolerance, 6);
  const std::string verdicts[] = {
      "Agreement: " + counted(comparison.rows(), "row") + " within " + tolerance + ".",
      "Disagreement: values beyond " + tolerance + ", in " + listed(comparison.failing(), 12) +
          ".\nSmall errors may need --as-printed, or a --tolerance if the host has its own solver. "
          "For large ones, look at the host's signs, and at --lapse and --origin.",
      "No verdict: " + (file.overlooked().empty()
                            ? "these values cannot tell the solution from flat space."
                            : file.overlooked())};
  report.write("An error is a fraction of the largest value of its kind in the solution.\n\n" +
               comparison.table() + "\n" + ledger.text() + "\n" + verdicts[ledger.status()] + "\n");
  report.finish();
  return ledger.status();
}

}  // namespace cli
