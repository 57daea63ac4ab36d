"""The path program on the tables' convex hulls: one linear program with one optimum.

variables   arrival, departure   at each critical point
            late                 at each deadline
            missed               for each arc
            weight               of each run of each leg's table
rows        dwell                departure − arrival ≥ the least dwell
            due                  arrival − late ≤ the deadline
            running              next arrival − departure = Σ weight × the run's time
            mean                 Σ weight = 1
            speed                Σ weight × exit level = Σ weight × entry level of the next leg
            headway              follower's event − leader's event + missed ≥ the margin

Variables and rows have names, so a program starts from the basis and the runs that the last
round's paths carry, although legs have been cut and groups have joined since.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import numpy as np

from corridor.model.units import Floats
from corridor.physics import extremes
from corridor.planning.events import Arc
from corridor.planning.paths.column_generation import Basis, Columns, LinearProgram, Optimum
from corridor.planning.paths.program import HASTE, Program, RoughPath, Solution

_KINETIC_TOLERANCE = 0.01
_SPREAD_RUNS, _NEAR_RUNS = 12, 8


def solve_on_hulls(program: Program) -> Solution:
    linear = LinearProgram(f"the path program for {', '.join(program.trains)}")
    origin = min(train.journey.start_time for train in program.trains.values())
    blocks = {name: _TrainBlock(name, program, linear, origin) for name in program.trains}
    arc_rows = [_add_headway(arc, program, blocks, origin) for arc in program.arcs]
    optimum = linear.solve()
    paths = {name: block.path(optimum) for name, block in blocks.items()}
    return Solution(paths, optimum.prices[arc_rows], optimum.cost)


def _add_headway(arc: Arc, program: Program, blocks: dict[str, _TrainBlock], origin: float) -> int:
    headway = arc.headway
    ends = (headway.follower, arc.follower_event, 1.0), (headway.leader, arc.leader_event, -1.0)
    owner = blocks.get(headway.follower) or blocks[headway.leader]
    key = headway.leader, headway.follower, arc.leader_event, arc.follower_event, headway.margin
    terms = {owner.variable(("missed", key), cost=program.arc_price(arc)): 1.0}
    least = headway.margin
    for name, event, sign in ends:
        if name in blocks:
            terms[blocks[name].anchor(event)] = sign
        else:
            least -= sign * (program.before[name].event_times[event] - origin)
    row = owner.row(("headway", key), least, np.inf, terms)
    for name, event, sign in ends:
        if name in blocks:
            blocks[name].enter_event(row, event, sign)
    return row


class _TrainBlock:
    """One train's variables and rows. Times count from `origin`."""

    def __init__(self, name: str, program: Program, linear: LinearProgram, origin: float) -> None:
        self.train, self.origin, self._linear = program.trains[name], origin, linear
        self._before = program.before.get(name)
        self._basis: Basis = self._before.basis if self._before else {}
        self._variables: dict[Hashable, int] = {}
        self._rows: dict[Hashable, int] = {}
        self._at = self.train.position.tolist()
        first = len(linear.costs)
        self._add_times(program.lateness_price)
        self._own = slice(first, len(linear.costs))
        self.legs: list[Columns] = []
        for k in range(len(self.train.tables)):
            self._add_leg(k)

    def variable(
        self, name: Hashable, lower: float = 0.0, upper: float = np.inf, cost: float = 0.0
    ) -> int:
        self._variables[name] = self._linear.variable(lower, upper, cost, self._basis.get(name))
        return self._variables[name]

    def row(self, name: Hashable, lower: float, upper: float, terms: dict[int, float]) -> int:
        self._rows[name] = self._linear.row(lower, upper, terms, self._basis.get(name))
        return self._rows[name]

    def _add_times(self, lateness_price: float) -> None:
        train, at = self.train, self._at
        start = train.journey.start_time - self.origin
        self.arrival = [self.variable(("arrival", 0.0), start, start)]
        self.arrival += [self.variable(("arrival", x), cost=HASTE * (x == at[-1])) for x in at[1:]]
        self.departure = list(self.arrival)
        for k, stop in enumerate(train.stops[:-1]):
            if train.may_wait(k):
                due = stop.departure - self.origin if stop and stop.departure is not None else 0.0
                self.departure[k] = self.variable(("departure", at[k]), max(due, 0.0))
                terms = {self.departure[k]: 1.0, self.arrival[k]: -1.0}
                self.row(("dwell", at[k]), stop.min_dwell if stop else 0.0, np.inf, terms)
        for deadline in train.journey.deadlines:
            point, due = train.due_at(*deadline)
            late = self.variable(("late", deadline), cost=lateness_price)
            time = self.arrival[point] if point else self.departure[0]
            self.row(("due", deadline), -np.inf, due - self.origin, {time: 1.0, late: -1.0})

    def _add_leg(self, k: int) -> None:
        train, name = self.train, self._leg_name(k)
        table = train.tables[k]
        kept = self._basis.get(("weight", name))
        runs, used = kept or (self._first_runs(k), 0)
        leg = self._linear.columns(table.energy, np.asarray(runs), used)
        terms = {self.arrival[k + 1]: 1.0, self.departure[k]: -1.0}
        leg.enter(self.row(("running", name), 0.0, 0.0, terms), table.time, -1.0)
        leg.enter(self.row(("mean", name), 1.0, 1.0, {}), 1.0, 1.0)
        if k > 0 and train.legs[k].is_free(0):
            speed = self.row(("speed", self._at[k]), -_KINETIC_TOLERANCE, _KINETIC_TOLERANCE, {})
            self.legs[k - 1].enter(speed, train.tables[k - 1].exit, 1.0)
            leg.enter(speed, table.entry, -1.0)
        self.legs.append(leg)

    def _leg_name(self, k: int) -> tuple[float, str]:
        return self._at[k], self.train.legs[k].key

    def _extreme_runs(self, k: int) -> list[int]:
        """The fastest and the slowest run, which join up with the next leg's."""
        design = self.train.tables[k].design
        return [int(design[-1, -2 if design.shape[1] > 1 else 0, -1]), int(design[0, 0, 0])]

    def _first_runs(self, k: int) -> np.ndarray:
        """Runs like the path so far or, if there is none, of all kinds."""
        table = self.train.tables[k]
        count = len(table.energy)
        if self._before is None or count <= _NEAR_RUNS:
            some = np.linspace(0, count - 1, _SPREAD_RUNS).astype(np.int64)
            return np.union1d(some, self._extreme_runs(k))
        position = self.train.layout.position[self.train.nodes[k] : self.train.nodes[k + 1] + 1]
        kinetic = np.maximum(np.interp(position, self._before.position, self._before.kinetic), 1e-3)
        time = extremes.node_times(position, kinetic)[-1]
        off = (np.sqrt(table.entry) - np.sqrt(kinetic[0])) ** 2
        off += (np.sqrt(table.exit) - np.sqrt(kinetic[-1])) ** 2
        off += (30 * (table.time / time - 1)) ** 2
        return np.union1d(np.argsort(off, kind="stable")[:_NEAR_RUNS], self._extreme_runs(k))

    def anchor(self, event: int) -> int:
        if self.train.at_start[event]:
            return self.arrival[0]
        return self.departure[self.train.spans[event, 0]]

    def enter_event(self, row: int, event: int, sign: float) -> None:
        for leg in range(*self.train.spans[event]):
            self.legs[leg].enter(row, self.train.offset(leg, event), sign)

    def path(self, optimum: Optimum) -> RoughPath:
        train, values, energy = self.train, optimum.values, 0.0
        basis: dict[Hashable, Any] = {n: optimum.variables[i] for n, i in self._variables.items()}
        basis.update({name: optimum.rows[i] for name, i in self._rows.items()})
        times = values[self.departure][train.spans[:, 0]] + self.origin
        kinetic: Floats = np.empty(len(train.layout.position))
        for k, (leg, table) in enumerate(zip(self.legs, train.tables, strict=True)):
            basis["weight", self._leg_name(k)] = optimum.worth_keeping(leg, self._extreme_runs(k))
            weights = values[leg.index]
            runs, weights = np.array(leg.chosen)[weights > 1e-9], weights[weights > 1e-9]
            events = train.events_in(k)
            times[events] += weights @ train.offsets(k, runs, events)
            kinetic[train.nodes[k] : train.nodes[k + 1] + 1] = weights @ table.kinetic[runs]
            energy += float(weights @ table.energy[runs])
        times[train.at_start] = train.journey.start_time
        arrival, departure = values[self.arrival], values[self.departure[:-1]]
        return RoughPath(
            arrival + self.origin,
            departure + self.origin,
            kinetic,
            times,
            energy,
            train.layout.position,
            energy + float(values[self._own] @ self._linear.costs[self._own]),
            basis,
        )
