// The free data of the conformal method, from a wave or from a callable.
#pragma once

#include <functional>
#include <type_traits>
#include <utility>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/initial_data/detail/source.hpp>

namespace ttwave {

/// Free data at a point. Both tensors must be smooth, and fall off as 1 / r^2 or faster.
struct SeedValues {
  SymmetricTensor<double> h{};  ///< the conformal metric minus delta_ij, with any determinant
  SymmetricTensor<double> M{};  ///< the free part of K_ij, M_ij; its trace is removed
};

/// The free data that `solve_constraints` starts from. This type does not depend on the type of a
/// wave, so one source file can compile the wave and another the solver.
class ConformalSeed {
 public:
  /// The `free_data` of a regular wave at time t. Throws std::invalid_argument for a wave that is
  /// one-way or has no end, and for a callable profile without `with_scale`.
  template <class W, class = std::enable_if_t<detail::is_wave<W>>>
  ConformalSeed(const W& wave, double t) : seed_(wave, t) {}

  /// Free data of your own. Within `radius` of `center` they change by order one over no less than
  /// `scale`, and outside they only fall off. The callable is asked for points at any distance.
  /// Throws std::invalid_argument for an empty callable, or a radius or scale that is not positive.
  ConformalSeed(std::function<SeedValues(const Vector3<double>&)> values, double radius,
                double scale, const Vector3<double>& center = {0, 0, 0})
      : seed_(radius, scale, center) {
    if (!values) detail::fail("the callable of a ConformalSeed is empty");
    seed_.own = [at = std::move(values)](const Vector3<double>& x) {
      const SeedValues here = at(x);
      return detail::elliptic::Sample{here.h, here.M};
    };
  }

  /// For the library only: the object that samples the free data.
  friend const detail::elliptic::SeedSampler& source_of(const ConformalSeed& seed) {
    return seed.seed_;
  }

 private:
  detail::elliptic::SeedSampler seed_;
};

}  // namespace ttwave
