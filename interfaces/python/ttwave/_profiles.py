"""The function F(x) of which a wave is made."""

import dataclasses
import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any, ClassVar, TypeAlias, TypeVar

from numpy.typing import ArrayLike

from . import _core
from ._arrays import Array, apply, reals, wholes
from ._formulas import steps_of
from ._splines import is_spline, pieces_of, refuse_other_interpolants
from ._values import Value, number, numbers, whole

AnyProfile = TypeVar("AnyProfile", bound="Profile")
Derivatives: TypeAlias = Callable[[int, float], float] | Callable[[int, float, list[float]], None]


class Profile(Value):
    """The base of all profiles. `factor * profile` is a scaled copy."""

    __array_ufunc__ = None  # so that a NumPy number times a profile is a profile
    _core: _core.Profile
    amplitude: float

    def __call__(self, k: ArrayLike, x: ArrayLike) -> Array:
        """The k-th derivative at x; NaN for a k above 128 or above a stated highest order."""
        return apply(self._core.values, [wholes("k", k), reals("x", x)])[()]

    def __mul__(self: AnyProfile, factor: float) -> AnyProfile:
        if not isinstance(factor, Real):
            return NotImplemented
        fields: Any = self
        scaled: AnyProfile = dataclasses.replace(fields, amplitude=float(factor) * self.amplitude)
        return scaled

    __rmul__ = __mul__

    def __truediv__(self: AnyProfile, divisor: float) -> AnyProfile:
        return self * (1 / divisor)

    def __neg__(self: AnyProfile) -> AnyProfile:
        return self * -1.0


class BuiltInProfile(Profile):
    """A profile that `Parameters` can name."""

    _family: ClassVar[str]

    def __post_init__(self) -> None:
        given = {
            name: whole(name, value) if name == "exponent" else number(name, value)
            for name, value in vars(self).items()
            if value is not None
        }
        self._set(**given, _core=_core.built_in_profile(self._family, list(given.values())))

    def _members(self) -> dict[str, Any]:
        """The members of `Parameters` that describe this profile."""
        own = {name: value for name, value in vars(self).items() if name != "_core"}
        return {"profile": self._family, **own}


@dataclass(frozen=True)
class Gaussian(BuiltInProfile):
    """F(x) = amplitude exp(-u^2), with u = (x - center) / width."""

    _family = "gaussian"
    amplitude: float = 1.0
    center: float = 0.0
    width: float = 1.0


@dataclass(frozen=True)
class Eppley(BuiltInProfile):
    """F(x) = (amplitude x / 2) times the sum of Gaussians of this width at center and -center."""

    _family = "eppley"
    amplitude: float = 1.0
    center: float = 0.0
    width: float = 1.0


@dataclass(frozen=True)
class Bump(BuiltInProfile):
    """F(x) = amplitude (1 - u^2)^exponent where |u| < 1, with u = (x - center) / width.

    Second derivatives of a wave need an exponent of l + 4.
    """

    _family = "bump"
    amplitude: float
    center: float
    width: float
    exponent: int


@dataclass(frozen=True)
class Sinusoid(BuiltInProfile):
    """F(x) = amplitude sin(wavenumber (x - center) + phase) exp(-((x - center) / width)^2).

    Without a center and a width it is amplitude sin(wavenumber x + phase).
    """

    _family = "sinusoid"
    amplitude: float
    wavenumber: float
    phase: float = 0.0
    center: float | None = None
    width: float | None = None

    def __post_init__(self) -> None:
        if self.width is None and self.center is not None:
            raise ValueError(f"ttwave: center = {self.center}, but only with a width is there one")
        if self.width is not None and self.center is None:
            self._set(center=0.0)
        super().__post_init__()

    def _members(self) -> dict[str, Any]:
        endless = {"wavenumber": None, "center": 0.0, "width": 1 / self.wavenumber}
        return super()._members() | (endless if self.width is None else {})


def evans_profile(amplitude: float, width: float) -> Bump:
    """The Einstein Toolkit's Evans packet: a bump of exponent 6, with that code's norm."""
    height = _core.evans_amplitude(number("amplitude", amplitude), number("width", width))
    return Bump(height, 0, width, 6)


@dataclass(frozen=True)
class CallableProfile(Profile):
    """A function of your own, with what you have stated about it. Made by `make_profile`."""

    function: Any
    amplitude: float = 1.0
    scale: float | None = None
    support: tuple[float, float] | None = None
    knots: Sequence[float] = ()
    highest_order: int | None = None

    def __post_init__(self) -> None:
        self._set(knots=numbers("knots", self.knots))
        stated = self.amplitude, self.scale, self.support, self.knots, self.highest_order
        self._set(_core=self._compiled(_core.Statements(*stated)))

    def _compiled(self, stated: _core.Statements) -> _core.Profile:
        if is_spline(self.function):
            breaks, origins, coefficients = (part.tolist() for part in pieces_of(self.function))
            return _core.piecewise_profile(breaks, origins, coefficients, stated)
        refuse_other_interpolants(self.function)
        return _core.callable_profile(self.function, _sets_all(self.function), stated)

    def with_scale(self, length: float) -> "CallableProfile":
        """States the length over which F changes by order one, as a Gaussian's width."""
        return dataclasses.replace(self, scale=number("scale", length))

    def with_support(self, lower: float, upper: float) -> "CallableProfile":
        """States that F is 0 outside this range. That may cut a tail below 1e-4 of the peak."""
        return dataclasses.replace(self, support=(number("lower", lower), number("upper", upper)))

    def with_knots(self, knots: ArrayLike) -> "CallableProfile":
        """States the points at which a derivative jumps."""
        return dataclasses.replace(self, knots=numbers("knots", knots))

    def with_highest_order(self, order: int) -> "CallableProfile":
        """States the highest derivative that the function may be asked for."""
        return dataclasses.replace(self, highest_order=whole("order", order))


_NO_DERIVATIVES = (
    "ttwave: the profile {!r} must be F(k, x), which returns the k-th derivative, or F(n, x, f). "
    "For a formula of x alone there is make_autodiff_profile, and for values make_sampled_profile"
)


def _sets_all(function: Derivatives) -> bool:
    """Whether the function needs a third argument."""
    if not callable(function):
        raise TypeError(_NO_DERIVATIVES.format(function))
    try:
        inspect.signature(function).bind(0, 0.0)
    except ValueError:  # a compiled function that does not tell
        return False
    except TypeError:
        try:
            inspect.signature(function).bind(0, 0.0, [])
        except TypeError:
            raise TypeError(_NO_DERIVATIVES.format(function)) from None
        return True
    return False


def make_profile(function: Derivatives | Any) -> CallableProfile:
    """A profile from `function(k, x)`, which gives the k-th derivative at one x, or from a spline.

    At high l, `function(n, x, f)` is faster, which sets f[0] to f[n] in a list.
    A wave needs its `with_scale`. What the function raises reaches the caller.

    A `BSpline` or a `PPoly` of SciPy brings its knots, support, degree and scale, and is evaluated
    without Python. It is 0 beyond its ends.
    """
    if isinstance(function, CallableProfile):
        return function
    if not is_spline(function):
        return CallableProfile(function)
    pieces = pieces_of(function)
    knots, degree = pieces.breaks.tolist(), pieces.coefficients.shape[1] - 1
    return CallableProfile(function, 1.0, pieces.scale(), (knots[0], knots[-1]), knots, degree)


class AutodiffProfile(CallableProfile):
    """A formula of your own, with what you have stated of it. Made by `make_autodiff_profile`."""

    def _compiled(self, stated: _core.Statements) -> _core.Profile:
        return _core.formula_profile(steps_of(self.function), stated)


def make_autodiff_profile(function: Callable[[Any], Any] | Any) -> CallableProfile:
    """A profile from a function of x that uses NumPy's functions, or from a SymPy expression.

    Its derivatives are exact, and are computed without Python. The function is called with a
    stand-in for x, which records what is done with it. So choose between formulas with `np.where`
    and not with `if`. Raises TypeError, with what to write, if it cannot be differentiated.
    A wave needs its `with_scale`.
    """
    return AutodiffProfile(function)


@dataclass(frozen=True, repr=False)
class SampledProfile(Profile):
    """A smooth profile through samples. Made by `make_sampled_profile`."""

    x: Sequence[float]
    F: Sequence[float]
    l: int
    tolerance: float = 1e-4
    amplitude: float = 1.0

    def __post_init__(self) -> None:
        self._set(
            _core=_core.sampled_profile(self.x, self.F, self.l, self.tolerance, self.amplitude)
        )

    def __repr__(self) -> str:
        return (
            f"<SampledProfile: {self.amplitude:g} times {len(self.x)} samples "
            f"from x = {self.x[0]:g} to {self.x[-1]:g}, for l <= {self.l}>"
        )


def make_sampled_profile(
    x: ArrayLike, F: ArrayLike, l: int, tolerance: float = 1e-4
) -> SampledProfile:
    """A spline through 16 or more samples F(x), smooth enough for waves up to l.

    The x ascend, and F falls to `tolerance` times its peak at both ends.
    """
    return SampledProfile(
        numbers("x", x), numbers("F", F), whole("l", l), number("tolerance", tolerance)
    )


def check_derivatives(
    profile: Profile | Derivatives,
    order: int,
    lower: float,
    upper: float,
    tolerance: float = 0,
) -> None:
    """Raises ValueError unless each derivative up to `order` is that of the one before it.

    `tolerance` is the noise that the values may have, relative to their peak.
    """
    own = profile if isinstance(profile, Profile) else make_profile(profile)
    own._core.check(
        whole("order", order),
        number("lower", lower),
        number("upper", upper),
        number("tolerance", tolerance),
    )
