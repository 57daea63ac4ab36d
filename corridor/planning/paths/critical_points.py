"""Stage 2 on the surrogates: the following-train iteration.

It starts with each train alone and its stops as its only critical points. Arcs that the paths
violate join the program. Where an arc binds, both trains get a critical point, at which their time
and speed are free. Where a train cannot run slowly enough, a stop at the signal is tried.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from corridor.model.units import Floats
from corridor.physics.optimal import Bound
from corridor.planning.events import Arc
from corridor.planning.paths.draft import BINDING, NEARLY, Draft, Part
from corridor.planning.paths.hull_model import path_model
from corridor.planning.paths.layout import layout_of
from corridor.planning.paths.program import CutTrain, RoughPath
from corridor.planning.paths.signal_stops import with_signal_stop
from corridor.planning.paths.tables import Tables
from corridor.planning.paths.timetable_penalty import headway_price
from corridor.planning.workspace import Step

_VIOLATED = 0.01
"""Seconds by which an arc must be missed to join the program: less is the tables' rounding."""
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
    search, rounds, total = _Search(tables), 0, len(tables.trains)
    draft, changes = search.draft, _each(tables.trains)
    while changes:
        rounds += 1
        busy = {name for change in changes for name in change}
        tables.workspace.progress(Step(f"Paths, round {rounds}", total - len(busy), total))
        draft.settle(changes)
        changes = search.improve()
    if tables.model.linear and tables.workspace.models is not None:
        last = [partial(path_model, part.program) for part in draft.all_parts()]
        tables.workspace.keep_models("paths", last)
    paths = {name: draft.paths[name] for name in draft.trains}
    unconverged = tuple(name for name in paths if not draft.solutions[name].converged)
    return RoughPlan(
        draft.trains, paths, draft.prices, int(draft.active.sum()), rounds, unconverged
    )


Changes = set[tuple[str, ...]]
"""Trains that are to be solved again, alone or as a pair."""


def _each(names: Iterable[str]) -> Changes:
    return {(name,) for name in names}


class _Search:
    def __init__(self, tables: Tables) -> None:
        self.tables, self.graph, self.settings = tables, tables.graph, tables.instance.settings
        self.draft = Draft(tables)
        self.trains, self.paths = self.draft.trains, self.draft.paths
        self._dropped = np.zeros(len(self.graph.arcs), bool)
        self._cuts = dict.fromkeys(self.trains, 0)
        self._tried_stops: set[tuple[str, float]] = set()
        self._tried_rings: set[int] = set()
        self._firm = headway_price(self.settings.objective, tables.profile.quadratic)

    def improve(self) -> Changes:
        """Make the cheapest kind of change that is called for: new legs need new tables."""
        return self._add_arcs() or self._add_points() or self._try_stops() or self._open_rings()

    def _add_arcs(self) -> Changes:
        """A violated arc brings along those between its trains that all but bind."""
        slack, active, pairs = self.draft.slack(), self.draft.active, self.graph.pairs
        broken: Changes = {pairs[k] for k in np.flatnonzero((slack < -_VIOLATED) & ~active)}
        for k in np.flatnonzero((slack < NEARLY) & ~active).tolist():
            active[k] = pairs[k] in broken
        loose = active & (slack > _LOOSE) & ~self._dropped & self.tables.model.linear
        active[loose], self._dropped[loose] = False, True
        return broken

    def _add_points(self) -> Changes:
        places: dict[str, list[float]] = {}
        for k in self._dearer_than(BINDING):
            arc, (leader, follower) = self.graph.arcs[k], self.graph.pairs[k]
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
        return _each(wanted)

    def _try_stops(self) -> Changes:
        """Keep each stop at a signal that beats crawling up to it, or that keeps an arc which no
        crawling does. A model that solves only whole groups gets one stop a group and round."""
        todo = [k for k in self._dearer_than(_STOP_PRICE) if not self.graph.soft[k]]
        moved, changes = set[str](), Changes()
        while todo:
            trials, todo = self._stop_trials(todo, moved)
            for name, part in self._kept(trials).items():
                self._cuts[name] = 0
                changes |= _each(part.program.trains)
                moved.update([name] if self.tables.model.linear else part.program.trains)
        return changes

    def _stop_trials(self, arcs: list[int], moved: set[str]) -> tuple[dict[str, Part], list[int]]:
        """Trials that can be made side by side, by the train that stops, and the arcs left over."""
        draft, linear = self.draft, self.tables.model.linear
        trials, left, busy = dict[str, Part](), list[int](), set[str]()
        for k in arcs:
            name, signal = self.graph.pairs[k][1], self.graph.arcs[k].headway.signal
            if signal <= 0 or (name, signal) in self._tried_stops or name in moved:
                continue
            if name in busy:
                left.append(k)
                continue
            if not (self._in_the_way(k) or self._crawls(name, signal)):
                continue
            near = [*draft.around([name], _NEIGHBOURS if linear else draft.largest, tight=linear)]
            if not busy.isdisjoint(near):
                left.append(k)
                continue
            self._tried_stops.add((name, signal))
            if stopping := self._stopping(self.trains[name], signal, needed=self._in_the_way(k)):
                trials[name] = _with_trains(draft.part(near), {name: stopping})
                busy.update(trials[name].seen)
        return trials, left

    def _open_rings(self) -> Changes:
        """Trains may wait for each other in a ring unless several draw up to their signals."""
        signals: dict[str, list[float]] = {}
        for k in filter(self._in_the_way, self._dearer_than(_STOP_PRICE)):
            name, signal = self.graph.pairs[k][1], self.graph.arcs[k].headway.signal
            if signal > 0 and k not in self._tried_rings:
                self._tried_rings.add(k)
                signals.setdefault(name, []).append(signal)
        changes = Changes()
        while signals:
            first = next(iter(signals))
            part = self.draft.part(self.draft.around([first], self.draft.largest))
            stopping: dict[str, CutTrain] = {}
            for name, train in part.program.trains.items():
                for signal in signals.pop(name, ()):
                    if found := self._stopping(stopping.get(name, train), signal):
                        stopping[name] = found
            if stopping and self._kept({first: _with_trains(part, stopping)}):
                self._cuts.update(dict.fromkeys(stopping, 0))
                changes |= _each(stopping)
        return changes

    def _kept(self, trials: Mapping[str, Part]) -> dict[str, Part]:
        """Those that save something, which the draft has then taken over."""
        kept, solutions = {}, self.draft.solved([part.program for part in trials.values()])
        for (name, part), found in zip(trials.items(), solutions, strict=True):
            if found.cost < self.draft.cost(part) - _LEAST_SAVING:
                self.draft.adopt(part, found)
                kept[name] = part
        return kept

    def _in_the_way(self, k: int) -> bool:
        """Whether an arc is missed, or makes another be missed: then it costs about as much."""
        return not self.graph.soft[k] and self.draft.prices[k] > self._firm / 2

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

    def _dearer_than(self, price: float) -> list[int]:
        """Arcs by falling price."""
        dear = np.flatnonzero(self.draft.prices > price)
        return list(dear[np.argsort(-self.draft.prices[dear], kind="stable")].tolist())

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


def _with_trains(part: Part, trains: Mapping[str, CutTrain]) -> Part:
    return Part(replace(part.program, trains={**part.program.trains, **trains}), part.arcs)
