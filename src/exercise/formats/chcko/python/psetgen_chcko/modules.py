"""Imports an item, with our helpers in the place of chcko's own package."""

from __future__ import annotations

import builtins
import datetime
import importlib
import os
import sys
from types import ModuleType
from typing import Any

from . import hlp, util
from .circuits import with_old_names
from .stand_in import stand_in

ROOT = "chcko"
# An instance must not depend on the day on which it is made.
NOW = (2026, 1, 15, 12)


class _Moment(datetime.datetime):
    @classmethod
    def now(cls, tz: datetime.tzinfo | None = None) -> Any:
        return datetime.datetime(*NOW, tzinfo=tz)

    @classmethod
    def today(cls) -> Any:
        return cls.now()

    utcnow = today


class _Day(datetime.date):
    @classmethod
    def today(cls) -> Any:
        return _Moment.now().date()


def _replace_for_items() -> None:
    """Libraries go on seeing the real modules. The runtime puts `__import__` back after the run."""
    real_import = builtins.__import__
    stopped = stand_in("datetime", {**vars(datetime), "datetime": _Moment, "date": _Day})

    def importing(name: str, globals: Any = None, *rest: Any, **named: Any) -> ModuleType:
        module = real_import(name, globals, *rest, **named)
        if not str((globals or {}).get("__name__")).startswith(f"{ROOT}."):
            return module
        if name.split(".")[0] == "schemdraw":
            return with_old_names(module)
        return stopped if module is datetime else module

    builtins.__import__ = importing


def load_item(item: str) -> ModuleType:
    # The machine may have chcko itself, or another copy of the same package.
    for name in [name for name in sys.modules if name.split(".")[0] == ROOT]:
        del sys.modules[name]
    own = stand_in(f"{ROOT}.chcko", {"__path__": [], "hlp": hlp, "util": util})
    sys.modules[ROOT] = stand_in(ROOT, {"__path__": [os.path.abspath(ROOT)], "chcko": own})
    sys.modules.update({own.__name__: own, f"{own.__name__}.hlp": hlp, f"{own.__name__}.util": util})
    _replace_for_items()
    return importlib.import_module(f"{ROOT}.{item}")
