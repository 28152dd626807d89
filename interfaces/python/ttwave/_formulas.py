"""Recording what a function does with x, as steps that the compiled module can differentiate."""

import functools
import inspect
import math
import operator
from collections.abc import Callable, Sequence
from numbers import Real
from typing import Any, NoReturn, TypeAlias

import numpy as np

Step: TypeAlias = tuple[str, list[int], float]
Operand: TypeAlias = "Symbolic | float"


def _refuse(fault: str) -> NoReturn:
    raise TypeError(f"ttwave: the profile cannot be differentiated: {fault}")


def _forward(name: str) -> Callable[..., "Symbolic"]:
    return lambda *arguments: _apply(name, *arguments)


def _backward(name: str) -> Callable[..., "Symbolic"]:
    return lambda self, other: _apply(name, other, self)


class Symbolic:
    """Stands for x, or for something computed from it. A condition has the value 1 or 0."""

    def __init__(self, operation: str, *arguments: Operand, number: float = 0.0) -> None:
        self.operation, self.number = operation, number
        self.arguments = [_symbolic(argument) for argument in arguments]

    __add__, __radd__ = _forward("add"), _backward("add")
    __sub__, __rsub__ = _forward("subtract"), _backward("subtract")
    __mul__, __rmul__ = _forward("multiply"), _backward("multiply")
    __truediv__, __rtruediv__ = _forward("divide"), _backward("divide")
    __pow__, __rpow__ = _forward("power"), _backward("power")
    __neg__, __pos__, __abs__ = _forward("negative"), _forward("positive"), _forward("absolute")
    __lt__, __le__ = _forward("less"), _forward("less_equal")
    __gt__, __ge__ = _backward("less"), _backward("less_equal")
    __eq__, __ne__ = _forward("equal"), _forward("not_equal")  # type: ignore[assignment]
    __and__, __or__ = _forward("logical_and"), _forward("logical_or")
    __invert__ = _forward("logical_not")

    def __float__(self) -> NoReturn:
        _refuse("it turns x into a float, so write NumPy's functions, as np.exp(x) for math.exp(x)")

    def __bool__(self) -> NoReturn:
        _refuse("it branches on x, so write np.where(condition, a, b) in place of `if`")

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__" or options:
            _refuse(f"call {ufunc.__name__} with its arguments alone")
        return _apply(ufunc.__name__, *inputs)

    def __array_function__(
        self, function: Callable[..., Any], _: object, inputs: Any, options: dict[str, Any]
    ) -> Any:
        if options:
            _refuse(f"call {function.__name__} without keywords")
        return _apply(function.__name__, *inputs)

    def __getattr__(self, name: str) -> Callable[..., "Symbolic"]:
        # After np.asarray(x), NumPy looks for each of its functions as a method.
        if name not in _FUNCTIONS:
            raise AttributeError(name)
        return functools.partial(_apply, name, self)


def _symbolic(value: object) -> Symbolic:
    if isinstance(value, np.ndarray | np.generic) and value.size == 1:
        value = value.item()
    if isinstance(value, Symbolic):
        return value
    if not isinstance(value, Real):
        _refuse(f"it computes with {value!r}, but it must compute with single real numbers")
    return Symbolic("constant", number=float(value))


def _power(base: Symbolic, exponent: Symbolic) -> Operand:
    if exponent.operation != "constant":
        return Symbolic("exp", exponent * Symbolic("log", base))
    if not exponent.number.is_integer():
        return Symbolic("power", base, number=exponent.number)
    # Products are also right where the base is 0 or negative.
    result: Operand = 1.0
    for bit in f"{abs(int(exponent.number)):b}":
        result = result * result * base if bit == "1" else result * result
    return result if exponent.number >= 0 else 1 / result


def _odd(function: Callable[[Symbolic], Symbolic]) -> Callable[[Symbolic], Symbolic]:
    """An odd function, from a formula that is safe for x >= 0."""
    return lambda x: Symbolic("where", x < 0, -1.0, 1.0) * function(abs(x))


def _tanh(x: Symbolic) -> Symbolic:
    small = Symbolic("exp", -2 * x)
    return (1 - small) / (1 + small)


_COMPILED = "add subtract multiply divide less where exp log sin cos arctan erf erfc".split()
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: functools.partial(Symbolic, name) for name in _COMPILED},
    "power": _power,
    "float_power": _power,
    "true_divide": operator.truediv,
    "negative": lambda x: -1 * x,
    "positive": lambda x: x,
    "sqrt": lambda x: x**0.5,
    "square": lambda x: x * x,
    "reciprocal": lambda x: 1 / x,
    "absolute": lambda x: np.where(x < 0, -x, x),
    "fabs": abs,
    "sign": lambda x: (x > 0) - (x < 0),
    "maximum": lambda a, b: np.where(a < b, b, a),
    "minimum": lambda a, b: np.where(b < a, b, a),
    "clip": lambda x, low, high: np.minimum(np.maximum(x, low), high),
    "hypot": lambda a, b: np.sqrt(a * a + b * b),
    "exp2": lambda x: np.exp(math.log(2) * x),
    "expm1": lambda x: np.exp(x) - 1,
    "log1p": lambda x: np.log(1 + x),
    "log2": lambda x: np.log(x) / math.log(2),
    "log10": lambda x: np.log(x) / math.log(10),
    "tan": lambda x: np.sin(x) / np.cos(x),
    "arcsin": lambda x: np.arctan(x / np.sqrt(1 - x * x)),
    "arccos": lambda x: math.pi / 2 - np.arcsin(x),
    "sinh": lambda x: (np.exp(x) - np.exp(-x)) / 2,
    "cosh": lambda x: (np.exp(x) + np.exp(-x)) / 2,
    "tanh": _odd(_tanh),
    "arcsinh": _odd(lambda x: Symbolic("log", x + (x * x + 1) ** 0.5)),
    "arctanh": lambda x: np.log((1 + x) / (1 - x)) / 2,
    "greater": operator.gt,
    "greater_equal": operator.ge,
    "less_equal": lambda a, b: 1 - (b < a),
    "equal": lambda a, b: (a <= b) & (b <= a),
    "not_equal": lambda a, b: (a < b) | (b < a),
    "logical_and": operator.mul,
    "logical_or": lambda a, b: a + b - a * b,
    "logical_not": lambda a: 1 - a,
}


def _apply(name: str, *arguments: object) -> Symbolic:
    if name not in _FUNCTIONS:
        _refuse(
            f"it calls {name}, so write that with arithmetic, powers, np.where, exp, log, erf, and "
            "the trigonometric and hyperbolic functions, or give its derivatives to make_profile"
        )
    return _symbolic(_FUNCTIONS[name](*map(_symbolic, arguments)))


_SYMPY_NAMES = {
    "Add": "add", "Mul": "multiply", "Pow": "power", "Abs": "absolute", "Max": "maximum",
    "Min": "minimum", "asin": "arcsin", "acos": "arccos", "atan": "arctan", "asinh": "arcsinh",
    "atanh": "arctanh", "StrictLessThan": "less", "LessThan": "less_equal",
    "StrictGreaterThan": "greater", "GreaterThan": "greater_equal", "Equality": "equal",
    "Unequality": "not_equal", "And": "logical_and", "Or": "logical_or", "Not": "logical_not",
}  # fmt: skip
_SYMPY_RECIPROCALS = {"sec": "cos", "csc": "sin", "cot": "tan"}
_SYMPY_RECIPROCALS |= {"sech": "cosh", "csch": "sinh", "coth": "tanh"}


def _from_sympy(expression: Any, x: Symbolic) -> Symbolic:
    name = type(expression).__name__
    if expression.is_Symbol:
        return x
    if not expression.free_symbols:
        if not (name.startswith("Boolean") or expression.is_real):
            _refuse(f"it computes with {expression}, but it must compute with real numbers")
        return _symbolic(bool(expression) if name.startswith("Boolean") else float(expression))
    if name == "Piecewise":
        result = _symbolic(math.nan)
        for value, condition in reversed(expression.args):
            result = Symbolic("where", _from_sympy(condition, x), _from_sympy(value, x), result)
        return result
    first, *others = (_from_sympy(argument, x) for argument in expression.args)
    if name in _SYMPY_RECIPROCALS:
        return 1 / _apply(_SYMPY_RECIPROCALS[name], first)
    function = functools.partial(_apply, _SYMPY_NAMES.get(name, name))
    return functools.reduce(function, others, first) if others else function(first)


def _require_one_argument(function: Any) -> None:
    try:
        inspect.signature(function).bind(0.0)
    except TypeError:
        _refuse(f"it is {function!r}, but it must be a function of x alone or a SymPy expression")
    except ValueError:
        pass  # a compiled function may have no signature


def steps_of(function: Any) -> Sequence[Step]:
    """The steps of a function of x, or of a SymPy expression. The last gives its value."""
    x = Symbolic("x")
    if hasattr(function, "free_symbols") and not callable(function):
        if len(function.free_symbols) != 1:
            names = ", ".join(sorted(map(str, function.free_symbols))) or "none"
            raise ValueError(f"ttwave: the profile must have one symbol, but it has {names}")
        result = _from_sympy(function.doit(), x)
    else:
        _require_one_argument(function)
        result = _symbolic(function(x))

    steps: list[Step] = []
    places: dict[int, int] = {}
    pending = [result]
    while pending:  # without recursion, since a sum may have thousands of terms
        value = pending[-1]
        missing = [argument for argument in value.arguments if id(argument) not in places]
        pending += missing
        if not missing and id(pending.pop()) not in places:
            places[id(value)] = len(steps)
            arguments = [places[id(argument)] for argument in value.arguments]
            steps.append((value.operation, arguments, value.number))
    return steps
