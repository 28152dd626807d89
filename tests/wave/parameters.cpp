// Parameters as text, and the wave that they name.
#include <clocale>
#include <cmath>
#include <fstream>
#include <limits>
#include <map>
#include <sstream>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <ttwave/grid.hpp>

#include "support/catch.hpp"
#include "support/measure.hpp"

namespace parameters_tests {
namespace {

using namespace ttwave;
using test::says, test::size;
using Any = AnyWave<2>;

static_assert(std::is_trivially_copyable_v<Any> && std::is_trivially_copyable_v<AnyWave<2, float>>);

const Vector3<double> x{0.3, -0.7, 0.5};

Any wave_of(const std::string& text) {
  return Any(Parameters<>::from_text(text));
}

/// Whether a text names the same wave as the one that is put together by hand.
template <class W>
bool names(const std::string& text, const W& wave) {
  const auto h = wave.cartesian(0.4, x);
  return size(h) > 0 && size(wave_of(text).cartesian(0.4, x) - h) == 0;
}

auto regular(const AnyProfile<double>& profile, Convention convention = Convention::orthonormal) {
  return make_dynamic_wave<2>(convention, 2, 0, Parity::even, Propagation::regular, profile);
}

}  // namespace

TEST_CASE("Parameters name every profile, convention and placement") {
  const std::string shape = "amplitude = 0.5; center = 0.25; width = 2; profile = ";
  const auto gaussian = regular(Gaussian<double>(1, 0, 1));
  CHECK(names("l = 2", gaussian));
  CHECK(names(shape + "gaussian", regular(Gaussian<double>(0.5, 0.25, 2))));
  CHECK(names(shape + "x_gaussian_pair", regular(Eppley<double>(0.5, 0.25, 2))));
  CHECK(names(shape + "bump", regular(Bump<double>(0.5, 0.25, 2, 6))));
  CHECK(names(shape + "bump; exponent = 9", regular(Bump<double>(0.5, 0.25, 2, 9))));
  CHECK(names(shape + "sinusoid; phase = 1", regular(Sinusoid<double>(0.5, 0.5, 0.875))));
  CHECK(names(shape + "sinusoid; wavenumber = 3; phase = 1",
              regular(Sinusoid<double>(0.5, 3, 1, 0.25, 2))));
  CHECK(names("profile = evans; width = 2; convention = einstein_toolkit",
              regular(evans_profile(1.0, 2.0), Convention::einstein_toolkit_evans)));
  CHECK(names("convention = einstein_toolkit; profile = eppley",
              regular(Eppley<double>(1, 0, 1), Convention::einstein_toolkit_eppley)));
  for (const NamedConvention& entry : conventions) {
    CHECK(names(std::string("convention = ") + entry.name,
                regular(Gaussian<double>(1, 0, 1), entry.convention)));
  }
  CHECK(names("m = -1; parity = odd; propagation = ingoing",
              make_dynamic_wave<2>(2, -1, Parity::odd, Propagation::ingoing, gaussian.profile())));
  CHECK(names("offset = 1, 2, -1; delay = 0.5; rotation = 1 2 3",
              Placed(gaussian, {1, 2, -1}, 0.5, Rotation<double>::euler(1, 2, 3))));
}

TEST_CASE("Parameters place a profile of the user's own, and do not ignore a second one") {
  const Gaussian pulse(1, 0.5, 2);
  const auto own = [pulse](int k, double at) { return pulse(k, at); };
  const std::string text = "m = 1; amplitude = 3; convention = spectre; offset = 1 0 0; delay = 1";
  const auto h = wave_of(text + "; center = 0.5; width = 2").cartesian(0.4, x);
  CHECK(size(make_dynamic_wave<2>(Parameters<>::from_text(text), own).cartesian(0.4, x) - h) <
        1e-13 * size(h));
  CHECK_THROWS_WITH(make_dynamic_wave<2>(Parameters<>::from_text("profile = bump"), own),
                    says("profile = bump, but it must be left out"));
}

TEMPLATE_TEST_CASE("Numbers come back from text exactly", "", float, double, long double) {
  using Limits = std::numeric_limits<TestType>;
  std::vector<TestType> values = {Limits::max(), Limits::min(), Limits::denorm_min(),
                                  TestType(1) / 3};
  test::Random random(1);
  for (int i = 0; i < 200; ++i) values.push_back(TestType(random.logarithmic(1e-30, 1e30)) / 7);
  for (const TestType value : values) {
    Parameters<TestType> p;
    p.profile = ProfileFamily::sinusoid;
    p.amplitude = p.center = p.phase = p.delay = p.offset[1] = p.rotation[2] = -value;
    p.wavenumber = p.width = value;
    const auto q = Parameters<TestType>::from_text(p.text());
    INFO(p.text());
    for (const TestType back : {q.amplitude, q.center, q.phase, q.delay, q.offset[1], q.rotation[2],
                                -q.width, -q.wavenumber.value()}) {
      REQUIRE(back == -value);
    }
  }
}

TEST_CASE("Parameters are written as they would be typed") {
  const auto p = Parameters<>::from_text(
      "\xEF\xBB\xBF# a comment; l = 5\r\n L = 3.0 \r--m=+2;Parity = \"Odd\" # why\n\n"
      "profile=BUMP\nexponent = 9\namplitude = 1.0D-03\ncenter = \xE2\x88\x92.1\nwidth = 100.\n"
      "convention = NRPy\noffset = (1, -0, 2e30)");
  CHECK(p.text() ==
        "l = 3\nm = 2\nparity = odd\npropagation = regular\nprofile = bump\namplitude = 0.001\n"
        "center = -0.1\nwidth = 100\nexponent = 9\nphase = 0\nconvention = appendix\n"
        "offset = 1,-0,2e+30\ndelay = 0\nrotation = 0,0,0\n");
  for (const std::string& utf16 :
       {std::string("\xFF\xFEm\0=\0\xA0\0\x12\x22\x31\0", 12),
        std::string("\xFE\xFF\0m\0=\0-\0\x31", 10), std::string("m\0=\0-\0\x31\0", 8)}) {
    CHECK(Parameters<>::from_text(utf16).m == -1);
  }
  const auto q = Parameters<>::from_text("l = 3,0; width = 3/4; center = 2.*^-3; delay = 1.0-100");
  CHECK((q.l == 3 && q.width == 0.75 && q.center == 2e-3 && q.delay == 1e-100));
  CHECK(Parameters<long double>::from_text("width = 1/3").width == 1.0L / 3);
  CHECK(p.get("wavenumber").empty());
  CHECK(Parameters<>::choices("parity") == std::vector<std::string>{"even", "odd"});
}

TEST_CASE("Parameters and profiles are equal if all that they were made from is") {
  const auto p = Parameters<>::from_text(
      "l = 3; m = 1; parity = odd; propagation = ingoing; profile = sinusoid; amplitude = 2; "
      "center = 1; width = 2; wavenumber = 3; phase = 1; convention = appendix; offset = 0, 0, 1; "
      "delay = 1; rotation = 0, 1, 0");
  CHECK(p == Parameters<>::from_text(p.text()));
  std::istringstream lines(p.text() + "exponent = 7");
  for (std::string name, sign, value; lines >> name >> sign >> value;) {
    Parameters<> changed;
    changed.set(name, value);
    CAPTURE(name);
    CHECK(changed != Parameters<>());
  }

  using ttwave::Bump, ttwave::Eppley, ttwave::Gaussian, ttwave::Sinusoid;
  const std::vector<ttwave::AnyProfile<double>> profiles{
      Gaussian(1, 0, 1), Gaussian(2, 0, 1), Gaussian(1, 1, 1),       Gaussian(1, 0, 2),
      Eppley(1, 0, 1),   Eppley(1, 1, 1),   Bump(1, 0, 1, 6),        Bump(1, 0, 1, 7),
      Sinusoid(1, 1),    Sinusoid(1, 2),    Sinusoid(1, 1).cosine(), Sinusoid(1, 1, 0, 0, 1)};
  for (const auto& a : profiles) {
    for (const auto& b : profiles) CHECK((a == b) == (&a == &b));
  }
  CHECK(2 * profiles[0] == profiles[1]);
  const auto own = ttwave::make_profile(+[](int, double y) { return std::exp(y); });
  CHECK(own.with_scale(1) == own.with_scale(1));
  CHECK(own.with_scale(1) != own);
}

TEST_CASE("A locale with a decimal comma changes nothing", "[.locale]") {
  REQUIRE(std::setlocale(LC_ALL, "de_DE") != nullptr);
  REQUIRE(std::localeconv()->decimal_point == std::string(","));
  Parameters<> p;
  p.set("width", "1.25");
  CHECK(p.width == 1.25);
  CHECK(p.get("width") == "1.25");
  CHECK_THROWS(p.set("width", "1,25"));
}

TEST_CASE("Bad parameters are refused by name") {
  const std::pair<std::string, const char*> cases[] = {
      {"l = 1", "l = '1', but it must be a whole number between 2 and 32"},
      {"l = 2.5", "whole number"},
      {"l = 3", "l = 3, but it must be between 2 and 2"},
      {"m = -3", "m = -3, but it must be between -2 and 2"},
      {"m = 1e300", "whole number"},
      {"parity = axial", "parity = 'axial', but it must be one of even, odd"},
      {"amplitude = 1,5", "amplitude = '1,5', but it must be a finite number"},
      {"amplitude = 1 2", "a finite number"},
      {"amplitude = nan", "a finite number"},
      {"amplitude = 0x10", "a finite number"},
      {"amplitude = 1e", "a finite number"},
      {"amplitude = 1e999", "within the range"},
      {"amplitude = 1e-999", "within the range"},
      {"width = -1", "width = '-1', but it must be positive"},
      {"offset = 1, 2", "three numbers"},
      {"offset = 1,5 2,5", "three numbers"},
      {"rotation = 1 2 3 4", "three numbers"},
      {"exponent = 8", "exponent = 8 with profile = gaussian, but only a bump has one"},
      {"wavenumber = 2", "only a sinusoid"},
      {"phase = 2", "only a sinusoid"},
      {"profile = evans; center = 1", "has center 0"},
      {"convention = einstein_toolkit", "needs the profile eppley, evans or bump"},
      {"centre = 1", "'centre', but it must be one of l, m, parity"},
      {"m = 1\nM = 2", "give m twice"},
      {"m 1", "'m 1', but it must be of the form name = value"},
      {"exponent =", "of the form name = value"},
      {"# nothing", "empty"},
      {std::string("m = 1\0;", 7), "NUL byte"}};
  for (const auto& bad : cases) CHECK_THROWS_WITH(wave_of(bad.first), says(bad.second));

  Parameters<> p;
  CHECK_THROWS_AS(p.set("offset", "1, 2, x"), std::invalid_argument);
  CHECK(p.offset[0] == 0);
  p.profile = static_cast<ProfileFamily>(9);
  CHECK_THROWS_WITH(Any(p), says("profile = 9, but it must be one of gaussian"));
}

TEST_CASE("An AnyWave that is not yet assigned gives no number") {
  Any wave;
  double out = 0;
  const auto fill_one = [&] {
    fill(wave, 1, Points<double>{1, &x[0], &x[1], &x[2]}, {&out, &out, &out, &out, &out, &out});
  };
  CHECK_FALSE(wave);
  CHECK_THROWS_WITH(wave.cartesian(1, x), says("holds no wave yet"));
  CHECK_THROWS_WITH(fill_one(), says("holds no wave yet"));
  CHECK_THROWS_WITH(radiated_energy(wave), says("holds no wave yet"));
  CHECK_THROWS_WITH(rwz_scalar(wave, 1, 1), says("holds no wave yet"));
  CHECK_THROWS_WITH(2 * wave, says("holds no wave yet"));

  wave = wave_of("offset = 1 0 2; rotation = 1 2 3; delay = 0.25");
  CHECK(wave);
  fill_one();
  CHECK(std::abs(out / wave.cartesian(1, x)[5] - 1) <= 1e-13);
}

TEST_CASE("An AnyWave works wherever a wave does") {
  const auto plain = regular(Gaussian<double>(1, 0, 1));
  const Any late = wave_of("delay = 0.5"), moved = wave_of("offset = 1 0 2; rotation = 1 2 3");
  const auto placed = Placed(plain, {1, 0, 2}, 0, Rotation<double>::euler(1, 2, 3));
  CHECK(abs(strain(delayed(moved, 1), 0.3, 1, 2) - strain(placed, -0.7, 1, 2)) <= 1e-14);
  CHECK(radiated_energy(late) == radiated_energy(plain));
  CHECK(rwz_scalar(late, 1.5, 2) == rwz_scalar(plain, 1, 2));
  CHECK(rwz_scalar(late - plain, 1.5, 2) == rwz_scalar(plain, 1, 2) - rwz_scalar(plain, 1.5, 2));
  CHECK_THROWS_WITH(rwz_scalar(wave_of("offset = 0 0 1"), 1, 2), says("mixes modes"));
  CHECK_THROWS_WITH(rwz_scalar(wave_of("rotation = 0 1 0"), 1, 2), says("mixes modes"));

  const Any third = -moved * (1.0 / 3);
  CHECK(third.parameters().amplitude == -1.0 / 3);
  CHECK(names(third.parameters().text(), third));
}

TEST_CASE("The Cactus thorn has every parameter, with the library's default") {
  std::ifstream file(TTWAVE_THORN "/param.ccl");
  Parameters<> of_thorn;
  of_thorn.exponent = 5, of_thorn.wavenumber = 1;  // so that the text names every member
  std::istringstream wanted(of_thorn.text());
  std::map<std::string, std::string> defaults;
  for (std::string line, name; std::getline(file, line);) {
    std::istringstream words(line);
    std::string first, second;
    words >> first >> second;
    if (first == "INT" || first == "REAL" || first == "STRING") name = second;
    if (first == "}") defaults[name] = second;
  }
  for (std::string name, rest; wanted >> name && std::getline(wanted, rest);) {
    const bool is_triple = defaults.count(name + "[3]") != 0;
    INFO(name);
    REQUIRE((is_triple || defaults.count(name) != 0));
    const std::string value = defaults[is_triple ? name + "[3]" : name];
    // The thorn's 0 stands for a parameter that is absent.
    const bool is_absent = Parameters<>().get(name).empty() && std::stod(value) == 0;
    of_thorn.set(name, is_absent ? "" : is_triple ? value + " " + value + " " + value : value);
  }
  CHECK(of_thorn.text() == Parameters<>().text());
}

}  // namespace parameters_tests
