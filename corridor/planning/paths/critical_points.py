"""Stage 2 on the surrogates: the following-train iteration.

It starts with each train alone and its stops as its only critical points. Arcs that the paths
violate join the program. Where an arc binds, both trains get a critical point, at which their time
and speed are free. Where a train cannot run slowly enough, a stop at the signal is tried. Trains
that no arc joins stay separate programs.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from corridor.model.units import Floats
from corridor.physics.optimal import Bound
from corridor.planning.events import Arc, coupled_groups
from corridor.planning.paths.hull_model import path_model
from corridor.planning.paths.layout import layout_of
from corridor.planning.paths.program import CutTrain, Program, RoughPath, Solution
from corridor.planning.paths.signal_stops import with_signal_stop
from corridor.planning.paths.tables import Tables
from corridor.planning.workspace import Step

_VIOLATED = 0.01
"""Seconds by which an arc must be missed to join the program: less is the tables' rounding."""
_NEARLY = 3.0
"""Seconds of slack below which an arc joins the program along with a violated one of its trains."""
_BINDING = 0.02
"""The price [kWh/s] from which an arc earns critical points."""
_MOST_CUTS = 4
"""How often a train's critical points are added to."""
_CRAWL, _CRAWL_LENGTH = 1.3, 150.0
"""A train crawls at up to this many times the slowest run's speed, over so many metres."""
_STOP_PRICE = 0.2
"""The price [kWh/s] of an arc from which a stop is tried in place of crawling."""
_LEAST_SAVING = 0.02
"""kWh that a stop must save."""
_NEIGHBOURS = 8
"""So many trains may change their paths when a stop is tried; the others keep their times."""
_LOOSE = 30.0
"""Seconds of slack from which an arc leaves the program again, once, so that groups fall apart."""


@dataclass(frozen=True, eq=False)
class RoughPlan:
    """The times and speeds of all trains as the surrogates decide them."""

    trains: Mapping[str, CutTrain]
    paths: Mapping[str, RoughPath]
    arc_prices: Floats
    """For each arc of the event graph, in kWh a second."""
    programmed_arcs: int
    rounds: int
    unconverged: tuple[str, ...] = ()
    """The trains whose last program stopped short of an optimum."""


def plan_on_surrogates(tables: Tables) -> RoughPlan:
    search = _Search(tables)
    rounds = 1
    search.solve(rounds)
    while search.improve():
        rounds += 1
        search.solve(rounds)
    if tables.model.linear and tables.workspace.models is not None:
        last = search.programs(search.trains)
        tables.workspace.keep_models("paths", [partial(path_model, program) for program in last])
    arcs = int(search.active.sum())
    return RoughPlan(search.trains, search.paths, search.prices, arcs, rounds, search.unconverged())


class _Search:
    def __init__(self, tables: Tables) -> None:
        self.tables, self.trains = tables, dict(tables.trains)
        self.settings, self.profile = tables.instance.settings, tables.profile
        self.model, self.workspace = tables.model, tables.workspace
        self.graph = graph = tables.graph
        self.active = np.zeros(len(graph.arcs), bool)
        self.prices = np.zeros(len(graph.arcs))
        self.paths: dict[str, RoughPath] = {}
        self._changed = set(self.trains)
        self._dropped = np.zeros(len(graph.arcs), bool)
        self._groups: dict[str, tuple[Program, Solution]] = {}
        self._cuts = dict.fromkeys(self.trains, 0)
        self._tried_stops: set[tuple[str, float]] = set()
        self._tried_rings: set[int] = set()
        self._pairs = [(arc.headway.leader, arc.headway.follower) for arc in graph.arcs]
        self._arcs_of: dict[str, list[int]] = {name: [] for name in self.trains}
        for k, pair in enumerate(self._pairs):
            for name in pair:
                self._arcs_of[name].append(k)

    def solve(self, number: int) -> None:
        """Solve the groups in which something has changed."""
        programs = self.programs(self._changed)
        busy, total = sum(len(program.trains) for program in programs), len(self.trains)
        self.workspace.progress(Step(f"Paths, round {number}", total - busy, total))
        solved = zip(programs.items(), self._solutions([*programs]), strict=True)
        for (program, arcs), solution in solved:
            self.paths.update(solution.paths)
            self.prices[arcs] = solution.arc_prices
            self._groups.update(dict.fromkeys(program.trains, (program, solution)))
        self._changed = set()

    def programs(self, trains: Iterable[str]) -> dict[Program, list[int]]:
        """The program of each group that has one of the trains, and the numbers of its arcs."""
        active, wanted = np.flatnonzero(self.active).tolist(), set(trains)
        groups = coupled_groups(self.trains, (self.graph.arcs[k] for k in active))
        members: dict[tuple[str, ...], list[int]] = {
            group: [] for group in groups if not wanted.isdisjoint(group)
        }
        arcs_of = {train: arcs for group, arcs in members.items() for train in group}
        for k in active:
            arcs_of.get(self._pairs[k][0], []).append(k)
        return {self._program(group, arcs): arcs for group, arcs in members.items()}

    def improve(self) -> bool:
        """Make the cheapest kind of change that is called for: new legs need new tables."""
        return self._add_arcs() or self._add_points() or self.try_stops() or self._open_rings()

    def _add_arcs(self) -> bool:
        slack = self._slack()
        pairs = {self._pairs[k] for k in np.flatnonzero((slack < -_VIOLATED) & ~self.active)}
        for k in np.flatnonzero((slack < _NEARLY) & ~self.active).tolist():
            self.active[k] = self._pairs[k] in pairs
        self._changed.update(*pairs)
        loose = self.active & (slack > _LOOSE) & ~self._dropped & self.model.linear
        self.active[loose], self._dropped[loose] = False, True
        return bool(self._changed)

    def _add_points(self) -> bool:
        places: dict[str, list[float]] = {}
        for k in self._dearer_than(_BINDING):
            arc, (leader, follower) = self.graph.arcs[k], self._pairs[k]
            places.setdefault(leader, []).append(arc.headway.clearing_point)
            places.setdefault(follower, []).append(self._follower_place(arc))
        wanted = {}
        for name, positions in places.items():
            train = self.trains[name]
            nodes = train.nodes
            for position in positions if self._cuts[name] < _MOST_CUTS else ():
                nodes = train.layout.cut_near(nodes, position)
            if nodes != train.nodes:
                wanted[name] = train.journey, nodes
                self._cuts[name] += 1
        self.trains.update(self.tables.cut(wanted))
        self._changed.update(wanted)
        return bool(self._changed)

    def try_stops(self) -> bool:
        """Keep each stop at a signal that beats crawling up to it, or that keeps an arc which no
        crawling does. A model that solves only whole groups gets one stop a group and round."""
        slack, moved = self._slack(), set[str]()
        for k in self._dearer_than(_STOP_PRICE):
            arc, name = self.graph.arcs[k], self._pairs[k][1]
            signal = arc.headway.signal
            if arc.soft or signal <= 0 or (name, signal) in self._tried_stops or name in moved:
                continue
            if not (self._in_the_way(k) or self._crawls(name, signal)):
                continue
            self._tried_stops.add((name, signal))
            stopping = self._stopping(self.trains[name], signal, needed=self._in_the_way(k))
            if stopping is None:
                continue
            program, cost = self._around(name, slack)
            trial = replace(program, trains={**program.trains, name: stopping})
            solution = self._solutions([trial])[0]
            if solution.cost < cost - _LEAST_SAVING:
                self.trains[name], self._cuts[name] = stopping, 0
                self.paths.update(solution.paths)
                self._changed.update(trial.trains)
                moved.update([name] if self.model.linear else trial.trains)
                slack = self._slack()
        return bool(self._changed)

    def _open_rings(self) -> bool:
        """Trains may wait for each other in a ring unless several draw up to their signals."""
        wanted: dict[Program, dict[str, CutTrain]] = {}
        for k in filter(self._in_the_way, self._dearer_than(_STOP_PRICE)):
            name, signal = self._pairs[k][1], self.graph.arcs[k].headway.signal
            if signal > 0 and k not in self._tried_rings:
                self._tried_rings.add(k)
                trains = wanted.setdefault(self._groups[name][0], {})
                if stopping := self._stopping(trains.get(name, self.trains[name]), signal):
                    trains[name] = stopping
        for program, trains in wanted.items():
            trial = replace(program, trains={**program.trains, **trains})
            before = self._groups[next(iter(program.trains))][1]
            if trains and self._solutions([trial])[0].cost < before.cost - _LEAST_SAVING:
                self.trains.update(trains)
                self._cuts.update(dict.fromkeys(trains, 0))
                self._changed.update(trains)
        return bool(self._changed)

    def _in_the_way(self, k: int) -> bool:
        """Whether an arc is missed, or makes another be missed: then it costs about as much."""
        arc = self.graph.arcs[k]
        price = self._groups[arc.headway.follower][0].arc_price(arc)
        return not arc.soft and self.prices[k] > price / 2

    def _stopping(self, train: CutTrain, signal: float, *, needed: bool = True) -> CutTrain | None:
        name = train.journey.id
        journey = with_signal_stop(train.journey, signal, self.settings, needed=needed)
        if journey is None:
            return None
        layout = layout_of(journey, self.settings)
        nodes = layout.fixed_nodes
        for position in train.position:
            nodes = layout.cut_near(nodes, position)
        return self.tables.cut({name: (journey, nodes)})[name]

    def _around(self, name: str, slack: Floats) -> tuple[Program, float]:
        """The program of a train and those most tightly bound to it, and what it costs now."""
        if not self.model.linear:
            program, solution = self._groups[name]
            return program, solution.cost
        near = [name]
        for train in near:
            for k in sorted(self._arcs_of[train], key=lambda k: -self.prices[k]):
                if self.active[k] and slack[k] < _NEARLY and len(near) < _NEIGHBOURS:
                    near += [other for other in self._pairs[k] if other not in near]
        arcs = sorted({k for train in near for k in self._arcs_of[train] if self.active[k]})
        program = self._program(near, arcs)
        missed = np.maximum(-slack[arcs], 0.0) @ [program.arc_price(arc) for arc in program.arcs]
        return program, sum(self.paths[train].cost for train in near) + float(missed)

    def unconverged(self) -> tuple[str, ...]:
        return tuple(name for name in self.trains if not self._groups[name][1].converged)

    def _dearer_than(self, price: float) -> list[int]:
        """Arcs by falling price."""
        return np.argsort(-self.prices, kind="stable")[: (self.prices > price).sum()].tolist()

    def _slack(self) -> Floats:
        return self.graph.slack({name: path.event_times for name, path in self.paths.items()})

    def _follower_place(self, arc: Arc) -> float:
        """Where on its present path the follower's event takes place."""
        train, path = self.trains[arc.headway.follower], self.paths[arc.headway.follower]
        event, layout = train.events[arc.follower_event], train.layout
        if event.bound != Bound.RELEASE:
            return event.position
        reach = layout.course.braking.reach(layout.position, np.sqrt(2 * path.kinetic.clip(min=0)))
        return float(np.interp(event.position, np.maximum.accumulate(reach), layout.position))

    def _crawls(self, name: str, signal: float) -> bool:
        """Whether a train runs about as slowly as it may between its last stop and a signal."""
        train, kinetic = self.trains[name], self.paths[name].kinetic
        layout = train.layout
        since = max((s.position for s in train.journey.stops if s.position <= signal), default=0)
        slow = (kinetic <= _CRAWL**2 * layout.slowest) & (_CRAWL**2 * kinetic < layout.fastest)
        slow &= (layout.position > since) & (layout.position <= signal)
        crawled = float(np.diff(layout.position) @ slow[1:])
        return crawled >= min(_CRAWL_LENGTH, (signal - since) / 4)

    def _program(self, names: Iterable[str], numbers: list[int]) -> Program:
        trains = {name: self.trains[name] for name in names}
        arcs = [self.graph.arcs[k] for k in numbers]
        named = [*trains, *(t for arc in arcs for t in (arc.headway.leader, arc.headway.follower))]
        before = {name: self.paths[name] for name in named if self.paths and self.model.linear}
        return Program(trains, tuple(arcs), self.settings.objective, self.profile, before)

    def _solutions(self, programs: list[Program]) -> list[Solution]:
        work = {
            (
                self.settings,
                self.profile,
                program.arcs,
                *program.before.values(),
                *((t.journey, t.nodes, t.events) for t in program.trains.values()),
            ): program
            for program in programs
        }
        return self.workspace.remembered(self.model.solve, work)
