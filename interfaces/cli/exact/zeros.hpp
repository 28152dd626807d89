// Why a wave is zero at every event.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "exact/exact.hpp"

namespace cli {

class Zeros {
 public:
  /// The fields must outlive it.
  explicit Zeros(const Fields& fields) : fields_(fields) {}

  /// `flat` says whether every field has its value in flat space at this event.
  void add(const Wave& wave, const Event& event, bool flat);

  /// Prints a notice with the reasons, if the fields were flat at every event.
  void remark() const;

 private:
  const Fields& fields_;
  bool all_flat_ = true;
  std::size_t count_ = 0;
  std::vector<std::string> reasons_;
};

}  // namespace cli
