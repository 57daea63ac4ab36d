"""Gates, claims and marks: how they are gathered, and laid out for the engine."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.instance import Instance
from corridor.signalling.order_faults import OrderFault
from corridor.simulation.directions import Route
from corridor.simulation.outcome import Wait
from corridor.simulation.records import CLAIM, GATE, MARK, NONE, Records

_UNSET = {
    **dict.fromkeys(("mark", "after", "needs", "takes", "below", "sighting", "count"), NONE),
    **dict.fromkeys(("handover", "stands"), NONE),
    **dict.fromkeys(("change", "counted", "rank", "train"), 0),
}
_UNSET_VALUES = np.array([*_UNSET.values()])
_MARKS = ("mark", "after", "sighting", "stands")


@dataclass(frozen=True, eq=False)
class Interlocking:
    """Gates and marks are sorted by train, then by position."""

    marks: Records
    gates: Records
    claims: Records
    sections: list[str]
    """What each claim is on."""
    locks: int
    stretches: dict[str, list[tuple[Route, float, float]]]
    """Each train's direction locks: the stretch, the signal before it and its clearing point."""
    faults: tuple[OrderFault, ...] = ()

    def blocked_by(self, ring: Iterable[Wait]) -> set[Route]:
        """The stretches in which the trains of a ring stand."""
        return {
            stretch
            for wait in ring
            for stretch, signal, clearing_point in self.stretches.get(wait.train, ())
            if signal < wait.signal < clearing_point
        }


class Draft:
    """Marks and claims in the order in which they are found; `finish` gathers claims in gates."""

    def __init__(self, instance: Instance) -> None:
        self.number = {train: k for k, train in enumerate(instance.journeys)}
        self.margin = instance.settings.signalling.margin
        self.stretches: dict[str, list[tuple[Route, float, float]]] = {}
        self._ends = np.array([journey.end for journey in instance.journeys.values()])
        self._marks: list[Records] = [np.empty(0, MARK)]
        self._mark_count = 0
        self._sections: list[str] = []
        self._columns: list[tuple[slice, dict[str, ArrayLike]]] = []
        self._locks: dict[object, int] = {}

    def numbers(self, trains: Sequence[str]) -> Records:
        return np.fromiter(map(self.number.__getitem__, trains), int, len(trains))

    def marks(
        self, train: ArrayLike, position: Sequence[float] | Records, watcher: int = NONE
    ) -> Records:
        """Add marks, and return their numbers. One at infinity is never passed."""
        marks = np.empty(len(position), MARK)
        marks["train"], marks["waiter"], marks["watcher"] = train, NONE, watcher
        at = np.array(position, float)
        marks["position"] = np.where(np.isinf(at), at, np.minimum(at, self._ends[marks["train"]]))
        marks["time"] = math.inf
        self._marks.append(marks)
        self._mark_count += len(marks)
        return np.arange(self._mark_count - len(marks), self._mark_count)

    def sightings(self, trains: Records, points: Sequence[float | None]) -> Records:
        """Add marks at those sighting points that there are."""
        found = np.full(len(points), NONE)
        if points.count(None) < len(points):
            at = np.array(points, float)
            sighted = ~np.isnan(at)
            found[sighted] = self.marks(trains[sighted], at[sighted])
        return found

    def claims(self, sections: Sequence[str], **columns: ArrayLike) -> None:
        """Add claims, by the fields of a CLAIM and its GATE. Those of one train with the same
        `position` and `rank` share a gate; gates at one position are passed by rising rank."""
        first = len(self._sections)
        self._sections += sections
        self._columns.append((slice(first, len(self._sections)), columns))

    def lock(self, name: object) -> int:
        return self._locks.setdefault(name, len(self._locks))

    def finish(self) -> Interlocking:
        marks = np.concatenate([part.view(np.int64) for part in self._marks]).view(MARK)
        ranking = np.lexsort((marks["position"], marks["train"]))
        renumbered = np.full(len(marks) + 1, NONE)
        renumbered[ranking] = np.arange(len(marks))
        column = self._filled()
        keys = np.array([column["rank"], column["position"], column["train"]])
        order = np.lexsort(keys)
        keys, new = keys.take(order, axis=1), np.ones(len(order), bool)
        new[1:] = (keys[:, 1:] != keys[:, :-1]).any(axis=0)
        starts = new.nonzero()[0]
        claims, gates = np.empty(len(order), CLAIM), np.zeros(len(starts), GATE)
        for name, values in column.items():
            own = renumbered[values[order]] if name in _MARKS else values[order]
            if name in (CLAIM.names or ()):
                claims[name] = own
            elif name in (GATE.names or ()):
                gates[name] = np.maximum.reduceat(own, starts)
        gates["claim"], gates["claim_end"] = starts, np.append(starts, len(order))[1:]
        gates["asked"] = gates["passed"] = math.nan
        sections = [*map(self._sections.__getitem__, order.tolist())]
        locks = len(self._locks)
        return Interlocking(marks.take(ranking), gates, claims, sections, locks, self.stretches)

    def _filled(self) -> dict[str, Records]:
        """Each field of all claims, in the order in which they were added."""
        whole = np.repeat(_UNSET_VALUES[:, None], len(self._sections), axis=1)
        column = dict(zip(_UNSET, whole, strict=True))
        column["position"], column["margin"] = np.zeros((2, len(self._sections)))
        for own, given in self._columns:
            for name, value in given.items():
                column[name][own] = value
        return column
