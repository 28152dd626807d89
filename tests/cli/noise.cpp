// The diagnosis under 5% of truncation error: a mistake is found, and none is reported for right
// data.

#include <array>
#include <cmath>
#include <random>

#include "support/catch.hpp"
#include "tool.hpp"

namespace noise_tests {

using test::Csv;
using test::says;

namespace {

enum Noise { white, ripple, dissipation, dispersion, noise_count };

/// A wave and its events, drawn from a seed.
class Evolution {
 public:
  explicit Evolution(unsigned seed) : random_(seed) {
    const char* const layouts[] = {"--fields h,K --t 2 --x -5:5:21 --y 0.375 --z 0.625",
                                   "--fields h_xy --t 0.75 --x -2:2:7 --y -1.5:2:7 --z 0.3125",
                                   "--fields psi4 --t 0:7:36 --x 2 --y 1 --z 1.5"};
    events_ = layouts[seed % 3];
    for (const auto& choices : {std::array{" --l 2", " --l 3"},
                                {" --parity even", " --parity odd"},
                                {" --profile gaussian", " --profile eppley"},
                                {" --center 0", " --center 1"},
                                {" --width 1", " --width 1.25"}}) {
      wave += choices[random_() % 2];
    }
  }

  /// Adds errors whose 2-norm is 5% of the 2-norm of the values.
  Csv table(const std::string& flags, double delay, Noise noise) {
    const auto at = [&](double later) {
      return test::evaluated(events_ + wave + flags + " --delay " + cli::exact_text(delay - later));
    };
    // A scheme's leading errors are even and odd derivatives of the wave.
    const std::vector<double> stencil = noise == dissipation  ? std::vector<double>{1, -2, 1}
                                        : noise == dispersion ? std::vector<double>{-1, 3, -3, 1}
                                                              : std::vector<double>{};
    std::vector<Csv> beside;
    for (std::size_t i = 0; i < stencil.size(); ++i) {
      beside.push_back(
          at(0.1 * static_cast<double>(2 * i + 1) - 0.1 * static_cast<double>(stencil.size())));
    }
    Csv exact = at(0);
    std::vector<double> errors;
    double size = 0, error_size = 0;
    const double phase = 3 * uniform();
    for (std::size_t c = 4; c < exact.names.size(); ++c) {
      for (std::size_t r = 0; r < exact.rows.size(); ++r) {
        const double value = exact.at(r, exact.names[c]);
        double error = noise == white ? uniform() : 0;
        if (noise == ripple)
          error = value * std::sin(1.5 * (exact.at(r, "t") + exact.at(r, "x")) + phase);
        for (std::size_t i = 0; i < stencil.size(); ++i)
          error += stencil[i] * beside[i].at(r, exact.names[c]);
        errors.push_back(error);
        size = std::hypot(size, value);
        error_size = std::hypot(error_size, error);
      }
    }
    std::size_t next = 0;
    for (std::size_t c = 4; c < exact.names.size(); ++c) {
      exact.edit(exact.names[c], [&](double value, std::size_t) {
        return value + 0.05 * size / error_size * errors[next++];
      });
    }
    return exact;
  }

  std::string verdict(const Csv& data) const {
    const test::Result result = test::tool("check --m 2 --amplitude 1e-6" + wave, data.text());
    CHECK(result.status == 1);
    return test::verdict_of(result);
  }

  std::string wave;

 private:
  double uniform() { return static_cast<double>(random_() % 2001) / 1000 - 1; }

  std::mt19937 random_;
  std::string events_;
};

void expect_no_cause(unsigned first_seed, unsigned count) {
  for (unsigned seed = first_seed; seed < first_seed + count; ++seed) {
    Evolution run(seed);
    INFO("seed " << seed << run.wave);
    CHECK_THAT(run.verdict(
                   run.table(" --m 2 --amplitude 1e-6", 0, static_cast<Noise>(seed % noise_count))),
               says("look like truncation error") && !says("Likely cause"));
  }
}

struct Misses {
  int not_first = 0;
  std::string not_named;  // the seeds of signs, factors and m's that are not named alone
};

/// Tries the eight seeds after this one. At one point another m can be a mere factor, and
/// so can a time offset where the wave nearly stands.
void try_mistakes(unsigned seed, Misses& misses) {
  struct Mistake {
    const char* flags;
    double delay;
    const char* cause;
  };
  const Mistake mistakes[] = {
      {" --m 2 --amplitude -1e-6", 0, "the whole wave has the wrong sign"},
      {" --m 2 --amplitude 2e-6", 0, "the whole wave is off by a constant factor of about"},
      {" --m -1 --amplitude 1e-6", 0, "the file has another m (-1)"},
      {" --m 2 --amplitude 1e-6", 0.15, "a time offset: the file's times are late by 0.1"}};
  for (const Mistake& mistake : mistakes) {
    for (const unsigned noise : {0U, 1 + seed / 2 % 3}) {  // white, and each smooth kind in turn
      Evolution run(++seed);
      INFO("seed " << seed << run.wave);
      const std::string text =
          run.verdict(run.table(mistake.flags, mistake.delay, static_cast<Noise>(noise)));
      const std::string cause = mistake.cause;
      const auto has = [&text](const std::string& words) {
        return text.find(words) != std::string::npos;
      };
      const bool first = has("Likely cause: " + cause);
      if (!first) ++misses.not_first;
      if (!first && mistake.delay != 0) continue;
      if (!(first || has("Or equally: " + cause)) || has(", and the ") || has("truncation"))
        misses.not_named += " " + std::to_string(seed);
    }
  }
}

Misses misses_among(unsigned first_seed, unsigned count) {
  Misses misses;
  for (unsigned seed = first_seed; seed < first_seed + count; seed += 8) try_mistakes(seed, misses);
  return misses;
}

}  // namespace

TEST_CASE("No mistake is reported for right data with truncation error") {
  expect_no_cause(0, noise_count);
}

TEST_CASE("A wrong sign, factor, m or time is found under truncation error") {
  const Misses misses = misses_among(100, 8);
  CHECK(misses.not_first == 0);
  CHECK(misses.not_named.empty());
}

// The thresholds were fitted on these seeds. The manual's rates are from expect_no_cause(100000,
// 480) and misses_among(200000, 960), so fit nothing to those.
TEST_CASE("For many waves, right evolved data get no cause and mistakes are named", "[slow]") {
  expect_no_cause(7000, 240);
  const Misses misses = misses_among(8000, 240);
  CHECK(misses.not_first <= 240 / 50);
  CHECK(misses.not_named.empty());
}

TEST_CASE("A small error of phase is not reported as a mistake") {
  const std::string rows = " --m 2 --center 1 --t 2 --x -5:5:21 --y 0.375 --z 0.625 --fields ";
  const Csv rate = test::evaluated(rows + "dt_h_yy");
  const Csv table = test::evaluated(rows + "h_yy").edit("h_", [&](double h, std::size_t r) {
    return h + 0.01 * rate.at(r, "dt_h_yy");
  });
  CHECK_THAT(test::tool("check --m 2 --center 1", table.text()).out,
             says("error of phase, as with --delay -0.01") && !says("Likely cause"));
}

TEST_CASE("One tensor or component with the wrong sign is found under truncation error") {
  Evolution run(0);
  const Csv table = run.table(" --m 2 --amplitude 1e-6", 0, white);
  CHECK_THAT(run.verdict(Csv(table).times("K_", -1)),
             says("cause: the time derivative K has the wrong sign"));
  CHECK_THAT(run.verdict(Csv(table).times("h_xz", -1)), says("cause: h_xz has the wrong sign"));
}

}  // namespace noise_tests
