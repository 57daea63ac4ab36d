"""The real-time traffic plan as its file gives it, faults included, and where the trains are."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from corridor.model.clock import Clock
from corridor.model.errors import Source
from corridor.model.tolerances import at_rest


@dataclass(frozen=True)
class Occupation:
    """A train is on a section from `start` (head in) to `end` (tail out), on the plan's clock."""

    train: str
    section: str
    start: float | None = None
    end: float | None = None
    tracks: tuple[tuple[str, bool], ...] = ()
    """(track id, whether it is run up) in running order; empty if the plan names none."""
    train_sequence: int | None = None
    """Its place among the train's occupations, as the file numbers it."""
    section_sequence: int | None = None
    """Its place among the section's occupations, as the file numbers it."""
    route: str = ""
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Plan:
    """Both views of a plan. Where a file holds only one, the other is derived from it."""

    trains: Mapping[str, tuple[Occupation, ...]]
    """The train view: for each train its occupations in running order."""
    sections: Mapping[str, tuple[Occupation, ...]]
    """The infrastructure view: for each section its occupations in the planned order."""
    clock: Clock = field(default_factory=Clock)
    warnings: tuple[str, ...] = ()
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True)
class TrainState:
    """At `time` the head of a train is at `position` [m] of `track`, at `speed` [m/s]."""

    train: str
    time: float
    track: str
    position: float
    speed: float = 0.0
    source: Source | None = field(default=None, compare=False)
    undated: bool = False
    """Whether `time` is only a time of day, whose day is the one nearest to the plan's time."""
    up: bool | None = None
    """Whether it runs towards rising positions; None leaves that to the plan."""

    @property
    def at_rest(self) -> bool:
        return at_rest(self.speed)
