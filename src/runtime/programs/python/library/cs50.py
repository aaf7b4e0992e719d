"""The input functions and the SQLite part of CS50's library, for where it is not installed."""

from __future__ import annotations

import os
import re
from typing import Any


def get_string(prompt: str) -> str | None:
    if not isinstance(prompt, str):
        raise TypeError("prompt must be of type str")
    try:
        return input(prompt)
    except EOFError:
        return None


def _ask_until(prompt: str, pattern: str) -> str | None:
    text = get_string(prompt)
    while text is not None and not re.fullmatch(pattern, text):
        text = get_string(prompt)
    return text


def get_int(prompt: str) -> int | None:
    text = _ask_until(prompt, r"[-+]?\d+")
    return None if text is None else int(text)


def get_float(prompt: str) -> float | None:
    text = _ask_until(prompt, r"[-+]?(\d+\.?\d*|\.\d+)")
    return None if text is None else float(text)


class SQL:
    def __init__(self, url: str) -> None:
        import sqlite3

        path = url.removeprefix("sqlite:///")
        if not os.path.isfile(path):
            raise RuntimeError(f"does not exist: {path}")
        self._database = sqlite3.connect(path, isolation_level=None)
        self._database.execute("PRAGMA foreign_keys=ON")

    def execute(self, statement: str, *values: Any, **named: Any) -> Any:
        """Rows for a query, the new id for an INSERT, and the number of rows for an UPDATE or a DELETE."""
        # A list stands for all its items, as in `IN (?)`.
        lists = [value if isinstance(value, (list, tuple)) else [value] for value in values]
        marks = iter(", ".join("?" * len(items)) for items in lists)
        statement = re.sub(r"('[^']*')|\?", lambda found: found[1] or next(marks, "?"), statement)
        try:
            cursor = self._database.execute(statement, named or [item for items in lists for item in items])
        except self._database.IntegrityError as error:
            raise ValueError(error) from None
        except self._database.Error as error:
            raise RuntimeError(error) from None
        if cursor.description:
            return [dict(zip((column[0] for column in cursor.description), row)) for row in cursor]
        if statement.split()[0].upper() == "INSERT":
            return cursor.lastrowid if cursor.rowcount == 1 else None
        return cursor.rowcount if cursor.rowcount >= 0 else True
