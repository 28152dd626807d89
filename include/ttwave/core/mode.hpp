// The labels of a mode.
#pragma once

#include <type_traits>

namespace ttwave {

/// The highest multipole of a wave in each number type. Beyond it the paper's coefficients and the
/// profile's derivatives leave the range of the type.
/// margin: round numbers within that range.
template <class Real>
inline constexpr int max_l = std::is_same_v<Real, float> ? 12 : 32;

/// Even parity is the metric (4) of Rinne (2009), with mode function F; odd is (5), with G.
enum class Parity { even, odd };

/// `outgoing` takes the profile at r - t and `ingoing` at r + t; both are singular at r = 0.
/// `regular` is outgoing with F plus ingoing with x -> -F(-x), and is smooth everywhere.
enum class Propagation { outgoing, ingoing, regular };

}  // namespace ttwave
