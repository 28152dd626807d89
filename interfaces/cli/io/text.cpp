#include "io/text.hpp"

#include <cstdio>
#include <set>

namespace cli {

std::string message_of(const std::exception& error) {
  const std::string message = error.what(), prefix = "ttwave: ";
  return message.rfind(prefix, 0) == 0 ? message.substr(prefix.size()) : message;
}

std::string listed(const std::vector<std::string>& items, std::size_t most) {
  std::string list;
  for (std::size_t i = 0; i < items.size() && i < most; ++i) list += (i > 0 ? ", " : "") + items[i];
  if (items.size() > most) list += " and " + std::to_string(items.size() - most) + " more";
  return list;
}

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string padded(std::string text, std::size_t width) {
  if (text.size() < width) text.resize(width, ' ');
  return text;
}

std::vector<std::string> parts_of(std::string_view text, std::string_view breaks) {
  std::vector<std::string> parts;
  while (true) {
    const std::size_t end = text.find_first_of(breaks);
    parts.emplace_back(trimmed(text.substr(0, end)));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

std::size_t choose(const std::string& name, std::string_view word,
                   const std::vector<std::string>& choices) {
  const std::string key = key_of(word);
  for (std::size_t i = 0; i < choices.size(); ++i) {
    if (key == key_of(choices[i])) return i;
  }
  throw Error(name + " = " + in_quotes(word) + ", but it must be one of " + listed(choices));
}

void notice(const std::string& message) {
  static std::set<std::string> made;
  if (made.insert(message).second) std::fprintf(stderr, "ttwave: note: %s\n", message.c_str());
}

}  // namespace cli
