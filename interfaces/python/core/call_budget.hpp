// Counting the calls of a user's profile, so that a route which needs too many can be given up.
#pragma once

#include <cstddef>
#include <limits>
#include <stdexcept>
#include <utility>

namespace python {

/// While this object exists, the thread may call a user's profile only a given number of times. A
/// further call throws.
class CallBudget {
 public:
  explicit CallBudget(std::size_t allowed = std::numeric_limits<std::size_t>::max())
      : allowed_(allowed), outer_(std::exchange(current_, this)) {}
  CallBudget(const CallBudget&) = delete;
  CallBudget& operator=(const CallBudget&) = delete;
  ~CallBudget() { current_ = outer_; }

  std::size_t spent() const { return spent_; }

  static void spend() {
    if (current_ != nullptr && ++current_->spent_ > current_->allowed_)
      throw std::length_error("ttwave: a snapshot would take more calls than its points");
  }

 private:
  static inline thread_local CallBudget* current_ = nullptr;
  std::size_t allowed_, spent_ = 0;
  CallBudget* outer_;
};

}  // namespace python
