// A saved solution in the place of a wave, for `eval` and `check`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <ttwave/initial_data/data.hpp>

#include "exact/event.hpp"
#include "exact/fields.hpp"
#include "input/rows.hpp"

namespace cli {

class Solution {
 public:
  /// Loads the file that the options name, if any, and makes its time the usual one of `source`.
  /// Throws if the flags also name a wave.
  static std::optional<Solution> if_given(const SolutionOptions& options, RowOptions& source,
                                          const std::string& output);

  const ttwave::InitialData& data() const { return data_; }

  /// Throws if the rows name a wave.
  static void refuse_parameters_in(const Rows& rows);

  /// Sets one value for each field. Throws for an event at another time.
  void evaluate(const Event& event, const Wave& signs, const Fields& fields,
                std::vector<double>& values) const;

 private:
  Solution(const SolutionOptions& options, RowOptions& source, const std::string& output);

  ttwave::InitialData data_;
  ttwave::Lapse lapse_;
};

}  // namespace cli
