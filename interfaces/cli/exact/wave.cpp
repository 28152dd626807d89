#include "exact/wave.hpp"

#include <ttwave/wave/conventions.hpp>

#include "io/number.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// The names under which other codes know Eppley's profile.
bool is_eppley(const std::string& name) {
  return key_of(name) == "xgaussian" || key_of(name) == "xgaussianpair";
}

/// The library has one convention for each of that code's profiles, and here the profile picks it.
constexpr const char* toolkit = "einstein_toolkit";

std::vector<std::string> convention_names() {
  std::vector<std::string> names;
  for (const auto& synonyms : distinct_conventions()) {
    names.insert(names.end(), synonyms.begin(), synonyms.end());
  }
  return names;
}

ttwave::Convention library_convention(const std::string& name, Profile profile) {
  if (name != toolkit) return ttwave::convention_named(name);
  if (profile == Profile::eppley) return ttwave::Convention::einstein_toolkit_eppley;
  if (profile == Profile::evans || profile == Profile::bump) {
    return ttwave::Convention::einstein_toolkit_evans;
  }
  throw Error("the convention " + name + " needs the profile eppley, evans or bump");
}

}  // namespace

const std::vector<std::vector<std::string>>& distinct_conventions() {
  static const auto all = [] {
    std::vector<std::vector<std::string>> groups;
    for (const ttwave::NamedConvention& entry : ttwave::conventions) {
      if (std::string(entry.name).rfind(toolkit, 0) == 0) continue;
      auto group = groups.begin();
      while (group != groups.end() &&
             ttwave::convention_named(group->front()) != entry.convention) {
        ++group;
      }
      (group == groups.end() ? groups.emplace_back() : *group).emplace_back(entry.name);
    }
    groups.push_back({toolkit});
    return groups;
  }();
  return all;
}

const std::array<Parameter, parameter::count>& parameters() {
  static const std::array<Parameter, parameter::count> all = {{
      {"l", "2", "Degree, 2 to " + std::to_string(highest_l), {}},
      {"m", "0", "Order, -l to l", {}},
      {"parity", "even", "", {"even", "odd"}},
      {"propagation", "regular", "", {"outgoing", "ingoing", "regular"}},
      {"profile", "gaussian", "", {"gaussian", "eppley", "bump", "sinusoid", "evans"}},
      {"amplitude", "1", "a in, for instance, a exp(-(x - c)^2 / w^2)", {}},
      {"center", "0", "c", {}},
      {"width", "1", "w", {}},
      {"exponent", "", "n of the bump a (1 - (x - c)^2 / w^2)^n [l + 4]", {}},
      {"wavenumber",
       "",
       "k of a sinusoid in a Gaussian envelope; without it, a sin((x - c) / w)",
       {}},
      {"convention", "orthonormal", "", convention_names()},
      {"psi4-sign", "minus", "Psi4 tends to -+ d^2/dt^2 (h+ - i hx): ", {"minus", "plus"}},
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

Wave::Wave(const Settings& given) {
  // Each of these reads one parameter, and notes its standard spelling.
  const auto raw = [&given](parameter::Index p) {
    return given[p].value_or(parameters()[p].fallback);
  };
  const auto whole = [&](parameter::Index p, int lowest, int highest) {
    const auto value =
        static_cast<int>(whole_number(parameters()[p].name, raw(p), lowest, highest));
    text[p] = std::to_string(value);
    return value;
  };
  const auto real = [&](parameter::Index p) {
    const double value = finite_number(parameters()[p].name, raw(p));
    parse_number(trimmed(raw(p)), text[p].emplace());
    return value;
  };
  const auto positive = [&](parameter::Index p) {
    const double value = real(p);
    if (value > 0) return value;
    throw Error(parameters()[p].name + " = " + in_quotes(raw(p)) + ", but it must be positive");
  };
  const auto choice = [&](parameter::Index p) {
    const std::string word = p == parameter::profile && is_eppley(raw(p)) ? "eppley" : raw(p);
    const std::size_t index = choose(parameters()[p].name, word, parameters()[p].choices);
    text[p] = parameters()[p].choices[index];
    return index;
  };

  l = whole(parameter::l, 2, highest_l);
  m = whole(parameter::m, -l, l);
  parity = static_cast<ttwave::Parity>(choice(parameter::parity));
  propagation = static_cast<ttwave::Propagation>(choice(parameter::propagation));
  profile = static_cast<Profile>(choice(parameter::profile));
  amplitude = real(parameter::amplitude);
  center = real(parameter::center);
  width = positive(parameter::width);
  const std::size_t named = choice(parameter::convention);
  convention = library_convention(parameters()[parameter::convention].choices[named], profile);
  reversed_weyl = choice(parameter::psi4_sign) == 1;

  if (given[parameter::exponent] && profile != Profile::bump) {
    throw Error("an exponent belongs to --profile bump alone");
  }
  if (given[parameter::wavenumber] && profile != Profile::sinusoid) {
    throw Error("a wavenumber belongs to --profile sinusoid alone");
  }
  if (profile == Profile::evans && center != 0) throw Error("the profile evans has center 0");
  // l + 4 is the least exponent that gives every field.
  exponent = given[parameter::exponent] ? whole(parameter::exponent, 3, 100) : l + 4;
  if (given[parameter::wavenumber]) wavenumber = positive(parameter::wavenumber);
}

Wave Wave::with(const Settings& changes) const {
  Settings settings = text;
  for (std::size_t p = 0; p < parameter::count; ++p) {
    if (changes[p]) settings[p] = changes[p];
  }
  return Wave(settings);
}

}  // namespace cli
