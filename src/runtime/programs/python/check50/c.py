"""C programs, on the machine's own compiler."""

from __future__ import annotations

import shlex
import shutil
import sys
from pathlib import Path
from xml.etree import ElementTree

from . import internal
from ._failures import Failure, Unavailable
from ._record import log, say
from ._run import COLOUR, run

CC = "clang"
CFLAGS: dict[str, object] = {"std": "c11", "ggdb": True, "lm": True}
COMPILE_SECONDS = 60


def _installed(*programs: str) -> str:
    if sys.platform == "emscripten":
        raise Unavailable(say("needsCompiler"))
    for program in programs:
        if shutil.which(program.split()[0]):
            return program
    raise Unavailable(say("notInstalled", program=programs[0]))


def compile(
    *files: str, exe_name: str | None = None, cc: str | None = None, max_log_lines: int = 50, **cflags: object
) -> None:
    if not files:
        raise RuntimeError("compile needs at least one file")
    if exe_name is None and files[0].endswith(".c"):
        exe_name = Path(files[0]).stem
    words = [
        _installed(cc) if cc else _installed(CC, "cc", "gcc"),
        *files,
        *(["-o", exe_name] if exe_name else []),
    ]
    for flag, value in {**CFLAGS, **cflags}.items():
        if value:
            words.append(f"-{flag.replace('_', '-')}" + ("" if value is True else f"={value}"))
    process = run(" ".join(words))
    lines = COLOUR.sub("", process.stdout(timeout=COMPILE_SECONDS)).splitlines()
    if process.exitcode != 0:
        half = max_log_lines // 2
        for line in lines if len(lines) <= max_log_lines else lines[:half] + lines[len(lines) - half :]:
            log(line)
        raise Failure(say("compileFailed"))


def valgrind(command: str, env: dict[str, str] | None = None) -> run:
    program = _installed("valgrind")
    reports = internal.run_root_dir / f"{internal.run_dir.name}.valgrind"
    reports.mkdir(exist_ok=True)
    report = reports / f"{len(list(reports.iterdir()))}.xml"
    report.touch()
    internal.register.after_check(lambda: _review(report))
    return run(
        f"{program} --show-leak-kinds=all --xml=yes --xml-file={shlex.quote(str(report))} -- {command}", env
    )


def _describe(error: ElementTree.Element) -> str:
    what = error.findtext("what") or error.findtext("xwhat/text")
    for frame in error.iterfind("stack/frame"):
        if internal.run_dir in Path(frame.findtext("obj", "")).parents and frame.findtext("line"):
            return f"\t{what} ({frame.findtext('file')}:{frame.findtext('line')})"
    return f"\t{what}"


def _review(report: Path) -> None:
    log(say("checkingValgrind"))
    # A program that still runs has an unfinished report.
    parser: ElementTree.XMLPullParser[ElementTree.Element] = ElementTree.XMLPullParser()
    parser.feed(report.read_bytes())
    elements = [event[-1] for event in parser.read_events()]
    errors = [item for item in elements if isinstance(item, ElementTree.Element) and item.tag == "error"]
    for line in dict.fromkeys(map(_describe, errors)):
        log(line)
    if errors:
        raise Failure(say("valgrindFailed"))
