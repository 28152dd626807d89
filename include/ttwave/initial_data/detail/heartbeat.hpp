// The calls by which a user can interrupt a solve.
#pragma once

#include <chrono>
#include <functional>
#include <utility>

namespace ttwave::detail::elliptic {

/// The solver calls `beat` between any two pieces of work. That calls the user's function the first
/// time, and afterwards whenever `pause` has passed since the last call.
class Heartbeat {
 public:
  explicit Heartbeat(std::function<void()> callback = nullptr) : callback_(std::move(callback)) {}

  void beat() {
    if (!callback_ || Clock::now() < next_) return;
    callback_();
    next_ = Clock::now() + pause;
  }

 private:
  using Clock = std::chrono::steady_clock;
  /// budget: a call may have to wait some milliseconds for a lock, such as Python's.
  static constexpr std::chrono::milliseconds pause{100};

  std::function<void()> callback_;
  Clock::time_point next_ = (Clock::time_point::min)();
};

}  // namespace ttwave::detail::elliptic
