"""Answers one request of `glue.ts`: fills a page, or marks what was typed."""

from __future__ import annotations

import json
import os
import traceback
from typing import Any

from .blanks import Json
from .marking import mark
from .modules import ROOT, load_item
from .page import Page
from .problem import solvable_problem


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [_plain(item) for item in value]
    if type(value).__module__ == "numpy":
        return _plain(value.tolist())
    is_json = (
        value is None or isinstance(value, (int, str)) or (isinstance(value, float) and value - value == 0)
    )
    return value if is_json else str(value)


def _failure(error: Exception) -> Json:
    """The innermost place in the package's own files."""
    folder = os.path.abspath(ROOT) + os.sep
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    detail = str(error)
    if isinstance(error, SyntaxError):
        places.append((error.filename or "", error.lineno))
        detail = error.msg
    own = [
        (path[len(folder) :].replace(os.sep, "/"), line) for path, line in places if path.startswith(folder)
    ]
    file, line = own[-1] if own else (None, None)
    return {
        "message": f"{type(error).__name__}: {detail.replace(folder, '')[:1000]}".rstrip(": "),
        "file": file,
        "line": line,
        "isLasting": isinstance(error, (SyntaxError, NameError, ImportError)),
    }


def _answer(request: Json, typed: str | None) -> Json:
    problem = solvable_problem(load_item(request["item"]), request["given"])
    if typed is not None:
        return {"verdict": mark(problem, **json.loads(typed))}
    return {**Page(problem, request).render(), "given": _plain(problem.given)}


def handle(request: str, typed: str | None = None) -> str:
    try:
        return json.dumps(_answer(json.loads(request), typed))
    except Exception as error:
        # The runtime knows what to say about these.
        is_package = isinstance(error, ModuleNotFoundError) and not str(error.name).startswith(ROOT)
        if is_package or isinstance(error, MemoryError):
            raise
        return json.dumps({"failure": _failure(error)})
