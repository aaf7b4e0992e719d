"""The `chutil` of templates."""

from __future__ import annotations

import html
import importlib
from contextlib import suppress
from typing import Any

from .hlp import listable, sympy


class Util:
    @staticmethod
    def a(item: str) -> str:
        name = html.escape(item)
        return f'<a href="?{name}">{name}</a>'

    @staticmethod
    def TX(term: Any) -> str:
        """TeX for a formula, its text, or a polynomial's coefficients."""
        library = sympy()
        if isinstance(term, list):
            term = library.Poly(term, library.Symbol("x")).as_expr()
        elif isinstance(term, str):
            with suppress(Exception):
                term = importlib.import_module("sympy.parsing.sympy_parser").parse_expr(str(term))
        return str(library.latex(term))

    @staticmethod
    def tx(term: Any) -> str:
        return rf"\({Util.TX(term)}\)"

    @staticmethod
    def Tx(term: Any) -> str:
        return rf"\[{Util.TX(term)}\]"

    @staticmethod
    def sgn(value: Any) -> str:
        return "+" if value >= 0 else "-"

    @staticmethod
    @listable
    def F(pattern: str, *values: Any) -> str:
        return pattern.format(*values)
