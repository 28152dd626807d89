// A progress line for long runs.
#pragma once

#include <unistd.h>

#include <chrono>
#include <cstdio>

namespace cli {

/// Shows the rows done, only on a terminal and only once `delay` has passed. Erases itself.
class Progress {
 public:
  using Clock = std::chrono::steady_clock;

  explicit Progress(bool wanted, std::FILE* stream = stderr,
                    Clock::duration delay = std::chrono::milliseconds(500))
      : stream_(wanted && isatty(fileno(stream)) != 0 ? stream : nullptr),
        due_(Clock::now() + delay) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  ~Progress() {
    if (shown_) std::fprintf(stream_, "\r%40s\r", "");
  }

  /// Counts one row. `fraction` is negative if the total is unknown.
  void count_row(double fraction) {
    ++rows_;
    if (stream_ == nullptr || Clock::now() < due_) return;
    due_ = Clock::now() + std::chrono::milliseconds(200);
    shown_ = true;
    std::fprintf(stream_, "\rttwave: %zu rows", rows_);
    if (fraction >= 0) std::fprintf(stream_, ", %.0f%%", 100 * fraction);
    std::fflush(stream_);
  }

 private:
  std::FILE* stream_;
  Clock::time_point due_;
  std::size_t rows_ = 0;
  bool shown_ = false;
};

}  // namespace cli
