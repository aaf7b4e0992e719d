"""Modules that take the place of others."""

from __future__ import annotations

from types import ModuleType
from typing import Any


def stand_in(name: str, attributes: dict[str, Any]) -> ModuleType:
    module = ModuleType(name)
    vars(module).update({key: value for key, value in attributes.items() if key != "__spec__"})
    return module
