"""NumPy's default integer has 32 bits in wasm, and overflows without a word.

It cannot be set, and libraries count on its size. So only the author's code is changed: what it passes to
NumPy, and what it gets back, has 64 bits.
"""

from __future__ import annotations

import ast
import builtins
import re
import sys
from functools import lru_cache
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import decode_source
from types import CodeType
from typing import Any

_WIDE_TYPES = {"int_": "int64", "intp": "int64", "long": "int64", "uint": "uint64", "uintp": "uint64"}
_GRIDS = ("r_", "c_", "mgrid", "ogrid")
_OWN_INT32 = re.compile(r"""\b(int32|intc)\b|["'][<>=]?i4["']""")
_TOO_NARROW = re.compile(r"\bint32\b|to C long|lam value too large")
_PLAIN_BUILTINS = set(vars(builtins)) - {"map"}


def is_needed(hidden: list[str]) -> bool:
    return sys.platform == "emscripten" and "numpy.random" in sys.modules and "numpy" not in hidden


def is_too_narrow(error: BaseException) -> bool:
    """Whether NumPy has refused a number that would fit on a 64-bit machine."""
    is_refusal = isinstance(error, (OverflowError, ValueError, TypeError))
    return sys.platform == "emscripten" and is_refusal and bool(_TOO_NARROW.search(str(error)))


def _through(helper: str, node: ast.expr, *more: ast.expr) -> ast.expr:
    return ast.copy_location(ast.Call(ast.Name(helper, ast.Load()), [node, *more], []), node)


class _Widener(ast.NodeTransformer):
    def __init__(self, tree: ast.Module, source: str) -> None:
        self._keeps_int32 = bool(_OWN_INT32.search(source))
        # `from numpy import *` brings a `sum` of its own.
        names = {node.asname or node.name for node in ast.walk(tree) if isinstance(node, ast.alias)}
        self._plain = set() if "*" in names else _PLAIN_BUILTINS - names

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        name = getattr(node.func, "id", "")
        # Python's own `sum` of truth values gives the default type too.
        if name not in self._plain or name == "sum":
            node.func = _through("_numpy_widening", node.func, ast.Constant(self._keeps_int32))
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        """An array of truth values and an integer give the default type."""
        self.generic_visit(node)
        if isinstance(node.op, ast.Div):
            return node
        if not self._keeps_int32:
            return _through("_numpy_wide", node)
        name = ast.Constant(type(node.op).__name__)
        return ast.copy_location(_through("_numpy_operate", node.left, name, node.right), node)

    def visit_Subscript(self, node: ast.Subscript) -> ast.expr:
        self.generic_visit(node)
        is_grid = getattr(node.value, "attr", getattr(node.value, "id", "")) in _GRIDS
        return _through("_numpy_wide", node) if is_grid and isinstance(node.ctx, ast.Load) else node

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        self.generic_visit(node)
        if getattr(node.value, "id", "") in ("np", "numpy"):
            node.attr = _WIDE_TYPES.get(node.attr, node.attr)
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        self.generic_visit(node)
        if getattr(node.left, "attr", "") == "dtype" and getattr(node.comparators[0], "id", "") == "int":
            node.comparators[0] = ast.Constant("int64")
        return node

    def visit_MatchValue(self, node: ast.AST) -> ast.AST:
        return node


@lru_cache(maxsize=256)
def compiled(source: str, name: str) -> CodeType:
    return compiled_from(ast.parse(source, name), source, name)


def compiled_from(tree: ast.Module, source: str, name: str) -> CodeType:
    widened = ast.fix_missing_locations(_Widener(tree, source).visit(tree))
    code: CodeType = compile(widened, name, "exec", dont_inherit=True)
    return code


class _HelperLoader(SourceFileLoader):
    def get_code(self, fullname: str) -> CodeType:
        return compiled(decode_source(self.get_data(self.path)), self.path)


class _Helpers:
    """A finder for the exercise's own modules."""

    def __init__(self, folder: str) -> None:
        self._folder = folder

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path, target)
        if not spec or not str(spec.origin).startswith(self._folder):
            return None
        spec.loader = _HelperLoader(name, str(spec.origin))
        return spec


def install(folder: str) -> None:
    """Holds until the state is put back after the run."""
    from . import wide_calls

    vars(builtins).update(
        _numpy_wide=wide_calls.wide, _numpy_widening=wide_calls.widening, _numpy_operate=wide_calls.operate
    )
    sys.meta_path.insert(sys.meta_path.index(PathFinder), _Helpers(folder))
