// Regular expressions. Those of POSIX cost no time to compile, unlike the standard library's.
#pragma once

#include <regex.h>

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

/// The whole match, and then each group.
using Groups = std::vector<std::string>;

/// An extended regular expression that ignores case. It is compiled when it is first used.
class Pattern {
 public:
  Pattern(const char* text) : text_(text) {}  // NOLINT(*-explicit-*)

  /// The first match within the first 400 bytes.
  std::optional<Groups> match(std::string_view text) const;

 private:
  const char* text_;
  mutable std::shared_ptr<regex_t> compiled_;
};

}  // namespace cli
