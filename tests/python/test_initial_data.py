"""The solver, against another solver's masses, a published mass and finite differences."""

import math
import pickle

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


def test_storing(data, tmp_path):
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


def test_failures():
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
