#include "check/trial.hpp"

#include <stdexcept>

namespace cli {

Trial::Trial(Alternative tried, const Criteria& criteria)
    : alternative(std::move(tried)), fields_(criteria.fields), rounding_(criteria.rounding) {
  make_variant(alternative.variant, fields_);
}

template <class Complete>
Pairs Trial::pair_up(const SampledRows& rows, double later, Complete complete) try {
  Pairs pairs;
  pairs.reserve(rows.size() * fields_.size());
  Values values;
  for (const Sampled& sampled : rows) {
    Row row = sampled.row;
    row.event.at[0] += later;
    if (row.wave.get() != original_) {
      original_ = row.wave.get();
      reference_.reset();
      reference_ =
          std::make_shared<Reference>(original_->with(alternative.changes), fields_, rounding_);
    }
    if (!reference_) return {};
    reference_->compare(row, values);
    complete(row, values);
    for (std::size_t c = 0; c < values.size(); ++c) {
      if (fields_[c].name.empty() || !std::isfinite(values[c].given + values[c].exact)) continue;
      pairs.push_back({values[c], c, row.line,
                       unit_of(fields_[c], *row.wave) * std::sqrt(sampled.share),
                       std::sqrt(std::sqrt(sampled.strength))});
    }
  }
  return pairs;
} catch (const std::invalid_argument&) {
  return {};
}

Pairs Trial::full_pairs(const SampledRows& rows) {
  return pair_up(rows, 0, [this](const Row& row, Values& values) {
    reference_->add_scales(row, values);
    reference_->add_rounding(row, values);
  });
}

Pairs Trial::quick_pairs(const SampledRows& rows, double later) {
  Pairs pairs = pair_up(rows, later, [this](const Row& row, Values& values) {
    reference_->add_rounding(row, values, false);
  });
  const auto is_flat = [this](const Pair& pair) { return !fields_[pair.column].is_linear(); };
  pairs.erase(std::remove_if(pairs.begin(), pairs.end(), is_flat), pairs.end());
  return pairs;
}

}  // namespace cli
