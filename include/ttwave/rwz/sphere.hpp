// The points at which a metric is sampled for extraction.
#pragma once

#include <cmath>
#include <cstddef>
#include <type_traits>
#include <vector>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/gauss_rule.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave::rwz {

/// A grid on a coordinate sphere. It has n_theta rings at the Gauss-Legendre nodes in cos(theta),
/// from north to south. Each ring has n_phi evenly spaced points, starting at phi = 0. Point i is
/// number i % n_phi on ring i / n_phi. A function that takes i throws std::invalid_argument unless
/// i < size().
template <class Real = double>
class Sphere {
  static_assert(!std::is_integral_v<Real>, "The radius must have a floating-point type.");

 public:
  /// Throws std::invalid_argument unless the radius is positive and finite, the center is finite,
  /// 3 <= n_theta <= 4096 and 5 <= n_phi <= 8192.
  Sphere(const Real& radius, int n_theta, int n_phi, const Vector3<Real>& center = {0, 0, 0})
      : radius_(detail::require_positive("radius", radius)),
        center_(center),
        n_theta_(detail::require_between("n_theta", n_theta, 3, most_rings)),
        n_phi_(detail::require_between("n_phi", n_phi, 5, 2 * most_rings)) {
    for (int i = 0; i < 3; ++i) detail::require_finite("a coordinate of the center", center[i]);
    using std::asin;
    using Wide = std::conditional_t<std::is_same_v<Real, float>, double, Real>;
    rings_.resize(static_cast<std::size_t>(n_theta));
    for (std::size_t i = 0; 2 * i < rings_.size(); ++i) {
      const detail::GaussNode<Wide> zero(n_theta, static_cast<int>(i));
      const Wide pi = detail::pi<Wide>();
      const Wide theta =
          zero.gap == 1 ? Wide(pi / 2) : Wide(2 * asin(detail::root<Wide>(zero.gap / 2)));
      const Real share = step() * static_cast<Real>(zero.weight());
      rings_[rings_.size() - 1 - i] = {static_cast<Real>(pi - theta), share};
      rings_[i] = {static_cast<Real>(theta), share};
    }
  }

  /// @{
  /// The value that was given to the constructor.
  const Real& radius() const& { return radius_; }
  Real radius() const&& { return radius_; }
  const Vector3<Real>& center() const& { return center_; }
  const Vector3<Real> center() const&& { return center_; }
  int n_theta() const { return n_theta_; }
  int n_phi() const { return n_phi_; }
  /// @}
  /// The number of points, n_theta * n_phi.
  std::size_t size() const { return rings_.size() * ring_size(); }

  /// The highest l for which a field with no higher multipole is decomposed exactly.
  int resolved_l() const { return detail::smaller(n_theta_ - 1, (n_phi_ - 1) / 2); }

  /// The polar angle of point i.
  Real theta(std::size_t i) const { return rings_[checked(i) / ring_size()].theta; }
  /// The azimuth of point i.
  Real phi(std::size_t i) const { return step() * static_cast<Real>(checked(i) % ring_size()); }
  /// The quadrature weight of point i: the solid angle that it stands for.
  Real weight(std::size_t i) const { return rings_[checked(i) / ring_size()].weight; }
  /// The outward unit normal at point i.
  Vector3<Real> direction(std::size_t i) const {
    return detail::spherical_triad(detail::phasor(theta(i)), detail::phasor(phi(i))).e[0];
  }
  /// The Cartesian coordinates of point i.
  Vector3<Real> point(std::size_t i) const { return center_ + radius_ * direction(i); }

 private:
  /// The most rings of a sphere. A ring may have twice as many points.
  /// budget: it stops a mistyped size from filling the memory.
  static constexpr int most_rings = 4096;

  struct Ring {
    Real theta, weight;
  };

  Real step() const { return 2 * detail::pi<Real>() / static_cast<Real>(n_phi_); }
  std::size_t ring_size() const { return static_cast<std::size_t>(n_phi_); }
  std::size_t checked(std::size_t i) const {
    if (i >= size()) detail::reject("the index of a point", i, "below " + detail::to_text(size()));
    return i;
  }

  Real radius_;
  Vector3<Real> center_;
  int n_theta_, n_phi_;
  std::vector<Ring> rings_;
};

}  // namespace ttwave::rwz
