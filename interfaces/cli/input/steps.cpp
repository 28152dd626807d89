#include "input/steps.hpp"

#include <algorithm>
#include <cmath>

namespace cli {
namespace {

constexpr std::size_t most_bins = 64;  // budget: an even grid has two for each level

/// Margin: six digits of a coordinate near 100 change a step of 0.03 by 3%.
constexpr double same_step = 0.05;

/// Margins: the share of the steps that must be even. A line has an odd step wherever it enters
/// another block or level, and a series only at a restart.
constexpr double even_share_of_grid = 0.75, even_share_of_series = 0.9;

bool are_alike(double a, double b) {
  return std::abs(a - b) <= same_step * b;
}

}  // namespace

void Steps::add(double length) {
  all_ = {all_.sum + length, all_.count + 1};
  for (Bin& bin : bins_) {
    if (!are_alike(length, bin.mean())) continue;
    bin = {bin.sum + length, bin.count + 1};
    return;
  }
  if (bins_.size() < most_bins) bins_.push_back({length, 1});
}

Spacing Steps::spacing(bool has_levels, double least_share) const {
  if (all_.count == 0) return {};
  double best = 0;
  std::size_t most = 0;
  for (const Bin& finest : bins_) {
    if (finest.count == 1 && all_.count > 1) continue;
    std::size_t even = 0;
    for (const Bin& bin : bins_) {
      const double ratio = bin.mean() / finest.mean();
      const double level = has_levels ? std::max(std::round(std::log2(ratio)), 0.0) : 0;
      if (are_alike(ratio, std::exp2(level))) even += bin.count;
    }
    if (even <= most) continue;
    most = even;
    best = finest.mean();
  }
  // One odd step is allowed however few there are, since a run often shortens its last one.
  const bool even = static_cast<double>(most) >= least_share * static_cast<double>(all_.count) ||
                    most + 1 == all_.count;
  return {even ? best : all_.mean(), even};
}

Spacing Steps::of_grid() const {
  return spacing(true, even_share_of_grid);
}

Spacing Steps::of_series() const {
  return spacing(false, even_share_of_series);
}

}  // namespace cli
