#include "check/comparison.hpp"

#include <limits>
#include <utility>

#include "exact/surroundings.hpp"

namespace cli {

Comparison::Comparison(const Criteria& criteria, bool thorough)
    : criteria_(criteria),
      thorough_(thorough),
      zeros_(criteria.fields),
      found_(criteria.fields.size()) {}

void Comparison::change_wave(const std::shared_ptr<const Wave>& wave) {
  for (std::size_t p = 0; p < parameter::count && wave_; ++p) {
    if (wave->settings[p] != wave_->settings[p]) found_.varies[p] = true;
  }
  wave_ = wave;
  reference_.emplace(*wave, criteria_.fields, criteria_.rounding, criteria_.solution);
  units_.clear();
  for (const Field& field : criteria_.fields)
    units_.push_back(criteria_.shows_in(field) ? unit_of(field, *wave) : 0);
}

/// A quick test that settles most rows without computing their local scales. It uses the sizes of
/// the wave at the event, which are lower bounds on those scales.
bool Comparison::is_routine() {
  bool routine = !thorough_;
  for (std::size_t c = 0; c < values_.size(); ++c) {
    const Value& value = values_[c];
    const ColumnResult& column = found_.columns[c];
    const double scale = criteria_.floored(value.scale);
    const bool may_test =
        !column.shows_wave && units_[c] > 0 && std::abs(value.given) > criteria_.tolerance * scale;
    if (found_.own_size.sees(c, value) || may_test ||
        !(value.difference() / scale <= std::min(column.error, criteria_.tolerance))) {
      routine = false;
    }
  }
  return routine;
}

/// Returns the value's error if that is a fault (see `ColumnResult`), and otherwise 0.
double Comparison::judge(const Row& row, std::size_t c, bool& failed) {
  const Value& value = values_[c];
  ColumnResult& column = found_.columns[c];
  const double scale = criteria_.floored(value.scale), allowed = criteria_.tolerance * scale;
  const auto miss = [&](double factor) {
    return criteria_.as_printed ? value.excess(factor) : value.difference(factor);
  };
  const bool finite = std::isfinite(value.given);
  const double error = finite ? miss(1) / scale : std::numeric_limits<double>::infinity();
  if (error > column.error) {
    column.error = error;
    column.line = row.line;
    column.event = row.event;
    column.given = row.values[c];
    column.exact = value.exact + value.flat;
    column.scale = scale;
  }
  column.coarsest = std::max(column.coarsest, value.printed + value.noise);
  if (units_[c] > 0 && miss(0) > allowed && miss(2) > 2 * allowed) column.tested = true;
  if (units_[c] > 0 && value.excess(0) > allowed && value.excess(2) > 2 * allowed)
    column.shows_wave = true;
  if (error <= criteria_.tolerance) {
    found_.own_size.offer({c, row.line, value});
    return 0;
  }
  failed = true;
  ++column.failures;
  if (finite && value.excess() <= allowed) {
    constexpr double worth_naming = 0.01;  // margin, beside the rounding of the coordinates
    column.rounded = column.rounded || value.printed > worth_naming * value.moved;
    for (std::size_t i = 0; i < 4 && value.difference() > value.printed + allowed; ++i) {
      if (criteria_.rounding.of_coordinate(i, row.printed[i]) > 0)
        found_.rounded_coordinates[i] = true;
    }
    return 0;
  }
  ++column.faults;
  if (!finite) return error;
  found_.largest_faulty_scale = std::max(found_.largest_faulty_scale, scale);
  found_.largest_fault = std::max(found_.largest_fault, value.difference());
  return value.excess() / scale;
}

/// Returns whether the row has a fault.
bool Comparison::measure(const Row& row) {
  reference_->add_scales(row, values_);
  reference_->add_rounding(row, values_);
  bool failed = false, all_finite = true;
  double worst = 0;
  for (std::size_t c = 0; c < values_.size(); ++c) {
    const double error = judge(row, c, failed);
    if (std::isfinite(values_[c].given)) {
      worst = std::max(worst, error);
    } else if (std::exchange(all_finite, false) && found_.non_finite_rows++ == 0) {
      found_.first_non_finite_line = row.line;
      found_.first_non_finite_column = c;
    }
  }
  if (failed) ++found_.failed_rows;
  if (worst > 0 || !all_finite) note_fault(row, worst);
  return worst > 0 || !all_finite;
}

void Comparison::note_fault(const Row& row, double error) {
  if (found_.faulty_rows++ == 0) found_.shared_by_faults = wave_->settings;
  for (std::size_t p = 0; p < parameter::count && wave_ != faulty_wave_; ++p) {
    if (wave_->settings[p] != found_.shared_by_faults[p]) found_.shared_by_faults[p].reset();
  }
  faulty_wave_ = wave_;
  if (error > 0) found_.faulty.offer(row);
  if (error <= found_.worst_error) return;
  found_.worst = row;
  found_.worst_error = error;
}

void Comparison::note_place(const Row& row, bool faulty) {
  const ttwave::Vector3<double> x = own_point(*wave_, row.event);
  const double r = Place<double>::length(x);
  found_.origin.add(r / wave_->length(), faulty);
  if (r > 0) found_.axis.add(std::hypot(x[0], x[1]) / r, faulty);
  found_.ends.add(found_.blocks.step(row.event), faulty);

  found_.box.add(row.event);
  (faulty ? found_.faulty_box : found_.sound_box).add(row.event);
  const double step = row.event.t() - std::exchange(last_time_, row.event.t());
  if (found_.rows > 1 && step > 0) found_.time_steps.add(step);
}

const Values* Comparison::add(const Row& row) {
  if (row.wave != wave_) change_wave(row.wave);
  const Evaluation exact = reference_->compare(row, values_);
  if (!std::all_of(values_.begin(), values_.end(),
                   [](const Value& v) { return std::isfinite(v.exact); })) {
    ++found_.singular_rows;
    if (exact.indefinite && exact.sizes[size_h] > 0) ++found_.indefinite_rows;
    return nullptr;
  }
  zeros_.add(*wave_, row.event, exact.flat);
  ++found_.rows;
  const bool faulty = !is_routine() && measure(row);
  if (!faulty) found_.sound.offer(row);
  note_place(row, faulty);

  long double strength = 0;
  for (std::size_t c = 0; c < values_.size(); ++c) {
    const long double given = units_[c] * values_[c].given, wanted = units_[c] * values_[c].exact;
    if (std::isfinite(given)) strength += given * given + wanted * wanted;
    found_.largest_value = std::max(found_.largest_value, std::abs(values_[c].exact));
    if (row.values[c] != 0) found_.columns[c].all_zero = false;
  }
  found_.strong.offer(row, strength);
  if (std::all_of(row.values.begin(), row.values.end(),
                  [](double v) { return std::isfinite(v); })) {
    found_.norms.add(values_);
  }
  return &values_;
}

}  // namespace cli
