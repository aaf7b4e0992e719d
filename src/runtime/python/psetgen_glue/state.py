"""Undoes what a run changed, so that the next run gives what it would give alone.

Starting Python anew takes seconds, and this takes about a millisecond.
"""

from __future__ import annotations

import builtins
import os
import shutil
import sys
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import lru_cache
from types import ModuleType
from typing import Any

_MISSING = object()
_CONTAINERS = (list, dict, set)
_WATCHED = ("builtins", "sys", "random")
_HEAP_TYPE = 1 << 9
_IMMUTABLE_TYPE = 1 << 8
# Import machinery keeps these up to date itself.
_LIVE_TABLES = ("modules", "path_importer_cache")
# In wasm nothing but runs writes to these. On a real machine they are the user's, and are left alone.
_SCRATCH = ("/", "/tmp", "/home", "/home/pyodide") if sys.platform == "emscripten" else ()


def _same(now: Any, then: Any) -> bool:
    try:
        return bool(now == then)
    except Exception:  # Arrays have no truth value.
        return False


def _is_mutable(value: Any, package: str) -> bool:
    if isinstance(value, ModuleType):
        return value.__name__.startswith(f"{package}.") or value is os.path
    if isinstance(value, type):
        return value.__flags__ & (_HEAP_TYPE | _IMMUTABLE_TYPE) == _HEAP_TYPE
    return type(value) in _CONTAINERS


@lru_cache(maxsize=4096)
def _mutable_names(module: ModuleType, _size: int) -> list[str]:
    """Looking through pandas takes longer than most runs, so it is done again only when a module grows."""
    package = module.__name__.split(".")[0]
    return [
        name
        for name, value in list(vars(module).items())
        if not name.startswith("_")
        and not (module is sys and name in _LIVE_TABLES)
        and _is_mutable(value, package)
    ]


class Snapshot:
    """The attributes of some modules, of their classes, and the items of their lists and tables."""

    def __init__(self) -> None:
        self._owners: dict[int, tuple[Any, dict[str, Any]]] = {}
        self._containers: list[tuple[Any, Any]] = []

    def watch(self, owner: Any) -> None:
        # Pyodide's `js` is a module without attributes of its own.
        if id(owner) in self._owners or not hasattr(owner, "__dict__"):
            return
        attributes = dict(vars(owner))
        self._owners[id(owner)] = (owner, attributes)
        if not isinstance(owner, ModuleType):
            return
        for name in _mutable_names(owner, len(attributes)):
            value: Any = attributes.get(name)
            if type(value) in _CONTAINERS:
                self._containers.append((value, value.copy()))
            elif isinstance(value, (ModuleType, type)):
                self.watch(value)

    def restore(self) -> None:
        for owner, attributes in self._owners.values():
            if not _same(vars(owner), attributes):
                _restore_attributes(owner, attributes)
        for container, items in self._containers:
            if not _same(container, items):
                container.clear()
                (container.extend if isinstance(container, list) else container.update)(items)


def _restore_attributes(owner: Any, attributes: dict[str, Any]) -> None:
    for name, value in list(vars(owner).items()):
        # A submodule imported since belongs there.
        if name not in attributes and not isinstance(value, ModuleType):
            with suppress(AttributeError, TypeError):
                delattr(owner, name)
    for name, value in attributes.items():
        if vars(owner).get(name, _MISSING) is not value:
            with suppress(AttributeError, TypeError):
                setattr(owner, name, value)


def _restore_environment(saved: dict[str, str]) -> None:
    if os.environ != saved:
        os.environ.clear()
        os.environ.update(saved)


def _sweep(folder: str, kept: set[str]) -> None:
    for name in set(os.listdir(folder)) - kept:
        path = os.path.join(folder, name)
        if os.path.isdir(path) and not os.path.islink(path):
            shutil.rmtree(path, ignore_errors=True)
        else:
            os.unlink(path)


def _forget_modules_in(folder: str, known: set[str]) -> None:
    for name in sys.modules.keys() - known:
        module = vars(sys.modules[name]) if isinstance(sys.modules[name], ModuleType) else {}
        if module.get("__spec__") is None or folder in f"{module.get('__file__')} {module.get('__path__')}":
            del sys.modules[name]
    for path in [path for path in sys.path_importer_cache if path.startswith(folder)]:
        del sys.path_importer_cache[path]


def _guard_libraries(undo: ExitStack) -> None:
    """Settings that libraries keep out of sight of a snapshot."""
    modules = sys.modules
    undo.callback(
        lambda: "decimal" in modules and modules["decimal"].setcontext(modules["decimal"].Context())
    )
    if "numpy" in modules:
        undo.enter_context(modules["numpy"].printoptions())
        undo.enter_context(modules["numpy"].errstate(**modules["numpy"].geterr()))
    if "mpmath" in modules:
        undo.callback(setattr, modules["mpmath"].mp, "prec", modules["mpmath"].mp.prec)
    if "pandas" in modules:
        undo.callback(modules["pandas"].reset_option, "^display")
    if "matplotlib" in modules:
        undo.enter_context(modules["matplotlib"].rc_context({"svg.hashsalt": "psetgen"}))
    if "matplotlib.pyplot" in modules:
        undo.callback(modules["matplotlib.pyplot"].close, "all")


@contextmanager
def isolated(folder: str, hidden: list[str], helpers: set[str]) -> Iterator[None]:
    """Runs the body in the new, empty `folder`, and then puts everything back.

    The `hidden` modules cannot be imported, and the `helpers` come before libraries of the same name.
    """
    snapshot = Snapshot()
    real_import = builtins.__import__

    def watching_import(name: str, globals: Any = None, *rest: Any, **named: Any) -> ModuleType:
        importer = globals or {}
        is_authors = importer.get("__name__") == "__main__" or str(importer.get("__file__")).startswith(
            folder
        )
        package = name.split(".")[0]
        if is_authors and package in hidden and package not in helpers:
            raise ModuleNotFoundError(f"No module named {package!r}", name=package)
        module = real_import(name, globals, *rest, **named)
        if is_authors:
            snapshot.watch(module)
        return module

    with ExitStack() as undo:
        for scratch in _SCRATCH:
            undo.callback(_sweep, scratch, set(os.listdir(scratch)))
        shadowed = [name for name in helpers if name in sys.modules and name not in _WATCHED]
        undo.callback(sys.modules.update, {name: sys.modules.pop(name) for name in shadowed})
        undo.callback(_forget_modules_in, folder, set(sys.modules))
        undo.callback(shutil.rmtree, folder, ignore_errors=True)
        undo.callback(os.chdir, os.getcwd())
        undo.callback(_restore_environment, dict(os.environ))
        undo.callback(sys.setrecursionlimit, sys.getrecursionlimit())
        undo.enter_context(warnings.catch_warnings())
        warnings.simplefilter("ignore")
        _guard_libraries(undo)
        for name in _WATCHED:
            snapshot.watch(sys.modules[name])
        undo.callback(snapshot.restore)
        os.makedirs(folder)
        os.chdir(folder)
        sys.path.insert(0, folder)
        vars(builtins)["__import__"] = watching_import
        yield
