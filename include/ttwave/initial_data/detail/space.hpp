// The continuous functions on all shells that vanish at infinity, and the flat Laplacian on them.
//
// Such a function is a matrix with a column for each harmonic. Its rows are the value at the
// origin, the coefficients of P_k - P_(k-2) in the first shell, the value at that shell's upper
// edge, and so on. A vector field has three such matrices side by side.
#pragma once

#include <cmath>
#include <cstddef>
#include <deque>
#include <utility>
#include <vector>

#include <ttwave/initial_data/detail/eigen.hpp>
#include <ttwave/initial_data/detail/limits.hpp>
#include <ttwave/initial_data/detail/shell_grid.hpp>

namespace ttwave::detail::elliptic {

class Space {
 public:
  explicit Space(std::vector<Resolution> shells) : shells_(std::move(shells)) {
    for (const Resolution& shell : shells_) {
      first_row_.push_back(rows_ - 1);
      rows_ += shell.n - 1;
      degree_ = larger(degree_, shell.l);
    }
    // A harmonic lives on an edge if both sides have it. At the origin only l = 0 does.
    highest_l_.resize(rows_);
    for (std::size_t s = 0; s < shells_.size(); ++s) {
      for (int k = 1; k < shells_[s].n; ++k) highest_l_[first_row_[s] + k] = shells_[s].l;
      highest_l_[first_row_[s]] = s == 0 ? 0 : smaller(shells_[s - 1].l, shells_[s].l);
    }
    highest_l_[rows_ - 1] = -1;
    factorise();
  }

  Index columns() const { return first_column(degree_ + 1); }
  Matrix zero(int components) const { return zeros(rows_, components * columns()); }

  /// The coefficients of one component in shell s.
  Matrix in_shell(std::size_t s, const Matrix& f, int component = 0) const {
    const int n = shells_[s].n;
    const std::vector<Harmonic> harmonics = shells_[s].harmonics();
    Matrix result = zeros(n, static_cast<Index>(harmonics.size()));
    double* c = result.data();
    for (const Harmonic& Y : harmonics) {
      const double* const own = &f(first_row_[s], column(Y, component));
      c[0] = (own[n - 1] + own[0]) / 2;
      c[1] = (own[n - 1] - own[0]) / 2;
      for (int k = 2; k < n; ++k) c[k] = own[k - 1], c[k - 2] -= own[k - 1];
      c += n;
    }
    return result;
  }

  /// The transpose of `in_shell`, added to f.
  void add_sums(std::size_t s, const Matrix& sums, Matrix& f, int component = 0) const {
    const double* c = sums.data();
    for (const Harmonic& Y : shells_[s].harmonics()) {
      add_column(c, shells_[s].n, &f(first_row_[s], column(Y, component)));
      c += shells_[s].n;
    }
  }

  /// The f for which the integral of grad f . grad v is the entry of `sums`, for each basis
  /// function v.
  Matrix invert_laplacian(Matrix sums) const {
    confine(sums);
    for (Index first = 0; first < sums.cols(); first += columns()) {
      for (int l = 0; l <= degree_; ++l) {
        auto block =
            sums.middleCols(first + first_column(l), first_column(l + 1) - first_column(l));
        const Matrix copy = block;
        block = Matrix(laplacians_[static_cast<std::size_t>(l)].solve(copy));
      }
    }
    return sums;
  }

  /// Interpolates a function from a coarser space. Each edge of that space must be an edge of this
  /// one.
  Matrix adopt(const Space& old, const Matrix& f) const {
    const auto components = static_cast<int>(f.cols() / old.columns());
    Matrix result = zero(components);
    for (std::size_t s = 0, parent = 0; s < shells_.size(); ++s) {
      while (old.shells_[parent].radii.upper <= shells_[s].radii.lower) ++parent;
      const Resolution& from = old.shells_[parent];
      const RadialGrid grid(shells_[s]);
      const int n = shells_[s].n;
      Matrix polynomials(from.n, n);
      for (int i = 0; i < n; ++i) legendre(from.radii.x(grid.r[i]), from.n, &polynomials(0, i));
      const Matrix refit = product(grid.fit, polynomials.transpose());
      for (int component = 0; component < components; ++component) {
        Matrix coefficients = product(refit, old.in_shell(parent, f, component));
        double* c = coefficients.data();
        for (const Harmonic& Y : from.harmonics()) {
          double* const own = &result(first_row_[s], column(Y, component));
          for (int k = n - 1; k >= 2; --k) own[k - 1] = c[k], c[k - 2] += c[k];
          own[0] = c[0] - c[1];
          own[n - 1] = c[0] + c[1];
          c += n;
        }
      }
    }
    confine(result);
    return result;
  }

 private:
  Index first_column(int l) const {
    const Index full = smaller(l, shells_[0].m_limit);
    return full * full + (l - full) * (2 * full + 1);
  }
  Index column(const Harmonic& Y, int component) const {
    return component * columns() + first_column(Y.l) + smaller(Y.l, shells_[0].m_limit) + Y.m;
  }

  static void add_column(const double* c, int n, double* own) {
    own[0] += (c[0] - c[1]) / 2;
    own[n - 1] += (c[0] + c[1]) / 2;
    for (int k = 2; k < n; ++k) own[k - 1] += c[k] - c[k - 2];
  }

  /// Clears the entries that stand for no basis function.
  void confine(Matrix& f) const {
    for (Index c = 0, l = 0; c < f.cols(); ++c) {
      if (c % columns() == 0) l = 0;
      if (c % columns() == first_column(static_cast<int>(l) + 1)) ++l;
      for (Index i = 0; i < rows_; ++i) f(i, c) = l > highest_l_[i] ? 0 : f(i, c);
    }
  }

  /// The integrals over r of the products of the functions in a table, each times r^power.
  static Matrix products(const RadialGrid& grid, const Matrix& table, int r_power) {
    const auto n = static_cast<int>(table.rows());
    Matrix basis = zeros(n, n);
    for (int i = 0; i < n; ++i) {
      add_column(&table(0, i), n, &basis(0, i));
      const double weight = std::sqrt(4 * pi<double>() * grid.dr[i] * power(grid.r[i], r_power));
      for (int k = 0; k < n; ++k) basis(k, i) *= weight;
    }
    return product(basis, basis.transpose());
  }

  void factorise() {
    std::vector<Matrix> radial, angular;
    for (const Resolution& shell : shells_) {
      const RadialGrid grid(shell);
      radial.push_back(products(grid, grid.tables.slope, 2));
      angular.push_back(products(grid, grid.tables.value, 0));
    }
    for (int l = 0; l <= degree_; ++l) {
      Sparse matrix(rows_, rows_);
      matrix.reserve(Eigen::VectorXi::Constant(rows_, most_nodes));
      for (std::size_t s = 0; s < shells_.size(); ++s) {
        const auto entry = [&](int i, int j) {
          return radial[s](i, j) + l * (l + 1) * angular[s](i, j);
        };
        for (int j = 0; j < shells_[s].n; ++j) {
          for (int i = 0; i <= j; ++i) {
            const Index a = first_row_[s] + i, b = first_row_[s] + j;
            // Integrals that vanish but for rounding are left out, which keeps the matrices banded.
            const bool couples =
                l <= smaller(highest_l_[a], highest_l_[b]) &&
                std::abs(entry(i, j)) > rounding_level * std::sqrt(entry(i, i) * entry(j, j));
            if (couples || i == j) matrix.coeffRef(a, b) += entry(i, j);
          }
        }
      }
      matrix.makeCompressed();
      laplacians_.emplace_back(matrix);
    }
  }

  std::vector<Resolution> shells_;
  std::vector<Index> first_row_;
  Eigen::VectorXi highest_l_;  // of each row
  Index rows_ = 1;
  int degree_ = 0;
  std::deque<BandedSolver> laplacians_;
};

}  // namespace ttwave::detail::elliptic
