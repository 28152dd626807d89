// The slice of spacetime that a jet describes. The quantities read a wave's `Jet` and the
// `InitialJet` of solved data through these functions, so that one formula serves both.
#pragma once

#include <type_traits>
#include <utility>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/fields/detail/geometry.hpp>
#include <ttwave/fields/detail/metric.hpp>
#include <ttwave/fields/initial_jet.hpp>
#include <ttwave/wave/jet.hpp>

namespace ttwave::detail {

template <class T, bool is_solved, int spatial_order>
struct JetKind {
  using Number = T;
  using Metric = std::conditional_t<is_solved, SolvedMetric<T>, SpatialMetric<T>>;
  static constexpr bool solved = is_solved;
  static constexpr int space = spatial_order;
};

template <class T, int order, int space>
JetKind<T, false, space> kind_of(const Jet<T, order, space>& jet);
template <class T, int order>
JetKind<T, true, order> kind_of(const InitialJet<T, order>& jet);

/// These exist only where J is a jet.
template <class J>
using KindOf = decltype(detail::kind_of(std::declval<const J&>()));
template <class J>
using JetNumber = typename KindOf<J>::Number;
template <class J>
using MetricOf = typename KindOf<J>::Metric;

template <class J>
TTWAVE_INLINE MetricOf<J> metric_of(const J& jet) {
  if constexpr (KindOf<J>::solved) {
    return MetricOf<J>(jet.h);
  } else {
    return MetricOf<J>(jet.h());
  }
}

/// K_ij
template <class J, class T = JetNumber<J>>
TTWAVE_INLINE SymmetricTensor<T> extrinsic_of(const MetricOf<J>& metric, const J& jet) {
  if constexpr (KindOf<J>::solved) {
    return jet.K;
  } else {
    return extrinsic(metric, jet.dt());
  }
}

/// d_k K_ij
template <class J, class T = JetNumber<J>>
TTWAVE_INLINE SymmetricTensor<T> d_extrinsic_of(const MetricOf<J>& metric, const J& jet, int k) {
  if constexpr (KindOf<J>::solved) {
    static_assert(KindOf<J>::space >= 1, "This quantity needs jet<1> or jet<2>.");
    return jet.d_K[k];
  } else {
    return extrinsic(metric, dt_gradient(jet)[k]);
  }
}

/// d_x gamma, d_y gamma and d_z gamma.
template <class J, class T = JetNumber<J>>
TTWAVE_INLINE const SymmetricTensor<T>* gradient(const J& jet) {
  static_assert(KindOf<J>::space >= 1,
                "This quantity needs spatial derivatives: jet<1> or higher.");
  if constexpr (KindOf<J>::solved) {
    return jet.d_gamma;
  } else {
    return parts_of(jet, 0) + 1;
  }
}

/// d_k d_l gamma
template <class J, class T = JetNumber<J>>
TTWAVE_INLINE const SymmetricTensor<T>& hessian(const J& jet, int k, int l) {
  static_assert(KindOf<J>::space >= 2, "This quantity needs jet<2>.");
  if constexpr (KindOf<J>::solved) {
    return jet.dd_gamma[k][l];
  } else {
    return jet.dd(k + 1, l + 1);
  }
}

/// The lapse, which is 1 for a wave.
template <class J, class T = JetNumber<J>>
TTWAVE_INLINE T lapse_of(const J& jet) {
  if constexpr (KindOf<J>::solved) {
    return jet.lapse;
  } else {
    return number<T>(1);
  }
}

/// The derivatives along x[k] of the slice's contracted quantities.
template <class T>
struct DerivativesAlong {
  SymmetricTensor<T> inverse;  ///< of gamma^ij
  Contractions<T> first;       ///< of the contractions of d gamma
  T trace_K;                   ///< 0 for solved data, whose slice is maximal

  template <class J>
  TTWAVE_INLINE DerivativesAlong(int k, const MetricOf<J>& metric, const J& jet)
      : inverse(-raised(metric.inverse, gradient(jet)[k])),
        first(inverse, gradient(jet)),
        trace_K(number<T>(0)) {
    const SymmetricTensor<T> dd[3] = {hessian(jet, k, 0), hessian(jet, k, 1), hessian(jet, k, 2)};
    const Contractions<T> second(metric.u, dd);
    first.trace += second.trace;
    first.divergence += second.divergence;
    if constexpr (!KindOf<J>::solved) {
      trace_K =
          metric.trace(d_extrinsic_of(metric, jet, k)) + inner(inverse, extrinsic_of(metric, jet));
    }
  }
};

/// The scalars of gamma that hold second derivatives.
template <class T>
struct CurvatureScalars {
  T ricci;
  T laplacian_ln_det;  ///< of ln det(gamma), taken as a scalar
};

template <class J, class T>
TTWAVE_INLINE CurvatureScalars<T> curvature_scalars(const MetricOf<J>& metric,
                                                    const Contractions<T>& first, const J& jet) {
  const SymmetricTensor<T>* d = gradient(jet);
  const SymmetricTensor<T>&u = metric.u, &inverse = metric.inverse;
  // With every index contracted by gamma:
  T P = number<T>(0), Q = P;  // d_i d_i h_kk       and  d_i d_j h_ij
  T S = P, X = P;             // d_i h_kl d_i h_kl  and  d_i h_kl d_k h_il
  for (int i = 0; i < 3; ++i) {
    const SymmetricTensor<T> d_i_up = raised(inverse, d[i]);
    TTWAVE_UNROLL
    for (int j = 0; j < 3; ++j) {
      const SymmetricTensor<T>& dd = hessian(jet, i, j);
      P += inverse(i, j) * metric.trace(dd);
      Q += dot(row(u, i), contract(dd, row(u, j)));
      S += inverse(i, j) * inner(d_i_up, d[j]);
      X += dot(row(d_i_up, j), contract(d[j], row(inverse, i)));
    }
  }
  const Vector3<T> Gamma = first.christoffel(), Gamma_up = contract(inverse, Gamma);
  return {Q - P + number<T>(3, 4) * S - number<T>(1, 2) * X - dot(Gamma_up, Gamma),
          P - S - dot(Gamma_up, first.trace)};
}

/// The Ricci tensor of gamma. A wave's Ricci scalar must come from `curvature_scalars`, since the
/// trace of this tensor has rounding errors of first order.
template <class J, class T>
TTWAVE_INLINE SymmetricTensor<T> ricci_tensor(const SymmetricTensor<T>& inverse, const J& jet) {
  const Christoffels<T> Gamma(inverse, gradient(jet));
  SymmetricTensor<T> R;
  for (int c = 0; c < 6; ++c) {
    const int i = row_of(c), j = column_of(c);
    R[c] = number<T>(0);
    for (int k = 0; k < 3; ++k) {
      for (int l = 0; l < 3; ++l) {  // gamma^kl R_kilj
        const T second = hessian(jet, i, l)(k, j) + hessian(jet, k, j)(i, l) -
                         hessian(jet, k, l)(i, j) - hessian(jet, i, j)(k, l);
        R[c] +=
            inverse(k, l) * (number<T>(1, 2) * second + dot(Gamma.upper[k][j], Gamma.lower[i][l]) -
                             dot(Gamma.upper[k][l], Gamma.lower[i][j]));
      }
    }
  }
  return R;
}

}  // namespace ttwave::detail
