#include "check/diagnosis.hpp"
#include "check/examination.hpp"
#include "commands.hpp"
#include "io/output.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

using Misses = std::vector<OwnSize::Miss>;

constexpr const char* advice_on_solution =
    "A host with its own solver needs a --tolerance. For large errors, look at the host's signs, "
    "and at --lapse and --origin.";

std::string column_lines(const Findings& found, const Fields& fields, const Misses& misses) {
  std::size_t width = 13, worst = 0;
  for (const Field& field : fields) width = std::max(width, field.name.size() + 2);
  std::string text = "\n" + padded("column", width) + "worst error  on line\n";
  for (std::size_t c = 0; c < found.columns.size(); ++c) {
    const ColumnResult& column = found.columns[c];
    if (column.error > found.columns[worst].error) worst = c;
    std::string result = column.tested ? "ok" : "ok, but so is flat space or twice the wave";
    for (const OwnSize::Miss& miss : misses) {
      if (miss.column == c) result = "wrong by its own size on line " + std::to_string(miss.line);
    }
    if (column.failures > 0) {
      result = "fails in " + counted(column.failures, "row") +
               (column.faults == 0 ? ", by rounding" : "");
    }
    text += padded(fields[c].name, width) + padded(rounded_text(column.error, 2), 13) +
            padded(std::to_string(column.line), 10) + result + "\n";
  }
  const ColumnResult& column = found.columns[worst];
  text += "\nWorst error: " + rounded_text(column.error) + " of the local scale, in " +
          fields[worst].name + " on line " + std::to_string(column.line) + "\n  at";
  const std::size_t coordinates =
      are_modes(fields) && column.event.spherical ? (fields[worst].radius > 0 ? 1 : 2) : 4;
  for (std::size_t i = 0; i < coordinates; ++i) {
    text += std::string(i > 0 ? ", " : " ") + column.event.name(i) + " = " +
            exact_text(column.event.at[i]);
  }
  return text + "\n  file " + exact_text(column.given) + ", exact " + exact_text(column.exact) +
         ", local scale " + rounded_text(column.scale) + "\n";
}

template <class Test>
Names columns_where(const Examination& file, Test test) {
  Names names;
  for (std::size_t c = 0; c < file.criteria().fields.size(); ++c) {
    if (test(file.findings().columns[c])) names.push_back(file.criteria().fields[c].name);
  }
  return names;
}

std::string tolerance_of(const Criteria& criteria) {
  return "the tolerance of " + rounded_text(criteria.tolerance, 6) +
         (criteria.as_printed ? " and their rounding" : "");
}

std::string own_size_line(const Misses& misses, const Fields& fields) {
  Names names;
  for (const OwnSize::Miss& miss : misses) names.push_back(fields[miss.column].name);
  const OwnSize::Miss& first = misses[0];
  return "values of " + listed(names, 12) +
         " are wrong by their own size where the wave is strong, which no scale or floor excuses. "
         "On line " +
         std::to_string(first.line) + ", " + names[0] +
         (first.value.flat != 0 ? " less its flat part is " : " is ") +
         rounded_text(first.value.given) + " for " + rounded_text(first.value.exact) + ".\n";
}

std::string disagreement_of(Examination& file, const Misses& misses) {
  const Findings& found = file.findings();
  const Criteria& criteria = file.criteria();
  std::string text = "\nDisagreement: ";
  if (found.failed_rows > 0) {
    text += std::to_string(found.failed_rows) + " of " + counted(found.rows, "row") + " beyond " +
            tolerance_of(criteria) + ", in " +
            listed(columns_where(file, [](const ColumnResult& c) { return c.failures > 0; }),
                   are_modes(criteria.fields) ? 4 : 12) +
            ".\n";
  } else {
    text += own_size_line(misses, criteria.fields);
  }
  text += file.lost_digits();
  if (found.faulty_rows == 0 && misses.empty()) {
    const bool shows_wave =
        !columns_where(file, [](const ColumnResult& c) { return c.shows_wave; }).empty();
    return text + "Likely cause: rounding, which explains every difference: " + file.rounding() +
           (shows_wave ? ". The file is right to its printed digits. It fits with: --as-printed\n"
                       : ". Those digits do not show the wave, so print more.\n");
  }
  const Diagnosis diagnosis =
      criteria.solution != nullptr ? Diagnosis{{}, advice_on_solution} : diagnose(found, criteria);
  if (diagnosis.lines.empty()) text += diagnosis.otherwise + "\n";
  for (const std::string& line : diagnosis.lines) text += line + "\n";
  if (!diagnosis.lines.empty() && !diagnosis.otherwise.empty()) text += diagnosis.otherwise + "\n";
  if (found.failed_rows > 0 && !misses.empty())
    text += "Also: " + own_size_line(misses, criteria.fields);
  if (const std::string overlooked = file.overlooked(); !overlooked.empty())
    text += "Also: " + overlooked + "\n";
  return text;
}

void enter_compared(const Examination& file, const Misses& misses, Ledger& ledger) {
  const Findings& found = file.findings();
  for (std::size_t c = 0; c < found.columns.size(); ++c) {
    const ColumnResult& column = found.columns[c];
    const auto missed = static_cast<std::size_t>(std::count_if(
        misses.begin(), misses.end(), [c](const OwnSize::Miss& miss) { return miss.column == c; }));
    const std::size_t passed = found.rows - column.failures - missed;
    ledger.add(Fate::wrong, column.failures, "beyond the tolerance");
    ledger.add(Fate::wrong, missed, "far from the exact value where the wave is strong");
    if (column.tested) {
      ledger.add(Fate::confirming, passed, "within the tolerance");
    } else if (file.is_lost(c)) {
      ledger.add(Fate::untestable, passed, lost_in_rounding);
    } else {
      ledger.add(Fate::right, passed,
                 "within the tolerance, but so is flat space or twice the wave");
    }
  }
}

/// Explains why the file is not said to agree with the wave, although all its rows pass.
std::string doubt_of(Examination& file) {
  if (!file.overlooked().empty()) return file.overlooked();
  const Criteria& criteria = file.criteria();
  constexpr double generous_tolerance = 1e-3;  // margin
  const auto linear = [](const Field& field) { return field.is_linear(); };
  return "they cannot tell the wave from flat space or from twice itself, so they test "
         "little. " +
         std::string(std::none_of(criteria.fields.begin(), criteria.fields.end(), linear)
                         ? "These fields are flat to first order: add the metric or the curvature."
                     : !file.lost_digits().empty() ? "Print more digits."
                     : criteria.floor > 0 || criteria.tolerance > generous_tolerance
                         ? "Lower --tolerance or --floor, or choose other events."
                         : "Choose other events or fields.");
}

}  // namespace

Status check(RowOptions source, const CheckOptions& options, const std::string& output) {
  const auto solution = Solution::if_given(options.solution, source, output);
  Examination file(source, options, false, solution ? &*solution : nullptr);
  Output report(output, file.readings().rows().table()->lines().descriptor());
  file.run();
  const Findings& found = file.findings();
  const Criteria& criteria = file.criteria();
  const Misses misses = found.own_size.misses(criteria);
  const Names tested = columns_where(file, [](const ColumnResult& c) { return c.tested; });
  const std::string passing = counted(found.rows, "row") + " within " + tolerance_of(criteria);
  Ledger ledger;
  file.enter_uncompared(ledger);
  enter_compared(file, misses, ledger);
  const Status status = ledger.status();

  report.write(file.wave_line() + column_lines(found, criteria.fields, misses) + "\n" +
               ledger.text());
  if (status == disagreement) {
    report.write(disagreement_of(file, misses));
  } else if (status == success) {
    report.write("\nAgreement: " + passing + ". It rests on " + listed(tested) + ".\n" +
                 file.lost_digits());
  } else {
    const std::string doubt = doubt_of(file);
    report.write("\nNo verdict: " + passing + ", but " + doubt + "\n" + file.lost_digits());
    if (!report.is_terminal()) notice("no verdict: the rows pass, but " + doubt);
  }
  report.finish();
  return status;
}

}  // namespace cli
