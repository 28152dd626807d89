"""Everything that names one wave."""

import dataclasses
from numbers import Integral, Real
from typing import Any

import numpy as np

from . import _core
from ._values import Triple, by_name


def _default(name: str) -> str:
    return _core.Parameters().get(name)


def _triple(text: str) -> Triple:
    x, y, z = map(float, text.split(","))
    return x, y, z


@dataclasses.dataclass(slots=True, repr=False)
class Parameters:
    """The members of a wave with a built-in profile, as the tool and the host codes name them.

    `center` and `width` are the profile's. The wave is turned by the Euler angles `rotation`, put
    at `offset`, and later by `delay`. `Wave(parameters)` checks the members and makes the wave.
    """

    l: int = int(_default("l"))
    m: int = int(_default("m"))
    parity: str = _default("parity")
    propagation: str = _default("propagation")
    profile: str = _default("profile")
    amplitude: float = float(_default("amplitude"))
    center: float = float(_default("center"))
    width: float = float(_default("width"))
    exponent: int | None = None
    wavenumber: float | None = None
    phase: float = float(_default("phase"))
    convention: str = _default("convention")
    offset: Triple = _triple(_default("offset"))
    delay: float = float(_default("delay"))
    rotation: Triple = _triple(_default("rotation"))

    @staticmethod
    def from_text(text: str | bytes) -> "Parameters":
        """Reads entries "name = value", one to a line or separated by semicolons."""
        if not isinstance(text, str | bytes):
            raise TypeError(f"ttwave: text = {text!r}, but it must be the text itself")
        return from_core(
            _core.parameters_from_text(text.encode() if isinstance(text, str) else text)
        )

    @staticmethod
    def choices(name: str) -> list[str]:
        """The words that a member accepts, or no words if the member is a number."""
        return _core.choices(name)

    def text(self) -> str:
        """A line "name = value" for each member, which `from_text` reads back exactly."""
        return to_core(self).text()

    def get(self, name: str) -> str:
        """One member as text."""
        return to_core(self).get(name)

    def set(self, name: str, value: object) -> None:
        """Sets one member from text or from a value. In a name, case does not count."""
        core = to_core(self)
        core.set(name, _as_text(value))
        for member, new in members(from_core(core)).items():
            setattr(self, member, new)

    def check(self) -> None:
        """Raises ValueError unless the members fit together."""
        to_core(self).check()

    def __repr__(self) -> str:
        return call_text("Parameters", changed(self))

    def __reduce__(self) -> tuple[Any, ...]:
        return by_name(Parameters, *members(self).values())


def members(parameters: Parameters) -> dict[str, Any]:
    return {field.name: getattr(parameters, field.name) for field in dataclasses.fields(parameters)}


def changed(parameters: Parameters) -> dict[str, Any]:
    """The members that do not have their defaults."""
    defaults = members(Parameters())
    return {
        name: value
        for name, value in members(parameters).items()
        if not np.array_equal(value, defaults[name])
    }


def call_text(name: str, arguments: dict[str, Any]) -> str:
    return f"{name}({', '.join(f'{key}={value!r}' for key, value in arguments.items())})"


def _as_text(value: object) -> str:
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return ",".join(map(_as_text, value))
    if isinstance(value, Real) and not isinstance(value, Integral):
        return repr(float(value))
    return "" if value is None else str(value)


def to_core(parameters: Parameters, **changes: object) -> _core.Parameters:
    core = _core.Parameters()
    for name, value in (members(parameters) | changes).items():
        core.set(name, _as_text(value))
    return core


def from_core(core: _core.Parameters) -> Parameters:
    parameters = Parameters()
    for name, default in members(parameters).items():
        text = core.get(name)
        if isinstance(default, tuple):
            setattr(parameters, name, _triple(text))
        elif text:
            kind = {"exponent": int, "wavenumber": float}.get(name, type(default))
            setattr(parameters, name, kind(text))
    return parameters
