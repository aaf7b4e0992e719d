"""What items import from `chcko.chcko.hlp`. Only formulas need SymPy, so most items download none."""

from __future__ import annotations

import functools
import importlib
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any, Callable

LARGEST_DENOMINATOR = 2000
_SYMPY_NAMES = {"S": "S", "E": "E", "R": "Rational", "sstr": "sstr"}


def sympy() -> Any:
    return importlib.import_module("sympy")


def __getattr__(name: str) -> Any:
    if name not in _SYMPY_NAMES:
        raise AttributeError(f"psetgen has no chcko helper {name!r}")
    return getattr(sympy(), _SYMPY_NAMES[name])


class Struct(dict[str, Any]):
    """A dictionary whose entries are attributes too."""

    def __init__(self, *args: Any, **entries: Any) -> None:
        super().__init__(*args, **entries)
        self.__dict__ = self

    def __add__(self, other: Any) -> Struct:
        return Struct({name: value + getattr(other, name, 0) for name, value in self.items()})


class Normal(str):
    """A normal form that remembers how it was made, which tells what a blank asks for."""

    rule = ""
    source: Any = None
    decimals = 0


def _normal(text: str, rule: str, source: Any, decimals: int = 0) -> Normal:
    normal = Normal(text)
    normal.rule, normal.source, normal.decimals = rule, source, decimals
    return normal


def ziplongest(*columns: Any) -> Iterator[tuple[Any, ...]]:
    """Like `zip`, but a short column repeats its last item, and a single value stands for a column."""
    lists = [list(items) if isinstance(items, Iterable) else [items] for items in columns]
    for index in range(max(map(len, lists)) if all(lists) else 0):
        yield tuple(items[min(index, len(items) - 1)] for items in lists)


def listable(function: Callable[..., Any]) -> Callable[..., Any]:
    """Lets a function of single values take lists of them."""

    @functools.wraps(function)
    def for_each(*args: Any, **options: Any) -> Any:
        if not any(isinstance(arg, list) for arg in args):
            return function(*args, **options)
        columns = [[arg] if isinstance(arg, str) else arg for arg in args]
        return [function(*row, **options) for row in ziplongest(*columns)]

    return for_each


def rational(value: Any) -> Fraction | None:
    """The value of `2`, `0.5`, `1e3` or `1.5/4`."""
    top, slash, bottom = "".join(str(value).split()).partition("/")
    try:
        return Fraction(top) / Fraction(bottom if slash else 1)
    except (ValueError, ZeroDivisionError):
        return None


def parsed(text: str) -> Any:
    """A formula as people write it, with `^` and with `2x` for a product."""
    parser = importlib.import_module("sympy.parsing.sympy_parser")
    liberties = (parser.convert_xor, parser.implicit_multiplication_application)
    return parser.parse_expr(text, transformations=parser.standard_transformations + liberties)


@listable
def equal_eq(answer: Any, result: Any) -> Any:
    return answer == result


@listable
def equal_0(answer: Any, result: Any) -> bool:
    sympify = sympy().S
    try:
        return bool(sympify(answer + "-(" + result + ")") == 0)
    except Exception:
        return False


@listable
def norm_int(x: Any) -> str:
    number = rational(x)
    return _normal(str(number if number is not None and number.denominator == 1 else x), "whole", x)


@listable
def norm_frac(x: Any) -> str:
    number = rational(x)
    return _normal(str(x if number is None else number.limit_denominator(LARGEST_DENOMINATOR)), "fraction", x)


@listable
def norm_rounded(x: Any, r: int = 2) -> Any:
    number = rational(x)
    if number is None or abs(number) > 1e300:
        return _normal(x, "rounded", x, r) if isinstance(x, str) else x
    # Adding zero turns -0.00 into 0.00, which is what a student types.
    return _normal(f"{round(float(number), r) + 0:.{r}f}", "rounded", x, r)


def _each(x: Any, norm: Callable[[str], str], arrange: Callable[[Iterable[str]], list[str]]) -> str:
    try:
        return _normal(",".join(arrange(map(norm, x.split(",")))), "list", x)
    except Exception:
        return str(x)


@listable
def norm_set(x: Any, norm: Callable[[str], str] = norm_rounded) -> str:
    return _each(x, norm, sorted)


@listable
def norm_list(x: Any, norm: Callable[[str], str] = norm_rounded) -> str:
    return _each(x, norm, list)


@listable
def norm_expr(a: Any) -> Any:
    library = sympy()
    try:
        return _normal(library.sstr(parsed(a).subs("e", library.E)), "formula", a)
    except Exception:
        return a
