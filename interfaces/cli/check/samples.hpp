// Bounded and repeatable samples of a stream of rows.
#pragma once

#include <cstdint>
#include <vector>

#include "input/readings.hpp"

namespace cli {

/// A row that stands for `share` rows like it.
struct Sampled {
  Row row;
  double share = 1;
  double strength = 1;  ///< as a fraction of the strongest row's
};

using SampledRows = std::vector<Sampled>;

/// Priority sampling: a row's chance of being kept grows with its weight. A sum over all rows is
/// estimated by the sum over the sample, with each row multiplied by its `share`.
class Sample {
 public:
  explicit Sample(std::size_t capacity) : capacity_(capacity) {}

  void offer(const Row& row, long double weight = 1);

  /// The rows of the highest priority first.
  SampledRows rows() const;

 private:
  struct Entry {
    long double priority, weight;
    Row row;
    bool operator<(const Entry& other) const { return priority > other.priority; }
  };

  std::size_t capacity_;
  std::vector<Entry> heap_;
  std::uint64_t offered_ = 0;
  long double highest_left_out_ = 0, heaviest_ = 0;
};

}  // namespace cli
