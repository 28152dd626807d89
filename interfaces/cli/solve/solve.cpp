#include <unistd.h>

#include <filesystem>

#include <ttwave/initial_data/trapped.hpp>

#include "commands.hpp"
#include "compiled/kernels.hpp"
#include "compiled/solver.hpp"
#include "input/waves.hpp"
#include "io/number.hpp"
#include "io/output.hpp"
#include "io/text.hpp"
#include "solve/survey.hpp"

namespace cli {
namespace {

void show_progress(const ttwave::SolveProgress& step) {
  notice(std::to_string(step.points) + " points, l <= " + std::to_string(step.degree) + ", " +
         rounded_text(step.mebibytes, 4) + " MiB: mass " + rounded_text(step.adm_mass, 12));
}

std::string summary(const ttwave::InitialData& data) {
  const auto line = [](const std::string& name, const std::string& value) {
    return padded(name, 22) + value + "\n";
  };
  const auto vector = [](const ttwave::Vector3<double>& v) {
    return rounded_text(v[0], 12) + " " + rounded_text(v[1], 12) + " " + rounded_text(v[2], 12);
  };
  const auto error = [](double value) { return " +- " + rounded_text(value, 2); };
  const auto fraction = [](double part, double whole) {
    return rounded_text(part == 0 ? 0 : part / whole, 2);
  };
  const Survey largest(data);
  const ttwave::SolveErrors errors = data.errors();
  return line("adm_mass", rounded_text(data.adm_mass(), 13) + error(errors.adm_mass)) +
         line("momentum", vector(data.momentum()) + error(errors.momentum)) +
         line("angular_momentum",
              vector(data.angular_momentum()) + error(errors.angular_momentum)) +
         line("central_psi_minus_one",
              rounded_text(data.psi_minus_one(data.center()), 12) + error(errors.psi)) +
         line("hamiltonian_residual", fraction(largest.hamiltonian, largest.dd_gamma)) +
         line("momentum_residual", fraction(largest.momentum, largest.d_K));
}

}  // namespace

Status solve(RowOptions source, const SolveOptions& options, const std::string& output) {
  ttwave::SolveOptions aims;
  const auto read = [](const char* flag, const std::optional<std::string>& text, double& value) {
    if (text) value = finite_number(flag, *text);
  };
  read("--tolerance", options.tolerance, aims.tolerance);
  read("--mass-tolerance", options.mass_tolerance, aims.mass_tolerance);
  read("--max-mebibytes", options.max_mebibytes, aims.max_mebibytes);
  if (options.progress || isatty(STDERR_FILENO) != 0) aims.progress = show_progress;

  source.coordinates[0] = source.coordinates[0].value_or("0");
  const double t = finite_number("--t", *source.coordinates[0]);
  if (source.largest_h && !source.largest_h_at) source.largest_h_at = source.coordinates[0];
  const Waves waves(source, nullptr);
  const ttwave::ConformalSeed seed(ttwave::AnyWave<highest_l>(*waves.current()), t);

  const bool saves = output != "-";
  std::error_code ignored;
  if (saves && !std::filesystem::is_other(output, ignored)) {
    const Output trial(output);  // fails now, and not after a long solve
  }
  const ttwave::InitialData data = ttwave::compiled::solve(seed, aims);
  if (saves) data.save(output);
  Output screen("-");
  screen.write(summary(data));
  screen.finish();
  notice(ttwave::find_trapped_sphere(data).notice);
  if (!saves) notice("the solution is not saved; -o FILE saves it");
  return success;
}

}  // namespace cli
