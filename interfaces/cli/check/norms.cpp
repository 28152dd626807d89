#include "check/norms.hpp"

#include <cstdio>
#include <map>
#include <utility>

namespace cli {
namespace {

/// Margin: a column's error counts as gross if it exceeds the first fraction of the column's exact
/// values. For this test, a weak column is taken to be at least the second fraction of the local
/// scale.
constexpr double gross_error = 0.2, weak_column = 0.05;

long double power(Norm norm, long double value) {
  return norm == Norm::two ? value * value : std::abs(value);
}

double ratio(Norm norm, long double above, long double below) {
  if (above == 0) return 0;
  return static_cast<double>(norm == Norm::two ? std::sqrt(above / below) : above / below);
}

void join(Norm norm, long double& sum, long double part) {
  sum = norm != Norm::max || std::isnan(part) ? sum + part : std::max(sum, part);
}

/// Adds the sums of other rows.
void join_rows(Norm norm, Sums& sums, const Sums& part) {
  for (const auto member :
       {&Sums::difference, &Sums::excess, &Sums::rounding, &Sums::exact, &Sums::scale}) {
    join(norm, sums.*member, part.*member);
  }
}

/// Adds the sums of another column, which has the same local scale.
void join_columns(Norm norm, Sums& sums, const Sums& part) {
  const long double scale = std::max(sums.scale, part.scale);
  join_rows(norm, sums, part);
  sums.scale = scale;
}

bool is_zero(Norm norm, const Sums& sums) {
  return ratio(norm, sums.exact, sums.scale) < zero_on_scale;
}

}  // namespace

std::string error_text(double error) {
  char text[16];
  std::snprintf(text, sizeof text, "%.2e", std::abs(error));
  return text;
}

FieldError::FieldError(Norm norm, std::size_t rows, std::vector<Sums> columns, bool linear)
    : norm_(norm), rows_(rows), columns_(std::move(columns)), linear_(linear) {
  update();
}

void FieldError::update() {
  Sums all, intact;
  for (const Sums& column : columns_) join_columns(norm_, all, column);
  size_ = linear_ && !is_zero(norm_, all) ? all.exact : all.scale;
  rounded_.clear();
  lost_.clear();
  for (const Sums& column : columns_) {
    rounded_.push_back(ratio(norm_, column.excess, size_) < arithmetic_error ||
                       ratio(norm_, column.excess, column.difference) < rounding_share);
    lost_.push_back(rounded_.back() && ratio(norm_, column.rounding, size_) > rounding_share);
    if (!lost_.back()) join_columns(norm_, intact, column);
  }
  lost = static_cast<std::size_t>(std::count(lost_.begin(), lost_.end(), true));
  const Sums& sums = lost < columns_.size() ? intact : all;
  vanishes = !linear_ || is_zero(norm_, sums);
  error = ratio(norm_, sums.difference, vanishes ? sums.scale : sums.exact);
  excess = ratio(norm_, sums.excess, vanishes ? sums.scale : sums.exact);
  on_scale = ratio(norm_, sums.excess, sums.scale);
  is_rounding = std::count(rounded_.begin(), rounded_.end(), false) == 0;
}

void FieldError::merge(const FieldError& other) {
  for (std::size_t c = 0; c < columns_.size(); ++c)
    join_rows(norm_, columns_[c], other.columns_[c]);
  rows_ += other.rows_;
  linear_ = linear_ || other.linear_;
  update();
}

long double FieldError::per_row() const {
  return norm_ == Norm::max ? 1 : static_cast<long double>(rows_);
}

double FieldError::mean_scale() const {
  long double scale = 0;
  for (const Sums& column : columns_) scale = std::max(scale, column.scale);
  return ratio(norm_, scale, per_row());
}

void FieldError::measure_against(double scale) {
  for (Sums& column : columns_) column.scale = power(norm_, scale) * per_row();
  linear_ = false;
  update();
}

std::optional<FieldError::Fall> FieldError::fall_to(const FieldError& fine) const {
  if (is_rounding || fine.is_rounding) return std::nullopt;
  Sums above, below;
  for (std::size_t c = 0; c < columns_.size(); ++c) {
    if (lost_[c] && !fine.rounded_[c]) return std::nullopt;  // that error has nothing to fall from
    if (lost_[c] || fine.lost_[c]) continue;
    join(norm_, above.exact, columns_[c].exact);
    join(norm_, below.exact, fine.columns_[c].exact);
    if (fine.rounded_[c]) continue;
    join(norm_, above.difference, columns_[c].difference);
    join(norm_, below.difference, fine.columns_[c].difference);
    join(norm_, below.excess, fine.columns_[c].excess);
  }
  const bool absolute = vanishes || fine.vanishes;
  const double from = ratio(norm_, above.difference, absolute ? per_row() : above.exact);
  const long double size = absolute ? fine.per_row() : below.exact;
  return Fall{from / ratio(norm_, below.difference, size), from / ratio(norm_, below.excess, size)};
}

std::vector<FieldError::ColumnFall> FieldError::column_falls_to(const FieldError& fine) const {
  std::vector<ColumnFall> falls;
  for (std::size_t c = 0; c < columns_.size(); ++c) {
    if (rounded_[c]) continue;
    const Sums& column = columns_[c];
    const long double size =
        vanishes ? column.scale : std::max(column.exact, power(norm_, weak_column) * column.scale);
    // Where rounding hides the wave in the fine file, an error above rounding cannot be truncation
    // error.
    const Sums& other = fine.columns_[c];
    const long double left = fine.lost_[c] ? 0 : std::max(other.difference, other.rounding);
    falls.push_back({ratio(norm_, column.difference / per_row(), left / fine.per_row()),
                     ratio(norm_, column.excess, size) > gross_error});
  }
  return falls;
}

void Norms::add(const Values& values) {
  ++rows_;
  for (std::size_t c = 0; c < values.size(); ++c) {
    const Value& value = values[c];
    join_rows(norm_, columns_[c],
              {power(norm_, value.given - value.exact), power(norm_, value.excess()),
               power(norm_, value.noise + value.printed), power(norm_, value.exact),
               power(norm_, value.scale)});
  }
}

std::vector<FieldError> Norms::errors(const Fields& fields, bool each_column) const {
  const auto tensor_of = [&](std::size_t c) -> std::string {
    const std::string& tensor = fields[c].tensor;
    if (fields[c].quantity != Quantity::mode) {
      return tensor == "gamma" ? "h" : tensor == "gamma_tilde" ? "h_tilde" : tensor;
    }
    for (std::size_t part = 0; part < fields.size(); ++part) {
      if (fields[part].tensor == tensor && !is_zero(norm_, columns_[part])) return tensor;
    }
    return "absent_modes";
  };
  Names tensors;
  for (std::size_t c = 0; c < fields.size(); ++c) tensors.push_back(tensor_of(c));

  std::vector<FieldError> errors;
  for (std::size_t first = 0; first < fields.size(); ++first) {
    const std::string tensor = tensors[first];
    if (tensor.empty()) continue;
    std::multimap<std::string, Sums> by_member;
    for (std::size_t c = first; c < (each_column ? first + 1 : fields.size()); ++c) {
      if (tensors[c] != tensor) continue;
      tensors[c].clear();
      by_member.emplace((fields[c].quantity == Quantity::mode ? fields[c].tensor : tensor) +
                            (fields[c].spherical ? "/" : ":") + std::to_string(fields[c].component),
                        columns_[c]);
    }
    std::string members;
    std::vector<Sums> columns;
    for (const auto& [member, sums] : by_member) {
      members += member + " ";
      columns.push_back(sums);
    }
    FieldError& found = errors.emplace_back(norm_, rows_, columns, fields[first].is_linear());
    found.name = columns.size() == 1 ? fields[first].name : tensor;
    found.tensor = tensor;
    found.members = members;
  }
  return errors;
}

}  // namespace cli
