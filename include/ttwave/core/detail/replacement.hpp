// Replacing a file as a whole, or not at all.
#pragma once

#include <cerrno>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <string>
#include <system_error>
#include <utility>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace ttwave::detail {

/// A new file that is written under another name in the same folder, and moved into place by
/// `finish`. Until then an old file stays as it was. A symbolic link is followed and kept. Every
/// failure throws std::system_error.
class Replacement {
 public:
  explicit Replacement(const std::string& path) : target_(path) {
    namespace fs = std::filesystem;
    std::error_code ignored;
    const fs::file_status old = fs::status(target_);  // throws for a loop of links
    while (fs::is_symlink(target_, ignored))
      target_ = target_.parent_path() / fs::read_symlink(target_);

    for (auto tag = std::chrono::steady_clock::now().time_since_epoch().count(); !file_; ++tag) {
      temporary_ = (target_.parent_path() / (".ttwave-" + std::to_string(tag))).string();
      file_ = std::fopen(temporary_.c_str(), "wbx");
      if (file_ == nullptr && errno != EEXIST) fail();
    }
    // Not every file system has permissions.
    if (fs::exists(old)) fs::permissions(temporary_, old.permissions() & fs::perms::all, ignored);
  }
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement() {
    if (file_ != nullptr) std::fclose(file_);
    if (!finished_) std::remove(temporary_.c_str());
  }

  /// The name of the unfinished file, for a signal handler that must remove it.
  const char* temporary() const { return temporary_.c_str(); }

  void write(const std::string& bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size()) fail();
  }

  void finish() {
    if (std::fflush(file_) != 0) fail();
#ifdef _POSIX_VERSION
    if (fsync(fileno(file_)) != 0 && errno != EINVAL) fail();
#endif
    if (std::fclose(std::exchange(file_, nullptr)) != 0) fail();
    std::filesystem::rename(temporary_, target_);
    finished_ = true;
  }

 private:
  [[noreturn]] static void fail() {
    throw std::system_error(errno != 0 ? errno : EIO, std::generic_category());
  }

  std::filesystem::path target_;
  std::string temporary_;
  std::FILE* file_ = nullptr;
  bool finished_ = false;
};

}  // namespace ttwave::detail
