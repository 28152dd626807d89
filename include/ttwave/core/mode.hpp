// The labels of a mode.
#pragma once

#include <type_traits>

namespace ttwave {

/// The highest multipole of a wave in each number type. Beyond it the paper's coefficients and the
/// profile's derivatives leave the range of the type.
/// margin: round numbers within that range.
template <class Real>
inline constexpr int max_l = std::is_same_v<Real, float> ? 12 : 32;

/// The parity of a wave, which selects one of the two line elements of Rinne (2009).
enum class Parity {
  even,  ///< eq. (4), with the radial functions A, B, C of the mode function F
  odd    ///< eq. (5), with the radial functions K, L of the mode function G
};

/// The direction in which a wave travels. `outgoing` evaluates the profile at r - t and `ingoing`
/// at r + t. These two one-way waves are singular at r = 0. `regular` is the outgoing wave of F(x)
/// plus the ingoing wave of -F(-x), and is smooth everywhere.
enum class Propagation { outgoing, ingoing, regular };

}  // namespace ttwave
