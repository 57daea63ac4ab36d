"""The FZR path file: one train's line as a list of intervals.

FZR2D files begin with start time, start speed and count, and have two safety-block columns.
FZR1D files have the count alone, and no such columns.

An interval has its length, slope, limit, deceleration, dwell, two safety blocks and name. Where a
run needs one deceleration, the path's gentlest holds.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

from corridor.formats.fzr.rows import Row, read_rows
from corridor.model.errors import InputError, Source
from corridor.model.journey import Stop
from corridor.model.line import Line, Steps
from corridor.model.units import KMH


@dataclass(frozen=True)
class Interval:
    """A stretch with constant properties or, if it has no length, a halt."""

    start: float
    end: float
    slope: float
    """Rise over distance."""
    limit: float
    deceleration: float
    """Service deceleration [m/s²], positive."""
    dwell: float
    blocks: tuple[int, int]
    """The two safety-block columns as written; zeros in an FZR1D file."""
    name: str
    source: Source

    @property
    def is_halt(self) -> bool:
        return self.end == self.start and (self.dwell > 0 or self.limit == 0)


@dataclass(frozen=True)
class FzrPath:
    start_time: float
    start_speed: float
    intervals: tuple[Interval, ...]

    @property
    def end(self) -> float:
        return self.intervals[-1].end

    @property
    def line(self) -> Line:
        return Line(limits=self._steps("limit"), gradients=self._steps("slope"))

    @property
    def decelerations(self) -> Steps:
        """Service deceleration [m/s²] by position."""
        return self._steps("deceleration")

    @property
    def deceleration(self) -> float:
        """The gentlest service deceleration [m/s²], which is allowed everywhere."""
        return min(value for _, value in self.decelerations)

    @property
    def stops(self) -> tuple[Stop, ...]:
        """The halts, one for each place. Without one at `end`, the train leaves at speed."""
        found: dict[float, Stop] = {}
        for halt in (interval for interval in self.intervals if interval.is_halt):
            before = found[halt.start].min_dwell if halt.start in found else 0.0
            found[halt.start] = Stop(halt.name, halt.start, min_dwell=before + halt.dwell)
        return tuple(found.values())

    def _steps(self, name: str) -> Steps:
        return tuple((i.start, getattr(i, name)) for i in self.intervals if i.end > i.start)


def read_path(file: Path) -> FzrPath:
    rows = read_rows(file)
    heads = next((k for k, row in enumerate(rows) if len(row.words) > 1), len(rows))
    if heads not in (1, 3):
        raise InputError(
            f"an FZR path file begins with 1 or 3 lines of one number each, not {heads}",
            rows[min(heads, len(rows) - 1)].source,
            "Give start time, start speed and the number of intervals, each on its own line.",
        )
    count = rows[heads - 1].integer(0, "the number of intervals")
    if count != len(rows) - heads:
        raise InputError(
            f"{count} intervals are announced, but {len(rows) - heads} follow",
            rows[heads - 1].source,
            "Correct the number.",
        )
    intervals: list[Interval] = []
    for row in rows[heads:]:
        intervals.append(_interval(row, intervals[-1].end if intervals else 0.0, heads == 3))
    if not intervals or intervals[-1].end == 0:
        raise InputError("the path has no length", rows[heads - 1].source, "Add an interval.")
    if heads == 1:
        return FzrPath(0.0, 0.0, tuple(intervals))
    start_time = rows[0].number(0, "the start time [s]", 0, 1e9)
    start_speed = rows[1].number(0, "the start speed [km/h]", 0, 720) * KMH
    return FzrPath(start_time, start_speed, tuple(intervals))


def _interval(row: Row, start: float, with_blocks: bool) -> Interval:
    length = row.number(0, "the length [m]", 0, 1e7)
    limit = row.number(2, "the speed limit [km/h]", 1 if length else 0, math.inf) * KMH
    deceleration = abs(row.number(3, "the deceleration [m/s²]", -10, 10))
    dwell = row.number(4, "the dwell [s]", 0, 1e7)
    if length and dwell:
        raise InputError(
            "an interval with a dwell must have length 0", row.source, "Give the halt its own row."
        )
    if length and deceleration < 0.01:
        raise InputError("the interval allows no braking", row.source, "Give one such as -0.4.")
    blocks = (0, 0)
    if with_blocks:
        blocks = (row.integer(5, "the first safety block"), row.integer(6, "the second block"))
    return Interval(
        start=start,
        end=start + length,
        slope=row.number(1, "the slope (rise over distance)", -0.5, 0.5),
        limit=limit,
        deceleration=deceleration,
        dwell=dwell,
        blocks=blocks,
        name=" ".join(row.words[7 if with_blocks else 5 :]),
        source=row.source,
    )
