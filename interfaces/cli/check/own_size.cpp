#include "check/own_size.hpp"

namespace cli {
namespace {

/// Margin: a value is grossly wrong if its relative error exceeds this fraction. A value that is
/// half of the right one is therefore caught.
constexpr double wrong_share = 0.45;

/// Margins that say where the wave is strong. It is strong where the given or the exact value
/// reaches the first fraction of its tensor's peak. It is also strong where the exact value reaches
/// both the second fraction of its column's peak and the third fraction of the tensor's peak.
constexpr double strong_in_tensor = 0.25, strong_in_column = 0.5, visible_in_tensor = 0.05;

double larger_of_both(const Value& value) {
  return std::max(std::abs(value.given), std::abs(value.exact));
}

bool is_wrong(const Value& value) {
  return value.excess() > wrong_share * std::abs(value.exact);
}

}  // namespace

bool OwnSize::sees(std::size_t c, const Value& value) {
  Column& column = columns_[c];
  column.peak = std::max(column.peak, std::abs(value.exact));
  return is_wrong(value) && (std::abs(value.exact) > std::abs(column.by_exact.value.exact) ||
                             larger_of_both(value) > larger_of_both(column.by_either.value));
}

void OwnSize::offer(const Miss& miss) {
  if (!is_wrong(miss.value)) return;
  Column& column = columns_[miss.column];
  if (std::abs(miss.value.exact) > std::abs(column.by_exact.value.exact)) column.by_exact = miss;
  if (larger_of_both(miss.value) > larger_of_both(column.by_either.value)) column.by_either = miss;
}

double OwnSize::peak(const Fields& fields, std::size_t column) const {
  const auto is_mode = [&](std::size_t c) { return fields[c].quantity == Quantity::mode; };
  double peak = 0;
  for (std::size_t c = 0; c < fields.size(); ++c) {
    const bool alike = fields[c].tensor == fields[column].tensor || (is_mode(c) && is_mode(column));
    if (alike && fields[c].r_power == fields[column].r_power)
      peak = std::max(peak, columns_[c].peak);
  }
  return peak;
}

std::vector<OwnSize::Miss> OwnSize::misses(const Criteria& criteria) const {
  const Fields& fields = criteria.fields;
  std::vector<Miss> found;
  for (std::size_t c = 0; c < fields.size(); ++c) {
    const Column& column = columns_[c];
    const double top = peak(fields, c);
    const auto counts = [&](const Miss& miss, double size, double least) {
      return criteria.shows_in(fields[c]) && miss.line > 0 &&
             top > zero_on_scale * miss.value.scale && size >= least;
    };
    if (counts(column.by_either, larger_of_both(column.by_either.value), strong_in_tensor * top)) {
      found.push_back(column.by_either);
    } else if (counts(column.by_exact, std::abs(column.by_exact.value.exact),
                      std::max(strong_in_column * column.peak, visible_in_tensor * top))) {
      found.push_back(column.by_exact);
    }
  }
  return found;
}

}  // namespace cli
