"""What goes into the service and what comes out, whatever carries it."""

from __future__ import annotations

from dataclasses import dataclass

from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.plan import TrainState
from corridor.pipeline.result import Result


@dataclass(frozen=True)
class Post:
    """A new RTTP or train states: the content of `state.csv`, or states on the plan's clock."""

    plan: bytes | None = None
    states: bytes | tuple[TrainState, ...] | None = None
    deadline_s: float | None = None
    sender: str = ""
    """For the log."""


@dataclass(frozen=True)
class Revision:
    """A verified result and what it was solved from. It never changes in place."""

    number: int
    result: Result
    instance: Instance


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
