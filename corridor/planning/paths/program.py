"""Stage 2's constraint program for one group of coupled trains, whatever model solves it."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from corridor.model.journey import Journey, Stop
from corridor.model.profile import Profile
from corridor.model.settings import Objective
from corridor.model.tolerances import SAME_NODE
from corridor.model.units import KWH, Floats
from corridor.physics.energy import auxiliary_powers
from corridor.physics.optimal import Bound
from corridor.planning.events import Arc, Event, as_columns
from corridor.planning.paths.layout import Layout
from corridor.planning.paths.timetable_penalty import caution_price, headway_price, lateness_price
from corridor.surrogates.hull import time_before
from corridor.surrogates.leg import Leg
from corridor.surrogates.table import Singles, Table

Name = tuple[str, Hashable]
"""The kind of a variable or a row, and which one it is."""

TIE_BREAK = 1e-4
"""The price [kWh/s] on each train's journey time that picks the quickest of equally good plans."""


@dataclass(frozen=True, eq=False)
class CutTrain:
    """A journey cut at its critical points, with the table of each leg between them."""

    journey: Journey
    layout: Layout
    nodes: tuple[int, ...]
    """The critical points, as nodes of the layout's mesh."""
    tables: tuple[Table, ...]
    events: tuple[Event, ...]
    known: dict[tuple[int, int, Event], Singles] = field(default_factory=dict, repr=False)
    """Each `offset` so far, by its leg's nodes. Trains with one layout may share them."""

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "known": {}}

    @cached_property
    def legs(self) -> list[Leg]:
        return self.layout.legs(self.nodes)

    @cached_property
    def leg_keys(self) -> tuple[Hashable, ...]:
        """What tells each leg from those of any other way of cutting the journey."""
        return tuple(zip(self.position.tolist(), (leg.key for leg in self.legs), strict=False))

    @cached_property
    def position(self) -> Floats:
        return self.layout.position[list(self.nodes)]

    @cached_property
    def stops(self) -> list[Stop | None]:
        """The stop at each critical point."""
        at = {stop.position: stop for stop in self.journey.stops}
        return [at.get(position) for position in self.position.tolist()]

    def may_wait(self, point: int) -> bool:
        """Whether it may leave a critical point later than it got there: at a stop, or outside."""
        return self.stops[point] is not None or (point == 0 and self.journey.enters)

    def earliest_departure(self, point: int) -> float:
        stop, start = self.stops[point], self.journey.start_time
        return start if stop is None or stop.departure is None else max(stop.departure, start)

    def least_dwell(self, point: int) -> float:
        return stop.min_dwell if (stop := self.stops[point]) else 0.0

    @cached_property
    def auxiliary_price(self) -> list[float]:
        """kWh that the auxiliaries draw in a second of each leg, or of the dwell before it.
        Formations change only at stops, so a leg has one."""
        return [float(auxiliary_powers(leg.train, leg.cells[-1:])[0]) / KWH for leg in self.legs]

    def auxiliary_energy(self, arrival: Any, departure: Any) -> Any:
        """kWh from the first departure to the final arrival. The times at the critical points
        may be numbers or a model's variables."""
        return sum(
            price * (arrival[k + 1] - (arrival[k] if k else departure[0]))
            for k, price in enumerate(self.auxiliary_price)
            if price
        )

    def due_at(self, position: float, time: float) -> tuple[int, float]:
        """A deadline as one at a critical point. At point 0 it is that of the departure."""
        point = min(int(np.searchsorted(self.position, position)), len(self.tables))
        if self.position[point] > position:
            time += self.layout.least_time(position, self.position[point])
        return point, time

    @cached_property
    def at_start(self) -> np.ndarray:
        """For each event, whether it takes place at `start_time` whatever the train does."""
        return np.array([event.at_start for event in self.events], bool)

    @cached_property
    def spans(self) -> np.ndarray:
        """For each event, the first leg it can fall in, and one past the last.

        Its time is the departure from the first leg's entry plus `offsets` in all these legs.
        """
        place, release, arriving = self._events
        fastest = np.sqrt(2 * self.layout.fastest[list(self.nodes)])
        reach = self.layout.course.braking.reach(self.position, fastest)
        bound = np.where(release[:, None], reach, self.position)
        edge = place + np.where(arriving, -SAME_NODE, SAME_NODE)
        first = np.clip((bound <= edge[:, None]).sum(axis=1) - 1, 0, len(self.tables) - 1)
        last = np.minimum(np.searchsorted(self.position, place - SAME_NODE), len(self.tables))
        return np.column_stack([first, np.maximum(first, last)])

    def offsets(self, leg: int, runs: np.ndarray | slice, events: np.ndarray) -> Floats:
        """Seconds [run, event] that the table's runs spend in a leg before the events."""
        (place, release, _), table = self._events, self.tables[leg]
        rows = table.kinetic[runs], table.clock[runs]
        return time_before(*self._meshes[leg], *rows, place[events], release[events])

    def offset(self, leg: int, event: int) -> Singles:
        """`offsets` of one event for all runs, remembered."""
        key = self.nodes[leg], self.nodes[leg + 1], self.events[event]
        if key not in self.known:
            seconds = self.offsets(leg, slice(None), np.array([event]))
            self.known[key] = seconds[:, 0].astype(np.float32)
        return self.known[key]

    def events_in(self, leg: int) -> np.ndarray:
        return self._events_in[leg]

    @cached_property
    def _events_in(self) -> list[np.ndarray]:
        legs, (first, end) = np.arange(len(self.tables))[:, None], self.spans.T
        return [inside.nonzero()[0] for inside in (first <= legs) & (legs < end)]

    @cached_property
    def _meshes(self) -> list[tuple[Floats, Floats, Floats]]:
        braking, legs = self.layout.course.braking.packed, enumerate(self.legs)
        return [(braking, self.position[k] + leg.position, leg.fastest) for k, leg in legs]

    @cached_property
    def _events(self) -> tuple[Floats, np.ndarray, np.ndarray]:
        bound, place = as_columns(self.events)
        return place.copy(), bound == Bound.RELEASE.value, bound == Bound.LATEST.value


@dataclass(frozen=True, eq=False)
class Program:
    """Minimise energy and lateness of the trains, while the arcs between them hold."""

    trains: Mapping[str, CutTrain]
    arcs: tuple[Arc, ...]
    objective: Objective
    profile: Profile
    before: Mapping[str, RoughPath] = field(default_factory=dict)
    """The paths so far. The solver starts from them, and where an arc has a train that is not
    among `trains`, that one keeps its times."""
    yielding: Mapping[Arc, float] = field(default_factory=dict)
    """A lower `arc_price` for some arcs whose follower is not among `trains`."""

    @property
    def lateness_price(self) -> float:
        return lateness_price(self.objective)

    @cached_property
    def origin(self) -> float:
        """The time from which a model counts, to keep its numbers small."""
        return min(train.journey.start_time for train in self.trains.values())

    def arc_price(self, arc: Arc) -> float:
        """kWh for a second by which an arc is missed, so that the program is always feasible."""
        if self.yielding and arc in self.yielding:
            return self.yielding[arc]
        if arc.soft:
            return caution_price(self.objective)
        return headway_price(self.objective, self.profile.quadratic)


@dataclass(frozen=True, eq=False)
class Kept:
    """What the next program on the hulls starts from, for one train."""

    legs: tuple[Hashable, ...]
    """The train's `leg_keys`."""
    first: np.ndarray
    """The number of each leg's first run, and one past the last."""
    runs: np.ndarray
    """Some of them, rising."""
    basic: np.ndarray
    weights: Floats
    names: tuple[tuple[Name, ...], ...] = ()
    """Of its variables and of its rows, if the solver tells their status."""
    variables: np.ndarray = field(default_factory=lambda: np.zeros(0, np.int8))
    rows: np.ndarray = field(default_factory=lambda: np.zeros(0, np.int8))
    arcs: Mapping[Hashable, tuple[int, int]] = field(default_factory=dict)
    """The status of the variable and of the row."""


@dataclass(frozen=True, eq=False)
class RoughPath:
    """One train's times and speeds as the surrogates give them."""

    arrival: Floats
    """At each critical point."""
    departure: Floats
    """From each but the last."""
    kinetic: Floats
    """v²/2 at each node of the layout's mesh."""
    event_times: Floats
    energy: float
    """kWh, auxiliaries included."""
    position: Floats
    """Of the nodes."""
    cost: float = 0.0
    """The train's own part of the objective, in kWh, if the model tells the parts apart."""
    basis: Kept | None = None


@dataclass(frozen=True, eq=False)
class Solution:
    paths: Mapping[str, RoughPath]
    arc_prices: Floats
    """For each of the program's arcs, the kWh that one second less of margin would save."""
    cost: float
    """The objective, in kWh."""
    converged: bool = True
    """False if the solver stopped short of an optimum."""
