"""Who waits for whom: the one signalling rule, for the planner, the simulator and the checks.

A section is free `Signalling.margin` seconds after the previous train's head has passed its
clearing point. Until then the next train must be able to stop at the signal in front of it.

A train that is on the line at its start holds the sections under it from then on. That is a fact
and no route is set for it, so the train before owes it no margin, but must have left by then.
Trains that turn into one another, join or split share the sections on which they stand.

Under moving block the rule is the same, but the sections are short pieces of track, and each has
a signal of its own at its entry.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, starmap

from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.tolerances import SAME_PLACE
from corridor.model.workings import connections_of
from corridor.signalling.claims import (
    HELD_AT_START,
    Blocks,
    Claim,
    blocks,
    fixed_block_route,
)
from corridor.signalling.handovers import Handover, Handovers, Turn
from corridor.signalling.order_faults import OrderFault, order_faults

__all__ = [
    "HELD_AT_START",
    "Blocks",
    "Claim",
    "Headway",
    "OrderFault",
    "Row",
    "Rule",
    "blocks",
    "fixed_block_route",
    "headways",
    "order_faults",
]


@dataclass(frozen=True)
class Headway:
    """`follower` must be able to stop at `signal` until `margin` seconds after `leader` has
    first reached `clearing_point`. A connection between two trains has the same form."""

    section: str
    leader: str
    clearing_point: float
    follower: str
    signal: float
    margin: float
    sighting_point: float | None = None


Row = tuple[str, str, float, str, float, float, float | None]
"""The fields of a `Headway`. The simulator takes them so, which is several times as quick."""


def headways(instance: Instance) -> list[Headway]:
    """One headway for each two trains in succession on a section, and for each connection.

    They keep the trains apart only if there are no `order_faults`.
    """
    rule = Rule(instance)
    rows = *rule.on_sections(), *rule.after_splits(ordered=True), *rule.connections()
    return [*starmap(Headway, rows)]


class Rule:
    """The rule as it applies to one instance."""

    def __init__(self, instance: Instance) -> None:
        self.instance, self.plan = instance, blocks(instance)
        self.handovers = Handovers(instance, self.plan)
        self.margin = instance.settings.signalling.margin

    def on_sections(self) -> list[Row]:
        """What follows from the order on each section."""
        claims, special, margin = self.plan.claims, self.handovers.of, self.margin
        rows: list[Row] = []
        for section, order in self.plan.orders.items():
            leader, cleared = "", 0.0
            for n, turn in enumerate(order):
                follower, k = turn
                claim = claims[follower][k]
                signal, sighting = claim.signal, claim.sighting_point
                if signal < 0 or (special and (order[n - 1] in special or turn in special)):
                    rows += self._behind(order, n)
                elif n and leader != follower:
                    rows.append((section, leader, cleared, follower, signal, margin, sighting))
                leader, cleared = follower, claim.clearing_point
        return rows

    def connections(self) -> Iterator[Row]:
        """Vehicles that are there at the start need not be waited for."""
        for c in connections_of(self.instance):
            if c.kind == "connection" or c.feeder_position > 0:
                name = f"connection {c.name}".strip()
                yield name, c.feeder, c.feeder_position, c.train, c.position, c.transfer_time, None

    def after_splits(self, *, ordered: bool) -> Iterator[Row]:
        """Of two parts that leave the same way, the second stays until the first has cleared what
        they share. The order on the next section says which is first, or else the timetable."""
        journeys = self.instance.journeys
        for handover in self.handovers.all:
            at = handover.places
            for a, b in combinations(self.handovers.leaving(handover), 2):
                if _back_to_back(journeys[a], at[a], journeys[b], at[b]):
                    continue
                shared = [s for s, own in handover.held.items() if {a, b} <= dict(own).keys()]
                first, second = self._leaving_order(handover, (a, b), shared, ordered)
                for section in shared:
                    claim = self.plan.claims[first][dict(handover.held[section])[first]]
                    cleared = claim.clearing_point
                    yield section, first, cleared, second, at[second], self.margin, None

    def _leaving_order(
        self, handover: Handover, pair: tuple[str, str], shared: list[str], ordered: bool
    ) -> list[str]:
        ahead: dict[str, tuple[str, int]] = {}
        for train in pair:
            for k, claim in enumerate(self.plan.claims[train]):
                if claim.exit > handover.places[train] and claim.section not in shared:
                    ahead[train] = claim.section, k
                    break
        if len(ahead) == 2 and len(sections := {section for section, _ in ahead.values()}) == 1:
            section = sections.pop()
            order = self.plan.orders.get(section, ())
            if ordered and all((train, k) in order for train, (_, k) in ahead.items()):
                return sorted(pair, key=lambda train: order.index((train, ahead[train][1])))
            if holders := [train for train, _ in handover.held.get(section, ())]:
                return sorted(pair, key=lambda train: train not in holders)
        journeys = self.instance.journeys
        return sorted(pair, key=lambda train: _departure(journeys[train], handover.places[train]))

    def _behind(self, order: Sequence[Turn], n: int) -> Iterator[Row]:
        """The headways of a claim that is held at the start or at a handover, or follows one."""
        follower, k = turn = order[n]
        claim = self.plan.claims[follower][k]
        for leader in (order[i] for i in reversed(range(n))):
            if leader[0] == follower:
                return
            handover = self.handovers.shared(leader, turn)
            if handover is None:
                for train, position in self.handovers.releases(leader):
                    for wait in self._waits(turn):
                        if train not in (follower, wait[0]):
                            yield claim.section, train, position, *wait
                return
            stands = handover.places[leader[0]]
            if stands > 0:
                if handover.places[follower] > 0:
                    for wait in self._waits(turn):
                        yield claim.section, leader[0], stands, *wait
                return

    def _waits(self, turn: Turn) -> Iterator[tuple[str, float, float, float | None]]:
        """Who waits where for a claim's section, with the margin and the sighting point."""
        train, k = turn
        claim = self.plan.claims[train][k]
        if claim.signal != HELD_AT_START:
            yield train, claim.signal, self.margin, claim.sighting_point
            if bringer := self.handovers.brought_by(turn):
                yield *bringer, self.margin, None
            return
        yield train, HELD_AT_START, 0.0, None
        if self.instance.journeys[train].start_speed == 0:
            yield train, 0.0, self.margin, None


def _departure(journey: Journey, place: float) -> float:
    times = (s.departure for s in journey.stops if s.position == place)
    return next((time for time in times if time is not None), journey.start_time)


def _back_to_back(a: Journey, at_a: float, b: Journey, at_b: float) -> bool:
    """Whether two trains leave their places in opposite directions."""

    def ways(journey: Journey, place: float) -> dict[str, bool]:
        reach = place + a.train.length + b.train.length
        near = [p for p in journey.tracks if p.exit > place + SAME_PLACE and p.entry < reach]
        behind = [
            p for p in journey.tracks if p.entry < place and p.exit > place - journey.train.length
        ]
        turned = any(abs(at - place) < SAME_PLACE for at, _ in journey.line.reversals)
        return {p.track: p.up != turned for p in behind} | {p.track: p.up for p in near[::-1]}

    one, other = ways(a, at_a), ways(b, at_b)
    common = one.keys() & other.keys()
    return bool(common) and all(one[track] != other[track] for track in common)
