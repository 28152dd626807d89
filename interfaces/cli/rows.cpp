#include "rows.hpp"

#include <unistd.h>

#include <cmath>

#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

constexpr long long most_events = 1'000'000'000'000;

/// Exact at both ends, and with one rounding between whole numbers: 0:1:11 holds 0.3.
double between(double from, double to, long long step, long long steps) {
  if (step == 0 || from == to) return from;
  if (step == steps) return to;
  const auto i = static_cast<double>(step);
  const auto n = static_cast<double>(steps);
  const double value = (from * (n - i) + to * i) / n;
  return std::isfinite(value) ? value : from * ((n - i) / n) + to * (i / n);
}

std::vector<std::string> known_names() {
  std::vector<std::string> keys = {"t", "x", "y", "z", "time"};
  for (const Field& field : all_fields()) keys.push_back(key_of(field.name));
  return keys;
}

}  // namespace

Rows::Rows(const RowOptions& options) : flags_(options.wave) {
  if (options.largest_h_at && !options.largest_h) throw Error("--largest-h-at needs --largest-h");
  if (options.largest_h) {
    if (flags_[parameter::amplitude])
      throw Error("give either --amplitude or --largest-h, not both");
    flags_[parameter::amplitude] = "1";
    size_ = finite_number("--largest-h", *options.largest_h);
    size_at_ = finite_number("--largest-h-at", options.largest_h_at.value_or("0"));
    if (size_ <= 0)
      throw Error("--largest-h = " + in_quotes(*options.largest_h) + ", but it must be positive");
  }

  event_[0] = options.usual_time.value_or(0);
  bool any_coordinate = options.line.has_value();
  for (std::size_t i = 0; i < 4; ++i) {
    if (!options.coordinates[i]) continue;
    if (options.line && i > 0) throw Error("--line cannot be combined with --x, --y or --z");
    add_coordinate(i, *options.coordinates[i]);
    any_coordinate = true;
  }
  if (options.line) add_line(*options.line);

  const bool reads = options.needs_file || options.file || options.columns ||
                     !options.where.empty() || !any_coordinate;
  if (reads && !ranges_.empty()) {
    throw Error("events come either from a file or from ranges such as --x 0:5:11, not from both");
  }
  if (reads && !options.file && isatty(STDIN_FILENO) != 0) {
    throw Error(std::string("no rows: name a file or pipe one in") +
                (options.needs_file ? "" : ", or give ranges such as --t 0 --x 0:5:11"));
  }
  if (reads) open_table(options);
  if (!parameters_in_file().empty()) return;
  set_wave(flags_);
  if (size_ > 0) {
    notice("h is at most " + exact_text(size_) + " at t = " + exact_text(size_at_) +
           " with --amplitude " + exact_text(wave_->amplitude));
  }
}

void Rows::set_wave(Settings settings) {
  if (size_ > 0) {
    const std::string when = "at t = " + exact_text(size_at_),
                      advice = ". Give another time with --largest-h-at";
    const Wave unit(settings);
    double size = 0;
    try {
      size = largest_h(unit, size_at_);
    } catch (const std::invalid_argument& error) {
      throw Error("--largest-h " + when + ": " + message_of(error) + advice);
    }
    if (size == 0) throw Error("--largest-h: this wave is zero everywhere " + when + advice);
    settings[parameter::amplitude] = exact_text(size_ / size);
  }
  wave_ = std::make_shared<const Wave>(settings);
}

void Rows::add_coordinate(std::size_t i, const std::string& text) {
  const std::string flag = std::string("--") + coordinate_names[i];
  const std::vector<std::string> parts = parts_of(text, ":");
  if (parts.size() == 1) {
    event_[i] = finite_number(flag, parts[0]);
    parse_number(parts[0], fixed_[i]);
    return;
  }
  if (parts.size() != 3) {
    throw Error(flag + " = " + in_quotes(text) + ", but it must be a number or FROM:TO:COUNT");
  }
  Range range{i, i, {}, {}, whole_number("the count of " + flag, parts[2], 2, most_events)};
  range.from[i] = finite_number("the start of " + flag, parts[0]);
  range.to[i] = finite_number("the end of " + flag, parts[1]);
  add_range(range);
}

void Rows::add_line(const std::string& text) {
  const std::vector<std::string> parts = parts_of(text, ":,");
  if (parts.size() != 7) {
    throw Error("--line = " + in_quotes(text) + ", but it must be X,Y,Z:X,Y,Z:COUNT");
  }
  Range range{1, 3, {}, {}, whole_number("the count of --line", parts[6], 2, most_events)};
  for (std::size_t i = 1; i <= 3; ++i) {
    range.from[i] = finite_number("the start of --line", parts[i - 1]);
    range.to[i] = finite_number("the end of --line", parts[i + 2]);
  }
  add_range(range);
}

void Rows::add_range(const Range& range) {
  if (range.count > most_events / total_) {
    throw Error("the ranges hold more than the limit of " + std::to_string(most_events) +
                " events");
  }
  total_ *= range.count;
  ranges_.push_back(range);
}

void Rows::open_table(const RowOptions& options) {
  TableOptions reading{options.file.value_or("-"), {}, options.decimal_comma};
  if (options.columns) {
    const bool commas = options.columns->find(',') != std::string::npos;
    reading.columns = parts_of(trimmed(*options.columns), commas ? "," : " ");
  }
  Table& table = table_.emplace(reading, known_names());
  used_.resize(table.names().size());
  const auto missing = [&table](const std::string& name) {
    return table.lines().name() + " has no column " + name + " among " + listed(table.names());
  };

  for (std::size_t i = 0; i < 4; ++i) {
    if (options.coordinates[i]) continue;
    const std::string name = coordinate_names[i];
    coordinate_columns_[i] = use_column(name);
    if (i == 0 && !coordinate_columns_[i]) coordinate_columns_[i] = use_column("time");
    if (!coordinate_columns_[i] && !(i == 0 && options.usual_time)) {
      throw Error(missing(name).append(". If it is constant, give it with --").append(name));
    }
  }
  for (std::size_t p = 0; p < parameter::phase; ++p) {
    if (!flags_[p]) parameter_columns_[p] = use_column(parameters()[p].name);
  }
  for (const std::string& condition : options.where) {
    const std::vector<std::string> parts = parts_of(condition, "=");
    if (parts.size() != 2) {
      throw Error("--where = " + in_quotes(condition) + ", but it must be COLUMN=VALUE");
    }
    const auto column = use_column(parts[0]);
    if (!column) throw Error("--where: " + missing(in_quotes(parts[0])));
    const auto number = parse_number(parts[1]);
    conditions_.push_back({*column, key_of(parts[1]), {}});
    if (number) conditions_.back().number = number->value;
  }
}

std::optional<std::size_t> Rows::use_column(std::string_view name) {
  const auto column = table_->find(name);
  if (column) used_[*column] = true;
  return column;
}

std::vector<parameter::Index> Rows::parameters_in_file() const {
  std::vector<parameter::Index> found;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (parameter_columns_[p]) found.push_back(static_cast<parameter::Index>(p));
  }
  return found;
}

void Rows::announce_columns() const {
  std::vector<std::string> taken;
  for (const parameter::Index p : parameters_in_file()) taken.push_back(parameters()[p].name);
  if (!taken.empty()) notice("taken from each row, as no flag gives them: " + listed(taken));
  std::vector<std::string> ignored;
  for (std::size_t i = 0; i < used_.size(); ++i) {
    if (!used_[i]) ignored.push_back(in_quotes(table_->names()[i]));
  }
  if (!ignored.empty()) notice("ignored columns: " + listed(ignored));
}

double Rows::fraction_done() const {
  if (table_) return table_->lines().fraction_read();
  return static_cast<double>(done_) / static_cast<double>(total_);
}

bool Rows::next() {
  if (!(table_ ? next_in_table() : next_in_ranges())) return false;
  ++done_;
  return true;
}

bool Rows::next_in_ranges() {
  if (done_ == total_) return false;
  long long index = done_;
  for (auto range = ranges_.rbegin(); range != ranges_.rend(); ++range) {
    for (std::size_t i = range->first; i <= range->last; ++i) {
      event_[i] = between(range->from[i], range->to[i], index % range->count, range->count - 1);
    }
    index /= range->count;
  }
  return true;
}

bool Rows::is_selected() const {
  for (const Condition& condition : conditions_) {
    const std::string_view cell = table_->cell(condition.column);
    if (condition.number) {
      const auto number = parse_number(cell);
      if (!number || number->value != *condition.number) return false;
    } else if (key_of(cell) != condition.key) {
      return false;
    }
  }
  return true;
}

bool Rows::next_in_table() {
  while (table_->next()) {
    if (!is_selected()) continue;
    for (std::size_t i = 0; i < 4; ++i) {
      if (!coordinate_columns_[i]) continue;
      event_[i] = table_->number(*coordinate_columns_[i]);
      if (!std::isfinite(event_[i])) {
        table_->fail(std::string(coordinate_names[i]) + " = " +
                     in_quotes(table_->cell(*coordinate_columns_[i])) + ", but it must be finite");
      }
    }
    read_wave();
    return true;
  }
  if (done_ == 0) throw Error(table_->lines().name() + " has no rows that --where selects");
  return false;
}

void Rows::read_wave() {
  bool same = wave_ != nullptr;
  for (std::size_t p = 0; p < parameter::count && same; ++p) {
    same = !parameter_columns_[p] || table_->cell(*parameter_columns_[p]) == parameter_cells_[p];
  }
  if (same) return;

  Settings settings = flags_;
  for (const parameter::Index p : parameters_in_file()) {
    const std::size_t column = *parameter_columns_[p];
    settings[p] = parameter_cells_[p] = table_->cell(column);
    if (parameter_cells_[p].empty() && parameters()[p].fallback.empty()) {
      settings[p].reset();  // a parameter of another row's profile
    } else if (parameters()[p].choices.empty()) {
      table_->number(column);
      settings[p] = table_->plain();
    }
  }
  try {
    set_wave(settings);
  } catch (const std::invalid_argument& error) {
    table_->fail(message_of(error));
  }
}

EventText Rows::event_text() {
  EventText text = fixed_;
  for (std::size_t i = 0; i < 4; ++i) {
    if (coordinate_columns_[i]) {
      table_->number(*coordinate_columns_[i]);
      text[i] = table_->plain();
    } else if (text[i].empty()) {
      text[i] = exact_text(event_[i]);
    }
  }
  return text;
}

}  // namespace cli
