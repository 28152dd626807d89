// The error of each field over many rows.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "check/reference.hpp"

namespace cli {

enum class Norm { two, one, max };

/// What a norm accumulates of one column: squares, sizes or the largest size.
struct Sums {
  long double difference = 0;
  long double excess = 0;  ///< the part of the difference that rounding does not explain
  long double rounding = 0, exact = 0, scale = 0;
};

/// The error of a tensor, a mode or a column. Columns in which rounding hides the wave are left
/// out, unless rounding hides it in every column.
class FieldError {
 public:
  /// `linear` says whether the wave shows in such a field at first order.
  FieldError(Norm norm, std::size_t rows, std::vector<Sums> columns, bool linear);

  /// Adds the same field in other rows.
  void merge(const FieldError& other);

  /// The mean local scale of a row.
  double mean_scale() const;

  /// From now on the field counts as vanishing, and its error is relative to this scale.
  void measure_against(double scale);

  struct Fall {
    double measured;
    double at_best;  ///< if rounding has made all of the fine error that it can
  };

  /// The factor by which the error has fallen in `fine`, over the columns whose error in `fine` is
  /// above rounding. Returns nothing if either error is only rounding.
  std::optional<Fall> fall_to(const FieldError& fine) const;

  struct ColumnFall {
    double factor;
    bool from_gross;  ///< the coarse column is nothing like the exact one
  };

  /// The least factor that rounding allows, for each column whose error here is above rounding.
  std::vector<ColumnFall> column_falls_to(const FieldError& fine) const;

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_.size(); }

  std::string name;
  std::string tensor;   ///< the same in any host's file
  std::string members;  ///< the components in it, also in any host's file

  double error = 0;          ///< the norm of the difference over that of the exact values
  double excess = 0;         ///< the same, but for what rounding explains
  double on_scale = 0;       ///< the norm of that excess over the norm of the local scales
  bool vanishes = false;     ///< to first order, so the local scales stand in for the exact values
  bool is_rounding = false;  ///< in every column
  std::size_t lost = 0;      ///< the number of columns in which rounding hides the wave

 private:
  void update();
  long double per_row() const;

  Norm norm_;
  std::size_t rows_;
  std::vector<Sums> columns_;
  bool linear_;
  long double size_ = 0;  // of the whole field: its exact values, or its scales if it vanishes
  std::vector<bool> rounded_, lost_;
};

/// Formats an error with three digits, as in 3.70e-02.
std::string error_text(double error);

class Norms {
 public:
  Norms(std::size_t columns, Norm norm) : norm_(norm), columns_(columns) {}

  void add(const Values& values);

  /// Returns one error for each tensor or mode, or else one for each column.
  std::vector<FieldError> errors(const Fields& fields, bool each_column = false) const;

 private:
  Norm norm_;
  std::vector<Sums> columns_;
  std::size_t rows_ = 0;
};

}  // namespace cli
