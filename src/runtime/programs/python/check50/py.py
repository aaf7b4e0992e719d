from __future__ import annotations

import builtins
import sys
import traceback
from pathlib import Path
from types import ModuleType

from . import internal
from ._failures import Failure
from ._files import exists
from ._record import log, say


def append_code(original: str, codefile: str) -> None:
    with open(original, "ab") as file:
        file.write(b"\n" + Path(codefile).read_bytes())


def import_(path: str) -> ModuleType:
    exists(path)
    log(say("importing", path=path))
    # Last, so that the program finds its own modules but hides no library.
    sys.path.append(str(Path(path).resolve().parent))
    try:
        return internal.import_file(Path(path).stem, path)
    except Exception as error:
        raise Failure(str(error) or type(error).__name__) from error


def compile(file: str) -> None:
    log(say("compiling", path=file))
    try:
        builtins.compile(Path(file).read_bytes(), file, "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        for line in "".join(traceback.format_exception_only(type(error), error)).splitlines():
            log(line)
        raise Failure(say("notCompiled", error=type(error).__name__, path=file)) from None
