// Writing one multipole's table.
#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include <ttwave/angular/detail/solid.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/radial/detail/integral.hpp>
#include <ttwave/snapshot/detail/harmonic.hpp>
#include <ttwave/snapshot/detail/layout.hpp>
#include <ttwave/snapshot/detail/panels.hpp>
#include <ttwave/snapshot/detail/source.hpp>
#include <ttwave/wave/detail/walk.hpp>

namespace ttwave::detail {

template <class Real, class L>
class TableWriter {
  using S = typename L::S;
  using Wide = WideOf<Real>;

 public:
  std::vector<Real> table = std::vector<Real>(L::panels);

  /// `range` is the range of |x| in the user's units. `amplitude` converts from the units of the
  /// psi values to those of h.
  TableWriter(RadialSource<Real, S>& source, int m, const Real& amplitude,
              const Placement<Real>& place, Interval<Wide> range)
      : source_(source) {
    table[Header::l] = number<Real>(source.l);
    table[Header::odd] = source.odd ? 1 : 0;
    table[Header::one_way] = source.regular ? 0 : 1;
    table[Header::inverse_unit] = 1 / source.unit;
    write_harmonics<S::space>(m, SolidHarmonic<Real>(source.l, m, amplitude));

    // A point on the range's edge counts as inside, however its radius rounds.
    const Wide slack = length_roundings * epsilon<Real>(),
               farthest = remote<Real>() * smaller<Wide>(source.unit, 1);
    range = {smaller(range.lower, farthest) * (1 - slack),
             smaller(range.upper, farthest) * (1 + slack)};
    write_place(place, range);
    if (!place.stays()) {
      const Vector3<Wide> center{place.center[0], place.center[1], place.center[2]};
      const Wide distance = root(dot(center, center)), margin = slack * (range.upper + distance);
      const Wide gap = larger(range.lower - distance, distance - range.upper);
      range = {larger<Wide>(gap - margin, 0), range.upper + distance + margin};
    }
    range = {range.lower / source.unit, range.upper / source.unit};
    if (!source.regular) range.lower = larger(range.lower, overflow_radius(amplitude));
    table[Header::nearest] = static_cast<Real>(range.lower);
    table[Header::farthest] = static_cast<Real>(range.upper);

    const std::size_t panels = write_panels(PanelMarch<Real, L>(source, range).rows);
    write_guide(panels);
    table.resize((table.size() / table_alignment + 1) * table_alignment);
    table[Header::size] = static_cast<Real>(table.size());
  }

 private:
  template <int space>
  void write_harmonics(int m, const SolidHarmonic<Real>& harmonic) {
    StoredHarmonic<2 + space, Real>::write(source_.l, m, harmonic,
                                           table.data() + L::harmonic(space));
    if constexpr (space > 0) write_harmonics<space - 1>(m, harmonic);
  }

  void write_place(const Placement<Real>& place, const Interval<Wide>& range) {
    Real* const header = table.data();
    for (int i = 0; i < 3; ++i) {
      header[Header::center + i] = place.center[i];
      for (int j = 0; j < 3; ++j)
        header[Header::rotation + 3 * i + j] = rows_of(place.rotation).e[i][j];
    }
    header[Header::placed] = place.stays() ? 0 : 1;
    header[Header::lowest_square] = static_cast<Real>(range.lower * range.lower);
    header[Header::highest_square] = static_cast<Real>(range.upper * range.upper);
  }

  /// The radius inside which a one-way wave comes close to overflow, since psi_n tends to (2n -
  /// 1)!! F / r^(2n+1). It is always above `origin_radius`, below which psi_n has no value.
  Wide overflow_radius(const Real& amplitude) const {
    const auto log_above_1 = [](const Wide& x) { return std::log(larger<Wide>(x, 1)); };
    // A time derivative is taken to multiply F by at most this number over the scale.
    // margin: at the end of its extent a Gaussian's factor is 53, in double.
    constexpr int fastest_rate = 64;

    Wide size = 0;  // over a whole scale, since one sample could be at a zero of F
    for (int i = 0; i <= L::terms; ++i)
      size = larger(size, source_.size(0, i * source_.scale / L::terms));
    Wide height =
        std::log(larger<Wide>(size, smallest<Real>())) + log_above_1(magnitude(amplitude));
    height +=
        S::order * (log_above_1(fastest_rate / source_.scale) + log_above_1(1 / source_.unit));
    for (int n = 1; n < source_.l + source_.psi_count() + S::space; ++n)
      height += log_above_1(2 * n - 1);

    const int falloff = source_.dimension() + S::space;
    height = larger(height, falloff * log_above_1(source_.scale));
    // The radial kernel allows more than `no_bound`, and so gives NaN only farther in.
    const Wide room = std::log(Wide(no_bound<Real>()));
    return larger<Wide>(std::exp((height - room) / falloff),
                        (1 + length_roundings * epsilon<Real>()) * origin_radius<Real>());
  }

  /// Appends the panels, and an extra one of NaN. Returns their number without the extra one.
  std::size_t write_panels(const std::vector<Real>& rows) {
    table.insert(table.end(), rows.begin(), rows.end());
    for (std::size_t i = L::panels; i < table.size(); i += L::panel) {
      for (int j = 0; j < L::terms; ++j) {
        Real* const row = &table[i] + L::at(j, 0);
        for (int e = S::count(0); e < S::size; ++e) {
          row[e] *= power(source_.time_factor, S::psi_index(e).d);
        }
      }
    }
    table.resize(table.size() + L::first_row);
    table[table.size() - L::first_row + L::upper] = largest<Real>();
    table.resize(table.size() + L::panel - L::first_row, not_a_number<Real>());
    return rows.size() / L::panel;
  }

  /// The cells span all panels but the first and the last, which may be huge. Their length is a
  /// power of two, as most panels' is, and there are a few to a panel.
  void write_guide(std::size_t panels) {
    const auto upper = [this](std::size_t i) -> Wide {
      return table[L::panels + i * L::panel + L::upper];
    };
    const Wide lowest = panels > 1 ? upper(0) : 0, highest = panels > 1 ? upper(panels - 2) : 0;
    // Far out, the profile's scale alone could be lost in the rounding of the radius.
    const Wide span =
        larger(highest - lowest, length_roundings * epsilon<Real>() * highest + source_.scale);
    const Wide length = power_of_two_below(2 * span / static_cast<Wide>(panels * cells_per_panel));
    const auto first = static_cast<Real>(larger<Wide>(std::ceil(lowest / length) - 1, 0) * length);
    const auto cells = static_cast<int>(std::ceil((highest - first) / length)) + 1;

    table[Header::guide] = static_cast<Real>(table.size());
    table[Header::cells] = number<Real>(cells);
    table[Header::first_edge] = first;
    table[Header::per_length] = static_cast<Real>(1 / length);
    std::size_t panel = 0;
    for (int cell = 0; cell < cells; ++cell) {
      while (cell > 0 && upper(panel) <= first + cell * length) ++panel;
      const bool shared = upper(panel) < first + (cell + 1) * length && cell + 1 < cells;
      table.push_back(static_cast<Real>(L::panels + panel * L::panel) * (shared ? -1 : 1));
    }
    table.push_back(static_cast<Real>(L::panels + panels * L::panel));
  }

  const RadialSource<Real, S>& source_;
};

}  // namespace ttwave::detail
