#include "converge/runs.hpp"

#include <map>

#include "check/diagnosis.hpp"
#include "check/examination.hpp"
#include "io/text.hpp"

namespace cli {

Run measure_run(const RowOptions& source, const CheckOptions& checks,
                const ConvergeOptions& options, Ledger& ledger) {
  constexpr std::size_t most_times = 10000;  // budget: each is kept until all files are read
  const auto norm = static_cast<Norm>(choose("--norm", options.norm, {"2", "1", "max"}));
  Examination file(source, checks, true);
  const Fields& fields = file.criteria().fields;
  Run run;
  run.file = file.readings().rows().table()->lines().name();
  run.is_series = file.readings().is_series();

  struct Slice {
    Norms norms;
    Box box;
  };
  std::map<double, Slice> slices;
  file.run([&](const Row& row, const Values& values) {
    const double time = run.is_series && !options.each_time ? 0 : row.event.t();
    auto slice = slices.find(time);
    if (slice == slices.end()) slice = slices.emplace(time, Slice{{fields.size(), norm}, {}}).first;
    slice->second.norms.add(values);
    slice->second.box.add(row.event);
    if (slices.size() > most_times) {
      throw Error(run.file + " has more than the limit of " + std::to_string(most_times) +
                  " times. Select some with --where t=FROM:TO");
    }
    run.wave_length = row.wave->length();
    run.spherical = row.event.spherical;
  });
  file.enter_uncompared(ledger);
  for (const auto& [time, slice] : slices) {
    for (const FieldError& field : slice.norms.errors(fields, options.each_column))
      run.entries.push_back({field, slice.box});
  }

  const Findings& found = file.findings();
  run.wave_line = file.wave_line();
  run.steps = run.is_series ? found.time_steps.of_series() : found.blocks.spacing();
  run.dimensions = run.is_series ? 0 : found.blocks.dimensions();
  run.overlooked = file.overlooked();
  if (const std::string lost = file.lost_digits(); !lost.empty())
    run.remarks.push_back(lost.substr(0, lost.size() - 1));
  if (found.faulty_rows > 0) {
    for (const std::string& line : diagnose(found, file.criteria()).lines)
      run.remarks.push_back(line);
  }
  return run;
}

}  // namespace cli
