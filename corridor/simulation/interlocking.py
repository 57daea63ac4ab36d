"""The signalling rule and the connections, laid out as gates, claims and marks for the engine."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, pairwise
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.instance import Instance
from corridor.model.signalling import Blocks, Claim, blocks
from corridor.simulation.counters import Counter
from corridor.simulation.directions import Route, opposed_stretches, set_at_once
from corridor.simulation.outcome import Wait
from corridor.simulation.records import CLAIM, GATE, MARK, NONE, Records

Order = Literal["fixed", "fcfs"]
"""The plan's order on every section, or first come, first served."""
_MOVED_ON = 1e-5
"""A train that stands at a position has not passed a mark this far [m] beyond it."""
_UNSET = {
    **dict.fromkeys(("mark", "after", "needs", "takes", "below", "sighting", "count"), NONE),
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

    def blocked_by(self, ring: Iterable[Wait]) -> set[Route]:
        """The stretches in which the trains of a ring stand."""
        return {
            stretch
            for wait in ring
            for stretch, signal, clearing_point in self.stretches.get(wait.train, ())
            if signal < wait.signal < clearing_point
        }


def interlocking(
    instance: Instance, order: Order, counters: Sequence[Counter], whole: Collection[Route] = ()
) -> Interlocking:
    """First come, first served, the way through and out of a `whole` stretch is set at once."""
    plan, draft = blocks(instance), _Draft(instance)
    counts = [len(claims) for claims in plan.claims.values()]
    # Claims, and the marks at their clearing points, are numbered through all trains.
    first = dict(zip(plan.claims, accumulate(counts, initial=0), strict=False))
    trains = np.repeat(np.arange(len(counts)), counts)
    cleared = draft.marks(trains, [c.clearing_point for c in chain(*plan.claims.values())])
    own = _lock_directions(draft, plan, first, whole) if order == "fcfs" else plan.claims
    claims = list(chain(*own.values()))
    sections = [claim.section for claim in claims]
    sighting = np.full(len(claims), NONE)
    sighted = [i for i, claim in enumerate(claims) if claim.sighting_point is not None]
    sighting[sighted] = draft.marks(trains[sighted], [claims[i].sighting_point for i in sighted])
    lock = [draft.lock(section) for section in sections] if order == "fcfs" else NONE
    draft.claims(
        sections,
        train=trains,
        position=[claim.signal for claim in claims],
        sighting=sighting,
        mark=cleared,
        after=_leaders(plan, first, len(claims)) if order == "fixed" else NONE,
        needs=lock,
        takes=lock,
        margin=draft.margin,
    )
    _add_connections(draft, instance)
    for rank, counter in enumerate(counters, 1):
        _add_counter(draft, counter, rank)
    return draft.finish()


class _Draft:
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

    def marks(
        self, train: ArrayLike, position: Sequence[float | None], watcher: int = NONE
    ) -> Records:
        """Add marks, and return their numbers."""
        marks = np.empty(len(position), MARK)
        marks["train"], marks["waiter"], marks["watcher"] = train, NONE, watcher
        marks["position"] = np.minimum(np.array(position, float), self._ends[marks["train"]])
        marks["time"] = math.inf
        self._marks.append(marks)
        self._mark_count += len(marks)
        return np.arange(self._mark_count - len(marks), self._mark_count)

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
        for name in ("mark", "after", "sighting"):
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


def _leaders(plan: Blocks, first: dict[str, int], count: int) -> list[int]:
    """For each claim, that of the train before it on the section."""
    leaders = [NONE] * count
    for order in plan.orders.values():
        for (leader, i), (follower, k) in pairwise(order):
            if leader != follower:
                leaders[first[follower] + k] = first[leader] + i
    return leaders


def _lock_directions(
    draft: _Draft, plan: Blocks, first: dict[str, int], whole: Collection[Route]
) -> dict[str, Sequence[Claim]]:
    """A train enters a stretch only when no train is in it, or let into it, the other way.

    Returns each train's claims, with those for `whole` stretches moved to the entry.
    """
    claimed: dict[str, Sequence[Claim]] = dict(plan.claims)
    routes = {train: tuple(c.section for c in claims) for train, claims in plan.claims.items()}
    spans = opposed_stretches(routes.values())
    for train, route in routes.items():
        own = draft.stretches[train] = []
        for begin, end in spans[route]:
            entry, last = claimed[train][begin], claimed[train][end - 1]
            own.append((route[begin:end], entry.signal, last.clearing_point))
            if route[begin:end] in whole:
                claimed[train] = set_at_once(claimed[train], begin, end)
        draft.claims(
            [stretch[0] for stretch, _, _ in own],
            train=draft.number[train],
            position=[signal for _, signal, _ in own],
            mark=[first[train] + end - 1 for _, end in spans[route]],
            needs=[draft.lock(stretch[::-1]) for stretch, _, _ in own],
            takes=[draft.lock(stretch) for stretch, _, _ in own],
            margin=draft.margin,
        )
    return claimed


def _add_connections(draft: _Draft, instance: Instance) -> None:
    """Each comes before a signal at the same place, so that no route is set during the wait."""
    links = instance.connections
    draft.claims(
        [f"connection {link.name}".strip() for link in links],
        train=[draft.number[link.train] for link in links],
        position=[link.position for link in links],
        rank=-1,
        after=draft.marks(
            [draft.number[link.feeder] for link in links], [link.feeder_position for link in links]
        ),
        margin=[link.transfer_time for link in links],
    )


def _add_counter(draft: _Draft, counter: Counter, rank: int) -> None:
    """Its first claim changes nothing; it keeps the gate there even without switchings."""
    k, switchings = draft.number[counter.train], counter.switchings
    causes = draft.marks(
        [draft.number[switching.train] for switching in switchings],
        [switching.position + _MOVED_ON for switching in switchings],
        watcher=k,
    )
    draft.claims(
        [counter.name] * (1 + len(switchings)),
        train=k,
        position=counter.position,
        rank=rank,
        count=counter.initial,
        sighting=draft.marks(k, [counter.position + _MOVED_ON]),
        after=[NONE, *causes],
        change=[0, *(switching.change for switching in switchings)],
    )
