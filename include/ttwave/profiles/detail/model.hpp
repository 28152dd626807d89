// What the radial kernel knows about a profile, and the interface that all profiles share.
#pragma once

#include <type_traits>

#include <ttwave/core/config.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/number.hpp>

namespace ttwave::detail {

inline constexpr int any_order = 1 << 20;
/// The highest derivative that a user can ask of a profile.
inline constexpr int highest_derivative = 128;  // budget: twice what l = 32 needs

template <class Real>
struct Interval {
  Real lower, upper;
};

template <class Real>
TTWAVE_HOST_DEVICE Interval<Real> everywhere() {
  return {-largest<Real>(), largest<Real>()};
}

template <class Real>
Interval<Real> intersection(const Interval<Real>& a, const Interval<Real>& b) {
  return {larger(a.lower, b.lower), smaller(a.upper, b.upper)};
}

template <class Real>
bool is_bounded(const Interval<Real>& interval) {
  return interval.lower > -largest<Real>() && interval.upper < largest<Real>();
}

/// A support as offsets from x. It is shortened by a few rounding errors, so that no sample falls
/// outside it.
template <class Real>
TTWAVE_HOST_DEVICE Interval<Real> seen_from(const Real& x, const Interval<Real>& support) {
  Interval<Real> seen = everywhere<Real>();
  const Real ulps = 2 * epsilon<Real>();
  if (support.lower > seen.lower) {
    seen.lower = support.lower - x + ulps * (magnitude(x) + magnitude(support.lower));
  }
  if (support.upper < seen.upper) {
    seen.upper = support.upper - x - ulps * (magnitude(x) + magnitude(support.upper));
  }
  return seen;
}

/// Radii, in units, at which a form of psi_n is known to keep its digits at every time.
/// In between, the cancellation is measured.
template <class Real>
struct Zones {
  Real series;              ///< the power series is good below this radius
  Real sum;                 ///< the paper's sum is good from this radius on
  bool by_carrier = false;  ///< whether a one-way wave uses the recurrence for long packets
};

/// The real part of (value + slope d/dy) amplitude exp(beta y - alpha y^2); Z is real or complex.
template <class Real, class Z>
struct Packet {
  Z amplitude, beta;
  Real alpha, value = 1, slope = 0;
};

/// A profile is F(x) = height * f(x / unit). The kernel sees f alone, which keeps high derivatives
/// and high powers of r in range. A model derives from this struct and adds
///
///     Zones<Real> zones(int l) const;
///     Local at(Real x) const;
///     auto shape_parameters() const;  // a tuple of all that defines f, for `==`
///
/// where Local is f seen from x, at offsets y in units:
///
///     void derivatives(T y, int lowest, int highest, T* f) const;  // sets f[lowest..highest]
///     Interval<Real> support() const;
///     void packets(Add add) const;  // calls add(packet) for each, all with one alpha
///
/// A model that is no sum of packets adds none, and has a series zone of 0.
/// Keeping x = -t and y = r apart lets a model subtract its center before it rounds.
template <class Real>
struct Model {
  static_assert(
      !std::is_integral_v<Real>,
      "A profile has real parameters: name a floating-point type, as in Gaussian<double>.");
  using value_type = Real;
  /// A built-in model evaluates on batches, and may be asked for more than the paper needs.
  static constexpr bool built_in = true;
  /// Whether Local also has `derivatives` in two halves, which a grid runs as separate passes:
  /// `exponential(y)`, the slow elementary function, and `derivatives_from<fixed>(highest,
  /// exponential, y, f)`, where `fixed` says whether `highest` is a constant.
  static constexpr bool has_exponential = false;

  Real height = 0;
  Real unit = 1;
  /// The length over which F changes by order one, as a Gaussian's width; 0 if it is not known.
  Real scale = 0;
  /// F is zero, or below the smallest number, outside this interval.
  Interval<Real> extent = everywhere<Real>();
  /// The highest derivative that can be asked for.
  int highest_order = any_order;
  /// The highest derivative that is a function, free of deltas.
  int smoothness = any_order;

  /// The first point above x at which a derivative of F is known to jump, or the largest number.
  TTWAVE_HOST_DEVICE Real next_knot(const Real& /*x*/) const { return largest<Real>(); }

  /// The same as `next_knot`, for a model whose only knots are the ends of its extent.
  TTWAVE_HOST_DEVICE Real next_edge(const Real& x) const {
    if (x < extent.lower) return extent.lower;
    return x < extent.upper ? smaller(extent.upper, largest<Real>()) : largest<Real>();
  }
};

/// Gives the pointwise kernel the knots and the noise that a study has found in a callable, to use
/// as if the user had stated them. The callable is then also called through this interface, which
/// counts the calls. It does not work on a device.
template <class Real>
class Findings {
 public:
  virtual void derivatives(const Real& x, int lowest, int highest, Real* f) = 0;
  virtual Real next_knot(const Real& x) const = 0;
  /// Raises noise[0] to noise[top] to the noise that the study found near x.
  virtual void raise_noise(const Real& x, int top, Real* noise) const = 0;

 protected:
  ~Findings() = default;
};

/// One copy of a model's recurrence for all the code that is off the fast path.
template <class Local, class T>
TTWAVE_OUTLINE void evaluate(const Local& profile, const T& y, int lowest, int highest, T* f) {
  profile.derivatives(y, lowest, highest, f);
}

/// Throws unless the profile has a scale, which any search for its pulse needs. The message names
/// `caller`.
template <class Real>
void require_scale(const Model<Real>& model, const char* caller) {
  if (model.scale != 0) return;
  fail_with(
      "%s must know how fast a callable changes, or it could miss the pulse: use "
      "profile.with_scale(width)",
      caller);
}

/// Checks a factor by which a profile or a wave is multiplied.
template <class Real>
const Real& require_factor(const Real& factor) {
  if (is_finite(factor)) return factor;
  reject("factor", factor, "finite; largest_h is 0 at a time when h vanishes everywhere");
}

// Argument-dependent lookup searches the namespace of a base class, but not those of its template
// arguments. This one holds only bases.
namespace base {

struct ProfileTag {};

/// The interface of every profile class.
template <class Derived, class ModelType>
class Profile : ProfileTag {
 public:
  /// The number type of x and of the values.
  using value_type = typename ModelType::value_type;

  /// The k-th derivative of F at x, for 0 <= k <= 128. It is NaN for any other k, and for a k above
  /// the order given to `with_highest_order`.
  TTWAVE_HOST_DEVICE value_type operator()(int k, const value_type& x) const {
    if (k < 0 || k > highest_derivative || k > model_.highest_order)
      return not_a_number<value_type>();
    value_type f[highest_derivative + 1];
    evaluate(model_.at(x), value_type(0), k, k, f);
    return times_power<value_type>(model_.height * f[k], model_.unit, -k);
  }

  /// @{
  /// The profile times a constant. Throws std::invalid_argument unless the factor is finite.
  friend Derived operator*(const value_type& factor, Derived profile) {
    static_cast<Profile&>(profile).model_.height *= require_factor(factor);
    return profile;
  }

  friend Derived operator*(const Derived& profile, const value_type& factor) {
    return factor * profile;
  }
  /// @}
  /// The profile -F.
  friend Derived operator-(const Derived& profile) { return value_type(-1) * profile; }

  /// Whether two profiles were made from the same numbers. Callables must have `==` themselves.
  friend bool operator==(const Derived& a, const Derived& b) {
    return model_of(a).height == model_of(b).height &&
           model_of(a).shape_parameters() == model_of(b).shape_parameters();
  }
  /// The opposite of `==`.
  friend bool operator!=(const Derived& a, const Derived& b) { return !(a == b); }

  /// For the library only: the profile as the radial kernel sees it.
  friend TTWAVE_INLINE const ModelType& model_of(const Profile& profile) { return profile.model_; }

 protected:
  explicit Profile(const ModelType& model) : model_(model) {}
  ModelType model_;
};

}  // namespace base

using base::Profile;

template <class P>
inline constexpr bool is_profile = std::is_base_of_v<base::ProfileTag, P>;

/// For a constructor that leaves the number type to its deduction guide.
template <class Real>
using NotDeduced = std::enable_if_t<true, Real>;

/// The number type for these parameters: their common floating-point type, or double.
template <class... Parameters>
using RealFrom = std::conditional_t<(std::is_integral_v<Parameters> && ...), double,
                                    std::common_type_t<Parameters...>>;

}  // namespace ttwave::detail
