// The columns that the tool can print and compare.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

enum class Quantity {
  h,
  lapse,
  shift,
  gamma,
  K,
  dt_K,
  weyl,
  mode,  // of Psi4. From here on `--fields all` leaves them out.
  E,
  B,
  psi,  // From here on they are lists of numbers, which `numbers_of` gives.
  d_psi,
  d_lapse,
  constraints,
  kretschmann,
  d_conformal,
  harmonic,
  d_harmonic,
  chi,  // From here on they are conformal.
  W,
  phi,
  psi_to_4,
  gamma_tilde,
  trace_K,
  A_tilde,
  Gamma_tilde,
  Theta
};

/// Directions of a derivative; the first four are the indices of a jet.
enum Direction { along_t, along_x, along_y, along_z, along_r, no_derivative };

/// The derivatives of h whose size is a field's local scale.
enum Size { size_h, size_dt, size_first, size_dtt, size_second, size_count };

/// What a field is taken from.
enum class Source { wave, solution, either };

/// A column holds r^r_power sin(theta)^sine_power (flat + the wave's part).
struct Field {
  std::string name;    ///< dt_h_xy, or what a file calls it
  std::string tensor;  ///< dt_h
  Quantity quantity = Quantity::h;
  Size size = size_h;
  int component = 0;       ///< in storage order; 2n and 2n + 1 are the two parts of Psi_n
  bool spherical = false;  ///< components along r, theta, phi
  Direction first = no_derivative;
  Direction second = no_derivative;
  double flat = 0;
  int r_power = 0, sine_power = 0;
  int l = 0, m = 0;   ///< of a mode
  double radius = 0;  ///< of a mode's sphere; 0 for the sphere through the event
  Source source = Source::either;

  /// How many derivatives of h it holds.
  int order() const { return size == size_h ? 0 : size <= size_first ? 1 : 2; }
  /// Whether it holds exactly one time derivative.
  bool is_rate() const { return size == size_dt || (first == along_t && second != along_t); }
  bool is_weyl() const { return quantity == Quantity::weyl || quantity == Quantity::mode; }
  bool is_listed() const { return quantity >= Quantity::psi && quantity < Quantity::chi; }
  bool comes_from(Source given) const { return source == given || source == Source::either; }
  bool is_conformal() const { return quantity >= Quantity::chi; }
  /// Whether it is a component of a symmetric tensor.
  bool is_tensor() const {
    return quantity == Quantity::h || (quantity >= Quantity::gamma && quantity <= Quantity::dt_K) ||
           quantity == Quantity::E || quantity == Quantity::B ||
           quantity == Quantity::gamma_tilde || quantity == Quantity::A_tilde;
  }
  /// Whether the wave shows in it at first order.
  bool is_linear() const { return is_tensor() || is_weyl(); }
  bool is_diagonal() const {
    return is_tensor() && (component == 0 || component == 3 || component == 5);
  }
  bool shares_tensor_with(const Field& other) const {
    return quantity == other.quantity && spherical == other.spherical && first == other.first &&
           second == other.second;
  }
};

using Fields = std::vector<Field>;

/// The field that a file's column of this name is compared with. The indices may be in either
/// order, and theta and phi may be spelt out.
std::optional<Field> field_named(std::string_view name, Source source = Source::wave);

/// The fields that words such as h, d, adm, weyl, psi4_modes or dt_h_xy stand for, each once.
Fields select_fields(const std::vector<std::string>& words, bool spherical, Source source);

/// Whether any field takes more than h and dt h, or than the undifferentiated solution.
bool needs_full_jet(const Fields& fields);

/// Whether they depend on no angle.
bool are_modes(const Fields& fields);

/// Other things that columns of the same names may hold.
enum class Variant {
  none,
  full_metric,
  minus_flat,
  times_r,
  without_r,
  coordinate_basis,
  orthonormal
};

/// Returns whether that changes any field.
bool make_variant(Variant variant, Fields& fields);

}  // namespace cli
