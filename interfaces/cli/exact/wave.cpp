#include "exact/wave.hpp"

#include <algorithm>

#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

using Library = ttwave::Parameters<double>;

/// The library's words for a parameter: a group for each value, with the synonyms last.
std::vector<std::vector<std::string>> groups_of(const std::string& name) {
  std::vector<std::vector<std::string>> groups;
  Library scratch;
  for (const std::string& word : Library::choices(name)) {
    scratch.set(name, word);
    const auto same = [&](const auto& group) { return group[0] == scratch.get(name); };
    const auto group = std::find_if(groups.begin(), groups.end(), same);
    (group == groups.end() ? groups.emplace_back() : *group).push_back(word);
  }
  return groups;
}

/// One of the library's parameters, with its default and its words.
Parameter from_library(const std::string& name, const std::string& help) {
  Parameter parameter{name, Library().get(name), help, {}};
  if (name == "convention") {
    for (const auto& group : distinct_conventions()) {
      parameter.choices.insert(parameter.choices.end(), group.begin(), group.end());
    }
  } else {
    for (const auto& group : groups_of(name)) parameter.choices.push_back(group[0]);
  }
  return parameter;
}

}  // namespace

const std::vector<std::vector<std::string>>& distinct_conventions() {
  static const auto all = [] {
    // einstein_toolkit stands for both of the conventions whose names begin so.
    const auto covered = [](const auto& group) {
      return group[0].rfind("einstein_toolkit_", 0) == 0;
    };
    auto groups = groups_of("convention");
    groups.erase(std::remove_if(groups.begin(), groups.end(), covered), groups.end());
    return groups;
  }();
  return all;
}

const std::array<Parameter, parameter::count>& parameters() {
  static const std::array<Parameter, parameter::count> all = {{
      from_library("l", "Degree, 2 to " + std::to_string(highest_l)),
      from_library("m", "Order, -l to l"),
      from_library("parity", ""),
      from_library("propagation", ""),
      from_library("profile", ""),
      from_library("amplitude", "a in, for instance, a exp(-(x - c)^2 / w^2)"),
      from_library("center", "c"),
      from_library("width", "w"),
      from_library("exponent", "n of the bump a (1 - (x - c)^2 / w^2)^n [l + 4]"),
      from_library("wavenumber",
                   "k of a sinusoid in a Gaussian envelope; without it, a sin((x - c) / w)"),
      from_library("convention", ""),
      {"psi4-sign", "minus", "Psi4 tends to -+ d^2/dt^2 (h+ - i hx): ", {"minus", "plus"}},
      {"phase", "", "Added to a sinusoid's argument [0]", {}},
      {"offset", "", "Where the wave's own origin is [0,0,0]", {}},
      {"delay", "", "How much later the wave is [0]", {}},
      {"rotation", "", "Euler angles of R_z R_y R_z, in radians [0,0,0]", {}},
  }};
  return all;
}

std::string as_flags(const Settings& settings) {
  std::string flags;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (const auto& value = settings[p]) {
      flags += (flags.empty() ? "--" : " --") + parameters()[p].name + " " + *value;
    }
  }
  return flags;
}

/// Sets one member, and notes its standard spelling.
void Wave::read(parameter::Index p, const std::string& given) {
  const std::string& name = parameters()[p].name;
  const std::string_view text = ttwave::compiled::unwrapped(given);
  std::string& spelling = settings[p].emplace();
  if (p == parameter::psi4_sign) {
    spelling = parameters()[p].choices[choose(name, text, parameters()[p].choices)];
    reversed_weyl = spelling == "plus";
    return;
  }
  if (text.empty()) throw Error(name + " is empty, but it must have a value");
  // With --digits a number may lie below the least double.
  const auto number = parse_number(text, spelling);
  const bool underflows = number && number->value == 0 && number->mark != Mark::comma;
  set(name, underflows ? exact_text(number->value) : given);

  if (p == parameter::offset || p == parameter::rotation) {
    spelling.clear();
    const auto parts = ttwave::compiled::three_parts(text).value();
    for (const std::string_view part : parts) spelling.append(spelling.empty() ? "" : ",") += part;
  } else if (p == parameter::convention) {  // whose synonyms tell which host the user has
    const std::vector<std::string> all = choices(name);
    spelling = all[choose(name, text, all)];
  } else if (!number || p == parameter::l || p == parameter::m || p == parameter::exponent) {
    spelling = get(name);
  }
}

Wave::Wave(const Settings& given) {
  for (std::size_t p = 0; p < parameter::count; ++p) {
    const std::string& fallback = parameters()[p].fallback;
    if (given[p] || !fallback.empty())
      read(static_cast<parameter::Index>(p), given[p].value_or(fallback));
  }
  check();
  if (!settings[parameter::rotation]) return;
  turn_ = ttwave::Rotation<double>::euler(rotation[0], rotation[1], rotation[2]);
  back_ = ttwave::Rotation<double>::euler(-rotation[2], -rotation[1], -rotation[0]);
}

Wave Wave::with(const Settings& changes) const {
  Settings changed = settings;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (changes[p]) changed[p] = changes[p];
  }
  return Wave(changed);
}

}  // namespace cli
