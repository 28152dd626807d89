// The paper's literal sums in 250 digits, with profiles differentiated by closed formulas.
#pragma once

#include <array>

#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/profiles/any.hpp>

namespace oracle {

enum class Family {
  gaussian,
  eppley,
  bump,
  sinusoid,
  packet,
  step,
  sinc,
  spline,
  lorentzian,
  odd_lorentzian,
  mollifier,
  flat_top
};

/// A profile. `packet` is the sinusoid with an envelope. The families after it are not built in:
/// tanh(u), sin(u) / u, the sum of exp(-u_i^2) times the B-spline of degree `exponent` around
/// u_i = i / wavenumber, 1 / (1 + u^2), u / (1 + u^2)^2, exp(-1 / (1 - u^2)) where |u| < 1, and
/// u^wavenumber exp(-u^exponent).
struct Pulse {
  Family family = Family::gaussian;
  double amplitude = 1, center = 0, width = 1;
  double wavenumber = 1, phase = 0;
  int exponent = 0;

  template <class Real>
  ttwave::AnyProfile<Real> profile() const {
    const auto a = Real(amplitude), c = Real(center), w = Real(width);
    if (family == Family::gaussian) return ttwave::Gaussian<Real>(a, c, w);
    if (family == Family::eppley) return ttwave::Eppley<Real>(a, c, w);
    if (family == Family::bump) return ttwave::Bump<Real>(a, c, w, exponent);
    if (family == Family::sinusoid) return ttwave::Sinusoid<Real>(a, Real(wavenumber), Real(phase));
    return ttwave::Sinusoid<Real>(a, Real(wavenumber), Real(phase), c, w);
  }

  /// The length that stands for the width in the tolerance. It is the width of a Gaussian that is
  /// as sharp as this profile.
  double length() const;
  /// F^(k)(x)
  long double derivative(int k, double x) const;
};

struct Mode {
  int l, m;
  ttwave::Parity parity;
  ttwave::Propagation propagation;
};

struct Exact {
  /// A component is the sum of its three parts, which together hold more than 55 digits.
  std::array<std::array<long double, 3>, 6> parts;
  /// The rms of |h| over the sphere, at its largest within half a length of t.
  long double scale;

  /// The largest error of a component, over the scale; NaN if there is one.
  template <class Real>
  double error(const ttwave::SymmetricTensor<Real>& h) const {
    using Wide = decltype(Real() + 1.0L);
    double worst = 0;
    for (int c = 0; c < 6; ++c) {
      Wide difference = h[c];
      for (const long double part : parts[static_cast<std::size_t>(c)]) difference -= part;
      const auto miss = static_cast<long double>(difference);
      const auto relative = static_cast<double>(miss == 0 ? 0 : std::abs(miss) / scale);
      if (std::isnan(relative)) return relative;
      worst = std::fmax(worst, relative);
    }
    return worst;
  }
};

/// The smallest radius, in lengths, at which the sums leave enough of their digits.
double nearest(int l);

/// Cartesian h, or its time derivative of the given order. The times that give its scale span
/// this many lengths.
Exact exact(const Pulse& pulse, const Mode& mode, double t, const ttwave::Vector3<double>& x,
            int order = 0, double span = 1);

}  // namespace oracle
