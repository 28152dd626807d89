// The quadrature points of one shell, and the transforms between values there and coefficients.
//
// Coefficients have a row for each Legendre polynomial and a column for each harmonic. Values have
// a row for each point, with r running fastest and phi slowest. A transform is a matrix product for
// r, one for theta at each m, and one for phi.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <vector>

#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/gauss_rule.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/initial_data/detail/basis.hpp>
#include <ttwave/initial_data/detail/eigen.hpp>
#include <ttwave/initial_data/detail/heartbeat.hpp>

namespace ttwave::detail::elliptic {

struct Harmonic {
  int l, m;
};

/// A shell with n nodes along r, and the harmonics up to degree l with |m| <= m_limit.
struct Resolution {
  Radii radii;
  int n, l, m_limit;

  int m() const { return smaller(l, m_limit); }
  /// The points in each angle.
  /// margin: one more than the product of two harmonics needs, since the metric weights it.
  int thetas() const { return l + 2; }
  int phis() const { return 2 * m() + 2; }
  Index points() const { return Index{n} * thetas() * phis(); }

  bool operator==(const Resolution& other) const {
    return radii.lower == other.radii.lower && radii.upper == other.radii.upper && n == other.n &&
           l == other.l && m_limit == other.m_limit;
  }

  /// The orders run 0, 1, -1, 2, -2, ...
  int orders() const { return 2 * m() + 1; }
  static int order(int j) { return j % 2 == 1 ? (j + 1) / 2 : -j / 2; }

  /// In the order of the coefficients' columns.
  std::vector<Harmonic> harmonics() const {
    std::vector<Harmonic> all;
    for (int j = 0; j < orders(); ++j) {
      for (int degree = std::abs(order(j)); degree <= l; ++degree)
        all.push_back({degree, order(j)});
    }
    return all;
  }
  Index column(const Harmonic& Y) const {
    Index before = 0;
    for (int j = 0; order(j) != Y.m; ++j) before += l + 1 - std::abs(order(j));
    return before + Y.l - std::abs(Y.m);
  }
};

/// The shells from the center outwards. All have the same m_limit.
using Layout = std::vector<Resolution>;

struct Gauss {
  Array x, weight;

  explicit Gauss(int n) : x(n), weight(n) {
    for (int i = 0; 2 * i < n; ++i) {
      const GaussNode<double> zero(n, i);
      x[i] = zero.gap - 1;
      x[n - 1 - i] = 1 - zero.gap;
      weight[i] = weight[n - 1 - i] = zero.weight();
    }
  }
};

/// A table of functions and one of their derivatives, and both transposed.
struct Tables {
  Matrix value, slope, value_t, slope_t;

  Tables(Index rows, Index columns) : value(rows, columns), slope(rows, columns) {}
  void transpose() {
    value_t = value.transpose();
    slope_t = slope.transpose();
  }
};

struct RadialGrid {
  Gauss gauss;
  Array r, dr;    ///< the nodes, and their weights for an integral over r
  Tables tables;  ///< P_k and d P_k / dr, with a row for each k
  Matrix fit;     ///< from values at the nodes to coefficients

  explicit RadialGrid(const Resolution& shell)
      : gauss(shell.n), r(shell.n), dr(shell.n), tables(shell.n, shell.n), fit(shell.n, shell.n) {
    for (int i = 0; i < shell.n; ++i) {
      r[i] = shell.radii.radius(gauss.x[i]);
      dr[i] = gauss.weight[i] / shell.radii.dx_dr(r[i]);
      legendre(gauss.x[i], shell.n, &tables.value(0, i));
      legendre_slopes(&tables.value(0, i), shell.n, &tables.slope(0, i));
      for (int k = 0; k < shell.n; ++k) {
        tables.slope(k, i) *= shell.radii.dx_dr(r[i]);
        fit(k, i) = (k + 0.5) * gauss.weight[i] * tables.value(k, i);
      }
    }
    tables.transpose();
  }
};

class ShellGrid {
 public:
  Resolution shape;
  RadialGrid radial;

  /// A solve spends nearly all its time in this class, so this is where the `heartbeat` is called.
  ShellGrid(const Resolution& resolution, Heartbeat& heartbeat)
      : shape(resolution),
        radial(shape),
        heartbeat_(&heartbeat),
        fourier_(shape.orders(), shape.phis()) {
    const Gauss theta(shape.thetas());
    for (int m = 0; m <= shape.m(); ++m) polar_.push_back(polar_tables(m, theta.x));
    for (int j = 0; j < shape.orders(); ++j) columns_ += polar(j).value.rows();
    for (int p = 0; p < shape.phis(); ++p) {
      const double step = 2 * pi<double>() / shape.phis(), cp = std::cos(p * step),
                   sp = std::sin(p * step);
      for (int j = 0; j < shape.orders(); ++j) {
        const int m = Resolution::order(j);
        const double angle = step * (std::abs(m) * p % shape.phis());
        fourier_.value(j, p) = m >= 0 ? std::cos(angle) : std::sin(angle);
        fourier_.slope(j, p) = -m * (m >= 0 ? std::sin(angle) : std::cos(angle));
      }
      for (int t = 0; t < shape.thetas(); ++t) {
        const double c = theta.x[t], s = std::sqrt((1 - c) * (1 + c));
        rays_.push_back({{{{s * cp, s * sp, c}, {c * cp, c * sp, -s}, {-sp / s, cp / s, 0}}},
                         theta.weight[t] * step});
      }
    }
    fourier_.transpose();
  }

  /// Calls visit(i, x, weight) for each point. The weights are those of d^3x.
  template <class Visitor>
  void for_each_point(const Visitor& visit) const {
    Index i = 0;
    for (const Ray& ray : rays_) {
      heartbeat_->beat();
      for (int k = 0; k < shape.n; ++k) {
        const double r = radial.r[k];
        visit(i++, r * ray.frame.e[0], r * r * radial.dr[k] * ray.weight);
      }
    }
  }

  /// A column of values, and with `gradient` three more for d_x, d_y and d_z.
  Matrix values(const Matrix& coefficients, bool gradient) const {
    Matrix result = zeros(shape.points(), gradient ? 4 : 1);
    const Matrix at_nodes = product(radial.tables.value_t, coefficients);
    const Matrix rings = to_rings(at_nodes, &Tables::value);
    const auto sum_over_m = [&](int column, const Matrix& from, const Matrix& table) {
      add_product(&result(0, column), from.data(), from.rows(), table);
    };
    sum_over_m(0, rings, fourier_.value);
    if (!gradient) return result;
    const Matrix along_r = product(radial.tables.slope_t, coefficients);
    sum_over_m(1, to_rings(along_r, &Tables::value), fourier_.value);
    sum_over_m(2, to_rings(over_r(at_nodes), &Tables::slope), fourier_.value);
    sum_over_m(3, over_r(rings), fourier_.slope);
    turn(result, true);
    return result;
  }

  /// The largest magnitude of a series. It is looked for at Chebyshev's extrema in place of the
  /// nodes, because an error is largest at the shell's ends.
  double largest_value(const Matrix& coefficients) const {
    Matrix polynomials(shape.n, shape.n);
    for (int i = 0; i < shape.n; ++i)
      legendre(std::cos(pi<double>() * i / (shape.n - 1)), shape.n, &polynomials(0, i));
    const Matrix rings = to_rings(product(polynomials.transpose(), coefficients), &Tables::value);
    return product(rings, fourier_.value).cwiseAbs().maxCoeff();
  }

  /// The transpose of `values`: for each basis function v, the sum over the points of
  /// terms_0 v + terms_k d_k v. It overwrites its argument.
  Matrix weighted_sums(Matrix& terms) const {
    turn(terms, false);
    const auto sum_over_phi = [&](int column, const Matrix& table) {
      Matrix rings = zeros(Index{shape.n} * shape.thetas(), shape.orders());
      add_product(rings.data(), &terms(0, column), rings.rows(), table);
      return rings;
    };
    Matrix rings = sum_over_phi(0, fourier_.value_t);
    rings += over_r(sum_over_phi(3, fourier_.slope_t));
    Matrix at_nodes = from_rings(rings, &Tables::value_t);
    at_nodes += over_r(from_rings(sum_over_phi(2, fourier_.value_t), &Tables::slope_t));
    Matrix result = product(radial.tables.value, at_nodes);
    result += product(radial.tables.slope,
                      from_rings(sum_over_phi(1, fourier_.value_t), &Tables::value_t));
    return result;
  }

  /// The coefficients of (r / lower radius)^falloff times the function with the values value(i).
  template <class Value>
  Matrix fit(const Value& value, int falloff = 0) const {
    Matrix weighted(Index{shape.n} * shape.thetas(), shape.phis());
    Index i = 0;
    for (const Ray& ray : rays_) {
      for (int k = 0; k < shape.n; ++k, ++i) weighted(i) = ray.weight * value(i);
    }
    Matrix at_nodes = from_rings(product(weighted, fourier_.value_t), &Tables::value_t);
    for (int k = 0; k < shape.n; ++k) {
      const double growth = falloff == 0 ? 1 : power(radial.r[k] / shape.radii.lower, falloff);
      for (Index c = 0; c < columns_; ++c) at_nodes(k, c) *= growth / (4 * pi<double>());
    }
    return product(radial.fit, at_nodes);
  }

 private:
  struct Ray {
    Triad<double> frame;  ///< r times the gradients of ln r, theta and phi
    double weight;
  };

  /// With a row for each l, and a column for each theta.
  Tables polar_tables(int m, const Array& cosines) const {
    Tables tables(shape.l - m + 1, cosines.size());
    for (Index t = 0; t < cosines.size(); ++t) {
      const double c = cosines[t], s = std::sqrt((1 - c) * (1 + c)), sine_m = power(s, m);
      Polar<double> recurrence(m, c);
      for (int l = m; l <= shape.l; ++l) {
        recurrence.climb_to(l);
        tables.value(l - m, t) = sine_m * recurrence.Q;
        tables.slope(l - m, t) = sine_m * (m * c / s * recurrence.Q - s * recurrence.slope);
      }
    }
    tables.transpose();
    return tables;
  }
  const Tables& polar(int j) const {
    return polar_[static_cast<std::size_t>(std::abs(Resolution::order(j)))];
  }

  /// Rings have a row for each r and theta, and a column for each m.
  Matrix to_rings(const Matrix& at_nodes, Matrix Tables::*table) const {
    heartbeat_->beat();
    Matrix rings = zeros(Index{shape.n} * shape.thetas(), shape.orders());
    Index column = 0;
    for (int j = 0; j < shape.orders(); column += polar(j++).value.rows())
      add_product(&rings(0, j), &at_nodes(0, column), shape.n, polar(j).*table);
    return rings;
  }
  Matrix from_rings(const Matrix& rings, Matrix Tables::*table) const {
    heartbeat_->beat();
    Matrix at_nodes = zeros(shape.n, columns_);
    Index column = 0;
    for (int j = 0; j < shape.orders(); column += polar(j++).value.rows())
      add_product(&at_nodes(0, column), &rings(0, j), shape.n, polar(j).*table);
    return at_nodes;
  }

  Matrix over_r(Matrix any) const {
    const Array inverse = radial.r.cwiseInverse();
    for (Index i = 0; i < any.size(); i += shape.n) {
      for (int k = 0; k < shape.n; ++k) any(i + k) *= inverse[k];
    }
    return any;
  }

  /// Takes columns 1 to 3 from derivatives along r, theta and phi to Cartesian ones, or transposed.
  void turn(Matrix& columns, bool to_cartesian) const {
    double *a = &columns(0, 1), *b = &columns(0, 2), *c = &columns(0, 3);
    for (const Ray& ray : rays_) {
      const Triad<double> rows = to_cartesian ? ray.frame.transposed() : ray.frame;
      for (int k = 0; k < shape.n; ++k, ++a, ++b, ++c) {
        const Vector3<double> turned = rows.of(Vector3<double>{*a, *b, *c});
        *a = turned[0], *b = turned[1], *c = turned[2];
      }
    }
  }

  Heartbeat* heartbeat_;
  Tables fourier_;
  std::vector<Tables> polar_;
  std::vector<Ray> rays_;
  Index columns_ = 0;
};

}  // namespace ttwave::detail::elliptic
