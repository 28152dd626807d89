"""What the package's immutable objects and its options share."""

import dataclasses
import operator
import sys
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
        assert dataclasses.is_dataclass(self)
        return by_name(
            type(self), *(getattr(self, field.name) for field in dataclasses.fields(self))
        )


def by_name(kind: type, /, *arguments: object, **keywords: object) -> tuple[Any, ...]:
    """What `__reduce__` returns for `kind(*arguments, **keywords)`.

    It names a class of the package as `ttwave.Name`, and not by the private module that holds it.
    So a pickle stays readable in later versions.
    """
    is_ours = kind.__module__.startswith("ttwave.")
    name = kind.__qualname__ if kind.__module__ != "ttwave.rwz" else f"rwz.{kind.__qualname__}"
    return _make, (name if is_ours else kind, arguments, keywords)


def _make(kind: str | type, arguments: tuple[object, ...], keywords: dict[str, object]) -> object:
    """Pickles call this as `ttwave._make`."""
    make = operator.attrgetter(kind)(sys.modules["ttwave"]) if isinstance(kind, str) else kind
    return make(*arguments, **keywords)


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
