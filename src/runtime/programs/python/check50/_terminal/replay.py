"""Programs in the browser, where nothing can wait for anything else.

A check that needs a program's output asks for it, and ends. `browser/engine.ts` runs the program from its
start with the input so far, and then runs the check from its start with one more answer.
"""

from __future__ import annotations

import base64
import itertools
import os
import re
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NoReturn

from .. import internal
from .._failures import Failure, Unavailable, explained
from .._record import say
from . import Terminal
from .command import parse_command

Json = dict[str, Any]

KILLED = -9
#: How Pyodide ends a program that may well be right.
UNSUPPORTED = re.compile(
    r"\nRuntimeError: (can't start new thread|.*stack switch)|\nOSError: .*does not support processes"
)
TOO_DEEP = "\nRecursionError: Stack overflow"
STOPPED = {
    "output": "tooMuchOutput",
    "memory": "tooMuchMemory",
    "files": "tooMuchWritten",
    "bytes": "notText",
}


class Conversation:
    def __init__(self, answers: list[Json], ask: Callable[[Json], NoReturn]) -> None:
        self._answers = iter(answers)
        self._ask = ask
        self._numbers = itertools.count()
        self._first_env = dict(os.environ)

    def spawn(self, command: str, env: dict[str, str]) -> Terminal:
        program = parse_command(command)
        env = {**dict(sorted(os.environ.items() - self._first_env.items())), **env, **program["env"]}
        program.update(number=next(self._numbers), folder=os.getcwd(), env=env)
        return ReplayTerminal(program, lambda question: next(self._answers, None) or self._ask(question))


def _apply(changes: dict[str, str | None]) -> None:
    for name, content in changes.items():
        path = internal.run_dir / name
        if name.endswith("/") and content is None:
            shutil.rmtree(path, ignore_errors=True)
        elif name.endswith("/"):
            path.mkdir(parents=True, exist_ok=True)
        elif content is None:
            path.unlink(missing_ok=True)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(base64.b64decode(content))


class ReplayTerminal(Terminal):
    def __init__(self, program: Json, answer: Callable[[Json], Json]) -> None:
        self._program = {**program, "inputs": [], "isInputClosed": "inputFile" in program}
        self._answer = answer
        #: How the last replay stopped, unless input has been sent since.
        self._state: str | None = None
        if "inputFile" in program:
            source = Path(program["inputFile"])
            if source.is_file():
                self._program["inputs"] = source.read_text(errors="replace").splitlines(keepends=True)
            else:
                self.has_ended, self.status = True, 1

    def send(self, line: str | None) -> None:
        if not self._program["isInputClosed"]:
            self._program["inputs"] += [None] if line is None else [f"{part}\n" for part in line.split("\n")]
            self._state = None

    def read(self, seconds: float) -> Iterator[str]:
        if self.has_ended or self._state == "waiting" or seconds <= 0:
            return
        answer = self._answer({**self._program, "seconds": seconds})
        _apply(answer["changes"])
        self._state = answer["state"]
        self.has_ended = answer["state"] not in ("waiting", "running")
        self.is_waiting = answer["state"] == "waiting"
        self.status = answer.get("status")
        if answer["state"] == "stack" or (self.status and TOO_DEEP in answer["output"][-1000:]):
            raise Unavailable(say("tooDeep"))
        if self.status and UNSUPPORTED.search(answer["output"][-1000:]):
            raise Unavailable(say("needsSystem"))
        yield answer["output"].replace("\n", "\r\n")
        if answer["state"] in STOPPED:
            failure = Failure(say(STOPPED[answer["state"]]))
            raise explained(failure, say("ranTooLong") if answer["state"] == "output" else None)

    def read_prompt(self, seconds: float) -> str:
        return "" if self._state else "".join(self.read(seconds))

    def kill(self) -> None:
        if not self.has_ended:
            self.has_ended, self.status = True, KILLED
