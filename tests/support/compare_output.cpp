// Compares standard input with a file of expected output, word by word.
//
// In that file a line that starts with # says where the values come from, and * stands for any
// word. A number with a point or an exponent must be met to one unit in its last digit, so 0e-15
// stands for a rounding error. All else must be equal.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

namespace {

void add_words(const std::string& line, std::vector<std::string>& words) {
  std::string spaced;
  for (const char c : line) {
    const bool apart = std::string(",;:=()[]{}").find(c) != std::string::npos;
    spaced += apart ? std::string{' ', c, ' '} : std::string{c};
  }
  std::istringstream stream(spaced);
  for (std::string word; stream >> word;) words.push_back(word);
}

/// NaN for a word that is no number.
long double value_of(const std::string& word) {
  char* end = nullptr;
  const long double value = std::strtold(word.c_str(), &end);
  return *end == 0 ? value : NAN;
}

bool agree(const std::string& found, const std::string& expected) {
  if (found == expected || expected == "*") return true;
  if (expected.find_first_of(".e") == std::string::npos) return false;
  std::string unit = expected;  // -2.75e-3 becomes -0.01e-3
  const std::size_t end = std::min(unit.find('e'), unit.size());
  for (std::size_t i = 0; i < end; ++i) {
    if (unit[i] >= '0' && unit[i] <= '9') unit[i] = i + 1 == end ? '1' : '0';
  }
  return std::abs(value_of(found) - value_of(expected)) <= 1.001L * std::abs(value_of(unit));
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  std::vector<std::string> found, expected;
  for (std::string line; std::getline(std::cin, line);) {
    std::cout << line << '\n';
    add_words(line, found);
  }
  std::ifstream file(argv[1]);
  for (std::string line; std::getline(file, line);) {
    if (line[0] != '#') add_words(line, expected);
  }
  if (expected.empty()) {
    std::cout << "Write what this must print into " << argv[1] << ", as " __FILE__ " describes.\n";
    return 1;
  }

  found.emplace_back("the end");
  expected.emplace_back("the end");
  const auto [is, should] =
      std::mismatch(found.begin(), found.end(), expected.begin(), expected.end(), agree);
  if (is == found.end() && should == expected.end()) return 0;
  std::cout << "Found " << (is == found.end() ? found.back() : *is) << ", where " << argv[1]
            << " has " << (should == expected.end() ? expected.back() : *should) << '\n';
  return 1;
}
