#include "input/readings.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "io/text.hpp"

namespace cli {
namespace {

constexpr std::size_t rows_ahead = 256;  // budget

/// Derived: the radius in a file's name has at least one decimal.
constexpr double rounding_of_radius = 0.051;

/// --r is more exact than a radius in a file's name.
Fields fields_of(const Rows& rows, const RowOptions& options) {
  Fields fields = rows.columns().fields();
  if (!options.coordinates[4]) return fields;
  const double r = rows.event().at[1];
  for (Field& field : fields) {
    if (field.radius > 0 && std::abs(field.radius - r) > rounding_of_radius) {
      throw Error("--r = " + exact_text(r) + ", but the file has " + field.name);
    }
    if (field.radius > 0) field.radius = r;
  }
  return fields;
}

}  // namespace

Margin::Margin(const RowOptions& options, std::size_t depth) : depth_(depth), scout_(options) {
  if (scout_.next()) ahead_.step(scout_.event());
}

bool Margin::holds(const Event& event) {
  if (here_.step(event) == Blocks::new_block) {
    last_ = {};
    while (scout_.next() && ahead_.step(scout_.event()) != Blocks::new_block) {
      for (std::size_t a = 0; a < 3; ++a) last_[a] = std::max(last_[a], ahead_.index()[a]);
    }
  }
  for (std::size_t a = 0; a < 3; ++a) {
    const std::size_t i = here_.index()[a];
    if (last_[a] > 0 && (i < depth_ || i + depth_ > last_[a])) return true;
  }
  return false;
}

Readings::Readings(const RowOptions& options, std::size_t trim)
    : rows_(options), fields_(fields_of(rows_, options)), rounding_(fields_) {
  if (trim > 0) {
    if (options.file.value_or("-") == "-" || rows_.fraction_done() < 0) {
      throw Error("--trim reads the file twice, so name a regular file, or use --where x=FROM:TO");
    }
    margin_.emplace(options, trim);
  }
  rows_.announce();
  std::set<double> times;
  bool moves = false;
  for (Row row; ahead_.size() < rows_ahead && read(row);) {
    ahead_.push_back(row);
    times.insert(row.event.t());
    moves = moves || !std::equal(row.event.at.begin() + 1, row.event.at.end(),
                                 ahead_[0].event.at.begin() + 1);
  }
  if (ahead_.empty())
    throw Error("--trim " + std::to_string(trim) + " leaves no row of " + *options.file);
  series_ = times.size() > 1 && (!moves || 2 * times.size() > ahead_.size());
}

bool Readings::read(Row& row) {
  while (true) {
    ended_ = ended_ || !rows_.next();
    if (ended_) return false;
    if (!margin_ || !margin_->holds(rows_.event())) break;
    ++trimmed_rows_;
  }

  Table& table = *rows_.table();
  row.line = table.line();
  row.wave = rows_.wave();
  row.event = rows_.event();
  for (std::size_t i = 0; i < 4; ++i) {
    row.printed[i] = rows_.printed()[i].value;
    rounding_.add_coordinate(i, rows_.printed()[i], rows_.is_in_file(i));
  }
  row.values.clear();
  for (const auto [column, part] : rows_.columns().cells()) {
    Number number{{}, std::nan("")};
    const auto parts = part >= 0 ? parse_complex(table.cell(column)) : std::nullopt;
    if (parts) {
      number = (*parts)[static_cast<std::size_t>(part)];
    } else if (table.cell(column).empty()) {
      notice("empty cells count as NaN");
    } else {
      number = table.number(column);
      if (part == 1) number = {};
    }
    rounding_.add_value(row.values.size(), number);
    row.values.push_back(number.value);
  }
  return true;
}

bool Readings::next(Row& row) {
  if (ahead_.empty()) return read(row);
  row = std::move(ahead_.front());
  ahead_.pop_front();
  return true;
}

}  // namespace cli
