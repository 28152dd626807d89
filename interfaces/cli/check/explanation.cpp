#include "check/explanation.hpp"

#include <algorithm>
#include <cmath>

#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// The columns of a set, with a whole tensor under its own name.
std::string names_of(const ColumnSet& set, bool member, const Fields& fields) {
  std::vector<std::string> names;
  for (std::size_t c = 0; c < fields.size(); ++c) {
    if (set[c] != member) continue;
    std::size_t inside = 0;
    std::size_t outside = 0;
    for (std::size_t other = 0; other < fields.size(); ++other) {
      if (fields[other].tensor == fields[c].tensor) ++(set[other] == member ? inside : outside);
    }
    const std::string& name = inside > 1 && outside == 0 ? fields[c].tensor : fields[c].name;
    if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
  }
  return listed(names, 8);
}

std::string fault(const std::string& subject, double factor, int digits) {
  if (factor == -1) return subject + " has the wrong sign (it is reversed)";
  if (factor == 0) return subject + " is zero, as if never set";
  return subject + " is off by a constant factor of " + rounded_text(factor, digits);
}

}  // namespace

std::string sentence(const Explanation& found, const Findings& findings, const Criteria& criteria,
                     double threshold) {
  const int digits = std::clamp(3 - static_cast<int>(std::log10(threshold + 1e-30)), 6, 17);
  const Model& model = found.model;
  Settings changes = found.alternative.changes;
  std::vector<std::string> faults;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (!changes[p]) continue;
    const std::string name = p == parameter::propagation ? "direction" : parameters()[p].name;
    std::vector<std::string> values = {*changes[p]};
    for (const auto& synonyms : distinct_conventions()) {
      if (synonyms[0] == values[0]) values = synonyms;
    }
    faults.push_back("the file has another " + name + " (" + listed(values) + ")");
  }
  if (found.alternative.flat_left_in) faults.emplace_back("the flat metric is left in h");

  const bool one_factor = model.special.empty();
  const bool others_alone = !one_factor && model.special_factor == 1;
  if (others_alone) {
    faults.push_back(fault(names_of(model.special, false, criteria.fields), model.factor, digits));
  } else if (model.factor != 1) {
    const bool rates = one_factor && found.only_rates_tell && model.factor == -1;
    faults.push_back(fault(rates ? "the time derivative" : "the whole wave", model.factor, digits));
    if (model.factor != 0 && !findings.varies[parameter::amplitude]) {
      changes[parameter::amplitude] =
          rounded_text(model.factor * findings.worst.wave->amplitude, digits);
    }
  }
  const bool flags_suffice = one_factor && (model.factor == 1 || changes[parameter::amplitude]);
  if (!one_factor && !others_alone) {
    std::string subject = names_of(model.special, true, criteria.fields);
    if (found.special_are_rates) subject = "the time derivative " + subject;
    faults.push_back(fault(subject, model.special_factor / model.factor, digits));
  }

  std::string text;
  for (const std::string& part : faults) text += (text.empty() ? "" : ", and ") + part;
  std::string flags = as_flags(changes);
  if (found.alternative.flat_left_in) flags += flags.empty() ? "--full-metric" : " --full-metric";
  if (threshold > criteria.tolerance) {
    flags += (flags.empty() ? "--tolerance " : " --tolerance ") + rounded_text(threshold);
  }
  if (flags.empty()) return text + ". No flag makes up for that.";
  return text + (flags_suffice ? ". It fits with: " : ". Once that is corrected, it fits with: ") +
         flags;
}

}  // namespace cli
