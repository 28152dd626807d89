// Any sum of placed multipoles, with profiles of either kind, as one wave of the library.
#pragma once

#include <utility>
#include <vector>

#include "compiled/kernels.hpp"

namespace ttwave::compiled {

template <class Profile>
using Term = Placed<DynamicWave<highest_l, Profile>>;

class AnySum : public detail::WaveInterface<AnySum, double> {
 public:
  /// The sum needs at least one term before it is used.
  AnySum() = default;
  explicit AnySum(const Term<BuiltInProfile>& term) : built_in_{term} {}
  explicit AnySum(const Term<OwnProfile>& term) : own_{term} {}

  void add(const AnySum& more) {
    built_in_.insert(built_in_.end(), more.built_in_.begin(), more.built_in_.end());
    own_.insert(own_.end(), more.own_.begin(), more.own_.end());
  }

  /// Moves the whole sum, as the constructor of `Placed` does.
  void place(const Vector3<double>& center, double delay, const Rotation<double>& rotation) {
    detail::Placement<double> outer;
    outer.center = center, outer.delay = delay, outer.rotation = rotation;
    const auto move = [&outer](auto& term) {
      const detail::Placement<double> inner = outer.of(term);
      term = {term.wave(), inner.center, inner.delay, inner.rotation};
    };
    for (auto& term : built_in_) move(term);
    for (auto& term : own_) move(term);
  }

  bool has_own_profile() const { return !own_.empty(); }

  /// Calls action(term) for each.
  template <class Action>
  void for_each(const Action& action) const {
    for (const auto& term : built_in_) action(term);
    for (const auto& term : own_) action(term);
  }

  template <int order, int space = order>
  Jet<double, order, space> jet(double t, const Vector3<double>& x) const {
    Jet<double, order, space> sum{};
    for_each([&](const auto& term) { sum = sum + term.template jet<order, space>(t, x); });
    return sum;
  }

 private:
  std::vector<Term<BuiltInProfile>> built_in_;
  std::vector<Term<OwnProfile>> own_;
};

}  // namespace ttwave::compiled

template <>
struct ttwave::detail::Terms<ttwave::compiled::AnySum> {
  template <class Visitor>
  static void walk(const compiled::AnySum& sum, const Placement<double>& outer,
                   const Visitor& visit) {
    sum.for_each([&](const auto& term) {
      for_each_term(term.wave(), visit, MaybePlaced<double>{outer.of(term)});
    });
  }
};
