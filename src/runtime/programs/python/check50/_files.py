from __future__ import annotations

import hashlib
import os
import shutil
from pathlib import Path

from . import internal
from ._failures import Failure
from ._record import log, say


def exists(*paths: str | Path) -> None:
    for path in paths:
        log(say("checkingExists", path=path))
        if not os.path.exists(path):
            raise Failure(say("notFound", path=path))


def include(*paths: str | Path) -> None:
    for path in paths:
        source = (internal.check_dir / path).resolve()
        if source.is_dir():
            shutil.copytree(source, source.name, dirs_exist_ok=True)
        else:
            shutil.copy(source, source.name)


def hash(file: str | Path) -> str:
    exists(file)
    log(say("hashing", path=file))
    return hashlib.sha256(Path(file).read_bytes()).hexdigest()
