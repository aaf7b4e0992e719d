"""What extensions of check50 use."""

from __future__ import annotations

import importlib.util
import os
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any

Hook = Callable[[], object]

check_dir = Path()
run_dir = Path()
run_root_dir = Path()
student_dir = Path()
slug = ""
check_running = False
#: Bytes for each real process. A sanitizer reserves terabytes, so its checks set this to None.
memory_limit: int | None = 4 << 30
#: Each folder's `.cs50.yaml`, as `programs/config.ts` read it.
configs: dict[str, dict[str, Any]] = {}


class Error(Exception):
    pass


class Register:
    def __init__(self) -> None:
        self._before: list[Hook] = []
        self._after: list[Hook] = []
        self._once: list[Hook] = []

    def before_every(self, func: Hook) -> None:
        self._add(self._before, func, in_check=False)

    def after_every(self, func: Hook) -> None:
        self._add(self._after, func, in_check=False)

    def after_check(self, func: Hook) -> None:
        self._add(self._once, func, in_check=True)

    def _add(self, hooks: list[Hook], func: Hook, in_check: bool) -> None:
        if check_running != in_check:
            raise Error(f"this hook can be registered only {'inside' if in_check else 'outside'} a check")
        hooks.append(func)

    def __enter__(self) -> None:
        for hook in self._before:
            hook()

    def __exit__(self, error_type: object, *_: object) -> None:
        if error_type is None:
            for hook in (*reversed(self._once), *self._after):
                hook()


register = Register()


def load_config(check_dir: str | Path) -> dict[str, Any]:
    if not os.path.isdir(check_dir):
        raise FileNotFoundError(f"there is no folder of checks named {os.path.basename(check_dir)}")
    defaults = {"checks": "__init__.py", "dependencies": None, "translations": None}
    return {**defaults, **configs.get(os.path.realpath(check_dir), {})}


def import_file(name: str, path: str | Path) -> ModuleType:
    spec = importlib.util.spec_from_file_location(name, path)
    if spec is None or spec.loader is None:
        raise ImportError(f"{path} is not a Python file")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
