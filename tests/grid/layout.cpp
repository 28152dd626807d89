// The grid loop for every kind of wave and of storage.
#include <sys/mman.h>

#include <cstddef>
#include <stdexcept>

#include <ttwave/grid.hpp>

#include "grid/fields.hpp"
#include "support/catch.hpp"
#include "support/measure.hpp"

namespace {

using test::Cloud, test::Field, test::says, test::size, ttwave::Parity, ttwave::Propagation;
using Box = ttwave::Box<double>;

template <class Real = double>
auto simple_wave() {
  return ttwave::make_wave<2, Parity::even>(1, Propagation::regular,
                                            ttwave::Gaussian<Real>(1, 0.5, 1));
}

/// The reference is the pointwise call, whose accuracy is tested elsewhere.
template <class W>
void check_against_pointwise(const W& wave, std::size_t n = 301) {
  using Real = typename W::value_type;
  const Cloud<Real> cloud(n, 0.05, 5);
  for (const Real t : {Real(-2.5), Real(1.25)}) {
    Field<Real> h(n);
    ttwave::fill(wave, t, cloud.points(), h.arrays());
    CHECK(h.written() == 6 * n);
    for (std::size_t i = 0; i < n; ++i) {
      const auto expected = wave.cartesian(t, cloud[i]);
      const double scale = size(expected) + size(wave.cartesian(t + Real(0.25), cloud[i]));
      CAPTURE(i, t);
      REQUIRE(size(h[i] - expected) <= test::tolerance<Real>(2, 5) * scale);
    }
  }
}

/// `first` is the element of point (0, 0, 0).
void check_box(const Box& box, const std::array<std::ptrdiff_t, 3>& stride, std::ptrdiff_t first) {
  const auto wave = simple_wave();
  Field<double> h(9000);
  ttwave::fill(wave, 0.3, box, h.arrays(static_cast<std::size_t>(first)));
  const std::ptrdiff_t count = box.size[0] * box.size[1] * box.size[2];
  CHECK(h.written() == 6 * static_cast<std::size_t>(count));
  for (std::ptrdiff_t n = 0; n < count; ++n) {
    const std::ptrdiff_t index[3] = {n % box.size[0], n / box.size[0] % box.size[1],
                                     n / box.size[0] / box.size[1]};
    ttwave::Vector3<double> x{};
    std::ptrdiff_t element = first;
    for (std::size_t a = 0; a < 3; ++a) {
      x[static_cast<int>(a)] =
          box.origin[a] + static_cast<double>(box.first[a] + index[a]) * box.spacing[a];
      element += index[a] * stride[a];
    }
    REQUIRE(size(h[static_cast<std::size_t>(element)] - wave.cartesian(0.3, x)) <= 1e-13);
  }
}

}  // namespace

TEST_CASE("fill agrees with the pointwise call for every profile and number type") {
  using Any = ttwave::AnyProfile<double>;
  for (const Any& profile :
       {Any(ttwave::Gaussian<double>(1, 0.5, 1)), Any(ttwave::Eppley<double>(1, 0.5, 1)),
        Any(ttwave::Bump<double>(1, 0.5, 3, 12)), Any(ttwave::Sinusoid<double>(1, 3)),
        Any(ttwave::Sinusoid<double>(1, 3, 0.2, 0.5, 1))}) {
    for (const Propagation propagation :
         {Propagation::regular, Propagation::outgoing, Propagation::ingoing}) {
      check_against_pointwise(ttwave::make_wave<5, Parity::odd>(-2, propagation, profile));
    }
  }
  const auto own = [](int k, double x) { return ttwave::Gaussian<double>(1, 0.5, 1)(k, x); };
  check_against_pointwise(ttwave::make_wave<2, Parity::even>(0, Propagation::regular, own));
  check_against_pointwise(simple_wave<float>());
  check_against_pointwise(simple_wave<long double>());
}

TEST_CASE("fill takes sums, placed waves and waves of run-time degree") {
  const ttwave::Gaussian<double> pulse(1, 0.5, 1);
  const auto a = ttwave::make_dynamic_wave<3>(3, 1, Parity::odd, Propagation::regular, pulse);
  const auto b = ttwave::make_dynamic_wave<3>(2, -2, Parity::even, Propagation::regular, pulse);
  const ttwave::Superposition<std::decay_t<decltype(a)>> both({a, b});
  check_against_pointwise(simple_wave() + ttwave::Placed(both, {0.5, 0, -0.25}, 0.5,
                                                         ttwave::Rotation<double>::euler(1, 2, 3)));
}

TEST_CASE("Any number of points works, and a point's value does not depend on its neighbours") {
  const Cloud<double> cloud(2100, 0.05, 5);
  Field<double> all(2100);
  ttwave::fill(simple_wave(), 0.3, cloud.points(), all.arrays());
  for (const std::size_t n : {0U, 1U, 2U, 7U, 8U, 9U, 63U, 65U, 256U, 257U}) {
    Field<double> some(n);
    ttwave::fill(simple_wave(), 0.3, cloud.points(2100 - n), some.arrays());
    CHECK(some.written() == 6 * n);
    for (std::size_t i = 0; i < n; ++i) REQUIRE(size(some[i] - all[2100 - n + i]) == 0);
  }
}

TEST_CASE("A box writes straight into strided storage") {
  const std::array<double, 3> origin{-1, -0.5, 0}, spacing{0.25, 0.125, -0.5};
  check_box({origin, spacing, {19, 11, 13}}, {1, 19, 209}, 0);
  check_box({origin, spacing, {0, 11, 13}}, {}, 0);
  check_box({origin, spacing, {1, 1, 40}, {0, 0, 2}}, {0, 0, 2}, 0);
  check_box({origin, spacing, {9, 5, 4}, {1, 15, 165}, {-3, 2, 1}}, {1, 15, 165},
            543);                                                          // ghost zones
  check_box({origin, spacing, {5, 4, 9}, {36, 9, 1}}, {36, 9, 1}, 0);      // z runs fastest
  check_box({origin, spacing, {9, 5, 4}, {6, 54, 270}}, {6, 54, 270}, 2);  // interleaved variables
  check_box({origin, spacing, {3, 2, 4}, {1, -4, 8}}, {1, -4, 8}, 4);
}

TEST_CASE("The pieces of a box get the coordinates of the whole, also where float skips indices") {
  for (const std::ptrdiff_t first : {-40, (1 << 24) - 40, 3 << 24}) {
    float whole[80] = {}, pieces[80] = {};
    const auto write_x = [first](float* x, std::ptrdiff_t begin, std::ptrdiff_t end) {
      const ttwave::Box<float> box{
          {0.3F, 0, 0}, {0.7F, 1, 1}, {end - begin, 1, 1}, {}, {first + begin, 0, 0}};
      ttwave::for_each_jet<0>(simple_wave<float>(), 0, box, [=](const auto&, const auto& here) {
        here.store(x + begin, here.position()[0]);
      });
    };
    write_x(whole, 0, 80);
    for (std::ptrdiff_t begin = 0; begin < 80; begin += 5) write_x(pieces, begin, begin + 5);
    for (std::ptrdiff_t i = 0; i < 80; ++i) {
      const double x = 0.3 + 0.7 * static_cast<double>(first + i);
      REQUIRE(pieces[i] == whole[i]);
      REQUIRE(std::abs(whole[i] - x) <= 3e-7 * (1 + std::abs(x)));
    }
  }
}

TEST_CASE("Offsets above 2^31 reach the right element") {
  // Only the pages that are written take memory.
  const std::ptrdiff_t far = (std::ptrdiff_t{1} << 31) + 5;
  const std::size_t bytes = sizeof(float) * static_cast<std::size_t>(far + 1024);
  void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  REQUIRE(memory != MAP_FAILED);
  auto* xz = static_cast<float*>(memory);
  const ttwave::Box<float> box{{0, 0, 0}, {0.125F, 1, 1}, {20, 1, 2}, {1, 0, far}};
  ttwave::for_each_jet<0>(
      simple_wave<float>(), 0.25F, box,
      [xz](const auto& jet, const auto& here) { here.store(xz, jet.h()(0, 2)); });
  const float expected = simple_wave<float>().cartesian(0.25F, {0.5F, 0, 1})(0, 2);
  CHECK(std::abs(xz[far + 4] - expected) <= 1e-5F * std::abs(expected));
  munmap(memory, bytes);
}

TEST_CASE("The loop's body gets whole jets and the positions") {
  const Cloud<double> cloud(37, 0.05, 5);
  Field<double> dxy(37), position(37);
  int points = 0;  // so few are all done by one thread
  const auto out = dxy.arrays(), x = position.arrays();
  ttwave::for_each_jet<2>(simple_wave(), 0.3, cloud.points(),
                          [&](const auto& jet, const auto& here) {
                            points += here.count();
                            here.store(out, jet.dd(1, 2));
                            here.store({x[0], x[1], x[2]}, here.position());
                          });
  CHECK(points == 37);
  for (std::size_t i = 0; i < 37; ++i) {
    CHECK(size(dxy[i] - simple_wave().jet<2>(0.3, cloud[i]).dd(1, 2)) <= 1e-12);
    CHECK(position[i][1] == cloud.y[i]);
  }
}

TEST_CASE("A bad grid is refused, and a callable's exception reaches the caller") {
  Field<double> h(9000);
  const auto fill = [&](const auto& where) { ttwave::fill(simple_wave(), 0, where, h.arrays()); };
  const Cloud<double> cloud(9000, 1, 2);
  const double* x = cloud.x.data();
  CHECK_THROWS_WITH(fill(ttwave::Points<double>{-1, x, x, x}), says("n = -1"));
  CHECK_THROWS_WITH(fill(ttwave::Points<double>{3, x, nullptr, x}),
                    says("coordinate array is null"));
  CHECK_THROWS_WITH(fill(Box{{0, 0, 0}, {1, 1, 1}, {2, -2, 2}}), says("size of the box = -2"));
  CHECK_THROWS_WITH(fill(Box{{0, 0, 0}, {1, 1, 1}, {4, 2, 2}, {1, 3, 9}}),
                    says("stride of the box = 3, but it must be at least 4"));
  CHECK_THROWS_WITH(fill(Box{{0, 0, 0}, {1, NAN, 1}, {2, 2, 2}}), says("spacing = nan"));
  CHECK_THROWS_WITH(ttwave::fill(simple_wave(), NAN, cloud.points(), h.arrays()), says("t = nan"));
  CHECK_THROWS_WITH(ttwave::fill(simple_wave(), 0, cloud.points(), {}), says("h[0] is null"));

  const auto failing = ttwave::make_profile(
      [](int, double) -> double { throw std::domain_error("no table there"); });
  const auto wave =
      ttwave::make_wave<2, Parity::odd>(0, Propagation::outgoing, failing.with_highest_order(3));
  CHECK_THROWS_AS(ttwave::fill(wave, 0, cloud.points(), h.arrays()), std::domain_error);
  CHECK_THROWS_WITH(ttwave::fill(wave, 0, cloud.points(), h.arrays(), h.arrays()),
                    says("highest order = 3"));
  CHECK(h.written() == 0);
}
