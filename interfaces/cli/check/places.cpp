#include "check/places.hpp"

#include <algorithm>
#include <cmath>

namespace cli {

void Nearness::add(double distance, bool failed) {
  // Derived: the bins hold 31 factors of two.
  constexpr double nearest = 0x1p-24, furthest = 0x1p7, bins_per_octave = 8;
  const double octaves = std::log2(std::clamp(distance, nearest, furthest) / nearest);
  const std::size_t bin =
      distance == 0 ? 0 : 1 + static_cast<std::size_t>(bins_per_octave * octaves);
  ++rows_[bin];
  if (!failed) return;
  ++failures_[bin];
  furthest_ = std::max(furthest_, distance);
}

bool Nearness::confines_failures(double close, double limit) const {
  // Margins: the fraction of the very nearest rows that must fail, and the probability below which
  // a pattern is not put down to chance.
  constexpr double nearest_share = 0.25, unlikely = 0.02;
  double rows = 0;
  double failures = 0;
  double inner_rows = 0;  // out to the last bin with a failure
  // A code may treat distance 0 as a special case, and get it right.
  for (std::size_t bin = failures_[0] > 0 ? 0 : 1; bin < bins; ++bin) {
    rows += rows_[bin];
    if (failures_[bin] == 0) continue;
    if (failures == 0 && failures_[bin] < nearest_share * rows) return false;
    failures += failures_[bin];
    inner_rows = rows;
  }
  if (failures == 0 || inner_rows == rows || furthest_ > limit) return false;
  // The chance that failures in rows picked at random would all be among the inner ones.
  const auto log_ways = [failures](double n) {
    return std::lgamma(n + 1) - std::lgamma(n - failures + 1);
  };
  const double chance = std::exp(log_ways(inner_rows) - log_ways(rows));
  return furthest_ <= close || (failures >= 2 && chance < unlikely);
}

void Ends::end_run() {
  depth_ = std::max(depth_, run_);
  failures_ += run_;
  at_end_ = at_end_ || run_ > 0;
  run_ = 0;
}

void Ends::end_line() {
  if (passed_) end_run();
  lines_fail_ = lines_fail_ || run_ > 0;
  lines_pass_ = lines_pass_ || (passed_ && !at_end_);
  run_ = 0;
  passed_ = at_end_ = false;
}

void Ends::add(int axis, bool failed) {
  if (axis != 0) end_line();
  planes_ = planes_ || axis > 0;
  if (failed) {
    ++run_;
    return;
  }
  inside_ = inside_ || (passed_ && run_ > 0);
  end_run();
  passed_ = true;
}

std::size_t Ends::depth() const {
  constexpr std::size_t widest_ghost_zone = 8;  // margin
  Ends all = *this;
  all.end_line();
  // The first and last lines of a plane fail as a whole, but then none of its lines passes.
  const bool regular = planes_ ? !all.lines_pass_ : !all.lines_fail_;
  return regular && !inside_ && all.failures_ >= 2 && all.depth_ <= widest_ghost_zone ? all.depth_
                                                                                      : 0;
}

}  // namespace cli
