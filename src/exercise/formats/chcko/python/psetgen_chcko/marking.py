"""Marks typed text with an item's own `chorm` and `chequal`."""

from __future__ import annotations

from contextlib import suppress

from .hlp import equal_0, parsed, sympy
from .problem import Problem


def is_formula(problem: Problem, index: int) -> bool:
    return problem.names["chequal"] is equal_0 or getattr(problem.results[index], "rule", "") == "formula"


def _by_value(problem: Problem, index: int, text: str) -> bool | None:
    """An equal formula in another form may be right, or be just what the item asks to transform."""
    with suppress(Exception):
        typed, key = parsed(text), parsed(problem.keys[index])
        if problem.names["chequal"] is not equal_0:
            typed = typed.subs("e", sympy().E)
        if typed - key == 0 or problem.accepts({index: str(typed)}):
            return True
        if sympy().simplify(sympy().nsimplify(typed - key, rational=True)) == 0:
            return None
    return False


def mark(problem: Problem, index: int, spellings: list[str]) -> bool | None:
    """None when it cannot be judged."""
    key = problem.keys[index]
    if any(text == key or problem.accepts({index: text}) for text in spellings):
        return True
    if any(
        problem.accepts({index: text, other: key}) for other in problem.swaps(index) for text in spellings
    ):
        return True
    if not is_formula(problem, index):
        return False
    verdicts = {_by_value(problem, index, text) for text in spellings}
    return True if True in verdicts else None if None in verdicts else False
