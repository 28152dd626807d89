// Argument-dependent lookup must not carry the names in ttwave::detail into a host's calls.
#include <type_traits>

#include <ttwave/exact.hpp>
#include <ttwave/rwz.hpp>
#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"

namespace ttwave::detail {
void only_in_detail(const void*);
}

namespace {

template <class T, class = void>
constexpr bool reaches_detail = false;
template <class T>
constexpr bool reaches_detail<T, decltype(only_in_detail(static_cast<T*>(nullptr)))> = true;

template <class... T>
constexpr bool all_sealed() {
  return ((sizeof(T) > 0 && !reaches_detail<T>)&&...);
}

using namespace ttwave;
using Pulse = Gaussian<double>;
using One = Wave<2, Parity::even, Pulse>;
using Own = decltype(make_profile(static_cast<double (*)(int, double)>(nullptr)));

static_assert(reaches_detail<detail::Triad<double>> && reaches_detail<Complex<detail::Triad<int>>>);
static_assert(all_sealed<Complex<double>, Vector3<double>, SymmetricTensor<double>, Jet<double, 2>,
                         Rotation<double>, Parity, Convention, Translation<double>>());
static_assert(all_sealed<One, Wave<2, Parity::odd, Own>, DynamicWave<3, AnyProfile<double>>,
                         Placed<One>, Sum<One, Placed<One>>, Superposition<One>>());
static_assert(all_sealed<SpinWeightedHarmonic<-2, 2>, AngularFunctions<2, Parity::odd>,
                         ComplexAngularFunctions<2, Parity::even>, EvenAngular<double>,
                         RadialFunctions<2, Parity::odd, Pulse>>());
static_assert(all_sealed<rwz::Modes<double>, rwz::Sphere<>, rwz::Extractor<double>,
                         rwz::Extraction<double>, rwz::Sample<double>, rwz::Amplitudes<double>,
                         rwz::Invariants<double>, rwz::Rational, rwz::Expression, rwz::Language>());

template <class W>
int magnitude(const W& wave) {
  return wave.m();
}

}  // namespace

TEST_CASE("A host's function may share its name with one in detail") {
  CHECK(magnitude(One(-1, Propagation::regular, Pulse(1, 0, 1))) == -1);
}
