"""What a check notes while it runs, and the words that it uses."""

from __future__ import annotations

from typing import Any

LINE_LIMIT = 2000

#: The sentences of the topic `checks` in `wording/`, in the student's language.
phrases: dict[str, str] = {}
lines: list[str] = []
payload: dict[str, Any] = {}
#: The latest output of a program that crashed. It is what a student needs to see first.
crashes: list[str] = []
is_hidden = False


def say(key: str, /, **values: object) -> str:
    return phrases[key].format(**values)


def log(line: object) -> None:
    lines.append(str(line)[:LINE_LIMIT].replace("\n", "\\n"))


def data(**values: Any) -> None:
    payload.update(values)
