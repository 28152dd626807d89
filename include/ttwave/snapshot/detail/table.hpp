// Reading one multipole's table: from a point to its panel, and from the psi values to the jet.
#pragma once

#include <cstddef>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/snapshot/detail/harmonic.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/wave/detail/cartesian.hpp>
#include <ttwave/wave/jet.hpp>
#include <ttwave/wave/placed.hpp>

namespace ttwave::detail {

/// A point, with its radius and its cell in the table's guide.
template <class T>
struct Located {
  Vector3<T> x;  ///< in the frame of the multipole, and in the profile's unit
  T r;
  T cell;
};

/// Gives jet<order, space> from a table with the layout L, on scalars or batches.
template <class Real, class L, int order, int space>
class Table {
 public:
  using S = PsiIndices<order, space>;
  static_assert(order <= L::S::order && space <= L::S::space,
                "This jet needs more derivatives than were asked of snapshot<order, space>.");

  TTWAVE_INLINE explicit Table(const Real* data)
      : data_(data),
        guide_(data + whole(Header::guide)),
        cells_(static_cast<unsigned>(whole(Header::cells))),
        l_(whole(Header::l)),
        odd_(whole(Header::odd)),
        one_way_(whole(Header::one_way) != 0),
        placed_(whole(Header::placed) != 0),
        harmonic_(l_, data + L::harmonic(space)) {}

  /// The table after this one.
  TTWAVE_INLINE const Real* end() const { return data_ + whole(Header::size); }
  TTWAVE_INLINE bool placed() const { return placed_; }

  template <class T>
  TTWAVE_INLINE Motion<T> motion() const {
    const auto at = [this](int i) { return Vector3<Real>{data_[i], data_[i + 1], data_[i + 2]}; };
    const Triad<Real> rows{
        {at(Header::rotation), at(Header::rotation + 3), at(Header::rotation + 6)}};
    return {rows, at(Header::center)};
  }

  /// Finds the radius and the cell of x, for a wave that has not been moved.
  template <class T>
  TTWAVE_INLINE Located<T> locate(const Vector3<T>& x) const {
    Located<T> point;
    point.x = T(data_[Header::inverse_unit]) * x;
    point.r = root(dot(point.x, point.x));
    const T cell = (point.r - T(data_[Header::first_edge])) * T(data_[Header::per_length]);
    point.cell = Lanes<T>::least(at_least(cell, number<T>(0)), T(data_[Header::cells] - 1));
    confine(point, point.r, Header::nearest, Header::farthest);
    return point;
  }

  template <class T>
  TTWAVE_INLINE Located<T> locate(const Vector3<T>& x, const Motion<T>& motion) const {
    Located<T> point = locate(motion.source_of(x));
    confine(point, dot(x, x), Header::lowest_square, Header::highest_square);
    return point;
  }

  /// Converts a cell to an index. It is capped, because under fast-math a NaN can get this far.
  TTWAVE_INLINE unsigned index(const Real& cell) const {
    return smaller(static_cast<unsigned>(static_cast<int>(cell)), cells_);
  }

  /// The panel that holds r. Most cells lie within one panel, and need no search.
  TTWAVE_INLINE const Real* panel(const Real& r, unsigned cell) const {
    auto first = static_cast<std::ptrdiff_t>(guide_[cell]);
    if (first > 0) return data_ + first;
    first = -first;
    auto count = (static_cast<std::ptrdiff_t>(magnitude(guide_[cell + 1])) - first) / L::panel;
    for (; count > 0; count /= 2) {
      const std::ptrdiff_t middle = first + count / 2 * L::panel;
      if (r >= data_[middle + L::upper]) first = middle + L::panel, --count;
    }
    return data_ + first;
  }

  /// The column in which a row stores the psi value e of this jet.
  static TTWAVE_HOST_DEVICE constexpr int column(int e) {
    return L::S::index(S::psi_index(e).d, S::psi_index(e).k);
  }

  /// The jet in the frame of the multipole. `psi_values` holds the polynomials' values at the
  /// point.
  template <class T>
  TTWAVE_INLINE void set_jet(const Located<T>& point, PsiValues<S, T>& psi_values,
                             Jet<T, order, space>& jet) const {
    if (one_way_) {
      const T inverse_r = number<T>(1) / at_least(point.r, T(data_[Header::nearest]));
      const T growth = power<T>(psi_values.inverse_rho * inverse_r, l_ + 3 - odd_);
      TTWAVE_UNROLL
      for (int e = 0; e < S::size; ++e) psi_values.psi[e] *= growth;
      psi_values.inverse_rho = inverse_r;
    }
    const T length = point.r * psi_values.inverse_rho;
    ScaledPoint<T> scaled{psi_values.inverse_rho * point.x, length * length,
                          psi_values.inverse_rho * T(data_[Header::inverse_unit]), number<T>(1)};
    auto R = harmonic_.derivatives(scaled.x);
    if (odd_ != 0)
      assemble<Parity::odd>(psi_values, scaled, R, jet, l_);
    else
      assemble<Parity::even>(psi_values, scaled, R, jet, l_);
  }

  /// The jet at one point: finds its panel, evaluates the polynomials, and assembles the result.
  TTWAVE_INLINE void set_jet(const Vector3<Real>& x, Jet<Real, order, space>& jet) const {
    Located<Real> point = locate(x, motion<Real>());
    const Real* const rows = panel(point.r, index(point.cell));
    const Real u = L::variable(rows, point.r);
    PsiValues<S, Real> psi_values;
    TTWAVE_UNROLL
    for (int e = 0; e < S::size; ++e) psi_values.psi[e] = L::polynomial(rows, column(e), u);
    psi_values.inverse_rho = rows[L::at(0, L::length)];
    set_jet(point, psi_values, jet);
    if (placed_) motion<Real>().turn(jet);
  }

 private:
  TTWAVE_INLINE int whole(Header::Place place) const { return static_cast<int>(data_[place]); }

  template <class T>
  static TTWAVE_INLINE T at_least(const T& x, const T& bound) {
    return Lanes<T>::select(x > bound, x, bound);
  }

  /// Assigns the point to the cell that gives NaN, unless `value` lies between the header's entries
  /// `lower` and `upper`.
  template <class T>
  TTWAVE_INLINE void confine(Located<T>& point, const T& value, int lower, int upper) const {
    const T outside(data_[Header::cells]);
    point.cell = Lanes<T>::select(value >= T(data_[lower]), point.cell, outside);
    point.cell = Lanes<T>::select(value <= T(data_[upper]), point.cell, outside);
  }

  const Real *data_, *guide_;
  unsigned cells_;
  int l_, odd_;
  bool one_way_, placed_;
  StoredHarmonic<2 + space, Real> harmonic_;
};

}  // namespace ttwave::detail
