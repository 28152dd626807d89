// Sampled rows beside a wave that the file may hold.
#pragma once

#include <vector>

#include "check/reference.hpp"
#include "check/samples.hpp"

namespace cli {

/// One finite value of a sampled row beside the exact one.
struct Pair : Value {
  std::size_t column, line;
  double weight;    ///< in the 2-norm over the whole file
  double emphasis;  ///< a further weight, for the rows in which the wave stands out from any noise
};

using Pairs = std::vector<Pair>;

/// What the file may hold in place of what was asked for.
struct Alternative {
  Settings changes;
  Variant variant = Variant::none;
};

/// Compares the rows with an alternative to their own waves. There are no pairs if the alternative
/// is not a valid wave, and none for a field without a name.
class Trial {
 public:
  Trial(Alternative tried, const Criteria& criteria);

  /// The pairs of all fields, with their local scales and the rounding of their coordinates.
  Pairs full_pairs(const SampledRows& rows);

  /// The pairs of the fields in which the wave shows, at a `later` time. They cost one evaluation
  /// for each row.
  Pairs quick_pairs(const SampledRows& rows, double later = 0);

  const Alternative alternative;

 private:
  template <class Complete>
  Pairs pair_up(const SampledRows& rows, double later, Complete complete);

  Fields fields_;
  const Rounding& rounding_;
  const Wave* original_ = nullptr;
  std::shared_ptr<Reference> reference_;
};

}  // namespace cli
