"""The line as one train meets it, by distance along its path."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from corridor.model.hashing import hashed_once
from corridor.model.tolerances import SAME_PLACE

Steps = tuple[tuple[float, float], ...]
"""(position [m], value) by rising position. A value holds up to the next row; the first also
holds before its position, and the last without end."""


class Limit(NamedTuple):
    """A speed [m/s] that holds from when one part of a train passes `begin` until another passes
    `end`. The parts are 0 for the head, 0.5 for the middle and 1 for the tail."""

    begin: float
    end: float
    speed: float
    begin_part: float = 0.0
    end_part: float = 1.0


@hashed_once
@dataclass(frozen=True)
class Line:
    """Properties of the track. They should reach one train length behind the start."""

    limits: Steps
    """Line speed [m/s]."""
    gradients: Steps = ()
    """Rise over distance, positive uphill."""
    curves: Steps = ()
    """Radius [m]; zero is straight."""
    tunnels: Steps = ()
    """Factor on air resistance; one in the open."""
    neutral_sections: tuple[tuple[float, float], ...] = ()
    """(from, to): no power is drawn or fed back while the head is between them."""
    reversals: tuple[tuple[float, Line], ...] = ()
    """(position, line): the train stops there and changes ends. Positions go on rising from that
    position, now for the new head, and `line` applies."""
    unwired: tuple[tuple[float, float], ...] = ()
    """Those of the `neutral_sections` that are track without catenary."""
    exact_limits: tuple[Limit, ...] = ()
    """All limits one by one, if any of them does not hold from the head's entry to the tail's
    exit. `limits` then only says what is posted along the line."""
    non_stopping_areas: tuple[tuple[float, float], ...] = ()
    """(from, to): no part of a train is planned to wait between them."""

    def limits_for_head(self, length: float) -> Steps:
        """The speed limit by the position of the head, for a train of this length [m].

        >>> Line(((0.0, 20.0), (500.0, 10.0), (600.0, 20.0))).limits_for_head(200.0)
        ((-inf, 20.0), (500.0, 10.0), (800.0, 20.0))
        """
        return lowest_of(self.exact_limits or spans(self.limits), length)

    def power_gap(self, position: float) -> str:
        """Words for a message if there is no power with the head at a position, else nothing.

        >>> Line((), neutral_sections=((100.0, 200.0),)).power_gap(150.0)
        'in a neutral section'
        """
        line = self._at(position)
        for gaps, words in (
            (line.unwired, "on track without catenary"),
            (line.neutral_sections, "in a neutral section"),
        ):
            if any(begin - 1 <= position <= end for begin, end in gaps):
                return words
        return ""

    def bars_stop(self, head: float, length: float) -> bool:
        """Whether any part of a train of this length [m] would stand in a non-stopping area.

        >>> line = Line((), non_stopping_areas=((100.0, 200.0),))
        >>> [line.bars_stop(head, 50.0) for head in (100.0, 101.0, 249.0, 250.0)]
        [False, True, True, False]
        """
        return stands_in(self._at(head - SAME_PLACE).non_stopping_areas, head, length)

    def _at(self, position: float) -> Line:
        return [self, *(after for at, after in self.reversals if at <= position)][-1]


def stands_in(areas: Iterable[tuple[float, float]], head: float, length: float) -> bool:
    """Whether any part of a train lies within one of these areas (from, to)."""
    return any(a + SAME_PLACE < head < b + length - SAME_PLACE for a, b in areas)


def spans(limits: Steps) -> list[Limit]:
    """Each row as a limit with its own end."""
    edges = [-math.inf, *(at for at, _ in limits[1:]), math.inf]
    return [Limit(edges[k], edges[k + 1], speed) for k, (_, speed) in enumerate(limits)]


def lowest_of(limits: Iterable[Limit], length: float = 0.0) -> Steps:
    """The lowest limit by the position of the head; infinite where none holds."""
    held = [
        (one.begin + one.begin_part * length, one.end + one.end_part * length, one.speed)
        for one in limits
    ]
    edges = sorted({-math.inf, *(at for row in held for at in row[:2])} - {math.inf})
    lowest = [math.inf] * len(edges)
    for begin, end, speed in held:
        for k in range(bisect_left(edges, begin), bisect_left(edges, end)):
            if speed < lowest[k]:
                lowest[k] = speed
    return changes_only(zip(edges, lowest, strict=True))


def changes_only(rows: Iterable[tuple[float, float]]) -> Steps:
    """Without the rows that repeat the value before them."""
    return tuple(next(same) for _, same in groupby(rows, key=lambda row: row[1]))


def value_at(steps: Sequence[tuple[float, float]], position: float) -> float:
    return steps[max(bisect_right(steps, position, key=lambda row: row[0]) - 1, 0)][1]
