// The parameters that describe one wave, as plain members and as text.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <vector>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/text.hpp>
#include <ttwave/core/detail/tuning.hpp>
#include <ttwave/core/mode.hpp>
#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/convention_names.hpp>
#include <ttwave/wave/detail/member.hpp>

namespace ttwave {

/// The built-in profiles, with a = amplitude, c = center, w = width and u = (x - c) / w.
enum class ProfileFamily {
  gaussian,  ///< a exp(-u^2)
  eppley,    ///< (a x / 2) [exp(-u^2) + exp(-(x + c)^2 / w^2)]
  bump,      ///< a (1 - u^2)^exponent where |u| < 1
  sinusoid,  ///< a sin(u + phase); with a wavenumber k, a sin(k (x - c) + phase) exp(-u^2)
  evans      ///< evans_profile(a, w)
};

/// The parameters from which an `AnyWave` is made. Each member has the name and the default of the
/// command-line tool's flag. For bad input the functions throw std::invalid_argument, and leave the
/// members as they were.
template <class Real = double>
struct Parameters {
  int l = 2;                     ///< the degree of the multipole, at least 2
  int m = 0;                     ///< its order, from -l to l
  Parity parity = Parity::even;  ///< selects the line element (4) or (5)

  Propagation propagation = Propagation::regular;   ///< outgoing, ingoing or regular
  ProfileFamily profile = ProfileFamily::gaussian;  ///< the shape of the mode function

  Real amplitude = 1;                ///< multiplies the profile; it is not the size of h
  Real center = 0;                   ///< the center of the profile, along r -+ t
  Real width = 1;                    ///< the width of the profile, which must be positive
  std::optional<int> exponent{};     ///< for a bump; if absent l + 4, the least that gives jet<2>
  std::optional<Real> wavenumber{};  ///< for a sinusoid, which then gets a Gaussian envelope
  Real phase = 0;                    ///< for a sinusoid, in radians

  Convention convention = Convention::orthonormal;  ///< whose amplitude and m are meant

  Vector3<Real> offset{0, 0, 0};    ///< where the wave's own origin is put
  Real delay = 0;                   ///< the wave does at t + delay what it would do at t
  Vector3<Real> rotation{0, 0, 0};  ///< the angles of `Rotation::euler`, applied before the offset

  /// Sets a member from text, whatever the locale: set("parity", "Odd"), set("offset", "3, 0, 0").
  /// Case, hyphens and underscores are ignored in names and in words.
  void set(std::string_view name, std::string_view value) {
    with_member(*this, name, [&](const char* own_name, auto& member, const auto& kind) {
      auto copy = member;
      kind.read(own_name, detail::unwrapped(value), copy);
      member = copy;
    });
  }

  /// Returns a member as text that `set` reads back exactly. An absent member gives an empty text.
  std::string get(std::string_view name) const {
    std::string value;
    with_member(*this, name, [&](const char*, const auto& member, const auto& kind) {
      value = kind.write(member);
    });
    return value;
  }

  /// The words that `set` takes for this member, synonyms included. A numeric member has none.
  static std::vector<std::string> choices(std::string_view name) {
    std::vector<std::string> words;
    const Parameters defaults;
    with_member(defaults, name, [&](const char*, [[maybe_unused]] auto member, const auto& kind) {
      if constexpr (std::is_enum_v<decltype(member)>) {
        for (const auto& entry : kind.entries) words.emplace_back(entry.name);
      }
    });
    return words;
  }

  /// A line "name = value" for each member that is present. `from_text` reads it back exactly.
  std::string text() const {
    std::string lines;
    for_each_member(*this, [&](const char* name, const auto& member, const auto& kind) {
      const std::string value = kind.write(member);
      if (!value.empty()) lines.append(name).append(" = ").append(value).append("\n");
    });
    return lines;
  }

  /// Reads entries "name = value", separated by line ends or semicolons. A # starts a comment.
  /// Members that are not named keep their defaults. An unknown or repeated name is refused, and so
  /// is a text without any entry, which is what a missing file gives.
  static Parameters from_text(std::string_view text) {
    std::string bytes(text), utf8;
    detail::take_as_utf8(bytes, detail::encoding_of(text), utf8);
    text = utf8;
    detail::take_prefix(text, "\xEF\xBB\xBF");  // a byte-order mark
    if (text.find('\0') != std::string_view::npos)
      detail::fail("the parameters hold a NUL byte, but they must be text in UTF-8 or UTF-16");
    Parameters parameters;
    std::vector<std::string> seen;
    while (!text.empty()) {
      std::string_view line = detail::take_until(text, "\r\n");
      for (line = detail::take_until(line, "#"); !line.empty();) {
        parameters.read_entry(detail::trimmed(detail::take_until(line, ";")), seen);
      }
    }
    if (seen.empty())
      detail::fail("the parameters are empty, but they must have an entry such as l = 2");
    parameters.check();
    return parameters;
  }

  /// Throws std::invalid_argument if a member is out of range, or does not apply to the profile.
  void check() const {
    for_each_member(*this, [](const char* name, const auto& member, const auto& kind) {
      kind.check(name, member);
    });
    detail::require_between("m", m, -l, l);
    const auto refuse = [&](const char* name, const char* rule) {
      detail::fail(std::string(name) + " = " + get(name) + " with profile = " + get("profile") +
                   ", but " + rule);
    };
    const bool bump = profile == ProfileFamily::bump, evans = profile == ProfileFamily::evans;
    if (exponent && !bump) refuse("exponent", "only a bump has one");
    if (profile != ProfileFamily::sinusoid) {
      if (wavenumber) refuse("wavenumber", "only a sinusoid has one");
      if (phase != 0) refuse("phase", "only a sinusoid has one");
    }
    if (evans && center != 0) refuse("center", "that profile has center 0");
    if (convention == Convention::einstein_toolkit && profile != ProfileFamily::eppley && !bump &&
        !evans) {
      refuse("convention", "that convention needs the profile eppley, evans or bump");
    }
  }

  /// Whether all members are equal.
  friend bool operator==(const Parameters& a, const Parameters& b) {
    const auto members = [](const Parameters& p) {
      return std::tie(p.l, p.m, p.parity, p.propagation, p.profile, p.amplitude, p.center, p.width,
                      p.exponent, p.wavenumber, p.phase, p.convention, p.offset[0], p.offset[1],
                      p.offset[2], p.delay, p.rotation[0], p.rotation[1], p.rotation[2]);
    };
    return members(a) == members(b);
  }
  /// Whether any member differs.
  friend bool operator!=(const Parameters& a, const Parameters& b) { return !(a == b); }

 private:
  /// The list of members: calls visit(name, member, kind) for each.
  template <class Self, class Visitor>
  static void for_each_member(Self& p, const Visitor& visit) {
    using detail::NamedMember, detail::OptionalMember, detail::WholeMember;
    using Family = ProfileFamily;
    const detail::RealMember<Real> finite{}, positive{true};
    NamedMember<Convention> any_convention;
    for (const NamedConvention& entry : conventions) {
      any_convention.entries.push_back({entry.name, entry.convention});
    }
    any_convention.entries.push_back({"einstein_toolkit", Convention::einstein_toolkit});

    visit("l", p.l, WholeMember{2, max_l<Real>});
    visit("m", p.m, WholeMember{-max_l<Real>, max_l<Real>});
    visit("parity", p.parity, NamedMember<Parity>{{{"even", Parity::even}, {"odd", Parity::odd}}});
    visit("propagation", p.propagation,
          NamedMember<Propagation>{{{"outgoing", Propagation::outgoing},
                                    {"ingoing", Propagation::ingoing},
                                    {"regular", Propagation::regular}}});
    visit("profile", p.profile,
          NamedMember<Family>{{{"gaussian", Family::gaussian},
                               {"eppley", Family::eppley},
                               {"bump", Family::bump},
                               {"sinusoid", Family::sinusoid},
                               {"evans", Family::evans},
                               {"x_gaussian", Family::eppley},
                               {"x_gaussian_pair", Family::eppley}}});
    visit("amplitude", p.amplitude, finite);
    visit("center", p.center, finite);
    visit("width", p.width, positive);
    visit(
        "exponent", p.exponent,
        OptionalMember<WholeMember>{{detail::lowest_bump_exponent, detail::highest_bump_exponent}});
    visit("wavenumber", p.wavenumber, OptionalMember<detail::RealMember<Real>>{positive});
    visit("phase", p.phase, finite);
    visit("convention", p.convention, any_convention);
    visit("offset", p.offset, detail::VectorMember<Real>{});
    visit("delay", p.delay, finite);
    visit("rotation", p.rotation, detail::VectorMember<Real>{});
  }

  /// Calls visit(name, member, kind) for the member of this name, which may begin with "--".
  template <class Self, class Visitor>
  static void with_member(Self& p, std::string_view name, const Visitor& visit) {
    name = detail::trimmed(name);
    detail::take_prefix(name, "--");
    const std::string key = detail::key_of(detail::unwrapped(name));
    bool found = false;
    std::string known;
    for_each_member(p, [&](const char* own_name, auto& member, const auto& kind) {
      if (key == own_name) visit(own_name, member, kind);
      found = found || key == own_name;
      if (!found) known.append(known.empty() ? "one of " : ", ").append(own_name);
    });
    if (!found) detail::reject_text("the name of a parameter", name, known);
  }

  void read_entry(std::string_view entry, std::vector<std::string>& seen) {
    if (entry.empty()) return;
    const std::size_t sign = entry.find('=');
    if (sign == std::string_view::npos || detail::trimmed(entry.substr(sign + 1)).empty()) {
      detail::reject_text("an entry of the parameters", entry, "of the form name = value");
    }
    with_member(*this, entry.substr(0, sign),
                [&](const char* name, auto& member, const auto& kind) {
                  for (const std::string& before : seen) {
                    if (before == name) detail::fail("the parameters give " + before + " twice");
                  }
                  seen.emplace_back(name);
                  kind.read(name, detail::unwrapped(entry.substr(sign + 1)), member);
                });
  }
};

}  // namespace ttwave
