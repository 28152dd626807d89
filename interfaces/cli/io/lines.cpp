#include "io/lines.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "io/foreign.hpp"
#include "io/text.hpp"

namespace cli {
namespace {

int leave_open(std::FILE*) {
  return 0;
}

bool starts_with(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

}  // namespace

Lines::Lines(const std::string& path)
    : name_(path == "-" ? "standard input" : path),
      file_(path == "-" ? stdin : std::fopen(path.c_str(), "rb"),
            path == "-" ? leave_open : std::fclose) {
  if (!file_) throw Error("cannot read " + name_ + ": " + std::strerror(errno));
  struct stat status {};
  if (fstat(descriptor(), &status) == 0 && S_ISREG(status.st_mode)) {
    size_ = static_cast<double>(status.st_size);
  }
  if (S_ISDIR(status.st_mode)) refuse_folder(name_);
}

void Lines::fail_at(std::size_t line, const std::string& cause) const {
  throw Error(name_ + ", line " + std::to_string(line) + ": " + cause);
}

double Lines::fraction_read() const {
  return size_ > 0 ? bytes_read_ / size_ : -1;
}

bool Lines::refill() {
  text_.clear();
  position_ = 0;
  while (text_.empty() && !ended_) {
    char block[1 << 16];
    const ssize_t count = read(descriptor(), block, sizeof block);
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) throw Error("cannot read " + name_ + ": " + std::strerror(errno));
    ended_ = count == 0;
    bytes_read_ += static_cast<double>(count);
    raw_.append(block, static_cast<std::size_t>(count));
    if (!encoding_) {
      if (raw_.size() < 4 && !ended_) continue;
      refuse_foreign_file(name_, size_ > 0 && descriptor() != STDIN_FILENO, raw_);
      encoding_ = ttwave::compiled::encoding_of(raw_);
    }
    ttwave::compiled::take_as_utf8(raw_, *encoding_, text_);
  }
  if (ended_ && !raw_.empty()) {
    fail_at(number_ + 1, "the file ends in the middle of a UTF-16 character");
  }
  return !text_.empty();
}

bool Lines::next(std::string& line) {
  line.clear();
  bool complete = false;
  while (!complete && (position_ < text_.size() || refill())) {
    if (after_cr_ && text_[position_] == '\n') ++position_;
    std::size_t end = position_;
    while (end < text_.size() && text_[end] != '\n' && text_[end] != '\r') ++end;
    line.append(text_, position_, end - position_);
    if (line.size() > longest) {
      fail_at(number_ + 1,
              "the line is longer than the limit of " + std::to_string(longest) + " bytes");
    }
    complete = end < text_.size();
    after_cr_ = complete && text_[end] == '\r';
    position_ = complete ? end + 1 : end;
  }
  if (!complete && line.empty()) return false;
  if (starts_with(line, "\xEF\xBB\xBF")) line.erase(0, 3);  // on any line: files get concatenated
  ++number_;
  return true;
}

}  // namespace cli
