"""Better hand-over times and fewer stops, found on exact runs where the tables were wrong.

The time of a release point is not convex in v²/2: a mix of a crawl and a fast run claims a later
one than it has. So the tables can misjudge a train that is held, most of all at a crossing, where
it must also clear in time. Each exact run tells what a second more or less on each condition
is worth, and with these prices a few trains at a time move their hand-over times.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import islice

import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey
from corridor.model.tolerances import CONDITION_KEPT
from corridor.model.units import KWH, Floats
from corridor.planning.events import graph_of
from corridor.planning.paths.critical_points import RoughPlan
from corridor.planning.paths.cutting_planes import Planes, descend
from corridor.planning.paths.exact import Driven, Handover, driven
from corridor.planning.paths.tables import Tables
from corridor.planning.paths.timetable_penalty import caution_price
from corridor.signalling.headways import HELD_AT_START

_MISJUDGED = 0.2
"""kWh by which an exact run must cost more than the tables said. As a rule it costs less."""
_BARGAINS, _TRAINS_TO_A_BARGAIN = 6, 50
"""The effort is bounded: so many bargains, or in a large plan one for so many trains."""
_PARTNERS = 5
"""So many trains bargain at once; the others keep their runs."""
_TIGHT = 1.0
"""Seconds of slack below which an arc makes two trains partners."""
_BRIEF = 30.0
"""A train may do better without a signal stop at which it stands for fewer seconds."""
_WORTH_IT = 3e-4
"""The share of the partners' energy that another trial must promise to save."""
_HOPELESS = 0.05
"""The share of that energy beyond which other times will not make up for a dropped stop."""
_PUSHES = 4
"""How often followers are put later for leaders that miss their times."""


def renegotiated(
    found: Mapping[str, Driven], rough: RoughPlan, tables: Tables
) -> dict[str, Driven]:
    """A change is kept only if it costs less and all headways of the changed trains hold."""
    runs, graph = dict(found), tables.graph
    slack = graph.slack({name: one.times for name, one in runs.items()})
    ranked = sorted(np.flatnonzero(slack < _TIGHT).tolist(), key=lambda k: -rough.arc_prices[k])
    tight = [(graph.arcs[k].headway.leader, graph.arcs[k].headway.follower) for k in ranked]
    doubts = _in_doubt(runs, tight, rough, tables)
    arcs_of: dict[str, list[int]] = {name: [] for name in runs}
    for k, arc in enumerate(graph.arcs if doubts else ()):
        arcs_of[arc.headway.leader].append(k)
        arcs_of[arc.headway.follower].append(k)
    most = max(_BARGAINS, len(runs) // _TRAINS_TO_A_BARGAIN)
    for partners in islice(_partners(doubts, tight), most):
        arcs = sorted({k for train in partners for k in arcs_of[train]})
        bargain = _Bargain(partners, arcs, runs, rough, tables)
        if any(doubts.get(train) for train in partners):
            bargain.attempt()
        for train in partners:
            for journey in _without_a_brief_stop(bargain.best[train], tables):
                bargain.attempt(journey)
        runs.update(bargain.best)
    return runs


def _in_doubt(
    runs: Mapping[str, Driven], tight: list[tuple[str, str]], rough: RoughPlan, tables: Tables
) -> dict[str, bool]:
    """The most misjudged train first. True for one that costs more than the tables said, or that
    holds a train which holds it; False for one that has only a brief stop against it."""
    names = dict.fromkeys(name for pair in tight for name in pair)
    excess = {name: runs[name].cost() - rough.paths[name].cost for name in names}
    crossing = {leader for leader, _ in set(tight) & {pair[::-1] for pair in tight}}
    mistimed = {name: excess[name] > _MISJUDGED or name in crossing for name in names}
    return {
        name: mistimed[name]
        for name in sorted(names, key=lambda name: -excess[name])
        if mistimed[name] or any(_without_a_brief_stop(runs[name], tables))
    }


def _partners(doubts: Iterable[str], tight: list[tuple[str, str]]) -> Iterator[list[str]]:
    """Each train in doubt with those most tightly bound to it, unless it has been a partner."""
    near: dict[str, dict[str, None]] = defaultdict(dict)
    for leader, follower in tight:
        near[leader][follower] = near[follower][leader] = None
    done: set[str] = set()
    for name in doubts:
        if name not in done:
            partners = [name]
            for train in partners:
                new = [other for other in near[train] if other not in partners]
                partners += new[: _PARTNERS - len(partners)]
            done.update(partners)
            yield partners


def _without_a_brief_stop(one: Driven, tables: Tables) -> Iterator[Journey]:
    journey, run = one.assignment.journey, one.outcome.run
    for stop in journey.stops:
        added = stop not in tables.instance.journeys[journey.id].stops
        if added and run.departure_from(stop.position) - run.arrival_at(stop.position) < _BRIEF:
            yield replace(journey, stops=tuple(s for s in journey.stops if s != stop))


class _Bargain:
    """Some partners, and their `best` runs so far. A point has a promised time for each event of
    the partners and of the trains next to them."""

    def __init__(
        self,
        partners: list[str],
        arcs: list[int],
        runs: Mapping[str, Driven],
        rough: RoughPlan,
        tables: Tables,
    ) -> None:
        own = [tables.graph.arcs[k] for k in arcs]
        names = [*partners, *(t for arc in own for t in (arc.headway.leader, arc.headway.follower))]
        self.tables, self.settings = tables, tables.instance.settings
        self.graph = graph_of({n: tables.graph.events[n] for n in names}, own, tables.graph.reserve)
        self.runs = {name: runs[name] for name in self.graph.events}
        self.best = {name: runs[name] for name in partners}
        self._prices = 2 * rough.arc_prices[arcs]
        self._ends = np.cumsum([len(events) for events in self.graph.events.values()])
        self._index = self._by_train(np.arange(self._ends[-1]))
        self._leading, self._following = np.array(self.graph.ends(self._index), np.int64)
        self._margins = np.array([arc.headway.margin for arc in own])
        self._soft = np.array([arc.soft for arc in own])
        self._fixed = np.array(
            [a.headway.follower not in partners or a.headway.signal == HELD_AT_START for a in own]
        )

    def attempt(self, changed: Journey | None = None) -> None:
        """Search from the best runs, perhaps with other stops for one train."""
        journeys = {name: one.assignment.journey for name, one in (self.runs | self.best).items()}
        journeys |= {changed.id: changed} if changed else {}
        times, profile = self._times(self.best), self.tables.profile
        handover = Handover(journeys, times, self._prices, self.graph, self.settings, profile)
        lower, upper = self._bounds(times)
        start = np.concatenate([*handover.promised.values()])
        start = np.where(np.isfinite(start), start, 0.0).clip(lower, upper)
        energy = sum(abs(one.outcome.energy) for one in self.best.values()) / KWH
        try:
            if changed and self._needs_its_stop(changed.id, handover, start, energy):
                return
            point = descend(
                lambda at: self._planes(handover, at), start, (lower, upper), _WORTH_IT * energy
            )
            found = self._without_conflict(handover, point, upper)
        except NoSolutionError:
            return
        if found and self._cost(found) < self._cost(self.best) - _WORTH_IT * energy:
            self.best = found

    def _needs_its_stop(self, name: str, handover: Handover, point: Floats, energy: float) -> bool:
        """Whether a train is far worse off without it, at the times that it has now."""
        without = self._driven(handover, point)[name].cost(with_others=True)
        return without > self.best[name].cost(with_others=True) + _HOPELESS * energy

    def _bounds(self, times: Mapping[str, Floats]) -> tuple[Floats, Floats]:
        """Other trains clear when they do, and need their sections when they do."""
        now = np.concatenate([*times.values()])
        lower, upper = now.copy(), now.copy()
        free = self._leading[self._leading < self._ends[len(self.best) - 1]]
        lower[free], upper[free] = -np.inf, np.inf
        latest = now[self._leading] + self.graph.slack(times).clip(min=0)
        np.minimum.at(upper, self._leading[self._fixed], latest[self._fixed])
        return lower, upper

    def _driven(self, handover: Handover, point: Floats) -> dict[str, Driven]:
        promised = np.full(len(point), np.inf)
        promised[self._leading] = point[self._leading]
        handover.promised = self._by_train(promised)
        work = [
            replace(one.assignment, journey=handover.journeys[n], conditions=handover.conditions(n))
            for n, one in self.best.items()
        ]
        return dict(zip(self.best, driven(work, self.graph, self.tables.workspace), strict=True))

    def _planes(self, handover: Handover, point: Floats) -> Planes:
        """A later promise saves its train the price of it, and costs the follower the price of
        waiting. Of several leaders, a follower waits for the last."""
        found, slopes = self._driven(handover, point), np.zeros((len(self.best), len(point)))
        order = np.argsort(point[self._leading] + self._margins, kind="stable")
        last = dict(zip(self._following[order].tolist(), self._leading[order], strict=True))
        for row, (name, one) in zip(slopes, found.items(), strict=True):
            for event, price in zip(self._index[name].tolist(), one.outcome.prices, strict=False):
                row[last.get(event, event)] += price if event in last else -price
        return Planes(point, np.array([d.cost(with_others=True) for d in found.values()]), slopes)

    def _without_conflict(
        self, handover: Handover, point: Floats, upper: Floats
    ) -> dict[str, Driven] | None:
        for _ in range(_PUSHES):
            found = self._driven(handover, point)
            times = self._times(found)
            if (self.graph.slack(times)[~self._soft] > -CONDITION_KEPT).all():
                return found if all(one.outcome.converged for one in found.values()) else None
            point = np.maximum(point, np.concatenate([*times.values()])).clip(max=upper)
        return None

    def _cost(self, found: Mapping[str, Driven]) -> float:
        early = (-self.graph.slack(self._times(found))[self._soft]).clip(min=0).sum()
        caution = caution_price(self.settings.objective) * float(early)
        return sum(one.cost() for one in found.values()) + caution

    def _times(self, found: Mapping[str, Driven]) -> dict[str, Floats]:
        return {name: found.get(name, one).times for name, one in self.runs.items()}

    def _by_train(self, values: np.ndarray) -> dict[str, np.ndarray]:
        return dict(zip(self.graph.events, np.split(values, self._ends[:-1]), strict=True))
