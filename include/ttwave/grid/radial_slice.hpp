// The ladders of a batch of radii at one time.
#pragma once

#include <optional>

#include <ttwave/core/config.hpp>
#include <ttwave/core/number.hpp>
#include <ttwave/grid/batch.hpp>
#include <ttwave/grid/blocks.hpp>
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

  /// The radius, in units, and the ladder of one batch.
  struct Stage {
    T r, seed[2];
    Ladder<S, T> ladder;
  };
  /// A batch is ready this many steps after its first.
  static constexpr int lead = 3;
  using Pipeline = Stage[lead + 1];
  static TTWAVE_FORCE_INLINE Stage& stage(Pipeline& pipeline, int batch) {
    return pipeline[static_cast<unsigned>(batch) % (lead + 1)];
  }

  /// Takes the root of batch b, the exponentials of b - 1 and the sums of b - 2. None of these
  /// waits for another, so the processor overlaps them, and the caller's stores with all three.
  TTWAVE_FORCE_INLINE void step(const Block<Real>& block, int batches, int b, Pipeline& pipeline) {
    if (b < batches) stage(pipeline, b).r = kernel_.radius(block.position(b));
    if (b >= 1 && b - 1 < batches) set_seeds(stage(pipeline, b - 1));
    if (b >= 2 && b - 2 < batches) set_ladder(stage(pipeline, b - 2));
  }

 private:
  /// The profile at one end, with its seed already computed.
  struct Seeded {
    const typename Kernel::Local& local;
    const T& seed;

    TTWAVE_FORCE_INLINE void derivatives(const T& y, int lowest, int highest, T* f) const {
      if constexpr (Kernel::ModelType::seeded)
        local.derivatives_from(seed, y, highest, f);
      else
        local.derivatives(y, lowest, highest, f);
    }
  };

  /// The sum is taken in every lane; those of the near zone are moved out to where it is harmless.
  TTWAVE_FORCE_INLINE T far(const T& r) const {
    const T sum_radius(kernel_.zones().sum);
    return xsimd::select(r < sum_radius, sum_radius, r);
  }

  TTWAVE_FORCE_INLINE void set_seeds([[maybe_unused]] Stage& batch) const {
    if constexpr (Kernel::ModelType::seeded) {
      const T r = far(batch.r);
      batch.seed[0] = local_.seed(r);
      if (kernel_.regular()) batch.seed[1] = local_.seed(T(-r));
    }
  }

  TTWAVE_FORCE_INLINE void set_ladder(Stage& batch) {
    if constexpr (Kernel::ModelType::built_in) {
      Ladder<S, T> ladder =
          far_zone<S>(Seeded{local_, batch.seed[0]}, Seeded{local_, batch.seed[1]},
                      kernel_.regular(), far(batch.r));
      // GCC would copy the whole struct through memory, in half-width pieces.
      TTWAVE_UNROLL
      for (int e = 0; e < S::size; ++e) batch.ladder.psi[e] = ladder.psi[e];
      batch.ladder.inverse_rho = ladder.inverse_rho;
      if (xsimd::any(batch.r < T(kernel_.zones().sum))) near_zone(batch.r, batch.ladder);
    } else {
      lane_by_lane(batch.r, T(Real(1)), batch.ladder);
    }
  }

  template <class Mask>
  static void blend(const Mask& mask, const Ladder<S, T>& from, Ladder<S, T>& to) {
    for (int e = 0; e < S::size; ++e) to.psi[e] = xsimd::select(mask, from.psi[e], to.psi[e]);
    to.inverse_rho = xsimd::select(mask, from.inverse_rho, to.inverse_rho);
  }

  TTWAVE_NEVER_INLINE void near_zone(const T& r, Ladder<S, T>& ladder) {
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
