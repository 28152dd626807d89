#include <filesystem>

#include "check/examination.hpp"
#include "converge/judgement.hpp"
#include "converge/orders.hpp"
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
                             const ConvergeOptions& options, Ledger& ledger) {
  const Names files = options.files.empty() ? Names{"-"} : options.files;
  std::vector<Run> runs;
  for (std::size_t i = 0; i < files.size(); ++i) {
    if (!options.files.empty()) source.file = files[i];
    for (std::size_t c = 0; c < source.coordinates.size(); ++c) {
      source.coordinates[c] = value_for(i, files.size(), std::string("--") + coordinate_names[c],
                                        options.coordinates[c]);
    }
    const auto spacing = value_for(i, files.size(), "--spacing", options.spacings);
    Run& run = runs.emplace_back(measure_run(source, checks, options, ledger));
    if (spacing) run.given_spacing = non_negative("--spacing", *spacing);
    if (!spacing && run.is_series && files.size() > 1) {
      notice(
          "the spacing of a time series is that of its times. If the grid's does not go with it, "
          "give --spacing");
    }
  }
  return runs;
}

/// A spreadsheet takes a cell that starts with one of = + - @ for a formula, even in quotes. With
/// ./ in front it is text, and the same path.
std::string csv_cell(const std::string& text) {
  std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "\"./" : "\"";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

std::string as_csv(const std::vector<Run>& runs) {
  std::string text = "file,t,last_t,rows,spacing,field,error,relative_to,order\n";
  for (const Run& run : runs) {
    for (const Entry& entry : run.entries) {
      const FieldError& field = entry.field;
      text += csv_cell(run.file) + "," + exact_text(entry.box.low[0]) + "," +
              exact_text(entry.box.high[0]) + "," + std::to_string(field.rows()) + "," +
              (run.knows_spacing() ? rounded_text(run.spacing(), 12) : "") + "," + field.name +
              "," + exact_text(field.error) + (field.vanishes ? ",scale," : ",exact,") +
              (entry.order ? exact_text(entry.order->measured) : "") + "\n";
    }
  }
  return text;
}

std::string table_row(const Entry& entry, std::size_t name_width) {
  const FieldError& field = entry.field;
  std::string times = rounded_text(entry.box.low[0], 7);
  if (entry.box.extent(0) > 0) times += " to " + rounded_text(entry.box.high[0], 7);
  const std::string order = entry.order         ? order_text(entry.order->measured)
                            : field.is_rounding ? "none: rounding"
                                                : "";
  const std::string row = padded(times + " ", 16) + padded(std::to_string(field.rows()), 10) +
                          padded(field.name, name_width) +
                          padded(error_text(field.error) + (field.vanishes ? " *" : ""), 12) +
                          order;
  return "  " + std::string(trimmed(row)) + "\n";
}

std::string as_report(const std::vector<Run>& runs, const std::string& norm) {
  std::string text =
      runs[0].wave_line + "An error is the " + norm +
      "-norm of the difference over that of the exact wave, with flat space taken off.\n";
  std::size_t width = 8;
  bool starred = false;
  for (const Run& run : runs) {
    for (const Entry& entry : run.entries) {
      width = std::max(width, entry.field.name.size() + 2);
      starred = starred || entry.field.vanishes;
    }
  }
  if (starred) {
    text +=
        "A * marks a field that vanishes to first order. Its error is relative to the wave's local "
        "scale.\n";
  }
  for (const Run& run : runs) {
    text += "\n" + run.file +
            (run.knows_spacing() ? ", spacing " + rounded_text(run.spacing(), 6) : "") + "\n";
    if (run.wave_line != runs[0].wave_line) text += "  " + run.wave_line;
    text += "  " + padded("t", 16) + padded("rows", 10) + padded("field", width) +
            "error       order\n";
    for (const Entry& entry : run.entries) text += table_row(entry, width);
    for (const std::string& remark : run.remarks) text += "  " + remark + "\n";
  }
  return text;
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
  const Requirements required(checks, options);
  Ledger ledger;
  std::vector<Run> runs = measure_all(source, checks, options, ledger);
  const double usual_order = find_orders(runs);
  const std::string conclusion = judge(runs, required, usual_order, ledger);

  if (options.csv) {
    report.write(as_csv(runs));
    for (const Run& run : runs) {
      for (const std::string& remark : run.remarks) notice(run.file + ": " + remark);
    }
    notice(ledger.text() + conclusion);
  } else {
    report.write(as_report(runs, options.norm) + "\n" + ledger.text() + "\n" + conclusion + "\n");
  }
  report.finish();
  return ledger.status();
}

}  // namespace cli
