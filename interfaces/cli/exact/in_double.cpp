#include "compiled/kernels.hpp"
#include "exact/evaluate.hpp"
#include "exact/exact.hpp"

namespace cli {

using LibraryWave = ttwave::AnyWave<highest_l>;

struct ExactWave::State {
  LibraryWave wave;
  bool full;
  ttwave::Psi4Sign sign;
  Fields fields;

  /// Calls use(jet).
  template <class Use>
  auto with_jet(double t, const ttwave::Vector3<double>& x, Use use) const {
    return full ? use(wave.jet<2>(t, x)) : use(wave.jet<1, 0>(t, x));
  }
};

ExactWave::ExactWave(const Wave& wave, const Fields& fields)
    : state_(new State{LibraryWave(wave), needs_full_jet(fields), psi4_sign(wave), fields}) {}

Evaluation ExactWave::evaluate(const Event& event, std::vector<double>& values) const {
  const Place<double> place = event.place();
  const auto mode_of = [&](double r, int l, int m) {
    return ttwave::psi4_mode(state_->wave, event.t(), r, l, m, state_->sign);
  };
  return state_->with_jet(event.t(), place.x, [&](const auto& jet) {
    take_fields(jet, place, state_->sign, mode_of, state_->fields, values);
    const Sizes sizes = sizes_of(jet);
    return Evaluation{sizes, is_flat(values, state_->fields, place, sizes, 1e-14),
                      is_indefinite(jet, state_->fields)};
  });
}

Sizes ExactWave::sizes(const Event& event) const {
  return state_->with_jet(event.t(), event.place().x,
                          [](const auto& jet) { return sizes_of(jet); });
}

double largest_h(const Wave& wave, double t) {
  return ttwave::largest_h(LibraryWave(wave), t);
}

}  // namespace cli
