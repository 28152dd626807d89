#include "check/reference.hpp"

#include "exact/surroundings.hpp"

namespace cli {
namespace {

/// Margin: on the axis, a component along phi still has some scale.
constexpr double least_sine = 1e-5;

/// Margin: the wave's curvature, in units of its length, is at most this multiple of the local
/// scale.
constexpr double largest_curvature = 10;

Fields without_flat(Fields fields) {
  make_variant(Variant::minus_flat, fields);
  return fields;
}

}  // namespace

Reference::Reference(const Wave& wave, const Fields& fields, const Rounding& rounding)
    : wave_(wave), fields_(fields), rounding_(rounding), exact_(wave, without_flat(fields)) {}

Evaluation Reference::compare(const Row& row, Values& values) {
  const Evaluation evaluation = exact_.evaluate(row.event, numbers_);
  const Place<double> place = row.event.place();
  double radius = -1, on_sphere = 0;
  values.resize(fields_.size());
  for (std::size_t c = 0; c < fields_.size(); ++c) {
    const Field& field = fields_[c];
    const bool mode = field.quantity == Quantity::mode;
    if (mode && place.radius(field) != radius) {
      radius = place.radius(field);
      on_sphere = scale_on_sphere(exact_, wave_, row.event.t(), radius);
    }
    const double flat = field.flat * place.weight(field);
    values[c] = {
        row.values[c] - flat, numbers_[c], flat,
        (mode ? on_sphere : evaluation.sizes[field.size]) * place.weight(field, least_sine),
        flat == 0 ? 0 : few_roundings * (flat + std::abs(numbers_[c]))};
  }
  return evaluation;
}

void Reference::add_scales(const Row& row, Values& values) const {
  if (are_modes(fields_)) return;
  const Sizes scales = local_scales(exact_, wave_, row.event);
  const Place<double> place = row.event.place();
  for (std::size_t c = 0; c < fields_.size(); ++c) {
    const Field& field = fields_[c];
    if (field.quantity != Quantity::mode)
      values[c].scale = scales[field.size] * place.weight(field, least_sine);
  }
}

void Reference::add_rounding(const Row& row, Values& values, bool coordinates) {
  for (std::size_t c = 0; c < fields_.size(); ++c) {
    values[c].printed = rounding_.of_value(c, row.values[c], values[c].scale);
  }
  for (std::size_t i = 0; i < 4 && coordinates; ++i) {
    const double step = rounding_.of_coordinate(i, row.printed[i]);
    if (step == 0) continue;
    Event beside = row.event;
    beside.at[i] += step;
    exact_.evaluate(beside, numbers_);
    const Place<double> place = beside.place();
    const double bend = largest_curvature * std::pow(step / wave_.length(), 2) + few_roundings;
    for (std::size_t c = 0; c < fields_.size(); ++c) {
      Value& value = values[c];
      const double change =
          numbers_[c] - value.exact + (fields_[c].flat * place.weight(fields_[c]) - value.flat);
      if (std::isfinite(change))
        value.moved += slope_margin * std::abs(change) + bend * value.scale;
    }
  }
}

double unit_of(const Field& field, const Wave& wave) {
  const bool halved = field.quantity == Quantity::K || field.quantity == Quantity::A_tilde;
  // Fitted to the seeded diagnoses: a derivative of h is about h times this over the length.
  constexpr double steepness = 3;
  return (halved ? 2 : 1) * std::pow(wave.length() / steepness, field.order());
}

}  // namespace cli
