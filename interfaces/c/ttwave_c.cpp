// The C interface. No exception leaves this file. Hosts copy it with its header, so it is one file,
// and needs more than the core only if TTWAVE_C_SOLVER is defined.
#include "ttwave_c.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <functional>
#include <iterator>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <ttwave/host/precision.hpp>
#include <ttwave/host/symmetry.hpp>
#include <ttwave/ttwave.hpp>
#ifdef TTWAVE_C_SOLVER
#include <ttwave/grid.hpp>
#include <ttwave/initial_data.hpp>
#endif

// The project's own build takes the kernels and the solver from what all front ends share.
#ifdef TTWAVE_C_PRECOMPILED
#include "compiled/kernels.hpp"
#include "compiled/solver.hpp"
#endif

#ifndef TTWAVE_C_MAX_L
#define TTWAVE_C_MAX_L 32
#endif

struct ttwave_wave {
  /// Number c of the quantity at point i goes to arrays[c][i].
  virtual void fill(int quantity, double t, size_t n, const double* x, const double* y,
                    const double* z, double* const* arrays) const = 0;
  virtual void require(const ttwave::host::Symmetry& symmetry) const = 0;
  virtual void require_precision(double t, double epsilon) const = 0;
#ifdef TTWAVE_C_SOLVER
  virtual ttwave::ConformalSeed seed(double t) const = 0;
#endif
  virtual ~ttwave_wave() = default;
};

namespace {

using Parameters = ttwave::Parameters<double>;
using OwnProfile = ttwave::CallableProfile<double, std::function<void(int, double, double*)>, true>;

static_assert(TTWAVE_ODD == static_cast<int>(ttwave::Parity::odd) &&
              TTWAVE_INGOING == static_cast<int>(ttwave::Propagation::ingoing) &&
              TTWAVE_REGULAR == static_cast<int>(ttwave::Propagation::regular) &&
              TTWAVE_EPPLEY == static_cast<int>(ttwave::ProfileFamily::eppley) &&
              TTWAVE_BUMP == static_cast<int>(ttwave::ProfileFamily::bump) &&
              TTWAVE_SINUSOID == static_cast<int>(ttwave::ProfileFamily::sinusoid) &&
              TTWAVE_EVANS == static_cast<int>(ttwave::ProfileFamily::evans));

/// Which derivatives a quantity needs.
enum class Needs { h, dt_h, first, second };
enum class Source { either, wave, solved };

struct Quantity {
  const char* name;
  int count;
  Needs needs;
  Source source = Source::either;
};

constexpr int most_numbers = 132;
constexpr Quantity quantities[] = {{"TTWAVE_H", 6, Needs::h},
                                   {"TTWAVE_DT_H", 6, Needs::dt_h, Source::wave},
                                   {"TTWAVE_ADM", 12, Needs::dt_h},
                                   {"TTWAVE_CONFORMAL_CHI", 17, Needs::first},
                                   {"TTWAVE_CONFORMAL_W", 17, Needs::first},
                                   {"TTWAVE_CONFORMAL_PHI", 17, Needs::first},
                                   {"TTWAVE_PSI4", 2, Needs::second},
                                   {"TTWAVE_PSI_MINUS_ONE", 1, Needs::h, Source::solved},
                                   {"TTWAVE_MAXIMAL_LAPSE", 1, Needs::h, Source::solved},
                                   {"TTWAVE_CONSTRAINTS", 4, Needs::second},
                                   {"TTWAVE_WEYL_TENSORS", 12, Needs::second},
                                   {"TTWAVE_WEYL_SCALARS", 10, Needs::second},
                                   {"TTWAVE_KRETSCHMANN", 1, Needs::second},
                                   {"TTWAVE_D_CONFORMAL_CHI", 51, Needs::second},
                                   {"TTWAVE_D_CONFORMAL_W", 51, Needs::second},
                                   {"TTWAVE_D_CONFORMAL_PHI", 51, Needs::second},
                                   {"TTWAVE_HARMONIC", 44, Needs::first},
                                   {"TTWAVE_D_HARMONIC", 132, Needs::second}};
static_assert(std::size(quantities) == TTWAVE_D_HARMONIC + 1);

// ---- Errors

thread_local char message[1024];

int report(int status, const char* text) noexcept {
  std::snprintf(message, sizeof message, "%s", text);
  return status;
}

template <class Action>
int status_of(const Action& action) noexcept {
  try {
    action();
    message[0] = '\0';
    return TTWAVE_OK;
  } catch (const std::invalid_argument& error) {
    return report(TTWAVE_BAD_ARGUMENT, error.what());
  } catch (const std::domain_error& error) {
    return report(TTWAVE_UNDEFINED, error.what());
  } catch (const std::exception& error) {
    return report(TTWAVE_FAILURE, error.what());
  }
}

[[noreturn]] void refuse(const std::string& reason) {
  throw std::invalid_argument("ttwave: " + reason);
}

template <class T>
T* not_null(const char* name, T* pointer) {
  if (pointer == nullptr) refuse(std::string(name) + " is null");
  return pointer;
}

void require_count(int quantity, int count) {
  if (quantity < 0 || quantity > TTWAVE_D_HARMONIC) {
    refuse("quantity = " + std::to_string(quantity) +
           ", but it must be one of TTWAVE_H to TTWAVE_D_HARMONIC");
  }
  if (count != quantities[quantity].count) {
    refuse("count = " + std::to_string(count) + ", but it must be " +
           std::to_string(quantities[quantity].count) + " for " + quantities[quantity].name);
  }
}

// ---- The numbers of each quantity, from the jet of a wave or of solved data

/// The numbers are doubles, or SIMD batches.
template <class T>
struct Numbers {
  T values[most_numbers];
  int count = 0;

  Numbers& operator<<(const T& number) {
    values[count++] = number;
    return *this;
  }
  Numbers& operator<<(const ttwave::SpacetimeTensor<T>& tensor) {
    return *this << tensor.component;
  }
  template <class Range, class = decltype(std::begin(std::declval<const Range&>()))>
  Numbers& operator<<(const Range& range) {
    for (const auto& part : range) *this << part;
    return *this;
  }
};

template <class T>
void put_plain(int quantity, const ttwave::Jet<T, 0>& jet, Numbers<T>& out) {
  if (quantity == TTWAVE_H) out << jet.h();
}

template <class T>
void put_plain(int quantity, const ttwave::Jet<T, 1, 0>& jet, Numbers<T>& out) {
  if (quantity == TTWAVE_DT_H) out << jet.dt();
}

template <class T>
void put_plain(int quantity, const ttwave::InitialJet<T, 0>& jet, Numbers<T>& out) {
  if (quantity == TTWAVE_H) out << jet.h;
  if (quantity == TTWAVE_PSI_MINUS_ONE) out << jet.psi_minus_one;
  if (quantity == TTWAVE_MAXIMAL_LAPSE) out << jet.lapse;
}

template <class Jet, class T>
TTWAVE_NEVER_INLINE void put_first_order(int quantity, const Jet& jet, Numbers<T>& out) {
  using ttwave::conformal_variables, ttwave::ConformalFactor;
  if (quantity == TTWAVE_HARMONIC) {
    const auto v = ttwave::harmonic_variables(jet);
    out << v.Pi << v.Phi << v.H;
    return;
  }
  const auto v = quantity == TTWAVE_CONFORMAL_W     ? conformal_variables<ConformalFactor::W>(jet)
                 : quantity == TTWAVE_CONFORMAL_PHI ? conformal_variables<ConformalFactor::phi>(jet)
                                                    : conformal_variables(jet);
  out << v.conformal_factor << v.gamma_tilde << v.K << v.A_tilde << v.Gamma_tilde;
}

template <class Jet, class T>
TTWAVE_NEVER_INLINE void put_second_order(int quantity, const Jet& jet, const ttwave::Vector3<T>& x,
                                          Numbers<T>& out) {
  using ttwave::conformal_derivatives, ttwave::ConformalFactor;
  if (quantity == TTWAVE_PSI4 || quantity == TTWAVE_WEYL_SCALARS) {
    const auto psi = ttwave::weyl_scalars(jet, x);
    for (int n = quantity == TTWAVE_PSI4 ? 4 : 0; n < 5; ++n) out << psi[n].real() << psi[n].imag();
  } else if (quantity == TTWAVE_CONSTRAINTS) {
    out << ttwave::hamiltonian_constraint(jet) << ttwave::momentum_constraint(jet);
  } else if (quantity == TTWAVE_WEYL_TENSORS) {
    out << ttwave::electric_weyl(jet) << ttwave::magnetic_weyl(jet);
  } else if (quantity == TTWAVE_KRETSCHMANN) {
    out << ttwave::kretschmann(jet);
  } else if (quantity == TTWAVE_D_HARMONIC) {
    const auto d = ttwave::harmonic_derivatives(jet);
    for (int k = 0; k < 3; ++k) out << d.d_Pi[k] << d.d_Phi[k] << d.d_H[k];
  } else {
    const auto d = quantity == TTWAVE_D_CONFORMAL_W ? conformal_derivatives<ConformalFactor::W>(jet)
                   : quantity == TTWAVE_D_CONFORMAL_PHI
                       ? conformal_derivatives<ConformalFactor::phi>(jet)
                       : conformal_derivatives(jet);
    for (int k = 0; k < 3; ++k) {
      out << d.d_conformal_factor[k] << d.d_gamma_tilde[k] << d.d_K[k] << d.d_A_tilde[k]
          << d.d_Gamma_tilde[k];
    }
  }
}

/// Calls store(c, number) for each number of a quantity.
template <Needs needs, class Jet, class T, class Store>
void put(int quantity, const Jet& jet, const ttwave::Vector3<T>& x, const Store& store) {
  Numbers<T> out;
  if constexpr (needs == Needs::second) put_second_order(quantity, jet, x, out);
  if constexpr (needs == Needs::first) put_first_order(quantity, jet, out);
  if constexpr (needs <= Needs::dt_h) put_plain(quantity, jet, out);
  if constexpr (needs == Needs::dt_h) {
    if (quantity == TTWAVE_ADM) {
      const auto adm = ttwave::adm_variables(jet);
      out << adm.gamma << adm.K;
    }
  }
  for (int c = 0; c < out.count; ++c) store(c, out.values[c]);
}

/// Where the numbers of a quantity go: number c at point i to arrays[c][i].
struct Request {
  int quantity;
  double t;
  size_t n;
  const double *x, *y, *z;
  double* const* arrays;

  /// Computes the numbers from jet_at(x), one point after the other.
  template <Needs needs, class JetAt>
  void by_points(const JetAt& jet_at) const {
    for (size_t i = 0; i < n; ++i) {
      const ttwave::Vector3<double> point{x[i], y[i], z[i]};
      put<needs>(quantity, jet_at(point), point,
                 [&](int c, double number) { arrays[c][i] = number; });
    }
  }

#ifdef TTWAVE_C_SOLVER
  ttwave::Points<double> points() const {
    return {static_cast<std::ptrdiff_t>(n), x, y, z};
  }

  /// The body for `for_each_jet`.
  template <Needs needs>
  auto by_batches() const {
    return [this](const auto& jet, const auto& here) {
      put<needs>(quantity, jet, here.position(),
                 [&](int c, const auto& batch) { here.store(arrays[c], batch); });
    };
  }
#endif
};

// ---- Linear waves

template <class W>
struct Linear final : ttwave_wave {
  W wave;
  explicit Linear(W any) : wave(std::move(any)) {}

  void fill(int quantity, double t, size_t n, const double* x, const double* y, const double* z,
            double* const* arrays) const override {
    const Quantity& kind = quantities[quantity];
    if (kind.source == Source::solved)
      refuse(std::string(kind.name) + " needs solved data: call ttwave_solve");
    const Request request{quantity, t, n, x, y, z, arrays};
    if (kind.needs == Needs::h) loop<Needs::h, 0, 0>(request);
    if (kind.needs == Needs::dt_h) loop<Needs::dt_h, 1, 0>(request);
    if (kind.needs == Needs::first) loop<Needs::first, 1, 1>(request);
    if (kind.needs == Needs::second) loop<Needs::second, 2, 2>(request);
  }

  void require(const ttwave::host::Symmetry& symmetry) const override {
    symmetry.require_of_wave(wave);
  }

  void require_precision(double t, double epsilon) const override {
    if (const auto warning = ttwave::host::precision_warning(wave, t, epsilon))
      throw std::invalid_argument(*warning);
  }

  /// Works on batches of points where xsimd is present. A user's function is called for one point
  /// at a time anyway, and batches would gain it little.
  template <Needs needs, int order, int space>
  void loop(const Request& at) const {
#ifdef TTWAVE_C_SOLVER
    if constexpr (!std::is_same_v<std::decay_t<decltype(wave.wave().profile())>, OwnProfile>) {
      if (at.n > 1)
        return ttwave::for_each_jet<order, space>(wave, at.t, at.points(), at.by_batches<needs>());
    }
#endif
    at.by_points<needs>([&](const auto& x) { return wave.template jet<order, space>(at.t, x); });
  }

#ifdef TTWAVE_C_SOLVER
  ttwave::ConformalSeed seed(double t) const override {
    return {wave, t};
  }
#endif
};

/// Of the parameters, and of a profile if one follows them.
template <class... Arguments>
ttwave_wave* new_wave(const Arguments&... arguments) {
  return new Linear(ttwave::make_dynamic_wave<TTWAVE_C_MAX_L>(arguments...));
}

template <class Make>
int create(ttwave_wave** wave, const Make& make) noexcept {
  return status_of([&] {
    *not_null("wave", wave) = nullptr;
    *wave = make();
  });
}

Parameters parameters_of(const char* text) {
  return Parameters::from_text(not_null("text", text));
}

/// Beside a profile of one's own there may be nothing left to name.
Parameters parameters_or_defaults(const char* text) {
  return *not_null("text", text) == '\0' ? Parameters() : parameters_of(text);
}

std::vector<double> vector_of(const char* name, const double* numbers, size_t n) {
  if (n == 0) return {};
  not_null(name, numbers);
  return {numbers, numbers + n};
}

OwnProfile profile_of(const ttwave_profile* given) {
  const ttwave_profile p = *not_null("profile", given);
  not_null("the profile's derivative", p.derivative);
  OwnProfile own([p](int n, double x, double* f) {
    for (int k = 0; k <= n; ++k) f[k] = p.derivative(k, x, p.data);
  });
  if (p.scale != 0) own = own.with_scale(p.scale);
  if (p.lower != 0 || p.upper != 0) own = own.with_support(p.lower, p.upper);
  if (p.highest_order != 0) own = own.with_highest_order(p.highest_order);
  return own.with_knots(vector_of("knots", p.knots, p.n_knots));
}

// ---- Solved data

#ifdef TTWAVE_C_SOLVER
struct Solved final : ttwave_wave {
  ttwave::InitialData data;
  explicit Solved(ttwave::InitialData any) : data(std::move(any)) {}

  void fill(int quantity, double t, size_t n, const double* x, const double* y, const double* z,
            double* const* arrays) const override {
    const Quantity& kind = quantities[quantity];
    if (kind.source == Source::wave)
      refuse(std::string(kind.name) + " needs a linear wave, not solved data");
    if (t != data.time()) {
      char text[100];
      std::snprintf(text, sizeof text, "t = %.17g, but these data are solved for t = %.17g", t,
                    data.time());
      refuse(text);
    }
    const Request request{quantity, t, n, x, y, z, arrays};
    if (kind.needs <= Needs::dt_h) loop<Needs::dt_h, 0>(request);
    if (kind.needs == Needs::first) loop<Needs::first, 1>(request);
    if (kind.needs == Needs::second) loop<Needs::second, 2>(request);
  }

  template <Needs needs, int order>
  void loop(const Request& at) const {
    const auto lapse =
        at.quantity == TTWAVE_MAXIMAL_LAPSE ? ttwave::Lapse::maximal : ttwave::Lapse::one;
    if (at.n > 1)
      return ttwave::for_each_jet<order>(data, at.points(), at.by_batches<needs>(), lapse);
    at.by_points<needs>([&](const auto& x) { return data.jet<order>(x, lapse); });
  }

  void require(const ttwave::host::Symmetry& symmetry) const override {
    symmetry.require_of_solved(data);
  }

  void require_precision(double /*t*/, double /*epsilon*/) const override {
    refuse("ttwave_check_precision needs the linear wave, not solved data");
  }

  ttwave::ConformalSeed seed(double /*t*/) const override {
    refuse("ttwave_solve needs a linear wave, but these data are solved already");
  }
};

const ttwave::InitialData& data_of(const ttwave_wave* wave) {
  const auto* solved = dynamic_cast<const Solved*>(not_null("solved", wave));
  if (solved == nullptr) refuse("this is a linear wave, but it must be solved data");
  return solved->data;
}
#else
int without_solver(ttwave_wave** solved = nullptr) {
  if (solved != nullptr) *solved = nullptr;
  return report(TTWAVE_FAILURE,
                "ttwave: solved data need ttwave_c.cpp to be compiled with -DTTWAVE_C_SOLVER, and "
                "the headers of Eigen and xsimd");
}
#endif

}  // namespace

const char* ttwave_message(void) {
  return message;
}

int ttwave_create_from_text(const char* text, ttwave_wave** wave) {
  return create(wave, [&] { return new_wave(parameters_of(text)); });
}

int ttwave_create(const ttwave_parameters* parameters, const char* convention, ttwave_wave** wave) {
  return create(wave, [&] {
    Parameters p;
    p.l = not_null("parameters", parameters)->l;
    p.m = parameters->m;
    p.parity = static_cast<ttwave::Parity>(parameters->parity);
    p.propagation = static_cast<ttwave::Propagation>(parameters->propagation);
    p.profile = static_cast<ttwave::ProfileFamily>(parameters->profile);
    p.amplitude = parameters->amplitude;
    p.center = parameters->center;
    p.width = parameters->width;
    p.set("convention", not_null("convention", convention));
    return new_wave(p);
  });
}

int ttwave_create_with_profile(const char* text, const ttwave_profile* profile,
                               ttwave_wave** wave) {
  return create(wave, [&] { return new_wave(parameters_or_defaults(text), profile_of(profile)); });
}

int ttwave_check_derivatives(const ttwave_profile* profile, int order, double lower, double upper) {
  return status_of([&] { ttwave::check_derivatives(profile_of(profile), order, lower, upper); });
}

int ttwave_create_with_samples(const char* text, size_t n, const double* x, const double* F,
                               double tolerance, ttwave_wave** wave) {
  return create(wave, [&] {
    const Parameters p = parameters_or_defaults(text);
    const std::vector<double> places = vector_of("x", x, n), values = vector_of("F", F, n);
    return new_wave(p, OwnProfile(tolerance == 0 ? ttwave::make_sampled_profile(places, values, p.l)
                                                 : ttwave::make_sampled_profile(places, values, p.l,
                                                                                tolerance)));
  });
}

void ttwave_destroy(ttwave_wave* wave) {
  delete wave;
}

int ttwave_fill(const ttwave_wave* wave, int quantity, double t, size_t n, const double* x,
                const double* y, const double* z, int count, double* const* arrays) {
  return status_of([&] {
    not_null("wave", wave);
    require_count(quantity, count);
    if (const auto signed_n = static_cast<std::ptrdiff_t>(n); signed_n < 0)
      refuse("n = " + std::to_string(signed_n) + ", but it must be at least 0");
    if (n == 0) return;
    for (const double* array : {x, y, z}) not_null("an array of coordinates", array);
    not_null("arrays", arrays);
    const bool adm = quantity == TTWAVE_ADM;
    for (int c = 0; c < count; ++c)
      not_null(adm ? "a component of gamma or K" : "an array for the results", arrays[c]);

    wave->fill(quantity, t, n, x, y, z, arrays);
    // Where there is no value, the last number is NaN.
    double* const last = arrays[count - 1];
    const auto is_nan = [](double number) { return std::isnan(number); };
    double* const end = last + n;
    double* const first = std::find_if(last, end, is_nan);
    if (first != end) {
      throw std::domain_error(
          "ttwave: no metric at " + std::to_string(std::count_if(first, end, is_nan)) +
          " of the points, first at the index " + std::to_string(first - last) +
          " from 0: the amplitude is too large, a one-way wave was asked for the origin, t "
          "or a coordinate is not finite, or your profile has left the value no digits");
    }
  });
}

int ttwave_at(const ttwave_wave* wave, int quantity, double t, double x, double y, double z,
              int count, double* values) {
  double* arrays[most_numbers] = {};
  for (int c = 0; values != nullptr && c < count && c < most_numbers; ++c) arrays[c] = values + c;
  return ttwave_fill(wave, quantity, t, 1, &x, &y, &z, count, arrays);
}

int ttwave_fill_adm(const ttwave_wave* wave, double t, size_t n, const double* x, const double* y,
                    const double* z, double* const gamma[6], double* const K[6]) {
  double* arrays[12] = {};
  if (n > 0 && gamma != nullptr && K != nullptr) std::copy_n(K, 6, std::copy_n(gamma, 6, arrays));
  return ttwave_fill(wave, TTWAVE_ADM, t, n, x, y, z, 12, arrays);
}

int ttwave_check_axisymmetry(const ttwave_wave* wave) {
  return status_of(
      [&] { not_null("wave", wave)->require(ttwave::host::Symmetry::axisymmetry(2)); });
}

int ttwave_check_precision(const ttwave_wave* wave, double t, double epsilon) {
  return status_of([&] { not_null("wave", wave)->require_precision(t, epsilon); });
}

#ifdef TTWAVE_C_SOLVER
int ttwave_solve(const ttwave_wave* wave, double t, double tolerance, ttwave_wave** solved) {
  return create(solved, [&] {
    ttwave::SolveOptions options;
    if (tolerance != 0) {
      options.tolerance = tolerance;
      options.mass_tolerance = std::max(tolerance / 10, 1e-12);  // 1e-11 / 10 may round down
    }
#ifdef TTWAVE_C_PRECOMPILED
    return new Solved(ttwave::compiled::solve(not_null("wave", wave)->seed(t), options));
#else
    return new Solved(ttwave::solve_constraints(not_null("wave", wave)->seed(t), options));
#endif
  });
}

int ttwave_load(const char* path, ttwave_wave** solved) {
  return create(solved,
                [&] { return new Solved(ttwave::InitialData::load(not_null("path", path))); });
}

int ttwave_save(const ttwave_wave* solved, const char* path) {
  return status_of([&] { data_of(solved).save(not_null("path", path)); });
}

int ttwave_time(const ttwave_wave* solved, double* t) {
  return status_of([&] { *not_null("t", t) = data_of(solved).time(); });
}

int ttwave_adm_mass(const ttwave_wave* solved, double* mass) {
  return status_of([&] { *not_null("mass", mass) = data_of(solved).adm_mass(); });
}

int ttwave_find_trapped_sphere(const ttwave_wave* solved, double center[3], double* radius) {
  return status_of([&] {
    const ttwave::TrappedSphere sphere = ttwave::find_trapped_sphere(data_of(solved));
    std::copy(sphere.center.begin(), sphere.center.end(), not_null("center", center));
    *not_null("radius", radius) = sphere.radius;
  });
}
#else
int ttwave_solve(const ttwave_wave* /*wave*/, double /*t*/, double /*tolerance*/,
                 ttwave_wave** solved) {
  return without_solver(solved);
}

int ttwave_load(const char* /*path*/, ttwave_wave** solved) {
  return without_solver(solved);
}

int ttwave_save(const ttwave_wave* /*solved*/, const char* /*path*/) {
  return without_solver();
}

int ttwave_time(const ttwave_wave* /*solved*/, double* /*t*/) {
  return without_solver();
}

int ttwave_adm_mass(const ttwave_wave* /*solved*/, double* /*mass*/) {
  return without_solver();
}

int ttwave_find_trapped_sphere(const ttwave_wave* /*solved*/, double* /*center*/,
                               double* /*radius*/) {
  return without_solver();
}
#endif
