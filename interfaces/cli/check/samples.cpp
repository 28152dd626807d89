#include "check/samples.hpp"

#include <algorithm>

namespace cli {

void Sample::offer(const Row& row, long double weight) {
  if (!(weight > 0)) return;
  // A hash of the count serves as a random number.
  std::uint64_t hash = ++offered_ * 0x9E3779B97F4A7C15;
  hash = (hash ^ hash >> 31) * 0xBF58476D1CE4E5B9;
  const long double priority =
      weight * 0x1p32L / static_cast<long double>(((hash ^ hash >> 29) >> 32) + 1);
  heaviest_ = std::max(heaviest_, weight);
  if (heap_.size() == capacity_) {
    highest_left_out_ = std::max(highest_left_out_, std::min(priority, heap_.front().priority));
    if (priority <= heap_.front().priority) return;
    std::pop_heap(heap_.begin(), heap_.end());
    heap_.pop_back();
  }
  heap_.push_back({priority, weight, row});
  std::push_heap(heap_.begin(), heap_.end());
}

SampledRows Sample::rows() const {
  std::vector<Entry> entries = heap_;
  std::sort_heap(entries.begin(), entries.end());
  SampledRows rows;
  for (const Entry& entry : entries) {
    rows.push_back({entry.row,
                    static_cast<double>(std::max(1.0L, highest_left_out_ / entry.weight)),
                    static_cast<double>(entry.weight / heaviest_)});
  }
  return rows;
}

}  // namespace cli
