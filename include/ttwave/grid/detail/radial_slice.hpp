// The psi values of batches of radii at one time.
#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/grid/detail/batch.hpp>
#include <ttwave/grid/detail/blocks.hpp>
#include <ttwave/grid/detail/phasor.hpp>
#include <ttwave/grid/detail/pulse_zone.hpp>
#include <ttwave/radial/detail/kernel.hpp>
#include <ttwave/radial/detail/near_zone.hpp>
#include <ttwave/radial/detail/psi_values.hpp>
#include <ttwave/radial/detail/series.hpp>
#include <ttwave/radial/detail/sum.hpp>

namespace ttwave::detail {
inline namespace TTWAVE_ISA {

/// Computes each lane by the form that suits its own radius. Each thread has its own slice.
template <class S, class Profile>
class RadialSlice {
  using Kernel = RadialKernel<Profile>;
  using Real = typename Kernel::Real;
  using ModelType = typename Kernel::ModelType;
  using T = Batch<Real>;
  static constexpr int width = BatchOf<Real>::width;
  static constexpr bool gaussian = std::is_same_v<ModelType, GaussianModel<Real>>;

  /// The shell, outside which the wave is 0, is the profile's extent widened on either side by its
  /// length over this number.
  /// margin: every value that is not 0 is then left to the kernel.
  static constexpr int shell_widening = 256;
  /// The core, outside which the wave is faint, is a Gaussian's extent narrowed on either side by
  /// its length over this number.
  /// margin: within it the pulse is so far above the smallest number that no sum is subnormal.
  static constexpr int core_narrowing = 16;

 public:
  RadialSlice(S shape, const Kernel& kernel, const Real& t)
      : shape_(shape),
        kernel_(kernel),
        local_(kernel.at(t)),
        shell_(kernel, t, number<Real>(1, shell_widening)),
        core_(gaussian ? PulseZone<Real>(kernel, t, number<Real>(-1, core_narrowing)) : shell_) {
    kernel.require_order(S::order);
    if constexpr (gaussian) {
      for (int e = 0; e < 2 && kernel.regular(); ++e)
        fading_[e] = fading_radius<Real>(local_, 1 - 2 * e, shape_.sum_order());
    }
  }

  /// The radii of one batch, in the profile's unit, and their psi values.
  struct Radial {
    T r;
    PsiValues<S, T> psi_values;
    T weight;               ///< a factor for the result, and 0 where the wave is known to be 0
    bool weighted = false;  ///< if not, the weight is 1
    bool all_zero = false;  ///< the wave is 0 in all lanes, and `psi_values` is not set
  };

  /// Works in separate passes over the block. Within one the batches are independent and short, so
  /// the processor overlaps them, and its constants stay in registers.
  void operator()(const Block<Real>& block, Radial* radial) {
    if constexpr (ModelType::built_in) {
      if (kernel_.regular())
        far_zone_passes<true>(block, radial);
      else
        far_zone_passes<false>(block, radial);
    } else {
      for (int b = 0; b < block.batches(); ++b) {
        radial[b].r = kernel_.radius(block.position(b));
        lane_by_lane(radial[b].r, T(Real(1)), radial[b].psi_values);
      }
    }
  }

 private:
  /// First computes the paper's sum in every lane, with the radii of the near zone raised to one at
  /// which the sum is safe. Then computes the lanes of the near zone again, at their true radii.
  template <bool regular>
  void far_zone_passes(const Block<Real>& block, Radial* radial) {
    const int batches = block.batches();
    const S shape = shape_;
    typename Kernel::Local local = local_;
    const T sum_radius(kernel_.zones().sum), inner(core_.inner());
    const T outer(smaller(core_.outer(), smaller(fading_[0], fading_[1])));

    // The square roots run one batch ahead, on an execution unit that the exponentials leave idle.
    T outside[block_batches], exponential[block_batches][2];
    unsigned tails = 0;  // a bit for each batch that reaches into a tail of the pulse
    static_assert(block_batches <= std::numeric_limits<unsigned>::digits);
    for (int b = -1; b < batches; ++b) {
      if (b + 1 < batches) {
        const T r = radial[b + 1].r = kernel_.radius(block.position(b + 1));
        outside[b + 1] = (xsimd::max)(r, sum_radius);
      }
      if (b < 0) continue;
      if (xsimd::any((radial[b].r < inner) | (radial[b].r > outer))) {
        tails |= 1U << b;
        continue;
      }
      exponential[b][0] = exponential_at<ModelType>(local, outside[b]);
      if constexpr (regular)
        exponential[b][1] = exponential_at<ModelType>(local, opposite(outside[b]));
    }
    for (int b = 0; tails != 0; ++b, tails >>= 1) {
      if ((tails & 1) != 0) in_tail<regular>(radial[b], outside[b], exponential[b]);
    }

    for (int b = 0; b < batches; ++b) {
      if (radial[b].all_zero) continue;
      PsiValues<S, T> psi_values =
          far_zone<S, ModelType>(shape, local, exponential[b], regular, outside[b]);
      // GCC would copy the whole struct through memory, in half-width pieces.
      TTWAVE_UNROLL
      for (int e = 0; e < S::size; ++e) radial[b].psi_values.psi[e] = psi_values.psi[e];
      radial[b].psi_values.inverse_rho = psi_values.inverse_rho;
    }

    for (int b = 0; b < batches; ++b) {
      if (!radial[b].all_zero && xsimd::any(radial[b].r < sum_radius))
        near_zone(radial[b].r, radial[b].psi_values);
    }
  }

  /// Sets the exponentials of a batch in a tail of the pulse, or marks the batch as `all_zero`. If
  /// inlined, this would take registers that the other batches need, and slow those by a tenth.
  template <bool regular>
  TTWAVE_NEVER_INLINE void in_tail(Radial& radial, const T& outside, T* exponential) const {
    radial.all_zero = xsimd::all(shell_.excludes(radial.r));
    if (radial.all_zero) return;
    for (int e = 0; e < (regular ? 2 : 1); ++e) {
      exponential[e] =
          xsimd::all(radial.r > T(fading_[e]))
              ? T(Real(0))
              : exponential_at<ModelType>(local_, e == 0 ? outside : opposite(outside));
    }
    weigh_tail<regular>(radial, exponential);
  }

  /// Sets the weights. A lane outside the shell gets exactly 0, as it would if its whole batch were
  /// skipped.
  ///
  /// In the tail of a Gaussian the sums would pass through subnormal numbers, which take a hundred
  /// times as long. So those lanes are multiplied by a power of two, and their weight undoes that.
  template <bool regular>
  TTWAVE_FORCE_INLINE void weigh_tail(Radial& radial, [[maybe_unused]] T* exponential) const {
    const T r = radial.r, zero(Real(0)), one(Real(1));
    const auto faint = core_.excludes(r);
    radial.weighted = xsimd::any(faint);
    radial.weight = xsimd::select(shell_.excludes(r), zero, one);
    if constexpr (gaussian) {
      // The factor that lifts a faint lane.
      // margin: a quarter of the range of exponents, far from underflow and from overflow.
      constexpr auto lift = static_cast<Real>(std::is_same_v<Real, float> ? 0x1p32 : 0x1p256);
      const auto lifted = faint & (r >= T(kernel_.zones().sum));
      radial.weight *= xsimd::select(lifted, T(1 / lift), one);
      for (int e = 0; e < (regular ? 2 : 1); ++e) {
        exponential[e] *=
            xsimd::select(r > T(fading_[e]), zero, xsimd::select(lifted, T(lift), one));
      }
    }
  }

  template <class Mask>
  static void blend(const Mask& mask, const PsiValues<S, T>& from, PsiValues<S, T>& to) {
    for (int e = 0; e < S::size; ++e) to.psi[e] = xsimd::select(mask, from.psi[e], to.psi[e]);
    to.inverse_rho = xsimd::select(mask, from.inverse_rho, to.inverse_rho);
  }

  TTWAVE_NEVER_INLINE void near_zone(const T& r, PsiValues<S, T>& psi_values) {
    const Zones<Real>& zones = kernel_.zones();
    if (!series_ && zones.series > 0) series_.emplace(shape_, local_, zones.series);
    const T zero(Real(0)), one(Real(1)), reach(series_ ? series_->reach() : Real(0));
    // Within one unit of the center a one-way wave may overflow. Only the scalar code checks that.
    const auto by_series = (r < reach) & (r >= (kernel_.regular() ? zero : one));
    if (xsimd::any(by_series)) {
      const T safe = xsimd::select(by_series, r, reach);
      blend(by_series, kernel_.regular() ? (*series_)(safe) : one_way(safe), psi_values);
    }
    const T pending = xsimd::select(by_series, zero, xsimd::select(r < T(zones.sum), one, zero));
    if (xsimd::any(pending != zero)) lane_by_lane(r, pending, psi_values);
  }

  /// A one-way wave, from the direct sum or as the regular wave minus the sum at -r - t.
  PsiValues<S, T> one_way(const T& r) const {
    Measured<S, T> direct = measured_sum(shape_, one_end(shape_, local_, r, false), r);
    const Measured<S, T> mirrored = measured_sum(shape_, one_end(shape_, local_, r, true), r);
    const auto better = mirror_is_better(shape_, direct, mirrored);
    if (xsimd::any(better))
      blend(better, from_regular(shape_, (*series_)(r), mirrored.value, r), direct.value);
    return direct.value;
  }

  /// Runs the scalar code in the lanes where `pending` is not 0.
  void lane_by_lane(const T& r, const T& pending, PsiValues<S, T>& psi_values) const {
    Real radius[std::size_t{width}], wanted[std::size_t{width}],
        psi[S::size][std::size_t{width}] = {}, inverse_rho[std::size_t{width}] = {};
    r.store_unaligned(radius);
    pending.store_unaligned(wanted);
    for (int lane = 0; lane < width; ++lane) {
      if (wanted[lane] == 0) continue;
      const PsiValues<S, Real> one = kernel_.near_zone(shape_, local_, radius[lane]);
      for (int e = 0; e < S::size; ++e) psi[e][lane] = one.psi[e];
      inverse_rho[lane] = one.inverse_rho;
    }
    PsiValues<S, T> lanes;
    for (int e = 0; e < S::size; ++e) lanes.psi[e] = BatchOf<Real>::load(psi[e]);
    lanes.inverse_rho = BatchOf<Real>::load(inverse_rho);
    if constexpr (ModelType::built_in)
      blend(pending != T(Real(0)), lanes, psi_values);
    else
      psi_values = lanes;
  }

  S shape_;
  const Kernel& kernel_;
  typename Kernel::Local local_;
  PulseZone<Real> shell_, core_;  // outside the first the wave is 0, and outside the second faint
  Real fading_[2] = {largest<Real>(), largest<Real>()};
  std::optional<Series<S, Real>> series_;  // built when the first point needs it
};

}  // namespace TTWAVE_ISA
}  // namespace ttwave::detail
