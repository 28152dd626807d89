// The columns that the tool can print and compare.
#pragma once

#include <string>
#include <vector>

namespace cli {

enum class Quantity { h, lapse, shift, gamma, K, dt_K, weyl };

/// Directions of a derivative; the first four are the indices of a jet.
enum Direction { along_t, along_x, along_y, along_z, along_r, no_derivative };

/// The derivatives of h whose size is a field's local scale.
enum Size { size_h, size_dt, size_first, size_dtt, size_second, size_count };

struct Field {
  std::string name;    ///< dt_h_xy
  std::string tensor;  ///< dt_h
  Quantity quantity = Quantity::h;
  int component = 0;       ///< in storage order; 2n and 2n + 1 are the two parts of Psi_n
  bool spherical = false;  ///< components in the orthonormal frame r, theta, phi
  Direction first = no_derivative;
  Direction second = no_derivative;
  Size size = size_h;
  double flat = 0;  ///< the value without a wave

  /// How many derivatives of h it holds.
  int order() const { return size == size_h ? 0 : size <= size_first ? 1 : 2; }
  /// Whether it holds exactly one time derivative.
  bool is_rate() const {
    return quantity == Quantity::K || (first == along_t && second != along_t);
  }
  bool shares_tensor_with(const Field& other) const {
    return quantity == other.quantity && spherical == other.spherical && first == other.first &&
           second == other.second;
  }
  bool is_diagonal_of_h() const {
    return tensor == "h" && (component == 0 || component == 3 || component == 5);
  }
};

using Fields = std::vector<Field>;

const Fields& all_fields();

/// Whether any field takes more than h and dt h.
bool needs_full_jet(const Fields& fields);

/// The fields that words such as h, d, adm, weyl or dt_h_xy stand for, each once.
Fields select_fields(const std::vector<std::string>& words, bool spherical);

}  // namespace cli
