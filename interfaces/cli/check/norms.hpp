// The error of each field over many rows.
#pragma once

#include <string>
#include <vector>

#include "check/reference.hpp"

namespace cli {

enum class Norm { two, one, max };

struct FieldError {
  std::string name;
  std::string members;  ///< the components in it, the same in any host's file
  double error;         ///< the norm of the difference over that of the exact values
  double excess;        ///< the same, but for what rounding explains
  double on_scale;      ///< the norm of that over the norm of the local scales
  bool of_scale;        ///< the exact values vanish to first order, so the local scale stands in
  bool is_rounding;     ///< little or nothing else is in it
};

/// With three digits, as in 3.70e-02.
std::string error_text(double error);

class Norms {
 public:
  Norms(std::size_t columns, Norm norm) : norm_(norm), columns_(columns) {}

  void add(const Values& values);
  std::size_t rows() const { return rows_; }

  /// For each tensor or mode, or else for each column.
  std::vector<FieldError> errors(const Fields& fields, bool each_column = false) const;

 private:
  struct Sums {
    long double difference = 0, excess = 0, exact = 0, scale = 0;
  };

  void join(long double& sum, long double part) const;
  double ratio(long double above, long double below) const;

  Norm norm_;
  std::vector<Sums> columns_;
  std::size_t rows_ = 0;
};

}  // namespace cli
