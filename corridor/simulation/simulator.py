"""The one multi-train simulator."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from corridor.model.errors import InputError, NoSolutionError
from corridor.model.instance import Instance
from corridor.model.units import Floats
from corridor.simulation import engine
from corridor.simulation.counters import Counter
from corridor.simulation.directions import Route
from corridor.simulation.driver import Delay, Driver
from corridor.simulation.drives import Drive, Drives, step_distances
from corridor.simulation.interlocking import Order, interlocking
from corridor.simulation.layout import Interlocking
from corridor.simulation.observer import observe, ring_of_waits
from corridor.simulation.outcome import DeadlockError, HeldBack, OrderError, Simulation, Wait
from corridor.simulation.records import (
    CROSSED,
    NODE_COLUMNS,
    NONE,
    PLACE,
    REST,
    SPEED,
    TARGET,
    TIME,
    TRAIN,
    WISH,
    Records,
    World,
)
from corridor.simulation.stalls import held_back, with_wait_moved

__all__ = ["DeadlockError", "Delay", "Driver", "Order", "Simulation", "Simulator", "simulate"]

_FLAT_OUT = Driver()
_NO_REST = (math.inf, 0.0, 0.0, 0.0)


def simulate(
    instance: Instance,
    drivers: Mapping[str, Driver] | None = None,
    *,
    order: Order = "fixed",
    delays: Iterable[Delay] = (),
) -> Simulation:
    """Run all trains together; a train without a driver goes flat out.

    Raises DeadlockError with the ring of waits, or for an order that no driving can keep, and
    NoSolutionError for a train that stalls.
    """
    return Simulator(instance, order=order).run(drivers, delays=delays)


class Simulator:
    """An instance made ready to be run many times, also from several threads.

    A run is cheapest when each driver has the same positions as in the run before.
    `counters` are signals beside the instance's own, as FZR2D files describe them.
    """

    def __init__(
        self, instance: Instance, *, order: Order = "fixed", counters: Sequence[Counter] = ()
    ) -> None:
        if order not in ("fixed", "fcfs"):
            raise InputError(f"there is no order {order!r}", remedy="Choose fixed or fcfs.")
        self.instance, self._order, self._counters = instance, order, counters
        self._journeys = [Drives(j, instance.settings.physics) for j in instance.journeys.values()]
        self._interlocking = interlocking(instance, order, counters)
        self._trains = trains = np.zeros(len(self._journeys), TRAIN)
        courses = [one.course for one in self._journeys]
        packs = {
            "packed": [course.packed for course in courses],
            "brakes": [course.braking.packed for course in courses],
            "steps": [step_distances(course) for course in courses],
        }
        self._packed = np.empty(0)
        for name, own in packs.items():
            distinct, trains[name] = _shared(own)
            trains[name] += len(self._packed)
            trains[f"{name}_end"] = trains[name] + [len(pack) for pack in own]
            self._packed = np.concatenate([self._packed, *(own[k] for k in distinct)])
        trains["kinetic"] = [one.journey.start_speed**2 / 2 for one in self._journeys]
        trains["due"] = math.inf
        trains["enters"] = [one.journey.enters for one in self._journeys]
        trains["since"] = [one.journey.start_time for one in self._journeys]

    def run(
        self, drivers: Mapping[str, Driver] | None = None, *, delays: Iterable[Delay] = ()
    ) -> Simulation:
        """As `simulate`."""
        drivers, late = drivers or {}, self._by_position(delays)
        for train in drivers:
            self._require(train)
        if not self._journeys:
            return Simulation({})
        if self._interlocking.faults:
            raise OrderError.about(self._interlocking.faults)
        drives = [
            one.drive(drivers.get(one.journey.id, _FLAT_OUT), late.get(one.journey.id, {}))
            for one in self._journeys
        ]
        return self._with_starts_kept_clear(drives)

    def _with_starts_kept_clear(self, drives: list[Drive]) -> Simulation:
        """First come, first served may put a train where another is reported a little later. Then
        the run begins again, with that track kept clear from the outset."""
        trains, names = self._trains.copy(), np.array(list(self.instance.journeys))
        seen, outset = self._run(drives, trains), trains["since"].min() - 1
        while self._order == "fcfs":
            hit = np.isin(names, [one.train for one in seen.passed_at_danger if one.signal < 0])
            if (trains["since"][hit] == outset).all():
                break
            trains["since"][hit] = outset
            try:
                seen = self._run(drives, trains)
            except DeadlockError:
                break
        return seen

    def _run(self, drives: list[Drive], trains: Records) -> Simulation:
        """A signal may strand a train that drives flat out. Then the run begins again, with that
        train waiting further back. If this does not help, the first stall is the error."""
        journeys, waits = list(self.instance.journeys.values()), list[HeldBack]()
        flat_out = [drive.flat_out for drive in drives]
        first: NoSolutionError | None = None
        while True:
            world, locking, avoided = self._unjammed(drives, trains, waits)
            try:
                return Simulation(observe(world, journeys, locking), avoided, tuple(waits))
            except NoSolutionError as error:
                first = first or error
            if (wait := held_back(world, self._journeys, flat_out)) is None:
                raise first
            waits.append(wait)

    def _unjammed(
        self, drives: list[Drive], trains: Records, waits: list[HeldBack]
    ) -> tuple[World, Interlocking, tuple[tuple[Wait, ...], ...]]:
        """First come, first served can jam a single track. Then the run begins again, and trains
        enter the jammed stretches only with a clear way out."""
        locking, names = self._interlocking, list(self.instance.journeys)
        whole: set[Route] = set()
        avoided: list[tuple[Wait, ...]] = []
        while True:
            for wait in waits:
                locking = with_wait_moved(locking, names.index(wait.train), wait)
            world = self._world(drives, locking, trains.copy())
            engine.run(world)
            ring = ring_of_waits(world, names, locking)
            jammed = locking.blocked_by(ring)
            if jammed <= whole:
                return world, locking, tuple(avoided)
            whole |= jammed
            avoided.append(ring)
            locking = interlocking(self.instance, self._order, self._counters, whole)

    def _world(self, drives: list[Drive], locking: Interlocking, trains: Records) -> World:
        for name, own in (("gate", locking.gates), ("mark", locking.marks)):
            counts = np.bincount(own["train"], minlength=len(trains))
            trains[name], trains[f"{name}_end"] = _spans(counts)
        nodes = np.array([len(drive.target) for drive in drives])
        rests = np.array([len(drive.rests) + 1 for drive in drives])
        # Trains that drive flat out on the same mesh have the same target, and share their nodes.
        distinct, trains["node"] = _shared([drive.target for drive in drives])
        trains["last_node"] = trains["node"] + nodes - 1
        trains["rest"] = _spans(rests)[0]
        for_each_hold = 8 + trains["steps_end"] - trains["steps"]
        most_rows = 3 * nodes + rests + for_each_hold * (trains["gate_end"] - trains["gate"])
        trains["first_row"] = trains["row"] = _spans(most_rows)[0]
        rows = np.empty((4, most_rows.sum()))
        rows[:, trains["row"]] = 0.0
        rows[TIME, trains["row"]] = [drive.start_time for drive in drives]
        rows[SPEED, trains["row"]] = [one.journey.start_speed for one in self._journeys]
        return World(
            trains,
            np.array([rest for drive in drives for rest in (*drive.rests, _NO_REST)], REST),
            locking.marks.copy(),
            locking.gates.copy(),
            locking.claims.copy(),
            np.full(locking.locks, NONE, np.int64),
            np.concatenate([np.zeros(len(trains)), np.arange(len(trains))]).astype(np.int64),
            self._packed,
            _nodes([drives[k] for k in distinct]),
            rows,
        )

    def _by_position(self, delays: Iterable[Delay]) -> dict[str, dict[float, float]]:
        late: dict[str, dict[float, float]] = defaultdict(lambda: defaultdict(float))
        for delay in delays:
            self._require(delay.train)
            if not 0 <= delay.seconds <= 1e7:
                raise InputError(
                    f"train {delay.train} cannot be delayed by {delay.seconds} s",
                    remedy="Give between 0 and 10,000,000 seconds.",
                )
            late[delay.train][self._place_of(delay)] += delay.seconds
        return late

    def _place_of(self, delay: Delay) -> float:
        if delay.stop is None:
            return 0.0
        journey = self.instance.journeys[delay.train]
        stops = [stop for stop in journey.stops if stop.position < journey.end]
        for stop in stops:
            if delay.stop and delay.stop in (stop.name, stop.ocp):
                return stop.position
        raise InputError(
            f"train {delay.train} does not depart from a stop {delay.stop!r}",
            remedy=f"Its departures are: {', '.join(stop.name for stop in stops) or 'none'}.",
        )

    def _require(self, train: str) -> None:
        if train not in self.instance.journeys:
            known = list(self.instance.journeys)
            listed = ", ".join(known[:12]) + (", ..." if len(known) > 12 else "")
            raise InputError(f"there is no train {train!r}", remedy=f"The trains are: {listed}.")


def _nodes(drives: Sequence[Drive]) -> Floats:
    """The table `World.nodes`. The cell beyond a drive's last node has no length."""
    nodes, first = np.zeros((sum(len(drive.target) for drive in drives), NODE_COLUMNS)), 0
    for drive in drives:
        own = nodes[first : first + len(drive.target)]
        own[:-1, :PLACE], own[:, PLACE] = drive.mesh.cells, drive.mesh.position
        own[:, TARGET], own[:, WISH] = drive.target, math.inf if drive.flat_out else drive.target
        first += len(own)
    nodes[:, CROSSED] = NONE
    return nodes


def _shared(arrays: Sequence[Records]) -> tuple[list[int], list[int]]:
    """Which of the arrays to lay end to end so that each is there once, and where each begins."""
    distinct, begins, end = [], {}, 0
    for k, array in enumerate(arrays):
        if id(array) not in begins:
            distinct.append(k)
            begins[id(array)], end = end, end + len(array)
    return distinct, [begins[id(array)] for array in arrays]


def _spans(counts: Records | list[int]) -> tuple[Records, Records]:
    """Where each of several blocks begins and ends when they are laid end to end."""
    ends = np.cumsum(counts)
    return ends - counts, ends
