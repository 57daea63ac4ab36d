"""What goes into the service and what comes out, whatever carries it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from corridor.formats.states import COLUMNS
from corridor.formats.table import format_table
from corridor.live.changes import Changes
from corridor.model.errors import CorridorError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.plan import TrainState
from corridor.model.units import KMH
from corridor.pipeline.result import Result

DIRECTIONS: dict[bool | None, Literal["up", "down"] | None] = {
    True: "up",
    False: "down",
    None: None,
}


@dataclass(frozen=True)
class Post:
    """An RTTP, or changes, or train states: the content of `state.csv`, or on the plan's clock."""

    plan: bytes | None = None
    states: bytes | tuple[TrainState, ...] | None = None
    deadline_s: float | None = None
    sender: str = ""
    """For the log."""
    changes: Changes | None = None
    warnings: tuple[str, ...] = ()
    """Of what was skipped in reading it."""

    def __post_init__(self) -> None:
        if sum(part is not None for part in (self.plan, self.states, self.changes)) != 1:
            raise ValueError("a post holds either a plan, or states, or changes")

    @property
    def kind(self) -> str:
        return "states" if self.states is not None else "changes" if self.changes else "plan"

    @property
    def body(self) -> bytes:
        """The post as a file that could be posted again."""
        if self.changes:
            return self.changes.model_dump_json(exclude_defaults=True).encode()
        if isinstance(self.states, tuple):
            rows = (
                (s.train, s.time, s.track, s.position, s.speed / KMH, DIRECTIONS[s.up])
                for s in self.states
            )
            return format_table((*COLUMNS, "direction"), rows).encode()
        return self.plan or self.states or b""


@dataclass(frozen=True)
class Revision:
    """A verified result and what it was solved from. It never changes in place."""

    number: int
    result: Result
    instance: Instance
    reports: Mapping[str, TrainState] = field(default_factory=dict)
    """The last one that was taken from each train."""
    warnings: tuple[str, ...] = ()
    made: float = 0.0
    """When, in seconds since 1970 on this machine's clock."""
    informed: float = 0.0
    """On the same clock, when a plan or a new report was last taken."""


@dataclass(frozen=True)
class Receipt:
    """Says that a post is part of a revision, and is stored if there is a store."""

    revision: Revision
    warnings: tuple[str, ...]


class NotVerified(NoSolutionError):
    """A post led to a result that the simulator did not confirm."""

    def __init__(self, problems: tuple[str, ...]) -> None:
        super().__init__("the result is not verified")
        self.problems = problems


class Unavailable(CorridorError):
    """The post may be good, but the service cannot take it now."""


class Fault(CorridorError):
    """A post met an error in Corridor itself."""
