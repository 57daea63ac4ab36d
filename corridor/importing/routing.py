"""The track that trains need: the quickest way through their stops, and all that are nearly so.

Costs are seconds at the speed limit. The planner later chooses among what is kept.
"""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np

from corridor.formats.osm.tags import speed_limit, usual_direction, why_no_main_line
from corridor.importing.assumptions import assumed_speed
from corridor.importing.graph import TrackGraph
from corridor.importing.matching import Match
from corridor.model.units import KMH

SLACK = 60.0
"""Ways that cost this much more than the best are kept."""
_UNMAPPED_STOP = 150.0
_REVERSAL = 300.0
_WRONG_LINE = 4.0
"""The factor on the cost against a track's usual direction."""
_GOODS_LINE = 2.0
_SIDING = 10.0
_SLOWEST = 60 * KMH
"""No track costs more than at this speed, so that loops are kept."""
_LONGEST_LOOP = 1500.0
_LONGEST_DETOUR = 4.0
"""How many times as long as the straight line, and 20 km more, a way is looked for."""


class Run(NamedTuple):
    """Arcs with no switch and no stop between them."""

    arcs: tuple[int, ...]
    cost: float


@dataclass
class Ways:
    """What trains with one sequence of stops may use."""

    arcs: set[int] = field(default_factory=set)
    stops: set[tuple[int, int, int]] = field(default_factory=set)
    """The index of the stop, its node, and the arc on which trains come, or first leave."""
    reversals: set[int] = field(default_factory=set)
    least_times: list[float] = field(default_factory=list)
    """From each stop to the next on the best way, at the speed limits."""


@dataclass
class _Hop:
    """The search from one stop to the next. A run goes by its first arc."""

    cost: dict[int, float] = field(default_factory=dict)
    """Up to the begin of each run."""
    came_by: dict[int, int | None] = field(default_factory=dict)
    before: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    arrivals: dict[int, float] = field(default_factory=dict)
    """For the runs that end at the stop, the cost up to there."""


class Router:
    """A `lenient` one also uses the sidings around a station. It is the last resort."""

    def __init__(self, graph: TrackGraph, matches: Iterable[Match], lenient: bool = False) -> None:
        self._graph, self._lenient, matches = graph, lenient, list(matches)
        self._last_resort = cache(lambda: Router(graph, matches, lenient=True))
        self._stops = {node for match in matches for node in match.mapped | match.assumed}
        self.loops = self._platform_loops({node for match in matches for node in match.mapped})
        self._run, self._onward = cache(self._run_from), cache(self._usable_after)

    def usable(self, arc: int) -> bool:
        return arc // 2 in self.loops or not why_no_main_line(self._graph.way(arc).tags)

    def ways(self, stops: Sequence[Match]) -> Ways | int:
        """The ways through all stops, or the index of the first that cannot be reached."""
        found = self._ways(stops)
        return found if isinstance(found, Ways) else self._last_resort()._ways(stops)

    def _ways(self, stops: Sequence[Match]) -> Ways | int:
        starts = {
            arc: _stop_cost(stops[0], node)
            for node in sorted(stops[0].mapped | stops[0].assumed)
            for arc in filter(self.usable, self._graph.leaving[node])
        }
        hops = []
        for k, stop in enumerate(stops[1:], 1):
            hops.append(hop := self._search(starts, stop))
            if not hop.arrivals:
                return k
            starts = {}
            for run, cost in hop.arrivals.items():
                for arc, more in self._departures(run).items():
                    starts[arc] = min(cost + more, starts.get(arc, math.inf))
        found = Ways()
        self._keep(hops, stops, found)
        self._follow_best(hops, found)
        return found

    def _search(self, starts: Mapping[int, float], stop: Match) -> _Hop:
        graph, hop, nodes = self._graph, _Hop(), stop.mapped | stop.assumed
        queue = sorted((cost, arc, -1) for arc, cost in starts.items())
        if not queue:
            return hop
        straight = np.linalg.norm(graph.xy[graph.tail(queue[0][1])] - graph.xy[min(nodes)])
        limit = queue[0][0] + _REVERSAL + float(_LONGEST_DETOUR * straight + 20_000) / _SLOWEST
        while queue and queue[0][0] <= limit:
            cost, arc, previous = heapq.heappop(queue)
            if arc in hop.cost:
                continue
            hop.cost[arc], hop.came_by[arc] = cost, None if previous < 0 else previous
            run = self._run(arc)
            if (node := graph.head(run.arcs[-1])) in nodes:
                hop.arrivals[arc] = cost + run.cost + _stop_cost(stop, node)
                limit = min(limit, hop.arrivals[arc] + _REVERSAL + SLACK)
            for onward in self._onward(run.arcs[-1]):
                hop.before[onward].append(arc)
                heapq.heappush(queue, (cost + run.cost, onward, arc))
        return hop

    def _departures(self, run: int) -> dict[int, float]:
        """The arcs on which a train can leave the stop at the end of a run, and the cost."""
        last = self._run(run).arcs[-1]
        return dict.fromkeys(self._onward(last), 0.0) | {last ^ 1: _REVERSAL}

    def _keep(self, hops: Sequence[_Hop], stops: Sequence[Match], found: Ways) -> None:
        """Search back from the end, as long as the cost before and after is within the slack."""
        graph, limit = self._graph, min(hops[-1].arrivals.values()) + SLACK
        rest: dict[int, float] = {}
        for k, hop in reversed(list(enumerate(hops, 1))):
            queue = []
            for run, cost in hop.arrivals.items():
                ways_on = (c + rest.get(a, math.inf) for a, c in self._departures(run).items())
                after = 0.0 if k == len(hops) else min(ways_on)
                if cost + after <= limit:
                    last = self._run(run).arcs[-1]
                    found.stops.add((k, graph.head(last), last))
                    queue.append((after + cost - hop.cost[run], run))
            heapq.heapify(queue)
            rest = {}
            while queue:
                cost, run = heapq.heappop(queue)
                if run not in rest and hop.cost[run] + cost <= limit + 1e-6:
                    rest[run] = cost
                    found.arcs.update(self._run(run).arcs)
                    for earlier in hop.before[run]:
                        heapq.heappush(queue, (cost + self._run(earlier).cost, earlier))
        for arc, cost in rest.items():
            node = graph.tail(arc)
            there = node in stops[0].mapped or node in stops[0].assumed
            if there and _stop_cost(stops[0], node) + cost <= limit:
                found.stops.add((0, node, arc))

    def _follow_best(self, hops: Sequence[_Hop], found: Ways) -> None:
        run = min(hops[-1].arrivals, key=hops[-1].arrivals.__getitem__)
        for k, hop in reversed(list(enumerate(hops))):
            arcs = list(self._run(run).arcs)
            while (earlier := hop.came_by[run]) is not None:
                arcs += self._run(run := earlier).arcs
            found.least_times.insert(0, sum(self._graph.length(a) / self._speed(a) for a in arcs))
            if k:
                first = run
                _, turning, run = min(
                    (cost + more, more, one)
                    for one, cost in hops[k - 1].arrivals.items()
                    if (more := self._departures(one).get(first)) is not None
                )
                found.reversals |= {k} if turning else set()

    def _usable_after(self, arc: int) -> list[int]:
        return list(filter(self.usable, self._graph.onward(arc)))

    def _run_from(self, arc: int) -> Run:
        graph, arcs = self._graph, [arc]
        while len(graph.leaving[node := graph.head(arcs[-1])]) == 2 and node not in self._stops:
            onward = self._usable_after(arcs[-1])
            if not onward or onward[0] == arc:
                break
            arcs += onward
        return Run(tuple(arcs), sum(map(self._cost, arcs)))

    def _speed(self, arc: int) -> float:
        tags = self._graph.way(arc).tags
        return speed_limit(tags, arc % 2 == 0) or assumed_speed(tags)

    def _cost(self, arc: int) -> float:
        tags = self._graph.way(arc).tags
        factor = _WRONG_LINE if usual_direction(tags) == (arc % 2 == 1) else 1.0
        factor *= _GOODS_LINE if tags.get("railway:traffic_mode") == "freight" else 1.0
        factor *= _SIDING if self._lenient and why_no_main_line(tags) else 1.0
        return factor * self._graph.length(arc) / max(self._speed(arc), _SLOWEST)

    def _platform_loops(self, stops: Iterable[int]) -> set[int]:
        """The edges of the sidings that lead to a mapped stop: mappers tag platform loops so."""
        graph, seen = self._graph, set()
        queue = sorted((0.0, arc) for node in stops for arc in graph.leaving[node])
        while queue:
            run, arc = heapq.heappop(queue)
            open_to = ("service=siding", "") if self._lenient else ("service=siding",)
            if (
                why_no_main_line(graph.way(arc).tags) in open_to
                and arc not in seen
                and run <= _LONGEST_LOOP
            ):
                seen.add(arc)
                for onward in graph.onward(arc):
                    heapq.heappush(queue, (run + graph.length(arc), onward))
        return {arc // 2 for arc in seen}


def _stop_cost(stop: Match, node: int) -> float:
    return _UNMAPPED_STOP if stop.mapped and node not in stop.mapped else 0.0
