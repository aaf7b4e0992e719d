"""The loop of `runtime/node/native.ts`, with the limits and the clock that the host supplies in wasm."""

from __future__ import annotations

import datetime
import json
import os
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from .run import Json, reply_to

MEMORY_BYTES = 4 << 30


def _limit_memory() -> None:
    # Windows has no such limit, and macOS refuses it.
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))


@contextmanager
def _deadline(seconds: float) -> Iterator[None]:
    """Where there is no timer, the process is ended from outside a little later."""
    if not hasattr(signal, "setitimer"):
        yield
        return
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)


def _shift_clock(seconds: float, undo: ExitStack) -> None:
    real_time, real_datetime = time.time, datetime.datetime

    class LikeDatetime(type):
        def __instancecheck__(cls, value: Any) -> bool:
            return isinstance(value, real_datetime)

    class Shifted(datetime.datetime, metaclass=LikeDatetime):
        def __new__(cls, *parts: Any, **named: Any) -> Any:
            return real_datetime(*parts, **named)

        @classmethod
        def now(cls, tz: Any = None) -> Any:
            return real_datetime.fromtimestamp(time.time(), tz)

    for module, name, shifted in (
        (time, "time", lambda: real_time() + seconds),
        (time, "time_ns", lambda: int(time.time() * 1e9)),
        (datetime, "datetime", Shifted),
    ):
        undo.callback(setattr, module, name, getattr(module, name))
        setattr(module, name, shifted)


def _answer(job: Json) -> str:
    with ExitStack() as undo:
        if job.get("clockShift") and not job.get("warmUp"):
            _shift_clock(job["clockShift"], undo)
        undo.enter_context(_deadline(job["timeLimit"]))
        return reply_to(job)


def serve() -> None:
    # The pipes move out of the way, so that no program that a generator starts reads from or writes to them.
    requests, replies = os.fdopen(os.dup(0), encoding="utf-8"), os.fdopen(os.dup(1), "w", encoding="utf-8")
    for number, mode in ((0, os.O_RDONLY), (1, os.O_WRONLY)):
        os.dup2(os.open(os.devnull, mode), number)
    sys.argv = ["generator"]
    _limit_memory()
    print("\npsetgen-reply:", file=replies, flush=True)
    for path in requests:
        with open(path.rstrip("\n"), encoding="utf-8") as request:
            job = json.load(request)
        print(f"psetgen-reply:{_answer(job)}", file=replies, flush=True)
