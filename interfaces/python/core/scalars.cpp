// The kernels of the master scalars.
#include <optional>
#include <stdexcept>
#include <tuple>

#include "wave.hpp"

namespace python {
namespace {

template <class Profile>
bool only_delayed(const Term<Profile>& term) {
  for (const Point& axis : {Point{1, 0, 0}, Point{0, 1, 0}, Point{0, 0, 1}}) {
    const Point moved = term.rotation() * axis - axis;
    if (dot(moved, moved) != 0 || dot(term.center(), axis) != 0) return false;
  }
  return true;
}

}  // namespace

ttwave::rwz::WithDerivatives<double> rwz_scalar_jet(const Wave& wave, std::optional<Labels> labels,
                                                    double t, double r) {
  const bool chosen = labels.has_value();
  ttwave::rwz::WithDerivatives<double> sum;
  wave.terms().for_each([&](const auto& term) {
    if (!only_delayed(term)) {
      throw std::invalid_argument(
          "ttwave: this wave has an offset or a rotation, which mixes modes, so it has no "
          "rwz_scalar; sample it, and use rwz.Extractor");
    }
    const auto& own = term.wave();
    const Labels own_labels{own.l(), own.m(), own.parity()};
    if (!labels) labels = own_labels;
    if (!chosen && *labels != own_labels) {
      throw std::invalid_argument(
          "ttwave: the terms of this sum differ in l, m or parity, and each mode has its own "
          "scalar; choose one with l, m and parity");
    }
    const auto [l, m, parity] = *labels;
    const auto Phi = ttwave::rwz_scalar_jet(own, l, m, parity, t - term.delay(), r);
    sum = {sum.value + Phi.value, sum.dt + Phi.dt, sum.dr + Phi.dr};
  });
  return sum;
}

}  // namespace python
