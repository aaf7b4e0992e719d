"""A link's values in place of those that `chiven` drew."""

from __future__ import annotations

import json
import math
import re
from contextlib import suppress
from typing import Any

from .hlp import rational, sympy

FUNCTIONS = {"sin", "cos", "tan", "exp", "log", "sqrt", "pi"}


def _is_data(text: str, drawn: str) -> bool:
    """Items hand their texts to `eval` and SymPy, so only words pass, or a formula with no new name."""
    if re.fullmatch(r"(?:[^\W_]|[ ,-]){1,100}", text):
        return True
    known = FUNCTIONS | set(re.findall(r"[A-Za-z]+", drawn))
    names = re.findall(r"[A-Za-z]{2,}", text)
    is_formula = re.fullmatch(r"(?:[A-Za-z0-9 +*/^(),-]|\.(?=\d)){1,200}", text)
    return bool(is_formula) and known.issuperset(names)


def _numbers(value: Any) -> bool:
    if isinstance(value, list):
        return all(map(_numbers, value))
    return type(value) in (int, float) and math.isfinite(value)


def _like(drawn: Any, text: str) -> Any:
    """None when the text is not of the drawn value's kind."""
    if isinstance(drawn, str):
        return text if _is_data(text, drawn) else None
    if isinstance(drawn, bool):
        return {"true": True, "1": True, "false": False, "0": False}.get(text.lower())
    if isinstance(drawn, (list, tuple)):
        items = json.loads(text if text.startswith("[") else f"[{text}]")
        return type(drawn)(items) if _numbers(items) else None
    if hasattr(drawn, "units"):
        return _like(drawn.magnitude, text) * drawn.units
    number = None if re.search(r"e[-+]?\d{3}", text, re.I) else rational(text)
    if number is None or rational(drawn) is None:
        return None
    if getattr(drawn, "is_Rational", False):
        return sympy().Rational(number.numerator, number.denominator)
    if type(drawn).__name__ == "Fraction":
        return number
    return int(number) if number.denominator == 1 else float(number)


def override(given: Any, texts: dict[str, str]) -> None:
    for name in texts.keys() & given.keys():
        value = None
        with suppress(ValueError, TypeError):
            value = _like(given[name], texts[name].strip())
        if value is None:
            raise ValueError(f"the given value {name}={texts[name]} is not of the same kind as {given[name]}")
        given[name] = value
