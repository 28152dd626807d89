// Each quantity of the C interface against C++, for linear waves and for solved data.
#include <cmath>
#include <cstdio>
#include <string>
#include <vector>

#include <ttwave/initial_data/data.hpp>
#include <ttwave/ttwave.hpp>

#include "expect.hpp"

namespace {

using test::expect, test::expect_status, ttwave::ConformalFactor;
using Numbers = std::vector<double>;
using Point = ttwave::Vector3<double>;

constexpr double t = 0.25;

template <class... Parts>
Numbers joined(const Parts&... parts) {
  Numbers all;
  (all.insert(all.end(), parts.begin(), parts.end()), ...);
  return all;
}

template <ConformalFactor factor, class Jet>
Numbers conformal(const Jet& jet) {
  const auto v = ttwave::conformal_variables<factor>(jet);
  return joined(Numbers{v.conformal_factor}, v.gamma_tilde, Numbers{v.K}, v.A_tilde, v.Gamma_tilde);
}

template <ConformalFactor factor, class Jet>
Numbers d_conformal(const Jet& jet) {
  const auto d = ttwave::conformal_derivatives<factor>(jet);
  Numbers all;
  for (int k = 0; k < 3; ++k) {
    all = joined(all, Numbers{d.d_conformal_factor[k]}, d.d_gamma_tilde[k], Numbers{d.d_K[k]},
                 d.d_A_tilde[k], d.d_Gamma_tilde[k]);
  }
  return all;
}

Numbers harmonic(const ttwave::SpacetimeTensor<double>& Pi,
                 const ttwave::SpacetimeTensor<double>* Phi, const double* H) {
  Numbers all;
  for (const auto& tensor : {Pi, Phi[0], Phi[1], Phi[2]}) {
    for (int a = 0; a < 4; ++a) {
      for (int b = a; b < 4; ++b) all.push_back(tensor(a, b));
    }
  }
  return joined(all, Numbers(H, H + 4));
}

/// The expected numbers of the quantities that both kinds of jet have.
template <class Jet>
Numbers variables(int quantity, const Jet& jet, const Point& x) {
  using namespace ttwave;
  const auto psi = weyl_scalars(jet, x);
  const auto adm = adm_variables(jet);
  const auto v = harmonic_variables(jet);
  const auto d = harmonic_derivatives(jet);
  const auto along = [&d](int k) { return harmonic(d.d_Pi[k], d.d_Phi[k], d.d_H[k]); };
  switch (quantity) {
    case TTWAVE_CONFORMAL_CHI:
      return conformal<ConformalFactor::chi>(jet);
    case TTWAVE_CONFORMAL_W:
      return conformal<ConformalFactor::W>(jet);
    case TTWAVE_CONFORMAL_PHI:
      return conformal<ConformalFactor::phi>(jet);
    case TTWAVE_D_CONFORMAL_CHI:
      return d_conformal<ConformalFactor::chi>(jet);
    case TTWAVE_D_CONFORMAL_W:
      return d_conformal<ConformalFactor::W>(jet);
    case TTWAVE_D_CONFORMAL_PHI:
      return d_conformal<ConformalFactor::phi>(jet);
    case TTWAVE_PSI4:
      return joined(psi[4]);
    case TTWAVE_WEYL_SCALARS:
      return joined(psi[0], psi[1], psi[2], psi[3], psi[4]);
    case TTWAVE_WEYL_TENSORS:
      return joined(riemann(jet).E, riemann(jet).B);
    case TTWAVE_CONSTRAINTS:
      return joined(Numbers{hamiltonian_constraint(jet)}, momentum_constraint(jet));
    case TTWAVE_KRETSCHMANN:
      return {kretschmann(jet)};
    case TTWAVE_HARMONIC:
      return harmonic(v.Pi, v.Phi, v.H);
    case TTWAVE_D_HARMONIC:
      return joined(along(0), along(1), along(2));
    default:
      return joined(adm.gamma, adm.K);
  }
}

/// Both calls, against exact(quantity, point).
template <class Exact>
void check_values(const ttwave_wave* wave, int quantity, const Exact& exact) {
  const Numbers x{0, 0.5, -1, 2, 0}, y{0, 0.25, 0.75, -1, 0}, z{0, -0.5, 1, 0.125, 1.5};
  const std::size_t n = x.size(), count = exact(quantity, {0, 0, 0}).size();
  Numbers filled(n * count), one(count);
  std::vector<double*> arrays;
  for (std::size_t c = 0; c < count; ++c) arrays.push_back(&filled[c * n]);
  const std::string what = "quantity " + std::to_string(quantity);
  expect(ttwave_fill(wave, quantity, t, n, x.data(), y.data(), z.data(), static_cast<int>(count),
                     arrays.data()) == TTWAVE_OK,
         what);
  for (std::size_t i = 0; i < n; ++i) {
    expect(ttwave_at(wave, quantity, t, x[i], y[i], z[i], static_cast<int>(count), one.data()) ==
               TTWAVE_OK,
           what);
    const Numbers values = exact(quantity, {x[i], y[i], z[i]});
    for (std::size_t c = 0; c < count; ++c) {
      expect(std::abs(one[c] - values[c]) < 1e-14 && std::abs(arrays[c][i] - values[c]) < 1e-14,
             what + ", number " + std::to_string(c));
    }
  }
}

void check_linear() {
  ttwave_wave* wave = nullptr;
  ttwave_create_from_text("l = 3; m = -2; amplitude = 1e-3; center = 0.5; offset = 0, 1, 0", &wave);
  const auto ours = shifted(ttwave::make_wave<3, ttwave::Parity::even>(
                                -2, ttwave::Propagation::regular, ttwave::Gaussian(1e-3, 0.5, 1)),
                            {0, 1, 0});
  for (int each = TTWAVE_H; each <= TTWAVE_D_HARMONIC; ++each) {
    if (each == TTWAVE_PSI_MINUS_ONE || each == TTWAVE_MAXIMAL_LAPSE) continue;
    check_values(wave, each, [&](int quantity, const Point& x) {
      const auto jet = ours.jet<2>(t, x);
      if (quantity > TTWAVE_DT_H) return variables(quantity, jet, x);
      return joined(quantity == TTWAVE_H ? jet.h() : jet.dt());
    });
  }

  double v[17];
  const auto at = [&](int quantity, double x, int count, double* values) {
    return ttwave_at(wave, quantity, t, x, 0, 0, count, values);
  };
  expect_status(at(TTWAVE_ADM, 1, 6, v), TTWAVE_BAD_ARGUMENT, "must be 12 for TTWAVE_ADM");
  expect_status(at(TTWAVE_H, 1, 99, v), TTWAVE_BAD_ARGUMENT, "count = 99");
  expect_status(ttwave_fill(wave, TTWAVE_H, t, static_cast<size_t>(-8), v, v, v, 6, nullptr),
                TTWAVE_BAD_ARGUMENT, "n = -8");
  expect_status(at(99, 1, 1, v), TTWAVE_BAD_ARGUMENT, "quantity = 99");
  expect_status(at(TTWAVE_H, 1, 6, nullptr), TTWAVE_BAD_ARGUMENT, "results is null");
  expect_status(at(TTWAVE_MAXIMAL_LAPSE, 1, 1, v), TTWAVE_BAD_ARGUMENT, "needs solved data");
  expect_status(at(TTWAVE_PSI4, NAN, 2, v), TTWAVE_UNDEFINED, "no metric at 1 of");
  ttwave_destroy(wave);
  ttwave_create_from_text("amplitude = 10", &wave);
  expect_status(at(TTWAVE_CONFORMAL_PHI, 0, 17, v), TTWAVE_UNDEFINED, "too large");
  ttwave_destroy(wave);
}

void check_own_profile() {
  int calls = 0;
  ttwave_profile sine{};
  sine.data = &calls;
  sine.derivative = [](int k, double x, void* data) {
    ++*static_cast<int*>(data);
    return std::sin(x + k * std::acos(0.0));
  };
  ttwave_wave* wave = nullptr;
  const auto made = [&](const char* text) {
    return ttwave_create_with_profile(text, &sine, &wave);
  };
  expect(made("m = 1; parity = odd; amplitude = 1e-2; delay = 1") == TTWAVE_OK, "a callable");
  const auto ours = ttwave::make_wave<2, ttwave::Parity::odd>(1, ttwave::Propagation::regular,
                                                              ttwave::Sinusoid(1e-2, 1));
  check_values(wave, TTWAVE_H,
               [&](int, const Point& x) { return joined(ours.cartesian(t - 1, x)); });
  expect(calls > 0, "the callable's data");
  ttwave_destroy(wave);

  expect(made("") == TTWAVE_OK, "an empty text");
  ttwave_destroy(wave);
  expect_status(made("width = 2"), TTWAVE_BAD_ARGUMENT, "width = 2, but it must be left out");
  sine.upper = 1;
  expect_status(made("l = 2"), TTWAVE_BAD_ARGUMENT, "support");
  sine.upper = 0, sine.highest_order = 3;
  expect_status(made("l = 2"), TTWAVE_BAD_ARGUMENT, "order");
  sine.highest_order = 0, sine.n_knots = 1;
  expect_status(made("l = 2"), TTWAVE_BAD_ARGUMENT, "knots is null");
  sine.n_knots = 0;
  sine.derivative = [](int, double x, void*) { return std::sin(x); };
  expect_status(ttwave_check_derivatives(&sine, 3, 0, 1), TTWAVE_BAD_ARGUMENT, "order 1");
  sine.derivative = nullptr;
  expect_status(made("l = 2"), TTWAVE_BAD_ARGUMENT, "derivative is null");
  const double few[3] = {0, 1, 2};
  expect_status(ttwave_create_with_samples("l = 2", 3, few, few, 0, &wave), TTWAVE_BAD_ARGUMENT,
                "16");
}

void check_solved() {
  ttwave_wave *wave = nullptr, *solved = nullptr, *none = nullptr;
  ttwave_create_from_text("amplitude = 2e-3", &wave);
  const char* const path = "quantities.ttw";
  expect(ttwave_solve(wave, t, 1e-2, &solved) == TTWAVE_OK, "a solve");
  expect(ttwave_save(solved, path) == TTWAVE_OK, "saving");
  const auto data = ttwave::InitialData::load(path);
  std::remove(path);
  for (int each = TTWAVE_H; each <= TTWAVE_D_HARMONIC; ++each) {
    if (each == TTWAVE_DT_H) continue;
    check_values(solved, each, [&](int quantity, const Point& x) {
      const auto jet = data.jet<2>(x);
      if (quantity == TTWAVE_PSI_MINUS_ONE) return Numbers{jet.psi_minus_one};
      if (quantity == TTWAVE_MAXIMAL_LAPSE)
        return Numbers{data.jet(x, ttwave::Lapse::maximal).lapse};
      return quantity == TTWAVE_H ? joined(jet.h) : variables(quantity, jet, x);
    });
  }

  double v[6];
  const int bad = TTWAVE_BAD_ARGUMENT;
  expect_status(ttwave_at(solved, TTWAVE_H, 1, 0, 0, 0, 6, v), bad, "solved for t = 0.25");
  expect_status(ttwave_at(solved, TTWAVE_DT_H, t, 0, 0, 0, 6, v), bad, "needs a linear wave");
  v[3] = 1;
  expect(ttwave_find_trapped_sphere(solved, v, &v[3]) == TTWAVE_OK && v[3] == 0, "no black hole");
  expect_status(ttwave_at(solved, TTWAVE_H, t, NAN, 0, 0, 6, v), TTWAVE_UNDEFINED, "not finite");
  ttwave_wave *m_2 = nullptr, *solved_m_2 = nullptr;
  ttwave_create_from_text("m = 2; amplitude = 2e-3", &m_2);
  ttwave_solve(m_2, t, 1e-2, &solved_m_2);
  for (const ttwave_wave* m_0 : {wave, solved})
    expect_status(ttwave_check_axisymmetry(m_0), TTWAVE_OK, "");
  expect_status(ttwave_check_axisymmetry(m_2), bad, "the wave lacks it");
  expect_status(ttwave_check_axisymmetry(solved_m_2), bad, "the solved data lack it");
  ttwave_destroy(solved_m_2);
  ttwave_destroy(m_2);
  expect_status(ttwave_check_precision(wave, t, 1e-16), TTWAVE_OK, "");
  expect_status(ttwave_check_precision(wave, t, 1e-2), bad, "fewer than three digits");
  expect_status(ttwave_adm_mass(wave, v), bad, "must be solved data");
  expect_status(ttwave_solve(solved, t, 0, &none), bad, "solved already");
  expect_status(ttwave_solve(wave, t, 0.5, &none), bad, "tolerance = 0.5");
  expect_status(ttwave_load(path, &none), bad, path);
  ttwave_destroy(solved);
  ttwave_destroy(wave);
}

}  // namespace

int main(int argc, char** /*argv*/) {
  if (argc > 1) {
    check_solved();
  } else {
    check_linear();
    check_own_profile();
  }
  return test::failures == 0 ? 0 : 1;
}
