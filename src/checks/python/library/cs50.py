"""The input functions of CS50's library, for where the library itself is not installed."""

from __future__ import annotations

import re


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
