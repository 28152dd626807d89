#include <boost/multiprecision/cpp_bin_float.hpp>

#include <ttwave/radiation/finite_radius.hpp>
#include <ttwave/wave/any.hpp>

#include "exact/evaluate.hpp"
#include "exact/exact.hpp"

namespace cli {
namespace {

constexpr unsigned guard_digits = 20;

using Real = boost::multiprecision::number<
    boost::multiprecision::cpp_bin_float<PreciseWave::most_digits + guard_digits>,
    boost::multiprecision::et_off>;

}  // namespace

struct PreciseWave::State {
  ttwave::AnyWave<highest_l, Real> wave;
  ttwave::Psi4Sign sign;
  const Fields& fields;
};

PreciseWave::PreciseWave(const Wave& wave, const Fields& fields) {
  ttwave::Parameters<Real> precise;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    const auto& text = wave.settings[p];
    if (text && p != parameter::psi4_sign) precise.set(parameters()[p].name, *text);
  }
  state_ = std::make_shared<const State>(
      State{ttwave::AnyWave<highest_l, Real>(precise), psi4_sign(wave), fields});
}

Evaluation PreciseWave::append(const EventText& event, bool spherical, int digits,
                               std::string& row) const {
  const Real t = Real(event[0]);
  const Place<Real> place({Real(event[1]), Real(event[2]), Real(event[3])}, spherical);
  const auto jet = state_->wave.jet<2>(t, place.x);
  const auto mode_of = [&](const Real& r, int l, int m) {
    return ttwave::psi4_mode(state_->wave, t, r, l, m, state_->sign);
  };
  std::vector<Real> values;
  take_fields(jet, place, state_->sign, mode_of, state_->fields, values);
  const auto sizes = sizes_of(jet);
  static const Real noise = Real("1e-" + std::to_string(most_digits + guard_digits / 2));
  for (std::size_t i = 0; i < values.size(); ++i) {
    row += ',';
    const Field& field = state_->fields[i];
    if (field.flat == 0 && isfinite(values[i]) &&
        abs(values[i]) <= noise * place.weight(field) * sizes[field.size]) {
      row += '0';  // what is left where terms cancel has no digit worth printing
    } else {
      // To Boost, no digits after the point would mean all of them.
      row += digits == 1 ? values[i].str(1) : values[i].str(digits - 1, std::ios::scientific);
    }
  }
  return {
      {}, is_flat(values, state_->fields, place, sizes, noise), is_indefinite(jet, state_->fields)};
}

}  // namespace cli
