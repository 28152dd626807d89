// Quantities on the (t, r) plane, whose indices the paper writes a, b.
#pragma once

namespace ttwave::rwz {

/// A quantity with one lower index.
template <class T>
struct OneForm {
  T t{};  ///< the time component
  T r{};  ///< the radial component
};

/// A symmetric tensor with two lower indices.
template <class T>
struct TwoTensor {
  T tt{};  ///< the time-time component
  T tr{};  ///< the mixed component
  T rr{};  ///< the radial-radial component
};

/// A quantity with its derivatives by t and by r at fixed angles.
template <class T>
struct WithDerivatives {
  /// @{
  /// The quantity itself, its derivative by t, and its derivative by r.
  T value{}, dt{}, dr{};
  /// @}
};

}  // namespace ttwave::rwz
