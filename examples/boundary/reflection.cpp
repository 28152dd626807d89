// A test of an absorbing boundary. An outgoing pulse obeys the master equation (14),
//
//     [dt^2 - dr^2 + l (l + 1) / r^2] Phi = 0,
//
// and meets the Sommerfeld condition (dt + dr) Phi = 0 at r = R. What then differs from ttwave's
// outgoing wave has been reflected. The program fails unless that agrees with the prediction of
// prediction.hpp, and writes reflection.dat for plot.gp.
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <fstream>
#include <utility>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "prediction.hpp"

namespace {

using Level = std::vector<double>;

// Lengths are in widths of the pulse. The grid covers the last 12 of them, and the pulse starts in
// their middle. With dt = dr the scheme is exact but for the potential, so that its own error is
// far below the reflection.
constexpr std::size_t cells = 1200;
constexpr double length = 12, dr = length / cells, dt = dr;

struct Problem {
  int l;
  double R;

  /// R is halfway between the last two points.
  double r(std::size_t i) const { return R - length + (static_cast<double>(i) + 0.5) * dr; }
  double potential(std::size_t i) const { return l * (l + 1) / (r(i) * r(i)); }

  /// Turns Phi(t - dt) into Phi(t + dt), but for the innermost point.
  void step(const Level& now, Level& other) const {
    for (std::size_t i = 1; i < cells; ++i) {
      other[i] = (now[i - 1] + now[i + 1]) * (1 - dt * dt * potential(i) / 2) - other[i];
    }
    other[cells] = now[cells - 1];  // Sommerfeld: Phi is constant along an outgoing ray
  }

  /// The integral of (dt Phi)^2 + (dr Phi)^2 + V Phi^2, halfway between two levels.
  double energy(const Level& before, const Level& after) const {
    double sum = 0;
    for (std::size_t i = 0; i < cells; ++i) {
      const double outward = (after[i + 1] - before[i]) / dr;
      const double inward = (after[i] - before[i + 1]) / dr;
      sum += (outward * outward + inward * inward) / 2 + potential(i) * before[i] * after[i];
    }
    return sum * dr;
  }
};

/// The square root of the reflected energy over the incident.
template <int l>
double measured_reflection(double R) {
  const ttwave::Gaussian<double> pulse(1, R - length / 2, 1);
  const auto wave =
      ttwave::make_wave<l, ttwave::Parity::even>(0, ttwave::Propagation::outgoing, pulse);
  const Problem problem{l, R};
  const auto exact = [&](double t, std::size_t i) {
    return ttwave::rwz_scalar(wave, t, problem.r(i));
  };

  Level other(cells + 1), now(cells + 1);
  for (std::size_t i = 0; i <= cells; ++i) {
    other[i] = exact(-dt, i);
    now[i] = exact(0, i);
  }
  const double incident = problem.energy(other, now);

  double t = 0;
  for (std::size_t n = 1; n <= cells; ++n) {
    t = static_cast<double>(n) * dt;
    problem.step(now, other);
    std::swap(now, other);
    now[0] = exact(t, 0);
  }

  // The reflected pulse is now where the incident one started.
  for (std::size_t i = 0; i <= cells; ++i) {
    other[i] -= exact(t - dt, i);
    now[i] -= exact(t, i);
  }
  return std::sqrt(problem.energy(other, now) / incident);
}

template <int l>
bool as_predicted(std::ostream& file) {
  bool good = true;
  for (const double R : {15, 30, 60, 120}) {
    const double measured = measured_reflection<l>(R), predicted = predicted_reflection(l, R);
    std::printf("%d  %4.0f   %.4e   %.4e\n", l, R, measured, predicted);
    file << l << ' ' << R << ' ' << measured << ' ' << predicted << '\n';
    good = good && std::abs(measured / predicted - 1) < 0.002;
  }
  file << "\n\n";
  return good;
}

}  // namespace

int main() {
  std::ofstream file("reflection.dat");
  file << "# l, R, measured and predicted reflection; one block for each l\n";
  std::puts("l     R     measured    predicted");
  const bool each[] = {as_predicted<2>(file), as_predicted<3>(file), as_predicted<4>(file)};
  const bool good = each[0] && each[1] && each[2];
  if (!good) std::fputs("A reflection is not within 0.2% of the prediction.\n", stderr);
  if (!file) std::fputs("Cannot write reflection.dat here.\n", stderr);
  return good && file ? 0 : 1;
}
