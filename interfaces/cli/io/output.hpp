// Output that is complete, or else reported and discarded.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <system_error>

#include "compiled/text.hpp"

namespace cli {

/// Standard output ("-"), a device or pipe, or a file. A file is written under another name and
/// moved into place by `finish`, so that an error or an interruption leaves the old one as it was.
/// A symbolic link is followed and kept. Every failure throws an Error.
class Output {
 public:
  /// Refuses to overwrite the file that is open for reading as `input_descriptor`.
  explicit Output(const std::string& path, int input_descriptor = -1);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  void write(std::string_view text);
  void finish();
  bool is_terminal() const { return terminal_; }

 private:
  void open_beside(const std::string& path);
  void flush();
  /// Turns the action's std::system_error into an Error.
  template <class Action>
  void reporting(const Action& action) const;
  [[noreturn]] void fail(const std::error_code& cause) const;
  [[noreturn]] void fail() const;  ///< with the cause in errno

  std::string name_;
  std::optional<ttwave::compiled::Replacement> replacement_;  // empty when writing directly
  std::string buffer_;
  int descriptor_;
  bool owned_ = false;
  bool terminal_ = false;
};

}  // namespace cli
