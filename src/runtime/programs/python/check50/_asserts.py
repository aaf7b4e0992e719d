"""Turns a plain `assert` into a failure that a student can read. Each operand is evaluated once."""

from __future__ import annotations

import ast
from collections.abc import Callable
from pathlib import Path
from types import CodeType
from typing import Any

from ._failures import Failure, Mismatch, Missing
from ._record import say

# Python does not mangle names that end in two underscores, so these work inside classes too.
NOTES = "__check50_notes__"
SHOWN_LENGTH = 200


class Notes:
    """The values that one `assert` saw, by their place in it."""

    def __init__(self, source: str, labels: list[str], comparison: str) -> None:
        self._source, self._labels, self._comparison = source, labels, comparison
        self._values: dict[int, Any] = {}

    def keep(self, place: int, value: Any) -> Any:
        self._values[place] = value
        return value

    def failure(self, message: object = None) -> BaseException:
        if isinstance(message, BaseException):
            return message
        if isinstance(message, type) and issubclass(message, BaseException):
            return message()
        help = self._explanation()
        if isinstance(message, str):
            return Failure(message)
        if self._comparison == "Eq":
            return Mismatch(self._values[1], self._values[0], help)
        if self._comparison == "In":
            return Missing(self._values[0], self._values[1], help)
        return Failure(help)

    def _explanation(self) -> str:
        seen = {self._labels[place]: value for place, value in self._values.items() if self._labels[place]}
        values = ", ".join(f"{label} = {repr(value)[:SHOWN_LENGTH]}" for label, value in seen.items())
        return say("assertedWith" if values else "asserted", source=self._source, values=values)


HELPERS: dict[str, Callable[..., Notes]] = {"__check50_new_notes__": Notes}


def _is_literal(node: ast.expr) -> bool:
    return not any(isinstance(inner, ast.Name) for inner in ast.walk(node))


def _expression(source: str) -> ast.Call:
    call = ast.parse(source, mode="eval").body
    assert isinstance(call, ast.Call)
    return call


def _noted(node: ast.expr, labels: list[str]) -> ast.expr:
    """The same test, with each operand passed through `Notes.keep`."""
    if isinstance(node, ast.BoolOp):
        node.values = [_noted(value, labels) for value in node.values]
    elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
        node.operand = _noted(node.operand, labels)
    elif isinstance(node, ast.Compare):
        node.left, *node.comparators = (_kept(operand, labels) for operand in (node.left, *node.comparators))
    else:
        return _kept(node, labels)
    return node


def _kept(node: ast.expr, labels: list[str]) -> ast.expr:
    call = _expression(f"{NOTES}.keep({len(labels)})")
    labels.append("" if _is_literal(node) else ast.unparse(node))
    _place(call, node)
    call.args.append(node)
    return call


def _place(new: ast.AST, old: ast.AST) -> None:
    for node in ast.walk(new):
        ast.copy_location(node, old)


class _Rewriter(ast.NodeTransformer):
    def visit_Assert(self, node: ast.Assert) -> list[ast.stmt]:
        source = ast.unparse(node.test)
        operators = node.test.ops if isinstance(node.test, ast.Compare) else []
        comparison = type(operators[0]).__name__ if len(operators) == 1 else ""
        labels: list[str] = []
        test = _noted(node.test, labels)
        start, branch = ast.parse(
            f"{NOTES} = __check50_new_notes__({source!r}, {labels!r}, {comparison!r})\n"
            f"if not ...: raise {NOTES}.failure()"
        ).body
        _place(start, node)
        _place(branch, node)
        for inner in ast.walk(branch):
            if isinstance(inner, ast.Call) and node.msg:
                inner.args.append(node.msg)
                break
        assert isinstance(branch, ast.If) and isinstance(branch.test, ast.UnaryOp)
        branch.test.operand = test
        return [start, branch]


def compile_checks(path: Path) -> CodeType:
    tree = _Rewriter().visit(ast.parse(path.read_bytes(), str(path)))
    return compile(tree, str(path), "exec", dont_inherit=True)
