"""The errors Corridor raises. Each says where, what and what to do."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Source:
    """A place in an input file."""

    file: str
    line: int | None = None
    json_path: str = ""
    """Such as `$.signals[3].position`, for JSON, which is often all on one line."""

    def __str__(self) -> str:
        place = self.json_path or self.line
        return self.file if place is None else f"{self.file}:{place}"


class CorridorError(Exception):
    """Base of all errors that Corridor raises on purpose.

    >>> print(InputError("no such track", Source("state.csv", 3), "Correct the id."))
    state.csv:3: no such track. Correct the id.
    """

    exit_status = 1

    def __init__(self, cause: str, source: Source | None = None, remedy: str = "") -> None:
        super().__init__(cause, source, remedy)
        self.cause, self.source, self.remedy = cause, source, remedy

    def __str__(self) -> str:
        where = f"{self.source}: " if self.source else ""
        return f"{where}{self.cause.rstrip('.')}. {self.remedy}".rstrip()


class InputError(CorridorError):
    """The input or the usage is wrong."""

    exit_status = 2


class NoSolutionError(CorridorError):
    """The input was understood, but no train can do what it asks."""


def nearest(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest spelling, or nothing.

    >>> nearest("setup", ["setup_s", "buffer_s"])
    'Did you mean setup_s? '
    """
    by_lower = {one.lower(): one for one in known}
    found = get_close_matches(name.lower()[:200], by_lower, n=1)
    return f"Did you mean {by_lower[found[0]]}? " if found else ""
