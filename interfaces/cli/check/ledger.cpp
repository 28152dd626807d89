#include "check/ledger.hpp"

#include <algorithm>

#include "io/text.hpp"

namespace cli {

void Ledger::add(Fate fate, std::size_t values, const std::string& reason) {
  if (values > 0) counts_[fate][reason] += values;
}

std::size_t Ledger::count(Fate fate) const {
  const auto reasons = counts_.find(fate);
  if (reasons == counts_.end()) return 0;
  std::size_t sum = 0;
  for (const auto& [reason, values] : reasons->second) sum += values;
  return sum;
}

Status Ledger::status() const {
  if (count(Fate::wrong) > 0) return disagreement;
  const std::size_t accepted = count(Fate::confirming) + count(Fate::right) +
                               count(Fate::untestable) + count(Fate::left_out) +
                               count(Fate::no_field);
  return accepted == expected_ && count(Fate::confirming) > 0 ? success : bad_input;
}

std::string Ledger::text() const {
  constexpr const char* labels[] = {"right",      "right",    "wrong",   "undecided",
                                    "untestable", "left out", "no field"};
  std::string lines = "Of " + counted(expected_, "value") + ":\n";
  const std::size_t width = std::to_string(expected_).size() + 2;
  for (const auto& [fate, reasons] : counts_) {
    for (const auto& [reason, values] : reasons) {
      const std::string number = std::to_string(values);
      lines.append(width - std::min(number.size(), width), ' ').append(number).append(" ");
      lines.append(labels[static_cast<int>(fate)]).append(": ").append(reason).append("\n");
    }
  }
  return lines;
}

}  // namespace cli
