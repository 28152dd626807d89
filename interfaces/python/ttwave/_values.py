"""What the package's immutable objects and its options share."""

import dataclasses
import operator
from numbers import Integral
from typing import Any, Literal, TypeAlias, get_args

from numpy.typing import ArrayLike

from ._arrays import reals

Triple: TypeAlias = tuple[float, float, float]
ConformalFactor: TypeAlias = Literal["chi", "W", "phi"]
Psi4Sign: TypeAlias = Literal["minus_ddot_h", "plus_ddot_h"]
Lapse: TypeAlias = Literal["one", "maximal"]
Language: TypeAlias = Literal["latex", "c", "fortran"]


class Value:
    """A base for frozen dataclasses that hold a compiled object beside their fields."""

    def _set(self, **members: object) -> None:
        for name, member in members.items():
            object.__setattr__(self, name, member)

    def __reduce__(self) -> tuple[Any, ...]:
        # A pickle is a call of a public name, so it stays readable in later versions.
        assert dataclasses.is_dataclass(self)
        return type(self), tuple(getattr(self, field.name) for field in dataclasses.fields(self))


def choose(name: str, word: str, options: object) -> str:
    """The option of a Literal type that a word names, in any letter case."""
    words: tuple[str, ...] = get_args(options)
    for option in words:
        if option.lower() == str(word).lower():
            return option
    raise ValueError(f"ttwave: {name} = {word!r}, but it must be one of {', '.join(words)}")


def number(name: str, value: ArrayLike) -> float:
    array = reals(name, value)
    if array.ndim:
        raise ValueError(f"ttwave: {name} has the shape {array.shape}, but it must be one number")
    return float(array)


def whole(name: str, value: int) -> int:
    if not isinstance(value, Integral) or abs(value) > 10**9:
        raise ValueError(f"ttwave: {name} = {value!r}, but it must be a small whole number")
    return operator.index(value)


def numbers(name: str, values: ArrayLike) -> tuple[float, ...]:
    array = reals(name, values)
    if array.ndim != 1:
        raise ValueError(f"ttwave: {name} has the shape {array.shape}, but it must have one axis")
    return tuple(array.tolist())


def triple(name: str, values: ArrayLike) -> Triple:
    array = reals(name, values)
    if array.shape != (3,):
        raise ValueError(f"ttwave: {name} = {values!r}, but it must be three numbers")
    x, y, z = array.tolist()
    return x, y, z
