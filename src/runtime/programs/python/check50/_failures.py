from __future__ import annotations

from typing import Any

from ._record import say

QUOTED_LENGTH = 40


class EOF(Exception):
    """The end of a program's input or output."""


class Unavailable(BaseException):
    """This engine cannot run the check. No `except Exception` in a check may turn that into a failure."""


class Failure(Exception):
    def __init__(self, rationale: object, help: str | None = None) -> None:
        super().__init__(rationale)
        self.payload: dict[str, Any] = {"rationale": str(rationale), "help": help}

    def __str__(self) -> str:
        return str(self.payload["rationale"])


def explained(failure: Failure, *sentences: str | None) -> Failure:
    """Adds plain words, and leaves check50's own fields as they are."""
    if any(sentences):
        failure.payload["explanation"] = " ".join(filter(None, sentences))
    return failure


class Mismatch(Failure):
    def __init__(self, expected: object, actual: object, help: str | None = None) -> None:
        super().__init__(say("mismatch", expected=_quoted(expected), actual=_quoted(actual)), help)
        self.payload.update(expected=_named(expected), actual=_named(actual))


class Missing(Failure):
    def __init__(self, missing_item: object, collection: object, help: str | None = None) -> None:
        super().__init__(say("missing", item=_quoted(missing_item), collection=_quoted(collection)), help)
        self.payload.update(missing_item=str(_named(missing_item)), collection=str(collection))


def _named(value: object) -> object:
    return "EOF" if value is EOF else value


def _quoted(value: object) -> str:
    if value is EOF:
        return "EOF"
    is_text = isinstance(value, str)
    text = repr(value)[1:-1] if is_text else repr(value)
    if len(text) > QUOTED_LENGTH:
        text = f"{text[:QUOTED_LENGTH]}..."
    return f'"{text}"' if is_text else text
