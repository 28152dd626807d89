// Vectors, tensors and complex numbers as values.
#include <complex>
#include <iomanip>
#include <sstream>
#include <type_traits>
#include <vector>

#include <ttwave/core/complex.hpp>
#include <ttwave/core/tensor.hpp>

#include "support/catch.hpp"

namespace {

using ttwave::Complex, ttwave::SymmetricTensor, ttwave::Vector3;

static_assert(std::is_aggregate_v<SymmetricTensor<double>>);
static_assert(std::is_trivial_v<Vector3<double>> && std::is_trivially_copyable_v<Complex<double>>);

/// Whether the components are factor, 2 factor, ... and there are `count` of them.
template <class Value>
bool counts_up(const Value& value, int count, double factor) {
  std::vector<double> expected;
  for (int i = 1; i <= count; ++i) expected.push_back(factor * i);
  return std::vector<double>(value.begin(), value.end()) == expected;
}

template <class Value>
void check_arithmetic(const Value& a, int count) {
  CHECK(counts_up(a, count, 1));
  CHECK(counts_up(-a, count, -1));
  CHECK(counts_up(3 * a, count, 3));
  CHECK(counts_up(a * 3, count, 3));
  CHECK(counts_up(a * 0.5, count, 0.5));
  CHECK(counts_up(a / 4, count, 0.25));
  Value b = a;
  CHECK(counts_up(b += b, count, 2));
  CHECK(counts_up(b -= 5 * a, count, -3));
  CHECK(counts_up(b *= 2, count, -6));
  CHECK(counts_up(b /= 3, count, -2));
  CHECK(counts_up(b /= *b.begin(), count, 1));
  for (auto& component : b) component *= 7;
  CHECK(counts_up(b, count, 7));
}

template <class... Items>
std::string printed(const Items&... items) {
  std::ostringstream out;
  (out << ... << items);
  return out.str();
}

}  // namespace

TEMPLATE_TEST_CASE("Vectors, tensors and complex numbers negate, scale, accumulate and iterate", "",
                   float, double) {
  check_arithmetic(Complex<TestType>{1, 2}, 2);
  check_arithmetic(Vector3<TestType>{1, 2, 3}, 3);
  check_arithmetic(SymmetricTensor<TestType>{{1, 2, 3, 4, 5, 6}}, 6);
  check_arithmetic(SymmetricTensor<TestType, ttwave::Frame::spherical>{{1, 2, 3, 4, 5, 6}}, 6);
  Complex<TestType> z{1, 2};
  z *= z;
  CHECK((z.real() == -3 && z.imag() == 4));
}

TEST_CASE("Vectors, tensors and complex numbers print in the stream's format") {
  CHECK(printed(Vector3<double>{1, -2.5, 3}) == "(1, -2.5, 3)");
  const SymmetricTensor<double> h{{1, 2, 3, 4, 5, 6}};
  CHECK(printed(h) == "((1, 2, 3), (2, 4, 5), (3, 5, 6))");
  CHECK(printed(std::setw(2), h, 7) == "(( 1,  2,  3), ( 2,  4,  5), ( 3,  5,  6))7");
  CHECK(printed(std::setprecision(3), Complex<double>{1.0 / 3, -2}) ==
        printed(std::setprecision(3), std::complex<double>{1.0 / 3, -2}));
}
