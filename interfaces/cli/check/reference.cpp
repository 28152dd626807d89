#include "check/reference.hpp"

#include "exact/surroundings.hpp"
#include "io/text.hpp"
#include "solve/survey.hpp"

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

/// The size against which a field is measured. Kretschmann's scalar is the square of a curvature.
double size_of(const Field& field, const Sizes& sizes) {
  const double size = sizes[field.size];
  return field.quantity == Quantity::kretschmann ? size * size : size;
}

/// The errors of a solution are spread over all of space. So a field is measured against the
/// largest value that its kind has anywhere, and not against a local scale.
Sizes largest_sizes(const Solution& solution) {
  const Survey largest(solution.data());
  Sizes sizes{};
  sizes[size_h] = largest.h;
  sizes[size_dt] = sizes[size_first] = std::max(largest.d_gamma, largest.K);
  sizes[size_dtt] = sizes[size_second] = std::max(largest.dd_gamma, largest.d_K);
  return sizes;
}

}  // namespace

Reference::Reference(const Wave& wave, const Fields& fields, const Rounding& rounding,
                     const Solution* solution)
    : wave_(wave),
      fields_(fields),
      minus_flat_(without_flat(fields)),
      rounding_(rounding),
      exact_(wave, minus_flat_),
      solution_(solution) {
  if (solution == nullptr) return;
  for (const Field& field : fields) {
    if (field.comes_from(Source::solution)) continue;
    throw Error("the file has " + field.name +
                ", but a solution has not. Leave it out with --ignore");
  }
  of_solution_ = largest_sizes(*solution);
}

/// A solution has one time, which the file may have rounded.
Event Reference::event_of(const Row& row) const {
  Event event = row.event;
  if (solution_ == nullptr) return event;
  const double time = solution_->data().time();
  if (std::abs(event.t() - time) <= rounding_.of_coordinate(0, row.printed[0])) event.at[0] = time;
  return event;
}

Evaluation Reference::evaluate(const Event& event) {
  if (solution_ == nullptr) return exact_.evaluate(event, numbers_);
  solution_->evaluate(event, wave_, minus_flat_, numbers_);
  return {of_solution_};
}

Evaluation Reference::compare(const Row& row, Values& values) {
  const Evaluation evaluation = evaluate(event_of(row));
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
        (mode ? on_sphere : size_of(field, evaluation.sizes)) * place.weight(field, least_sine),
        flat == 0 ? 0 : few_roundings * (flat + std::abs(numbers_[c]))};
  }
  return evaluation;
}

void Reference::add_scales(const Row& row, Values& values) const {
  if (are_modes(fields_) || solution_ != nullptr) return;
  const Sizes scales = local_scales(exact_, wave_, row.event);
  const Place<double> place = row.event.place();
  for (std::size_t c = 0; c < fields_.size(); ++c) {
    const Field& field = fields_[c];
    if (field.quantity != Quantity::mode)
      values[c].scale = size_of(field, scales) * place.weight(field, least_sine);
  }
}

void Reference::add_rounding(const Row& row, Values& values, bool coordinates) {
  for (std::size_t c = 0; c < fields_.size(); ++c) {
    values[c].printed = rounding_.of_value(c, row.values[c], values[c].scale);
  }
  for (std::size_t i = solution_ != nullptr ? 1 : 0; i < 4 && coordinates; ++i) {
    const double step = rounding_.of_coordinate(i, row.printed[i]);
    if (step == 0) continue;
    Event beside = event_of(row);
    beside.at[i] += step;
    evaluate(beside);
    const Place<double> place = beside.place();
    // A solution states no length, so only its slope is allowed for.
    const double in_lengths = solution_ != nullptr ? 0 : step / wave_.length();
    const double bend = largest_curvature * in_lengths * in_lengths + few_roundings;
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
