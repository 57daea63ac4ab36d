"""The signalling rule and the connections, laid out as gates, claims and marks for the engine."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

import numpy as np

from corridor.model.instance import Instance
from corridor.model.signalling import Blocks, blocks
from corridor.simulation.records import CLAIM, GATE, MARK, NONE, Records

Order = Literal["fixed", "fcfs"]
"""The plan's order on every section, or first come, first served."""


@dataclass(frozen=True, eq=False)
class Interlocking:
    """Gates and marks are sorted by train, then by position."""

    marks: Records
    gates: Records
    claims: Records
    sections: list[str]
    """What each claim is on."""
    locks: int


@dataclass
class _Gate:
    sighting: int = NONE
    claims: list[tuple[int, int, int, int, int, float]] = field(default_factory=list)
    sections: list[str] = field(default_factory=list)


class _Draft:
    """Marks and gates in the order in which they are found."""

    def __init__(self, instance: Instance) -> None:
        self.number = {train: k for k, train in enumerate(instance.journeys)}
        self.ends = [journey.end for journey in instance.journeys.values()]
        self.marks: list[tuple[int, int, float, float]] = []
        self.gates: dict[tuple[int, float, bool], _Gate] = defaultdict(_Gate)
        self.locks: dict[object, int] = {}

    def mark(self, train: str, position: float) -> int:
        k = self.number[train]
        self.marks.append((k, NONE, min(position, self.ends[k]), math.inf))
        return len(self.marks) - 1

    def gate(self, train: str, position: float, signal: bool = True) -> _Gate:
        """At one position a connection comes first, so that no route is set during the wait."""
        return self.gates[self.number[train], position, signal]

    def lock(self, name: object) -> int:
        return self.locks.setdefault(name, len(self.locks))

    def finish(self) -> Interlocking:
        marks = np.array(self.marks, MARK)
        ranking = np.lexsort((marks["position"], marks["train"]))
        renumbered = np.append(np.argsort(ranking), NONE)
        gate_rows, claim_rows, sections = [], [], []
        for (k, position, _), gate in sorted(self.gates.items()):
            span = len(sections), len(sections) + len(gate.sections)
            gate_rows.append((k, *span, gate.sighting, 0, 0, position, math.nan, math.nan, 0.0))
            claim_rows += gate.claims
            sections += gate.sections
        gates, claims = np.array(gate_rows, GATE), np.array(claim_rows, CLAIM)
        for records, name in ((gates, "sighting"), (claims, "mark"), (claims, "after")):
            records[name] = renumbered[records[name]]
        return Interlocking(marks[ranking], gates, claims, sections, len(self.locks))


def interlocking(instance: Instance, order: Order) -> Interlocking:
    plan, draft = blocks(instance), _Draft(instance)
    margin = instance.settings.signalling.margin
    cleared = {
        train: [draft.mark(train, claim.clearing_point) for claim in claims]
        for train, claims in plan.claims.items()
    }
    leaders = _leaders(plan, cleared) if order == "fixed" else {}
    for train, claims in plan.claims.items():
        for claim, mark in zip(claims, cleared[train], strict=True):
            gate = draft.gate(train, claim.signal)
            lock = draft.lock(claim.section) if order == "fcfs" else NONE
            gate.claims.append((mark, leaders.get(mark, NONE), lock, lock, NONE, margin))
            gate.sections.append(claim.section)
            if claim.sighting_point is not None and gate.sighting == NONE:
                gate.sighting = draft.mark(train, claim.sighting_point)
    for link in instance.connections:
        gate = draft.gate(link.train, link.position, signal=False)
        arrived = draft.mark(link.feeder, link.feeder_position)
        gate.claims.append((NONE, arrived, NONE, NONE, NONE, link.transfer_time))
        gate.sections.append(f"connection {link.name}".strip())
    return draft.finish()


def _leaders(plan: Blocks, cleared: dict[str, list[int]]) -> dict[int, int]:
    """For the mark of each claim, that of the train before it on the section."""
    return {
        cleared[follower][k]: cleared[leader][i]
        for order in plan.orders.values()
        for (leader, i), (follower, k) in pairwise(order)
        if leader != follower
    }
