#include "check/diagnosis.hpp"
#include "commands.hpp"
#include "io/number.hpp"
#include "io/output.hpp"
#include "io/progress.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

double non_negative(const std::string& flag, const std::string& text) {
  const double value = finite_number(flag, text);
  if (value < 0) throw Error(flag + " = " + in_quotes(text) + ", but it must not be negative");
  return value;
}

/// Adds the file's fields to the criteria, and returns their columns.
std::vector<std::size_t> find_fields(Rows& rows, Criteria& criteria) {
  std::vector<std::size_t> columns;
  for (const Field& field : all_fields()) {
    if (const auto column = rows.use_column(field.name)) {
      criteria.fields.push_back(field);
      columns.push_back(*column);
    }
  }
  if (columns.empty()) {
    throw Error(rows.table()->lines().name() + " has no field to compare among " +
                listed(rows.table()->names()) +
                ". Fields have names such as h_xx, dt_h_xy, h_rth, gamma_xx, K_xx and psi4_re");
  }
  return columns;
}

void compare_rows(Rows& rows, const std::vector<std::size_t>& columns, Comparison& comparison) {
  Table& table = *rows.table();
  Progress progress(true);
  Row row;
  row.values.resize(columns.size());
  while (rows.next()) {
    row.line = table.lines().number();
    row.wave = rows.wave();
    row.event = rows.event();
    for (std::size_t c = 0; c < columns.size(); ++c) row.values[c] = table.number(columns[c]);
    comparison.add(row);
    progress.count_row(rows.fraction_done());
  }
}

std::string wave_line(const Wave& wave, const Findings& found) {
  Settings constant = wave.settings;
  std::vector<std::string> varying;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (found.varies[p]) varying.push_back(parameters()[p].name);
    const bool plain = p >= parameter::convention && constant[p] == parameters()[p].fallback;
    if (found.varies[p] || plain) constant[p].reset();
  }
  return "Wave: " + as_flags(constant) +
         (varying.empty() ? "" : ", and each row's own " + listed(varying)) + "\n";
}

std::string column_lines(const Findings& found, const Criteria& criteria) {
  std::string text = "\ncolumn       worst error  on line\n";
  std::size_t worst = 0;
  for (std::size_t c = 0; c < found.columns.size(); ++c) {
    const ColumnResult& column = found.columns[c];
    if (column.error > found.columns[worst].error) worst = c;
    text += padded(criteria.fields[c].name, 13) + padded(rounded_text(column.error, 2), 13) +
            padded(std::to_string(column.line), 10) +
            (column.failures == 0 ? "ok" : "fails in " + counted(column.failures, "row")) + "\n";
  }
  const ColumnResult& column = found.columns[worst];
  text += "\nWorst error: " + rounded_text(column.error) + " of the local scale, in " +
          criteria.fields[worst].name + " on line " + std::to_string(column.line) + "\n  at";
  for (std::size_t i = 0; i < 4; ++i) {
    text +=
        std::string(i > 0 ? ", " : " ") + coordinate_names[i] + " = " + exact_text(column.event[i]);
  }
  return text + "\n  file " + exact_text(column.given) + ", exact " + exact_text(column.exact) +
         ", local scale " + rounded_text(column.scale) + "\n";
}

std::string verdict(const Findings& found, const Criteria& criteria) {
  const std::string tolerance = "the tolerance of " + rounded_text(criteria.tolerance, 6) + ".\n";
  if (found.failed_rows == 0) {
    return "\nAgreement: " + counted(found.rows, "row") + " within " + tolerance;
  }
  std::string text = "\nDisagreement: " + std::to_string(found.failed_rows) + " of " +
                     counted(found.rows, "row") + " beyond " + tolerance;
  for (const std::string& line : diagnose(found, criteria)) text.append(line).append("\n");
  return text;
}

}  // namespace

Status check(const RowOptions& source, const CheckOptions& options, const std::string& output) {
  Criteria criteria{{},
                    non_negative("--tolerance", options.tolerance),
                    non_negative("--floor", options.floor),
                    options.full_metric};
  Rows rows(source);
  const std::vector<std::size_t> columns = find_fields(rows, criteria);
  Output report(output, rows.table()->lines().descriptor());
  rows.announce_columns();

  Comparison comparison(criteria);
  compare_rows(rows, columns, comparison);
  const Findings& found = comparison.findings();
  const std::string singular =
      counted(found.singular_rows, "row") +
      " where the exact wave is not finite, as a one-way wave is not at r = 0";
  if (found.rows == 0) throw Error("no rows to compare, only " + singular);
  if (found.singular_rows > 0) notice("skipped " + singular);
  comparison.zeros().remark();
  if (!found.informative) {
    notice(
        "the exact values are within the tolerance of flat space in every row, so they test "
        "little. Choose other events");
  }

  report.write(wave_line(*rows.wave(), found) + column_lines(found, criteria) +
               verdict(found, criteria));
  report.finish();
  return found.failed_rows == 0 ? success : disagreement;
}

}  // namespace cli
