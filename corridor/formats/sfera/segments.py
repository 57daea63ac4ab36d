"""Segments: the line as one train meets it, in pieces that are tied to the tracks."""

from __future__ import annotations

import math
from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from corridor.formats.sfera.codes import LocationCode
from corridor.formats.xml_writer import decimal
from corridor.model.journey import Journey, TrackPass
from corridor.model.line import Line, Steps, value_at
from corridor.model.tolerances import WRITTEN_PLACE

_SHORTEST = 1.0
_LONGEST = 5000.0
"""Tracks are cut at multiples of this [m], so that a change makes a device fetch little."""


class TimingPoint(NamedTuple):
    location: float
    name: str
    code: LocationCode
    ocp: str
    """Empty unless it is at a station."""


@dataclass(frozen=True)
class Segment:
    """A piece of one track in one direction. Locations are metres from its start."""

    track: str
    up: bool
    track_start: float
    """The track's own position at location zero."""
    length: float
    limits: Steps
    gradients: Steps
    curves: Steps
    signals: tuple[tuple[float, str], ...]
    points: tuple[TimingPoint, ...] = ()

    def on_track(self, location: float) -> float:
        return self.track_start + (location if self.up else -location)

    def point_id(self, point: TimingPoint) -> str:
        """It names the place, so it is the same in every segment and no other place has it."""
        position = decimal(self.on_track(point.location), 3)
        return f"{self.track}:{position}:{'up' if self.up else 'down'}"

    def offset_in(self, whole: Segment, first: bool, last: bool) -> float | None:
        """Where it starts in `whole`, if that describes the same line. Only the first segment of
        a journey may start later than `whole`, and only the last may end sooner."""
        before = (self.track_start - whole.track_start) * (1 if self.up else -1)
        after = whole.length - before - self.length
        if (self.track, self.up) != (whole.track, whole.up) or min(before, after) < -WRITTEN_PLACE:
            return None
        if (before > WRITTEN_PLACE and not first) or (after > WRITTEN_PLACE and not last):
            return None
        pairs = zip(self._steps(), whole._steps(), strict=True)
        same = all(_agree(own, other, before, self.length) for own, other in pairs)
        signals = {name for _, name in self.signals} <= {name for _, name in whole.signals}
        return before if same and signals else None

    def _steps(self) -> tuple[Steps, ...]:
        return self.limits, self.gradients, self.curves


class Placed(NamedTuple):
    """A segment on a journey, from the position `start`."""

    start: float
    segment: Segment

    @property
    def end(self) -> float:
        return self.start + self.segment.length

    def location(self, position: float) -> str:
        return decimal(min(max(position - self.start, 0.0), self.segment.length), 2)


def segments_of(journey: Journey, last: float) -> list[Placed]:
    """From the tail at the start up to `last`, cut where the train changes track or reverses."""
    turns = [at for at, _ in journey.line.reversals]
    lines = [journey.line, *(line for _, line in journey.line.reversals)]
    tail = -max(journey.train.length, 2 * _SHORTEST)
    borders = [*(at for at in turns if at < last), last]
    cuts = [run.entry for run in journey.tracks[1:]]
    cuts += [at for run in journey.tracks for at in _marks(run)]
    for cut in [*(at for at in cuts if tail < at < last), tail]:
        if all(abs(cut - at) >= _SHORTEST for at in borders):
            borders.append(cut)
    return [
        Placed(start, _segment(journey, start, end, lines[bisect_right(turns, (start + end) / 2)]))
        for start, end in pairwise(sorted(borders))
    ]


def _marks(run: TrackPass) -> list[float]:
    low, high = sorted((run.track_entry, run.on_track(run.exit)))
    marks = range(math.floor(low / _LONGEST) + 1, math.ceil(high / _LONGEST))
    return [run.entry + abs(mark * _LONGEST - run.track_entry) for mark in marks]


def _segment(journey: Journey, start: float, end: float, line: Line) -> Segment:
    run = max(
        journey.tracks,
        key=lambda run: min(run.exit, end) - max(run.entry, start),
        default=TrackPass("", True, 0.0, end, 0.0),
    )
    limits = tuple((at, min(limit, journey.train.top_speed)) for at, limit in line.limits)
    return Segment(
        run.track,
        run.up,
        run.on_track(start),
        end - start,
        _cut(limits, start, end),
        _cut(line.gradients or ((0.0, 0.0),), start, end),
        _cut(line.curves or ((0.0, 0.0),), start, end),
        tuple(
            (signal.position - start, signal.id)
            for signal in journey.signals
            if start < signal.position <= end and signal.id != "reversal"
        ),
    )


def _cut(steps: Steps, start: float, end: float) -> Steps:
    """The value at the start, then each change, by location."""
    rows = [(0.0, value_at(steps, start))]
    for at, value in steps[1:]:
        if start < at < end and value != rows[-1][1]:
            rows.append((at - start, value))
    return tuple(rows)


def _agree(own: Steps, other: Steps, offset: float, length: float) -> bool:
    inside = (at - offset for at, _ in other if 0 < at - offset < length)
    edges = sorted({*(at for at, _ in own), *inside, length})
    middles = ((a + b) / 2 for a, b in pairwise(edges) if b - a > WRITTEN_PLACE)
    return all(value_at(own, at) == value_at(other, at + offset) for at in middles)
