// The equations of the conformal method, at one resolution:
//
//     A_ij = M_ij + (Lie_W g)_ij, less its trace       D_j A^ij = 0
//     8 D^2 psi - R psi + A_ij A^ij psi^-7 = 0
//     8 D^2 y - (R + 7 A_ij A^ij psi^-8) y = 8 A_ij A^ij psi^-7,  for y = (lapse - 1) psi
//
// Each equation is multiplied by every basis function and integrated by parts. That leaves only
// first derivatives, and symmetric operators that are positive if there is a solution.
#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/initial_data/detail/shell.hpp>
#include <ttwave/initial_data/detail/solution.hpp>
#include <ttwave/initial_data/detail/space.hpp>

namespace ttwave::detail::elliptic {

/// W^i, psi - 1 and y, as functions of a `Space`.
struct Unknowns {
  Matrix W, u, y;
};

class Equations {
 public:
  /// The iterations stop at the relative error `accuracy`. Those for psi also stop once the norm of
  /// the residual is down to `least_residual`, the size of its rounding errors. With `by_parts`,
  /// the term D_k w^k in R u is integrated by parts. That has smaller rounding errors, but where w
  /// is huge the quadrature's error can make the operator indefinite.
  Equations(std::vector<Shell>& shells, const Space& space, double accuracy, double least_residual,
            bool by_parts)
      : shells_(shells),
        space_(space),
        accuracy_(accuracy),
        least_residual_(least_residual),
        by_parts_(by_parts) {}

  /// Solves the equations, starting from the guess x, and leaves A_ij and the series in the shells.
  /// Returns nothing if there is no solution with a positive psi.
  std::optional<Charges> solve(Unknowns& x, const Vector& center) {
    Charges charges;
    solve_momentum(x.W);
    add_momenta(center, charges);
    const double goal = solve_hamiltonian(x.u);
    if (!positive_) return {};
    charges.mass = static_cast<double>(0 - integral_) / (2 * pi<double>());
    const Matrix residual = scalar_sums(x.y, 0, [this](Node& node, double y) {
      return potential(node) * y + node.A_squared * power(1 / node.psi, 7);
    });
    improve(
        x.y, residual, [this](const Matrix& y) { return linearised(y); }, goal);
    if (!positive_) return {};

    for (std::size_t s = 0; s < shells_.size(); ++s) {
      Shell& shell = shells_[s];
      shell.fit_curvature();
      shell.psi = shell.fit_scalar(Field::psi, shell.grid.values(space_.in_shell(s, x.u), false));
      shell.lapse =
          shell.fit_scalar(Field::lapse, shell.grid.values(space_.in_shell(s, x.y), false));
    }
    return charges;
  }

 private:
  /// Conjugate gradients fail after this many steps.
  /// budget: only a metric that is nearly singular takes so many.
  static constexpr int most_linear_steps = 5000;
  /// If Newton's method takes more steps than this, there is taken to be no solution.
  /// budget: where there is one, it converges in a few.
  static constexpr int most_newton_steps = 200;
  /// Each of Newton's steps solves its linear equation only until the residual falls by this
  /// factor. budget: further digits would be lost to the nonlinear terms.
  static constexpr double newton_reduction = 1e-4;

  static double dot_all(const Matrix& a, const Matrix& b) { return a.cwiseProduct(b).sum(); }

  /// Conjugate gradients, with the flat Laplacian as the preconditioner. Eigen's version cannot
  /// report that an operator is not positive, which here means that there is no solution. It stops
  /// when the residual's norm is below `goal`, or has fallen by the factor `reduction`. Returns
  /// whether that was true before the first step.
  bool improve(Matrix& x, Matrix residual, const std::function<Matrix(const Matrix&)>& apply,
               double goal, double reduction = 0) {
    const double unit = residual.cwiseAbs().maxCoeff();
    if (unit == 0) return true;
    residual /= unit;
    Matrix direction = space_.invert_laplacian(residual);
    double square = dot_all(residual, direction);
    const double stop = larger(power(goal / unit, 2), reduction * reduction * square);
    int step = 0;
    for (; square > stop; ++step) {
      if (step == most_linear_steps)
        fail("the solver does not converge: the metric is too close to singular");
      const Matrix image = apply(direction);
      const double curvature = dot_all(direction, image);
      positive_ = positive_ && is_finite(curvature) && curvature > 0;
      if (!positive_) return false;
      x -= unit * square / curvature * direction;
      residual -= square / curvature * image;
      const Matrix preconditioned = space_.invert_laplacian(residual);
      const double next = dot_all(residual, preconditioned);
      direction = preconditioned + next / square * direction;
      square = next;
    }
    return step == 0;
  }

  /// For each basis vector V, the integral of A^ij (Lie_V g)_ij / 2. If `with_M` is set, A includes
  /// M and is stored in the nodes. Otherwise M is left out.
  Matrix vector_sums(const Matrix& W, bool with_M) {
    Matrix sums = space_.zero(3);
    for (std::size_t s = 0; s < shells_.size(); ++s) {
      Shell& shell = shells_[s];
      Matrix f[3];
      for (int k = 0; k < 3; ++k) f[k] = shell.grid.values(space_.in_shell(s, W, k), true);
      for (Index i = 0; i < shell.size(); ++i) {
        Node& node = shell.nodes()[i];
        const Tensor g = plus_identity(node.h);
        Tensor A = f[0](i, 0) * node.d_g[0] + f[1](i, 0) * node.d_g[1] + f[2](i, 0) * node.d_g[2];
        Vector slope[3];  // [j][k] is g_kl d_j W^l
        TTWAVE_UNROLL
        for (int j = 0; j < 3; ++j)
          slope[j] = contract(g, Vector{f[0](i, j + 1), f[1](i, j + 1), f[2](i, j + 1)});
        TTWAVE_UNROLL
        for (int c = 0; c < 6; ++c)
          A[c] += slope[row_of(c)][column_of(c)] + slope[column_of(c)][row_of(c)];
        if (with_M) A += node.M;
        A -= inner(node.inverse, A) / 3 * g;
        const Tensor upper = raised(node.inverse, A);
        if (with_M) node.A = A, node.A_squared = inner(upper, A);
        TTWAVE_UNROLL
        for (int k = 0; k < 3; ++k) {
          f[k](i, 0) = node.volume / 2 * inner(upper, node.d_g[k]);
          const Vector flux = node.volume * contract(node.inverse, row(A, k));
          f[k](i, 1) = flux[0], f[k](i, 2) = flux[1], f[k](i, 3) = flux[2];
        }
      }
      for (int k = 0; k < 3; ++k) space_.add_sums(s, shell.grid.weighted_sums(f[k]), sums, k);
    }
    return sums;
  }

  /// Solves the momentum constraint. The accuracy is relative to the size of the whole wave, since
  /// W itself may consist of nothing but rounding errors.
  void solve_momentum(Matrix& W) {
    double square = 0;
    for (Shell& shell : shells_) {
      for (Index i = 0; i < shell.size(); ++i) {
        const Node& node = shell.nodes()[i];
        square += node.volume * inner(node.M, node.M);
        for (const Tensor& d : node.d_g) square += node.volume * inner(d, d) / 4;
      }
    }
    const auto apply = [this](const Matrix& V) { return vector_sums(V, false); };
    if (!improve(W, vector_sums(W, true), apply, accuracy_ * std::sqrt(square)))
      vector_sums(W, true);
  }

  /// By the momentum constraint, the charge of a translation or rotation V is the integral of
  /// A^ij (Lie_V h)_ij / 16 pi.
  void add_momenta(const Vector& center, Charges& charges) {
    const auto cross = [](const Vector& a, const Vector& b) {
      return Vector{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
                    a[0] * b[1] - a[1] * b[0]};
    };
    for (Shell& shell : shells_) {
      shell.grid.for_each_point([&](Index i, const Vector& x, double /*weight*/) {
        const Node& node = shell.nodes()[i];
        const Tensor A = node.volume / (16 * pi<double>()) * raised(node.inverse, node.A);
        const Vector p{inner(A, node.d_g[0]), inner(A, node.d_g[1]), inner(A, node.d_g[2])};
        charges.momentum += p;
        charges.angular_momentum += cross(x, p);
        for (int j = 0; j < 3; ++j)
          charges.angular_momentum += 2 * cross(row(A, j), row(node.h, j));
      });
    }
    charges.angular_momentum += cross(center, charges.momentum);
  }

  /// For each basis function v, the integral of D u . D v + local(node, u) v, and of the part of
  /// R (offset + u) v / 8 that is in w. `integral_` becomes the same for v = 1, and `norm_squared_`
  /// the integral of |grad u|^2.
  template <class Local>
  Matrix scalar_sums(const Matrix& u, double offset, const Local& local) {
    const double parts = by_parts_ ? 1 : 0;
    Matrix sums = space_.zero(1);
    integral_ = 0;
    norm_squared_ = 0;
    for (std::size_t s = 0; s < shells_.size(); ++s) {
      Shell& shell = shells_[s];
      Matrix f = shell.grid.values(space_.in_shell(s, u), true);
      long double integral = 0;
      double square = 0;
      for (Index i = 0; i < shell.size(); ++i) {
        Node& node = shell.nodes()[i];
        const Vector slope{f(i, 1), f(i, 2), f(i, 3)};
        const Vector flux =
            node.volume * (contract(node.inverse, slope) - (offset + parts * f(i, 0)) / 8 * node.w);
        f(i, 0) = node.volume * (local(node, f(i, 0)) - parts * dot(node.w, slope) / 8);
        f(i, 1) = flux[0], f(i, 2) = flux[1], f(i, 3) = flux[2];
        integral += f(i, 0);
        square += node.volume * dot(slope, slope);
      }
      integral_ += integral;
      norm_squared_ += square;
      space_.add_sums(s, shell.grid.weighted_sums(f), sums);
    }
    return sums;
  }

  double ricci(const Node& node) const { return by_parts_ ? node.G : node.R; }
  double potential(const Node& node) const {
    return (ricci(node) + 7 * node.A_squared * power(1 / node.psi, 8)) / 8;
  }
  Matrix linearised(const Matrix& u) {
    return scalar_sums(u, 0, [this](Node& node, double value) { return potential(node) * value; });
  }
  Matrix hamiltonian(const Matrix& u) {
    return scalar_sums(u, 1, [this](Node& node, double value) {
      node.psi = 1 + value;
      positive_ = positive_ && node.psi > 0;
      if (!positive_) return 0.0;
      return (node.G + ricci(node) * value - node.A_squared * power(1 / node.psi, 7)) / 8;
    });
  }

  /// Newton's method. The equation is convex in psi, so it needs no damping. Returns the norm of
  /// the residual that was good enough.
  double solve_hamiltonian(Matrix& u) {
    const auto apply = [this](const Matrix& v) { return linearised(v); };
    for (int step = 0; step < most_newton_steps && positive_; ++step) {
      const Matrix residual = hamiltonian(u);
      const double goal = larger(accuracy_ * std::sqrt(norm_squared_), least_residual_);
      // The first step is always taken. The change between two resolutions then also reveals the
      // error that the previous iteration left.
      if (improve(u, residual, apply, step == 0 ? 0 : goal, newton_reduction)) return goal;
    }
    positive_ = false;
    return 0;
  }

  std::vector<Shell>& shells_;
  const Space& space_;
  double accuracy_, least_residual_;
  bool by_parts_;
  bool positive_ = true;  // whether psi and the operators have been positive so far
  long double integral_ = 0;
  double norm_squared_ = 0;
};

}  // namespace ttwave::detail::elliptic
