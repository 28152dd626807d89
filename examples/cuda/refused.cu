// Kernels that must not build, because nvcc would leave their work out.
#include <ttwave/ttwave.hpp>

template <class Profile>
using Quadrupole = ttwave::Wave<2, ttwave::Parity::odd, Profile>;

#ifdef HOST_PROFILE
struct OnTheHost {
  double operator()(int k, double x) const;
};
using Refused = Quadrupole<ttwave::CallableProfile<double, OnTheHost>>;
#else
using Refused = ttwave::Superposition<Quadrupole<ttwave::Gaussian<double>>>;
#endif

__global__ void kernel(const Refused* wave, double* h) {
  *h = wave->cartesian(0, {1, 2, 3})(0, 1);
}
