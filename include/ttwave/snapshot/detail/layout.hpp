// The layout of a snapshot's array of numbers: one table for each multipole, one after the other.
//
// A table consists of a header, the harmonics, the panels, and a guide, which is an index from
// radii to panels. Whole numbers are stored as reals, and nothing depends on the compiler or the
// processor.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/snapshot/detail/harmonic.hpp>

namespace ttwave::detail {

/// The psi values that a table stores for a jet, for any l. An odd wave needs one fewer for each
/// time derivative, and leaves the last at 0.
template <int order, int space>
using PsiIndices = MetricShape<FixedDegree<2>, Parity::even, order, space>;

/// The most that the table of one multipole may take.
/// derived: a float counts 2^24 numbers exactly, and they take this much.
inline constexpr std::size_t table_mebibytes = 64;

/// Tables and panels start at multiples of this many numbers.
/// derived: the floats of one cache line.
inline constexpr int table_alignment = cache_line / sizeof(float);

/// The guide divides the radii into cells of equal length. Its entry for a cell is the offset of
/// the first panel that reaches into the cell, negated if other panels do too. There are at most
/// this many cells for each panel.
/// budget: a finer guide takes more memory, and leaves fewer points to search among panels.
inline constexpr int cells_per_panel = 8;

/// The offsets in a table's header. Lengths are in the profile's unit, except where noted.
struct Header {
  enum Place {
    size,
    l,
    odd,
    one_way,
    inverse_unit,
    nearest,  // the table is NaN outside these two radii
    farthest,
    guide,       // the offset of the guide
    cells,       // their number; the last holds all larger radii, and an extra one gives NaN
    first_edge,  // the radius at which the cells start
    per_length,  // cells per unit of length
    placed,
    lowest_square,  // for a placed wave, the range of |x|^2 in the user's units
    highest_square,
    center,
    rotation = center + 3,
    end = rotation + 9
  };
};

/// Within a panel each psi value is a polynomial in u = slope r + offset, where |u| <= 1. The
/// quantity that is stored is
///
///     regular:  rho^(r_power + 2k) psi_(l+k), with rho the panel's upper radius
///     one-way:  r^(r_power + 2k) psi_(l+k) times (r / rho)^dimension, which is finite at r = 0
///
/// A panel starts with a row that holds its upper radius, slope and offset. One row for each power
/// of u follows, with the coefficients of all psi values side by side. After them comes one more
/// polynomial, which is the constant 1 / rho, or rho for a one-way wave.
template <class Real, int order, int space>
struct TableFormat {
  using S = PsiIndices<order, space>;
  static constexpr int upper = 0, slope = 1, offset = 2, length = S::size;

  /// The number of coefficients of each polynomial.
  /// budget: more of them cost time at every point, and fewer need more panels.
  static constexpr int terms = bits<Real> <= bits<float> ? 6 : bits<Real> <= bits<double> ? 10 : 12;
  /// A row is padded to a multiple of this many numbers.
  /// derived: the doubles of a 256-bit batch, which then never straddles two cache lines.
  static constexpr int row_alignment = 4;
  static constexpr int row = (S::size / row_alignment + 1) * row_alignment;
  /// The first row is at least twice that long. Two short rows are read at once by a 512-bit batch,
  /// and then lie in one cache line too.
  static constexpr int first_row = larger(row, 2 * row_alignment), panel = first_row + terms * row;

  /// There is a harmonic for each spatial order, so that a lower jet costs less.
  static TTWAVE_HOST_DEVICE constexpr int harmonic(int spatial_order) {
    return Header::end + spatial_order * StoredHarmonic<max_solid_order, Real>::size;
  }
  static constexpr int panels = (harmonic(space + 1) / table_alignment + 1) * table_alignment;

  /// Where the coefficient of u^j stands in a panel.
  static TTWAVE_HOST_DEVICE constexpr int at(int j, int column) {
    return first_row + j * row + column;
  }

  static TTWAVE_INLINE Real polynomial(const Real* rows, int column, const Real& u) {
    Real sum = rows[at(terms - 1, column)];
    TTWAVE_UNROLL
    for (int j = terms - 2; j >= 0; --j) sum = mul_add(sum, u, rows[at(j, column)]);
    return sum;
  }

  static TTWAVE_INLINE Real variable(const Real* rows, const Real& r) {
    return mul_add(rows[slope], r, rows[offset]);
  }
};

}  // namespace ttwave::detail
