"""One multipole, sums and placement."""

import dataclasses
import inspect
import math
import typing
import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Real
from typing import TYPE_CHECKING, Any, TypedDict, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Array, apply, reals, wholes
from ._evaluation import Evaluation, core_of
from ._parameters import Parameters, call_text, changed, from_core, members, to_core
from ._profiles import BuiltInProfile, CallableProfile, Profile, make_profile
from ._values import Triple, Value, by_name, number, triple

if TYPE_CHECKING:
    from typing_extensions import Unpack
else:  # Python 3.10 lacks it, and at run time any generic will do for an annotation
    Unpack = getattr(typing, "Unpack", list)

SameWave = TypeVar("SameWave", bound="BaseWave")


class BaseWave(Evaluation):
    """The base of `Wave`, `Superposition` and `Placed`, which are immutable.

    Waves add and subtract, and are multiplied and divided by a number.
    """

    __array_ufunc__ = None  # so that a NumPy number times a wave is a wave

    def _scaled(self: SameWave, factor: float) -> SameWave:
        raise NotImplementedError

    def __mul__(self: SameWave, factor: float) -> SameWave:
        if not isinstance(factor, Real):
            return NotImplemented
        return self._scaled(float(factor))

    __rmul__ = __mul__

    def __truediv__(self: SameWave, divisor: float) -> SameWave:
        return self * (1 / divisor)

    def __neg__(self: SameWave) -> SameWave:
        return self * -1.0

    def __add__(self, other: "BaseWave") -> "Superposition":
        if not isinstance(other, BaseWave):
            return NotImplemented
        return Superposition(
            term
            for part in (self, other)
            for term in (part.terms if isinstance(part, Superposition) else [part])
        )

    def __radd__(self: SameWave, zero: int) -> SameWave:
        return self if isinstance(zero, int) and zero == 0 else NotImplemented  # for sum(waves)

    def __sub__(self, other: "BaseWave") -> "Superposition":
        return self + -other if isinstance(other, BaseWave) else NotImplemented


class Members(TypedDict, total=False):
    """The keywords of `Wave`, for type checkers."""

    l: int
    m: int
    parity: str
    propagation: str
    profile: str | Profile
    amplitude: float
    center: float
    width: float
    exponent: int | None
    wavenumber: float | None
    phase: float
    convention: str
    offset: ArrayLike
    delay: float
    rotation: "ArrayLike | Rotation"


class NamedProfile(str):
    """The name of a wave's built-in profile, which can also be called as that profile is."""

    parameters: Parameters

    def __call__(self, k: ArrayLike, x: ArrayLike) -> Array:
        """The k-th derivative at x."""
        profile = _core.named_profile(to_core(self.parameters))
        return apply(profile.values, [wholes("k", k), reals("x", x)])[()]

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str(self),)


class Wave(BaseWave):
    """The wave of one multipole, with l up to 32.

    It takes `Parameters`, any of their members as keywords, or both. `profile` may also be an
    object, such as a `Gaussian` or the result of `make_profile`. Then the keyword `amplitude`
    multiplies it, and all else that describes a profile is left out.

        Wave(l=3, m=2, parity="even", propagation="regular", profile=Gaussian(1e-3, 0.5, 1.0))
        Wave(l=3, profile="bump", amplitude=1e-3, offset=(2, 0, 0))

    Each member of its `parameters` is an attribute too, as in `wave.width`. The default profile is
    even, so at t = 0 that wave has h = 0 everywhere, and only dt h is not 0.
    """

    amplitude: float
    center: float
    width: float
    exponent: int | None
    wavenumber: float | None
    phase: float
    convention: str
    offset: Triple
    delay: float
    rotation: Triple

    def __init__(
        self, parameters: Parameters | None = None, /, **keywords: "Unpack[Members]"
    ) -> None:
        if not isinstance(parameters, Parameters | None):
            raise TypeError(f"ttwave: Wave takes Parameters or keywords, but got {parameters!r}")
        changes: dict[str, Any] = {name.lower(): value for name, value in keywords.items()}
        profile: Profile | None = None
        if not isinstance(changes.get("profile", ""), str | None):
            profile = _require_scale(changes.pop("profile"))
        if _is_rotation(changes.get("rotation")):
            changes["rotation"] = _as_rotation(changes["rotation"])._euler_angles()
        given = from_core(to_core(parameters or Parameters(), **changes))
        if profile is not None:
            for name, value in (changed(parameters or Parameters()) | changes).items():
                if name in _core.profile_members or (name == "amplitude" and name not in changes):
                    raise ValueError(
                        f"ttwave: {name} = {value}, but it must be left out beside {profile!r}"
                    )
            if given.amplitude != 1:
                profile, given.amplitude = given.amplitude * profile, 1.0
        self._given, self._profile = given, profile
        if profile is None or isinstance(profile, BuiltInProfile):
            self._core = _core.wave(to_core(self.parameters), None)
        else:
            self._core = _core.wave(to_core(given), profile._core)

    if not TYPE_CHECKING:  # which would then accept any name

        def __getattr__(self, name: str) -> Any:
            if name not in Members.__annotations__:
                raise AttributeError(f"'Wave' object has no attribute {name!r}")
            if name == "amplitude" and self._profile is not None:
                return self._profile.amplitude
            return getattr(self.parameters if name in _core.profile_members else self._given, name)

    def __setattr__(self, name: str, value: object) -> None:
        if not name.startswith("_"):
            raise AttributeError(
                f"ttwave: a wave is immutable, so make a new one: Wave(wave.parameters, {name}=...)"
            )
        super().__setattr__(name, value)

    @property
    def parameters(self) -> Parameters:
        """A copy of this wave's parameters. A wave with a profile of your own has none."""
        if self._profile is None:
            return dataclasses.replace(self._given)
        if isinstance(self._profile, BuiltInProfile):
            return dataclasses.replace(self._given, **self._profile._members())
        raise AttributeError("ttwave: Parameters cannot name a profile of your own")

    @property
    def l(self) -> int:
        """The degree of the harmonic."""
        return self._given.l

    @property
    def m(self) -> int:
        """The order of the harmonic, in the wave's convention."""
        return self._given.m

    @property
    def library_m(self) -> int:
        """The order of the same harmonic in the library's own convention, as C++'s `m()` is.

        The manual's tables, such as that of reflection parities, go by this.
        """
        return self._core.first_m()

    @property
    def parity(self) -> str:
        """Either "even" or "odd"."""
        return self._given.parity

    @property
    def propagation(self) -> str:
        """One of "outgoing", "ingoing" and "regular"."""
        return self._given.propagation

    @property
    def profile(self) -> Profile | NamedProfile:
        """The object that was given, or else the name of the family. Both can be called."""
        if self._profile is not None:
            return self._profile
        name = NamedProfile(self._given.profile)
        name.parameters = self._given
        return name

    def _arguments(self) -> dict[str, Any]:
        labels = list(members(self._given).items())[:4]
        return dict(labels, profile=self._profile or self._given.profile) | changed(self._given)

    def _scaled(self, factor: float) -> "Wave":
        arguments = self._arguments()
        arguments["amplitude"] = factor * self._given.amplitude
        return Wave(**arguments)

    def __repr__(self) -> str:
        return call_text("Wave", self._arguments())

    def __eq__(self, other: object) -> bool:
        return (
            self._arguments() == other._arguments() if isinstance(other, Wave) else NotImplemented
        )

    def __hash__(self) -> int:
        return hash(tuple(self._arguments().items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return by_name(Wave, **self._arguments())


# help() and editors then show the keywords with their defaults.
Wave.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
    [
        inspect.Parameter("parameters", inspect.Parameter.POSITIONAL_ONLY, default=None),
        *(
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default)
            for name, default in members(Parameters()).items()
        ),
    ]
)


def _require_scale(profile: Any) -> Profile:
    if isinstance(profile, type):
        raise TypeError(f"ttwave: profile = {profile!r}, but it must be an object of such a class")
    own = profile if isinstance(profile, Profile) else make_profile(profile)
    if isinstance(own, CallableProfile) and own.scale is None:
        raise ValueError(
            "ttwave: a wave must know how fast a profile of your own changes, or it could miss the "
            "pulse: state its width, as in profile.with_scale(width)"
        )
    return own


@dataclass(frozen=True, init=False)
class Superposition(Value, BaseWave):
    """The sum of one or more waves, which `a + b` and `sum(waves)` also give."""

    terms: tuple[BaseWave, ...]

    def __init__(self, terms: Iterable[BaseWave]) -> None:
        self._set(terms=tuple(terms))
        self._set(_core=_core.sum([core_of(term) for term in self.terms]))

    def _scaled(self, factor: float) -> "Superposition":
        return Superposition(factor * term for term in self.terms)


@dataclass(frozen=True, repr=False)
class Rotation(Value):
    """An active rotation; by default the identity. `a * b` is first b, and then a."""

    turns: tuple[tuple[Triple, float], ...] = ()
    """The axis and the angle of each factor"""

    def __post_init__(self) -> None:
        if not isinstance(self.turns, tuple):
            raise TypeError("ttwave: make a Rotation with Rotation.about or Rotation.euler")
        self._set(
            turns=tuple(
                (triple("axis", axis), number("angle", angle)) for axis, angle in self.turns
            )
        )
        self.matrix()

    @staticmethod
    def about(axis: ArrayLike, angle: float) -> "Rotation":
        """A rotation about an axis of any length but 0, counter-clockwise as seen from its tip."""
        return Rotation(((triple("axis", axis), angle),))

    @staticmethod
    def euler(alpha: float, beta: float, gamma: float) -> "Rotation":
        """R_z(alpha) R_y(beta) R_z(gamma), which takes the z axis to theta = beta, phi = alpha."""
        return Rotation((((0, 0, 1), alpha), ((0, 1, 0), beta), ((0, 0, 1), gamma)))

    def matrix(self) -> Array:
        """The matrix R for which R @ v is the turned vector."""
        return np.transpose([_core.rotate(self.turns, axis) for axis in np.eye(3).tolist()])

    def _euler_angles(self) -> Triple:
        """The angles that `euler` takes. Each is found after undoing the rotations before it."""
        if [axis for axis, _ in self.turns] == [axis for axis, _ in Rotation.euler(0, 0, 0).turns]:
            return self.turns[0][1], self.turns[1][1], self.turns[2][1]
        x, y, z = self.matrix()[:, 2]
        alpha, beta = math.atan2(y, x) if x or y else 0.0, math.atan2(math.hypot(x, y), z)
        rest = Rotation.euler(alpha, beta, 0).matrix().T @ self.matrix()
        return alpha, beta, math.atan2(rest[1, 0], rest[0, 0])

    def __mul__(self, other: "Rotation") -> "Rotation":
        return Rotation(self.turns + other.turns) if isinstance(other, Rotation) else NotImplemented

    def __repr__(self) -> str:
        return " * ".join(f"Rotation.about{turn}" for turn in self.turns) or "Rotation()"


def _is_rotation(value: object) -> bool:
    return isinstance(value, Rotation) or hasattr(value, "as_rotvec")


def _as_rotation(value: Any) -> Rotation:
    """A Rotation from one of ours, from one of SciPy, or from None for the identity."""
    if value is None or isinstance(value, Rotation):
        return value or Rotation()
    if not _is_rotation(value):
        raise TypeError(
            f"ttwave: rotation = {value!r}, but it must be a ttwave.Rotation or one of SciPy's"
        )
    axis = triple("the vector of a rotation", value.as_rotvec())
    return Rotation.about(axis, math.hypot(*axis)) if any(axis) else Rotation()


@dataclass(frozen=True, init=False)
class Placed(Value, BaseWave):
    """A wave rotated about the origin, then moved by `center`, and later by `delay`.

    Spherical components and tetrads still refer to the origin of the coordinates.
    """

    wave: BaseWave
    center: Triple
    delay: float
    rotation: Rotation

    def __init__(
        self,
        wave: BaseWave,
        center: ArrayLike = (0, 0, 0),
        delay: float = 0,
        rotation: Rotation | None = None,
    ) -> None:
        self._set(
            wave=wave,
            center=triple("center", center),
            delay=number("delay", delay),
            rotation=_as_rotation(rotation),
        )
        self._set(_core=core_of(wave).placed(self.center, self.delay, self.rotation.turns))

    def _scaled(self, factor: float) -> "Placed":
        return Placed(factor * self.wave, self.center, self.delay, self.rotation)


def shifted(wave: BaseWave, offset: ArrayLike) -> Placed:
    """The wave moved by `offset`."""
    return Placed(wave, offset)


def delayed(wave: BaseWave, delay: float) -> Placed:
    """The wave that does at t + delay what this one does at t."""
    return Placed(wave, delay=delay)


def rotated(wave: BaseWave, rotation: Rotation) -> Placed:
    """The wave rotated about the origin. A `Rotation` of SciPy will do too."""
    return Placed(wave, rotation=rotation)


def largest_h(wave: BaseWave, t: float) -> float:
    """The largest sqrt(h_ij h_ij) in all of space: `1e-6 / largest_h(wave, t) * wave` has 1e-6.

    If the wave vanishes at that time, this warns and gives 0.
    """
    largest = _core.largest_h(core_of(wave), number("t", t))
    if largest == 0:
        warnings.warn(
            f"ttwave: the wave vanishes at t = {t:g}. That of an even profile does so at t = 0, "
            "where its pulse cancels its own mirror image: take another time, or another center",
            RuntimeWarning,
            stacklevel=2,
        )
    return largest
