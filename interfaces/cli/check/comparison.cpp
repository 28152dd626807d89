#include "check/comparison.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace cli {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

}  // namespace

double Criteria::least_scale(const Field& field) const {
  // Near underflow no code has all its digits. 1e-5 of the default tolerance is 4 roundings of 1.
  return std::max(floor, field.flat + offset(field) != 0 ? 1e-5 : 1e-250);
}

void Nearness::add(double distance, bool failed) {
  const double octaves = std::log2(std::clamp(distance, 0x1p-24, 0x1p7)) + 24;
  const std::size_t bin = distance == 0 ? 0 : 1 + static_cast<std::size_t>(8 * octaves);
  ++rows_[bin];
  if (!failed) return;
  ++failures_[bin];
  furthest_ = std::max(furthest_, distance);
}

bool Nearness::confines_failures(double close, double limit) const {
  double rows = 0;
  double failures = 0;
  double inner_rows = 0;  // out to the last bin with a failure
  // A code may treat distance 0 apart, and get it right.
  for (std::size_t bin = failures_[0] > 0 ? 0 : 1; bin < bins; ++bin) {
    rows += rows_[bin];
    if (failures_[bin] == 0) continue;
    if (failures == 0 && 4 * failures_[bin] < rows) return false;  // the very nearest rows pass
    failures += failures_[bin];
    inner_rows = rows;
  }
  if (failures == 0 || inner_rows == rows || furthest_ > limit) return false;
  // The chance that failures in rows picked at random would all be among the inner ones.
  const auto log_ways = [failures](double n) {
    return std::lgamma(n + 1) - std::lgamma(n - failures + 1);
  };
  const double chance = std::exp(log_ways(inner_rows) - log_ways(rows));
  return furthest_ <= close || (failures >= 2 && chance < 0.02);
}

void Sample::offer(const Row& row) {
  constexpr std::size_t capacity = 64;
  ++offered_;
  if (rows_.size() < capacity) {
    rows_.push_back(row);
    return;
  }
  // Reservoir sampling, with a hash of the count for a random number.
  std::uint64_t hash = offered_ * 0x9E3779B97F4A7C15;
  hash = (hash ^ hash >> 31) * 0xBF58476D1CE4E5B9;
  const std::uint64_t place = (hash ^ hash >> 29) % offered_;
  if (place < capacity) rows_[place] = row;
}

Comparison::Comparison(const Criteria& criteria) : criteria_(criteria), zeros_(criteria_.fields) {
  findings_.columns.resize(criteria.fields.size());
  for (const Field& field : criteria.fields) {
    offsets_.push_back(criteria.offset(field));
    least_scales_.push_back(criteria.least_scale(field));
  }
}

void Comparison::change_wave(const std::shared_ptr<const Wave>& wave) {
  for (std::size_t p = 0; p < parameter::count && wave_; ++p) {
    if (wave->settings[p] != wave_->settings[p]) findings_.varies[p] = true;
  }
  wave_ = wave;
  exact_ = std::make_unique<ExactWave>(*wave, criteria_.fields);
}

/// The sizes at the event bound the local scales from below, and for most rows that settles it.
bool Comparison::sets_no_record(const Row& row, const Sizes& sizes) const {
  for (std::size_t c = 0; c < values_.size(); ++c) {
    const double scale = std::max(sizes[criteria_.fields[c].size], least_scales_[c]);
    const double bound = std::abs(row.values[c] - values_[c]) / scale;
    if (!(bound <= std::min(findings_.columns[c].error, criteria_.tolerance))) return false;
  }
  return findings_.informative;
}

/// Returns whether the row fails.
bool Comparison::measure(Row& row) {
  Findings& found = findings_;
  const Sizes scales = local_scales(*exact_, *wave_, row.event);
  bool all_finite = true;
  for (std::size_t c = 0; c < values_.size(); ++c) {
    const Field& field = criteria_.fields[c];
    const double scale = std::max(scales[field.size], least_scales_[c]);
    const double difference = std::abs(row.values[c] - values_[c]);
    const bool finite = std::isfinite(row.values[c]);
    const double error = finite ? difference / scale : infinity;
    if (std::abs(values_[c] - offsets_[c] - field.flat) / scale > criteria_.tolerance) {
      found.informative = true;
    }

    ColumnResult& column = found.columns[c];
    if (error > column.error) {
      column = {error, row.line, row.event, row.values[c], values_[c], scale, column.failures};
    }
    if (error <= criteria_.tolerance) continue;
    ++column.failures;
    if (finite) {
      row.error = std::max(row.error, error);
      found.largest_failing_scale = std::max(found.largest_failing_scale, scale);
      found.largest_failing_difference = std::max(found.largest_failing_difference, difference);
    } else if (all_finite) {
      all_finite = false;
      if (found.non_finite_rows++ > 0) continue;
      found.first_non_finite_line = row.line;
      found.first_non_finite_column = c;
    }
  }
  return row.error > 0 || !all_finite;
}

void Comparison::note_failure(const Row& row) {
  Findings& found = findings_;
  if (found.failed_rows++ == 0) found.shared_by_failures = wave_->settings;
  for (std::size_t p = 0; p < parameter::count && wave_ != failed_wave_; ++p) {
    if (wave_->settings[p] != found.shared_by_failures[p]) found.shared_by_failures[p].reset();
  }
  failed_wave_ = wave_;
  if (row.error > 0) found.failing.offer(row);
  if (row.error > found.worst.error) found.worst = row;
}

void Comparison::add(Row& row) {
  if (row.wave != wave_) change_wave(row.wave);
  const Evaluation exact = exact_->evaluate(row.event, values_);
  if (!std::all_of(values_.begin(), values_.end(), [](double v) { return std::isfinite(v); })) {
    ++findings_.singular_rows;
    return;
  }
  for (std::size_t c = 0; c < values_.size(); ++c) {
    const double wave_part = std::abs(values_[c] - criteria_.fields[c].flat);
    findings_.largest_value = std::max(findings_.largest_value, wave_part);
    values_[c] += offsets_[c];
  }

  zeros_.add(*wave_, row.event, exact.flat);
  ++findings_.rows;
  row.error = 0;
  const bool failed = !sets_no_record(row, exact.sizes) && measure(row);
  if (failed) note_failure(row);
  if (!failed) findings_.passing.offer(row);

  const ttwave::Vector3<double> x = own_point(*wave_, row.event);
  const double r = radius(*wave_, row.event);
  findings_.origin.add(r / wave_->length(), failed);
  if (r > 0) findings_.axis.add(std::hypot(x[0], x[1]) / r, failed);
}

}  // namespace cli
