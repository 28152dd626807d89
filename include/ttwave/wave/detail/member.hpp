// How each type of member of `Parameters` is read, written and checked.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include <ttwave/core/detail/decimal.hpp>
#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/text.hpp>
#include <ttwave/core/tensor.hpp>

namespace ttwave::detail {

TTWAVE_NO_RETURN inline void reject_text(const char* name, std::string_view text,
                                         const std::string& allowed) {
  fail(std::string(name)
           .append(" = ")
           .append(in_quotes(text))
           .append(", but it must be ")
           .append(allowed));
}

// Each of the following types has read(name, text, value), write(value) and check(name, value).

struct WholeMember {
  int lowest, highest;

  void read(const char* name, std::string_view text, int& value) const {
    long long number = 0;
    if (!read_whole(text, lowest, highest, number))
      reject_text(name, text,
                  "a whole number between " + to_text(lowest) + " and " + to_text(highest));
    value = static_cast<int>(number);
  }
  static std::string write(int value) { return to_text(value); }
  void check(const char* name, int value) const { require_between(name, value, lowest, highest); }
};

template <class Real>
struct RealMember {
  bool positive = false;

  void read(const char* name, std::string_view text, Real& value) const {
    if (!read_decimal(text, value)) {
      reject_text(name, text, "a finite number such as 1.5 or 2e-3, within the range of its type");
    }
    if (positive && value <= 0) reject_text(name, text, "positive");
  }
  static std::string write(const Real& value) { return write_decimal(value); }
  void check(const char* name, const Real& value) const {
    positive ? require_positive(name, value) : require_finite(name, value);
  }
};

template <class Real>
struct VectorMember {
  static void read(const char* name, std::string_view text, Vector3<Real>& value) {
    const auto parts = three_parts(text);
    for (std::size_t i = 0; i < 3; ++i) {
      if (!parts || !read_decimal((*parts)[i], value[static_cast<int>(i)]))
        reject_text(name, text, "three numbers such as 1.5,0,-2");
    }
  }
  static std::string write(const Vector3<Real>& v) {
    return write_decimal(v[0]) + "," + write_decimal(v[1]) + "," + write_decimal(v[2]);
  }
  static void check(const char* name, const Vector3<Real>& value) {
    for (const Real& component : value) require_finite(name, component);
  }
};

/// The names of an enumeration's values. A synonym comes after the name that it stands for.
template <class Enum>
struct NamedMember {
  struct Entry {
    const char* name;
    Enum value;
  };
  std::vector<Entry> entries;

  std::string allowed() const {
    std::string list;
    for (const Entry& entry : entries)
      list.append(list.empty() ? "one of " : ", ").append(entry.name);
    return list;
  }
  void read(const char* name, std::string_view text, Enum& value) const {
    const std::string key = key_of(unwrapped(text));
    for (const Entry& entry : entries) {
      if (key != key_of(entry.name)) continue;
      value = entry.value;
      return;
    }
    reject_text(name, text, allowed());
  }
  std::string write(Enum value) const {
    for (const Entry& entry : entries) {
      if (entry.value == value) return entry.name;
    }
    return to_text(static_cast<int>(value));
  }
  void check(const char* name, Enum value) const {
    for (const Entry& entry : entries) {
      if (entry.value == value) return;
    }
    reject(name, static_cast<int>(value), allowed());
  }
};

/// A member that may be absent, and then has an empty text.
template <class Kind>
struct OptionalMember {
  Kind kind;

  template <class T>
  void read(const char* name, std::string_view text, std::optional<T>& value) const {
    if (text.empty()) return value.reset();
    kind.read(name, text, value.emplace());
  }
  template <class T>
  std::string write(const std::optional<T>& value) const {
    return value ? kind.write(*value) : "";
  }
  template <class T>
  void check(const char* name, const std::optional<T>& value) const {
    if (value) kind.check(name, *value);
  }
};

}  // namespace ttwave::detail
