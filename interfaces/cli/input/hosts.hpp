// How other codes name their files and columns.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/header.hpp"
#include "io/pattern.hpp"

namespace cli {

/// In the texts of a layout, $1 is a group of `file` and \1 a group of a column's name. @1 is that
/// group with its digits as axes.
struct Layout {
  struct Rename {
    Pattern theirs;
    const char* ours;  ///< "-" for bookkeeping, and "?" for what the tool cannot compare
  };

  const char* host;
  const char* assumed;          ///< told to the user if a field is read in this way
  std::optional<Pattern> file;  ///< the file's name or one of its comments; absent for any file
  std::vector<Rename> renames;
  /// For a file without names; the list with the right count is used. "..." repeats all but the
  /// first, and % is a column's number in the comment "r = 10 10 20 20".
  std::vector<const char*> columns{};
  char digit_of_x = '1';
  bool reversed_weyl = false;
  bool minus_flat = false;  ///< its columns are differences from flat space
};

/// The table of all hosts. The first rename that matches holds.
const std::vector<Layout>& layouts();

/// The layouts that apply to one file.
class Hosts {
 public:
  Hosts(const std::string& path, const Names& comments);

  struct Translation {
    std::string name;
    const Layout* layout;
  };
  std::optional<Translation> translate(std::string_view name) const;

  /// The names of so many columns, or none.
  Names implied_names(std::size_t count) const;

 private:
  struct Match {
    const Layout* layout;
    Groups groups;
  };
  std::vector<Match> matches_;
  Names radii_;
};

}  // namespace cli
