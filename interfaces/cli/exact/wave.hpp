// The parameters of a wave, as flags and columns give them.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include <ttwave/core/mode.hpp>

namespace ttwave {
enum class Convention;  // its header would bring the whole library into every file
}

namespace cli {

inline constexpr int highest_l = 12;

namespace parameter {
enum Index {
  l,
  m,
  parity,
  propagation,
  profile,
  amplitude,
  center,
  width,
  exponent,
  wavenumber,
  convention,
  psi4_sign,
  count
};
}  // namespace parameter

/// A parameter is the flag --name and the column of the same name.
struct Parameter {
  std::string name;
  std::string fallback;  ///< empty for one that only some profiles have
  std::string help;
  std::vector<std::string> choices;  ///< empty for a number
};

const std::array<Parameter, parameter::count>& parameters();

/// The text of each parameter that is given.
using Settings = std::array<std::optional<std::string>, parameter::count>;

/// "--l 2 --m -1".
std::string as_flags(const Settings& settings);

/// The library's conventions, each once and with its synonyms behind it.
const std::vector<std::vector<std::string>>& distinct_conventions();

enum class Profile { gaussian, eppley, bump, sinusoid, evans };

struct Wave {
  /// Fills in what is not given. Throws an Error that names a bad value and what is allowed.
  explicit Wave(const Settings& given);

  /// The same wave but for the `changes`.
  Wave with(const Settings& changes) const;

  Settings text;  ///< complete, in standard spelling, and with every digit that was given
  int l;
  int m;
  ttwave::Parity parity;
  ttwave::Propagation propagation;
  Profile profile;
  double amplitude;
  double center;
  double width;
  int exponent = 0;
  double wavenumber = 0;
  ttwave::Convention convention;
  bool reversed_weyl;

  /// The distance over which the profile changes.
  double length() const { return wavenumber * width > 1 ? 1 / wavenumber : width; }
};

}  // namespace cli
