// Taking any wave apart into its terms, each with the place where it has been put.
#pragma once

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/nvcc.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/placed.hpp>
#include <ttwave/wave/rotation.hpp>
#include <ttwave/wave/sum.hpp>

namespace ttwave {

template <class W>
class Superposition;

namespace detail {

/// Stands for the placement of a term whose type shows that it has not been moved.
struct Unplaced {};

/// A rotation, then a shift to `center`, and a delay: the arguments of `Placed`.
template <class Real>
struct Placement {
  Vector3<Real> center{0, 0, 0};
  Real delay = 0;
  Rotation<Real> rotation{};

  Placement() = default;
  TTWAVE_HOST_DEVICE Placement(Unplaced /*place*/) {}  // NOLINT(*-explicit-*)

  /// Composes this placement with that of `placed`, which is applied first.
  template <class W>
  TTWAVE_HOST_DEVICE Placement of(const Placed<W>& placed) const {
    Placement inner;
    inner.center = center + rotation * placed.center();
    inner.delay = delay + placed.delay();
    inner.rotation = rotation * placed.rotation();
    return inner;
  }

  /// Whether there is neither a shift nor a rotation. There may be a delay.
  TTWAVE_HOST_DEVICE bool stays() const {
    const Triad<Real>& rows = rows_of(rotation);
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j < 3; ++j) {
        if (center[i] != 0 || rows.e[i][j] != (i == j ? 1 : 0)) return false;
      }
    }
    return true;
  }
};

/// The placement of a term that may or may not have been moved, which is known only at run time.
template <class Real>
struct MaybePlaced : Placement<Real> {};

/// A wave that is made of others specialises this, and so works on grids, at null infinity and in
/// `rwz_scalar`. Any other wave is one term.
template <class W>
struct Terms {
  template <class Place, class Visitor>
  static TTWAVE_HOST_DEVICE void walk(const W& term, const Place& place, const Visitor& visit) {
    detail::call_user(visit, term, place);
  }
};

/// Calls visit(term, place) for each term, such as a Wave or a DynamicWave. The place is `Unplaced`
/// or a `Placement`, and converts to the latter. The term is valid as long as the wave, and the
/// place only during the call.
template <class W, class Visitor, class Place = Unplaced>
TTWAVE_HOST_DEVICE void for_each_term(const W& wave, const Visitor& visit,
                                      const Place& place = {}) {
  Terms<W>::walk(wave, place, visit);
}

template <class First, class Second>
struct Terms<Sum<First, Second>> {
  template <class Place, class Visitor>
  static TTWAVE_HOST_DEVICE void walk(const Sum<First, Second>& sum, const Place& place,
                                      const Visitor& visit) {
    detail::for_each_term(sum.first(), visit, place);
    detail::for_each_term(sum.second(), visit, place);
  }
};

template <class W>
struct Terms<Superposition<W>> {
  template <class Place, class Visitor>
  static TTWAVE_HOST_DEVICE void walk(const Superposition<W>& sum, const Place& place,
                                      const Visitor& visit) {
#if defined(__NVCC__) && defined(__CUDA_ARCH__)
    ttwave_superposition_is_for_the_host_only();
#else
    for (const W& term : sum.terms()) detail::for_each_term(term, visit, place);
#endif
  }
};

template <class W>
struct Terms<Placed<W>> {
  template <class Visitor>
  static TTWAVE_HOST_DEVICE void walk(const Placed<W>& placed,
                                      const Placement<typename W::value_type>& place,
                                      const Visitor& visit) {
    detail::for_each_term(placed.wave(), visit, place.of(placed));
  }
};

}  // namespace detail
}  // namespace ttwave
