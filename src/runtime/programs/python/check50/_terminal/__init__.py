from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator


class Terminal(ABC):
    """A running program, as a check sees it. Lines of output end in CR LF, and input is not echoed."""

    #: Whether all output has been read, and the program has ended.
    has_ended = False
    #: Negative for a signal.
    status: int | None = None
    #: Whether a program that has not ended waits for input. None where that cannot be told.
    is_waiting: bool | None = None

    @abstractmethod
    def send(self, line: str | None) -> None:
        """Types a line. None is the end of input."""

    @abstractmethod
    def read(self, seconds: float) -> Iterator[str]:
        """New output, until the program ends or the time is up."""

    @abstractmethod
    def read_prompt(self, seconds: float) -> str:
        """The rest of a prompt that has begun."""

    @abstractmethod
    def kill(self) -> None: ...


class Engine:
    """What differs between the browser and a real machine."""

    def __init__(self, spawn: Callable[[str, dict[str, str]], Terminal], output_limit: int) -> None:
        self.spawn = spawn
        self.output_limit = output_limit
        self.started: list[Terminal] = []


engine: Engine
