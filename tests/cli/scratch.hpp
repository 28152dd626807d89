// A folder for a test's files, removed afterwards.
#pragma once

#include <dirent.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <vector>

namespace test {

inline std::string read_all(std::FILE* file) {
  std::string text;
  char block[4096];
  while (const std::size_t count = std::fread(block, 1, sizeof block, file)) {
    text.append(block, count);
  }
  return text;
}

inline std::string read_file(const std::string& path) {
  std::FILE* file = std::fopen(path.c_str(), "rb");
  if (file == nullptr) throw std::runtime_error("cannot read " + path);
  std::string text = read_all(file);
  std::fclose(file);
  return text;
}

class Scratch {
 public:
  Scratch() {
    const char* base = std::getenv("TMPDIR");
    folder_ = std::string(base != nullptr ? base : "/tmp") + "/ttwave-test-XXXXXX";
    if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    for (const std::string& name : names()) unlink(path(name).c_str());
    rmdir(folder_.c_str());
  }

  std::string path(const std::string& name) const { return folder_ + "/" + name; }

  /// Returns the file's path.
  std::string write(const std::string& name, const std::string& content) const {
    unlink(path(name).c_str());  // some file systems take long to truncate
    std::FILE* file = std::fopen(path(name).c_str(), "wb");
    if (file == nullptr) throw std::runtime_error("cannot write " + path(name));
    std::fwrite(content.data(), 1, content.size(), file);
    std::fclose(file);
    return path(name);
  }

  /// The names of all files, including hidden ones.
  std::vector<std::string> names() const {
    std::vector<std::string> found;
    DIR* folder = opendir(folder_.c_str());
    while (const dirent* entry = readdir(folder)) {
      const std::string name = entry->d_name;
      if (name != "." && name != "..") found.push_back(name);
    }
    closedir(folder);
    return found;
  }

 private:
  std::string folder_;
};

}  // namespace test
