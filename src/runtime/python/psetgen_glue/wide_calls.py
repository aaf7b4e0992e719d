"""Calls NumPy in wasm so that it gives what it gives on a 64-bit machine. See `wide_code.py`."""

from __future__ import annotations

import functools
import itertools
import operator
from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy

np: Any = numpy
Function = Callable[..., Any]

_PLAIN = {int, float, bool, str, type(None), list, dict}
_SEQUENCES = (list, tuple, range)
_LIBRARIES = ("numpy", "scipy", "pandas")
_TAKE_FUNCTIONS = (map, functools.reduce, functools.partial, itertools.accumulate, itertools.starmap)
_TOTALS = ("sum", "prod", "cumsum", "cumprod", "trace", "nansum", "nanprod", "nancumsum", "nancumprod")
_PRODUCTS = ("dot", "vdot", "inner", "outer", "kron")
_OPERATORS: dict[str, Function] = {
    "Add": operator.add,
    "Sub": operator.sub,
    "Mult": operator.mul,
    "MatMult": operator.matmul,
    "FloorDiv": operator.floordiv,
    "Mod": operator.mod,
    "Pow": operator.pow,
    "LShift": operator.lshift,
    "RShift": operator.rshift,
    "BitAnd": operator.and_,
    "BitOr": operator.or_,
    "BitXor": operator.xor,
}


def _home(function: Any) -> str:
    owner = getattr(function, "__self__", None)
    if owner is not None and not isinstance(owner, ModuleType):
        return type(owner).__module__
    return str(getattr(function, "__module__", None) or type(function).__module__)


def _integers_in(value: Any) -> str:
    """Such as `i4` for an array, a scalar or a column of int32. Empty for all but integers."""
    dtype = getattr(value, "dtype", None) if type(value).__module__.startswith(_LIBRARIES) else None
    return f"{dtype.kind}{dtype.itemsize}" if isinstance(dtype, np.dtype) and dtype.kind in "iu" else ""


def wide(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    if isinstance(value, tuple):
        items = [wide(item) for item in value]
        if all(new is old for new, old in zip(items, value)):
            return value
        return getattr(value, "_make", tuple)(items)
    return value.astype(np.int64) if _integers_in(value) == "i4" and hasattr(value, "astype") else value


def _narrow(value: Any) -> Any:
    if _integers_in(value) != "i8":
        return value
    narrow = value.astype(np.int32)
    return narrow if np.array_equal(narrow, value) else value


def _is_whole(value: Any) -> bool:
    if type(value) in _SEQUENCES:
        return all(map(_is_whole, value))
    return type(value) is int and -(2**63) <= value < 2**63


def _as_int64(value: Any) -> Any:
    if type(value) is int:
        return np.int64(value)
    return (tuple if type(value) is tuple else list)(map(_as_int64, value))


def _wide_type(value: Any) -> Any:
    if type(value) is dict and any(item is int for item in value.values()):
        return {key: _wide_type(item) for key, item in value.items()}
    return np.int64 if value is int else value


def _wide_arguments(function: Any, arguments: list[Any], named: dict[str, Any]) -> None:
    """NumPy would make 32-bit arrays of Python's integers, and add up small integers in 32 bits."""
    if named.get("dtype") is not None or any(isinstance(each, (type, np.dtype)) for each in arguments):
        return
    name, owner = getattr(function, "__name__", ""), getattr(function, "__self__", None)
    # Beside an array, a bare integer takes the array's type.
    is_arithmetic = isinstance(function, np.ufunc) or name in _PRODUCTS
    takes_bare = is_arithmetic and all(map(_is_whole, arguments))

    def widened(value: Any) -> Any:
        return _as_int64(value) if (takes_bare or type(value) in _SEQUENCES) and _is_whole(value) else value

    arguments[:] = map(widened, arguments)
    named.update({key: widened(value) for key, value in named.items()})
    operands = [owner, *arguments] if isinstance(owner, np.ndarray) else arguments
    if name in _TOTALS and 1 <= len(operands) <= 2 and isinstance(operands[0], np.ndarray):
        if operands[0].dtype.kind in "biu":
            named["dtype"] = np.uint64 if operands[0].dtype.kind == "u" else np.int64


def _call_with_wide(function: Any, home: str, arguments: list[Any], named: dict[str, Any]) -> Any:
    name = getattr(function, "__name__", "")
    if name == "astype":
        arguments = [np.int64 if type(each) is str and each == "int" else each for each in arguments]
    if type(named.get("dtype")) is str and named["dtype"] == "int":
        named["dtype"] = np.int64
    if home.startswith("numpy.random"):
        if name == "randint" and len(arguments) < 4 and "dtype" not in named:
            drawn = function(*arguments, **named, dtype=np.int64)
            return drawn if isinstance(drawn, np.ndarray) else int(drawn)
    elif not home.startswith("pandas"):
        _wide_arguments(function, arguments, named)
    return function(*arguments, **named)


def _names_int32(value: Any) -> bool:
    if type(value) in (list, tuple):
        return any(map(_names_int32, value))
    if type(value) is str:
        return value.lstrip("<>=") in ("int32", "intc", "i4")
    is_type = value is np.int32 or value is np.intc or (isinstance(value, np.dtype) and value == np.int32)
    return is_type or _integers_in(value) == "i4"


def _is_default(result: Any, operands: list[Any]) -> bool:
    """Whether it has 32 bits only because that is the default, and not from an operand."""
    return _integers_in(result) == "i4" and not any(map(_integers_in, operands))


def operate(left: Any, name: str, right: Any) -> Any:
    """For code that has arrays of 32 bits on purpose. `name` is the operator's in `ast`."""
    result = _OPERATORS[name](left, right)
    return wide(result) if _is_default(result, [left, right]) else result


def _sum_keeping_int32(values: Any, /, start: Any = 0) -> Any:
    terms = list(values)
    result = sum(terms, start)
    return wide(result) if _is_default(result, [start, *terms]) else result


def _wide_sum(values: Any, /, start: Any = 0) -> Any:
    return wide(sum(values, start))


def widening(function: Any, keeps_int32: bool = False) -> Any:
    """What to call in place of `function`. With `keeps_int32`, a result stays narrow if an argument was."""
    if function is sum:
        return _sum_keeping_int32 if keeps_int32 else _wide_sum
    home = _home(function)
    if not home.startswith(_LIBRARIES):
        if home in ("builtins", "functools", "_functools", "itertools") and function in _TAKE_FUNCTIONS:
            return lambda *all, **named: function(*(widening(each, keeps_int32) for each in all), **named)
        return function
    if not callable(function):
        return function

    def call(*arguments: Any, **named: Any) -> Any:
        named = {key: _wide_type(value) for key, value in named.items()}
        try:
            result = _call_with_wide(function, home, list(map(_wide_type, arguments)), dict(named))
        except TypeError as error:
            if "from dtype('int64') to dtype('int32')" not in str(error):
                raise
            # Counts and positions, as in `repeat` and `bincount`, must have the machine's size.
            result = function(*map(_narrow, arguments), **{key: _narrow(named[key]) for key in named})
        inputs = [function, getattr(function, "__self__", None), *arguments, *named.values()]
        return result if keeps_int32 and _names_int32(inputs) else wide(result)

    return call


# `repr` names the type of an array unless it is one of these.
_unnamed = np._core.arrayprint._typelessdata
_unnamed[:] = [np.int64 if kind is np.int_ else kind for kind in _unnamed]
