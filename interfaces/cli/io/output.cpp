#include "io/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>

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

std::string folder_of(const std::string& path) {
  return path.substr(0, path.rfind('/') + 1);
}

/// Where a chain of symbolic links ends, whether or not a file is there yet.
std::string behind_links(std::string path) {
  char target[PATH_MAX];
  ssize_t length = 0;
  while ((length = readlink(path.c_str(), target, sizeof target)) > 0) {
    path = target[0] == '/' ? "" : folder_of(path);
    path.append(target, static_cast<std::size_t>(length));
  }
  return path;
}

}  // namespace

Output::Output(const std::string& path, int input_descriptor)
    : name_(path == "-" ? "standard output" : path), descriptor_(STDOUT_FILENO) {
  // These two would end the program without a word. Ignored, they make write() fail.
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
    const mode_t mask = umask(0);
    umask(mask);
    open_beside(path, 0666 & ~mask);
  } else if (!is_open_as(STDOUT_FILENO, status)) {
    if (access(path.c_str(), W_OK) != 0) fail();
    if (S_ISREG(status.st_mode)) {
      open_beside(path, status.st_mode & 0777);
    } else {
      descriptor_ = open(path.c_str(), O_WRONLY);
      if (descriptor_ < 0) fail();
      owned_ = true;
    }
  }
  terminal_ = isatty(descriptor_) != 0;
}

void Output::open_beside(const std::string& path, unsigned mode) {
  for (const int signal_number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU}) {
    // A signal that the caller has switched off, as nohup does, stays off.
    if (std::signal(signal_number, discard_and_stop) == SIG_IGN) {
      std::signal(signal_number, SIG_IGN);
    }
  }
  target_ = behind_links(path);
  temporary_ = folder_of(target_) + ".ttwave-XXXXXX";
  unfinished_file = temporary_.c_str();
  descriptor_ = mkstemp(temporary_.data());
  if (descriptor_ < 0) {
    unfinished_file = nullptr;
    fail();
  }
  owned_ = true;
  fchmod(descriptor_, static_cast<mode_t>(mode));  // not every file system has modes
}

Output::~Output() {
  if (owned_) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
  unfinished_file = nullptr;
}

void Output::fail() const {
  const std::string cause = std::strerror(errno);
  throw Error("cannot write to " + name_ + ": " + cause);
}

void Output::write(std::string_view text) {
  buffer_ += text;
  if (terminal_ || buffer_.size() >= 1 << 16) flush();
}

void Output::flush() {
  for (std::string_view rest = buffer_; !rest.empty();) {
    const ssize_t count = ::write(descriptor_, rest.data(), rest.size());
    if (count < 0 && errno != EINTR) fail();
    if (count > 0) rest.remove_prefix(static_cast<std::size_t>(count));
  }
  buffer_.clear();
}

void Output::finish() {
  flush();
  if (!owned_) return;
  if (!temporary_.empty() && fsync(descriptor_) != 0 && errno != EINVAL) fail();
  owned_ = false;
  if (close(descriptor_) != 0) fail();
  if (!temporary_.empty() && std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  unfinished_file = nullptr;
  temporary_.clear();
}

}  // namespace cli
