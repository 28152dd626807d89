// Evaluates printed LaTeX, read as a person would read it. Sums and products are wide, because the
// powers of sin(theta) cancel.
#pragma once

#include <cctype>
#include <cmath>
#include <cstddef>
#include <map>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "support/wide.hpp"

namespace test {

class LatexReader {
 public:
  /// `symbols` holds the values of r, \theta, F^{(2)} and so on.
  LatexReader(const std::string& document, std::map<std::string, double> symbols)
      : symbols_(std::move(symbols)) {
    bool comment = false;
    for (const char c : document) {
      comment = c == '%' || (comment && c != '\n');
      if (!comment && std::isspace(c) == 0) text_ += c;
    }
  }

  /// The equations of each align environment, in order.
  std::vector<std::vector<std::pair<std::string, double>>> blocks() {
    std::vector<std::vector<std::pair<std::string, double>>> result;
    while (at_ < text_.size()) {
      expect("\\begin{align*}");
      result.emplace_back();
      do {
        const std::string name = text_.substr(at_, text_.find("&=", at_) - at_);
        expect(name + "&=");
        symbols_[name] = double(sum());
        result.back().emplace_back(name, symbols_[name]);
      } while (take("\\\\"));
      expect("\\end{align*}");
    }
    return result;
  }

 private:
  bool next_is(const std::string& token) const {
    return text_.compare(at_, token.size(), token) == 0;
  }
  bool take(const std::string& token) {
    const bool found = next_is(token);
    if (found) at_ += token.size();
    return found;
  }
  void expect(const std::string& token) {
    if (!take(token)) throw std::runtime_error("no " + token + " at " + text_.substr(at_, 40));
  }

  Wide sum() {
    Wide value = take("-") ? -product() : product();
    for (take("\\\\&\\quad"); next_is("+") || next_is("-"); take("\\\\&\\quad")) {
      value += text_[at_++] == '+' ? product() : -product();
    }
    return value;
  }

  Wide product() {
    Wide value = factor();
    while (!(next_is("+") || next_is("-") || next_is("}") || next_is("\\\\") || next_is("\\end") ||
             next_is("\\Bigr"))) {
      value *= factor();
    }
    return value;
  }

  Wide enclosed(const char* open = "{", const char* close = "}") {
    expect(open);
    Wide value = sum();
    expect(close);
    return value;
  }

  int exponent() { return take("^") ? int(double(enclosed())) : 1; }

  Wide number() {
    const std::size_t start = at_;
    Wide value = 0;
    while (std::isdigit(text_.at(at_)) != 0) value = 10 * value + (text_[at_++] - '0');
    return at_ == start ? 1 : value;
  }

  Wide factor() {
    if (std::isdigit(text_.at(at_)) != 0) return number();
    if (next_is("\\Bigl")) return enclosed("\\Bigl(", "\\Bigr)");
    if (take("\\sqrt")) return std::sqrt(double(enclosed()));
    if (take("\\frac")) {
      const Wide above = enclosed();
      return above / enclosed();
    }
    if (const bool sine = take("\\sin"); sine || take("\\cos")) {
      const int power = exponent();
      const Wide multiple = number();
      const auto angle = double(multiple * factor());
      return pow(Wide(sine ? std::sin(angle) : std::cos(angle)), power);
    }
    // Backwards, so that F^{(1)} is tried before F.
    for (auto symbol = symbols_.rbegin(); symbol != symbols_.rend(); ++symbol) {
      if (take(symbol->first)) return pow(Wide(symbol->second), exponent());
    }
    throw std::runtime_error("cannot read " + text_.substr(at_, 40));
  }

  std::map<std::string, double> symbols_;
  std::string text_;
  std::size_t at_ = 0;
};

}  // namespace test
