"""The calls that schemdraw has dropped since its version 0.7, which chcko's circuits were drawn with."""

from __future__ import annotations

import importlib
from functools import partial
from types import ModuleType
from typing import Any

from .stand_in import stand_in

LABEL_PLACES = {
    "label": None,
    "toplabel": "top",
    "botlabel": "bottom",
    "lftlabel": "left",
    "rgtlabel": "right",
}
ELEMENTS = {
    "BATTERY": "Battery",
    "BJT_NPN": "BjtNpn",
    "BJT_PNP": "BjtPnp",
    "CAP": "Capacitor",
    "DIODE": "Diode",
    "DOT": "Dot",
    "GND": "Ground",
    "INDUCTOR": "Inductor",
    "LINE": "Line",
    "OPAMP": "Opamp",
    "RES": "Resistor",
    "SOURCE_I": "SourceI",
    "SOURCE_SIN": "SourceSin",
    "SOURCE_V": "SourceV",
}


def _elements() -> ModuleType:
    real = importlib.import_module("schemdraw.elements")
    old = {name: getattr(real, new) for name, new in ELEMENTS.items()}
    old.update({f"{name}_C": partial(old[name], circle=True) for name in ("BJT_NPN", "BJT_PNP")})
    return stand_in(real.__name__, {**old, "DOT_OPEN": partial(real.Dot, open=True), **vars(real)})


def _drawing(base: type) -> type:
    def add(self: Any, element: Any, **settings: Any) -> Any:
        if callable(element):
            # Figures had a margin then, and items put small plots into it.
            importlib.import_module("matplotlib").rc("savefig", bbox="tight", pad_inches=0.3)
            labels = {key: settings.pop(key) for key in LABEL_PLACES if key in settings}
            element = element(**settings)
            for key, text in labels.items():
                element.label(text, loc=LABEL_PLACES[key])
        return super(drawing, self).add(element)

    drawing: Any = type("Drawing", (base,), {"add": add})
    return drawing  # type: ignore[no-any-return]


def with_old_names(module: ModuleType) -> ModuleType:
    if hasattr(importlib.import_module("schemdraw.elements"), "RES"):
        return module
    if module.__name__ == "schemdraw":
        changed = {"elements": _elements(), "Drawing": _drawing(module.Drawing)}
        return stand_in(module.__name__, {**vars(module), **changed})
    return _elements() if module.__name__ == "schemdraw.elements" else module
