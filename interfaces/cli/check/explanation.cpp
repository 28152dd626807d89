#include "check/explanation.hpp"

#include "check/alternatives.hpp"
#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// What each variant is, and its flag.
constexpr std::pair<const char*, const char*> variants[] = {
    {"", ""},
    {"the flat metric is left in h", "--full-metric"},
    {"the file holds the differences from flat space", "--minus-flat"},
    {"the file holds r Psi4, and not Psi4", "--r-psi4"},
    {"the file holds Psi4 without the factor r", ""},
    {"the components are in the coordinate basis, and not in the orthonormal frame",
     "--basis coordinate"},
    {"the components are in the orthonormal frame", "--basis spherical"}};

std::string fault(const std::string& subject, double factor, std::string (*factor_text)(double)) {
  if (factor == -1) return subject + " has the wrong sign (it is reversed)";
  if (factor == 0) return subject + " is zero, as if never set";
  return subject + " is off by a constant factor of " + factor_text(factor);
}

std::string time_offset(const Wave& wave, const std::string& delay, const Findings& findings) {
  const double early = wave.delay - finite_number("delay", delay);
  const double step = findings.time_steps.of_series().length;
  const double steps = step > 0 ? std::abs(early) / step : 0, whole = std::round(steps);
  constexpr double printed_step = 1e-6;  // margin
  std::string text = std::string("a time offset: the file's times are ") +
                     (early > 0 ? "early" : "late") + " by " + rounded_text(std::abs(early), 12);
  if (whole >= 1 && whole <= most_steps_of_offset && std::abs(steps - whole) < printed_step) {
    return text + ", which is " + counted(static_cast<std::size_t>(whole), "step") +
           " between its rows";
  }
  const bool even =
      wave.profile == ttwave::ProfileFamily::eppley || wave.profile == ttwave::ProfileFamily::evans;
  return even ? text : text + ", or the center differs by as much";
}

std::string change(parameter::Index p, const std::string& value, const Wave& wave,
                   const Findings& findings) {
  if (p == parameter::delay) return time_offset(wave, value, findings);
  if (p == parameter::offset) return "the wave lies in the middle of the box";
  Names values = {value};
  for (const auto& synonyms : distinct_conventions()) {
    if (synonyms[0] == value) values = synonyms;
  }
  const std::string name = p == parameter::propagation ? "direction" : parameters()[p].name;
  return "the file has another " + name + " (" + listed(values) + ")";
}

/// Whether, among the columns of the set, all that show the wave are time derivatives.
bool are_rates(const Explanation& found, const Fields& fields) {
  return std::all_of(found.pairs.begin(), found.pairs.end(), [&](const Pair& pair) {
    const bool member = found.model.special.empty() || found.model.special[pair.column];
    return !member || fields[pair.column].is_rate() ||
           std::abs(pair.exact) <= zero_on_scale * pair.scale;
  });
}

}  // namespace

int Explanation::cost() const {
  int count = model.mistakes();
  for (const auto& change : alternative.changes) count += change ? 1 : 0;
  return cost_of_mistake * count + (alternative.variant == Variant::none ? 0 : cost_of_mistake - 1);
}

int Explanation::fitted() const {
  return model.fitted() + int{alternative.changes[parameter::delay].has_value()};
}

std::string names_of(const ColumnSet& set, bool member, const Fields& fields) {
  Names names;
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

Wording wording_of(const Explanation& found, const Wave& wave, const Findings& findings,
                   const Criteria& criteria, std::string (*factor_text)(double)) {
  const Fields& fields = criteria.fields;
  const Model& model = found.model;
  Settings changes = found.alternative.changes;
  const auto [variant, variant_flag] = variants[static_cast<int>(found.alternative.variant)];
  Names faults;
  if (*variant != 0) faults.emplace_back(variant);
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (changes[p])
      faults.push_back(change(static_cast<parameter::Index>(p), *changes[p], wave, findings));
  }

  const bool one_factor = model.special.empty();
  if (!one_factor && model.special_factor == 1) {
    faults.push_back(fault(names_of(model.special, false, fields), model.factor, factor_text));
  } else if (model.factor != 1) {
    const bool rates = one_factor && model.factor == -1 && are_rates(found, fields);
    faults.push_back(
        fault(rates ? "the time derivative" : "the whole wave", model.factor, factor_text));
    if (model.factor != 0 && !findings.varies[parameter::amplitude]) {
      changes[parameter::amplitude] = rounded_text(model.factor * wave.amplitude, 15);
    }
  }
  if (!one_factor && model.special_factor != 1) {
    const bool rates = std::count(model.special.begin(), model.special.end(), true) > 1 &&
                       are_rates(found, fields);
    faults.push_back(
        fault((rates ? "the time derivative " : "") + names_of(model.special, true, fields),
              model.special_factor / model.factor, factor_text));
  }

  std::string text;
  for (const std::string& part : faults) text += (text.empty() ? "" : ", and ") + part;
  const bool flags_suffice = one_factor && (model.factor == 1 || changes[parameter::amplitude]) &&
                             (*variant == 0 || *variant_flag != 0);
  // --largest-h would choose another amplitude for another wave, and excludes --amplitude.
  if (criteria.is_sized && changes != Settings{} && !findings.varies[parameter::amplitude]) {
    if (!changes[parameter::amplitude]) changes[parameter::amplitude] = exact_text(wave.amplitude);
    text += " (leave out --largest-h)";
  }
  return {text, std::string(trimmed(as_flags(changes) + " " + variant_flag)), flags_suffice};
}

}  // namespace cli
