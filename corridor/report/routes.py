"""The distance axis of a time-distance diagram, and where other trains lie along it.

A route is one train's path. Another train is laid on it through the sections that they share.
Between those, and on the other track of a double line, stations and equal lengths place it.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby, pairwise

from corridor.assembly.passages import stations_passed
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.journey import Journey, SectionPass, Stop
from corridor.model.tolerances import SAME_NODE, SAME_PLACE

_STATION_REACH = 1500.0
"""How far [m] from its last known place a train is still taken to run beside the route."""
_SAME_ROUTE = 0.85
"""The share of a path that must lie on a route for the path to need no diagram of its own."""

_Knot = tuple[float, float]
"""(position on a train's path, position on the route) [m]."""
_Link = tuple[_Knot, _Knot, bool]
_Spans = dict[str, tuple[float, float]]


@dataclass(frozen=True)
class Projection:
    """Part of a train's path [m] and the places on the route [m] that go with it."""

    positions: tuple[float, ...]
    places: tuple[float, ...]
    shared: bool
    """Whether it runs on the route's own sections, and not beside them."""


@dataclass(frozen=True)
class DiagramRoute:
    """Places are metres along the path of `train`."""

    name: str
    train: str
    start: float
    end: float
    sections: Mapping[str, tuple[float, float]]
    beside: Mapping[str, tuple[float, float]]
    """Sections of other tracks that run along the route."""
    stations: tuple[tuple[float, str], ...]
    stretches: Mapping[str, tuple[Projection, ...]]
    """For each train that touches the route."""


class Atlas:
    """The routes of an instance. Trains with the same path are laid on a route only once."""

    def __init__(self, instance: Instance) -> None:
        self._journeys, self._network = instance.journeys, instance.network
        alike: dict[object, list[Journey]] = {}
        for journey in instance.journeys.values():
            calls = tuple((stop.name, stop.position) for stop in journey.stops)
            alike.setdefault((journey.sections, calls, journey.end), []).append(journey)
        self._paths = sorted(alike.values(), key=lambda group: -len(group[0].stops))

    def route(self, choice: str | None = None) -> DiagramRoute:
        """The route of a train, from one station to another (`FROM:TO`), or else the main one."""
        if choice is None:
            if not self._paths:
                raise InputError(
                    "the instance has no trains to draw", remedy="Add one to the plan."
                )
            return self._along(self._by_traffic()[0][0])
        if choice in self._journeys:
            return self._along(self._journeys[choice])
        for journey, *_ in self._by_traffic():
            passed = (Stop(name, at) for at, _, name in stations_passed(self._network, journey))
            stations = sorted([*journey.stops, *passed], key=lambda stop: stop.position)
            for k, first in enumerate(stations):
                for last in stations[k + 1 :]:
                    if f"{first.name}:{last.name}".casefold() == choice.casefold():
                        return self._along(journey, (first, last))
        example = next(iter(self._journeys), "")
        raise InputError(
            f"the route {choice!r} names neither a train nor two stations in the order of a train",
            remedy=f"Give a train's id, such as {example}, or two stations as FROM:TO.",
        )

    def routes(self, first: str | None = None) -> list[DiagramRoute]:
        """Routes that between them show every train on its own track, the chosen one first."""
        found = [self.route(first)] if self._paths else []
        drawn = {train for route in found for train in route.stretches}
        budget = 300 + 3 * len(self._journeys)
        whole = [r for r in found if first is None or first in self._journeys]
        for journey, *_ in self._by_traffic():
            if any(_lies_on(journey, route) for route in whole):
                continue
            if budget > 0 or journey.id not in drawn:
                route = self._along(journey)
                found.append(route)
                whole.append(route)
                drawn.update(route.stretches)
                budget -= len(route.stretches)
        return found

    def _by_traffic(self) -> list[list[Journey]]:
        """Long paths first; among those of about one length, the one on the busiest tracks."""
        use: dict[str, int] = {}
        for group in self._paths:
            for passage in group[0].sections:
                use[passage.section] = use.get(passage.section, 0) + len(group)
        return sorted(
            self._paths,
            key=lambda group: -sum(use[p.section] * (p.exit - p.entry) for p in _one_way(group[0])),
        )

    def _along(self, base: Journey, between: tuple[Stop, Stop] | None = None) -> DiagramRoute:
        passes = _one_way(base, between[0].position if between else 0.0)
        start = between[0].position if between else 0.0
        turns = [at for at, _ in base.line.reversals if at > start]
        end = min([between[1].position if between else base.end, *turns])
        passes = [p for p in passes if p.entry <= end]
        end = min(end, passes[-1].exit) if passes else end
        own = {p.section: (p.entry, p.exit) for p in passes}
        stops = [s for s in base.stops if s.commercial and start <= s.position <= end]
        stations = {stop.name: stop.position for stop in reversed(stops)}
        known, laid = dict(own), {}
        for final in (False, True):
            for group in self._paths:
                journey = group[0]
                links = _links(journey, own, known, stations)
                if not passes and base in group:
                    links = [((0.0, 0.0), (base.end, base.end), True)]
                if links and not final:
                    _learn(journey, links, known, stations)
                elif links:
                    stretches = _stretches(_extended(journey, links, stations))
                    laid.update({one.id: stretches for one in group})
        for at, _, passed in stations_passed(self._network, base):
            stations.setdefault(passed, at)
        named = sorted((at, name) for name, at in stations.items() if name)
        inside = [name for at, name in named if start <= at <= end]
        name = f"{inside[0]} – {inside[-1]}" if len(inside) > 1 else "Path"
        return DiagramRoute(
            f"{name} (route of {base.id})",
            base.id,
            start,
            end,
            own,
            {section: span for section, span in known.items() if section not in own},
            tuple(named),
            laid,
        )


def _one_way(journey: Journey, start: float = 0.0) -> list[SectionPass]:
    """The sections from `start` until one comes up again."""
    passes: dict[str, SectionPass] = {}
    for passage in journey.sections:
        if passage.section in passes:
            break
        if passage.exit >= start:
            passes[passage.section] = passage
    return list(passes.values())


def _lies_on(journey: Journey, route: DiagramRoute) -> bool:
    shared = (s for s in route.stretches.get(journey.id, ()) if s.shared)
    length = sum(min(s.positions[-1], journey.end) - max(s.positions[0], 0.0) for s in shared)
    return route.train == journey.id or length >= _SAME_ROUTE * journey.end


def _links(
    journey: Journey, own: _Spans, known: _Spans, stations: Mapping[str, float]
) -> list[_Link]:
    """The straight pieces that lay a path on the route, in running order."""
    inside = list(_section_links(journey, own, known))
    knots = [knot for first, last, _ in inside for knot in (first, last)]
    for stop in journey.stops:
        if stop.name in stations and all(
            not a[0] - _STATION_REACH < stop.position < b[0] + _STATION_REACH for a, b, _ in inside
        ):
            knots.append((stop.position, stations[stop.name]))
    sure = {(first, last): shared for first, last, shared in inside}
    links = []
    for first, last in pairwise(sorted(knots, key=lambda knot: knot[0])):
        run, along = last[0] - first[0], abs(last[1] - first[1])
        if run > SAME_NODE and ((first, last) in sure or abs(run - along) <= 600 + 0.2 * along):
            links.append((first, last, sure.get((first, last), False)))
    return links


def _section_links(journey: Journey, own: _Spans, known: _Spans) -> Iterator[_Link]:
    passes = [p for p in journey.sections if p.section in known]
    middles = [sum(known[p.section]) / 2 for p in passes]
    for k, passage in enumerate(passes):
        low, high = known[passage.section]
        came = middles[k] - middles[k - 1] if k > 0 else 0.0
        goes = middles[k + 1] - middles[k] if k + 1 < len(passes) else 0.0
        came, goes = came or goes or 1.0, goes or came or 1.0
        first = (passage.entry, low if came > 0 else high)
        last = (passage.exit, high if goes > 0 else low)
        if came * goes > 0:
            yield first, last, passage.section in own
            continue
        turns = (at for at, _ in journey.line.reversals if passage.entry < at < passage.exit)
        at = next(turns, (passage.entry + passage.exit) / 2)
        depth = min(at - passage.entry, high - low)
        turn = (at, first[1] + (depth if came > 0 else -depth))
        yield first, turn, passage.section in own
        yield turn, last, passage.section in own


def _place(links: list[_Link], position: float) -> float | None:
    for (start, here), (end, there), _ in links:
        if start <= position <= end:
            return here + (position - start) / (end - start) * (there - here)
    return None


def _learn(journey: Journey, links: list[_Link], known: _Spans, stations: dict[str, float]) -> None:
    """Keep the places of a train's sections and stops: they place trains that do not stop."""
    for passage in journey.sections:
        if passage.section not in known:
            entry, exit_ = _place(links, passage.entry), _place(links, passage.exit)
            if entry is not None and exit_ is not None:
                known[passage.section] = (min(entry, exit_), max(entry, exit_))
    for stop in journey.stops:
        if stop.commercial and stop.name not in stations:
            place = _place(links, stop.position)
            if place is not None:
                stations[stop.name] = place


def _extended(journey: Journey, links: list[_Link], stations: Mapping[str, float]) -> list[_Link]:
    """Carry both ends on to a platform beside the route, or to a near end of the journey."""
    goals = [0.0, journey.end, *(s.position for s in journey.stops if s.name in stations)]
    (start, here), (_, onward), _ = links[0]
    (_, before), (end, there), _ = links[-1]
    lead = start - min((at for at in goals if at > start - _STATION_REACH), default=start)
    tail = max((at for at in goals if at < end + _STATION_REACH), default=end) - end
    if lead > 0:
        origin = here - (lead if onward > here else -lead)
        links = [((start - lead, origin), (start, here), False), *links]
    if tail > 0:
        goal = there + (tail if there > before else -tail)
        links = [*links, ((end, there), (end + tail, goal), False)]
    return links


def _stretches(links: list[_Link]) -> tuple[Projection, ...]:
    found = []
    for shared, alike in groupby(links, key=lambda link: link[2]):
        chains: list[list[_Knot]] = []
        for first, last, _ in alike:
            if not chains or first[0] - chains[-1][-1][0] > SAME_PLACE:
                chains.append([first])
            chains[-1].append(last)
        for chain in chains:
            positions, places = zip(*chain, strict=True)
            found.append(Projection(positions, places, shared))
    return tuple(found)
