// Runs the tool as a user does, and reads and edits the tables that it prints.
#pragma once

#include <sys/wait.h>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <vector>

#include "io/number.hpp"
#include "io/text.hpp"
#include "scratch.hpp"

namespace test {

struct Result {
  int status;
  std::string out, err;
};

/// Runs a shell command in the scratch folder, with the tool as `ttwave`.
inline Result shell(const Scratch& scratch, const std::string& command) {
  const Scratch streams;
  const std::string line = "cd '" + scratch.path("") +
                           "' && PATH='" TTWAVE_TOOL_FOLDER "':$PATH && (" + command + "\n) 2>'" +
                           streams.path("err") + "' </dev/null";
  std::FILE* pipe = popen(line.c_str(), "r");
  if (pipe == nullptr) throw std::runtime_error("cannot run " + line);
  const std::string out = read_all(pipe);
  const int status = pclose(pipe);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, out, read_file(streams.path("err"))};
}

/// Pipes `input` into the tool.
inline Result tool(const std::string& arguments, const std::string& input = "") {
  const Scratch scratch;
  scratch.write("input", input);
  return shell(scratch, "cat input | ttwave " + arguments);
}

inline std::string data_file(const std::string& name) {
  return "'" TTWAVE_TEST_DATA "/" + name + "'";
}

/// The report from its verdict on.
inline std::string verdict_of(const Result& result) {
  for (const char* start : {"\nAgreement: ", "\nDisagreement: ", "\nNo verdict: "}) {
    const std::size_t place = result.out.find(start);
    if (place != std::string::npos) return result.out.substr(place + 1);
  }
  return result.err;
}

/// The flags with each of the `changes` put in place.
inline std::string changed(std::string flags, const std::string& changes) {
  for (const std::string& word : cli::parts_of(changes, " ")) {
    const std::size_t start = flags.find(" " + word + " ");
    if (word.rfind("--", 0) != 0 || start == std::string::npos) continue;
    flags.erase(start, flags.find(" --", start + 1) - start);
  }
  return flags + " " + changes;
}

/// A plain CSV table.
struct Csv {
  std::vector<std::string> names;
  std::vector<std::vector<std::string>> rows;

  explicit Csv(const std::string& text) {
    for (const std::string& line : cli::parts_of(text, "\r\n")) {
      if (line.empty() || line.front() == '#') continue;
      (names.empty() ? names : rows.emplace_back()) = cli::parts_of(line, ",");
    }
  }

  std::size_t column(const std::string& name) const {
    for (std::size_t c = 0; c < names.size(); ++c) {
      if (names[c] == name) return c;
    }
    throw std::runtime_error("no column " + name);
  }

  double at(std::size_t row, const std::string& name) const {
    return std::strtod(rows.at(row).at(column(name)).c_str(), nullptr);
  }

  /// Replaces each value in the columns whose name starts with `prefix` by change(value, row).
  template <class Change>
  Csv& edit(const std::string& prefix, Change change) {
    for (std::size_t c = 0; c < names.size(); ++c) {
      for (std::size_t r = 0; r < rows.size() && names[c].rfind(prefix, 0) == 0; ++r) {
        rows[r][c] = cli::exact_text(change(at(r, names[c]), r));
      }
    }
    return *this;
  }

  Csv& times(const std::string& prefix, double factor) {
    return edit(prefix, [factor](double value, std::size_t) { return factor * value; });
  }

  /// The rows alone, with each $name of the pattern replaced by that column's cell.
  std::string lines(const std::string& pattern) const {
    std::string all;
    for (const auto& row : rows) {
      for (const std::string& word : cli::parts_of(pattern, " ")) {
        all.append(word[0] == '$' ? row[column(word.substr(1))] : word).append(" ");
      }
      all.back() = '\n';
    }
    return all;
  }

  /// Prints the columns whose name starts with `prefix` as printf does.
  Csv& print(const std::string& prefix, const char* format) {
    for (std::size_t c = 0; c < names.size(); ++c) {
      for (std::size_t r = 0; r < rows.size() && names[c].rfind(prefix, 0) == 0; ++r) {
        char cell[64];
        std::snprintf(cell, sizeof cell, format, at(r, names[c]));
        rows[r][c] = cell;
      }
    }
    return *this;
  }

  std::string text() const {
    std::string all = cli::listed(names, names.size()) + "\n";
    for (const auto& row : rows) all.append(cli::listed(row, row.size())).append("\n");
    return all;
  }
};

inline Csv evaluated(const std::string& arguments, const std::string& input = "") {
  const Result result = tool("eval " + arguments, input);
  if (result.status != 0) throw std::runtime_error("eval " + arguments + ": " + result.err);
  return Csv(result.out);
}

}  // namespace test
