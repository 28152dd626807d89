// The functions that a kernel may call, so that the code from a device pass can be inspected.
#include <ttwave/ttwave.hpp>

using Wave = ttwave::DynamicWave<2, ttwave::AnyProfile<double>>;

double kernel(const ttwave::Sum<Wave, Wave>& sum, const ttwave::Placed<Wave>& placed, double t) {
  const auto jet = placed.jet<1>(t, {t, t, t});
  return ttwave::conformal_variables<ttwave::ConformalFactor::phi>(jet).conformal_factor +
         ttwave::rwz_scalar(sum, t, t) + ttwave::rwz_scalar(sum, 2, 1, ttwave::Parity::odd, t, t);
}
