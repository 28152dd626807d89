#include <optional>

#include "exact/evaluate.hpp"
#include "exact/exact.hpp"

namespace cli {
namespace {

/// Optimised kernels are slow to compile, so the tool has them for the commonest case alone: h and
/// dt h up to this degree.
constexpr int highest_fast_l = 4;

}  // namespace

struct ExactWave::State {
  std::optional<ttwave::AnyWave<highest_fast_l>> fast;  // one of these two
  std::optional<ttwave::AnyWave<highest_l>> full;
  ttwave::Psi4Sign sign;
  const Fields& fields;

  /// Calls use(jet, x).
  template <class Use>
  auto with_jet(const Event& event, Use use) const {
    const ttwave::Vector3<double> x{event[1], event[2], event[3]};
    if (fast) return use(fast->jet<1, 0>(event[0], x), x);
    return use(full_jet(full.value(), event[0], x), x);
  }
};

ExactWave::ExactWave(const Wave& wave, const Fields& fields) {
  auto state = std::make_shared<State>(State{{}, {}, psi4_sign(wave), fields});
  if (wave.l <= highest_fast_l && !needs_full_jet(fields)) {
    state->fast.emplace(wave);
  } else {
    state->full.emplace(wave);
  }
  state_ = state;
}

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
