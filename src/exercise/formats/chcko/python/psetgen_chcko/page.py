"""Fills an item's template, with bottle's SimpleTemplate engine."""

from __future__ import annotations

import html
import importlib
import os
from collections import defaultdict
from functools import partial
from typing import Any

from .blanks import Json, boxes_blank, radio_blank, typed_blank
from .modules import ROOT
from .problem import Problem
from .util import Util

# What each template has of its own, and does not hand back from `include`.
LOCAL_NAMES = ("include", "chq", "chinc", "get", "setdefault", "defined")


def text_of(value: Any) -> str:
    if isinstance(value, float):
        value = float(f"{value:.15g}")
    return "" if value is None else value.decode() if isinstance(value, bytes) else str(value)


class Page:
    def __init__(self, problem: Problem, request: Json) -> None:
        self._problem, self._request = problem, request
        self._written: list[str] = []
        self._open: list[str] = []
        self.blanks: dict[int, Json] = {}

    def render(self) -> Json:
        problem, request = self._problem, self._request
        scripts: dict[str, Any] = {}
        names = {
            "chutil": Util(),
            **problem.names,
            "chiven": problem.given,
            "g": problem.given,
            "chesults": problem.results,
            "choints": problem.points,
            "chanswered": None,
            "chumber": 0,
            "chripts": scripts,
            "chuery": request["item"],
            "chlang": request["lang"],
            "chlangs": request["languages"],
            # The reader has taken the kind from the template's text.
            "chindnum": defaultdict(int),
            "chumkind": defaultdict(str),
            "_printlist": self._written.extend,
            "_str": text_of,
            "_escape": lambda value: html.escape(text_of(value)),
        }
        self._execute(request["template"], names)
        body = "".join(self._written)
        self._written.clear()
        for write_script in scripts.values():
            write_script()
        return {"body": body, "head": "".join(self._written), "blanks": list(self.blanks.values())}

    def _execute(self, name: str, names: Json) -> Json:
        path = os.path.abspath(os.path.join(ROOT, name))
        with open(path, encoding="utf-8") as file:
            source = file.read()
        if name.endswith(".rst"):
            from .rst import to_html

            source = to_html(source, path, self._request["images"])
        include = partial(self._include, names)
        names.update(include=include, chinc=lambda name, _: include(name), chq=partial(self._ask, names))
        names.update(get=names.get, setdefault=names.setdefault, defined=names.__contains__)
        code = importlib.import_module("bottle").SimpleTemplate(source=source or "\n").code
        self._open.append(name)
        exec(compile(code, path, "exec", dont_inherit=True), names)
        self._open.pop()
        return {key: value for key, value in names.items() if key not in LOCAL_NAMES}

    def _include(self, names: Json, name: str, /, **more: Any) -> Json:
        path = f"{name.replace('.', '/')}.html"
        item = name.replace("/", ".")
        if item in self._request["included"]:
            self._written.append(f"\ue010{item}\ue011")
        elif os.path.isfile(os.path.join(ROOT, path)):
            return {} if path in self._open else self._execute(path, {**names, **more})
        elif name != "chcko/chelper":
            raise LookupError(f'"{name}" cannot be included: there is no such item or template')
        return {}

    def _ask(self, names: Json, idx: Any = None, htmlbr: str = "<br>", **settings: Any) -> None:
        """`chq`: the blanks of one result, of several, or of all."""
        count = len(self._problem.results)
        if isinstance(idx, str) and not idx.isdigit():
            idx, htmlbr = None, idx
        asked = range(count) if idx is None else idx if hasattr(idx, "__iter__") else [idx]
        indices = [int(index) for index in asked]

        def setting(name: str, index: int) -> Any:
            value = settings.get(name, names.get(name))
            if isinstance(value, list):
                return value[index] if index < len(value) else None
            if isinstance(value, dict):
                return value.get(index)
            return value if len(indices) == 1 or callable(value) else None

        for index in indices:
            if not -count <= index < count:
                raise IndexError(f"chq({index}) asks for a result that chalc does not return")
            if index % count not in self.blanks:
                self._written.append(htmlbr if len(indices) > 1 else "")
                self._place(index % count, partial(setting, index=index % count))

    def _place(self, index: int, setting: Any) -> None:
        example = ""
        if setting("chadios"):
            blank = radio_blank(self._problem, index, setting("chadios"))
        elif setting("checkos"):
            blank = boxes_blank(self._problem, index, setting("checkos"))
        else:
            blank, example = typed_blank(self._problem, index, setting("chow")), text_of(setting("champles"))
        label = text_of(setting("chames"))
        self.blanks[index] = {
            **blank,
            "index": index,
            "points": float(self._problem.points[index]),
            "label": label,
        }
        self._written.append(f" \ue012{index}\ue011 {example}\n")
