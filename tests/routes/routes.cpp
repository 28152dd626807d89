#include "routes/routes.hpp"

#include <array>
#include <cstddef>
#include <stdexcept>
#include <string>

#include <ttwave/grid.hpp>
#include <ttwave/initial_data/seed.hpp>
#ifdef TTWAVE_TEST_C
#include "ttwave_c.h"
#endif

namespace routes {
namespace {

using Points = std::vector<Point>;
template <class Real>
using Own = ttwave::CallableProfile<Real, std::function<void(int, Real, Real*)>, true>;

template <class Real>
Own<Real> own_profile(const Shape& shape, Form form) {
  if (shape.values == "samples") {
    std::vector<Real> x, values;
    for (int i = -70; i <= 70; ++i) {
      x.push_back(static_cast<Real>(shape.pulse.center + shape.edge * i / 70));
      values.push_back(static_cast<Real>(shape.pulse.derivative(0, x.back())));
    }
    return Own<Real>(ttwave::make_sampled_profile(x, values, 3));
  }
  Own<Real> own([function = shape.function(form == Form::all_stated)](int n, Real x, Real* f) {
    ++calls;
    double wide[16];
    function(n, x, wide);
    for (int k = 0; k <= n; ++k) f[k] = static_cast<Real>(wide[k]);
  });
  if (form == Form::nothing_stated) return own;
  own = own.with_scale(static_cast<Real>(shape.pulse.length()));
  if (form == Form::scale_stated || shape.edge == 0) return own;
  const std::vector<double> knots = shape.knots();
  return own.with_support(static_cast<Real>(shape.lower()), static_cast<Real>(shape.upper()))
      .with_knots({knots.begin(), knots.end()});
}

/// Calls action(wave).
template <class Real = double, class Action>
auto with_wave(const Case& c, Form form, const Action& action) {
  const auto of = [&](const auto& profile) {
    return action(ttwave::make_dynamic_wave<3>(c.mode.l, c.mode.m, c.mode.parity,
                                               c.mode.propagation, profile));
  };
  if (form == Form::built_in) return of(c.shape.pulse.profile<Real>());
  return of(own_profile<Real>(c.shape, form));
}

template <class JetAt>
Values at_each(const Points& points, const JetAt& jet_at) {
  Values values;
  for (const Point& x : points) {
    const auto jet = jet_at(x);
    values.h.emplace_back(), values.dt_h.emplace_back();
    for (int c = 0; c < 6; ++c)
      values.h.back()[c] = jet.h()[c], values.dt_h.back()[c] = jet.dt()[c];
  }
  return values;
}

/// Calls fill(where, h, dt_h) with arrays.
template <class Fill>
Values in_arrays(const Points& points, const Fill& fill) {
  const std::size_t n = points.size();
  std::vector<double> numbers(15 * n);
  std::array<double*, 6> h{}, dt_h{};
  for (std::size_t c = 0; c < 6; ++c) h[c] = &numbers[(3 + c) * n], dt_h[c] = &numbers[(9 + c) * n];
  for (std::size_t i = 0; i < 3 * n; ++i) numbers[i] = points[i % n][static_cast<int>(i / n)];
  fill(ttwave::Points<double>{static_cast<std::ptrdiff_t>(n), &numbers[0], &numbers[n],
                              &numbers[2 * n]},
       h, dt_h);
  Values values{decltype(Values::h)(n), decltype(Values::h)(n)};
  for (std::size_t i = 0; i < 6 * n; ++i) {
    values.h[i % n].component[i / n] = h[i / n][i % n];
    values.dt_h[i % n].component[i / n] = dt_h[i / n][i % n];
  }
  return values;
}

template <class Real, int order = 1, int space = 0>
Values by_snapshot(const Case& c, Form form, const Points& points) {
  if (c.shape.smoothness() < c.order_of_h() + order) return {};
  return with_wave<Real>(c, form, [&](const auto& wave) {
    const auto now = ttwave::snapshot<order, space>(wave, static_cast<Real>(c.t), 20);
    return at_each(points, [&](const Point& x) {
      return now.jet({Real(x[0]), Real(x[1]), Real(x[2])});
    });
  });
}

Values by_points(const Case& c, Form form, const Points& points) {
  return with_wave(c, form, [&](const auto& wave) {
    return at_each(points, [&](const Point& x) { return wave.template jet<1, 0>(c.t, x); });
  });
}

/// Without dt h, the profile is asked for one order fewer.
Values by_h_alone(const Case& c, Form form, const Points& points) {
  return with_wave(c, form, [&](const auto& wave) {
    Values values;
    for (const Point& x : points) values.h.push_back(wave.cartesian(c.t, x));
    return values;
  });
}

Values by_fill(const Case& c, Form form, const Points& points) {
  return with_wave(c, form, [&](const auto& wave) {
    return in_arrays(points, [&](const auto&... arrays) { ttwave::fill(wave, c.t, arrays...); });
  });
}

/// The solver's seed is a snapshot with second derivatives, so it needs a regular wave that ends.
Values by_seed(const Case& c, Form form, const Points& points) {
  const bool ends = c.shape.pulse.family != Family::sinusoid;
  if (!c.regular() || !ends || c.shape.smoothness() < c.order_of_h() + 2) return {};
  return with_wave(c, form, [&](const auto& wave) {
    const ttwave::ConformalSeed seed(wave, c.t);
    Values values;
    for (const Point& x : points) values.h.push_back(source_of(seed).given_h(x));
    return values;
  });
}

#ifdef TTWAVE_TEST_C
Values by_c(const Case& c, Form form, const Points& points) {
  if (form == Form::built_in) return {};
  ttwave::Parameters<double> parameters;
  parameters.l = c.mode.l, parameters.m = c.mode.m;
  parameters.parity = c.mode.parity, parameters.propagation = c.mode.propagation;
  std::string text;
  for (const char* name : {"l", "m", "parity", "propagation"})
    text += name + ("=" + parameters.get(name) + ";");

  Own<double> own = own_profile<double>(c.shape, form);
  const auto& stated = model_of(own);
  ttwave_profile profile{};
  profile.derivative = [](int k, double x, void* data) {
    return (*static_cast<Own<double>*>(data))(k, x);
  };
  profile.data = &own, profile.scale = stated.scale;
  profile.knots = stated.knots.data(), profile.n_knots = stated.knots.size();
  if (form == Form::all_stated && c.shape.edge > 0)
    profile.lower = stated.extent.lower, profile.upper = stated.extent.upper;

  ttwave_wave* wave = nullptr;
  int status = ttwave_create_with_profile(text.c_str(), &profile, &wave);
  Values values = in_arrays(points, [&](const auto& at, const auto& h, const auto& dt_h) {
    for (const int quantity : {TTWAVE_H, TTWAVE_DT_H}) {
      if (status != TTWAVE_OK) return;
      status = ttwave_fill(wave, quantity, c.t, points.size(), at.x, at.y, at.z, 6,
                           (quantity == TTWAVE_H ? h : dt_h).data());
    }
  });
  ttwave_destroy(wave);
  if (status != TTWAVE_OK) throw std::invalid_argument(ttwave_message());
  return values;
}
#endif

}  // namespace

const std::vector<Route>& all_routes() {
  static const std::vector<Route> routes{
      {"points", false, false, by_points},
      {"points, h alone", false, false, by_h_alone},
      {"fill", false, false, by_fill},
      {"snapshot", true, false, by_snapshot<double>},
      {"snapshot in float", true, true, by_snapshot<float>},
      {"snapshot of second derivatives in float", true, true, by_snapshot<float, 2, 2>},
      {"the solver's seed", true, false, by_seed},
#ifdef TTWAVE_TEST_C
      {"C", false, false, by_c},
#endif
  };
  return routes;
}

double largest_h(const Case& c, Form form) {
  return with_wave(c, form, [&](const auto& wave) { return ttwave::largest_h(wave, c.t); });
}

double shifted_strain(const Case& c, Form form, double shift) {
  return with_wave(c, form, [&](const auto& wave) {
    return abs(ttwave::strain_mode(ttwave::shifted(wave, {0, 0, shift}), c.t, c.mode.l, c.mode.m));
  });
}

double radiated_energy(const Case& c, Form form) {
  return with_wave(c, form, [](const auto& wave) { return ttwave::radiated_energy(wave); });
}

}  // namespace routes
