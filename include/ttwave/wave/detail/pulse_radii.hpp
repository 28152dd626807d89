// The radii at which one multipole's pulse is, at one time.
#pragma once

#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/profiles/detail/model.hpp>

namespace ttwave::detail {

/// Samples a profile twice in each scale, at x = origin + r and, for a regular wave, origin - r.
template <class ModelType, class Real = typename ModelType::value_type>
class PulseScan {
  using Range = Interval<double>;

 public:
  /// Errors name the `caller`.
  PulseScan(const ModelType& model, const Real& origin, int l, bool regular,
            const char* caller = "largest_h")
      : model_(model),
        caller_(caller),
        origin_(origin),
        scale_(static_cast<double>(model.scale)),
        l_(l),
        regular_(regular) {}

  /// The ranges of r, in ascending order, outside which the pulse is below this fraction of its
  /// peak.
  std::vector<Range> ranges(double negligible = 1e-16) {
    detail::require_scale(model_, caller_);
    const Range extent{seen(model_.extent.lower), seen(model_.extent.upper)};
    if (extent.upper - extent.lower <= most_scales * scale_) {
      scan({extent});
    } else {
      const double places[] = {0, seen(0), extent.lower, extent.upper,
                               extent.lower / 2 + extent.upper / 2};
      for (int scales = 10000; !found_ && scales <= most_scales; scales *= 10) {
        std::vector<Range> windows;
        for (const double y : places) {
          if (magnitude(y) < largest<double>() / 32) windows.push_back(about(y, scales));
        }
        scan(windows);
      }
      if (!found_) {
        fail_with(
            "%s found no pulse within %d scales of x = 0; say where the callable is with "
            "with_support(lower, upper)",
            caller_, most_scales);
      }
      // The wave of a profile without end, such as a sinusoid, falls as 1 / r.
      endless_ = last_ > negligible * peak_;
      if (endless_) negligible = 1e-2;
    }

    std::vector<Range> result{{0, 2 * scale_}};
    for (const Sample& sample : samples_) {
      if (sample.size <= negligible * peak_) continue;
      if (sample.r - margin * scale_ > result.back().upper)
        result.push_back({sample.r - margin * scale_, 0});
      result.back().upper = sample.r + margin * scale_;
    }
    return result;
  }

  /// Whether `ranges` found that the pulse goes on.
  bool endless() const { return endless_; }

 private:
  struct Sample {
    double r, size;
  };
  static constexpr int most_scales = 1000000, margin = 4;

  /// x - origin, short of infinity.
  double seen(const Real& x) const {
    const auto y = static_cast<double>(
        smaller<Real>(larger<Real>(x, -largest<Real>()), largest<Real>()) / 2 - origin_ / 2);
    const bool endless =
        !(magnitude(x) < largest<Real>()) || !(magnitude(y) < largest<double>() / 8);
    return endless ? (y < 0 ? -1 : 1) * largest<double>() / 4 : 2 * y;
  }
  Range about(double y, int scales) const { return {y - scales * scale_, y + scales * scale_}; }

  /// Goes outwards through every radius at which either side of the origin is in a window.
  void scan(const std::vector<Range>& windows) {
    for (double from = 0;;) {
      double r = largest<double>();
      for (const Range& y : windows) {
        if (from <= y.upper) r = smaller(r, larger(from, y.lower));
        if (from <= -y.lower) r = smaller(r, larger(from, -y.upper));
      }
      if (r == largest<double>()) return;
      if (r * static_cast<double>(larger<Real>(epsilon<Real>(), Real(epsilon<double>()))) >
          scale_ / 64) {
        fail_with(
            "%s would have to look for a pulse of scale %g at r = %g, which is lost in the "
            "rounding of r",
            caller_, scale_, r);
      }
      const double ahead = size_at(r), behind = size_at(-r);
      found_ = found_ || ahead > 0 || behind > 0;
      // Far out, h is a high derivative of the profile over r.
      const double size = (regular_ ? larger(ahead, behind) : ahead) / (r / scale_ + l_);
      if (size > 0) samples_.push_back({r, size});
      peak_ = larger(peak_, size);
      last_ = size;
      from = r + scale_ / 2;
    }
  }

  double size_at(double y) const {
    Real f[max_l<Real> + 2];
    const Real x = origin_ + static_cast<Real>(y);
    evaluate(model_.at(x), Real(0), l_ + 1, l_ + 1, f);
    if (!is_finite(f[l_ + 1])) {
      fail_with(
          "%s needs the profile at x = %g, where it has no finite value; "
          "with_support(lower, upper) can leave that out",
          caller_, static_cast<double>(x));
    }
    return static_cast<double>(magnitude(f[l_ + 1]));
  }

  const ModelType& model_;
  const char* caller_;
  Real origin_;
  double scale_, peak_ = 0, last_ = 0;
  int l_;
  bool regular_, found_ = false, endless_ = false;
  std::vector<Sample> samples_;
};

}  // namespace ttwave::detail
