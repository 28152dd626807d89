"""h and its derivatives against high precision, and variables against their definitions."""

import numpy as np
import pytest
import ttwave
from support import assert_close, points, table, tensor_of, wave_of
from ttwave import _core


def tolerance(row):
    r = np.hypot(row["x"], np.hypot(row["y"], row["z"]))
    return (1e-14 if row["l"] <= 8 else 1e-13) * (1 + r / row["width"])


def test_single_points_meet_the_reference():
    rows = table("metric.csv")
    assert max(row["l"] for row in rows) == 32
    for row in rows:
        wave, event = wave_of(row), [row[name] for name in "txyz"]
        error = abs(wave.cartesian(*event) - tensor_of(row, "h_")).max()
        assert error <= tolerance(row) * row["scale_h"], row
        error = abs(wave.dt_cartesian(*event) - tensor_of(row, "dt_h_")).max()
        assert error <= tolerance(row) * row["scale_dt"], row


@pytest.fixture(params=["baseline", "avx2", "avx512"])
def each_instruction_set(request):
    if not _core.use_loops(request.param):
        pytest.skip(f"this processor lacks {request.param}")


def test_every_element_of_a_large_array_is_that_of_its_point(each_instruction_set):
    wave = ttwave.Wave(l=3, m=-2, amplitude=1e-3)
    x = np.random.default_rng(5).uniform(-2, 2, (3, 2053))  # the last batch is not full
    singly = [wave.jet(0.3, *point, space=0) for point in x.T]
    h, dt = np.array([jet.h for jet in singly]), np.array([jet.dt for jet in singly])
    both = wave.jet(0.3, *x, space=0)
    for found, expected in [
        (wave.cartesian(0.3, *x), h),
        (wave.metric(0.3, *x), h + np.eye(3)),
        (wave.dt_cartesian(0.3, *x), dt),
        (both.h, h),
        (both.dt, dt),
    ]:
        assert abs(found - expected).max() <= 1e-13 * abs(expected).max()


def test_large_arrays_meet_the_reference(each_instruction_set):
    for row in table("metric.csv")[::3]:
        # The row's point stands among others at smaller and larger radii, and last in a batch.
        x = np.outer([row[name] for name in "xyz"], np.append(np.linspace(0.5, 1.5, 8200), 1))
        jet = wave_of(row).jet(row["t"], *x, space=0)
        for h in (wave_of(row).cartesian(row["t"], *x), jet.h):
            assert abs(h[-1] - tensor_of(row, "h_")).max() <= 3 * tolerance(row) * row["scale_h"], (
                row
            )
        error = abs(jet.dt[-1] - tensor_of(row, "dt_h_")).max()
        assert error <= 3 * tolerance(row) * row["scale_dt"], row


def test_derivatives_and_weyl_scalars_meet_the_reference():
    for row in table("derivatives.csv"):
        wave, event = wave_of(row), [row[name] for name in "txyz"]
        first, second = wave.jet(*event), wave.jet(*event, order=2)
        allowed = 10 * tolerance(row)
        assert np.array_equal(first.dt, first.d[0])
        for a, name in enumerate("txyz"):
            for jet in (first, second):
                assert (
                    abs(jet.d[a] - tensor_of(row, f"d{name}_h_")).max() <= allowed * row["scale_d"]
                )
            for b in range(4):
                pair = "txyz"[min(a, b)] + "txyz"[max(a, b)]
                error = abs(second.dd[a, b] - tensor_of(row, f"d{pair}_h_")).max()
                assert error <= allowed * row["scale_dd"]
        psi = np.array([row[f"psi{k}_re"] + 1j * row[f"psi{k}_im"] for k in range(5)])
        assert abs(ttwave.weyl_scalars(wave, *event) - psi).max() <= allowed * row["scale_psi"]
        reversed_psi = ttwave.weyl_scalars(wave, *event, sign="plus_ddot_h")
        assert abs(reversed_psi + psi).max() <= allowed * row["scale_psi"]


WAVE = ttwave.Wave(l=3, m=2, amplitude=1e-3, center=0.5) + ttwave.Wave(
    m=-1, parity="odd", amplitude=2e-3
)


@pytest.mark.parametrize("n", [5, 9000])
def test_variables_are_what_their_names_say(n):
    event = 0.3, *points(n)
    h, dt_h, d, dd = WAVE.jet(*event, order=2)
    gamma, K, one = np.eye(3) + h, -dt_h / 2, np.ones(n)
    inverse, det = np.linalg.inv(gamma), np.linalg.det(gamma)
    trace = np.einsum("pij,pij->p", inverse, K)
    assert_close(WAVE.metric(*event), gamma)

    adm = ttwave.adm_variables(WAVE, *event)
    for found, expected in zip(adm[2:], [gamma, inverse, det, K, trace], strict=True):
        assert_close(found, expected, 1e-11)
    assert np.array_equal(adm.lapse, one) and np.array_equal(adm.shift, np.zeros((n, 3)))
    slopes = ttwave.adm_derivatives(WAVE, *event)
    assert_close(slopes.d_gamma, d[:, 1:])
    assert_close(slopes.d_K, -dd[:, 0, 1:] / 2)
    assert_close(slopes.dt_K, -dd[:, 0, 0] / 2)

    chi = det ** (-1 / 3)
    for name, factor in [("chi", chi), ("W", chi**0.5), ("phi", -np.log(chi) / 4)]:
        bssn = ttwave.conformal_variables(WAVE, *event, factor=name)
        assert_close(bssn.conformal_factor, factor, 1e-10)
    assert_close(bssn.gamma_tilde, chi[:, None, None] * gamma)
    assert_close(bssn.K, trace, 1e-11)
    assert_close(bssn.A_tilde, chi[:, None, None] * (K - gamma * trace[:, None, None] / 3), 1e-12)
    assert_close(ttwave.conformal_minus_flat(WAVE, *event).conformal_factor, chi - 1, 1e-10)

    free = ttwave.free_data(WAVE, *event)
    assert_close(free.gamma_tilde, bssn.gamma_tilde)
    g = free.inverse_gamma_tilde
    assert_close(g, inverse / chi[:, None, None])
    Gamma = np.einsum("pia,pjb,pjab->pi", g, g, free.d_gamma_tilde)
    assert_close(free.Gamma_tilde, Gamma, 1e-11)
    assert_close(bssn.Gamma_tilde, Gamma, 1e-11)
    assert_close(free.u_tilde, -2 * bssn.A_tilde)

    gh = ttwave.harmonic_variables(WAVE, *event)
    assert np.array_equal(gh.g[:, 0], np.outer(one, [-1, 0, 0, 0]))
    assert_close(gh.g[:, 1:, 1:], gamma)
    assert_close(gh.Pi[:, 1:, 1:], 2 * K)
    assert_close(gh.Phi[:, :, 1:, 1:], d[:, 1:])
    assert_close(gh.H[:, 0], -trace, 1e-11)


def test_curvature_is_that_of_the_metric():
    event = 0.3, *points(5)
    dd = np.zeros((5, 4, 4, 4, 4))
    dd[..., 1:, 1:] = WAVE.jet(*event, order=2).dd
    half = np.einsum("pbcad->pabcd", dd) - np.einsum("pacbd->pabcd", dd)
    R = (half - half.swapaxes(-1, -2)) / 2
    assert_close(ttwave.riemann(WAVE, *event), R)
    assert_close(ttwave.electric_weyl(WAVE, *event), R[:, 0, 1:, 0, 1:])
    d_K = ttwave.adm_derivatives(WAVE, *event).d_K
    assert_close(ttwave.magnetic_weyl(WAVE, *event)[:, 0], d_K[:, 1, 2] - d_K[:, 2, 1])
    for residual, shape in [
        (ttwave.hamiltonian_constraint, (5,)),
        (ttwave.momentum_constraint, (5, 3)),
    ]:
        small = residual(1e-6 * WAVE, *event)
        assert small.shape == shape
        assert_close(residual(2e-6 * WAVE, *event), 4 * small, 1e-5)


@pytest.mark.parametrize("parity", ["even", "odd"])
def test_spherical_components_are_the_papers_products(parity):
    wave = ttwave.Wave(l=5, m=-2, parity=parity, center=1, delay=0.25)
    t, r, theta, phi = 0.4, np.array([[0.7], [2]]), np.array([0, 1, 2.5, np.pi]), 0.8
    Y = ttwave.angular_functions(5, -2, parity, theta, phi)
    for dt, h in [
        (False, wave.spherical(t, r, theta, phi)),
        (True, wave.dt_spherical(t, r, theta, phi)),
    ]:
        f = ttwave.radial_functions(wave, t, r, dt=dt)
        if parity == "even":
            expected = [f.A * Y.Y, f.B * Y.Y_theta, f.B * Y.Y_phi, f.C * Y.Y_thetaphi]
        else:
            expected = [0 * f.K * Y.S_phi, f.K * Y.S_theta, f.K * Y.S_phi, f.L * Y.S_thetaphi]
        assert_close([h[..., 0, 0], h[..., 0, 1], h[..., 0, 2], h[..., 1, 2]], expected)

    h = wave.spherical(t, 2, 1, phi)
    lengths = np.diag([1, 2, 2 * np.sin(1)])
    assert_close(wave.spherical_coordinate(t, 2, 1, phi), lengths @ h @ lengths)
    assert_close(wave.spherical_metric(t, 2, 1, phi), lengths @ (np.eye(3) + h) @ lengths)
    assert_close(
        wave.dt_spherical_coordinate(t, 2, 1, phi),
        lengths @ wave.dt_spherical(t, 2, 1, phi) @ lengths,
    )
    frame = ttwave.SphericalFrame(1, phi)
    cartesian = wave.cartesian(t, *(2 * frame.e_r()))
    assert_close(frame.components(cartesian), h)
    assert_close(frame.e_theta() @ cartesian @ frame.e_phi(), h[1, 2])
    assert np.isnan(wave.spherical(t, -1, 1, phi)).all()


def test_the_error_estimate_covers_the_error():
    for row in table("derivatives.csv")[::5]:
        wave, event = wave_of(row), [row[name] for name in "txyz"]
        bound = ttwave.error_estimate(wave, *event).h
        assert (abs(wave.cartesian(*event) - tensor_of(row, "h_")) <= bound).all()
        assert bound.max() < 1e3 * tolerance(row) * row["scale_h"]
        error = abs(wave.jet(*event, order=2).dd[0, 1] - tensor_of(row, "dtx_h_"))
        assert (error <= ttwave.error_estimate(wave, *event, order=2).dd[0, 1]).all()
