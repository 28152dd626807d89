// The ladders of a batch of radii at one time.
#pragma once

#include <optional>

#include <ttwave/core/config.hpp>
#include <ttwave/core/number.hpp>
#include <ttwave/grid/batch.hpp>
#include <ttwave/radial/kernel.hpp>
#include <ttwave/radial/ladder.hpp>
#include <ttwave/radial/near_zone.hpp>
#include <ttwave/radial/series.hpp>
#include <ttwave/radial/sum.hpp>

namespace ttwave::detail {

/// Each lane gets the form that suits its own radius. A thread has a slice to itself.
template <class S, class Profile>
class RadialSlice {
  using Kernel = RadialKernel<Profile>;
  using Real = typename Kernel::Real;
  using T = Batch<Real>;
  static constexpr int width = BatchOf<Real>::width;

 public:
  RadialSlice(const Kernel& kernel, const Real& t) : kernel_(kernel), local_(kernel.at(t)) {
    kernel.require_order(S::order);
  }

  void operator()(const T* r, int batches, Ladder<S, T>* ladders) {
    const T sum_radius(kernel_.zones().sum);
    if constexpr (Kernel::ModelType::built_in) {
      const typename Kernel::Local local = local_;
      const bool regular = kernel_.regular();
      for (int b = 0; b < batches; ++b) {
        ladders[b] =
            far_zone<S>(local, regular, xsimd::select(r[b] < sum_radius, sum_radius, r[b]));
      }
      for (int b = 0; b < batches; ++b) {
        if (xsimd::any(r[b] < sum_radius)) near_zone(r[b], ladders[b]);
      }
    } else {
      for (int b = 0; b < batches; ++b) lane_by_lane(r[b], T(Real(1)), ladders[b]);
    }
  }

 private:
  template <class Mask>
  static void blend(const Mask& mask, const Ladder<S, T>& from, Ladder<S, T>& to) {
    for (int e = 0; e < S::size; ++e) to.psi[e] = xsimd::select(mask, from.psi[e], to.psi[e]);
    to.inverse_rho = xsimd::select(mask, from.inverse_rho, to.inverse_rho);
  }

  void near_zone(const T& r, Ladder<S, T>& ladder) {
    const Zones<Real>& zones = kernel_.zones();
    if (!series_ && zones.series > 0) series_.emplace(local_, zones.series);
    const T zero(Real(0)), one(Real(1)), reach(series_ ? series_->reach() : Real(0));
    // Inside one unit a one-way wave may overflow, which only the scalar code looks out for.
    const auto by_series = (r < reach) & (r >= (kernel_.regular() ? zero : one));
    if (xsimd::any(by_series)) {
      const T safe = xsimd::select(by_series, r, reach);
      blend(by_series, kernel_.regular() ? (*series_)(safe) : one_way(safe), ladder);
    }
    const T pending = xsimd::select(by_series, zero, xsimd::select(r < T(zones.sum), one, zero));
    if (xsimd::any(pending != zero)) lane_by_lane(r, pending, ladder);
  }

  /// The direct sum, or the regular wave plus the mirrored sum.
  Ladder<S, T> one_way(const T& r) const {
    const T inverse_r = T(Real(1)) / r;
    Ends<S, T> ends;
    local_.derivatives(r, 0, S::sum_order, ends.direct);
    local_.derivatives(T(-r), 0, S::sum_order, ends.mirrored);
    Ladder<S, T> ladder = sum_form<Part::direct>(ends, r, inverse_r);
    const auto better = mirror_is_better(ends, r, inverse_r);
    if (xsimd::any(better)) blend(better, from_regular((*series_)(r), ends, r, inverse_r), ladder);
    return ladder;
  }

  /// The scalar code, for the lanes where `pending` is not 0.
  void lane_by_lane(const T& r, const T& pending, Ladder<S, T>& ladder) const {
    Real radius[width], wanted[width], psi[S::size][width] = {}, inverse_rho[width] = {};
    r.store_unaligned(radius);
    pending.store_unaligned(wanted);
    for (int lane = 0; lane < width; ++lane) {
      if (wanted[lane] == 0) continue;
      const Ladder<S, Real> one = kernel_.template near_zone<S>(local_, radius[lane]);
      for (int e = 0; e < S::size; ++e) psi[e][lane] = one.psi[e];
      inverse_rho[lane] = one.inverse_rho;
    }
    Ladder<S, T> lanes;
    for (int e = 0; e < S::size; ++e) lanes.psi[e] = BatchOf<Real>::load(psi[e]);
    lanes.inverse_rho = BatchOf<Real>::load(inverse_rho);
    if constexpr (Kernel::ModelType::built_in)
      blend(pending != T(Real(0)), lanes, ladder);
    else
      ladder = lanes;
  }

  const Kernel& kernel_;
  typename Kernel::Local local_;
  std::optional<Series<S, Real>> series_;  // built when the first point needs it
};

}  // namespace ttwave::detail
