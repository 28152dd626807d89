"""Small and large arrays have the same wave, for the profiles and events of tests/routes."""

import csv
import math
import os
import random

import numpy as np
import pytest
import ttwave
from support import SOURCE, bell

EPSILON = np.finfo(float).eps
MODES = [
    (2, 1, "even", "regular"),
    (3, 0, "odd", "regular"),
    (2, -2, "even", "outgoing"),
    (3, 2, "odd", "ingoing"),
]


def rows(name):
    def number_or_word(text):
        return text if text[0].isalpha() else float(text)

    with open(SOURCE / "tests" / "routes" / name) as file:
        return [{k: number_or_word(v) for k, v in row.items()} for row in csv.DictReader(file)]


def built_in(p):
    center, width = p["center"], p["width"]
    makers = {
        "gaussian": lambda: ttwave.Gaussian(1, center, width),
        "eppley": lambda: ttwave.Eppley(1, center, width),
        "bump": lambda: ttwave.Bump(1, center, width, int(p["exponent"])),
        "sinusoid": lambda: ttwave.Sinusoid(1, p["wavenumber"], 0),
        "packet": lambda: ttwave.Sinusoid(1, p["wavenumber"], 0, center, width),
    }
    return makers[p["family"]]() if p["family"] in makers else None


def lorentzian(k, x):
    return ((-1) ** k * math.factorial(k) / (x - 1j) ** (k + 1)).imag


def mollifier(n, x):
    if abs(x) >= 1:
        return [0.0] * (n + 1)
    g = [
        -math.factorial(k) * ((1 - x) ** (-k - 1) + (-1) ** k * (1 + x) ** (-k - 1)) / 2
        for k in range(n + 1)
    ]
    f = [math.exp(g[0])]
    for k in range(1, n + 1):
        f.append(sum(math.comb(k - 1, j) * g[j + 1] * f[k - 1 - j] for j in range(k)))
    return f


def flat_top(p, n, x):
    degree, c, f = int(p["exponent"]), {int(p["wavenumber"]): 1}, []
    factor = math.exp(-(x**degree))
    for _ in range(n + 1):
        f.append(factor * sum(c[j] * x**j for j in c) if factor > 0 else 0.0)
        powers = {j - 1 for j in c if j > 0} | {j + degree - 1 for j in c}
        c = {j: (j + 1) * c.get(j + 1, 0) - degree * c.get(j + 1 - degree, 0) for j in powers}
    return f


def spline(p, n, x):
    degree, density = int(p["exponent"]), p["wavenumber"]
    whole, s = divmod(x * density, 1)
    first = whole + (degree + 1) // 2 - degree
    c = [math.exp(-(((first + j) / density) ** 2)) for j in range(degree + 1)]
    f = []
    for k in range(n + 1):
        d = c
        for q in range(degree - k, 0, -1):
            d = [d[j] + (d[j + 1] - d[j]) * (s + q - 1 - j) / q for j in range(q)]
        f.append(d[0] * density**k if d else 0.0)
        c = [b - a for a, b in zip(c, c[1:], strict=False)]
    return f


def function_of(p):
    """F(n, x, f), as a user would write it."""
    known = built_in(p)
    orders = {
        "lorentzian": lambda n, x: [lorentzian(k, x) for k in range(n + 1)],
        "odd_lorentzian": lambda n, x: [-lorentzian(k + 1, x) / 2 for k in range(n + 1)],
        "mollifier": mollifier,
        "flat_top": lambda n, x: flat_top(p, n, x),
        "spline": lambda n, x: spline(p, n, x),
    }.get(p["family"], lambda n, x: known(np.arange(n + 1), x))

    def function(n, x, f):
        f[:] = map(float, np.float32(orders(n, x)) if p["values"] == "float" else orders(n, x))

    return function


def scale_of(p):
    if p["family"] == "bump":
        return p["width"] / math.sqrt(p["exponent"])
    if p["family"] == "flat_top":
        return p["width"] / p["exponent"]
    return 0.1 if p["family"] == "mollifier" else p["width"] / (1 + p["wavenumber"] / 2)


def forms(p):
    """The first form stands for the right wave. tests/routes compares it with the paper's sums."""
    lower, upper = p["center"] - p["edge"], p["center"] + p["edge"]
    if p["values"] == "samples":
        x = np.linspace(lower, upper, 141)
        return [ttwave.make_sampled_profile(x, built_in(p)(0, x), 3)]
    own = [ttwave.make_profile(function_of(p)).with_scale(scale_of(p))]
    if p["edge"] > 0:
        knots = np.arange(lower, upper + 0.01, p["knot_step"]) if p["knot_step"] else []
        own.insert(0, own[0].with_support(lower, upper).with_knots(knots))
    return own if built_in(p) is None else [built_in(p), *own]


def cases():
    for p in rows("profiles.csv"):
        places = {"zero": 0.0}
        if p["knot_step"]:
            places["knot"] = p["knot_step"]
        if p["family"] in ("bump", "mollifier"):
            places |= {"lower": p["center"] - p["edge"], "upper": p["center"] + p["edge"]}
        for event in rows("events.csv"):
            for mode in MODES if event["at_center"] in places else []:
                x = places[event["at_center"]] + event["offset"] * scale_of(p)
                name = f"{p['name']}-{event['name']}-{mode[3]}-{mode[0]}"
                yield pytest.param(p, mode, x if mode[3] == "ingoing" else -x, id=name)


CASES = list(cases())


@pytest.mark.parametrize(
    ("p", "mode", "t"),
    CASES if os.environ.get("TTWAVE_WHOLE") else random.Random(19).sample(CASES, 12),
)
def test_a_wave_is_the_same_in_a_small_and_in_a_large_array(p, mode, t):
    labels = dict(zip(("l", "m", "parity", "propagation"), mode, strict=True))
    scale, regular = scale_of(p), mode[3] == "regular"
    r = scale * np.array([0, 3e-12, 2e-9, 3e-6, 2e-4, 0.004, 0.06, 0.45, 1.3, 3.7])[1 - regular :]
    x = np.hstack([np.outer([0.48, -0.64, 0.6], r), np.outer([0, 0, -1.1], r)])
    waves = [ttwave.Wave(**labels, profile=profile) for profile in forms(p)]

    def size(h):
        return abs(h).max(axis=(-1, -2))

    # A route may err by some roundings of the wave at nearby times, and of the time itself.
    right = waves[0].cartesian(t, *x)
    nearby = np.linspace(-0.5, 0.5, 5)[:, None] * (scale if regular else np.hstack([r, r]))
    rounded = 16 * EPSILON * (abs(t) + scale) * np.array([[-1], [1]])
    local_size = size(waves[0].cartesian(t + nearby, *x)).max(axis=0)
    allowed = 2000 * EPSILON * local_size + 1e-25
    # A snapshot measures the change with the time on the whole sphere, so both directions count.
    change = size(waves[0].cartesian(t + rounded, *x) - right).max(axis=0)
    allowed += 2 * np.tile(change.reshape(2, -1).max(axis=0), 2)
    allowed += size(ttwave.error_estimate(waves[0], t, *x).h)
    for wave in waves:
        own_error = 3 * size(ttwave.error_estimate(wave, t, *x).h)
        # A large array is fitted to F at other places too, so it has F's rounding even where a
        # point's own values happen to be exact.
        fitted = np.finfo(np.float32).eps * local_size * (p["values"] == "float")
        for copies, error in (1, own_error), (500, own_error + fitted):
            h = wave.cartesian(t, *np.tile(x, copies))[: x.shape[1]]
            assert np.all(size(h - right) <= allowed + error), (waves.index(wave), copies)


@pytest.mark.parametrize("farthest", [7, 1e5, 1e7])
@pytest.mark.parametrize("count", [512, 5000])
def test_an_array_takes_at_most_about_twice_the_calls_of_its_points(farthest, count):
    calls = []

    def function(k, x):
        calls.append(x)
        return bell(k, x)

    wave = ttwave.Wave(profile=ttwave.make_profile(function).with_scale(1))
    r = np.geomspace(0.1, farthest, count)
    calls.clear()
    singly = [wave.cartesian(1, one, 0, 0) for one in r]
    of_points = len(calls)
    assert np.allclose(wave.cartesian(1, r, 0, 0), singly, rtol=0, atol=1e-12)
    assert len(calls) - of_points <= (0.5 if (farthest, count) == (7, 5000) else 2.3) * of_points


def test_orders_that_contradict_each_other_are_refused():
    def pulse(x, width=1.0):  # is called as pulse(k, x)
        return math.exp(-((x / width) ** 2))

    with pytest.raises(ValueError, match="order 1 of the profile fails at x = "):
        ttwave.Wave(profile=ttwave.make_profile(pulse).with_scale(1))


def test_an_interruption_passes_through_the_study_of_a_profile():
    def function(k, x):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        ttwave.Wave(profile=ttwave.make_profile(function).with_scale(1))
