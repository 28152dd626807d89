#include "commands.hpp"
#include "exact/zeros.hpp"
#include "input/rows.hpp"
#include "io/number.hpp"
#include "io/output.hpp"
#include "io/progress.hpp"
#include "io/text.hpp"
#include "solve/solution.hpp"

namespace cli {
namespace {

/// Appends the event and its fields to a row, in double precision or to `digits` digits.
class RowPrinter {
 public:
  /// The fields are those of the solution if there is one, and otherwise those of each row's wave.
  RowPrinter(const Fields& fields, int digits, const std::optional<Solution>& solution)
      : fields_(fields), digits_(digits), solution_(solution), zeros_(fields) {}

  void append(Rows& rows, std::size_t coordinates, std::string& row) {
    if (rows.wave() != wave_) {
      wave_ = rows.wave();
      if (digits_ > 0) precise_.emplace(*wave_, fields_);
      if (digits_ == 0 && !solution_) exact_.emplace(*wave_, fields_);
    }
    const std::size_t start = row.size();
    Evaluation result;
    if (precise_) {
      const EventText event = rows.event_text();
      for (std::size_t i = 0; i < coordinates; ++i) row += (i > 0 ? "," : "") + event[i];
      result = precise_->append(event, rows.event().spherical, digits_, row);
    } else {
      if (solution_) solution_->evaluate(rows.event(), *wave_, fields_, values_);
      if (exact_) result = exact_->evaluate(rows.event(), values_);
      values_.insert(values_.begin(), rows.event().at.data(), rows.event().at.data() + coordinates);
      for (const double value : values_) {
        append_number(row, value);
        row += ',';
      }
      row.pop_back();
    }
    zeros_.add(*wave_, rows.event(), result.flat);
    if (row.find('n', start) != std::string::npos) {  // nan or inf
      ++not_finite_;
    } else if (result.indefinite) {
      ++indefinite_;
    }
  }

  void remark() const {
    zeros_.remark();
    if (not_finite_ > 0) {
      notice("values that are not finite in " + counted(not_finite_, "row") +
             ": a one-way wave is singular at r = 0, and extreme events overflow");
    }
    if (indefinite_ > 0) {
      notice("gamma is not positive definite in " + counted(indefinite_, "row") +
             ": the amplitude is too large for it to be a metric");
    }
  }

 private:
  const Fields& fields_;
  int digits_;
  const std::optional<Solution>& solution_;
  Zeros zeros_;
  std::shared_ptr<const Wave> wave_;
  std::optional<ExactWave> exact_;
  std::optional<PreciseWave> precise_;
  std::vector<double> values_;
  std::size_t not_finite_ = 0;
  std::size_t indefinite_ = 0;
};

void write_table(Rows& rows, const Fields& fields, RowPrinter& printer, Output& output) {
  const std::vector<parameter::Index> own_parameters = rows.waves().in_file();
  std::string row;
  for (const parameter::Index p : own_parameters) row += parameters()[p].name + ",";
  const std::size_t coordinates = are_modes(fields) && rows.event().spherical ? 2 : 4;
  for (std::size_t i = 0; i < coordinates; ++i)
    row.append(i > 0 ? "," : "").append(rows.event().name(i));
  for (const Field& field : fields) row += "," + field.name;
  row += '\n';

  Progress progress(!output.is_terminal());
  while (rows.next()) {
    for (const parameter::Index p : own_parameters)
      row += rows.wave()->settings[p].value_or("") + ",";
    printer.append(rows, coordinates, row);
    row += '\n';
    output.write(row);
    row.clear();
    progress.count_row(rows.fraction_done());
  }
}

}  // namespace

Status eval(RowOptions source, const EvalOptions& options, const std::string& output) {
  const auto solution = Solution::if_given(options.solution, source, output);
  const std::size_t basis =
      choose("--basis", options.basis, {"cartesian", "spherical", "coordinate"});
  if (solution && options.digits) throw Error("--solution cannot be combined with --digits");
  if (solution && basis > 0)
    throw Error("--solution cannot be combined with --basis " + options.basis);
  const std::string wanted = options.fields.value_or(solution ? "psi,adm" : "h,dt_h");
  Fields fields =
      select_fields(parts_of(wanted, ","), basis > 0, solution ? Source::solution : Source::wave);
  if (basis == 2) make_variant(Variant::coordinate_basis, fields);
  for (const Field& field : fields) {
    if (field.radius > 0)
      throw Error("--fields has " + field.name + ", but eval takes the radius from --r");
  }
  source.only_modes = are_modes(fields);
  const auto digits =
      options.digits ? whole_number("--digits", *options.digits, 1, PreciseWave::most_digits) : 0;

  Rows rows(source);
  if (solution) Solution::refuse_parameters_in(rows);
  Output table(output, rows.table() ? rows.table()->lines().descriptor() : -1);
  rows.announce();
  RowPrinter printer(fields, static_cast<int>(digits), solution);
  write_table(rows, fields, printer, table);
  table.finish();
  printer.remark();
  return success;
}

}  // namespace cli
