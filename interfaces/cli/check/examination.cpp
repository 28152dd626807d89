#include "check/examination.hpp"

#include "io/progress.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

std::size_t trim_of(const CheckOptions& options) {
  return static_cast<std::size_t>(whole_number("--trim", options.trim, 0, 1000000));
}

Fields as_declared(Fields fields, const CheckOptions& options) {
  if (options.full_metric && options.minus_flat)
    throw Error("give either --full-metric or --minus-flat, not both");
  if (options.full_metric) make_variant(Variant::full_metric, fields);
  if (options.minus_flat) make_variant(Variant::minus_flat, fields);
  if (options.r_psi4) make_variant(Variant::times_r, fields);
  if (choose("--basis", options.basis, {"cartesian", "spherical", "coordinate"}) == 2) {
    make_variant(Variant::coordinate_basis, fields);
  }
  return fields;
}

}  // namespace

double non_negative(const std::string& flag, const std::string& text) {
  const double value = finite_number(flag, text);
  if (value < 0) throw Error(flag + " = " + in_quotes(text) + ", but it must not be negative");
  return value;
}

Examination::Examination(const RowOptions& source, const CheckOptions& options, bool thorough,
                         const Solution* solution)
    : readings_(source, trim_of(options)),
      criteria_{as_declared(readings_.fields(), options),
                readings_.rounding(),
                non_negative("--tolerance", options.tolerance.value_or("1e-10")),
                non_negative("--floor", options.floor),
                options.as_printed,
                trim_of(options),
                source.coordinates[1] || source.coordinates[2] || source.coordinates[3],
                options.full_metric || options.minus_flat,
                source.largest_h.has_value(),
                solution},
      comparison_(criteria_, thorough) {
  if (solution != nullptr) Solution::refuse_parameters_in(readings_.rows());
}

void Examination::run(const Visitor& visit) {
  Row row;
  for (Progress progress(true); readings_.next(row);) {
    const Values* values = comparison_.add(row);
    if (values != nullptr && visit) visit(row, *values);
    progress.count_row(readings_.rows().fraction_done());
  }
  wave_ = row.wave;
  const Findings& found = findings();
  if (found.indefinite_rows > 0 && wave_->propagation == ttwave::Propagation::regular) {
    throw Error("with --amplitude " + exact_text(wave_->amplitude) +
                ", gamma is not positive definite in " + counted(found.indefinite_rows, "row") +
                ", so there are no conformal variables to compare with");
  }
  const std::string singular =
      counted(found.singular_rows, "row") +
      " where the exact wave is not finite, as a one-way wave is not at r = 0";
  if (found.rows == 0) throw Error("no rows to compare, only " + singular);
  if (found.singular_rows > 0) notice("skipped " + singular);
  comparison_.zeros().remark();
}

void Examination::enter_uncompared(Ledger& ledger) {
  const Rows::Counts rows = readings_.rows().counts();
  const Columns& columns = readings_.rows().columns();
  const std::size_t compared = criteria_.fields.size(), overlooked = columns.overlooked().size();
  const std::size_t fields = compared + overlooked, ignored = columns.count_ignored();
  const std::size_t singular = findings().singular_rows;

  ledger.expect(rows.all * columns.count_values());
  ledger.add(Fate::no_field, rows.all * (columns.count_values() - fields - ignored),
             "coordinates, indices and unrelated columns");
  ledger.add(Fate::left_out, rows.all * ignored, "--ignore");
  ledger.add(Fate::left_out, rows.unselected * fields, "--where");
  ledger.add(Fate::left_out, readings_.trimmed_rows() * fields, "--trim");
  ledger.add(Fate::untestable, rows.of_past_levels * fields,
             "Carpet prints past time levels with the current time");
  ledger.add(Fate::untestable, singular * compared, "the exact wave is not finite there");
  ledger.add(Fate::undecided, (findings().rows + singular) * overlooked,
             "columns that look like fields were not compared");
}

bool Examination::is_lost(std::size_t column) const {
  const ColumnResult& result = findings().columns[column];
  const double peak = findings().own_size.peak(criteria_.fields, column);
  return result.faults == 0 && peak > 0 && result.coarsest >= rounding_share * peak;
}

std::string Examination::wave_line() const {
  if (criteria_.solution != nullptr)
    return "Solution: a field's local scale is the largest value of its kind anywhere.\n";
  Settings constant = wave_->settings;
  Names varying;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (findings().varies[p]) varying.push_back(parameters()[p].name);
    const bool plain = p >= parameter::convention && constant[p] == parameters()[p].fallback;
    if (findings().varies[p] || plain) constant[p].reset();
  }
  return "Wave: " + as_flags(constant) +
         (varying.empty() ? "" : ", and each row's own " + listed(varying)) + "\n";
}

std::string Examination::rounding() const {
  const Findings& found = findings();
  Names parts;
  const auto add = [&parts](const std::string& part) {
    if (std::find(parts.begin(), parts.end(), part) == parts.end()) parts.push_back(part);
  };
  for (std::size_t c = 0; c < found.columns.size(); ++c) {
    if (found.columns[c].rounded) add(criteria_.rounding.describe_value(c));
  }
  for (std::size_t i = 0; i < 4; ++i) {
    if (!found.rounded_coordinates[i]) continue;
    add((i == 0 ? "the time is " : "the coordinates are ") +
        criteria_.rounding.describe_coordinate(i));
  }
  return listed(parts);
}

std::string Examination::lost_digits() const {
  const Fields& fields = criteria_.fields;
  Names lost;
  std::size_t first = 0;
  for (std::size_t c = fields.size(); c-- > 0;) {
    if (!fields[c].is_tensor() || fields[c].flat == 0 || !is_lost(c)) continue;
    lost.insert(lost.begin(), fields[c].name);
    first = c;
  }
  if (lost.empty()) return "";
  return "The " + std::to_string(std::min(criteria_.rounding.digits(first), 16)) + " digits of " +
         listed(lost) + " have lost the diagonal of h: they round 1 + h by " +
         rounded_text(findings().columns[first].coarsest, 1) + ", and h is at most " +
         rounded_text(findings().own_size.peak(fields, first), 2) +
         ". Print more digits, or h itself.\n";
}

std::string Examination::overlooked() {
  const Names names = readings_.rows().columns().overlooked();
  if (names.empty()) return "";
  return "columns that look like fields were not compared: " + listed(names) +
         ". Give them the tool's names with --columns, or leave them out with --ignore.";
}

}  // namespace cli
