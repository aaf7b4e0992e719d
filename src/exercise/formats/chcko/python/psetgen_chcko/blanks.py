"""Describes a result as a `Blank` of `glue.ts`. It names a built-in way to mark it where one is faithful."""

from __future__ import annotations

import re
from typing import Any

from .hlp import Normal, equal_eq, rational
from .marking import is_formula
from .problem import UNDEFINED, Problem
from .util import Util

Json = dict[str, Any]


def _plain_rule(problem: Problem, index: int) -> Normal | None:
    """The result, when one of chcko's own norms is all that stands between it and the typed text."""
    result, key = problem.results[index], problem.keys[index]
    if problem.names["chequal"] is not equal_eq or not isinstance(result, Normal):
        return None
    # With a space, it is told apart from anything that `chorm` has stripped or rebuilt.
    probe = f"{key} "
    try:
        normal = problem.normalised({index: probe})[index]
    except Exception:
        return None
    is_direct = isinstance(normal, Normal) and normal.source is probe and normal.rule == result.rule
    is_plain = is_direct and result.rule in ("whole", "fraction", "rounded")
    return result if is_plain and not problem.swaps(index) else None


def typed_blank(problem: Problem, index: int, show: Any) -> Json:
    key, normal = problem.keys[index], _plain_rule(problem, index)
    if UNDEFINED.fullmatch(key):
        return {"kind": "undefined", "key": key}
    if normal is None:
        show = show or (Util.tx if is_formula(problem, index) else None)
        return {"kind": "own", "key": key, "shown": show and str(show(problem.results[index]))}
    value, exact = rational(normal), rational(normal.source)
    if value is None or exact is None:
        return {"kind": "text", "key": key}
    numbers = {"key": str(value), "exact": float(exact), "decimals": normal.decimals}
    return {"kind": normal.rule, **numbers}


def radio_blank(problem: Problem, index: int, labels: Any) -> Json:
    values = [str(number + 1) for number in range(len(labels))]
    right = [value for value in values if problem.accepts({index: value})]
    return {"kind": "radio", "labels": list(map(str, labels)), "right": right or [problem.keys[index]]}


def boxes_blank(problem: Problem, index: int, labels: Any) -> Json:
    return {
        "kind": "boxes",
        "labels": list(map(str, labels)),
        "right": re.findall("[A-Z]", str(problem.raw[index]).upper()),
        "isOwn": problem.names["chequal"] is not equal_eq,
    }
