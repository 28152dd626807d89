// ttwave: exact waves as a reference for other codes. This file holds the flags.

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cstdio>
#include <sstream>

#include "commands.hpp"
#include "io/output.hpp"
#include "io/text.hpp"

namespace {

constexpr const char* eval_examples = R"(
  ttwave eval --l 3 --m -2 --parity odd --center 4 --t 1 --x 0:8:81
  ttwave eval --fields adm,weyl --amplitude 1e-3 --t 1 --x -4:4:33 --z -4:4:33 -o plane.csv
  ttwave eval --profile eppley --largest-h 1e-6 --t 0 --z 0:4:41
  ttwave eval --propagation outgoing --fields psi4 --t 90:110:201 --x 100
  ttwave eval --digits 50 --basis spherical --t 0.5 --line 0,0,0:1,2,2:4
  ttwave eval --l 4 --profile eppley events.csv)";

constexpr const char* check_examples = R"(
  ttwave check mine.csv --l 2 --m 2 --propagation outgoing --center 5
  ttwave check fort.10 --columns t,x,y,z,h_xx,h_xy --tolerance 1e-6
  ./my_code | ttwave check - --convention teukolsky --profile eppley --t 0)";

constexpr const char* solve_examples = R"(
  ttwave solve --profile eppley --largest-h 0.3 -o wave.ttw
  ttwave eval --solution wave.ttw --lapse maximal --x 0:8:81)";

constexpr const char* formulas_examples = R"(
  ttwave formulas --l 5 --m 3 --parity odd
  ttwave formulas --l 4 --language fortran -o wave_l4.f90)";

constexpr const char* files_help = R"(

Files are tables of text with a header, separated by commas, semicolons, tabs or
spaces. A line may have up to 1 MiB. A parameter or coordinate that no flag gives
is read from the column of its name, where there is one.)";

constexpr const char* status_help = R"(

Exit status: 0 for success or agreement, 1 for disagreement, 2 for bad input or a
failed write.)";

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

void add_source(CLI::App& command, cli::RowOptions& source, bool ranges) {
  add_wave(command, source, "0");
  for (std::size_t i = 0; i < 4; ++i) {
    add_value(command, std::string("--") + cli::coordinate_names[i], ranges ? "RANGE" : "NUMBER",
              source.coordinates[i],
              ranges ? "A number, or FROM:TO:COUNT [0]" : "The value for every row")
        ->group("Events");
  }
  if (ranges) {
    add_value(command, "--line", "LINE", source.line, "A line in space, X,Y,Z:X,Y,Z:COUNT")
        ->group("Events");
  }
  add_value(command, "--columns", "NAMES", source.columns, "For a file with no header: t,x,y,z,...")
      ->group("Events");
  const auto store = [&source](const CLI::results_t& values) {
    source.where = values;
    return true;
  };
  command.add_option("--where", CLI::callback_t(store), "Only such rows; may be repeated")
      ->type_name("COLUMN=VALUE")
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
      ->group("Events");
  command
      .add_flag_callback(
          "--decimal-comma", [&source] { source.decimal_comma = true; },
          "1,234 is a decimal fraction; needed only if nothing else tells")
      ->group("Events");
}

CLI::App& add_solve(CLI::App& app, cli::RowOptions& source, cli::SolveOptions& options) {
  CLI::App& solve = *app.add_subcommand("solve", "Make a wave satisfy the full constraints");
  add_value(solve, "--t", "NUMBER", source.coordinates[0], "The time of the wave [0]");
  add_value(solve, "--tolerance", "NUMBER", options.tolerance,
            "Of psi, as a fraction of the largest |psi - 1| [1e-8]");
  add_value(solve, "--mass-tolerance", "NUMBER", options.mass_tolerance,
            "As a fraction of the mass [1e-9]");
  add_value(solve, "--max-mebibytes", "NUMBER", options.max_mebibytes,
            "Fail rather than take more memory [4096]");
  solve.add_flag_callback(
      "--progress", [&options] { options.progress = true; },
      "Report each resolution, even if not on a terminal");
  add_wave(solve, source, "--t");
  return solve;
}

int run(int argc, char** argv) {
  cli::RowOptions source;
  cli::EvalOptions eval_options;
  cli::CheckOptions check_options;
  cli::SolveOptions solve_options;
  cli::FormulaOptions formula_options;
  std::string output = "-";
  const std::string examples = "Examples:";

  CLI::App app("Exact linearised gravitational waves in TT gauge, as a reference for other codes.",
               "ttwave");
  app.set_version_flag("--version", std::string("ttwave " TTWAVE_CLI_VERSION));
  app.require_subcommand(0, 1);
  app.get_formatter()->column_width(26);

  CLI::App& eval = *app.add_subcommand("eval", "Print fields of a wave as CSV");
  add_value(eval, "file", "FILE", source.file, "Events t, x, y, z; - is standard input");
  add_value(eval, "--fields", "NAMES", eval_options.fields,
            "h, dt_h, d, dd, adm, weyl, all, or single columns [h,dt_h]");
  add_value(eval, "--basis", "NAME", eval_options.basis,
            "cartesian, or spherical for the orthonormal frame [cartesian]");
  add_value(eval, "--digits", "NUMBER", eval_options.digits,
            "Multiprecision: up to " + std::to_string(cli::PreciseWave::most_digits) +
                " digits, for l up to " + std::to_string(cli::PreciseWave::most_l));
  add_value(eval, "--solution", "FILE", eval_options.solution,
            "In place of a wave: what solve saved. Its fields are psi, h, adm, d, all [psi,adm]");
  add_value(eval, "--lapse", "NAME", eval_options.lapse, "Of a solution: one or maximal [one]");
  add_source(eval, source, true);
  eval.footer(examples + eval_examples + files_help);

  CLI::App& check = *app.add_subcommand("check", "Compare another code's values with the wave");
  add_value(check, "file", "FILE", source.file, "t, x, y, z and any fields; - is standard input");
  add_value(check, "--tolerance", "NUMBER", check_options.tolerance,
            "Largest error, as a fraction of the local scale [1e-10]");
  add_value(check, "--floor", "NUMBER", check_options.floor,
            "Least local scale, for values with an absolute error [0]");
  check.add_flag_callback(
      "--full-metric", [&check_options] { check_options.full_metric = true; },
      "The columns of h include the flat metric");
  add_source(check, source, false);
  check.footer(examples + check_examples + files_help + status_help);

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

  for (CLI::App* command : {&eval, &check, &solve, &formulas}) {
    add_value(*command, "-o,--output", "FILE", output, "Replaced only once it is complete");
  }
  app.footer(examples + eval_examples + check_examples + solve_examples + formulas_examples +
             status_help + "\n`ttwave COMMAND --help` lists the flags of a command.");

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
  source.needs_file = check.parsed();
  if (eval.parsed()) return cli::eval(source, eval_options, output);
  if (check.parsed()) return cli::check(source, check_options, output);
  if (solve.parsed()) return cli::solve(source, solve_options, output);
  if (formulas.parsed()) return cli::formulas(source.wave, formula_options, output);
  throw cli::Error(
      "give a command: eval, check, solve or formulas. `ttwave --help` shows examples");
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
