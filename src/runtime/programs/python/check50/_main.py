"""Serves one request of `programs/engine.ts`: lists the checks, or runs one. Then the interpreter ends."""

from __future__ import annotations

import builtins
import json
import os
import random
import signal
import sys
import warnings
from pathlib import Path
from types import ModuleType
from typing import Any, NoReturn

import check50

from . import _record, _terminal, internal
from ._checks import load_checks
from ._instance import decode
from ._outcome import Overdue, describe_error, outcome_of, plain
from ._terminal.replay import Conversation

Json = dict[str, Any]


def _configure(request: Json) -> None:
    root = Path(request["checksRoot"])
    internal.check_dir = (root / request["checksFolder"]).resolve()
    internal.configs = {os.path.realpath(root / name): config for name, config in request["configs"].items()}
    internal.run_dir = Path.cwd()
    internal.run_root_dir = internal.run_dir.parent
    internal.student_dir = Path(request["studentFolder"])
    internal.slug = request["slug"]
    _record.phrases.update(request["phrases"])
    check50.seed = request["seed"]
    check50.variables.update({name: decode(value) for name, value in request["variables"].items()})
    random.seed(request["seed"])
    warnings.simplefilter("ignore")
    sys.path.append(str(internal.check_dir))
    # Existing checks use gettext's `_` without importing it, and take EOF from pexpect.
    vars(builtins)["_"] = str
    sys.modules["pexpect"] = sys.modules["pexpect.exceptions"] = ModuleType("pexpect")
    vars(sys.modules["pexpect"])["EOF"] = check50.EOF


def _raise_overdue(*_: object) -> None:
    raise Overdue


def _serve(request: Json) -> Json:
    try:
        checks = load_checks()
    except BaseException as error:
        return {"error": plain(describe_error(error))}
    if "check" not in request:
        fields = ("name", "description", "dependency", "timeout", "weight")
        return {"checks": [{field: getattr(check, field) for field in fields} for check in checks.values()]}
    check = checks[request["check"]]
    if "answers" not in request:
        signal.signal(signal.SIGALRM, _raise_overdue)
        signal.setitimer(signal.ITIMER_REAL, check.timeout)
    return {"outcome": outcome_of(check, request.get("state"))}


def main(request_path: str, reply_path: str) -> NoReturn:
    request = json.loads(Path(request_path).read_bytes())

    def reply(message: Json) -> NoReturn:
        Path(reply_path).write_text(json.dumps(message))
        os._exit(0)

    _configure(request)
    if "answers" in request:
        conversation = Conversation(request["answers"], lambda question: reply({"question": question}))
        _terminal.engine = _terminal.Engine(conversation.spawn, request["outputLimit"])
    else:
        from ._terminal.pty import PtyTerminal

        _terminal.engine = _terminal.Engine(PtyTerminal, request["outputLimit"])
    reply(_serve(request))
