"""One draw of an item, and chcko's way of marking it."""

from __future__ import annotations

import re
from contextlib import suppress
from types import ModuleType
from typing import Any

from .hlp import Struct, equal_eq, norm_rounded
from .overrides import override

UNDEFINED = re.compile(r"[-+]?(nan|inf|zoo|oo)|None")
MOST_DRAWS = 20


class Problem:
    def __init__(self, module: ModuleType, overrides: dict[str, str]) -> None:
        self.names = {
            "chiven": Struct,
            "chalc": lambda given: [],
            "chorm": norm_rounded,
            "chequal": equal_eq,
            "choints": None,
            **vars(module),
        }
        self.given = self.names["chiven"]()
        override(self.given, overrides)
        calculated = self.names["chalc"](self.given)
        if calculated is None or isinstance(calculated, str) or not hasattr(calculated, "__iter__"):
            raise TypeError(f"chalc must return a list of results, not {calculated!r}")
        self.raw: list[Any] = list(calculated)
        self.results: list[Any] = list(self.names["chorm"](list(self.raw))) if self.raw else []
        self.points: list[float] = list(self.names["choints"] or [1] * len(self.results))
        if not len(self.raw) == len(self.results) <= len(self.points):
            raise ValueError("chorm and choints must have an entry for each result of chalc")
        self._normalised: dict[tuple[str, ...], list[Any]] = {}
        self._right = [str(value) for value in self.raw]
        self.keys = [self._typeable(index) for index in range(len(self.results))]
        self._right = self.keys

    def normalised(self, changes: dict[int, str]) -> list[Any]:
        """`chorm` takes all the answers at once, so the other blanks get their keys."""
        answers = tuple(changes.get(index, key) for index, key in enumerate(self._right))
        if answers not in self._normalised:
            self._normalised[answers] = list(self.names["chorm"](list(answers)))
        return list(self._normalised[answers])

    def accepts(self, changes: dict[int, str]) -> bool:
        # An item's own function may stumble over text that it did not expect.
        with suppress(Exception):
            verdicts = self.names["chequal"](self.normalised(changes), self.results)
            return all(verdicts[index] for index in changes)
        return False

    def swaps(self, index: int) -> list[int]:
        """The other blanks whose answer may stand in this one, as for two roots in any order."""
        return [
            other
            for other, key in enumerate(self.keys)
            if str(self.results[other]) != str(self.results[index])
            and self.accepts({index: key, other: self.keys[index]})
        ]

    def _typeable(self, index: int) -> str:
        """A normal form need not be its own normal form."""
        texts = [str(self.results[index]), str(self.raw[index])]
        return next((text for text in texts if text.strip() and self.accepts({index: text})), texts[1])


def solvable_problem(module: ModuleType, overrides: dict[str, str]) -> Problem:
    """chcko issues a draw with no answer, such as 0/0. We draw on from the same seed."""
    for _ in range(MOST_DRAWS):
        problem = Problem(module, overrides)
        if not any(map(UNDEFINED.fullmatch, problem.keys)):
            break
    return problem
