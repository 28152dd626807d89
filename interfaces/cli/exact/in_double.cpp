#include "exact/evaluate.hpp"
#include "exact/exact.hpp"
#include "exact/jets.hpp"

namespace cli {

struct ExactWave::State {
  LibraryWave wave;
  bool full;
  ttwave::Psi4Sign sign;
  const Fields& fields;

  /// Calls use(jet, x).
  template <class Use>
  auto with_jet(const Event& event, Use use) const {
    const ttwave::Vector3<double> x{event[1], event[2], event[3]};
    return full ? use(full_jet(wave, event[0], x), x) : use(first_jet(wave, event[0], x), x);
  }
};

ExactWave::ExactWave(const Wave& wave, const Fields& fields)
    : state_(new State{LibraryWave(wave), needs_full_jet(fields), psi4_sign(wave), fields}) {}

Evaluation ExactWave::evaluate(const Event& event, std::vector<double>& values) const {
  return state_->with_jet(event, [&](const auto& jet, const auto& x) {
    take_fields(jet, x, state_->sign, state_->fields, values);
    const Sizes sizes = sizes_of(jet);
    return Evaluation{sizes, is_flat(values, state_->fields, sizes, 1e-14),
                      is_indefinite(jet, state_->fields)};
  });
}

Sizes ExactWave::sizes(const Event& event) const {
  return state_->with_jet(event, [](const auto& jet, const auto&) { return sizes_of(jet); });
}

}  // namespace cli
