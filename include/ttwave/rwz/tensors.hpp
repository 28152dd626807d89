// Quantities on the (t, r) plane, whose indices the paper writes a, b.
#pragma once

namespace ttwave::rwz {

template <class T>
struct OneForm {
  T t{}, r{};
};

/// A symmetric tensor with two lower indices.
template <class T>
struct TwoTensor {
  T tt{}, tr{}, rr{};
};

/// A quantity with its derivatives by t and by r at fixed angles.
template <class T>
struct WithDerivatives {
  T value{}, dt{}, dr{};
};

}  // namespace ttwave::rwz
