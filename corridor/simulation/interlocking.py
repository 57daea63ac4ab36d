"""The signalling rule and the connections, laid out as gates, claims and marks for the engine."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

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


class _Claim(NamedTuple):
    """A `records.CLAIM`."""

    mark: int = NONE
    after: int = NONE
    needs: int = NONE
    takes: int = NONE
    below: int = NONE
    change: int = 0
    counted: int = 0
    margin: float = 0.0


@dataclass
class _Gate:
    sighting: int = NONE
    initial: int = NONE
    claims: list[_Claim] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)

    def add(self, section: str, claim: _Claim) -> None:
        self.sections.append(section)
        self.claims.append(claim)


class _Draft:
    """Marks and gates in the order in which they are found."""

    def __init__(self, instance: Instance) -> None:
        self.number = {train: k for k, train in enumerate(instance.journeys)}
        self.ends = [journey.end for journey in instance.journeys.values()]
        self.marks: list[tuple[int, int, int, float, float]] = []
        self.gates: dict[tuple[int, float, int], _Gate] = defaultdict(_Gate)
        self.locks: dict[object, int] = {}
        self.stretches: dict[str, list[tuple[Route, float, float]]] = defaultdict(list)

    def mark(self, train: str, position: float, watcher: int = NONE) -> int:
        k = self.number[train]
        self.marks.append((k, NONE, watcher, min(position, self.ends[k]), math.inf))
        return len(self.marks) - 1

    def gate(self, train: str, position: float, rank: int = 0) -> _Gate:
        """Gates at one position are passed by rising rank."""
        return self.gates[self.number[train], position, rank]

    def lock(self, name: object) -> int:
        return self.locks.setdefault(name, len(self.locks))

    def finish(self) -> Interlocking:
        marks = np.array(self.marks, MARK)
        ranking = np.lexsort((marks["position"], marks["train"]))
        renumbered = np.append(np.argsort(ranking), NONE)
        gate_rows, claim_rows = [], []
        sections: list[str] = []
        for (k, position, _), gate in sorted(self.gates.items()):
            whole = k, len(sections), len(sections) + len(gate.sections), gate.sighting, 0, 0
            gate_rows.append((*whole, gate.initial, position, math.nan, math.nan, 0.0))
            claim_rows += gate.claims
            sections += gate.sections
        gates, claims = np.array(gate_rows, GATE), np.array(claim_rows, CLAIM)
        for records, name in ((gates, "sighting"), (claims, "mark"), (claims, "after")):
            records[name] = renumbered[records[name]]
        locks, stretches = len(self.locks), self.stretches
        return Interlocking(marks[ranking], gates, claims, sections, locks, stretches)


def interlocking(
    instance: Instance, order: Order, counters: Sequence[Counter], whole: Collection[Route] = ()
) -> Interlocking:
    """First come, first served, the way through and out of a `whole` stretch is set at once."""
    plan, draft = blocks(instance), _Draft(instance)
    margin = instance.settings.signalling.margin
    cleared = {
        train: [draft.mark(train, claim.clearing_point) for claim in claims]
        for train, claims in plan.claims.items()
    }
    leaders = _leaders(plan, cleared) if order == "fixed" else {}
    claimed = _lock_directions(draft, plan, cleared, margin, whole) if order == "fcfs" else None
    for train, claims in (claimed or plan.claims).items():
        for claim, mark in zip(claims, cleared[train], strict=True):
            gate = draft.gate(train, claim.signal)
            lock = draft.lock(claim.section) if order == "fcfs" else NONE
            gate.add(
                claim.section, _Claim(mark, leaders.get(mark, NONE), lock, lock, margin=margin)
            )
            if claim.sighting_point is not None and gate.sighting == NONE:
                gate.sighting = draft.mark(train, claim.sighting_point)
    for link in instance.connections:
        # Before a signal at the same place, so that no route is set during the wait.
        gate = draft.gate(link.train, link.position, rank=-1)
        arrived = draft.mark(link.feeder, link.feeder_position)
        gate.add(
            f"connection {link.name}".strip(), _Claim(after=arrived, margin=link.transfer_time)
        )
    for rank, counter in enumerate(counters, 1):
        _add_counter(draft, counter, rank)
    return draft.finish()


def _leaders(plan: Blocks, cleared: dict[str, list[int]]) -> dict[int, int]:
    """For the mark of each claim, that of the train before it on the section."""
    return {
        cleared[follower][k]: cleared[leader][i]
        for order in plan.orders.values()
        for (leader, i), (follower, k) in pairwise(order)
        if leader != follower
    }


def _lock_directions(
    draft: _Draft,
    plan: Blocks,
    cleared: dict[str, list[int]],
    margin: float,
    whole: Collection[Route],
) -> dict[str, Sequence[Claim]]:
    """A train enters a stretch only when no train is in it, or let into it, the other way.

    Returns each train's claims, with those for `whole` stretches moved to the entry.
    """
    claimed: dict[str, Sequence[Claim]] = dict(plan.claims)
    routes = {train: tuple(c.section for c in claims) for train, claims in plan.claims.items()}
    stretches = opposed_stretches(routes.values())
    for train, route in routes.items():
        for first, end in stretches[route]:
            stretch = route[first:end]
            needs, takes = draft.lock(stretch[::-1]), draft.lock(stretch)
            claim = _Claim(cleared[train][end - 1], needs=needs, takes=takes, margin=margin)
            entry, last = claimed[train][first], claimed[train][end - 1]
            draft.gate(train, entry.signal).add(entry.section, claim)
            draft.stretches[train].append((stretch, entry.signal, last.clearing_point))
            if stretch in whole:
                claimed[train] = set_at_once(claimed[train], first, end)
    return claimed


def _add_counter(draft: _Draft, counter: Counter, rank: int) -> None:
    gate = draft.gate(counter.train, counter.position, rank)
    gate.initial = counter.initial
    gate.sighting = draft.mark(counter.train, counter.position + _MOVED_ON)
    gate.add(counter.name, _Claim())
    for switching in counter.switchings:
        watcher = draft.number[counter.train]
        mark = draft.mark(switching.train, switching.position + _MOVED_ON, watcher)
        gate.add(counter.name, _Claim(after=mark, change=switching.change))
