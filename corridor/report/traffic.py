"""What the diagrams of one page show."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from corridor.checking.blocking import BlockingTime, blocking_times
from corridor.model.envelope import Envelope, Window
from corridor.model.instance import Instance
from corridor.model.trajectory import Trajectory
from corridor.report.content import Reportable
from corridor.report.wording import (
    Shifts,
    clock_shifts,
    drawable,
    window_notes,
)

_BEND = 0.1
"""Seconds by which a drawn path may cut a curve."""
_COLOURS = ("#1769aa", "#c4620a", "#1b8655", "#8b46b0", "#0c8599", "#8a6d1a", "#b83280", "#55606e")


@dataclass(frozen=True)
class Traffic:
    """What the diagrams show; whatever several of them need is worked out once."""

    instance: Instance
    runs: Mapping[str, Trajectory]
    envelopes: Mapping[str, Envelope] = field(default_factory=dict)
    findings: Sequence[Reportable] = ()

    @cached_property
    def shifts(self) -> Shifts:
        times = [time for run in self.runs.values() for time in (run.time[0], run.time[-1])]
        times += [time for f in self.findings if (time := getattr(f, "time", None)) is not None]
        return clock_shifts(self.instance.clock, min(times, default=0), max(times, default=0))

    @cached_property
    def stairways(self) -> dict[str, list[BlockingTime]]:
        found: dict[str, list[BlockingTime]] = {}
        for blocking in blocking_times(self.instance, self.runs):
            found.setdefault(blocking.train, []).append(blocking)
        return found

    @cached_property
    def notes(self) -> dict[str, list[str]]:
        return {
            train: window_notes(train, self.windows(train), self.shifts, journey.stops)
            for train, journey in self.instance.journeys.items()
            if train in self.envelopes
        }

    @cached_property
    def outlines(self) -> dict[str, NDArray[np.intp]]:
        """The rows of each run that draw it to about `_BEND`, with those at its windows."""
        found = {}
        for train, run in self.runs.items():
            mean = np.maximum(run.speed[1:] + run.speed[:-1], 1e-9) / 2
            bend = np.sqrt(np.diff(run.time) * np.abs(np.diff(run.speed)) / (8 * mean * _BEND))
            keep = np.ones(len(run.time), bool)
            keep[1:-1] = (np.diff(np.floor(np.cumsum(bend))) > 0) | (run.speed[1:-1] == 0)
            at = run.position.searchsorted([window.position for window in self.windows(train)])
            keep[np.minimum(at, len(keep) - 1)] = True
            found[train] = np.flatnonzero(keep)
        return found

    @cached_property
    def colours(self) -> dict[str, str]:
        """By train type; where all trains are of one type, by turns in order of departure."""
        journeys = sorted(self.instance.journeys.values(), key=lambda one: one.start_time)
        types = sorted({journey.train.name for journey in journeys})
        return {
            journey.id: _COLOURS[(types.index(journey.train.name) if types[1:] else k) % 8]
            for k, journey in enumerate(journeys)
        }

    def windows(self, train: str) -> tuple[Window, ...]:
        return drawable(self.envelopes[train].windows) if train in self.envelopes else ()
