// From bytes to lines, in constant memory.
#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <string>

#include "compiled/text.hpp"

namespace cli {

/// The lines of a text file as UTF-8. Reads UTF-16 of either byte order, drops byte-order marks,
/// and ends a line at LF, CRLF or CR.
class Lines {
 public:
  static constexpr std::size_t longest = std::size_t{1} << 20;  ///< bytes in a line

  /// "-" is standard input.
  explicit Lines(const std::string& path);

  /// Returns false at the end of the file. Throws as soon as a line exceeds `longest`.
  bool next(std::string& line);

  /// Throws an Error that names the file and a line.
  [[noreturn]] void fail_at(std::size_t line, const std::string& cause) const;

  const std::string& name() const { return name_; }
  std::size_t number() const { return number_; }  ///< of the last line read, from 1
  double fraction_read() const;                   ///< negative if the size is unknown
  int descriptor() const { return fileno(file_.get()); }

 private:
  bool refill();

  std::string name_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::optional<ttwave::compiled::Encoding> encoding_;
  std::string raw_;   // read but not yet decoded
  std::string text_;  // decoded, and handed out up to `position_`
  std::size_t position_ = 0;
  std::size_t number_ = 0;
  double bytes_read_ = 0;
  double size_ = 0;
  bool after_cr_ = false;
  bool ended_ = false;
};

}  // namespace cli
