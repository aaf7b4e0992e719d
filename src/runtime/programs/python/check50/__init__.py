"""The API that checks are written in. It behaves as check50's does."""

from . import _record, internal, regex
from ._checks import check, hidden, import_checks
from ._failures import EOF, Failure, Mismatch, Missing
from ._files import exists, hash, include
from ._instance import Variables
from ._record import data, log
from ._run import run

#: The seed of the student's instance, and the variables that its generator drew.
seed = 0
variables = Variables()

# Private in check50, but published checks use them.
_log, _data = _record.lines, _record.payload

__all__ = [
    "EOF",
    "Failure",
    "Mismatch",
    "Missing",
    "check",
    "data",
    "exists",
    "hash",
    "hidden",
    "import_checks",
    "include",
    "internal",
    "log",
    "regex",
    "run",
    "seed",
    "variables",
]
