// ttwave: exact waves as a reference for other codes. This file holds the flags.

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cstdio>
#include <sstream>

#include "commands.hpp"
#include "exact/exact.hpp"
#include "help.hpp"
#include "io/output.hpp"
#include "io/text.hpp"

namespace {

using namespace cli::help;

/// Values stay text until the command reads them, so that no digit is lost on the way.
template <class Text>
CLI::Option* add_value(CLI::App& command, const std::string& flag, const std::string& kind,
                       Text& target, const std::string& help) {
  const auto store = [&target](const CLI::results_t& values) {
    target = values.back();
    return true;
  };
  return command.add_option(flag, CLI::callback_t(store), help)->type_name(kind);
}

/// For a flag that may be repeated.
CLI::Option* add_values(CLI::App& command, const std::string& flag, const std::string& kind,
                        std::vector<std::string>& target, const std::string& help) {
  const auto store = [&target](const CLI::results_t& values) {
    target = values;
    return true;
  };
  return command.add_option(flag, CLI::callback_t(store), help)
      ->type_name(kind)
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

CLI::Option* add_switch(CLI::App& command, const std::string& flag, bool& target,
                        const std::string& help) {
  return command.add_flag_callback(
      flag, [&target] { target = true; }, help);
}

void add_parameter(CLI::App& command, cli::Settings& wave, std::size_t p) {
  const cli::Parameter& parameter = cli::parameters()[p];
  std::string help = parameter.help + cli::listed(parameter.choices);
  if (!parameter.fallback.empty()) help += " [" + parameter.fallback + "]";
  const char* kind = parameter.choices.empty() ? "NUMBER" : "NAME";
  if (p == cli::parameter::offset || p == cli::parameter::rotation) kind = "A,B,C";
  add_value(command, "--" + parameter.name, kind, wave[p], help)->group("Wave");
}

void add_wave(CLI::App& command, cli::RowOptions& source, const std::string& usual_time) {
  for (std::size_t p = 0; p < cli::parameter::count; ++p) add_parameter(command, source.wave, p);
  add_value(command, "--largest-h", "NUMBER", source.largest_h,
            "In place of a: the largest sqrt(h_ij h_ij) in all of space")
      ->group("Wave");
  add_value(command, "--largest-h-at", "NUMBER", source.largest_h_at,
            "The time at which it has that size [" + usual_time + "]")
      ->group("Wave");
}

std::string coordinate_flag(std::size_t c) {
  return std::string("--") + cli::coordinate_names[c];
}

void add_reading(CLI::App& command, cli::RowOptions& source) {
  add_value(command, "--columns", "NAMES", source.columns, "For a file with no header: t,x,y,z,...")
      ->group("Events");
  add_values(command, "--where", "COLUMN=VALUE", source.where,
             "Use only the matching rows; also COLUMN=FROM:TO; may be repeated")
      ->group("Events");
  add_switch(command, "--decimal-comma", source.decimal_comma,
             "1,234 is a decimal fraction; needed only if nothing else tells")
      ->group("Events");
  add_wave(command, source, "0");
}

void add_solution(CLI::App& command, cli::SolutionOptions& solution) {
  add_value(command, "--solution", "FILE", solution.file,
            "Use a file that solve saved, in place of a wave");
  add_value(command, "--lapse", "NAME", solution.lapse,
            "The lapse of a solution: one or maximal [one]");
}

CLI::App& add_eval(CLI::App& app, cli::RowOptions& source, cli::EvalOptions& options) {
  CLI::App& eval = *app.add_subcommand("eval", "Print fields of a wave as CSV");
  add_value(eval, "file", "FILE", source.file, "Events t, x, y, z; - is standard input");
  add_value(eval, "--fields", "NAMES", options.fields,
            "h, dt_h, d, dd, adm, weyl, all, conformal, d_conformal, harmonic, d_harmonic, "
            "constraints, E, B, kretschmann, psi4_modes, or single columns [h,dt_h]. A solution "
            "also has psi [psi,adm]");
  add_value(eval, "--basis", "NAME", options.basis,
            "cartesian; along r, theta, phi, spherical (orthonormal) or coordinate [cartesian]");
  add_value(eval, "--digits", "NUMBER", options.digits,
            "Multiprecision: up to " + std::to_string(cli::PreciseWave::most_digits) + " digits");
  add_solution(eval, options.solution);
  for (std::size_t c = 0; c < source.coordinates.size(); ++c) {
    add_value(eval, coordinate_flag(c), "RANGE", source.coordinates[c],
              "A number, or FROM:TO:COUNT [0]")
        ->group("Events");
  }
  add_value(eval, "--line", "LINE", source.line, "A line in space, X,Y,Z:X,Y,Z:COUNT")
      ->group("Events");
  add_reading(eval, source);
  return eval;
}

/// The flags of both `check` and `converge`.
void add_comparison(CLI::App& command, cli::RowOptions& source, cli::CheckOptions& options) {
  add_value(command, "--floor", "NUMBER", options.floor,
            "Least local scale, for values with an absolute error [0]");
  add_switch(command, "--as-printed", options.as_printed,
             "Allow for the rounding of the file's digits");
  add_value(command, "--trim", "NUMBER", options.trim,
            "Leave out so many points at each end of each block of the grid [0]")
      ->group("Events");
  add_value(command, "--origin", "X,Y,Z", source.origin,
            "Where the wave and its tetrad are centered in the file's coordinates")
      ->group("Events");
  add_reading(command, source);
  add_values(command, "--ignore", "NAMES", source.ignored, "Leave these out; * is a wildcard")
      ->group("Columns");
  add_value(command, "--basis", "NAME", options.basis,
            "The basis of h_rth and the like: spherical (orthonormal) or coordinate [spherical]")
      ->group("Columns");
  add_switch(command, "--full-metric", options.full_metric,
             "The columns of h include the flat metric")
      ->group("Columns");
  add_switch(command, "--minus-flat", options.minus_flat,
             "All columns are differences from flat space")
      ->group("Columns");
  add_switch(command, "--r-psi4", options.r_psi4,
             "The columns of the Weyl scalars include a factor r")
      ->group("Columns");
}

CLI::App& add_check(CLI::App& app, cli::RowOptions& source, cli::CheckOptions& options) {
  CLI::App& check = *app.add_subcommand("check", "Compare another code's values with the wave");
  add_value(check, "file", "FILE", source.file, "t, x, y, z and any fields; - is standard input");
  add_value(check, "--tolerance", "NUMBER", options.tolerance,
            "Largest error, as a fraction of the local scale [1e-10]");
  for (std::size_t c = 0; c < source.coordinates.size(); ++c) {
    add_value(check, coordinate_flag(c), "NUMBER", source.coordinates[c], "The value for every row")
        ->group("Events");
  }
  add_solution(check, options.solution);
  add_comparison(check, source, options);
  return check;
}

CLI::App& add_converge(CLI::App& app, cli::RowOptions& source, cli::CheckOptions& checks,
                       cli::ConvergeOptions& options) {
  CLI::App& converge =
      *app.add_subcommand("converge", "Measure the errors of evolved data, and their order");
  add_values(converge, "files", "FILE", options.files, "Any resolutions and times, in any order")
      ->expected(1, -1)
      ->allow_extra_args();
  add_value(converge, "--order", "NUMBER", options.order, "Require this order between resolutions");
  add_value(converge, "--order-slack", "NUMBER", options.order_slack,
            "By how much the order may fall short of --order [0.1]");
  add_value(converge, "--tolerance", "NUMBER", checks.tolerance,
            "Require at most this error of the finest resolution");
  add_value(converge, "--norm", "NAME", options.norm, "2, 1 or max [2]");
  add_values(converge, "--spacing", "NUMBER", options.spacings,
             "Once for each file, in any unit [the spacing of the rows]");
  add_switch(converge, "--each-column", options.each_column,
             "An error for each column, and not for each tensor");
  add_switch(converge, "--each-time", options.each_time,
             "An error for each time, even of a time series");
  add_switch(converge, "--csv", options.csv, "Write the table as CSV");
  for (std::size_t c = 0; c < source.coordinates.size(); ++c) {
    add_values(converge, coordinate_flag(c), "NUMBER", options.coordinates[c],
               "Once for all files, or once for each")
        ->group("Events");
  }
  add_comparison(converge, source, checks);
  return converge;
}

CLI::App& add_solve(CLI::App& app, cli::RowOptions& source, cli::SolveOptions& options) {
  CLI::App& solve = *app.add_subcommand("solve", "Make a wave satisfy the full constraints");
  add_value(solve, "--t", "NUMBER", source.coordinates[0], "The time of the wave [0]");
  add_value(solve, "--tolerance", "NUMBER", options.tolerance,
            "The error allowed in psi, as a fraction of the largest |psi - 1| [1e-8]");
  add_value(solve, "--mass-tolerance", "NUMBER", options.mass_tolerance,
            "The error allowed in the mass, as a fraction of it [1e-9]");
  add_value(solve, "--max-mebibytes", "NUMBER", options.max_mebibytes,
            "Fail rather than take more memory [4096]");
  add_switch(solve, "--progress", options.progress,
             "Report each resolution, even if not on a terminal");
  add_wave(solve, source, "--t");
  return solve;
}

int run(int argc, char** argv) {
  cli::RowOptions source;
  cli::EvalOptions eval_options;
  cli::CheckOptions check_options;
  cli::ConvergeOptions converge_options;
  cli::SolveOptions solve_options;
  cli::FormulaOptions formula_options;
  std::string output = "-";
  const std::string examples = "Examples:";

  CLI::App app("Exact linearised gravitational waves in TT gauge, as a reference for other codes.",
               "ttwave");
  app.set_version_flag("--version", std::string("ttwave " TTWAVE_CLI_VERSION));
  app.require_subcommand(0, 1);
  app.get_formatter()->column_width(26);

  CLI::App& eval = add_eval(app, source, eval_options);
  eval.footer(examples + eval_examples + files_help);
  CLI::App& check = add_check(app, source, check_options);
  check.footer(examples + check_examples + files_help + status_help);
  CLI::App& converge = add_converge(app, source, check_options, converge_options);
  converge.footer(examples + converge_examples + files_help + status_help);
  CLI::App& solve = add_solve(app, source, solve_options);
  solve.footer(examples + solve_examples);

  CLI::App& formulas = *app.add_subcommand("formulas", "Print the expressions of a multipole");
  add_value(formulas, "--language,--format", "NAME", formula_options.language,
            "latex, c or fortran [latex]");
  add_value(formulas, "--l", "NUMBER", source.wave[cli::parameter::l], "Degree, 2 to 128 [2]")
      ->group("Wave");
  add_value(formulas, "--m", "NUMBER", source.wave[cli::parameter::m], "Order [all of -l to l]")
      ->group("Wave");
  add_parameter(formulas, source.wave, cli::parameter::parity);
  formulas.footer(examples + formulas_examples);

  for (CLI::App* command : {&eval, &check, &converge, &solve, &formulas}) {
    add_value(*command, "-o,--output", "FILE", output,
              "The output file, replaced only once the output is complete");
  }
  app.footer(examples + eval_examples + check_examples + converge_examples + solve_examples +
             formulas_examples + status_help +
             "\n`ttwave COMMAND --help` lists the flags of a command.");

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) {
      throw cli::Error(error.what() + std::string(". `ttwave --help` shows examples"));
    }
    std::ostringstream help;
    app.exit(error, help);
    cli::Output screen("-");
    screen.write(help.str());
    screen.finish();
    return cli::success;
  }
  source.compares = check.parsed() || converge.parsed();
  if (eval.parsed()) return cli::eval(source, eval_options, output);
  if (check.parsed()) return cli::check(source, check_options, output);
  if (converge.parsed()) return cli::converge(source, check_options, converge_options, output);
  if (solve.parsed()) return cli::solve(source, solve_options, output);
  if (formulas.parsed()) return cli::formulas(source.wave, formula_options, output);
  throw cli::Error(
      "give a command: eval, check, converge, solve or formulas. `ttwave --help` shows examples");
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "ttwave: %s\n", cli::message_of(error).c_str());
    return cli::bad_input;
  }
}
