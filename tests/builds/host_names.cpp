// This must compile: the library beside a host's own macros and functions.
#if __has_include(<bits/stdc++.h>)
#include <bits/stdc++.h>  // first, for the standard library makes no such promise
#else
#include <algorithm>
#include <chrono>
#include <complex>
#include <random>
#endif

// The macros of <windows.h>.
#define far
#define near
#define small char
#define IN
#define OUT
#define ERROR 0
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define min(a, b) (((a) < (b)) ? (a) : (b))

// The macros of Cactus's cctk.h.
#define copysign Cactus::good_copysign
#define fpclassify Cactus::good_fpclassify
#define isfinite Cactus::good_isfinite
#define isinf Cactus::good_isinf
#define isnan Cactus::good_isnan
#define isnormal Cactus::good_isnormal
#define signbit Cactus::good_signbit
namespace Cactus {
constexpr int good_isnan = 1;
}

#include <ttwave/grid.hpp>
#include <ttwave/rwz.hpp>
#ifdef WITH_EIGEN
#include <ttwave/initial_data.hpp>
#endif

static_assert(max(isnan, min(2, 3)) == 2, "The macros are still there.");
#ifdef VERSION_OF_CMAKE
static_assert(TTWAVE_VERSION == VERSION_OF_CMAKE);
#endif

namespace host {

// Each has a namesake in ttwave::detail, with which a call would be ambiguous.
template <class T>
void magnitude(const T&) {}
template <class T>
void is_finite(const T&) {}
template <class T>
void smaller(const T&, const T&) {}
template <class Count, class Work>
void in_parallel(Count, const Work&) = delete;
template <class W, class Visitor>
void for_each_term(const W&, const Visitor&) = delete;
template <class W, class Visitor, class Place>
void for_each_term(const W&, const Visitor&, const Place&) = delete;
template <class F, class... Arguments>
void call_user(const F&, const Arguments&...) = delete;

template <class... Ts>
void use(const Ts&... objects) {
  (magnitude(objects), ...);
  (is_finite(objects), ...);
  (smaller(objects, objects), ...);
}

struct Profile {
  double operator()(int /*k*/, double x) const { return std::exp(x); }
};

double run(const ttwave::Points<double>& points, const ttwave::Box<double>& box) {
  const auto one =
      ttwave::make_wave<2, ttwave::Parity::even>(0, ttwave::Propagation::regular, Profile{});
  use(points, box);
  ttwave::for_each_jet<1>(
      ttwave::delayed(one + one, 1), 0, box,
      [](const auto& jet, const auto& here) { use(jet, here, here.position()); });
  return ttwave::rwz_scalar(one + one, 0, 1);
}

}  // namespace host
