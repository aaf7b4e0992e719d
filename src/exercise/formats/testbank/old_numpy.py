"""Gives a TestBank script the NumPy that it was written for. Everything here is undone after the run."""

from __future__ import annotations

import ast
import builtins
import math
from typing import Any

import numpy

np: Any = numpy

_RENAMED = {
    "float_": "float64",
    "complex_": "complex128",
    "cfloat": "complex128",
    "longfloat": "longdouble",
    "string_": "bytes_",
    "unicode_": "str_",
    "bool8": "bool_",
    "int0": "intp",
    "NaN": "nan",
    "NAN": "nan",
    "Inf": "inf",
    "Infinity": "inf",
    "infty": "inf",
    "PINF": "inf",
    "product": "prod",
    "cumproduct": "cumprod",
    "alltrue": "all",
    "sometrue": "any",
    "round_": "round",
    "mat": "asmatrix",
    "row_stack": "vstack",
    "trapz": "trapezoid",
}
_DROPPED = {
    **{kind.__name__: kind for kind in (bool, int, float, complex, object, str)},
    "long": int,
    "unicode": str,
    "math": math,
    "NINF": -math.inf,
    "PZERO": 0.0,
    "NZERO": -0.0,
    "alen": lambda a: len(np.atleast_1d(a)),
    "asscalar": lambda a: a.item(),
    "asfarray": lambda a, dtype=float: np.asarray(a, dtype if np.issubdtype(dtype, np.inexact) else float),
    "in1d": lambda a, b, *rest, **named: np.isin(a, b, *rest, **named).ravel(),
    "msort": lambda a: np.sort(a, axis=0),
}


def _scalar(value: Any) -> Any:
    return value.item() if isinstance(value, np.ndarray) and value.size == 1 else value


def adapt(tree: ast.Module) -> ast.Module:
    """`float(array)` used to take an array with one item. `float` itself must stay the type that it is."""
    for node in ast.walk(tree):
        if (
            isinstance(node, ast.Call)
            and getattr(node.func, "id", "") in ("float", "int")
            and len(node.args) == 1
        ):
            if not isinstance(node.args[0], ast.Starred):
                node.args = [ast.Call(ast.Name("_numpy_scalar", ast.Load()), node.args, [])]
    return ast.fix_missing_locations(tree)


vars(builtins)["_numpy_scalar"] = _scalar
for name, value in {**{old: vars(np).get(new) for old, new in _RENAMED.items()}, **_DROPPED}.items():
    vars(np).setdefault(name, value)
if int(np.__version__.split(".")[0]) >= 2:
    # Or a list of numbers in a text reads `[np.float64(0.5)]`.
    np.set_printoptions(legacy="1.25")
