"""Real processes on a pseudo-terminal."""

from __future__ import annotations

import codecs
import fcntl
import os
import resource
import select
import signal
import struct
import subprocess
import termios
import time
from collections.abc import Iterator
from contextlib import suppress

from .. import internal
from .._failures import Failure
from .._record import say
from . import Terminal

QUIET_SECONDS = 0.1
FILE_BYTES = 1 << 30
END_OF_INPUT = b"\x04"


def _prepare_child() -> None:
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_FSIZE, (FILE_BYTES, FILE_BYTES))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if internal.memory_limit:
            resource.setrlimit(resource.RLIMIT_DATA, (internal.memory_limit, internal.memory_limit))


class PtyTerminal(Terminal):
    def __init__(self, command: str, env: dict[str, str]) -> None:
        self._ours, theirs = os.openpty()
        settings = termios.tcgetattr(theirs)
        settings[3] &= ~termios.ECHO
        termios.tcsetattr(theirs, termios.TCSANOW, settings)
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
        self._process = subprocess.Popen(
            ["bash", "-c", command],
            stdin=theirs,
            stdout=theirs,
            stderr=theirs,
            env={**os.environ, **env},
            start_new_session=True,
            preexec_fn=_prepare_child,
        )
        os.close(theirs)
        self._decoder = codecs.getincrementaldecoder("utf-8")()

    def send(self, line: str | None) -> None:
        if not self.has_ended:
            with suppress(OSError):
                os.write(self._ours, END_OF_INPUT if line is None else f"{line}\n".encode())

    def read(self, seconds: float) -> Iterator[str]:
        deadline = time.monotonic() + seconds
        while not self.has_ended:
            left = deadline - time.monotonic()
            if left <= 0 or not select.select([self._ours], [], [], left)[0]:
                return
            chunk = b""
            # Linux reports the end of a terminal as an error.
            with suppress(OSError):
                chunk = os.read(self._ours, 1 << 16)
            if not chunk:
                with suppress(subprocess.TimeoutExpired):
                    self._process.wait(max(left, 1))
                self.kill()
                return
            try:
                text = self._decoder.decode(chunk)
            except UnicodeDecodeError:
                raise Failure(say("notText")) from None
            yield text

    def read_prompt(self, seconds: float) -> str:
        text = ""
        for _ in range(int(seconds / QUIET_SECONDS)):
            more = next(self.read(QUIET_SECONDS), "")
            if not more:
                break
            text += more
        return text

    def kill(self) -> None:
        if self.has_ended:
            return
        self.has_ended = True
        with suppress(OSError):
            os.killpg(self._process.pid, signal.SIGKILL)
        os.close(self._ours)
        self.status = self._process.wait()
