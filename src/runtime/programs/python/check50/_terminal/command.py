"""The shell commands that work without a shell: one Python or R program, with redirections."""

from __future__ import annotations

import glob
import re
import shlex
from typing import Any

from .._failures import Unavailable
from .._record import say

PYTHON = re.compile(r"(.*/)?python(3(\.\d+)?)?")
ASSIGNMENT = re.compile(r"(\w+)=(.*)", re.DOTALL)
WORD = re.compile(
    r"""2>&1|\d?>>?|[<|&;()]|(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s<>|&;()'"\\])+|\S""", re.DOTALL
)
QUOTED = re.compile(r"""'[^']*'|"(?:\\.|[^"\\$`]|\$(?![\w({]))*"|\\.""", re.DOTALL)
REDIRECTIONS = {"<": "inputFile", ">": "outputFile"}


def _expand(word: str) -> list[str]:
    bare = QUOTED.sub("", word)
    if re.search(r"""[<>|&;()`'"]|\$\S""", bare):
        raise ValueError(word)
    words = shlex.split(word)
    return (sorted(glob.glob(words[0])) if re.search(r"[*?]", bare) else []) or words


def _parse(command: str) -> dict[str, Any]:
    parsed: dict[str, Any] = {"env": {}}
    words: list[str] = []
    tokens = iter(WORD.findall(command))
    for token in tokens:
        if token in REDIRECTIONS:
            (parsed[REDIRECTIONS[token]],) = _expand(next(tokens, ""))
        elif token != "2>&1" or "outputFile" in parsed:
            words += _expand(token)
    while words and (assignment := ASSIGNMENT.fullmatch(words[0])):
        parsed["env"][assignment[1]] = assignment[2]
        del words[0]
    program, *arguments = words
    if PYTHON.fullmatch(program):
        return {**parsed, "language": "python", "arguments": arguments}
    if program == "pytest":
        return {**parsed, "language": "python", "arguments": ["-m", *words]}
    if program.endswith(".py"):
        return {**parsed, "language": "python", "arguments": words}
    if program == "Rscript":
        return {**parsed, "language": "r", "arguments": arguments}
    raise ValueError(program)


def parse_command(command: str) -> dict[str, Any]:
    try:
        return _parse(command)
    except ValueError:
        raise Unavailable(say("needsShell", command=command)) from None
