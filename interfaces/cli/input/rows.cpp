#include "input/rows.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>

#include "io/text.hpp"

namespace cli {
namespace {

constexpr std::size_t first_cartesian = 1, first_spherical = 4;

bool gives_any(const RowOptions& options, std::size_t first) {
  const auto& flags = options.coordinates;
  return flags[first] || flags[first + 1] || flags[first + 2];
}

/// Returns the reason why these coordinates are not a valid event, or null if they are valid.
const char* fault_of(const Event& event) {
  if (!event.spherical) return nullptr;
  if (event.at[1] < 0) return "r must not be negative";
  const bool polar = event.at[2] >= 0 && event.at[2] < 3.143;  // pi, however it is rounded
  return polar ? nullptr : "theta must be between 0 and pi, in radians";
}

}  // namespace

Rows::Rows(const RowOptions& options) {
  read_flags(options);
  const bool any_coordinate = options.line || options.coordinates[0] || event_.spherical ||
                              gives_any(options, first_cartesian);
  const bool reads = options.compares || options.file || options.columns ||
                     !options.where.empty() || !any_coordinate;
  if (reads && !ranges_.empty()) {
    throw Error("events come either from a file or from ranges such as --x 0:5:11, not from both");
  }
  if (reads && !options.file && isatty(STDIN_FILENO) != 0) {
    throw Error(std::string("no rows: name a file or pipe one in") +
                (options.compares ? "" : ", or give ranges such as --t 0 --x 0:5:11"));
  }
  if (reads) open_table(options);
  waves_.emplace(options, columns_ ? &*columns_ : nullptr);
}

void Rows::read_flags(const RowOptions& options) {
  event_.at[0] = options.usual_time.value_or(0);
  event_.spherical = gives_any(options, first_spherical);
  if (int{event_.spherical} + int{gives_any(options, first_cartesian)} +
          int{options.line.has_value()} >
      1) {
    throw Error(
        "give only one of --line, the flags --x, --y, --z, and the flags --r, --theta, --phi");
  }
  for (std::size_t c = 0; c < options.coordinates.size(); ++c) {
    if (!options.coordinates[c]) continue;
    const std::string &text = *options.coordinates[c],
                      flag = std::string("--") + coordinate_names[c];
    const std::size_t i = c < first_spherical ? c : c - 3;
    if (text.find(':') != std::string::npos) {
      ranges_.add(i, flag, text);
    } else {
      event_.at[i] = finite_number(flag, text);
      printed_[i] = *parse_number(trimmed(text), fixed_[i]);
    }
  }
  if (options.line) ranges_.add_line(*options.line);
  if (!options.origin) return;
  const Names parts = parts_of(*options.origin, ",");
  if (parts.size() != 3)
    throw Error("--origin = " + in_quotes(*options.origin) + ", but it must be X,Y,Z");
  event_.origin = {finite_number("--origin", parts[0]), finite_number("--origin", parts[1]),
                   finite_number("--origin", parts[2])};
}

void Rows::open_table(const RowOptions& options) {
  TableOptions reading{options.file.value_or("-"), {}, options.decimal_comma};
  if (options.columns) {
    const bool commas = options.columns->find(',') != std::string::npos;
    reading.columns = parts_of(trimmed(*options.columns), commas ? "," : " ");
  }
  Names ignored;
  for (const std::string& list : options.ignored) {
    for (const std::string& name : parts_of(list, ",")) ignored.push_back(name);
  }
  columns_.emplace(table_.emplace(with_vocabulary(reading)), reading.path, ignored);
  if (options.compares) columns_->take_fields(options.fields_of);
  find_coordinates(options, options.only_modes || are_modes(columns_->fields()));
  for (const std::string& condition : options.where) selection_.add(condition, *table_, *columns_);
  if (options.compares && columns_->find("it")) time_level_ = columns_->find("tl");
  if (time_level_ && selection_.selects_by(*time_level_)) time_level_.reset();
}

void Rows::find_coordinates(const RowOptions& options, bool only_modes) {
  const auto given = [&](std::size_t first) {
    int count = 0;
    for (std::size_t c = first; c < first + 3; ++c) {
      count += options.coordinates[c] || columns_->find(coordinate_names[c]) ? 1 : 0;
    }
    return count;
  };
  if (!event_.spherical && !gives_any(options, first_cartesian) && given(first_cartesian) < 3) {
    event_.spherical = only_modes || given(first_spherical) == 3 ||
                       (given(first_cartesian) == 0 && columns_->find("r"));
  }
  if (event_.spherical && options.origin) throw Error("--origin needs the coordinates x, y and z");
  const double radius = columns_->fields().empty() ? 0 : columns_->fields()[0].radius;

  Names missing, flags;
  for (std::size_t i = 0; i < 4; ++i) {
    const std::string name = event_.name(i);
    if (!fixed_[i].empty()) continue;
    sources_[i] = columns_->take(name);
    if (i == 0 && !sources_[0]) retarded_ = (sources_[0] = columns_->take("t_minus_r")).has_value();
    if (sources_[i] || (i == 0 && options.usual_time)) continue;
    if (i > 0 && only_modes && event_.spherical && (i > 1 || radius > 0)) {
      event_.at[i] = i == 1 ? radius : 1;
    } else {
      missing.push_back(name);
      flags.push_back("--" + name);
    }
  }
  if (missing.empty()) return;
  const bool sliced = missing != Names{"t"} && !only_modes;
  throw Error(table_->lines().name() + " has no column " + listed(missing) + " among " +
              listed(table_->preamble().header.names, 12) +
              (missing.size() == 1 ? ". If it is constant, give it with "
                                   : ". If they are constant, give them with ") +
              listed(flags) +
              (sliced
                   ? ". Most codes slice at the nearest cell centre, and not at the place that was "
                     "asked for: that is often half a cell from 0"
                   : ""));
}

void Rows::announce() const {
  if (!table_) return;
  if (const auto time = columns_->find("t"); time && table_->is_from_heading(*time)) {
    notice(sources_[0] ? "the time is taken from the header"
                       : "--t replaces the time in the header");
  }
  waves_->announce();
  columns_->announce();
}

double Rows::fraction_done() const {
  if (table_) return table_->lines().fraction_read();
  return static_cast<double>(done_) / static_cast<double>(ranges_.size());
}

void Rows::read_event() {
  for (std::size_t i = 0; i < 4; ++i) {
    if (!sources_[i]) continue;
    printed_[i] = table_->number(*sources_[i]);
    event_.at[i] = printed_[i].value;
    if (!std::isfinite(event_.at[i])) {
      table_->fail(std::string(event_.name(i)) + " = " + in_quotes(table_->cell(*sources_[i])) +
                   ", but it must be finite");
    }
  }
  if (retarded_) event_.at[0] += Place<double>::length(event_.place().x);
  if (const char* fault = fault_of(event_)) table_->fail(fault);
}

bool Rows::next() {
  if (!table_) {
    if (done_ == ranges_.size()) return false;
    ranges_.set(done_++, event_.at);
    if (const char* fault = fault_of(event_)) throw Error(fault);
    return true;
  }
  while (table_->next()) {
    ++counts_.all;
    const bool selected = selection_.has_cells_of(*table_);
    if (selected) read_event();
    if (!selected || !selection_.has_radius_of(event_)) {
      ++counts_.unselected;
      continue;
    }
    if (time_level_ && table_->number(*time_level_).value > 0) {
      if (counts_.of_past_levels++ == 0)
        notice("past time levels are left out, since Carpet prints them with the current time");
      continue;
    }
    waves_->read(*table_);
    ++done_;
    return true;
  }
  if (done_ == 0) {
    throw Error(table_->lines().name() + " has no rows " +
                (counts_.unselected > 0 ? "that --where selects" : "of the current time level"));
  }
  return false;
}

EventText Rows::event_text() {
  EventText text = fixed_;
  for (std::size_t i = 0; i < 4; ++i) {
    if (sources_[i] && !(i == 0 && retarded_)) {
      table_->number(*sources_[i]);
      text[i] = table_->plain();
    } else if (text[i].empty()) {
      text[i] = exact_text(event_.at[i]);
    }
  }
  return text;
}

}  // namespace cli
