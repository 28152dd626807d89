// The errors that end a solve, with what the user can do about them.
#pragma once

#include <cmath>
#include <string>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/initial_data/detail/shell.hpp>

namespace ttwave::detail::elliptic {

/// `reached` is a sentence on what the solve had found by then.
[[noreturn]] inline void out_of_memory(const SeedSampler& seed, double needed, double limit,
                                       const std::string& reached = "") {
  fail("the tolerance is not reached within the memory limit of " + to_text(limit) +
       " MiB: the solve needs at least " + to_text(std::ceil(needed)) + " MiB. " + reached +
       "Raise the limit or the tolerance, or use smoother or weaker data" +
       (seed.off_z_axis ? ". If the waves' centers lie on one line, turn all the waves so that "
                          "this line is the z axis, where they need far less"
                        : ""));
}

[[noreturn]] inline void too_fine_in_angle(double r) {
  fail_with(
      "the tolerance is not reached with harmonics up to l = %d, at %g from the middle of the "
      "data: they are too rough, too far apart for their width, or too close to a singular metric",
      most_degree, r);
}

[[noreturn]] inline void no_solution() {
  fail(
      "the constraints have no solution with a positive psi: the free data are too strong, or "
      "very nearly so. Lower the amplitude");
}

/// Throws for free data that are not valid in the shell `failed`. The message says where they are
/// not finite, or else by what factor their amplitude must be lowered.
[[noreturn]] inline void refuse_free_data(const SeedSampler& seed, const Resolution& failed,
                                          const Layout& layout, Heartbeat& heartbeat) {
  // The largest h is looked for on grids of at least this degree.
  // margin: the message gives two digits, and the first layout is too coarse for that.
  constexpr int search_degree = 24;
  // A larger h is scaled down before its determinant is taken.
  const double huge = std::cbrt(largest<double>() * epsilon<double>());
  // The factor is lowered in steps of this ratio.
  // derived: half a percent, for the two digits of the message.
  constexpr double ratio = 0.995;
  Layout grids{failed};
  for (const Resolution& shape : layout)
    grids.push_back({shape.radii, most_nodes, larger(shape.l, search_degree), shape.m_limit});
  double factor = 1;
  for (const Resolution& shape : grids) {
    ShellGrid(shape, heartbeat)
        .for_each_point([&](Index /*i*/, const Vector& x, double /*weight*/) {
          const Tensor h = seed.given_h(x), M = seed.own ? seed.at(x).M : Tensor{};
          double sum = 0;
          for (int c = 0; c < 6; ++c) sum += h[c] + M[c] * M[c];
          if (!is_finite(sum)) {
            const Vector at = seed.center + x;
            fail_with("the free data are not finite at (%g, %g, %g)", at[0], at[1], at[2]);
          }
          while (factor * largest_component(h) > huge || !Metric<double>(factor * h).positive())
            factor *= ratio;
        });
  }
  fail_with(
      "delta + h is not positive definite, so it is no metric: the amplitude may be at most "
      "about %.2g times what it is",
      factor);
}

}  // namespace ttwave::detail::elliptic
