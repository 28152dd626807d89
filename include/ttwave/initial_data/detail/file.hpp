// A solution as a file. docs/initial_data.md describes the format.
#pragma once

#include <cerrno>
#include <climits>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>

#include <ttwave/core/detail/error.hpp>
#include <ttwave/core/detail/finite.hpp>
#include <ttwave/core/detail/replacement.hpp>
#include <ttwave/initial_data/detail/solution.hpp>

namespace ttwave::detail::elliptic {

inline constexpr std::string_view file_mark = "ttwave solution\n";
inline constexpr int file_version = 1;

inline void append_number(std::string& bytes, double value) {
  std::uint64_t word = 0;
  std::memcpy(&word, &value, 8);
  for (int i = 0; i < 8; ++i) bytes.push_back(static_cast<char>(word >> (8 * i) & 0xff));
}

inline double number_at(const std::string& bytes, std::size_t place) {
  std::uint64_t word = 0;
  for (std::size_t i = 0; i < 8; ++i)
    word |= std::uint64_t{static_cast<unsigned char>(bytes[place + i])} << (8 * i);
  double value = 0;
  std::memcpy(&value, &word, 8);
  return value;
}

inline double checksum(const std::string& bytes, std::size_t count) {
  constexpr std::uint32_t polynomial = 0xEDB88320;  // of CRC-32, with its bits reversed
  std::uint32_t rest = ~std::uint32_t{0};
  for (std::size_t i = 0; i < count; ++i) {
    rest ^= static_cast<unsigned char>(bytes[i]);
    for (int bit = 0; bit < 8; ++bit) rest = (rest >> 1) ^ (rest % 2 * polynomial);
  }
  return static_cast<double>(~rest);
}

/// Visits the numbers that stand before the shells, in the file's order.
template <class AnySolution, class Visitor>
void for_each_summary(AnySolution& s, const Visitor& visit) {
  visit(s.time);
  for (auto& c : s.expansion.center) visit(c);
  visit(s.charges.mass);
  for (auto& c : s.charges.momentum) visit(c);
  for (auto& c : s.charges.angular_momentum) visit(c);
  visit(s.errors.adm_mass);
  visit(s.errors.momentum);
  visit(s.errors.angular_momentum);
  visit(s.errors.psi);
}

inline std::string encode(const Solution& solution) {
  std::string body;
  const auto put = [&body](auto value) { append_number(body, static_cast<double>(value)); };
  for_each_summary(solution, put);
  put(solution.expansion.shells.size());
  for (const ShellSeries& shell : solution.expansion.shells) {
    put(shell.radii.lower);
    put(shell.terms.size());
    const double* c = shell.coefficients.data();
    for (const Term& term : shell.terms) {
      for (const int label : {term.field, term.l, term.m, term.length}) put(label);
      for (int k = 0; k < term.length; ++k) put(*c++);
    }
  }
  std::string bytes(file_mark);
  append_number(bytes, file_version);
  append_number(bytes, static_cast<double>(file_mark.size() + body.size() + 24));
  bytes += body;
  append_number(bytes, checksum(bytes, bytes.size()));
  return bytes;
}

/// Reads a saved solution, and checks every number before it is used.
class SolutionReader {
 public:
  explicit SolutionReader(const std::string& path) : path_(path) {
    const File file(std::fopen(path.c_str(), "rb"), [](std::FILE* f) { return std::fclose(f); });
    if (!file) refuse(std::strerror(errno));
    read_up_to(file.get(), static_cast<double>(least_size));
    if (bytes_.compare(0, file_mark.size(), file_mark) != 0)
      refuse("it is not a solution that ttwave saved");
    if (bytes_.size() < least_size) refuse("it is cut off");
    if (const double version = number(); version != file_version) {
      refuse("its format has version " + to_text(version) + ", and this ttwave reads version " +
             to_text(file_version));
    }
    // A file of the wrong length may be huge, so it is not read. A pipe has no length beforehand.
    const double stated = number();
    std::error_code no_length;
    const auto length = static_cast<double>(std::filesystem::file_size(path, no_length));
    if (!no_length) require_length(length, stated);
    read_up_to(file.get(), stated + 1);
    require_length(static_cast<double>(bytes_.size()), stated);
    const double sum = number_at(bytes_, bytes_.size() - 8);
    if (!is_finite(sum) || sum != checksum(bytes_, bytes_.size() - 8))
      refuse("it is damaged: its checksum is wrong");
  }

  Solution solution() {
    Solution result;
    for_each_summary(result, [this](double& value) { value = number(); });
    std::vector<ShellSeries>& shells = result.expansion.shells;
    for (int left = whole(2, INT_MAX); left > 0; --left) {
      const double lower = number();
      require(shells.empty() ? lower == 0
                             : lower > shells.back().radii.lower && lower < largest<double>());
      if (!shells.empty()) shells.back().radii.upper = lower;
      shells.push_back({{lower}, {}, {}});
      read_terms(shells.back());
    }
    require(next_ + 8 == bytes_.size());
    return result;
  }

 private:
  using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;
  /// The mark, the version, the length and the checksum.
  static constexpr std::size_t least_size = file_mark.size() + 24;

  [[noreturn]] void refuse(const std::string& reason) const {
    fail("cannot load \"" + path_ + "\": " + reason);
  }
  void require(bool condition) const {
    if (!condition) refuse("it breaks the format, before byte " + to_text(next_));
  }

  void require_length(double length, double stated) const {
    if (length == stated) return;
    refuse(std::string(length < stated ? "it is cut off" : "it is damaged") + ": it has " +
           to_text(length) + " bytes, and should have " + to_text(stated));
  }

  /// Reads whole blocks until there are at least `size` bytes, or the file ends.
  void read_up_to(std::FILE* file, double size) {
    char block[BUFSIZ];
    while (static_cast<double>(bytes_.size()) < size) {
      const std::size_t count = std::fread(block, 1, sizeof block, file);
      if (count == 0) break;
      bytes_.append(block, count);
    }
    if (std::ferror(file) != 0) refuse(std::strerror(errno));
  }

  double number() {
    require(next_ + 16 <= bytes_.size());
    const double value = number_at(bytes_, next_);
    next_ += 8;
    require(is_finite(value));
    return value;
  }
  int whole(int lowest, int highest) {
    const double value = number();
    require(lowest <= value && value <= highest && value == std::floor(value));
    return static_cast<int>(value);
  }

  void read_terms(ShellSeries& shell) {
    for (int left = whole(0, INT_MAX); left > 0; --left) {
      const int field = whole(0, Field::count - 1), l = whole(0, most_degree);
      const Term term{field, l, whole(-l, l), whole(1, most_nodes)};
      require(shell.terms.empty() || shell.terms.back() < term);
      shell.terms.push_back(term);
      for (int k = 0; k < term.length; ++k) shell.coefficients.push_back(number());
    }
  }

  std::string path_, bytes_;
  std::size_t next_ = file_mark.size();
};

/// Writes a temporary file next to `path`, and moves it into place once it is complete. A symbolic
/// link is followed.
inline void replace_file(const std::string& path, const std::string& bytes) {
  std::error_code ignored;
  const auto old = std::filesystem::status(path, ignored);
  if (std::filesystem::exists(old) && !std::filesystem::is_regular_file(old))
    fail("cannot save \"" + path + "\": it is not a regular file");
  try {
    Replacement file(path);
    file.write(bytes);
    file.finish();
  } catch (const std::system_error& error) {
    fail("cannot save \"" + path + "\": " + error.code().message());
  }
}

}  // namespace ttwave::detail::elliptic
