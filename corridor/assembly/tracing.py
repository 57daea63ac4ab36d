"""From the sections and tracks that a plan lists for a train to its route, and back."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count, takewhile

from corridor.assembly.cells import Cells, Span
from corridor.assembly.topology import Place, Topology, backwards, beyond, end_of, start_of
from corridor.model.network import Leg, Route

Tracks = tuple[tuple[str, bool], ...]
Visit = tuple[str, Tracks]
"""A section, and the tracks on which a train runs through it, if they are known."""
Spot = tuple[Span, Place]
Way = tuple[float, Route]
"""A cost and the legs."""

TURN_COST = 1e7
_BREAK_OFF_COST = TURN_COST / 4
"""For a route that ends inside its last section because it lists no further track."""
_MAX_STEPS = 100_000


class NoWayError(Exception):
    """The train cannot get into the visit with this index, or not through it on its tracks."""

    def __init__(self, index: int, entered: bool) -> None:
        self.index, self.entered = index, entered


class Tracer:
    """Finds the ways through sections."""

    def __init__(self, topology: Topology, cells: Cells, owners: Mapping[Span, str]) -> None:
        self.topology, self.cells, self.owners = topology, cells, owners
        self._spans: dict[str, list[Span]] = defaultdict(list)
        for span, section in owners.items():
            self._spans[section].append(span)
        self._known: dict[tuple[Visit, Spot], dict[Spot | None, Way]] = {}

    def trace(self, visits: Sequence[Visit], start_track: str = "") -> list[Route]:
        """The legs in each section. The way is the shortest of those with the fewest reversals."""
        _, tracks = visits[0]
        ways: dict[Spot | None, tuple[float, tuple[Route, ...]]] = {
            spot: (0.0 if tracks or spot[0].track == start_track else TURN_COST / 2, ())
            for spot in self.starts(visits[0])
        }
        for k, visit in enumerate(visits):
            entries = [spot for spot in ways if spot and self.owners.get(spot[0]) == visit[0]]
            onward: dict[Spot | None, tuple[float, tuple[Route, ...]]] = {}
            for entry in entries:
                spent, parts = ways[entry]
                for spot, (cost, legs) in self.through(visit, entry).items():
                    if spot not in onward or spent + cost < onward[spot][0]:
                        onward[spot] = (spent + cost, (*parts, legs))
            if not onward:
                raise NoWayError(k, entered=bool(entries) or k == 0)
            ways = onward
        found = list(min(ways.values(), key=lambda way: way[0])[1])
        found[0] = self._from_its_entry(visits[0][0], found[0])
        return found

    def starts(self, visit: Visit) -> list[Spot]:
        """Where a route may begin in a section."""
        section, tracks = visit
        return [
            (span, Place(span.track, up, span.low if up else span.high))
            for span in self._spans.get(section, ())
            for up in (True, False)
            if span.high > span.low and (not tracks or (span.track, up) in tracks)
        ]

    def through(self, visit: Visit, entry: Spot) -> dict[Spot | None, Way]:
        """The cheapest way to each spot just outside the section; None stands for an end in it."""
        if (visit, entry) not in self._known:
            if len(self._known) > _MAX_STEPS:
                self._known.clear()
            self._known[visit, entry] = self._search(visit, entry)
        return self._known[visit, entry]

    def visits(self, route: Route) -> list[tuple[str | None, Route]]:
        """The sections along a route, with the legs in each; None where it is in no section."""
        found: list[tuple[str | None, Route]] = []
        for leg in route:
            low, high = sorted((leg.entry, leg.exit))
            for span in self.cells.spans[leg.track][:: 1 if leg.up else -1]:
                ends = (max(span.low, low), min(span.high, high))
                if ends[0] < ends[1]:
                    part = Leg(leg.track, leg.up, *(ends if leg.up else ends[::-1]))
                    section = self.owners.get(span)
                    before = found.pop()[1] if found and found[-1][0] == section else ()
                    found.append((section, joined(before, part)))
        return found

    def _search(self, visit: Visit, entry: Spot) -> dict[Spot | None, Way]:
        section, wanted = visit[0], frozenset(visit[1])
        names = {track for track, _ in wanted}
        exits: dict[Spot | None, Way] = {}
        tie = count()
        seen: set[tuple[Spot, frozenset[tuple[str, bool]], bool]] = set()
        queue: list[tuple[float, int, Spot | None, frozenset[tuple[str, bool]], bool, Route]]
        queue = [(0.0, next(tie), entry, wanted, False, ())]
        while queue and len(seen) < _MAX_STEPS:
            cost, _, spot, unused, turned, legs = heapq.heappop(queue)
            if spot is None or not self._inside(spot[0], section):
                if not unused:
                    exits.setdefault(spot, (cost, legs))
                continue
            if (spot, unused, turned) in seen:
                continue
            seen.add((spot, unused, turned))
            place = spot[1]
            listed = not wanted or place[:2] in wanted or (turned and place.track in names)
            for leg, onward, extra in self._steps(spot, may_turn=not turned):
                if listed or leg.length == 0:
                    state = (onward, unused - {place[:2]}, turned or extra == TURN_COST)
                    total = cost + leg.length + extra
                    heapq.heappush(queue, (total, next(tie), *state, joined(legs, leg)))
        return exits

    def _inside(self, span: Span, section: str) -> bool:
        """The point between two borders at one place belongs to whichever section is at hand."""
        owner = self.owners.get(span)
        return owner == section or (owner is None and self.cells.cell_of[span].length == 0)

    def _steps(self, spot: Spot, may_turn: bool) -> Iterator[tuple[Leg, Spot | None, float]]:
        """Each leg that a train can run in a span, where that brings it, and the extra cost."""
        span, place = spot
        far = span.high if place.up else span.low
        spans, index = self.cells.spans[span.track], span.index + (1 if place.up else -1)
        goes_on = 0 <= index < len(spans)
        if goes_on:
            yield place.leg_to(far), (spans[index], place._replace(position=far)), 0.0
        for link in self.topology.links_ahead(place):
            if self.cells.span_at(link.track, link.position, link.up) is span:
                there = self.cells.span_at(link.to_track, link.to_position, not link.to_up)
                goes_on |= link.position == far
                cost = self.topology.branch_cost(link)
                yield place.leg_to(link.position), (there, beyond(link)), cost
        if not goes_on or place.position != far:
            yield place.leg_to(far), None, _BREAK_OFF_COST if goes_on else 0.0
        if may_turn and place.position != far:
            yield place.leg_to(far), (span, Place(place.track, not place.up, far)), TURN_COST

    def _from_its_entry(self, section: str, legs: Route) -> Route:
        """The legs of the first section, carried back to where a train enters it."""
        behind = self.topology.straight_on(start_of(legs[0]).turned())
        own = takewhile(
            lambda visit: visit[0] == section,
            (visit for leg in behind for visit in self.visits((leg,))),
        )
        route: Route = ()
        for leg in (*reversed([backwards(leg) for _, part in own for leg in part]), *legs):
            route = joined(route, leg)
        return route


def joined(legs: Route, leg: Leg) -> Route:
    """The legs with one more, which prolongs the last if it runs straight on from there."""
    if legs and end_of(legs[-1]) == start_of(leg):
        return (*legs[:-1], replace(legs[-1], exit=leg.exit))
    return (*legs, leg)
