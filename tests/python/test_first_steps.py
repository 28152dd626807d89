"""What a new user tries first."""

import inspect
import subprocess
import typing
from pathlib import Path

import numpy as np
import pytest
import ttwave
from scipy.spatial.transform import Rotation
from support import assert_close, points


def test_a_wave_too_strong_for_a_metric_warns():
    with pytest.warns(RuntimeWarning, match="too strong .* at 1 of the points") as caught:
        adm = ttwave.adm_variables(ttwave.Wave(), 0.5, [0, 30], 0, 0)
    assert np.isnan(adm.K[0]).all() and np.isfinite(adm.K[1]).all()
    assert caught[0].filename == __file__


@pytest.mark.filterwarnings("error")
def test_other_causes_of_nan_and_linear_quantities_do_not_warn():
    assert np.isnan(ttwave.adm_variables(ttwave.Wave(), 0.5, np.nan, 0, 0).K).all()
    assert np.isfinite(ttwave.electric_weyl(ttwave.Wave(), 0.5, 0, 0, 0)).all()


def test_a_wave_that_vanishes_says_why():
    with pytest.warns(RuntimeWarning, match="vanishes at t = 0"):
        assert ttwave.largest_h(ttwave.Wave(), 0) == 0


def test_a_function_of_x_alone_is_sent_to_the_right_place():
    with pytest.raises(TypeError, match="make_autodiff_profile"):
        ttwave.Wave(profile=lambda x: np.exp(-x * x))


@pytest.mark.parametrize("angles", [(0.1, 0.2, 0.3), (2.5, 0, 0.4), (0.3, np.pi, -1), (0, 0, 0)])
def test_a_rotation_may_be_ours_or_scipys(angles):
    x, wave = points(10), ttwave.Wave(l=3, m=2)
    expected = ttwave.Wave(l=3, m=2, rotation=angles).cartesian(1, *x)
    for rotation in (ttwave.Rotation.euler(*angles), Rotation.from_euler("ZYZ", angles)):
        assert_close(ttwave.rotated(wave, rotation).cartesian(1, *x), expected)
        assert_close(ttwave.Wave(l=3, m=2, rotation=rotation).cartesian(1, *x), expected)


def test_a_wave_shows_its_parameters_and_its_profile():
    wave = ttwave.Wave(width=2, center=1)
    assert wave.width == 2 and wave.profile == "gaussian"
    assert wave.profile(0, 3.0) == pytest.approx(np.exp(-1))
    with pytest.raises(AttributeError):
        _ = wave.height


def test_the_library_m_is_that_of_the_same_harmonic():
    x = points(10)
    wave = ttwave.Wave(m=1, parity="odd", convention="teukolsky")
    ours = ttwave.Wave(m=wave.library_m, parity="odd").cartesian(1, *x)
    theirs = wave.cartesian(1, *x)
    assert wave.m == 1
    assert_close(theirs, ours * (theirs * ours).sum() / (ours * ours).sum())


def test_a_missing_solution_is_a_missing_file(tmp_path):
    for error in (FileNotFoundError, ValueError):
        with pytest.raises(error, match=r"none\.ttw"):
            ttwave.InitialData.load(tmp_path / "none.ttw")


def test_inspection_finds_the_source_the_hints_and_the_keywords():
    assert inspect.getsource(ttwave.Wave).startswith("class Wave")
    assert "parameters" in typing.get_type_hints(ttwave.Wave.__init__)
    assert inspect.signature(ttwave.Wave).parameters["width"].default == 1


def test_a_kept_field_holds_only_its_own_memory():
    wave, x = ttwave.Wave(amplitude=1e-4), points(100)
    for fields in (ttwave.conformal_variables(wave, 1, *x), wave.jet(1, *x, order=2)):
        for field in fields:
            assert (field if field.base is None else field.base).nbytes == field.nbytes


def test_the_headers_come_with_the_package():
    folder = ttwave.get_include()
    assert Path(folder, "ttwave", "ttwave.hpp").is_file()
    command = ["c++", "-std=c++17", "-E", "-xc++", "-nostdlib", "-I", folder, "-"]
    source = "#include <ttwave/ttwave.hpp>"
    assert folder in subprocess.check_output(command, input=source, text=True)
