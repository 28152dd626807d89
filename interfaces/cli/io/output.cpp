#include "io/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <utility>

#include "io/text.hpp"

namespace cli {
namespace {

std::atomic<const char*> unfinished_file{nullptr};

extern "C" void discard_and_stop(int signal_number) {
  if (const char* path = unfinished_file.load()) unlink(path);
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

bool is_open_as(int descriptor, const struct stat& file) {
  struct stat other {};
  return fstat(descriptor, &other) == 0 && other.st_dev == file.st_dev &&
         other.st_ino == file.st_ino;
}

}  // namespace

template <class Action>
void Output::reporting(const Action& action) const {
  try {
    action();
  } catch (const std::system_error& error) {
    fail(error.code());
  }
}

Output::Output(const std::string& path, int input_descriptor)
    : name_(path == "-" ? "standard output" : path), descriptor_(STDOUT_FILENO) {
  // These two signals would end the program without a message. If they are ignored, write() fails
  // instead.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  if (path.empty()) throw Error("the name of the output file is empty");

  struct stat status {};
  const bool exists =
      (path == "-" ? fstat(descriptor_, &status) : stat(path.c_str(), &status)) == 0;
  if (!exists && errno != ENOENT) fail();  // also a loop of links
  if (exists && S_ISREG(status.st_mode) && is_open_as(input_descriptor, status)) {
    throw Error("cannot write to " + name_ + ": it is also the input");
  }

  if (!exists) {
    open_beside(path);
  } else if (!is_open_as(STDOUT_FILENO, status)) {
    if (access(path.c_str(), W_OK) != 0) fail();
    if (S_ISREG(status.st_mode)) {
      open_beside(path);
    } else {
      descriptor_ = open(path.c_str(), O_WRONLY);
      if (descriptor_ < 0) fail();
      owned_ = true;
    }
  }
  terminal_ = !replacement_ && isatty(descriptor_) != 0;
}

void Output::open_beside(const std::string& path) {
  for (const int signal_number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU}) {
    // A signal that the caller has switched off, as nohup does, stays off.
    if (std::signal(signal_number, discard_and_stop) == SIG_IGN) {
      std::signal(signal_number, SIG_IGN);
    }
  }
  reporting([&] { replacement_.emplace(path); });
  unfinished_file = replacement_->temporary();
}

Output::~Output() {
  if (owned_) close(descriptor_);
  if (replacement_) unfinished_file = nullptr;
}

void Output::fail(const std::error_code& cause) const {
  throw Error("cannot write to " + name_ + ": " + cause.message());
}

void Output::fail() const {
  fail({errno, std::generic_category()});
}

void Output::write(std::string_view text) {
  buffer_ += text;
  if (terminal_ || buffer_.size() >= 1 << 16) flush();
}

void Output::flush() {
  if (replacement_) {
    reporting([this] { replacement_->write(buffer_); });
    return buffer_.clear();
  }
  for (std::string_view rest = buffer_; !rest.empty();) {
    const ssize_t count = ::write(descriptor_, rest.data(), rest.size());
    if (count < 0 && errno != EINTR) fail();
    if (count > 0) rest.remove_prefix(static_cast<std::size_t>(count));
  }
  buffer_.clear();
}

void Output::finish() {
  flush();
  if (replacement_) reporting([this] { replacement_->finish(); });
  if (std::exchange(owned_, false) && close(descriptor_) != 0) fail();
}

}  // namespace cli
