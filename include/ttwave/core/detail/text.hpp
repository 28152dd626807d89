// Names and words as a user types them. Nothing here depends on the locale.
#pragma once

#include <array>
#include <cstddef>
#include <cstdio>
#include <optional>
#include <string>
#include <string_view>

namespace ttwave::detail {

inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (text.substr(0, prefix.size()) != prefix) return false;
  text.remove_prefix(prefix.size());
  return true;
}

inline bool take_suffix(std::string_view& text, std::string_view suffix) {
  if (text.size() < suffix.size() || text.substr(text.size() - suffix.size()) != suffix)
    return false;
  text.remove_suffix(suffix.size());
  return true;
}

/// Removes and returns what comes before the first of the `separators`, which is dropped.
inline std::string_view take_until(std::string_view& text, std::string_view separators) {
  const std::string_view part = text.substr(0, text.find_first_of(separators));
  text.remove_prefix(part.size() < text.size() ? part.size() + 1 : part.size());
  return part;
}

/// Removes white space, no-break spaces and padding NULs from both ends.
inline std::string_view trimmed(std::string_view text) {
  constexpr std::string_view no_break_space = "\xC2\xA0";
  const auto is_blank = [](char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == '\0';
  };
  while (!text.empty()) {
    if (is_blank(text.front())) {
      text.remove_prefix(1);
    } else if (is_blank(text.back())) {
      text.remove_suffix(1);
    } else if (!take_prefix(text, no_break_space) && !take_suffix(text, no_break_space)) {
      break;
    }
  }
  return text;
}

/// Trims the text, and removes one pair of quotes or brackets around it.
inline std::string_view unwrapped(std::string_view text) {
  text = trimmed(text);
  constexpr std::string_view opening = "\"'({[", closing = "\"')}]";
  const std::size_t kind = text.size() < 2 ? opening.size() : opening.find(text.front());
  if (kind >= opening.size() || text.back() != closing[kind]) return text;
  return trimmed(text.substr(1, text.size() - 2));
}

/// The form in which names are compared: lower case, without blanks, hyphens and underscores.
inline std::string key_of(std::string_view name) {
  std::string key;
  for (const char c : trimmed(name)) {
    if (!key.empty() && (c == '_' || c == ' ' || c == '-')) continue;
    key += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return key;
}

/// Splits a vector into its components, at commas or else at blanks. The two separators cannot be
/// mixed, since a comma could then be a decimal comma.
inline std::optional<std::array<std::string_view, 3>> three_parts(std::string_view text) {
  const bool commas = text.find(',') != std::string_view::npos;
  std::array<std::string_view, 3> parts;
  for (std::string_view& part : parts) {
    part = trimmed(take_until(text, commas ? "," : " \t"));
    text = trimmed(text);
  }
  return text.empty() ? std::optional(parts) : std::nullopt;
}

/// Quotes a text for a message. It is shortened, and control characters are escaped.
inline std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest_quote = 48;  // budget: the message should fit a line or two
  std::size_t shown = text.size() < longest_quote ? text.size() : longest_quote;
  while (shown > 0 && shown < text.size() && (text[shown] & 0xC0) == 0x80) --shown;  // whole UTF-8
  std::string result = "'";
  for (const char c : text.substr(0, shown)) {
    const unsigned code = static_cast<unsigned char>(c);
    if (code < 0x20 || code == 0x7F) {
      char escape[8];
      std::snprintf(escape, sizeof escape, "\\x%02x", code);
      result += escape;
    } else {
      result += c;
    }
  }
  return result.append(shown < text.size() ? "...'" : "'");
}

enum class Encoding { utf8, utf16_little, utf16_big };

/// The encoding of a text that starts with these bytes. Without a byte-order mark, UTF-16 shows in
/// the zero byte of its first character.
inline Encoding encoding_of(std::string_view start) {
  if (start.size() < 2) return Encoding::utf8;
  if (start.substr(0, 2) == "\xFF\xFE" || (start[0] != 0 && start[1] == 0))
    return Encoding::utf16_little;
  if (start.substr(0, 2) == "\xFE\xFF" || (start[0] == 0 && start[1] != 0))
    return Encoding::utf16_big;
  return Encoding::utf8;
}

/// Moves bytes to the end of `text`, as UTF-8. Half of a UTF-16 character stays in `bytes`.
inline void take_as_utf8(std::string& bytes, Encoding encoding, std::string& text) {
  if (encoding == Encoding::utf8) {
    text += bytes;
    return bytes.clear();
  }
  const std::size_t high = encoding == Encoding::utf16_big ? 0 : 1;
  std::size_t i = 0;
  for (; i + 1 < bytes.size(); i += 2) {
    int code = (bytes[i + high] & 0xFF) << 8 | (bytes[i + 1 - high] & 0xFF);
    // Surrogates can only be part of a comment or a label, so the replacement character will do.
    if (code >= 0xD800 && code < 0xE000) code = 0xFFFD;
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : 2;  // bytes after the first
    text += static_cast<char>(code >> 6 * more | (more == 0 ? 0 : more == 1 ? 0xC0 : 0xE0));
    for (int k = more - 1; k >= 0; --k) text += static_cast<char>(0x80 | (code >> 6 * k & 0x3F));
  }
  bytes.erase(0, i);
}

}  // namespace ttwave::detail
