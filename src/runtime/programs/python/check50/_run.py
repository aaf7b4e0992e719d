from __future__ import annotations

import numbers
import re
from collections.abc import Iterator
from typing import Any

from . import _record, _terminal
from ._failures import EOF, Failure, Mismatch, Missing, explained
from ._record import log, say
from .regex import decimal

SEGMENTATION_FAULT = -11
CRASH = re.compile(r'Traceback \(most recent call last\):|  File ".*", line \d+|Error( in |: )')
COLOUR = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")


def _plain(output: str) -> str:
    return output.replace("\r\n", "\n")


class run:
    """Starts a program on a terminal. Each step reads on from where the last one stopped."""

    def __init__(self, command: str, env: dict[str, str] | None = None) -> None:
        log(say("running", command=command))
        self._terminal = _terminal.engine.spawn(command, env or {})
        _terminal.engine.started.append(self._terminal)
        self._unread = ""
        self._all = ""
        self.exitcode: int | None = None

    def stdin(self, line: Any, str_line: str | None = None, prompt: bool = True, timeout: float = 3) -> run:
        log(say("sendingEnd") if line is EOF else say("sending", line=line if str_line is None else str_line))
        if prompt:
            if not any(self._watch(timeout)):
                failure = Failure(say("noPrompt"))
                raise explained(failure, None if self._terminal.is_waiting else self._why_unfinished())
            self._take(self._terminal.read_prompt(timeout))
            self._unread = ""
        self._terminal.send(None if line is EOF else str(line))
        return self

    def stdout(
        self,
        output: Any = None,
        str_output: str | None = None,
        regex: bool = True,
        timeout: float = 3,
        show_timeout: bool = False,
    ) -> Any:
        if output is None:
            return self._finish(timeout).lstrip("\n")
        if hasattr(output, "read"):
            output = output.read()
        shown = output if output is EOF else str(output) if str_output is None else str_output
        log(say("checkingEnd") if output is EOF else say("checkingOutput", output=shown))
        if output is EOF:
            if self._ends(timeout) and not self._unread:
                return self
        elif self._finds(output, regex, timeout):
            return self
        rest = _plain(self._unread)
        reason = None
        if output is EOF:
            reason = say("printedMore") if rest.strip() or self._terminal.has_ended else say("shouldEnd")
        elif regex and isinstance(output, str) and shown and (output in rest or shown == rest):
            reason = say("isPattern", pattern=output.replace("\n", "\\n")[:200])
        if self._terminal.has_ended:
            raise explained(Mismatch(shown, rest), reason)
        missing = Missing(shown, rest, say("waited", seconds=timeout) if show_timeout else None)
        raise explained(missing, reason, self._why_unfinished())

    def reject(self, timeout: float = 1) -> run:
        log(say("checkingRejection"))
        if self._ends(timeout):
            self._finish(0)
            raise Failure(say("notRejected"))
        return self

    def exit(self, code: int | None = None, timeout: float = 5) -> Any:
        self._finish(timeout)
        if code is None:
            return self.exitcode
        log(say("checkingExit", code=code))
        if self.exitcode != code:
            raise Failure(say("wrongExit", expected=code, actual=self.exitcode))
        return self

    def kill(self) -> run:
        self._terminal.kill()
        return self

    def _why_unfinished(self) -> str | None:
        if self._terminal.has_ended:
            return None
        return say(
            {True: "waitsForInput", False: "ranTooLong", None: "runsOrWaits"}[self._terminal.is_waiting]
        )

    def _take(self, text: str) -> None:
        self._unread += text
        self._all += text
        if len(self._all) > _terminal.engine.output_limit:
            self.kill()
            raise explained(Failure(say("tooMuchOutput")), say("ranTooLong"))

    def _watch(self, seconds: float) -> Iterator[str]:
        """The unread output: now, and each time that it grows."""
        yield self._unread
        for text in self._terminal.read(seconds):
            self._take(text)
            self._note_crash()
            yield self._unread
        self._note_crash()

    def _note_crash(self) -> None:
        start = CRASH.search(self._all[-5000:]) if self._terminal.status else None
        if start:
            _record.crashes[:] = [COLOUR.sub("", _plain(start.string[start.start() :])).rstrip()]

    def _finds(self, output: object, is_regex: bool, seconds: float) -> bool:
        if isinstance(output, numbers.Number):
            source = decimal(output)
        else:
            source = str(output).replace("\n", "\r\n")
            source = source if is_regex else re.escape(source)
        pattern = re.compile(source, re.DOTALL)
        for text in self._watch(seconds):
            found = pattern.search(text)
            if found:
                self._unread = text[found.end() :]
                return True
        return False

    def _ends(self, seconds: float) -> bool:
        for _ in self._watch(seconds):
            pass
        return self._terminal.has_ended

    def _finish(self, seconds: float) -> str:
        if not self._ends(seconds):
            raise explained(Failure(say("noExit")), self._why_unfinished())
        status = self._terminal.status
        if status == SEGMENTATION_FAULT:
            raise Failure(say("segmentationFault"))
        self.exitcode = status if status is not None and status >= 0 else None
        rest, self._unread = self._unread, ""
        return _plain(rest)
