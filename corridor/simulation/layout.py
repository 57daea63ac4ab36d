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
    **dict.fromkeys(("change", "counted", "margin", "rank"), 0),
}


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
        self._marks: list[Records] = []
        self._mark_count = 0
        self._sections: list[str] = []
        self._columns: dict[str, list[Records]] = {n: [] for n in ("train", "position", *_UNSET)}
        self._locks: dict[object, int] = {}

    def marks(self, train: ArrayLike, position: Sequence[float], watcher: int = NONE) -> Records:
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
        sighted = [i for i, point in enumerate(points) if point is not None]
        found[sighted] = self.marks(trains[sighted], [at for at in points if at is not None])
        return found

    def claims(self, sections: list[str], **columns: ArrayLike) -> None:
        """Add claims, by the fields of a CLAIM and its GATE. Those of one train with the same
        `position` and `rank` share a gate; gates at one position are passed by rising rank."""
        self._sections += sections
        for name, value in (_UNSET | columns).items():
            kind = float if name in ("position", "margin") else int
            self._columns[name].append(np.full(len(sections), value, kind))

    def lock(self, name: object) -> int:
        return self._locks.setdefault(name, len(self._locks))

    def finish(self) -> Interlocking:
        marks = np.concatenate(self._marks).view(MARK)
        ranking = np.lexsort((marks["position"], marks["train"]))
        renumbered = np.append(np.argsort(ranking), NONE)
        column = {name: np.concatenate(parts) for name, parts in self._columns.items()}
        for name in ("mark", "after", "sighting", "stands"):
            column[name] = renumbered[column[name]]
        keys = np.array([column["rank"], column["position"], column["train"]])
        order = np.lexsort(keys)
        starts = np.flatnonzero(np.diff(keys[:, order], prepend=np.nan).any(axis=0))
        claims, gates = np.empty(len(order), CLAIM), np.zeros(len(starts), GATE)
        for name in CLAIM.names or ():
            claims[name] = column[name][order]
        for name in ("train", "position", "sighting", "count"):
            gates[name] = np.maximum.reduceat(column[name][order], starts)
        gates["claim"], gates["claim_end"] = starts, np.append(starts, len(order))[1:]
        gates["asked"] = gates["passed"] = math.nan
        sections = [self._sections[i] for i in order.tolist()]
        locks = len(self._locks)
        return Interlocking(marks[ranking], gates, claims, sections, locks, self.stretches)
