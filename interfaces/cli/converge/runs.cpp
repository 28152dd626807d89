#include "converge/runs.hpp"

#include "check/diagnosis.hpp"
#include "check/examination.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

constexpr std::size_t most_times = 10000;

/// The slice of `run` that covers the same time as this one, or null.
Slice* counterpart(Run& run, double time, const Slice& slice) {
  auto nearest = run.slices.lower_bound(time);
  if (nearest == run.slices.end() ||
      (nearest != run.slices.begin() && time - std::prev(nearest)->first < nearest->first - time)) {
    --nearest;
  }
  const double slack = run.near_time + 0.1 * (slice.last_time - time);
  const bool near = std::abs(nearest->first - time) <= slack &&
                    std::abs(nearest->second.last_time - slice.last_time) <= slack;
  return near ? &nearest->second : nullptr;
}

void pair_entries(Slice& coarse, Slice& fine, double ratio) {
  for (Entry& above : coarse.entries) {
    for (Entry& below : fine.entries) {
      if (above.has_finer || above.members != below.members) continue;
      above.has_finer = true;
      if (!below.is_rounding && !above.is_rounding)
        below.order = std::log(above.error / below.error) / std::log(ratio);
    }
  }
}

}  // namespace

Run measure_run(const RowOptions& source, const CheckOptions& checks,
                const ConvergeOptions& options) {
  const auto norm = static_cast<Norm>(choose("--norm", options.norm, {"2", "1", "max"}));
  Examination file(source, checks, true);
  const Fields& fields = file.criteria().fields;
  Run run;
  run.file = file.readings().rows().table()->lines().name();
  run.series = file.readings().is_series() && !options.each_time;

  std::map<double, Norms> sums;
  file.run([&](const Row& row, const Values& values) {
    sums.try_emplace(run.series ? 0 : row.event.t(), fields.size(), norm).first->second.add(values);
    if (sums.size() > most_times) {
      throw Error(run.file + " has more than the limit of " + std::to_string(most_times) +
                  " times. Select some with --where t=FROM:TO");
    }
    run.near_time = row.wave->length() / 10;
  });

  const Findings& found = file.findings();
  for (const auto& [time, norms] : sums) {
    Slice& slice = run.slices[run.series ? found.lowest.t() : time];
    slice = {run.series ? found.highest.t() : time, norms.rows(), {}};
    for (const FieldError& error : norms.errors(fields, options.each_column))
      slice.entries.push_back({error});
  }
  run.wave_line = file.wave_line();
  run.spacing = file.readings().is_series() ? found.time_step : found.blocks.spacing();
  run.axes = found.blocks.varied();
  run.overlooked = file.overlooked();
  if (const std::string lost = file.lost_digits(); !lost.empty())
    run.remarks.push_back(lost.substr(0, lost.size() - 1));
  if (found.faulty_rows > 0) {
    for (const std::string& line : diagnose(found, file.criteria()).lines)
      run.remarks.push_back(line);
  }
  return run;
}

void find_orders(std::vector<Run>& runs) {
  std::vector<Run*> by_spacing;
  for (Run& run : runs) {
    if (run.spacing > 0) by_spacing.push_back(&run);
  }
  std::stable_sort(by_spacing.begin(), by_spacing.end(),
                   [](const Run* a, const Run* b) { return a->spacing > b->spacing; });
  for (Run* coarse : by_spacing) {
    for (auto& [time, slice] : coarse->slices) {
      // Of several files with the next finer spacing, that of the nearest time comes first.
      std::multimap<std::pair<long, double>, std::pair<Slice*, double>> finer;
      for (Run* fine : by_spacing) {
        const double ratio = coarse->spacing / fine->spacing;
        if (ratio < 1.01 || fine->axes != coarse->axes || fine->series != coarse->series) continue;
        if (Slice* other = counterpart(*fine, time, slice)) {
          finer.insert(
              {{std::lround(200 * std::log(ratio)), std::abs(other->last_time - slice.last_time)},
               {other, ratio}});
        }
      }
      for (const auto& [rank, other] : finer) pair_entries(slice, *other.first, other.second);
    }
  }
}

}  // namespace cli
