"""The solver, against another solver's masses, a published mass and finite differences."""

import math
import pickle
import signal

import numpy as np
import pytest
import ttwave
from generate_masses import mass_and_psi
from support import assert_close, bell, points, table, wave_of

ROWS = table("masses.csv")


@pytest.fixture(scope="module")
def data():
    return ttwave.solve_constraints(wave_of(ROWS[3]), ROWS[3]["t"])


def test_mass_and_psi(data):
    row = ROWS[3]
    assert data.adm_mass() == pytest.approx(row["adm_mass"], rel=1e-9)
    assert data.psi(row["x"], row["y"], row["z"]) - 1 == pytest.approx(row["psi_minus_1"], rel=1e-8)
    assert 0 < data.errors().adm_mass < 1e-9 * data.adm_mass()
    assert data.time() == row["t"] and "0.0056185" in repr(data)


def test_a_placed_callable():
    row, seen = ROWS[1], []
    wave = ttwave.Wave(
        profile=row["amplitude"] * ttwave.make_profile(bell).with_scale(1), offset=(1, 2, 3)
    )
    data = ttwave.solve_constraints(wave, 0, progress=seen.append)
    assert data.adm_mass() == pytest.approx(row["adm_mass"], rel=1e-9)
    assert seen[-1].adm_mass == data.adm_mass() and seen[-1].points > seen[0].points
    assert data.center().tolist() == [1, 2, 3] and 2 < data.radius() < 50
    assert abs(np.concatenate([data.momentum(), data.angular_momentum()])).max() < 1e-10


def test_the_variables_fit_together(data):
    x, step = points(1100), 1e-5

    def gradient(field):
        return np.stack(
            [
                (field(*(x + e[:, None])) - field(*(x - e[:, None]))) / (2 * step)
                for e in step * np.eye(3)
            ],
            1,
        )

    jet, adm = data.jet(*x, lapse="maximal"), data.adm(*x, lapse="maximal")
    assert_close(adm.gamma, np.eye(3) + jet.h)
    assert_close(adm.det_gamma, (1 + jet.psi_minus_one) ** 12, 1e-8)
    assert np.array_equal(adm.K, jet.K) and np.array_equal(adm.lapse, jet.lapse)
    assert (adm.lapse < 1).all() and (data.adm(*x).lapse == 1).all()
    assert_close(data.adm(*x[:, -1]).K, adm.K[-1])
    assert_close(jet.d_psi, gradient(data.psi_minus_one), 1e-5)
    assert_close(jet.d_lapse, gradient(lambda *x: data.adm(*x, lapse="maximal").lapse), 1e-5)
    assert_close(jet.d_gamma, gradient(lambda *x: data.adm(*x).gamma), 1e-5)
    assert_close(jet.d_K, gradient(lambda *x: data.adm(*x).K), 1e-5)

    assert_close(
        data.conformal_variables(*x, factor="W").conformal_factor, adm.det_gamma ** (-1 / 6)
    )
    slopes = data.conformal_derivatives(*x, factor="phi")
    assert_close(slopes.d_conformal_factor, jet.d_psi / data.psi(*x)[:, None], 1e-5)
    assert_close(slopes.d_A_tilde, gradient(lambda *x: data.conformal_variables(*x).A_tilde), 1e-5)
    assert_close(data.harmonic_variables(*x, lapse="maximal").g[:, 0, 0], -(adm.lapse**2))


def test_solved_data_can_be_stored_and_restored(data, tmp_path):
    data.save(tmp_path / "wave é.ttw")
    for copy in (
        ttwave.InitialData.load(tmp_path / "wave é.ttw"),
        pickle.loads(pickle.dumps(data)),
    ):
        assert np.array_equal(copy.adm(*points(5)).K, data.adm(*points(5)).K)
    assert b"ttwave._" not in pickle.dumps(data)
    with pytest.raises(ValueError, match="NUL"):
        data.save(tmp_path / "wave\0.ttw")
    with pytest.raises(ValueError, match="cut off"):
        ttwave.InitialData.from_bytes(data.to_bytes()[:-8])


def test_a_brill_wave_has_its_published_mass():
    def brill(x, y, z):
        rho2, h = x * x + y * y, np.zeros((3, 3))
        h[2, 2] = math.expm1(10 * rho2 * math.exp(-rho2 - z * z))
        h[:2, :2] = np.outer([x, y], [x, y]) * (h[2, 2] / rho2 if rho2 else 0)
        return h, 0 * h

    seed = ttwave.ConformalSeed(brill, radius=6, scale=1)
    data = ttwave.solve_constraints(seed, tolerance=1e-3, mass_tolerance=1e-4)
    assert data.adm_mass() == pytest.approx(0.69912108229, rel=1e-4)


def test_a_solve_that_fails_is_reported():
    with pytest.raises(ValueError, match="regular wave"):
        ttwave.solve_constraints(ttwave.Wave(propagation="outgoing"), 0)
    with pytest.raises(ValueError, match="tolerance = 1,"):
        ttwave.solve_constraints(ttwave.Wave(), 0, tolerance=1)
    with pytest.raises(TypeError, match="needs a time"):
        ttwave.solve_constraints(ttwave.Wave())
    with pytest.raises(ValueError, match="h and M"):
        ttwave.solve_constraints(ttwave.ConformalSeed(lambda *x: np.eye(3), 1, 1))
    with pytest.raises(ZeroDivisionError):
        ttwave.solve_constraints(wave_of(ROWS[1]), 0, progress=lambda _: 1 / 0)


@pytest.mark.parametrize("row", table("masses.csv")[2:4])
def test_the_generator_of_the_masses_gives_its_table(row):
    found = mass_and_psi(row, 48, 12)
    assert found == pytest.approx([row["adm_mass"], row["psi_minus_1"]], rel=1e-5)


def test_solved_data_are_called_as_a_wave_is(data):
    x, t = points(30), data.time()
    assert np.array_equal(ttwave.adm_variables(data, t, *x).K, data.adm(*x).K)
    found = ttwave.harmonic_variables(data, t, *x, lapse="maximal")
    assert np.array_equal(found.H, data.harmonic_variables(*x, lapse="maximal").H)
    found = ttwave.conformal_variables(data, t, *x, factor="W")
    assert np.array_equal(found.conformal_factor, data.conformal_variables(*x, factor="W")[3])
    with pytest.raises(ValueError, match=f"t = 17.0, but these data are solved for t = {t}"):
        ttwave.adm_variables(data, [t, 17], 0, 0, 0)
    with pytest.raises(TypeError, match="must be a Wave"):
        ttwave.free_data(data, t, *x)
    with pytest.raises(ValueError, match="that of a linear wave must be 'one'"):
        ttwave.adm_variables(ttwave.Wave(), t, *x, lapse="maximal")


def test_the_constraints_hold_at_the_center_and_at_the_edges_of_shells(data):
    x = data.center()[:, None] + np.outer([0.6, 0, 0.8], [0, *data.shell_edges()])
    size = abs(data.second_derivatives(*points(100, 1)).dd_gamma).max()
    assert abs(ttwave.hamiltonian_constraint(data, data.time(), *x)).max() < 1e-6 * size
    assert abs(ttwave.momentum_constraint(data, data.time(), *x)).max() < 1e-6 * size


def test_second_derivatives_are_differences_of_first_ones(data):
    x, t, step = points(50), data.time(), 1e-5
    shifts = step * np.eye(3)[..., None]

    def gradient(field):
        return np.stack([(field(*(x + e)) - field(*(x - e))) / (2 * step) for e in shifts], 1)

    second = data.second_derivatives(*x, lapse="maximal")
    for found, name in zip(second, ("d_psi", "d_lapse", "d_gamma"), strict=True):
        first = gradient(lambda *y, name=name: getattr(data.jet(*y, lapse="maximal"), name))
        assert_close(found, first, 1e-7)
    for source in (data, wave_of(ROWS[3])):
        for variables, derivatives, names in (
            (ttwave.conformal_variables, ttwave.conformal_derivatives, ["Gamma_tilde", "A_tilde"]),
            (ttwave.harmonic_variables, ttwave.harmonic_derivatives, ["Pi", "Phi", "H"]),
        ):
            for name in names:
                first = gradient(lambda *y, f=variables, s=source, n=name: getattr(f(s, t, *y), n))
                assert_close(getattr(derivatives(source, t, *x), "d_" + name), first, 1e-7)


def test_the_curvature_is_that_of_the_wave_if_weak_and_of_a_mass_far_away(data):
    wave, x = ttwave.Wave(m=1, center=0.5, amplitude=1e-8), points(30)
    weak = ttwave.solve_constraints(wave, 0.3)
    for name in "electric_weyl magnetic_weyl riemann weyl_scalars kretschmann".split():
        quantity = getattr(ttwave, name)
        assert_close(quantity(weak, 0.3, *x), quantity(wave, 0.3, *x), 1e-5)
    areal = 1000 * data.psi(1000, 0, 0) ** 2
    found = ttwave.kretschmann(data, data.time(), 1000, 0, 0)
    assert found == pytest.approx(48 * data.adm_mass() ** 2 / areal**6, rel=1e-2)


def test_finding_no_trapped_sphere_proves_nothing(data):
    sphere = ttwave.find_trapped_sphere(data)
    assert not sphere.found and "proves nothing" in sphere.notice


def test_a_signal_ends_a_solve_before_its_first_resolution_is_done():
    seen = []
    wave = ttwave.Wave(l=8, m=5, amplitude=1e-10)

    def interrupt(*_):
        raise KeyboardInterrupt

    before = signal.signal(signal.SIGVTALRM, interrupt)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.3)
    try:
        with pytest.raises(KeyboardInterrupt):
            ttwave.solve_constraints(
                ttwave.shifted(wave, (3, 1, 0)) + wave, 1, progress=seen.append
            )
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)
    assert not seen
