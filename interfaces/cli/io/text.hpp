// Small helpers for names and messages.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "compiled/text.hpp"

namespace cli {

/// Bad input or a failed write. The tool prints the message and exits with status 2.
/// Like the library's errors, it is a std::invalid_argument.
struct Error : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

/// An error's message, without the "ttwave: " that the library puts first.
std::string message_of(const std::exception& error);

using ttwave::compiled::in_quotes, ttwave::compiled::key_of, ttwave::compiled::trimmed;

/// "a, b, c". Beyond `most` items, the rest is only counted.
std::string listed(const std::vector<std::string>& items, std::size_t most = 24);

/// "1 row", "2 rows".
std::string counted(std::size_t count, const std::string& noun);

/// Filled with spaces to at least `width` characters.
std::string padded(std::string text, std::size_t width);

/// The trimmed parts of a flag's value between any of the `breaks`.
std::vector<std::string> parts_of(std::string_view text, std::string_view breaks);

/// The position of `word` among `choices`. Throws an Error that lists them.
std::size_t choose(const std::string& name, std::string_view word,
                   const std::vector<std::string>& choices);

/// Prints a remark on standard error, unless it has been made before.
void notice(const std::string& message);

}  // namespace cli
