#include "converge/orders.hpp"

#include <map>
#include <numeric>
#include <tuple>

#include "converge/places.hpp"

namespace cli {
namespace {

/// Margins: spacings within these ratios count as one resolution. If a code writes its output at
/// given times, the intervals differ by up to one of its time steps, whatever its resolution.
constexpr double same_spacing = 1.01, same_step_in_time = 1.15;

/// Margin, in lengths of the wave: slices this close in time have comparable errors.
constexpr double same_time = 0.1;

/// Margin: a file whose local scale is below this fraction of another file's lies in the wave's
/// tail.
constexpr double tail_fraction = 0.01;

struct Piece {
  const Run* run;
  Entry* entry;
};

using Pieces = std::vector<Piece>;

/// One field at one resolution. A whole time series is filed under the time 0.
using ByTime = std::map<double, Pieces>;

/// The errors that reach a block or a probe in the tail are small beside the wave elsewhere, but
/// not beside the wave in that place. So they are measured as if all places were in one file.
void rescale_tails(const Pieces& pieces) {
  double largest = 0;
  for (const Piece& piece : pieces) largest = std::max(largest, piece.entry->field.mean_scale());
  for (const Piece& piece : pieces) {
    FieldError& field = piece.entry->field;
    if (field.mean_scale() < tail_fraction * largest) field.measure_against(largest);
  }
}

/// The pieces of two resolutions that overlap, directly or through one another.
struct Region {
  Pieces coarse, fine;
};

std::vector<Region> regions_of(const Pieces& coarse, const Pieces& fine, const Places& places) {
  const std::size_t count = coarse.size() + fine.size();
  std::vector<std::tuple<std::size_t, std::size_t, double>> links;
  std::vector<double> nearest(count, HUGE_VAL);
  for (std::size_t a = 0; a < coarse.size(); ++a) {
    for (std::size_t b = coarse.size(); b < count && !coarse[a].entry->has_finer; ++b) {
      const Entry& other = *fine[b - coarse.size()].entry;
      const auto offset = places.offset(coarse[a].entry->box, other.box);
      if (!offset || other.has_coarser) continue;
      links.emplace_back(a, b, *offset);
      for (const std::size_t i : {a, b}) nearest[i] = std::min(nearest[i], *offset);
    }
  }
  std::vector<std::size_t> label(count);
  std::iota(label.begin(), label.end(), 0);
  for (const auto& [a, b, offset] : links) {
    if (offset > nearest[a] || offset > nearest[b]) continue;  // a neighbouring probe or line
    const std::size_t from = label[b], to = label[a];
    if (from != to) std::replace(label.begin(), label.end(), from, to);
  }
  std::vector<Region> regions(count);
  for (std::size_t i = 0; i < coarse.size(); ++i) regions[label[i]].coarse.push_back(coarse[i]);
  for (std::size_t i = 0; i < fine.size(); ++i)
    regions[label[coarse.size() + i]].fine.push_back(fine[i]);
  return regions;
}

Obstacle obstacle_in(const Pieces& pieces, const Pieces& others, const Places& places) {
  std::vector<Box> boxes;
  for (const Piece& other : others) boxes.push_back(other.entry->box);
  for (const auto& [run, entry] : pieces) {
    if (!run->knows_spacing()) return Obstacle::unknown_spacing;
    if (!places.is_covered(entry->box, boxes)) return Obstacle::other_extent;
    // Two series with the same step and the same times are two resolutions, and not a restarted
    // run.
    for (const Piece& twin : pieces) {
      if (run->is_series && !run->given_spacing && twin.entry != entry &&
          places.is_covered(entry->box, {twin.entry->box}) &&
          places.is_covered(twin.entry->box, {entry->box})) {
        return Obstacle::unknown_spacing;
      }
    }
  }
  return Obstacle::none;
}

FieldError merged(const Pieces& pieces) {
  FieldError field = pieces[0].entry->field;
  for (std::size_t i = 1; i < pieces.size(); ++i) field.merge(pieces[i].entry->field);
  return field;
}

/// Appends the orders of the columns whose errors are not gross.
void set_order(const Region& region, const Places& places, std::vector<double>& column_orders) {
  const Obstacle obstacle = std::max(obstacle_in(region.coarse, region.fine, places),
                                     obstacle_in(region.fine, region.coarse, places));
  std::optional<Order> order;
  std::optional<double> of_gross;
  if (obstacle == Obstacle::none) {
    const double refinement =
        std::log(region.coarse[0].run->spacing() / region.fine[0].run->spacing());
    const FieldError coarse = merged(region.coarse), fine = merged(region.fine);
    if (const auto fall = coarse.fall_to(fine))
      order = {std::log(fall->measured) / refinement, std::log(fall->at_best) / refinement};
    for (const auto& [factor, from_gross] : coarse.column_falls_to(fine)) {
      const double own = std::log(factor) / refinement;
      if (from_gross) of_gross = std::max(own, of_gross.value_or(own));
      if (!from_gross && !coarse.vanishes && std::isfinite(own)) column_orders.push_back(own);
    }
  }
  for (const auto& [run, entry] : region.coarse) {
    entry->has_finer = true;
    entry->order_to_finer = order;
    entry->order_of_gross = of_gross;
    entry->obstacle = std::max(entry->obstacle, obstacle);
  }
  for (const auto& [run, entry] : region.fine) {
    entry->has_coarser = true;
    entry->order = order;
    entry->obstacle = std::max(entry->obstacle, obstacle);
  }
}

ByTime::const_iterator nearest_time(const ByTime& times, double time) {
  const auto later = times.lower_bound(time);
  if (later == times.begin()) return later;
  const auto earlier = std::prev(later);
  return later == times.end() || time - earlier->first < later->first - time ? earlier : later;
}

void pair_up(const ByTime& coarse, const ByTime& fine, std::vector<double>& column_orders) {
  for (const auto& [time, pieces] : coarse) {
    const Run& run = *pieces[0].run;
    const auto& [other_time, others] = *nearest_time(fine, time);
    if (std::abs(other_time - time) > same_time * run.wave_length ||
        nearest_time(coarse, other_time)->first != time) {
      continue;
    }
    const Places places(run);
    for (const Region& region : regions_of(pieces, others, places)) {
      if (!region.coarse.empty() && !region.fine.empty()) set_order(region, places, column_orders);
    }
  }
}

}  // namespace

bool share_resolution(const Run& a, const Run& b) {
  if (&a == &b) return true;
  if (!a.given_spacing && a.is_series != b.is_series) return false;
  const double ratio = a.is_series && !a.given_spacing ? same_step_in_time : same_spacing;
  return a.spacing() < ratio * b.spacing() && b.spacing() < ratio * a.spacing();
}

double find_orders(std::vector<Run>& runs) {
  std::vector<Run*> by_spacing;
  for (Run& run : runs) {
    if (run.spacing() > 0) by_spacing.push_back(&run);
  }
  std::stable_sort(by_spacing.begin(), by_spacing.end(),
                   [](const Run* a, const Run* b) { return a->spacing() > b->spacing(); });

  // For each field on each kind of grid, its resolutions from the coarsest to the finest.
  using Kind = std::tuple<std::string, bool, bool, std::size_t>;
  std::map<Kind, std::vector<ByTime>> fields;
  for (Run* run : by_spacing) {
    for (Entry& entry : run->entries) {
      auto& resolutions =
          fields[{entry.field.members, run->is_series, run->spherical, run->dimensions}];
      if (resolutions.empty() ||
          !share_resolution(*resolutions.back().begin()->second[0].run, *run))
        resolutions.emplace_back();
      resolutions.back()[entry.box.extent(0) > 0 ? 0 : entry.box.low[0]].push_back({run, &entry});
    }
  }

  std::vector<double> orders;
  for (const auto& [kind, resolutions] : fields) {
    for (const ByTime& resolution : resolutions) {
      for (const auto& [time, pieces] : resolution) rescale_tails(pieces);
    }
    // Neighbouring resolutions are paired first. Where a resolution lacks an entry, the resolutions
    // on either side of it are then paired.
    for (std::size_t gap = 1; gap < resolutions.size(); ++gap) {
      for (std::size_t i = 0; i + gap < resolutions.size(); ++i)
        pair_up(resolutions[i], resolutions[i + gap], orders);
    }
  }
  std::sort(orders.begin(), orders.end());
  return orders.empty() ? 0 : orders[(orders.size() - 1) / 2];
}

}  // namespace cli
