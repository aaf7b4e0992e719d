"""Makes a Pyodide behave like a newly started `python3`. `browser/python.ts` calls it."""

from __future__ import annotations

import atexit
import gc
import importlib
import io
import json
import os
import runpy
import sys
import time
import traceback
from contextlib import suppress
from types import ModuleType
from typing import Any, NoReturn

Json = dict[str, Any]

REQUEST, REPLY = "/run/request.json", "/run/reply.json"
#: The worker listens here. It moves the clock by the seconds written.
CLOCK = "/dev/clock"
LIBRARY = os.path.join(os.path.dirname(__file__), "library")
#: Importing these does something.
NOT_LIBRARIES = {"this", "antigravity", "__hello__"}


def _sleep(seconds: float) -> None:
    if seconds < 0:
        raise ValueError("sleep length must be non-negative")
    with open(CLOCK, "wb", buffering=0) as clock:
        clock.write(str(float(seconds)).encode())


def _pin_time(started: float) -> None:
    """The first reading is the same in every replay, because programs use it as a seed."""
    first: list[float] = []

    def now() -> float:
        reading = time.monotonic()
        first[:] = first or [reading]
        return started + (reading - first[0])

    vars(time).update(time=now, time_ns=lambda: int(now() * 1e9), sleep=_sleep)


def prepare() -> None:
    """Runs once, before the memory is saved. First imports are slow in wasm, so they go here."""
    os.environ["MPLBACKEND"] = "Agg"
    sys.path[:] = [*(path for path in sys.path if path), LIBRARY]
    importlib.invalidate_caches()
    for module in set(_request()["imports"]) - NOT_LIBRARIES:
        with suppress(Exception):
            importlib.import_module(module)
    vars(sys).update(
        stdin=open(0, encoding="utf-8", closefd=False),
        stdout=open(1, "w", 1, encoding="utf-8", closefd=False),
        stderr=open(2, "w", 1, encoding="utf-8", errors="backslashreplace", closefd=False),
    )


def _start(request: Json) -> None:
    os.chdir(request["folder"])
    os.environ.update(request.get("env", {}))
    if "outputFile" in request:
        os.dup2(os.open(request["outputFile"], os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 1)
    for name in sys.modules.keys() & {"random", "numpy.random"}:
        sys.modules[name].seed()
    _pin_time(request["started"])


def _execute(arguments: list[str]) -> None:
    while arguments and arguments[0].startswith("-") and arguments[0] not in ("-m", "-c"):
        del arguments[: 2 if arguments[0] in ("-W", "-X") else 1]
    first = arguments[0] if arguments else "-c"
    main = sys.modules["__main__"] = ModuleType("__main__")
    sys.path.insert(0, os.getcwd() if first[:1] == "-" else os.path.dirname(os.path.abspath(first)))
    _forget_hidden_modules(sys.path[0])
    if first == "-m":
        sys.argv = arguments[1:]
        runpy.run_module(arguments[1], run_name="__main__", alter_sys=True)
    elif first == "-c":
        sys.argv = ["-c", *arguments[2:]]
        exec(
            compile(arguments[1] if arguments else sys.stdin.read(), "<string>", "exec", 0, True), vars(main)
        )
    elif os.path.isfile(first):
        sys.argv, main.__file__ = arguments, os.path.abspath(first)
        with open(first, "rb") as file:
            exec(compile(file.read(), first, "exec", dont_inherit=True), vars(main))
    else:
        print(f"python3: can't open file '{first}': [Errno 2] No such file or directory", file=sys.stderr)
        sys.exit(2)


def _forget_hidden_modules(folder: str) -> None:
    """A student's `numbers.py` comes before the library's, which is loaded here but not in a new Python."""
    for name in os.listdir(folder) if os.path.isdir(folder) else []:
        if name.endswith(".py"):
            sys.modules.pop(name[:-3], None)


def _status_of(arguments: list[str]) -> int:
    try:
        _execute(arguments)
    except SystemExit as request:
        if request.code is None or isinstance(request.code, int):
            return (request.code or 0) % 256
        print(request.code, file=sys.stderr)
        return 1
    except BaseException as error:
        trace = error.__traceback__
        while trace and trace.tb_frame.f_code.co_filename in (__file__, "<frozen runpy>"):
            trace = trace.tb_next
        traceback.print_exception(type(error), error, trace)
        return 1
    return 0


def _request() -> Json:
    with open(REQUEST, "rb") as file:
        request: Json = json.load(file)
    return request


def run_program() -> NoReturn:
    request = _request()
    _start(request)
    status = _status_of(request["arguments"])
    atexit._run_exitfuncs()
    # Files that were left open reach the disk when a real Python ends.
    for kind in (io.TextIOWrapper, io.BufferedWriter, io.BufferedRandom):
        for file in [item for item in gc.get_objects() if type(item) is kind]:
            with suppress(Exception):
                file.flush()
    os._exit(status)


def run_checker() -> NoReturn:
    from check50._main import main

    _start(_request())
    main(REQUEST, REPLY)
