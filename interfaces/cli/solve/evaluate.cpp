// `ttwave eval --solution`.
#include <algorithm>
#include <functional>

#include <ttwave/initial_data/data.hpp>

#include "commands.hpp"
#include "input/rows.hpp"
#include "io/number.hpp"
#include "io/output.hpp"
#include "io/progress.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

using SolvedJet = ttwave::InitialJet<double, 1>;

struct SolvedColumn {
  std::string name, tensor, group;
  std::function<double(const SolvedJet&)> value;
};

std::vector<SolvedColumn> solved_columns() {
  std::vector<SolvedColumn> all;
  const auto scalar = [&all](const std::string& name, const char* group, auto value) {
    all.push_back({name, name, group, value});
  };
  const auto tensor = [&all](const std::string& name, const char* group, auto value) {
    int c = 0;
    for (const char* ij : {"_xx", "_xy", "_xz", "_yy", "_yz", "_zz"})
      all.push_back({name + ij, name, group, [value, i = c++](auto& j) { return value(j)[i]; }});
  };
  scalar("psi", "", [](const SolvedJet& j) { return 1 + j.psi_minus_one; });
  scalar("psi_minus_one", "", [](const SolvedJet& j) { return j.psi_minus_one; });
  tensor("h", "", [](const SolvedJet& j) { return j.h; });
  scalar("lapse", "adm", [](const SolvedJet& j) { return j.lapse; });
  for (const char* name : {"shift_x", "shift_y", "shift_z"})
    all.push_back({name, "shift", "adm", [](const SolvedJet& /*j*/) { return 0.0; }});
  tensor("gamma", "adm", [](const SolvedJet& j) { return ttwave::adm_variables(j).gamma; });
  tensor("K", "adm", [](const SolvedJet& j) { return j.K; });
  for (int k = 0; k < 3; ++k) {
    const std::string d = std::string("d") + coordinate_names[k + 1];
    scalar(d + "_psi", "d", [k](const SolvedJet& j) { return j.d_psi[k]; });
    scalar(d + "_lapse", "d", [k](const SolvedJet& j) { return j.d_lapse[k]; });
    tensor(d + "_gamma", "d", [k](const SolvedJet& j) { return j.d_gamma[k]; });
    tensor(d + "_K", "d", [k](const SolvedJet& j) { return j.d_K[k]; });
  }
  return all;
}

std::vector<SolvedColumn> select_solved(const std::string& words) {
  std::vector<SolvedColumn> chosen;
  for (const std::string& word : parts_of(words, ",")) {
    const std::string key = key_of(word);
    bool known = false;
    for (const SolvedColumn& column : solved_columns()) {
      const bool named = key == key_of(column.name) || key == key_of(column.tensor);
      if (key.empty() || !(named || key == column.group || key == "all")) continue;
      known = true;
      const auto same = [&](const SolvedColumn& other) { return other.name == column.name; };
      if (std::none_of(chosen.begin(), chosen.end(), same)) chosen.push_back(column);
    }
    if (!known) {
      throw Error("--fields has " + in_quotes(word) +
                  ", but for a solution each must be psi, psi_minus_one, h, adm, d, all, a tensor "
                  "such as K or dx_gamma, or a column such as gamma_xy");
    }
  }
  return chosen;
}

void refuse_other_flags(const RowOptions& source, const EvalOptions& options) {
  std::string flags = as_flags(source.wave);
  if (source.largest_h || source.largest_h_at) flags = "--largest-h";
  if (options.digits) flags = "--digits";
  if (key_of(options.basis) != "cartesian") flags = "--basis " + options.basis;
  if (!flags.empty()) throw Error("--solution cannot be combined with " + flags);
}

}  // namespace

Status eval_solution(RowOptions source, const EvalOptions& options, const std::string& output) {
  refuse_other_flags(source, options);
  const std::vector<SolvedColumn> columns = select_solved(options.fields.value_or("psi,adm"));
  const bool derivatives = std::any_of(columns.begin(), columns.end(),
                                       [](const SolvedColumn& c) { return c.group == "d"; });
  const bool maximal = choose("--lapse", options.lapse.value_or("one"), {"one", "maximal"}) == 1;
  const ttwave::Lapse lapse = maximal ? ttwave::Lapse::maximal : ttwave::Lapse::one;
  const std::string& path = options.solution.value();
  const auto data = ttwave::InitialData::load(path);
  std::error_code ignored;
  if (std::filesystem::equivalent(path, output, ignored))
    throw Error("the output " + in_quotes(output) + " would overwrite the solution");

  source.usual_time = data.time();
  Rows rows(source);
  if (!rows.waves().in_file().empty()) {
    throw Error("--solution cannot be combined with a column " +
                parameters()[rows.waves().in_file()[0]].name);
  }
  Output table(output, rows.table() ? rows.table()->lines().descriptor() : -1);
  rows.announce();
  std::string row = "t";
  for (std::size_t i = 1; i < 4; ++i) row.append(",").append(rows.event().name(i));
  for (const SolvedColumn& column : columns) row += "," + column.name;
  row += '\n';
  Progress progress(!table.is_terminal());
  while (rows.next()) {
    const Event& event = rows.event();
    if (event.t() != data.time()) {
      throw Error("t = " + exact_text(event.t()) +
                  ", but the solution is for t = " + exact_text(data.time()) + " alone");
    }
    const ttwave::Vector3<double> point = event.place().x;
    const SolvedJet jet =
        derivatives ? data.jet(point, lapse) : SolvedJet{data.jet<0>(point, lapse), {}, {}, {}, {}};
    for (const double coordinate : event.at) append_number(row, coordinate), row += ',';
    for (const SolvedColumn& column : columns) append_number(row, column.value(jet)), row += ',';
    row.back() = '\n';
    table.write(row);
    row.clear();
    progress.count_row(rows.fraction_done());
  }
  table.finish();
  return success;
}

}  // namespace cli
