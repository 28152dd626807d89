"""The script from which the manual quotes."""

import runpy

import pytest
from support import SOURCE


def test_the_tutorial_draws_and_its_numbers_agree(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "Agg")
    names = runpy.run_path(str(SOURCE / "examples" / "python" / "tutorial.py"))
    assert (tmp_path / "python.png").stat().st_size > 10_000
    assert names["h"].shape == (300, 300, 3, 3)
    assert names["data"].adm_mass() == pytest.approx(names["energy"], rel=0.02)
    assert names["extracted"] == pytest.approx(names["exact"], rel=0, abs=1e-12)
