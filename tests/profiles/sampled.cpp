// A profile through samples, against the pulse that they came from.
// `test_profiles "[samples]"` prints the figures of docs/profiles.md.
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <functional>
#include <vector>

#include <ttwave/autodiff.hpp>
#include <ttwave/ttwave.hpp>

#include "support/catch.hpp"
#include "support/measure.hpp"

namespace sampled_tests {
namespace {

using test::says, ttwave::make_sampled_profile, ttwave::Parity, ttwave::Propagation;

struct Samples {
  std::vector<double> x, values;

  /// Of 1e-3 exp(-(x - 0.5)^2), unevenly over 13 widths, with noise relative to the peak.
  explicit Samples(int n, double noise = 0) {
    test::Random random(7);
    for (int i = 0; i < n; ++i) {
      x.push_back(-6 + 13 * (i + random.uniform(0, 0.2)) / n);
      values.push_back(1e-3 *
                       (std::exp(-std::pow(x.back() - 0.5, 2)) + random.uniform(-noise, noise)));
    }
  }
};

/// The largest error of h, over its peak, from the origin outwards.
template <int l>
double wave_error(const Samples& samples) {
  const auto wave = [](const auto& profile) {
    return ttwave::make_wave<l, Parity::even>(0, Propagation::regular, profile);
  };
  const auto ours = wave(make_sampled_profile(samples.x, samples.values, l));
  const auto exact = wave(ttwave::Gaussian(1e-3, 0.5, 1));
  double error = 0, peak = 0;
  for (const double t : {-6.1, -1.0, -0.2, 3.0}) {
    for (const double r : {0.0, 0.3, 1.0, 3.0, 9.0}) {
      const auto h = exact.cartesian(t, {0, 0, r});
      const double miss = test::size(ours.cartesian(t, {0, 0, r}) - h);
      REQUIRE(std::isfinite(miss));
      error = std::fmax(error, miss);
      peak = std::fmax(peak, test::size(h));
    }
  }
  return error / peak;
}

/// Samples a function between -end and end. The middle of the pulse may be off by `in_pulse` of the
/// peak, which allows for the rounding of the samples.
template <int l, class Function>
void check_cut_tail(const Function& function, double end, int count, double in_pulse) {
  std::vector<double> x, values;
  for (int i = 0; i <= count; ++i) {
    x.push_back(-end + 2 * end * i / count);
    values.push_back(function(x.back()));
  }
  const auto ours = ttwave::make_wave<l, Parity::even>(0, Propagation::regular,
                                                       make_sampled_profile(x, values, l));
  const auto exact = ttwave::make_autodiff_profile<2 * l + 1>(function);
  // At the center the wave is largest. There it is a constant times F^(2l+1)(-t).
  const auto h_zz = [&ours](double t) { return ours.cartesian(t, {0, 0, 0})(2, 2); };
  const double factor = h_zz(0.3) / ours.profile()(2 * l + 1, -0.3);
  double tail = 0, error = 0, error_in_pulse = 0, peak = 0;
  for (double t = -3 * end; t < 3 * end; t += 0.05) {
    const double h = factor * exact(2 * l + 1, -t), miss = std::abs(h_zz(t) - h);
    if (std::abs(t) >= end) tail = std::fmax(tail, std::abs(h));
    if (std::abs(t) < end / 2) error_in_pulse = std::fmax(error_in_pulse, miss);
    error = std::fmax(error, miss), peak = std::fmax(peak, std::abs(h));
  }
  CAPTURE(l, end, count);
  CHECK(error <= tail);
  CHECK(error_in_pulse <= in_pulse * peak);
}

}  // namespace

TEST_CASE("The wave of samples is that of their pulse, as far as their digits go", "[samples]") {
  for (const double noise : {0.0, 1e-10, 1e-6}) {
    for (const int n : {100, 1000}) {
      const Samples samples(n, noise);
      const double low = wave_error<2>(samples), high = wave_error<8>(samples);
      std::printf("| %d | %.0e | %.0e | %.0e |\n", n, noise, low, high);
      // The pulse exceeds the noise up to this wavenumber, and h at the origin needs order 2l + 1.
      const double level = noise + 1e-15, wavenumber = 2 * std::sqrt(-std::log(level));
      CHECK(low <= level * std::pow(wavenumber / 1.5, 5));
      CHECK(high <= level * std::pow(wavenumber / 3.5, 17));
    }
  }
}

TEST_CASE("Samples that end in a tail change the wave by no more than the wave of that tail") {
  using std::cosh, std::exp, std::sin;
  const auto sech = [](auto x) { return 1 / cosh(x); };
  const auto gaussian = [](auto x) { return exp(-x * x); };
  const auto packet = [](auto x) { return sin(4 * x + 0.3) * exp(-x * x / 4); };
  check_cut_tail<2>(sech, 10, 300, 1e-9);
  check_cut_tail<2>(gaussian, 4.2, 150, 1e-9);
  check_cut_tail<2>(packet, 6.3, 200, 1e-9);
  check_cut_tail<4>(gaussian, 4.2, 250, 1e-7);
  check_cut_tail<4>(packet, 6.3, 250, 1e-7);
  // A slow tail, where a stiff continuation spoils the last samples, and a very steep one.
  check_cut_tail<3>([](auto x) { return 1 / ((1 + x * x) * (1 + x * x) * (1 + x * x)); }, 5.1, 310,
                    1e-8);
  check_cut_tail<2>([](auto x) { return exp(-x * x * (4 + x * x) / 8); }, 2.93, 769, 1e-9);
}

TEST_CASE("A sampled profile matches its samples, and is smooth enough for any jet") {
  const Samples samples(200);
  for (const int l : {2, 32}) {
    const auto profile = make_sampled_profile(samples.x, samples.values, l);
    double miss = 0;
    for (std::size_t i = 0; i < samples.x.size(); ++i) {
      miss += std::fdim(std::abs(profile(0, samples.x[i]) - samples.values[i]), miss);
    }
    CAPTURE(l);
    CHECK(miss <= 1e-17);
    CHECK(profile(0, 1e3) == 0);
    if (l == 2) CHECK_NOTHROW(ttwave::check_derivatives(profile, 2 * l + 4, -30, 30));
  }
  const std::vector<float> x(samples.x.begin(), samples.x.end());
  const auto single =
      make_sampled_profile(x, std::vector<float>(samples.values.begin(), samples.values.end()), 2);
  CHECK(std::abs(single(4, 0.5F) / 12e-3F - 1) < 1e-4F);
  const auto for_low_l = make_sampled_profile(samples.x, samples.values, 2);
  CHECK_THROWS_WITH((ttwave::make_wave<11, Parity::even>(0, Propagation::regular, for_low_l)),
                    says("highest order = 21, but it must be at least 23"));
}

TEST_CASE("A profile keeps all that is stated of it when its callable changes type") {
  const Samples samples(100);
  const auto own = make_sampled_profile(samples.x, samples.values, 2);
  const ttwave::CallableProfile<double, std::function<void(int, double, double*)>, true> any(own);
  CHECK(any(3, 0.25) == own(3, 0.25));
  CHECK(std::isnan(any(22, 0.25)));
  CHECK(model_of(any).knots == model_of(own).knots);
  CHECK(model_of(any).scale == model_of(own).scale);
  CHECK(model_of(any).extent.upper == model_of(own).extent.upper);
}

TEST_CASE("Samples that hold no smooth pulse are refused") {
  const auto make = [](const Samples& samples, double tolerance = 1e-4) {
    return make_sampled_profile(samples.x, samples.values, 2, tolerance);
  };
  CHECK_THROWS_WITH(make(Samples(20)), says("sample more finely"));
  CHECK_THROWS_WITH(make(Samples(10)), says("number of samples = 10"));
  Samples samples(100);
  samples.values[50] *= 1.01;
  CHECK_THROWS_WITH(make(samples), says("allow for the noise"));
  CHECK_NOTHROW(make(samples, 0.02));
  samples.values.back() = 1e-5;
  CHECK_THROWS_WITH(make(samples), says("= 1e-05, but it must be below 0.0001 of the peak"));
  samples.x[7] = samples.x[6];
  CHECK_THROWS_WITH(make(samples), says("x[7] = "));
  samples.values[3] = NAN;
  CHECK_THROWS_WITH(make(samples), says("values[3] = nan"));
  samples.values.pop_back();
  CHECK_THROWS_WITH(make(samples), says("number of values = 99"));
}

}  // namespace sampled_tests
