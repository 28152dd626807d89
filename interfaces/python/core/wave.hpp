// Any wave of the Python package, as one type. What needs a kernel for every l is only declared
// here, and compiled once.
#pragma once

#include <functional>
#include <optional>
#include <tuple>
#include <type_traits>
#include <variant>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "chunk.hpp"

namespace python {

inline constexpr int highest_l = TTWAVE_PYTHON_MAX_L;

using Point = ttwave::Vector3<double>;
using BuiltInProfile = ttwave::AnyProfile<double>;
using OwnProfile = ttwave::CallableProfile<double, std::function<void(int, double, double*)>, true>;

template <class Profile>
using Term = ttwave::Placed<ttwave::DynamicWave<highest_l, Profile>>;

struct Terms {
  std::vector<Term<BuiltInProfile>> built_in;
  std::vector<Term<OwnProfile>> own;
  bool calls_python = false;
  bool short_pulses = false;  ///< whether a snapshot of all space is as cheap as one of a part

  /// Calls action(term) for each.
  template <class Action>
  void for_each(const Action& action) const {
    for (const auto& term : built_in) action(term);
    for (const auto& term : own) action(term);
  }
};

class Wave {
 public:
  /// There must be at least one term.
  explicit Wave(const Terms& terms) : terms_(terms), sum_(sum_of(terms)) {}

  const Terms& terms() const { return terms_; }

  /// Calls action(wave) with the sum of the terms, as a wave of the library.
  template <class Action>
  auto visit(const Action& action) const {
    return std::visit(action, sum_);
  }

 private:
  using BuiltIn = ttwave::Superposition<Term<BuiltInProfile>>;
  using Own = ttwave::Superposition<Term<OwnProfile>>;
  using Sum = std::variant<BuiltIn, Own, ttwave::Sum<BuiltIn, Own>>;

  static Sum sum_of(const Terms& terms) {
    if (terms.own.empty()) return BuiltIn(terms.built_in);
    if (terms.built_in.empty()) return Own(terms.own);
    return BuiltIn(terms.built_in) + Own(terms.own);
  }

  Terms terms_;
  Sum sum_;
};

/// The calls that share the kernels of one jet. kernels.hpp defines them.
template <int order, int space>
struct Kernels {
  using Jet = ttwave::Jet<double, order, space>;
  using Snapshot = ttwave::Snapshot<double, order, space>;

  static Jet jet(const Wave& wave, double t, const Point& x);
  static Jet error_estimate(const Wave& wave, double t, const Point& x);
  static Snapshot snapshot(const Wave& wave, double t, double r_max, double r_min);
};

/// Writes A, B, C or K, L of a wave's only term at each (t, r), or for order 1 their time
/// derivatives. kernels.hpp defines it.
template <int order>
void radial_functions(const Wave& wave, Chunk& chunk);

double largest_h(const Wave& wave, double t);
ttwave::Complex<double> psi4_mode(const Wave& wave, double t, double r, int l, int m,
                                  ttwave::Psi4Sign sign);

/// Of the terms with this l, m and parity. If none are given, all terms must share theirs.
using Labels = std::tuple<int, int, ttwave::Parity>;
ttwave::rwz::WithDerivatives<double> rwz_scalar_jet(const Wave& wave, std::optional<Labels> labels,
                                                    double t, double r);

/// Calls action(l, parity) with constants for the values 2 <= l <= highest_l and `parity`.
template <int highest = highest_l, class Action>
void with_constants(int l, ttwave::Parity parity, const Action& action) {
  using ttwave::Parity;
  if constexpr (highest > 2) {
    if (l < highest) return with_constants<highest - 1>(l, parity, action);
  }
  const std::integral_constant<int, highest> degree;
  if (parity == Parity::even) return action(degree, std::integral_constant<Parity, Parity::even>{});
  action(degree, std::integral_constant<Parity, Parity::odd>{});
}

}  // namespace python
