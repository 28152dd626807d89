// Evaluating a host's variables at many points: on SIMD vectors where xsimd is present and the
// compiler is the host's, and in any case on OpenMP's threads.
#pragma once

#include <cstddef>
#include <cstring>
#include <type_traits>
#include <vector>

#include <ttwave/grid/detail/threads.hpp>
#include <ttwave/grid/points.hpp>
#include <ttwave/initial_data/data.hpp>

#if __has_include(<xsimd/xsimd.hpp>) && !defined(__CUDACC__) && !defined(__HIPCC__) && \
    !defined(SYCL_LANGUAGE_VERSION) && !defined(TTWAVE_HOST_WITHOUT_XSIMD)
#define TTWAVE_HOST_VECTORS
#include <ttwave/grid.hpp>
#include <ttwave/initial_data/grid.hpp>
#endif

namespace ttwave::detail {

/// Sets results[i] to quantity(jet) at each point. The source is a wave, or solved data, which
/// ignore t. `order` and `space` are those of a wave's jet. Solved data need only `space`, since
/// they hold K itself and take no time derivative.
template <int order, int space, class Source, class Quantity, class Result>
void evaluate_at(const Source& source, [[maybe_unused]] double t, const Points<double>& points,
                 const Quantity& quantity, Result* results) {
  constexpr bool solved = std::is_same_v<Source, InitialData>;
#ifdef TTWAVE_HOST_VECTORS
  // A result is a struct of doubles alone, and the result for a batch is one of batches alone.
  constexpr std::size_t numbers = sizeof(Result) / sizeof(double);
  const auto n = static_cast<std::size_t>(points.n);
  std::vector<double> rows(numbers * n);
  const auto store = [&](const auto& jet, const auto& here) {
    const auto value = quantity(jet);
    typename std::decay_t<decltype(here)>::value_type batches[numbers];
    static_assert(sizeof batches == sizeof value);
    std::memcpy(static_cast<void*>(batches), &value, sizeof value);
    for (std::size_t c = 0; c < numbers; ++c) here.store(&rows[c * n], batches[c]);
  };
  if constexpr (solved)
    ttwave::for_each_jet<space>(source, points, store);
  else
    ttwave::for_each_jet<order, space>(source, t, points, store);
  for (std::size_t i = 0; i < n; ++i) {
    double row[numbers];
    for (std::size_t c = 0; c < numbers; ++c) row[c] = rows[c * n + i];
    std::memcpy(static_cast<void*>(results + i), row, sizeof row);
  }
#else
  in_parallel(points.n, [&](const Share& share) {
    share.for_each([&](std::ptrdiff_t i) {
      const Vector3<double> x{points.x[i], points.y[i], points.z[i]};
      if constexpr (solved)
        results[i] = quantity(source.template jet<space>(x));
      else
        results[i] = quantity(source.template jet<order, space>(t, x));
    });
  });
#endif
}

}  // namespace ttwave::detail
