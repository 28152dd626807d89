#include "input/ranges.hpp"

#include <cmath>

#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

constexpr long long most_events = 1'000'000'000'000;

/// The values of a range are exact at both ends. If the ends are whole numbers, each value is
/// rounded only once, so that 0:1:11 holds 0.3.
double between(double from, double to, long long step, long long steps) {
  if (step == 0 || from == to) return from;
  if (step == steps) return to;
  const auto i = static_cast<double>(step);
  const auto n = static_cast<double>(steps);
  const double value = (from * (n - i) + to * i) / n;
  return std::isfinite(value) ? value : from * ((n - i) / n) + to * (i / n);
}

}  // namespace

void Ranges::add(std::size_t i, const std::string& flag, const std::string& text) {
  const std::vector<std::string> parts = parts_of(text, ":");
  if (parts.size() != 3) {
    throw Error(flag + " = " + in_quotes(text) + ", but it must be a number or FROM:TO:COUNT");
  }
  Range range{i, i, {}, {}, whole_number("the count of " + flag, parts[2], 2, most_events)};
  range.from[i] = finite_number("the start of " + flag, parts[0]);
  range.to[i] = finite_number("the end of " + flag, parts[1]);
  add(range);
}

void Ranges::add_line(const std::string& text) {
  const std::vector<std::string> parts = parts_of(text, ":,");
  if (parts.size() != 7) {
    throw Error("--line = " + in_quotes(text) + ", but it must be X,Y,Z:X,Y,Z:COUNT");
  }
  Range range{1, 3, {}, {}, whole_number("the count of --line", parts[6], 2, most_events)};
  for (std::size_t i = 1; i <= 3; ++i) {
    range.from[i] = finite_number("the start of --line", parts[i - 1]);
    range.to[i] = finite_number("the end of --line", parts[i + 2]);
  }
  add(range);
}

void Ranges::add(const Range& range) {
  if (range.count > most_events / size_) {
    throw Error("the ranges hold more than the limit of " + std::to_string(most_events) +
                " events");
  }
  size_ *= range.count;
  ranges_.push_back(range);
}

void Ranges::set(long long index, Coordinates& at) const {
  for (auto range = ranges_.rbegin(); range != ranges_.rend(); ++range) {
    for (std::size_t i = range->first; i <= range->last; ++i) {
      at[i] = between(range->from[i], range->to[i], index % range->count, range->count - 1);
    }
    index /= range->count;
  }
}

}  // namespace cli
