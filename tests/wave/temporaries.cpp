// An accessor of a temporary returns a copy, so that nothing dangles.
#include <type_traits>
#include <utility>
#include <vector>

#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/temporary.hpp"

namespace temporary_tests {
namespace {

using namespace ttwave;
using Quadrupole = Wave<2, Parity::even, Gaussian<double>>;

TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(operator[](0), Vector3<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(operator[](0), SymmetricTensor<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(operator()(0, 1), SymmetricTensor<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(operator[](0), SpacetimeTensor<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(operator()(0, 1), SpacetimeTensor<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(real(), Complex<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(imag(), Complex<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(operator[](4), WeylScalars<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(e_r(), SphericalFrame<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(e_theta(), SphericalFrame<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(e_phi(), SphericalFrame<double>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(h(), Jet<double, 2>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(dt(), Jet<double, 2>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(dtt(), Jet<double, 2>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(d(1), Jet<double, 2>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(d_dt(1), Jet<double, 2>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(dd(1, 2), Jet<double, 2>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(profile(), Quadrupole);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(profile(), DynamicWave<2, Gaussian<double>>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(wave(), Placed<Quadrupole>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(center(), Placed<Quadrupole>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(delay(), Placed<Quadrupole>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(rotation(), Placed<Quadrupole>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(first(), Sum<Quadrupole, Quadrupole>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(second(), Sum<Quadrupole, Quadrupole>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(terms(), Superposition<Quadrupole>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(parameters(), AnyWave<2>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(time(), Snapshot<double, 0>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(r_max(), Snapshot<double, 0>);
TTWAVE_ASSERT_COPIES_FROM_TEMPORARY(r_min(), Snapshot<double, 0>);

Quadrupole quadrupole(int m) {
  return {m, Propagation::regular, Gaussian<double>(1, 0, 1)};
}

}  // namespace

TEST_CASE("A range-based for loop over a part of a temporary jet does not dangle") {
  const Quadrupole wave = quadrupole(2);
  const Vector3<double> x{1, 2, 2};
  const auto jet = wave.jet<2>(0.5, x);
  std::vector<double> got, expected;
  for (const double c : wave.jet<2>(0.5, x).h()) got.push_back(c);
  for (const double c : wave.jet<2>(0.5, x).dt()) got.push_back(c);
  for (const double c : wave.jet<2>(0.5, x).dtt()) got.push_back(c);
  for (const double c : wave.jet<2>(0.5, x).d(1)) got.push_back(c);
  for (const double c : wave.jet<2>(0.5, x).d_dt(2)) got.push_back(c);
  for (const double c : wave.jet<2>(0.5, x).dd(1, 3)) got.push_back(c);
  for (const double c : weyl_scalars(jet, x)[4]) got.push_back(c);
  for (const auto& part : {jet.h(), jet.dt(), jet.dtt(), jet.d(1), jet.d_dt(2), jet.dd(1, 3)})
    expected.insert(expected.end(), part.begin(), part.end());
  const WeylScalars<double> psi = weyl_scalars(jet, x);
  expected.insert(expected.end(), psi[4].begin(), psi[4].end());
  CHECK(got == expected);

  auto& dt_h = wave.jet<2>(0.5, x).dt();
  const double& h_xy = wave.jet<2>(0.5, x).h()(0, 1);
  CHECK(dt_h(0, 1) == jet.dt()(0, 1));
  CHECK(h_xy == jet.h()(0, 1));
}

TEST_CASE("A range-based for loop over a part of a temporary wave or frame does not dangle") {
  std::vector<double> got;
  for (const double c : shifted(quadrupole(0), {1, 2, 3}).center()) got.push_back(c);
  for (const double c : SphericalFrame<double>(0, 0).e_r()) got.push_back(c);
  for (const auto& term : Superposition<Quadrupole>({quadrupole(-1), quadrupole(2)}).terms())
    got.push_back(term.m());
  CHECK(got == std::vector<double>{1, 2, 3, 0, 0, 1, -1, 2});

  const auto& profile = (quadrupole(0) + 3 * quadrupole(1)).second().profile();
  CHECK(profile.amplitude() == 3);
}

}  // namespace temporary_tests
