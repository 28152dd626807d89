// The ranges of radii that the pulse of one multipole occupies at one time.
#pragma once

#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/profiles/detail/model.hpp>
#include <ttwave/profiles/detail/reference.hpp>
#include <ttwave/profiles/detail/study.hpp>

namespace ttwave::detail {

/// The relative rounding error of a Real that has been converted to double.
template <class Real>
double rounding_in_double() {
  return larger(static_cast<double>(epsilon<Real>()), epsilon<double>());
}

/// Finds the radii from the study of the profile. The profile's argument is x = origin + r and, for
/// a regular wave, also x = origin - r. The object must not outlive the kernel.
template <class Real>
class PulseRadii {
  using Sample = typename Study<Real>::Sample;

 public:
  Study<Real> study;
  double scale;
  /// The ranges, in ascending order. The first always starts at the center, where the wave may be
  /// large even without the pulse.
  std::vector<Interval<double>> ranges;
  bool endless = false;  ///< whether the pulse goes on beyond the last range

  /// Outside the ranges the wave is below the fraction `negligible` of its peak. `order` is the
  /// highest derivative of h that is needed, and `caller` is the function that error messages name.
  template <class Kernel>
  PulseRadii(const Kernel& kernel, const Real& t, int order, double negligible, const char* caller)
      : study(ModelReference<Real>::to(kernel.model()), kernel.orders(order), caller),
        origin_(kernel.origin(t)),
        l_(kernel.l()),
        regular_(kernel.regular()) {
    study.cover_all(origin_);
    scale = static_cast<double>(study.scale);
    set_ranges(negligible, caller);
  }

 private:
  /// A range reaches this many scales beyond the last sample that is not negligible.
  static constexpr int margin_scales = 4;  // margin: the samples may fall on zeros of the pulse
  /// The wave of a profile without end falls as 1 / r, and is followed down to this fraction.
  static constexpr double endless_fraction = 1e-2;  // budget: some hundred scales

  double radius(const Sample& sample) const {
    const auto y = static_cast<double>(Real(sample.x - origin_));
    return regular_ ? magnitude(y) : y;
  }

  /// Estimates the size of h. Far out, h is a high derivative of the profile divided by r.
  double size(const Sample& sample) const {
    const double r = radius(sample);
    return r < 0 ? 0 : static_cast<double>(sample.size) / (r / scale + l_);
  }

  void set_ranges(double negligible, const char* caller) {
    double peak = 0, at_rim = 0;
    bool last_was_finite = true;
    for (const Sample& sample : study.samples) {
      if (!sample.finite && !last_was_finite && radius(sample) >= 0) {
        fail_with(
            "%s needs the profile at x = %g, where it has no finite value; "
            "with_support(lower, upper) can leave that out",
            caller, static_cast<double>(sample.x));
      }
      last_was_finite = sample.finite;
      peak = larger(peak, size(sample));
      if (sample.at_rim) at_rim = larger(at_rim, size(sample));
    }
    endless = at_rim > negligible * peak;

    ranges = {{0, margin_scales * scale / 2}};
    for (const Sample& sample : study.samples) {
      if (size(sample) <= (endless ? endless_fraction : negligible) * peak) continue;
      const double r = radius(sample);
      if (least_size_over_error * r * rounding_in_double<Real>() > scale) {
        fail_with(
            "%s would have to look for a pulse of scale %g at r = %g, which is lost in the "
            "rounding of r",
            caller, scale, r);
      }
      ranges.push_back({larger(r - margin_scales * scale, 0.0), r + margin_scales * scale});
    }
    ranges = joined(ranges);
  }

  Real origin_;
  int l_;
  bool regular_;
};

}  // namespace ttwave::detail
