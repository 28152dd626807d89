// The templates that nearly every test and example uses. instances.cpp compiles them once.
//
// The build puts this header before each file of a program that links to ttwave_instances. The list
// changes only how long a build takes: what is not listed is compiled where it is used.
#pragma once

#include <ttwave/ttwave.hpp>

#ifndef TTWAVE_LINKAGE
#define TTWAVE_LINKAGE extern
#endif

// C++ cannot loop over explicit instantiations, so macros list them.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define TTWAVE_STUDY(Real)                            \
  TTWAVE_LINKAGE template class Survey<Real>;         \
  TTWAVE_LINKAGE template class Study<Real>;          \
  TTWAVE_LINKAGE template class StudiedProfile<Real>; \
  TTWAVE_LINKAGE template class Interpolant<Real>;    \
  TTWAVE_LINKAGE template void require_negligible_tails(Survey<Real>&, int, int);

#define TTWAVE_QUADRUPOLE(order, space)                                                       \
  TTWAVE_LINKAGE template Jet<double, order, space>                                           \
  Multipole<Gaussian<double>>::jet<Parity::even, order, space>(FixedDegree<2>, const double&, \
                                                               const Vector3<double>&) const;
// NOLINTEND(bugprone-macro-parentheses)

TTWAVE_LINKAGE template struct ttwave::Parameters<double>;

namespace ttwave::detail {

TTWAVE_STUDY(float)
TTWAVE_STUDY(double)

TTWAVE_LINKAGE template class SolidHarmonic<double>;
TTWAVE_LINKAGE template class Integrals<4, double>;
TTWAVE_LINKAGE template class Integrals<8, double>;
TTWAVE_LINKAGE template class Integrals<32, double>;

TTWAVE_QUADRUPOLE(0, 0)
TTWAVE_QUADRUPOLE(1, 0)
TTWAVE_QUADRUPOLE(2, 2)

TTWAVE_LINKAGE template class PulseRadii<double>;
TTWAVE_LINKAGE template class RadialEnvelope<double>;
TTWAVE_LINKAGE template class MaximumSearch<double>;

TTWAVE_LINKAGE template class TableWriter<double, TableFormat<double, 0, 0>>;
TTWAVE_LINKAGE template class TableWriter<double, TableFormat<double, 1, 0>>;
TTWAVE_LINKAGE template class TableWriter<double, TableFormat<double, 2, 2>>;

}  // namespace ttwave::detail
