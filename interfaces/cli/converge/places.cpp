#include "converge/places.hpp"

namespace cli {
namespace {

/// Margin, in coarse steps: three ghost points reach 1.25 coarse steps further than they do on a
/// grid that is twice as fine.
constexpr double edge_steps = 1.5;

/// Margin, in lengths of the wave: a probe lies at a cell's center, which moves with the
/// resolution.
constexpr double probe_drift = 0.25;

/// Margin: the share of a box that the other resolution must cover.
constexpr double least_cover = 0.9;

double overlap(const Box& a, const Box& b, std::size_t i, double grown = 0) {
  return std::min(a.high[i], b.high[i] + grown) - std::max(a.low[i], b.low[i] - grown);
}

}  // namespace

Places::Places(const Run& coarse) : coarse_(coarse) {}

/// The steps of a series are in time, and those of a grid are in space.
double Places::edge(std::size_t coordinate) const {
  return coarse_.is_series == (coordinate == 0) ? edge_steps * coarse_.steps.length : 0;
}

std::optional<double> Places::offset(const Box& a, const Box& b) const {
  double distance = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    const double shorter = std::min(a.extent(i), b.extent(i));
    if (shorter > 0) {
      if (overlap(a, b, i) <= std::min(edge(i), shorter / 2)) return std::nullopt;
    } else if (a.extent(i) != b.extent(i)) {
      return std::nullopt;
    } else if (i > 0) {
      const double apart = std::abs(a.low[i] - b.low[i]);
      if (apart > std::max(edge(i), probe_drift * coarse_.wave_length)) return std::nullopt;
      distance = std::hypot(distance, apart);
    }
  }
  return distance;
}

bool Places::is_covered(const Box& whole, const std::vector<Box>& parts) const {
  double covered = 0;
  for (const Box& part : parts) {
    double share = 1;
    for (std::size_t i = 0; i < 4; ++i) {
      if (whole.extent(i) > 0)
        share *= std::max(overlap(whole, part, i, edge(i)), 0.0) / whole.extent(i);
    }
    covered += share;
  }
  return covered >= least_cover;
}

}  // namespace cli
