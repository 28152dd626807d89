#include <cstdio>
#include <filesystem>

#include "check/diagnosis.hpp"
#include "check/examination.hpp"
#include "converge/runs.hpp"
#include "io/output.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// The value of a flag for file i, if it is given.
std::optional<std::string> value_for(std::size_t i, std::size_t files, const std::string& flag,
                                     const Names& given) {
  Names values;
  for (const std::string& list : given) {
    for (const std::string& value : parts_of(list, ",")) values.push_back(value);
  }
  if (values.empty()) return std::nullopt;
  if (values.size() == 1 || values.size() == files) return values[values.size() == 1 ? 0 : i];
  throw Error(flag + " has " + counted(values.size(), "value") + " for " + counted(files, "file") +
              ", but it must be given once for all files, or once for each");
}

std::vector<Run> measure_all(RowOptions source, const CheckOptions& checks,
                             const ConvergeOptions& options) {
  const Names files = options.files.empty() ? Names{"-"} : options.files;
  std::vector<Run> runs;
  for (std::size_t i = 0; i < files.size(); ++i) {
    if (!options.files.empty()) source.file = files[i];
    for (std::size_t c = 0; c < source.coordinates.size(); ++c) {
      source.coordinates[c] = value_for(i, files.size(), std::string("--") + coordinate_names[c],
                                        options.coordinates[c]);
    }
    const auto spacing = value_for(i, files.size(), "--spacing", options.spacings);
    Run& run = runs.emplace_back(measure_run(source, checks, options));
    if (spacing) run.spacing = non_negative("--spacing", *spacing);
    if (!spacing && run.axes == 0 && files.size() > 1) {
      notice(
          "the spacing of a time series is that of its times. If the grid's does not go with it, "
          "give --spacing");
    }
  }
  find_orders(runs);
  return runs;
}

/// Calls visit(run, time, slice, entry).
template <class Visitor>
void for_each_entry(const std::vector<Run>& runs, Visitor visit) {
  for (const Run& run : runs) {
    for (const auto& [time, slice] : run.slices) {
      for (const Entry& entry : slice.entries) visit(run, time, slice, entry);
    }
  }
}

std::string order_text(double order) {
  char text[32];
  std::snprintf(text, sizeof text, "%.2f", order);
  return text;
}

std::string as_csv(const std::vector<Run>& runs) {
  std::string text = "file,t,last_t,rows,spacing,field,error,relative_to,order\n";
  for_each_entry(runs, [&](const Run& run, double time, const Slice& slice, const Entry& entry) {
    text += '"';
    for (const char c : run.file) text.append(c == '"' ? 2 : 1, c);
    text += "\"," + exact_text(time) + "," + exact_text(slice.last_time) + "," +
            std::to_string(slice.rows) + "," +
            (run.spacing > 0 ? rounded_text(run.spacing, 12) : "") + "," + entry.name + "," +
            exact_text(entry.error) + (entry.of_scale ? ",scale," : ",exact,") +
            (entry.order ? exact_text(*entry.order) : "") + "\n";
  });
  return text;
}

std::string as_report(const std::vector<Run>& runs, const std::string& norm) {
  std::string text =
      "An error is the " + norm +
      "-norm of the difference over that of the exact wave, with flat space taken off.\n";
  std::size_t width = 8;
  bool starred = false;
  for_each_entry(runs, [&](const Run&, double, const Slice&, const Entry& entry) {
    width = std::max(width, entry.name.size() + 2);
    starred = starred || entry.of_scale;
  });
  if (starred)
    text +=
        "A * marks a field that vanishes to first order. Its error is relative to the wave's local "
        "scale.\n";
  for (const Run& run : runs) {
    text += "\n" + run.file + (run.spacing > 0 ? ", spacing " + rounded_text(run.spacing, 6) : "") +
            "\n";
    if (run.wave_line != runs[0].wave_line) text += "  " + run.wave_line;
    text += "  " + padded("t", 16) + padded("rows", 10) + padded("field", width) +
            "error       order\n";
    for_each_entry({run}, [&](const Run&, double time, const Slice& slice, const Entry& entry) {
      const std::string line =
          padded(rounded_text(time, 7) +
                     (run.series ? " to " + rounded_text(slice.last_time, 7) : "") + " ",
                 16) +
          padded(std::to_string(slice.rows), 10) + padded(entry.name, width) +
          padded(error_text(entry.error) + (entry.of_scale ? " *" : ""), 12) +
          (entry.order         ? order_text(*entry.order)
           : entry.is_rounding ? "none: rounding"
                               : "");
      text.append("  ").append(trimmed(line)).append("\n");
    });
    for (const std::string& remark : run.remarks) text += "  " + remark + "\n";
  }
  return runs[0].wave_line + text;
}

/// No closer to the wave than flat space is. As a field passes through zero that is no fault.
bool is_broken(const Run& run, const Entry& entry) {
  const auto is_large = [](const Entry& any) { return any.excess >= 0.999; };
  if (!std::isfinite(entry.error)) return true;
  if (entry.has_finer || !is_large(entry)) return false;
  const auto is_sound = [&](const auto& slice) {
    const std::vector<Entry>& entries = slice.second.entries;
    return std::any_of(entries.begin(), entries.end(),
                       [&](const Entry& any) { return !any.of_scale && !is_large(any); });
  };
  return entry.on_scale > 0.2 || std::none_of(run.slices.begin(), run.slices.end(), is_sound);
}

/// Whether it has errors, and none of them enters an order.
bool is_unpaired(const Run& run) {
  bool errors = false, paired = false;
  for_each_entry({run}, [&](const Run&, double, const Slice&, const Entry& entry) {
    errors = errors || !(entry.of_scale || entry.is_rounding);
    paired = paired || (!entry.is_rounding && (entry.order || entry.has_finer));
  });
  return errors && !paired;
}

/// Fields that vanish to first order need have no order.
std::pair<Status, std::string> verdict(const std::vector<Run>& runs, const CheckOptions& checks,
                                       const ConvergeOptions& options) {
  const double least = options.order ? non_negative("--order", *options.order) -
                                           non_negative("--order-slack", options.order_slack)
                                     : 0;
  Names broken, slow, large, measured, ordered;
  for_each_entry(runs, [&](const Run& run, double time, const Slice&, const Entry& entry) {
    const auto note = [&](Names& list, const std::string& value) {
      list.push_back(value + " in " + entry.name + " at t = " + rounded_text(time, 7) +
                     (runs.size() > 1 ? " of " + run.file : ""));
    };
    const auto name = [&](Names& list) {
      if (std::count(list.begin(), list.end(), entry.name) == 0) list.push_back(entry.name);
    };
    if (is_broken(run, entry)) note(broken, error_text(entry.error));
    if (entry.of_scale || (entry.is_rounding && entry.error > 0.3)) return;
    name(measured);
    if (entry.order) name(ordered);
    if (options.order && entry.order && !(*entry.order >= least))
      note(slow, order_text(*entry.order));
    if (checks.tolerance && !entry.has_finer &&
        entry.error > finite_number("--tolerance", *checks.tolerance))
      note(large, error_text(entry.error));
  });
  const std::string required =
      "an order of " + options.order.value_or("") + ", or at least " + rounded_text(least, 6);
  if (!broken.empty())
    return {disagreement,
            "Disagreement: the error is no smaller than the wave: " + listed(broken, 3) + "."};
  if (!slow.empty()) {
    const auto& flags = options.coordinates;
    const bool sliced = !flags[1].empty() || !flags[2].empty() || !flags[3].empty();
    return {disagreement,
            "Missed: " + required + ". It is " + listed(slow, 3) + "." + slice_warning(sliced)};
  }
  if (!large.empty())
    return {disagreement, "Missed: the tolerance of " + *checks.tolerance + ". The error is " +
                              listed(large, 3) + "."};
  for (const Run& run : runs) {
    if (!run.overlooked.empty()) return {bad_input, "No verdict: " + run.overlooked};
  }
  if (measured.empty())
    return {bad_input,
            "No verdict: in these fields and rows the wave is zero, or lost in rounding."};
  const std::string no_order =
      "an order needs the same fields at the same time in files of different spacing, with errors "
      "above rounding. --spacing gives a spacing that the rows do not show.";
  if (options.order && ordered.empty()) return {bad_input, "No verdict: " + no_order};
  for (const Run& run : runs) {
    if (options.order && is_unpaired(run))
      return {bad_input, "No verdict on " + run.file + ": " + no_order};
  }
  if (options.order) return {success, "Met: " + required + ", in " + listed(ordered) + "."};
  if (checks.tolerance)
    return {success,
            "Met: the tolerance of " + *checks.tolerance + ", in " + listed(measured) + "."};
  return {success, runs.size() > 1 && ordered.empty() ? "No order: " + no_order : ""};
}

}  // namespace

Status converge(const RowOptions& source, const CheckOptions& checks,
                const ConvergeOptions& options, const std::string& output) {
  for (const std::string& file : options.files) {
    std::error_code ignored;
    if (std::filesystem::equivalent(file, output, ignored))
      throw Error("the output " + in_quotes(output) + " would overwrite an input");
  }
  Output report(output, options.files.empty() ? 0 : -1);
  const std::vector<Run> runs = measure_all(source, checks, options);
  const auto [status, conclusion] = verdict(runs, checks, options);
  if (options.csv) {
    report.write(as_csv(runs));
    for (const Run& run : runs) {
      for (const std::string& remark : run.remarks) notice(run.file + ": " + remark);
    }
    if (!conclusion.empty()) notice(conclusion);
  } else {
    report.write(as_report(runs, options.norm) +
                 (conclusion.empty() ? "" : "\n" + conclusion + "\n"));
  }
  report.finish();
  return status;
}

}  // namespace cli
