"""Declaring checks, and loading the files that declare them."""

from __future__ import annotations

import functools
import sys
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any

from . import _asserts, _record, internal
from ._failures import Failure
from ._run import run

Function = Callable[..., Any]


class Check:
    def __init__(
        self, function: Function, dependency: Function | None, timeout: float, log_lines: int, weight: float
    ) -> None:
        self.function = function
        self.name = function.__name__
        self.description = function.__doc__ or self.name.replace("_", " ")
        self.dependency = dependency.__name__ if dependency else None
        self.timeout = timeout
        self.log_lines = log_lines
        self.weight = weight


_declared: list[Check] = []


def check(
    dependency: Function | None = None, timeout: float = 60, max_log_lines: int = 100, *, weight: float = 1
) -> Callable[[Function], Function]:
    if dependency and not any(known.function is dependency for known in _declared):
        raise TypeError("write @check50.check() with its brackets, and name only a check as a dependency")
    if isinstance(weight, bool) or not isinstance(weight, (int, float)) or not 0 <= weight <= 1e6:
        raise TypeError("the weight of a check must be a number from 0 to 1000000")

    def declare(function: Function) -> Function:
        _declared.append(Check(function, dependency, timeout, max_log_lines, weight))
        return function

    return declare


def hidden(failure_rationale: str) -> Callable[[Function], Function]:
    def hide(function: Function) -> Function:
        @functools.wraps(function)
        def quietly(*arguments: Any, **named: Any) -> Any:
            _record.is_hidden = True
            try:
                return function(*arguments, **named)
            except Failure:
                raise Failure(failure_rationale) from None

        return quietly

    return hide


def _simple_check(title: str, steps: list[dict[str, Any]]) -> Function:
    def function() -> None:
        for step in steps:
            process = run(step["run"])
            if "stdin" in step:
                process.stdin(step["stdin"], prompt=False)
            if "stdout" in step:
                process.stdout(step["stdout"], regex=False)
            process.exit(step.get("exit"))

    name = title.replace(" ", "_").replace("-", "_")
    function.__name__ = f"_{name}" if name[:1].isdigit() else name
    function.__doc__ = title
    return check(weight=next((step["weight"] for step in steps if "weight" in step), 1))(function)


def _load(name: str, folder: Path) -> ModuleType:
    module = sys.modules[name] = ModuleType(name)
    source = internal.load_config(folder)["checks"]
    if isinstance(source, str):
        path = folder / source
        if not path.is_file():
            raise FileNotFoundError(
                f"the folder {folder.name} has no {source}, and no checks in a .cs50.yaml"
            )
        module.__file__ = str(path)
        vars(module).update(_asserts.HELPERS)
        exec(_asserts.compile_checks(path), vars(module))
    else:
        for title, steps in source:
            function = _simple_check(title, steps)
            setattr(module, function.__name__, function)
    return module


def import_checks(path: str) -> ModuleType:
    folder = (internal.check_dir / path).resolve()
    return _load(folder.name, folder)


def load_checks() -> dict[str, Check]:
    """The checks that the main file names, with those that they depend on, in the order of writing."""
    named = list(vars(_load("checks", internal.check_dir)).values())
    latest = {known.name: known for known in _declared}
    wanted = [known.name for known in latest.values() if any(known.function is value for value in named)]
    for name in wanted:
        dependency = latest[name].dependency
        if dependency and dependency not in wanted:
            wanted.append(dependency)
    return {name: known for name, known in latest.items() if name in wanted}
