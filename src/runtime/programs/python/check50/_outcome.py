"""Runs one check, and writes down how it went."""

from __future__ import annotations

import base64
import inspect
import math
import os
import pickle
import sys
import traceback
from typing import Any

from . import _record, _terminal, internal
from ._checks import Check
from ._failures import Failure, Unavailable
from ._record import say

Json = dict[str, Any]

TEXT_LIMIT = 20_000
OWN_FOLDER = os.path.dirname(__file__)


class Overdue(BaseException):
    pass


def plain(value: Any, depth: int = 0) -> Any:
    """Anything that a check puts into its result, as JSON."""
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, (int, float)) and abs(value) < 2**53 and math.isfinite(value):
        return value
    if isinstance(value, (list, tuple)) and depth < 10:
        return [plain(item, depth + 1) for item in value[:1000]]
    if isinstance(value, dict) and depth < 10:
        return {str(key): plain(item, depth + 1) for key, item in value.items()}
    return str(value)[:TEXT_LIMIT]


def describe_error(error: BaseException) -> Json:
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__) if OWN_FOLDER not in frame.filename
    ]
    # The line to mend is the author's, even when a library raised the error.
    authors = [frame for frame in frames if frame.filename.startswith(str(internal.check_dir.parent))]
    place: tuple[str | None, int | None] = (None, None)
    if authors:
        place = (authors[-1].filename, authors[-1].lineno)
    if isinstance(error, SyntaxError):
        place = (error.filename, error.lineno)
    return {
        "type": type(error).__name__,
        "value": error.msg if isinstance(error, SyntaxError) else str(error),
        "traceback": traceback.format_list(frames[-20:]),
        "data": getattr(error, "payload", {}),
        "file": place[0] and os.path.relpath(place[0], internal.check_dir),
        "line": place[1],
    }


def _is_students(path: object) -> bool:
    return (
        isinstance(path, str) and path[:1] != "<" and os.path.abspath(path).startswith(f"{internal.run_dir}/")
    )


def _raised_by_program(error: BaseException) -> bool:
    """Whether code that the check imported went wrong, or lacks a name that the check uses."""
    paths: list[object] = [frame.filename for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, AttributeError) and inspect.ismodule(getattr(error, "obj", None)):
        paths.append(getattr(getattr(error, "obj", None), "__file__", None))
    if isinstance(error, SyntaxError):
        paths.append(error.filename)
    return any(map(_is_students, paths))


def _cause_of_error(error: BaseException) -> Json:
    if sys.platform == "emscripten" and isinstance(error, RecursionError) and "Stack overflow" in str(error):
        return {"rationale": say("tooDeep"), "help": say("useNative"), "unchecked": True}
    details = describe_error(error)
    if not _raised_by_program(error):
        return {"rationale": say("checkBroke"), "error": details, "unchecked": True}
    if _record.is_hidden:
        details.update(value="", traceback=[])
    summary = ": ".join(filter(None, [details["type"], details["value"][:300]]))
    return {"rationale": say("programRaised", error=summary), "error": details}


def _call(check: Check, inherited: str | None) -> str:
    takes_state = bool(inspect.getfullargspec(inspect.unwrap(check.function)).args)
    arguments = [pickle.loads(base64.b64decode(inherited)) if inherited else None] if takes_state else []
    internal.check_running = True
    try:
        with internal.register:
            state = check.function(*arguments)
    finally:
        for terminal in _terminal.engine.started:
            terminal.kill()
    try:
        return base64.b64encode(pickle.dumps(state)).decode()
    except Exception:  # Such as a `run` that a check returns by the way.
        return ""


def outcome_of(check: Check, inherited: str | None) -> Json:
    passed: bool | None = None
    state, cause = "", None
    try:
        passed, state = True, _call(check, inherited)
    except Failure as failure:
        passed, cause = False, dict(failure.payload)
        if _record.crashes and not _record.is_hidden:
            cause["crash"] = _record.crashes[-1]
    except Overdue:
        passed, cause = False, {"rationale": say("timedOut", seconds=check.timeout), "help": None}
        cause["explanation"] = say("ranTooLong")
    except Unavailable as reason:
        cause = {"rationale": str(reason), "help": say("useNative"), "unchecked": True}
    except BaseException as error:
        cause = _cause_of_error(error)
    lines = [] if _record.is_hidden else _record.lines
    if len(lines) > check.log_lines:
        lines = ["...", *lines[len(lines) - check.log_lines :]]
    return {
        "passed": passed,
        "log": lines,
        "cause": plain(cause),
        "data": plain(_record.payload),
        "state": state,
    }
