// The tables in tests/data.
#pragma once

#include <cmath>
#include <cstdlib>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <ttwave/core/tensor.hpp>
#include <ttwave/wave/parameters.hpp>

namespace test {

struct Row {
  std::map<std::string, std::string> cells;

  double operator[](const std::string& name) const {
    return std::strtod(cells.at(name).c_str(), nullptr);
  }
  int integer(const std::string& name) const { return std::stoi(cells.at(name)); }
  ttwave::Vector3<double> point() const { return {(*this)["x"], (*this)["y"], (*this)["z"]}; }

  /// The wave that the row names.
  ttwave::Parameters<double> parameters() const {
    ttwave::Parameters<double> p;
    for (const char* name :
         {"l", "m", "parity", "propagation", "profile", "amplitude", "center", "width"}) {
      if (cells.count(name) != 0) p.set(name, cells.at(name));
    }
    return p;
  }
  ttwave::Parity parity() const { return parameters().parity; }
  ttwave::Propagation propagation() const { return parameters().propagation; }

  /// The six columns that start with `prefix`.
  ttwave::SymmetricTensor<double> tensor(const std::string& prefix) const {
    ttwave::SymmetricTensor<double> result{};
    int c = 0;
    for (const char* ij : {"xx", "xy", "xz", "yy", "yz", "zz"}) result[c++] = (*this)[prefix + ij];
    return result;
  }
};

inline std::vector<Row> table(const std::string& name) {
  std::ifstream file(TTWAVE_TEST_DATA "/" + name);
  std::string header;
  if (!(file >> header)) throw std::runtime_error("cannot read " + name);
  std::vector<Row> rows;
  for (std::string line; file >> line;) {
    std::istringstream names(header), cells(line);
    Row& row = rows.emplace_back();
    for (std::string key; std::getline(names, key, ',');) std::getline(cells, row.cells[key], ',');
  }
  return rows;
}

}  // namespace test
