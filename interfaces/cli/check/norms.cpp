#include "check/norms.hpp"

#include <cstdio>

namespace cli {

std::string error_text(double error) {
  char text[16];
  std::snprintf(text, sizeof text, "%.2e", std::abs(error));
  return text;
}

void Norms::join(long double& sum, long double part) const {
  sum = norm_ != Norm::max || std::isnan(part) ? sum + part : std::max(sum, part);
}

double Norms::ratio(long double above, long double below) const {
  if (above == 0) return 0;
  return static_cast<double>(norm_ == Norm::two ? std::sqrt(above / below) : above / below);
}

void Norms::add(const Values& values) {
  const auto include = [this](long double& sum, long double value) {
    join(sum, norm_ == Norm::two ? value * value : std::abs(value));
  };
  ++rows_;
  for (std::size_t c = 0; c < values.size(); ++c) {
    include(columns_[c].difference, values[c].given - values[c].exact);
    include(columns_[c].excess, values[c].excess());
    include(columns_[c].exact, values[c].exact);
    include(columns_[c].scale, values[c].scale);
  }
}

std::vector<FieldError> Norms::errors(const Fields& fields, bool each_column) const {
  const auto vanishes = [this](const Sums& sums) { return ratio(sums.exact, sums.scale) < 1e-12; };
  const auto name_of = [&](std::size_t c) -> std::string {
    if (each_column) return fields[c].name;
    const std::string& tensor = fields[c].tensor;
    if (fields[c].quantity != Quantity::mode) {
      return tensor == "gamma" ? "h" : tensor == "gamma_tilde" ? "h_tilde" : tensor;
    }
    for (std::size_t part = 0; part < fields.size(); ++part) {
      if (fields[part].tensor == tensor && !vanishes(columns_[part])) return tensor;
    }
    return "absent_modes";
  };
  std::vector<std::string> names;
  for (std::size_t c = 0; c < fields.size(); ++c) names.push_back(name_of(c));

  std::vector<FieldError> errors;
  for (std::size_t first = 0; first < fields.size(); ++first) {
    const std::string name = names[first];
    if (name.empty()) continue;
    Sums sums;
    std::vector<std::string> members;
    for (std::size_t c = first; c < fields.size(); ++c) {
      if (names[c] != name) continue;
      names[c].clear();
      members.push_back(fields[c].tensor + (fields[c].spherical ? "/" : ":") +
                        std::to_string(fields[c].component));
      join(sums.difference, columns_[c].difference);
      join(sums.excess, columns_[c].excess);
      join(sums.exact, columns_[c].exact);
      sums.scale = std::max(sums.scale, columns_[c].scale);
    }
    std::sort(members.begin(), members.end());
    FieldError& found = errors.emplace_back();
    found.name = members.size() == 1 ? fields[first].name : name;
    for (const std::string& member : members) found.members += member + " ";
    found.of_scale = !fields[first].is_linear() || vanishes(sums);
    found.error = ratio(sums.difference, found.of_scale ? sums.scale : sums.exact);
    found.excess = ratio(sums.excess, found.of_scale ? sums.scale : sums.exact);
    found.on_scale = ratio(sums.excess, sums.scale);
    found.is_rounding = found.excess < 1e-13 || found.excess < found.error / 3;
  }
  return errors;
}

}  // namespace cli
