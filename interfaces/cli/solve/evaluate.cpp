// `ttwave eval --solution`.
#include "commands.hpp"
#include "io/number.hpp"
#include "io/output.hpp"
#include "io/progress.hpp"
#include "io/text.hpp"
#include "solve/solution.hpp"

namespace cli {

Status eval_solution(RowOptions source, const EvalOptions& options, const std::string& output) {
  if (options.digits) throw Error("--solution cannot be combined with --digits");
  if (key_of(options.basis) != "cartesian")
    throw Error("--solution cannot be combined with --basis " + options.basis);
  const Fields fields =
      select_fields(parts_of(options.fields.value_or("psi,adm"), ","), false, Source::solution);
  const Solution solution(options.solution, source, output);
  Rows rows(source);
  Solution::refuse_parameters_in(rows);
  Output table(output, rows.table() ? rows.table()->lines().descriptor() : -1);
  rows.announce();
  std::string row = "t";
  for (std::size_t i = 1; i < 4; ++i) row.append(",").append(rows.event().name(i));
  for (const Field& field : fields) row += "," + field.name;
  row += '\n';
  Progress progress(!table.is_terminal());
  for (std::vector<double> values; rows.next();) {
    solution.evaluate(rows.event(), *rows.wave(), fields, values);
    values.insert(values.begin(), rows.event().at.begin(), rows.event().at.end());
    for (const double value : values) append_number(row, value), row += ',';
    row.back() = '\n';
    table.write(row);
    row.clear();
    progress.count_row(rows.fraction_done());
  }
  table.finish();
  return success;
}

}  // namespace cli
