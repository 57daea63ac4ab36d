"""The program of `hull_model`, passed straight to HiGHS, which is many times quicker.

Variables and rows have names, so a program starts from the basis and the runs that the last
round's paths carry, although legs have been cut and groups have joined since.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import numpy as np

from corridor.planning.events import Arc
from corridor.planning.paths.column_generation import Basis, Columns, MasterProgram, Optimum
from corridor.planning.paths.mixing import extreme_runs, first_runs, mixed_path, weights_key
from corridor.planning.paths.program import TIE_BREAK, Program, RoughPath, Solution
from corridor.surrogates.leg import SAME_KINETIC


def solve_on_hulls(program: Program) -> Solution:
    linear = MasterProgram(f"the path program for {', '.join(program.trains)}")
    blocks = {name: _TrainBlock(name, program, linear) for name in program.trains}
    arc_rows = [_add_headway(arc, program, blocks) for arc in program.arcs]
    optimum = linear.solve()
    paths = {name: block.path(optimum) for name, block in blocks.items()}
    return Solution(paths, optimum.prices[arc_rows], optimum.cost)


def _add_headway(arc: Arc, program: Program, blocks: dict[str, _TrainBlock]) -> int:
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
            least -= sign * (program.before[name].event_times[event] - program.origin)
    row = owner.row(("headway", key), least, np.inf, terms)
    for name, event, sign in ends:
        if name in blocks:
            blocks[name].enter_event(row, event, sign)
    return row


class _TrainBlock:
    """One train's variables and rows. Times count from `origin`."""

    def __init__(self, name: str, program: Program, linear: MasterProgram) -> None:
        self.train, self.origin, self._linear = program.trains[name], program.origin, linear
        self._before = program.before.get(name)
        self._basis: Basis = self._before.basis if self._before else {}
        self._variables: dict[Hashable, int] = {}
        self._rows: dict[Hashable, int] = {}
        self._at = self.train.position.tolist()
        first = len(linear.costs)
        self._add_times(program.lateness_price)
        self._time_costs = dict(enumerate(linear.costs[first:], first))
        self._add_auxiliaries()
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
        self.arrival += [
            self.variable(("arrival", x), cost=TIE_BREAK * (x == at[-1])) for x in at[1:]
        ]
        self.departure = list(self.arrival)
        for k in filter(train.may_wait, range(len(train.tables))):
            earliest = train.earliest_departure(k) - self.origin
            self.departure[k] = self.variable(("departure", at[k]), earliest)
            terms = {self.departure[k]: 1.0, self.arrival[k]: -1.0}
            self.row(("dwell", at[k]), train.least_dwell(k), np.inf, terms)
        for deadline in train.journey.deadlines:
            point, due = train.due_at(*deadline)
            late = self.variable(("late", deadline), cost=lateness_price)
            time = self.arrival[point] if point else self.departure[0]
            self.row(("due", deadline), -np.inf, due - self.origin, {time: 1.0, late: -1.0})

    def _add_auxiliaries(self) -> None:
        for k, price in enumerate(self.train.auxiliary_price):
            self._linear.costs[self.arrival[k + 1]] += price
            self._linear.costs[self.arrival[k] if k else self.departure[0]] -= price

    def _add_leg(self, k: int) -> None:
        train, name, table = self.train, weights_key(self.train, k), self.train.tables[k]
        leg = self._linear.columns(table.energy, *first_runs(train, k, self._before))
        terms = {self.arrival[k + 1]: 1.0, self.departure[k]: -1.0}
        leg.enter(self.row(("running", name), 0.0, 0.0, terms), table.time, -1.0)
        leg.enter(self.row(("mean", name), 1.0, 1.0, {}), 1.0, 1.0)
        if k > 0 and train.legs[k].is_free(0):
            speed = self.row(("speed", self._at[k]), -SAME_KINETIC, SAME_KINETIC, {})
            self.legs[k - 1].enter(speed, train.tables[k - 1].exit, 1.0)
            leg.enter(speed, table.entry, -1.0)
        self.legs.append(leg)

    def anchor(self, event: int) -> int:
        if self.train.at_start[event]:
            return self.arrival[0]
        return self.departure[self.train.spans[event, 0]]

    def enter_event(self, row: int, event: int, sign: float) -> None:
        for leg in range(*self.train.spans[event]):
            self.legs[leg].enter(row, self.train.offset(leg, event), sign)

    def path(self, optimum: Optimum) -> RoughPath:
        train, values = self.train, optimum.values
        basis: dict[Hashable, Any] = {n: optimum.variables[i] for n, i in self._variables.items()}
        basis.update({name: optimum.rows[i] for name, i in self._rows.items()})
        for k, leg in enumerate(self.legs):
            basis[weights_key(train, k)] = optimum.columns_to_keep(
                leg, extreme_runs(train.tables[k])
            )
        return mixed_path(
            train,
            values[self.arrival] + self.origin,
            values[self.departure[:-1]] + self.origin,
            [(np.array(leg.chosen), values[leg.index]) for leg in self.legs],
            float(sum(values[i] * cost for i, cost in self._time_costs.items())),
            basis,
        )
