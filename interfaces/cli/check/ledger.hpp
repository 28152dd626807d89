// What became of every value of the files, and the exit status that follows from it.
#pragma once

#include <cstddef>
#include <map>
#include <string>

#include "commands.hpp"

namespace cli {

enum class Fate {
  confirming,  ///< tested and right, in a test that flat space would have failed
  right,       ///< tested and right, but no evidence of the wave
  wrong,
  undecided,   ///< may hold a field, but was not tested; the user can change that
  untestable,  ///< holds nothing that could be compared
  left_out,    ///< by the user
  no_field,
};

inline constexpr const char* lost_in_rounding = "the printed digits are too few to show the wave";

class Ledger {
 public:
  /// Announces a number of values. The outcome (`Fate`) of each must then be recorded.
  void expect(std::size_t values) { expected_ += values; }
  void add(Fate fate, std::size_t values, const std::string& reason);

  std::size_t count(Fate fate) const;

  /// The verdict. A value whose outcome was never recorded prevents success.
  Status status() const;

  /// A heading, and then the count for each fate and reason.
  std::string text() const;

 private:
  std::size_t expected_ = 0;
  std::map<Fate, std::map<std::string, std::size_t>> counts_;
};

}  // namespace cli
