"""Radiation, its modes and their files, harmonics and extraction."""

import numpy as np
import pytest
import ttwave
from kuibit.simdir import SimDir
from support import assert_close
from ttwave import Wave, mode_index, mode_labels, rwz

EVEN, ODD = Wave(m=2, amplitude=1e-3), Wave(l=3, m=-1, parity="odd", amplitude=1e-3, delay=0.5)
SUM = EVEN + ODD


def test_harmonics():
    theta, phi = np.array([0, 0.7, 4]), 0.4
    expected = np.sqrt(5 / (64 * np.pi)) * (1 + np.cos(theta)) ** 2 * np.exp(2j * phi)
    assert_close(ttwave.spin_weighted_harmonic(-2, 2, 2, theta, phi), expected)
    sphere = rwz.Sphere(1, 9, 17)
    Y = ttwave.spin_weighted_harmonic(
        -2, *mode_labels(8), sphere.theta()[:, None], sphere.phi()[:, None]
    )
    assert_close((Y.conj().T * sphere.weight()) @ Y, np.eye(77))


def test_radiation_is_the_far_field():
    u, r, theta, phi = np.linspace(-2, 2, 5), 1e7, 1.0, 0.5
    for signal, h in [(ttwave.strain, SUM.spherical), (ttwave.news, SUM.dt_spherical)]:
        far = h(u + r, r, theta, phi)
        assert_close(signal(SUM, u, theta, phi), r * (far[:, 1, 1] - 1j * far[:, 1, 2]), 1e-6)
    x = r * ttwave.SphericalFrame(theta, phi).e_r()
    psi4 = r * ttwave.weyl_scalars(SUM, u + r, *x)[:, 4]
    assert_close(ttwave.r_psi4(SUM, u, theta, phi), psi4, 1e-6)
    assert_close(ttwave.r_psi4(SUM, u, theta, phi, sign="plus_ddot_h"), -psi4, 1e-6)


@pytest.mark.parametrize("name", ["strain", "news", "r_psi4"])
def test_modes_are_laid_out_as_sxs_and_scri_take_them(name):
    u = np.linspace(-2, 2, 5)
    modes = getattr(ttwave, name + "_modes")(SUM, u, 4)
    assert modes.shape == (5, 21) and modes.dtype == complex and modes.flags.c_contiguous
    total = sum(
        modes[:, l * (l + 1) + m - 4] * ttwave.spin_weighted_harmonic(-2, l, m, 1, 0.5)
        for l in (2, 3, 4)
        for m in range(-l, l + 1)
    )
    assert_close(total, getattr(ttwave, name)(SUM, u, 1, 0.5))
    assert np.array_equal(
        modes[:, mode_index(3, -1)], getattr(ttwave, name + "_mode")(SUM, u, 3, -1)
    )


def test_energy():
    u = np.linspace(-8, 8, 161)
    flux = ttwave.energy_flux(SUM, u)
    assert_close(flux, (abs(ttwave.news_modes(SUM, u, 3)) ** 2).sum(axis=1) / (16 * np.pi))
    assert_close(ttwave.radiated_energy(SUM), 0.1 * flux.sum())


def test_modes_at_a_finite_radius_are_a_projection():
    sphere, t = rwz.Sphere(2, 24, 48), np.array([1.0, 2.5])
    wave = ttwave.shifted(EVEN, (0.2, 0, 0.1)) + ODD
    psi4 = ttwave.weyl_scalars(wave, t[:, None], *sphere.point().T, sign="plus_ddot_h")[..., 4]
    modes = rwz.Extractor(sphere, 4).psi4_modes(psi4)
    assert_close(ttwave.psi4_modes(wave, t, 2, 4, sign="plus_ddot_h"), modes, 1e-12)


def test_kuibit_reads_the_files_and_its_strain_is_minus_ours(tmp_path):
    wave = Wave(m=2, propagation="outgoing", profile=ttwave.Sinusoid(1e-3, 2, 0, 0, 6))
    t, r = np.linspace(60, 140, 801), 100
    modes = ttwave.psi4_modes(wave, t, r, 3)
    paths = ttwave.write_multipole(tmp_path / "run", t, r, modes)
    assert paths[0].name == "mp_psi4_l2_m-2_r100.00.asc" and len(paths) == 12

    detector = SimDir(str(tmp_path / "run")).gws[r]
    for l, m, mode in zip(*mode_labels(3), modes.T, strict=True):
        assert np.array_equal(detector[l, m].t, t) and np.array_equal(detector[l, m].y, mode)
    theirs = detector.get_strain_lm(2, 2, pcut=20, trim_ends=False)
    # The two differ by terms in 1 / (wavenumber r).
    assert_close(-theirs.y, ttwave.strain_mode(wave, theirs.t - r, 2, 2), 0.02)


def test_extraction_finds_the_scalars_in_any_gauge():
    sphere, t = rwz.Sphere(3, 8, 16), np.array([2.5, 3.5])
    extractor = rwz.Extractor(sphere, 4)
    plain = rwz.sample(SUM, t, sphere)
    # xi_t = 1e-3 x y z gives the metric a shift.
    value, dt, dr = (np.pad(part, [(0, 0), (0, 0), (1, 0), (1, 0)]) for part in plain)
    x, y, z = sphere.point().T
    value[..., 0, 1:] = value[..., 1:, 0] = 1e-3 * np.transpose([y * z, x * z, x * y])
    dr[..., 0, 1:] = dr[..., 1:, 0] = 2 / 3 * value[..., 0, 1:]

    for found in (extractor.extract(*plain), extractor.extract(value, dt, dr)):
        for Phi, wave in [(found.Phi_even, EVEN), (found.Phi_odd, ODD)]:
            expected = np.zeros((3, 2, 21))
            expected[..., mode_index(wave.l, wave.m)] = ttwave.rwz_scalar_jet(wave, t, 3)
            assert_close(Phi, expected, 1e-11)
    assert abs(found.amplitudes.Q_t.value).max() > 1e-3
    rr = ttwave.radial_functions(EVEN, t, 3, dt=True).A
    assert_close(found.amplitudes.H_rr.dt[:, mode_index(2, 2)], rr, 1e-11)
    assert_close(found.invariants.Z_r[:, :5], 4 * found.Phi_even.dr[:, :5], 1e-11)
    Phi = rwz.complex_modes(found.Phi_even.value)
    assert_close(found.strain[:, :5], -np.sqrt(24) * Phi[:, :5] / 3, 1e-11)
    assert np.array_equal(
        ttwave.rwz_scalar(SUM, t, 3, l=3, m=-1, parity="odd"), ttwave.rwz_scalar(ODD, t, 3)
    )


def test_formulas():
    assert "\\begin{align*}" in rwz.formulas(3, "even")
    assert "odd_l3_mneg2_angular" in rwz.formulas(3, "odd", -2, "c")
    assert "module even_l40" in rwz.formulas(40, "even", 0, "fortran")


EXTRACTOR = rwz.Extractor(rwz.Sphere(1, 3, 5), 2)
FLAT = np.zeros((15, 3, 3))


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: ttwave.strain_mode(SUM, 0, 2, 3), "m = 3"),
        (lambda: ttwave.strain_mode(SUM, 0, 2.5, 0), "l = 2.5"),
        (lambda: ttwave.strain_modes(SUM, 0, 1), "l_max = 1"),
        (lambda: ttwave.r_psi4(SUM, 0, 1, 1, sign="+"), "minus_ddot_h, plus_ddot_h"),
        (lambda: ttwave.spin_weighted_harmonic(np.nan, 2, 0, 1, 1), "s = nan"),
        (lambda: mode_index(2, 3), r"\(2, 3\)"),
        (lambda: ttwave.rwz_scalar(SUM, 0, 1), "choose one"),
        (lambda: ttwave.rwz_scalar(SUM, 0, 1, l=2), "all three"),
        (lambda: ttwave.rwz_scalar(ttwave.shifted(ODD, (0, 0, 1)), 0, 1), "mixes modes"),
        (lambda: ttwave.rwz_scalar(Wave(rotation=(1, 0, 0)), 0, 1), "mixes modes"),
        (lambda: ttwave.write_multipole("unused", [0, 1], 10, np.ones((2, 6))), "5, 12, 21"),
        (lambda: ttwave.write_multipole("unused", [0], 10, np.ones((2, 5))), "1 times"),
        (lambda: ttwave.write_multipole("unused", [0], 0.125, np.ones((1, 5))), "two decimals"),
        (lambda: rwz.Extractor(rwz.Sphere(1, 3, 5), 3), "l_max = 3"),
        (lambda: EXTRACTOR.extract(FLAT[1:], FLAT[1:], FLAT[1:]), "14, but it must be 15"),
        (lambda: EXTRACTOR.extract(FLAT, FLAT, FLAT[1:]), "share one"),
        (lambda: EXTRACTOR.extract(FLAT, FLAT, np.tril(FLAT + 1)), "dr is not symmetric"),
        (lambda: EXTRACTOR.psi4_modes(np.ma.masked_equal(np.arange(15), 3)), r"samples\[3\]"),
        (lambda: rwz.formulas(3, "even", language="python"), "latex, c, fortran"),
    ],
)
def test_bad_values_are_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()
