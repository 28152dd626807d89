// The free data and the solution in one shell, and how well they are resolved.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/core/detail/finite.hpp>
#include <ttwave/fields/detail/metric.hpp>
#include <ttwave/initial_data/detail/expansion.hpp>
#include <ttwave/initial_data/detail/shell_grid.hpp>
#include <ttwave/initial_data/detail/source.hpp>

namespace ttwave::detail::elliptic {

/// The data at one grid point.
///
/// The Ricci scalar of g is split as R = G + D_k w^k. For a wave R is known analytically, so as a
/// rule w = 0. For other data, G and w contain only first derivatives, as in the action of Landau
/// and Lifshitz. The part of R that is of first order in h is then all in w, and drops out of the
/// mass exactly. A wave whose kinks cut through the shells is split in the same way: its R jumps,
/// but G and w do not, so their integrals converge faster.
struct Node {
  Tensor inverse;
  Vector w;
  double volume;  ///< the quadrature weight times sqrt(det g)
  double R, G, A_squared, psi;
  Tensor h, d_g[3], M, A;
};

/// The size of a function's part of each degree along r, of each l, and of each |m|.
struct Spectrum {
  Array radial, angular, azimuthal;
  double peak = 0;  ///< its largest value at a point
};

inline double largest_component(const Tensor& a) {
  double most = 0;
  for (const double c : a) most = larger(most, std::abs(c));
  return most;
}

class Shell {
 public:
  ShellGrid grid;
  std::array<Matrix, Field::count> series;
  /// `energy` is R - M_ij M_ij, which is of second order and so has twice the bandwidth.
  Spectrum metric, curvature, energy, psi, lapse;

  Shell(const Resolution& shape, Heartbeat& heartbeat) : grid(shape, heartbeat) {}

  Node* nodes() { return nodes_.data(); }
  Index size() const { return grid.shape.points(); }
  bool sampled() const { return !nodes_.empty(); }

  /// Samples the free data. Returns false if they are not finite, or g is not positive definite.
  bool sample(const SeedSampler& seed) {
    nodes_.reserve(static_cast<std::size_t>(size()));
    bool valid = true;
    grid.for_each_point([&](Index /*i*/, const Vector& x, double weight) {
      if (!valid) return;
      const Sample s = seed.at(x);
      const Metric<double> g(s.h);
      valid = is_finite(g.det + s.R + inner(s.M, s.M)) && g.positive();
      if (!valid) return;
      const double volume = weight * std::sqrt(g.det);
      nodes_.push_back({g.inverse(),
                        s.w,
                        volume,
                        s.R,
                        s.R,
                        0,
                        1,
                        s.h,
                        {s.d_g[0], s.d_g[1], s.d_g[2]},
                        s.M,
                        s.M});
    });
    if (!valid) return false;
    const Node* const node = nodes();
    metric = fit(Field::metric, 6, [node](Index i, int c) { return node[i].h[c]; });
    fit_curvature();
    // Only the energy's spectrum is needed, so its series is put in the unused storage for psi.
    energy = fit(Field::psi, 1,
                 [node](Index i, int /*c*/) { return node[i].R - inner(node[i].M, node[i].M); });
    return true;
  }

  /// Computes those derivatives of g and parts of its curvature that the samples did not supply. A
  /// second call does nothing.
  void differentiate(const SeedSampler& seed) {
    if (differentiated_) return;
    differentiated_ = true;
    if (seed.own) set_slopes();
    if (seed.own || seed.rough_off_center) {
      for (Node& node : nodes_) node.G = quadratic_ricci(node);
    }
    if (seed.own) set_ricci();
  }

  /// Fits the series of A. The recorded peak is never below the peak of M, which sets the size of
  /// A's errors even if A vanishes.
  void fit_curvature() {
    const double earlier_peak = curvature.peak;
    curvature = fit(Field::A, 6, [node = nodes()](Index i, int c) { return node[i].A[c]; });
    curvature.peak = larger(curvature.peak, earlier_peak);
  }

  Spectrum fit_scalar(int field, const Matrix& values) {
    return fit(field, 1, [&values](Index i, int /*c*/) { return values(i); });
  }

  /// The series, without the coefficients of each field that are below its `negligible`.
  /// Coefficients of high degree are weighted more, since they contribute more to a derivative.
  ShellSeries trimmed(const PerField& negligible) const {
    // A coefficient counts as 1 + k^2 / this, where k - 1 is its degree.
    // margin: the slope of a Legendre polynomial is up to k^2 / 2, but only at the shell's edges.
    constexpr double slope_divisor = 32;
    ShellSeries result{grid.shape.radii, {}, {}};
    Index column = 0;
    for (const Harmonic& Y : grid.shape.harmonics()) {
      for (std::size_t f = 0; f < series.size(); ++f) {
        const double* const c = &series[f](0, column);
        int length = grid.shape.n;
        while (length > 0 &&
               std::abs(c[length - 1]) * (1 + length * length / slope_divisor) <= negligible[f])
          --length;
        if (length > 0) result.terms.push_back({static_cast<int>(f), Y.l, Y.m, length});
        result.coefficients.insert(result.coefficients.end(), c, c + length);
      }
      ++column;
    }
    return result;
  }

  /// The largest difference between this shell's psi and the psi of a trimmed and smoothed series.
  double psi_distance(const ShellSeries& other) const {
    Matrix difference = series[Field::psi];
    const double* c = other.coefficients.data();
    for (const Term& term : other.terms) {
      if (term.field == Field::psi) {
        const Index column = grid.shape.column({term.l, term.m});
        for (int k = 0; k < term.length; ++k) difference(k, column) -= c[k];
      }
      c += term.length;
    }
    return grid.largest_value(difference);
  }

 private:
  /// Sets the series of `count` fields from value(i, component).
  template <class Value>
  Spectrum fit(int first, int count, const Value& value) {
    const Resolution& shape = grid.shape;
    Spectrum spectrum{Array::Zero(shape.n), Array::Zero(shape.l + 1), Array::Zero(shape.m() + 1)};
    for (int c = 0; c < count; ++c) {
      const auto component = [&](Index i) {
        spectrum.peak = larger(spectrum.peak, std::abs(value(i, c)));
        return value(i, c);
      };
      Matrix& coefficients = *(series.begin() + first + c);
      coefficients = grid.fit(component, shape.radii.endless() ? Field::falloff(first) : 0);
      add_squares(coefficients, spectrum);
    }
    for (Array* part : {&spectrum.radial, &spectrum.angular, &spectrum.azimuthal})
      *part = part->cwiseSqrt();
    return spectrum;
  }

  void add_squares(const Matrix& coefficients, Spectrum& spectrum) const {
    const double* c = coefficients.data();
    for (const Harmonic& Y : grid.shape.harmonics()) {
      for (int k = 0; k < grid.shape.n; ++k, ++c) {
        spectrum.radial[k] += *c * *c;
        spectrum.angular[Y.l] += *c * *c;
        spectrum.azimuthal[std::abs(Y.m)] += *c * *c;
      }
    }
  }

  void set_slopes() {
    Node* const node = nodes();
    for (int c = 0; c < 6; ++c) {
      const Matrix d = grid.values(grid.fit([&](Index i) { return node[i].h[c]; }), true);
      for (Index i = 0; i < size(); ++i) {
        for (int k = 0; k < 3; ++k) node[i].d_g[k][c] = d(i, k + 1);
      }
    }
  }

  /// w^k = g^ij Gamma^k_ij - g^ki Gamma^j_ij, and R from its divergence.
  void set_ricci() {
    Node* const node = nodes();
    Array root_det(size());
    for (Index i = 0; i < size(); ++i) {
      const Contractions<double> slopes(node[i].inverse, node[i].d_g);
      node[i].w = contract(node[i].inverse, slopes.divergence - slopes.trace);
      node[i].R = node[i].G;
      root_det[i] = std::sqrt(Metric<double>(node[i].h).det);
    }
    for (int k = 0; k < 3; ++k) {
      const Matrix d =
          grid.values(grid.fit([&](Index i) { return root_det[i] * node[i].w[k]; }), true);
      for (Index i = 0; i < size(); ++i) node[i].R += d(i, k + 1) / root_det[i];
    }
  }

  /// G = g^ij (Gamma^k_il Gamma^l_jk - Gamma^k_ij Gamma^l_kl)
  static double quadratic_ricci(const Node& node) {
    const Christoffels<double> Gamma(node.inverse, node.d_g);
    const Contractions<double> slopes(node.inverse, node.d_g);
    double G = -dot(contract(node.inverse, slopes.christoffel()), slopes.trace) / 2;
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j < 3; ++j) {
        for (int k = 0; k < 3; ++k) {
          for (int l = 0; l < 3; ++l)
            G += node.inverse(i, j) * Gamma.upper[i][l][k] * Gamma.upper[j][k][l];
        }
      }
    }
    return G;
  }

  std::vector<Node> nodes_;
  bool differentiated_ = false;
};

}  // namespace ttwave::detail::elliptic
