// Finding a pulse of which only an interval is known.
#pragma once

#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/noise.hpp>

namespace ttwave::detail {

/// The largest magnitudes of a profile's derivatives that have been seen, in its units.
template <class Real>
struct Peaks {
  int top;
  Real of[highest_derivative + 1] = {};

  /// Samples the range of x evenly, then ever more closely around the steepest point. A pulse is
  /// found if one sample falls on its tail.
  template <class ModelType>
  void search(const ModelType& model, Interval<Real> range, int samples) {
    for (int round = 0; round < 8; ++round, samples = 16) {
      const Real step = range.upper / Real(samples) - range.lower / Real(samples);
      Real steepest = 0, place = 0, f[highest_derivative + 1];
      for (int i = 0; i <= samples; ++i) {
        const Real x = i == samples ? range.upper : Real(range.lower + Real(i) * step);
        evaluate(model.at(x), Real(0), 0, top, f);
        for (int k = 0; k <= top; ++k) {
          if (is_finite(f[k])) of[k] = larger(of[k], magnitude(f[k]));
        }
        if (is_finite(f[1]) && magnitude(f[1]) > steepest) steepest = magnitude(f[1]), place = x;
      }
      if (steepest == 0) return;
      range = {larger<Real>(range.lower, place - step), smaller<Real>(range.upper, place + step)};
    }
  }

  /// The length over which the pulse changes; 0 if none was found.
  Real length() const { return length_from(of, top); }
};

}  // namespace ttwave::detail
