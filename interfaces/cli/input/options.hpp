// The flags that say where rows come from, and what their wave is.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "exact/fields.hpp"
#include "exact/wave.hpp"
#include "io/text.hpp"

namespace cli {

struct RowOptions {
  Settings wave;
  std::optional<std::string> largest_h;  ///< a size in place of the amplitude
  std::optional<std::string> largest_h_at;
  /// In the order of `coordinate_names`: a value, or FROM:TO:COUNT.
  std::array<std::optional<std::string>, 7> coordinates;
  std::optional<std::string> line;    ///< X,Y,Z:X,Y,Z:COUNT
  std::optional<std::string> origin;  ///< X,Y,Z
  std::optional<std::string> file;
  std::optional<std::string> columns;
  std::vector<std::string> where;    ///< NAME=VALUE or NAME=FROM:TO
  std::vector<std::string> ignored;  ///< lists of columns
  std::optional<double> usual_time;  ///< where neither a flag nor a column gives t
  bool decimal_comma = false;
  bool compares = false;    ///< the rows come from a file, and hold fields
  bool only_modes = false;  ///< so that no angles are needed
  Source fields_of = Source::wave;
};

/// A saved solution in the place of a wave.
struct SolutionOptions {
  std::optional<std::string> file, lapse;

  /// Throws if there is a lapse alone.
  bool is_given() const {
    if (lapse && !file) throw Error("--lapse needs --solution: a linear wave has the lapse 1");
    return file.has_value();
  }
};

}  // namespace cli
