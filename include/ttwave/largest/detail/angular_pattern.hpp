// How one multipole turns its radial functions into h on a sphere, and how large h gets there.
#pragma once

#include <cmath>
#include <vector>

#include <ttwave/angular/functions.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/radial/functions.hpp>
#include <ttwave/wave/wave.hpp>

namespace ttwave::detail {

/// The angular functions of one multipole, tabulated in the directions where h can be largest. Odd
/// parity is written as even, with A = 0, B = K and C = L.
class AngularPattern {
  using Radial = EvenRadial<double>;

 public:
  /// In this direction h_ij h_ij = a A^2 + b B^2 + c C^2.
  struct Direction {
    double theta, phi, a, b, c;

    double square(const Radial& f) const { return a * f.A * f.A + b * f.B * f.B + c * f.C * f.C; }
  };

  /// Only two quarter circles are tabulated, because h_ij h_ij is the same in both hemispheres, and
  /// is largest where cos(m phi) is 1 or 0.
  AngularPattern(int l, int m, Parity parity)
      : odd_(parity == Parity::odd), can_be_uniform_(l == 2 && !odd_), harmonics_(l, m) {
    const int steps = directions_per_degree * (l + 2);
    for (int i = 0; i <= steps; ++i) {
      for (int turn = 0; turn < (m == 0 ? 1 : 2); ++turn) {
        const double theta = pi<double>() / 2 * i / steps,
                     phi = turn == 0 ? 0 : pi<double>() / 2 / m;
        const EvenAngular<double> Y = angular(theta, phi);
        directions_.push_back(
            {theta, phi, 1.5 * Y.Y * Y.Y, 2 * (Y.Y_theta * Y.Y_theta + Y.Y_phi * Y.Y_phi),
             2 * (Y.Y_thetatheta * Y.Y_thetatheta + Y.Y_thetaphi * Y.Y_thetaphi)});
      }
    }
  }

  /// Cartesian h in the direction of v, for a multipole that has these axes.
  SymmetricTensor<double> h(const Radial& f, const Triad<double>& axes,
                            const Vector3<double>& v) const {
    const Vector3<double> own = axes.of(v);
    const double theta = std::atan2(std::hypot(own[0], own[1]), own[2]),
                 phi = std::atan2(own[1], own[0]);
    const auto spherical = combine(f, angular(theta, phi));
    SymmetricTensor<double> components;
    for (int c = 0; c < 6; ++c) components[c] = spherical[c];
    Triad<double> frame = spherical_triad(phasor(theta), phasor(phi));
    for (Vector3<double>& e : frame.e) e = axes.transposed().of(e);
    return frame.transposed().of(components);
  }

  const Direction& strongest(const Radial& f) const {
    const Direction* best = &directions_[0];
    for (const Direction& direction : directions_) {
      if (direction.square(f) > best->square(f)) best = &direction;
    }
    return *best;
  }

  /// The largest sqrt(h_ij h_ij) on the sphere.
  double size(const Radial& f) const { return std::sqrt(strongest(f).square(f)); }

  /// The size of the part of h that depends on the direction. An even wave with l = 2 and
  /// A = 2 B = 2 C is one Cartesian tensor on the whole sphere, as it is near its center.
  double varying_size(const Radial& f) const {
    return size(can_be_uniform_ ? Radial{f.A - 2 * f.B, 0, f.C - f.B} : f);
  }

 private:
  /// The phase of h advances by at most l + 2 radians for each radian of theta. A quarter circle
  /// gets l + 2 times this many directions, so that no maximum hides between two of them.
  static constexpr int directions_per_degree = 8;  // margin: a maximum is missed by 0.5% at most

  EvenAngular<double> angular(double theta, double phi) const {
    const EvenAngular<double> Y = harmonics_(theta, phi);
    if (!odd_) return Y;
    const OddAngular<double> S = of_parity<Parity::odd>(Y);
    return {0, S.S_theta, S.S_phi, S.S_thetatheta, S.S_thetaphi};
  }

  bool odd_, can_be_uniform_;
  RealHarmonics<double> harmonics_;
  std::vector<Direction> directions_;
};

}  // namespace ttwave::detail
