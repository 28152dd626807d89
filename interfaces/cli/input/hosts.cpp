#include "input/hosts.hpp"

#include "io/cells.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

/// Replaces each `sign` and digit by that group, whose own digits become axes if `digit_of_x` is
/// set.
std::string filled(std::string_view text, char sign, const Groups& groups, char digit_of_x = 0) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != sign || i + 1 == text.size()) {
      result += text[i];
      continue;
    }
    for (const char c : groups.at(static_cast<std::size_t>(text[++i] - '0'))) {
      const bool axis = digit_of_x != 0 && c >= digit_of_x && c < digit_of_x + 3;
      result += axis ? static_cast<char>('x' + c - digit_of_x) : c;
    }
  }
  return result;
}

Names words_of(std::string_view text) {
  Cells cells;
  split(text, ' ', 0, cells);
  return {cells.begin(), cells.end()};
}

/// Carpet names a file after a group of variables, and may leave their names out.
std::string with_groups_spelt_out(const std::string& columns) {
  static const Layout::Rename groups[] = {
      {"^(.* )([^ ]*[-:])?metric$", "\\1 gxx gxy gxz gyy gyz gzz"},
      {"^(.* )([^ ]*[-:])?curv$", "\\1 kxx kxy kxz kyy kyz kzz"},
      {"^(.* )([^ ]*[-:])?shift$", "\\1 betax betay betaz"},
      {"^(.* )[^ ]*[-:](lapse|psi[0-4][ri])(_group)?$", "\\1 \\2"}};
  for (const auto& [group, members] : groups) {
    if (const auto found = group.match(columns)) return filled(members, '\\', *found);
  }
  return columns;
}

}  // namespace

Hosts::Hosts(const std::string& path, const Names& comments) {
  Names texts = comments;
  texts.push_back(path.substr(path.rfind('/') + 1));
  static const Pattern reduction(
      "created by CarpetIOScalar|\\.(m(in|ax)imum|norm([12]|_?inf)|average|sum)\\.asc$");
  for (const std::string& text : texts) {
    if (!reduction.match(text)) continue;
    throw Error(path +
                " holds one of Carpet's reductions, but it must hold values at points. "
                "IOASCII::out0D_vars and out1D_vars write those");
  }
  for (const Layout& layout : layouts()) {
    std::optional<Groups> groups;
    if (!layout.file) groups.emplace();
    for (std::size_t i = 0; i < texts.size() && !groups; ++i) groups = layout.file->match(texts[i]);
    if (groups) matches_.push_back({&layout, *groups});
  }
  for (const std::string& comment : comments) {
    const Names words = words_of(comment);
    if (words.size() > 2 && words[0] == "r" && words[1] == "=")
      radii_.assign(words.begin() + 1, words.end());
  }
}

std::optional<Hosts::Translation> Hosts::translate(std::string_view name) const {
  for (const auto& [layout, of_file] : matches_) {
    for (const auto& [theirs, ours] : layout->renames) {
      const auto groups = theirs.match(name);
      if (!groups) continue;
      const std::string text = filled(filled(ours, '$', of_file), '@', *groups, layout->digit_of_x);
      return Translation{filled(text, '\\', *groups), layout};
    }
  }
  return std::nullopt;
}

Names Hosts::implied_names(std::size_t count) const {
  for (const auto& [layout, of_file] : matches_) {
    for (const char* columns : layout->columns) {
      Names names = words_of(with_groups_spelt_out(filled(columns, '$', of_file)));
      if (names.back() == "...") {
        names.pop_back();
        if (radii_.size() != count) continue;
        for (std::size_t i = 1; names.size() < count; ++i) names.push_back(names[i]);
        for (std::size_t i = 1; i < count; ++i) names[i].replace(names[i].find('%'), 1, radii_[i]);
      }
      if (names.size() == count) return names;
    }
  }
  return {};
}

}  // namespace cli
