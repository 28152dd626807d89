#include "support/oracle.hpp"

#include <cstddef>
#include <vector>

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <ttwave/angular/functions.hpp>

#include "support/paper.hpp"

namespace oracle {
namespace {

namespace mp = boost::multiprecision;
using Wide = mp::number<mp::cpp_bin_float<250>, mp::et_off>;
using ttwave::Parity, ttwave::Propagation;

/// A power series in the offset from a point: element k is the k-th derivative over k!.
using Taylor = std::vector<Wide>;

Taylor product(const Taylor& a, const Taylor& b) {
  Taylor result(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size() && i + j < a.size(); ++j) result[i + j] += a[i] * b[j];
  }
  return result;
}

Taylor quotient(Taylor a, const Taylor& b) {
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 1; j <= i && j < b.size(); ++j) a[i] -= a[i - j] * b[j];
    a[i] /= b[0];
  }
  return a;
}

/// By f' = a' f.
Taylor exponential(const Taylor& a) {
  Taylor f(a.size());
  f[0] = exp(a[0]);
  for (std::size_t k = 1; k < a.size(); ++k) {
    for (std::size_t j = 1; j <= k; ++j) f[k] += a[j] * f[k - j] * j / k;
  }
  return f;
}

/// exp(-(u + y)^2) = exp(-u^2) exp(-2 u y) exp(-y^2), with y the offset in widths.
Taylor gaussian(std::size_t size, const Wide& u, double width) {
  Taylor linear(size), square(size);
  linear[0] = exp(-u * u);
  square[0] = 1;
  for (std::size_t k = 1; k < size; ++k) {
    linear[k] = linear[k - 1] * -2 * u / width / k;
    if (k % 2 == 0) square[k] = -square[k - 2] / width / width / (k / 2);
  }
  return product(linear, square);
}

Taylor sine(std::size_t size, const Wide& phase, double wavenumber) {
  const Wide cycle[4] = {sin(phase), cos(phase), -sin(phase), -cos(phase)};
  Taylor result(size);
  Wide factor = 1;
  for (std::size_t k = 0; k < size; factor = factor * wavenumber / ++k)
    result[k] = factor * cycle[k % 4];
  return result;
}

/// tanh(u) = 1 - 2 / (1 + exp(2u))
Taylor step(std::size_t size, const Wide& u, double width) {
  Taylor above(size), below(size);
  below[0] = exp(2 * u);
  for (std::size_t k = 1; k < size; ++k) below[k] = below[k - 1] * 2 / width / k;
  above[0] = -2, below[0] += 1;
  Taylor f = quotient(above, below);
  f[0] += 1;
  return f;
}

/// A B-spline is the difference of order p + 1 of the truncated power s^p / p!.
Taylor spline(std::size_t size, const Wide& u, const Pulse& pulse) {
  const int p = pulse.exponent;
  const Wide s = u * pulse.wavenumber + (p + 1) / 2, slope = pulse.wavenumber / Wide(pulse.width);
  const int last = static_cast<int>(floor(s));
  Taylor f(size);
  for (int knot = last - p; knot <= last; ++knot) {
    Wide weight = 0, binomial = 1;
    for (int j = 0; knot - j >= last - p; binomial = -binomial * (p + 1 - j) / (j + 1), ++j) {
      weight += binomial * std::exp(-std::pow((knot - j) / pulse.wavenumber, 2));
    }
    Taylor power(size);
    power[0] = weight;
    for (int n = 1; n <= p; ++n) power = product(power, {(s - knot) / n, slope / n});
    for (std::size_t k = 0; k < size; ++k) f[k] += power[k];
  }
  return f;
}

/// F^(k)(x) for k < size.
std::vector<Wide> derivatives(const Pulse& p, std::size_t size, const Wide& x) {
  const Wide u = (x - p.center) / p.width, slope = 1 / Wide(p.width);
  Taylor f(size);
  if (p.family == Family::bump) {
    f[0] = abs(u) < 1 ? 1 : 0;
    for (int n = 0; n < p.exponent; ++n)
      f = product(f, {1 - u * u, -2 * u * slope, -slope * slope});
  } else if (p.family == Family::sinusoid) {
    f = sine(size, p.wavenumber * x + p.phase, p.wavenumber);
  } else if (p.family == Family::step) {
    f = step(size, u, p.width);
  } else if (p.family == Family::sinc) {
    f = quotient(sine(size, u, 1 / p.width), {u, slope});
  } else if (p.family == Family::spline) {
    f = spline(size, u, p);
  } else if (p.family == Family::lorentzian || p.family == Family::odd_lorentzian) {
    const Taylor below{1 + u * u, 2 * u * slope, slope * slope};
    f[0] = 1;
    f = quotient(f, below);
    if (p.family == Family::odd_lorentzian) f = quotient(product(f, {u, slope}), below);
  } else if (p.family == Family::flat_top) {
    f[0] = -1;
    for (int n = 0; n < p.exponent; ++n) f = product(f, {u, slope});
    if (f[0] < -1e6) return Taylor(size);  // below 1e-400000
    f = exponential(f);
    for (int n = 0; n < p.wavenumber; ++n) f = product(f, {u, slope});
  } else if (p.family == Family::mollifier) {
    if (1 - u * u < 1e-6) return f;  // below 1e-400000
    f[0] = -1;
    f = exponential(quotient(f, {1 - u * u, -2 * u * slope, -slope * slope}));
  } else {
    f = gaussian(size, u, p.width);
  }
  if (p.family == Family::packet) {
    f = product(f, sine(size, p.wavenumber * (x - p.center) + p.phase, p.wavenumber));
  } else if (p.family == Family::eppley) {
    const Taylor left = gaussian(size, (x + p.center) / p.width, p.width);
    for (std::size_t k = 0; k < size; ++k) f[k] += left[k];
    f = product(f, {x / 2, Wide(0.5)});
  }
  Wide factor = p.amplitude;
  for (std::size_t k = 0; k < size; factor *= ++k) f[k] *= factor;
  return f;
}

/// A, B, C or 0, K, L.
std::array<Wide, 3> radial(const Pulse& pulse, const Mode& mode, const Wide& t, const Wide& r,
                           std::size_t order) {
  const std::size_t size = static_cast<std::size_t>(mode.l) + 3;
  const bool ingoing = mode.propagation == Propagation::ingoing;
  const auto direct = derivatives(pulse, size + order, ingoing ? r + t : r - t);
  std::vector<Wide> F(size), inverse_power(size + 1, 1);
  for (std::size_t k = 0; k < size; ++k) {
    F[k] = direct[k + order] * (ingoing || order % 2 == 0 ? 1 : -1);
    inverse_power[k + 1] = inverse_power[k] / r;
  }
  if (mode.propagation == Propagation::regular) {  // plus the ingoing wave of -F(-x)
    const auto mirrored = derivatives(pulse, size + order, -r - t);
    for (std::size_t k = 0; k < size; ++k)
      F[k] -= mirrored[k + order] * ((k + order) % 2 == 0 ? 1 : -1);
  }
  const auto term = [&](int p, int k) -> Wide {
    return F[static_cast<std::size_t>(k)] * inverse_power[static_cast<std::size_t>(-p)];
  };
  if (mode.parity == Parity::even) {
    const auto f = paper::even_sums<Wide>(mode.l, term);
    return {f.A, f.B, f.C};
  }
  const auto f = paper::odd_sums<Wide>(mode.l, term);
  return {0, f.K, f.L};
}

long double rms(const Mode& mode, const std::array<Wide, 3>& f) {
  const int l = mode.l;
  const Wide integral = 3 * f[0] * f[0] / 2 + 2 * l * (l + 1) * f[1] * f[1] +
                        (l - 1) * l * (l + 1) * (l + 2) / 2 * f[2] * f[2];
  return std::sqrt(static_cast<long double>(integral) / (mode.m == 0 ? 4 : 8) / std::acos(-1.0L));
}

}  // namespace

double Pulse::length() const {
  if (family == Family::bump) return width / std::sqrt(exponent);
  if (family == Family::lorentzian || family == Family::odd_lorentzian) return width / 2;
  if (family == Family::flat_top) return width / exponent;
  if (family == Family::mollifier) return width / 16;
  if (family == Family::sinusoid) return 2 / wavenumber;
  return family == Family::packet ? 1 / (1 / width + wavenumber / 2) : width;
}

long double Pulse::derivative(int k, double x) const {
  return static_cast<long double>(derivatives(*this, static_cast<std::size_t>(k) + 1, x).back());
}

double nearest(int l) {
  return std::pow(10.0, -150.0 / (2 * l + 1));
}

Exact exact(const Pulse& pulse, const Mode& mode, double t, const ttwave::Vector3<double>& x,
            int order, double span) {
  const Wide across = sqrt(Wide(x[0]) * x[0] + Wide(x[1]) * x[1]);
  const Wide r = sqrt(across * across + Wide(x[2]) * x[2]);
  Exact result{};
  std::array<Wide, 3> f;
  for (const int quarter : {-2, -1, 1, 2, 0}) {
    if (span == 0 && quarter != 0) continue;
    f = radial(pulse, mode, Wide(t) + quarter * span * pulse.length() / 4, r,
               static_cast<std::size_t>(order));
    result.scale = std::fmax(result.scale, rms(mode, f));
  }

  // Eqs. (4), (5) and (12). The harmonics have tests of their own, and the Cartesian kernel does
  // not use them.
  const Wide theta = atan2(across, Wide(x[2])), phi = atan2(Wide(x[1]), Wide(x[0]));
  const auto z = ttwave::detail::EvenHarmonics<Wide>(mode.l, std::abs(mode.m))(theta, phi);
  const auto Y = [&](const ttwave::Complex<Wide>& y) { return mode.m < 0 ? y.imag() : y.real(); };
  const bool even = mode.parity == Parity::even;
  const Wide rr = f[0] * Y(z.Y), r_theta = f[1] * (even ? Y(z.Y_theta) : -Y(z.Y_phi));
  const Wide r_phi = f[1] * Y(even ? z.Y_phi : z.Y_theta);
  const Wide plus = f[2] * (even ? Y(z.Y_thetatheta) : -Y(z.Y_thetaphi));
  const Wide cross = f[2] * Y(even ? z.Y_thetaphi : z.Y_thetatheta);
  const Wide h[3][3] = {
      {rr, r_theta, r_phi}, {r_theta, plus - rr / 2, cross}, {r_phi, cross, -plus - rr / 2}};

  const Wide st = across / r, ct = x[2] / r, sp = sin(phi), cp = cos(phi);
  const Wide e[3][3] = {{st * cp, st * sp, ct}, {ct * cp, ct * sp, -st}, {-sp, cp, 0}};
  auto* parts = result.parts.data();
  for (int i = 0; i < 3; ++i) {
    for (int j = i; j < 3; ++j) {
      Wide sum = 0;
      for (int ab = 0; ab < 9; ++ab) sum += h[ab / 3][ab % 3] * e[ab / 3][i] * e[ab % 3][j];
      for (long double& part : *parts++) sum -= part = static_cast<long double>(sum);
    }
  }
  return result;
}

}  // namespace oracle
