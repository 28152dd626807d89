// Events that flags lay out.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace cli {

/// All combinations of evenly spaced coordinates, the last range varying fastest.
class Ranges {
 public:
  using Coordinates = std::array<double, 4>;

  /// FROM:TO:COUNT, for coordinate i.
  void add(std::size_t i, const std::string& flag, const std::string& text);
  /// X,Y,Z:X,Y,Z:COUNT
  void add_line(const std::string& text);

  bool empty() const { return ranges_.empty(); }
  long long size() const { return size_; }

  /// Sets the coordinates that vary.
  void set(long long index, Coordinates& at) const;

 private:
  /// `count` values of the coordinates `first` to `last`.
  struct Range {
    std::size_t first, last;
    Coordinates from, to;
    long long count;
  };

  void add(const Range& range);

  std::vector<Range> ranges_;
  long long size_ = 1;
};

}  // namespace cli
