// The parameters of a wave, as flags and columns give them.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include <ttwave/wave/parameters.hpp>
#include <ttwave/wave/rotation.hpp>

namespace cli {

inline constexpr int highest_l = ttwave::max_l<double>;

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
  phase,  // From here on there are flags alone: in a file, such a column may mean anything.
  offset,
  delay,
  rotation,
  count
};
}  // namespace parameter

/// A parameter is the flag --name and, up to psi4-sign, the column of the same name.
struct Parameter {
  std::string name;
  std::string fallback;  ///< empty for one that only some waves have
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

/// The library's parameters in double precision, with the text that they were read from.
class Wave : public ttwave::Parameters<double> {
 public:
  /// Fills in what is not given. Throws std::invalid_argument, which names a bad value.
  explicit Wave(const Settings& given);

  /// The same wave but for the `changes`.
  Wave with(const Settings& changes) const;

  /// The distance over which the profile changes.
  double length() const { return wavenumber && *wavenumber * width > 1 ? 1 / *wavenumber : width; }

  /// A point as seen from the wave's own origin and axes, and back.
  ttwave::Vector3<double> to_own(const ttwave::Vector3<double>& x) const {
    return back_ * (x - offset);
  }
  ttwave::Vector3<double> from_own(const ttwave::Vector3<double>& x) const {
    return turn_ * x + offset;
  }

  Settings settings;  ///< complete, in standard spelling, and with every digit that was given
  bool reversed_weyl = false;

 private:
  void read(parameter::Index p, const std::string& raw);

  ttwave::Rotation<double> turn_, back_;
};

}  // namespace cli
