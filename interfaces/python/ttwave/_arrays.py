"""Between NumPy's arrays and the loops of the compiled module."""

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
ComplexArray: TypeAlias = NDArray[np.complex128]
Shape: TypeAlias = tuple[int, ...]
Loop: TypeAlias = Callable[[Sequence[Array], Sequence[Array]], object]

NUMBER: Shape = ()
VECTOR: Shape = (3,)
TENSOR: Shape = (3, 3)
GRADIENT: Shape = (3, 3, 3)


def reals(name: str, values: ArrayLike) -> Array:
    """The values as doubles, without a copy if they are doubles already."""
    array = unmasked(values)
    if array.dtype.kind not in "fiu":
        raise TypeError(f"ttwave: {name} holds {array.dtype.name}, but it must hold real numbers")
    return np.require(array, np.float64, "A")


def unmasked(values: ArrayLike) -> NDArray[Any]:
    """Replaces the hidden elements of a masked array by NaN."""
    if type(values) is not np.ndarray and hasattr(values, "filled"):
        return np.where(getattr(values, "mask", False), np.nan, np.asarray(values))
    return np.asarray(values)


def wholes(name: str, values: ArrayLike) -> Array:
    """Whole numbers that fit a C int, as doubles."""
    array = reals(name, values)
    bad = array[(array != np.round(array)) | (abs(array) > 1e9)]
    if bad.size:
        raise ValueError(f"ttwave: {name} = {bad[0]:g}, but it must be a small whole number")
    return array


def apply(loop: Loop, inputs: Sequence[Array], shape: Shape = NUMBER) -> Array:
    """The result of this shape for each element of the broadcast inputs."""
    result: Array = np.asarray(apply_in_parts(loop, inputs, [shape])[0])
    return result


def apply_in_parts(
    loop: Loop, inputs: Sequence[Array], shapes: Sequence[Shape], elements: Shape = ()
) -> list[Any]:
    """A result of each of these shapes, in memory of its own. A single number is a scalar."""
    elements = elements or np.broadcast(*inputs).shape
    results = [np.empty(elements + shape) for shape in shapes]
    loop(inputs, [_rows(part, elements) for part in results])
    return [part if part.ndim else part[()] for part in results]


def _rows(array: Array, elements: Shape) -> Array:
    return array.reshape(*elements, math.prod(array.shape[len(elements) :]))


def apply_to_events(
    loop: Loop, events: Sequence[Array], shapes: Sequence[Shape], out: Array | None = None
) -> list[Any]:
    """`apply_in_parts` for t, x, y and z, in the order in which they go fastest.

    `out` is for a result of one part.
    """
    elements = np.broadcast(*events).shape
    whole = elements + shapes[0]
    if out is not None and not (
        isinstance(out, np.ndarray) and out.shape == whole and out.dtype == np.float64
    ):
        raise ValueError(
            f"ttwave: out has {np.asarray(out).dtype} in the shape {np.shape(out)}, "
            f"but it must be an array of float64 in the shape {whole}"
        )
    inputs, order = _arranged(events, len(elements))
    arranged = tuple(elements[axis] for axis in order)
    if out is not None and not any(np.may_share_memory(out, array) for array in inputs):
        target = out.transpose(*order, *range(len(order), out.ndim))
        if target.flags.carray:
            loop(inputs, [_rows(target, arranged)])
            return [out]
    results = [
        np.moveaxis(part, range(len(order)), order) if order else part
        for part in apply_in_parts(loop, inputs, shapes, arranged)
    ]
    if out is None:
        return results
    out[...] = results[0]
    return [out]


def _arranged(events: Sequence[Array], axes: int) -> tuple[list[Array], list[int]]:
    """The arrays with their axes in another order, and that order.

    The axes along which t changes come first, so that each time has one run of points. The others
    follow the largest array through memory.
    """
    t, *x = (array[(np.newaxis,) * (axes - array.ndim) + (...,)] for array in events)
    for axis in range(axes):
        first = t[(slice(None),) * axis + (slice(1),)]
        if t.shape[axis] > 1 and (t.strides[axis] == 0 or (t == first).all()):
            t = first
    largest = max(x, key=np.size)
    in_memory = all(
        n > 1 and step != 0 for n, step in zip(largest.shape, largest.strides, strict=True)
    )
    order = sorted(
        range(axes), key=lambda a: (t.shape[a] == 1, -abs(largest.strides[a]) * in_memory)
    )
    return [array.transpose(order) for array in (t, *x)], order


def split(values: Array, *shapes: Shape) -> list[Any]:
    """Copies of the parts that the last axis holds one after the other."""
    parts, start = [], 0
    for shape in shapes:
        end = start + math.prod(shape)
        parts.append(values[..., start:end].reshape(values.shape[:-1] + shape).copy()[()])
        start = end
    return parts


def as_complex(pairs: Array) -> ComplexArray:
    """Makes complex numbers from an array whose last axis holds the real and imaginary parts."""
    return pairs.view(np.complex128)[..., 0][()]


def require_tensors(name: str, values: ArrayLike, *sizes: int) -> Array:
    """Requires symmetric matrices of one of these sizes in the last two axes."""
    array = reals(name, values)
    if array.shape[-2:] not in [(n, n) for n in sizes]:
        allowed = " or ".join(f"(..., {n}, {n})" for n in sizes)
        raise ValueError(f"ttwave: {name} has the shape {array.shape}, but it must have {allowed}")
    skew = abs(array - array.swapaxes(-1, -2)).max(axis=(-1, -2))
    if (skew > 1e-5 * abs(array).max(axis=(-1, -2))).any():
        raise ValueError(f"ttwave: {name} is not symmetric in its last two axes, but it must be")
    return array


def upper_triangle(tensor: Array) -> list[Array]:
    """The components xx, xy, xz, yy, yz and zz."""
    return [tensor[..., i, j] for i in range(3) for j in range(i, 3)]
