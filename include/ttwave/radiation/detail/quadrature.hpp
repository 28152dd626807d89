// Integrals of a term's signal. They have an absolute tolerance, because many of them vanish, and
// they stop at the ends of a compact profile, where the integrand is not smooth.
#pragma once

#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <map>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/frame.hpp>
#include <ttwave/core/detail/gauss_rule.hpp>
#include <ttwave/core/detail/number.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/profiles/detail/model.hpp>

namespace ttwave::detail {

/// An integral fails rather than take more panels than this.
/// budget: some millions of values of the integrand.
inline constexpr int most_panels = 200000;

[[noreturn]] inline void fail_to_integrate() {
  fail("an integral of the wave needs more than " + to_text(most_panels) +
       " panels: the profile is not smooth, or its extent or the wave's offset is too many "
       "wavelengths long");
}

/// An integral's tolerance is at least this many roundings of the peak.
/// margin: the rounding errors of the integrand must not keep the bisection going.
inline constexpr int least_roundings = 64;

/// A number of panels, rounded up.
template <class Real>
int panel_count(const Real& panels) {
  if (!(panels < most_panels)) fail_to_integrate();
  return static_cast<int>(panels) + 1;
}

/// What is known about an integrand in advance.
template <class Real>
struct IntegrandScale {
  Real peak;
  Real density;         ///< panels for each unit of the variable, enough to miss no feature
  bool may_have_kinks;  ///< inside the range, as a callable may

  friend IntegrandScale operator*(const IntegrandScale& a, const IntegrandScale& b) {
    return {a.peak * b.peak, larger(a.density, b.density), a.may_have_kinks || b.may_have_kinks};
  }
};

/// The mu in [-1, 1] at which x - distance * mu comes nearest to `edge`.
template <class Real>
Real crossing(const Real& x, const Real& distance, const Real& edge) {
  const Real gap = x - edge;
  return gap >= distance ? Real(1) : gap <= -distance ? Real(-1) : Real(gap / distance);
}

/// The mu in [-1, 1] for which x - distance * mu is within `extent`.
template <class Real>
Interval<Real> within(const Real& x, const Real& distance, const Interval<Real>& extent) {
  return {crossing(x, distance, extent.upper), crossing(x, distance, extent.lower)};
}

/// |v|, without squares that could leave the range of Real.
template <class Real>
Real length_of(const Vector3<Real>& v) {
  return dot(v, spherical_triad(v).e[0]);
}

/// compute(), unless `values` has the result for this node already. The integrals of many modes, or
/// of many times, mostly have the same nodes.
template <class Real, class Value, class Compute>
const Value& remembered(std::map<Real, Value>& values, const Real& node, const Compute& compute) {
  if (const auto found = values.find(node); found != values.end()) return found->second;
  if (values.size() == most_cached_values) values.clear();
  return values.emplace(node, compute()).first->second;
}

/// Gauss's rule on panels that are halved until that changes nothing.
template <class Real, class F>
struct Bisection {
  /// The nodes of the rule. A multiprecision type takes more, or it would need very many panels.
  /// budget: a panel that these nodes do not resolve is halved.
  static constexpr int n = bits<Real> <= 64 ? 16 : 48;

  const F& f;
  Real tolerance;
  /// If this is not 0, f is also read this far inside the ends of each panel. A kink between an end
  /// and the first node is hidden from the rule, and stays so when the panel is halved.
  Real inset;
  int panels_left = most_panels;

  struct Sum {
    Complex<Real> value;
    Real hidden = 0;  ///< what a kink beside an end may add
  };

  Sum rule(const Real& a, const Real& b, bool read_ends) const {
    const auto& gauss = constants<GaussRule<n, Real>>();
    const Real middle = (a + b) / 2, half = (b - a) / 2, blind = half * (1 + gauss.node[0]);
    Complex<Real> sum, at_a, at_b;
    for (int i = 0; i < n; ++i) {
      const Complex<Real> value = f(Real(middle + half * gauss.node[i]));
      sum += gauss.weight[i] * value;
      if (read_ends) at_a += gauss.to_end[n - 1 - i] * value, at_b += gauss.to_end[i] * value;
    }
    if (!read_ends || blind <= inset) return {half * sum};
    return {half * sum, blind * (abs(at_a - f(Real(a + inset))) + abs(at_b - f(Real(b - inset))))};
  }

  Complex<Real> refined(const Real& a, const Real& b, const Complex<Real>& whole) {
    if (--panels_left < 0) fail_to_integrate();
    const Real middle = (a + b) / 2;
    const Sum left = rule(a, middle, inset > 0), right = rule(middle, b, inset > 0);
    const Real change = abs(left.value + right.value - whole) + left.hidden + right.hidden;
    if (require_finite("an integral of the profile", change) <= tolerance)
      return left.value + right.value;
    return refined(a, middle, left.value) + refined(middle, b, right.value);
  }
};

/// The integral of a piecewise smooth complex f. It is 0 if the range is empty.
template <class Real, class F>
Complex<Real> integrate(const F& f, const Interval<Real>& range,
                        const IntegrandScale<Real>& known) {
  const Real length = range.upper - range.lower;
  Complex<Real> sum;
  if (length <= 0) return sum;
  // Rounding the variable moves a narrow pulse by more than a rounding of its width.
  const Real roundings =
      least_roundings + known.density * larger(magnitude(range.lower), magnitude(range.upper));
  const Real negligible = roundings * epsilon<Real>() * length;
  Bisection<Real, F> bisection{f, negligible * known.peak + smallest<Real>(),
                               known.may_have_kinks ? negligible : Real(0)};
  Real start = range.lower;
  for (int left = panel_count<Real>(known.density * length); left > 0; --left) {
    const Real next = range.upper - (range.upper - start) * number<Real>(left - 1, left);
    sum += bisection.refined(start, next, bisection.rule(start, next, false).value);
    start = next;
  }
  return sum;
}

/// The sum of piece(interval) over the parts into which the cuts divide a range.
template <class Real, class Piece>
Complex<Real> piecewise(const Interval<Real>& range, std::initializer_list<Real> cuts,
                        const Piece& piece) {
  Complex<Real> sum;
  for (Real start = range.lower; start < range.upper;) {
    Real end = range.upper;
    for (const Real& cut : cuts) {
      if (start < cut && cut < end) end = cut;
    }
    sum += piece(Interval<Real>{start, end});
    start = end;
  }
  return sum;
}

}  // namespace ttwave::detail
