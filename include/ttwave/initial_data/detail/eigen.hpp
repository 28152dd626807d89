// Eigen, and the one product that the transforms need.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/grid/detail/simd.hpp>  // first, as it silences the compiler's own intrinsics

// Eigen must be included between the header above and its counterpart below.
#include <ttwave/grid/detail/hide_macros.hpp>
#if __has_include(<Eigen/Core>)
#include <Eigen/Core>
#include <Eigen/SparseCholesky>
#elif __has_include(<eigen3/Eigen/Core>)
#include <eigen3/Eigen/Core>
#include <eigen3/Eigen/SparseCholesky>
#else
#error "solve_constraints needs the headers of Eigen 3.4. On Debian: libeigen3-dev."
#endif
#include <ttwave/grid/detail/restore_macros.hpp>

namespace ttwave::detail::elliptic {

using Matrix = Eigen::MatrixXd;
using Array = Eigen::VectorXd;
using Index = Eigen::Index;
using Sparse = Eigen::SparseMatrix<double>;
/// For a positive definite matrix, of which the upper half is given.
using BandedSolver = Eigen::SimplicialLDLT<Sparse, Eigen::Upper, Eigen::NaturalOrdering<int>>;

/// out += a b, where out and a are stored by columns of `rows` numbers.
TTWAVE_NEVER_INLINE inline void add_product(double* out, const double* a, Index rows,
                                            const Matrix& b) {
  Eigen::Map<Matrix>(out, rows, b.cols()).noalias() +=
      Eigen::Map<const Matrix>(a, rows, b.rows()) * b;
}

TTWAVE_NEVER_INLINE inline Matrix zeros(Index rows, Index columns) {
  return Matrix::Zero(rows, columns);
}

inline Matrix product(const Matrix& a, const Matrix& b) {
  Matrix result = zeros(a.rows(), b.cols());
  add_product(result.data(), a.data(), a.rows(), b);
  return result;
}

}  // namespace ttwave::detail::elliptic
