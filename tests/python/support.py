"""What the tests of the Python package share."""

import csv
import math
from pathlib import Path

import numpy as np
import ttwave

SOURCE = Path(__file__).parents[2]
PAIRS = ["xx", "xy", "xz", "xy", "yy", "yz", "xz", "yz", "zz"]


def table(name):
    with open(SOURCE / "tests" / "data" / name) as file:
        words = ("parity", "propagation", "profile")
        return [
            {key: text if key in words else float(text) for key, text in row.items()}
            for row in csv.DictReader(file)
        ]


def wave_of(row):
    names = "l m parity propagation profile amplitude center width".split()
    return ttwave.Wave(**{name: row[name] for name in names if name in row})


def tensor_of(row, prefix):
    return np.reshape([row[prefix + pair] for pair in PAIRS], (3, 3))


def bell(k, x):
    """The k-th derivative of exp(-x^2)."""
    f, before = math.exp(-x * x), 0.0
    for i in range(k):
        f, before = -2 * (x * f + i * before), f
    return f


def points(n, reach=3):
    return np.random.default_rng(1).uniform(-reach, reach, (3, n))


def assert_close(found, expected, tolerance=1e-13):
    """Relative to the largest expected value, which must not be 0."""
    assert np.shape(found) == np.shape(expected)
    assert np.max(abs(np.asarray(found) - expected)) < tolerance * np.max(np.abs(expected))
