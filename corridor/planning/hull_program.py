"""The path program on the tables' convex hulls: one linear program with one optimum.

Each leg is driven as a weighted mean of its table's runs. Few of them ever matter, so the program
starts with a handful and adds those that its prices show to pay (column generation).
"""

from __future__ import annotations

from dataclasses import dataclass, field

import highspy
import numpy as np

from corridor.errors import NoSolutionError
from corridor.model.units import Floats
from corridor.planning.program import HASTE, CutTrain, Program, RoughPath, Solution
from corridor.surrogates.hull import add_columns, quiet_solver

_LEVEL_TOLERANCE = 0.01
_WORTH_ADDING = 2e-3
"""kWh that a run must promise to save."""
_FIRST_RUNS, _RUNS_A_ROUND = 24, 6


@dataclass
class _Rows:
    """Rows as they are declared, over the time and slack variables."""

    lower: list[float] = field(default_factory=list)
    upper: list[float] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)
    index: list[int] = field(default_factory=list)
    values: list[float] = field(default_factory=list)
    variables: list[tuple[float, float, float]] = field(default_factory=list)

    def variable(self, lower: float = 0.0, upper: float = np.inf, cost: float = 0.0) -> int:
        self.variables.append((lower, upper, cost))
        return len(self.variables) - 1

    def add(self, lower: float, upper: float, terms: dict[int, float] | None = None) -> int:
        self.lower.append(lower)
        self.upper.append(upper)
        self.starts.append(len(self.index))
        self.index += terms or {}
        self.values += (terms or {}).values()
        return len(self.lower) - 1

    def solver(self) -> highspy.Highs:
        solver = quiet_solver()
        lower, upper, cost = np.array(self.variables).T.copy()
        solver.addCols(len(cost), cost, lower, upper, 0, [], [], [])
        matrix = self.starts, self.index, self.values
        solver.addRows(len(self.lower), self.lower, self.upper, len(self.index), *matrix)
        return solver


class _LegColumns:
    """A leg's runs as columns, and which of them are in the program."""

    def __init__(self, train: CutTrain, leg: int, time_row: int) -> None:
        self.table = train.tables[leg]
        self.rows, self.entries = [time_row], [-self.table.time]
        self.runs: list[int] = []
        self.columns: list[int] = []

    def enter(self, row: int, values: Floats) -> None:
        self.rows.append(row)
        self.entries.append(values)

    def first_runs(self) -> np.ndarray:
        """The fastest and the slowest run, which join up with the next leg's, and a few more."""
        self._matrix, self._rows = np.column_stack(self.entries), np.array(self.rows)
        design, count = self.table.design, len(self.table.energy)
        fastest = design[-1, -2 if design.shape[1] > 1 else 0, -1]
        spread = np.linspace(0, count - 1, _FIRST_RUNS).astype(np.int64)
        return np.union1d(spread, [fastest, design[0, 0, 0]])

    def paying_runs(self, prices: Floats) -> np.ndarray:
        gain = self._matrix @ prices[self._rows] - self.table.energy
        gain[self.runs] = 0.0
        paying = np.flatnonzero(gain > _WORTH_ADDING)
        if len(paying) > _RUNS_A_ROUND:
            return paying[np.argpartition(-gain[paying], _RUNS_A_ROUND)[:_RUNS_A_ROUND]]
        return paying

    def add(self, solver: highspy.Highs, runs: np.ndarray) -> None:
        first = solver.getNumCol()
        add_columns(solver, self.table.energy[runs], self._rows, self._matrix[runs])
        self.runs += runs.tolist()
        self.columns += range(first, first + len(runs))


class _TrainBlock:
    """One train's variables and rows. Times count from `origin`."""

    def __init__(self, train: CutTrain, program: Program, rows: _Rows, origin: float) -> None:
        self.train, self.origin = train, origin
        start, last = train.journey.start_time - origin, len(train.nodes) - 1
        self.arrival = [rows.variable(start, start)]
        self.arrival += [rows.variable(cost=HASTE * (k == last)) for k in range(1, last + 1)]
        self.departure = list(self.arrival)
        for k, stop in enumerate(train.stops[:-1]):
            if stop:
                due = 0.0 if stop.departure is None else max(stop.departure - origin, 0.0)
                self.departure[k] = rows.variable(due)
                rows.add(stop.min_dwell, np.inf, {self.departure[k]: 1.0, self.arrival[k]: -1.0})
        for position, due in train.journey.deadlines:
            late = rows.variable(cost=program.lateness_price)
            arrival = self.arrival[int(np.searchsorted(train.position, position))]
            rows.add(-np.inf, due - origin, {arrival: 1.0, late: -1.0})
        self.legs: list[_LegColumns] = []
        for k, table in enumerate(train.tables):
            runs = rows.add(0.0, 0.0, {self.arrival[k + 1]: 1.0, self.departure[k]: -1.0})
            self.legs.append(_LegColumns(train, k, runs))
            self.legs[k].enter(rows.add(1.0, 1.0), np.ones(len(table.energy)))
            if k > 0 and train.legs[k].is_free(0):
                same_speed = rows.add(-_LEVEL_TOLERANCE, _LEVEL_TOLERANCE)
                self.legs[k - 1].enter(same_speed, train.tables[k - 1].exit)
                self.legs[k].enter(same_speed, -table.entry)

    def anchor(self, event: int) -> int:
        return self.departure[self.train.spans[event, 0]]

    def enter_event(self, row: int, event: int, sign: float) -> None:
        for leg in range(*self.train.spans[event]):
            offsets = self.train.offsets(leg, slice(None), np.array([event]))
            self.legs[leg].enter(row, sign * offsets[:, 0])

    def path(self, values: Floats) -> RoughPath:
        train, energy = self.train, 0.0
        times = values[self.departure][train.spans[:, 0]] + self.origin
        level = np.empty(len(train.layout.position))
        for k, leg in enumerate(self.legs):
            weights = values[leg.columns]
            runs, weights = np.array(leg.runs)[weights > 1e-9], weights[weights > 1e-9]
            events = train.events_in(k)
            times[events] += weights @ train.offsets(k, runs, events)
            level[train.nodes[k] : train.nodes[k + 1] + 1] = weights @ leg.table.level[runs]
            energy += float(weights @ leg.table.energy[runs])
        arrival, departure = values[self.arrival], values[self.departure[:-1]]
        return RoughPath(arrival + self.origin, departure + self.origin, level, times, energy)


def solve_on_hulls(program: Program) -> Solution:
    rows = _Rows()
    origin = min(train.journey.start_time for train in program.trains.values())
    blocks = {name: _TrainBlock(t, program, rows, origin) for name, t in program.trains.items()}
    arc_rows = []
    for arc in program.arcs:
        leader, follower = blocks[arc.headway.leader], blocks[arc.headway.follower]
        terms = {
            follower.anchor(arc.follower_event): 1.0,
            leader.anchor(arc.leader_event): -1.0,
            rows.variable(cost=program.arc_price(arc)): 1.0,
        }
        arc_rows.append(rows.add(arc.headway.margin, np.inf, terms))
        follower.enter_event(arc_rows[-1], arc.follower_event, 1.0)
        leader.enter_event(arc_rows[-1], arc.leader_event, -1.0)
    solver = rows.solver()
    legs = [leg for block in blocks.values() for leg in block.legs]
    wanted = [leg.first_runs() for leg in legs]
    while any(len(runs) for runs in wanted):
        for leg, runs in zip(legs, wanted, strict=True):
            if len(runs):
                leg.add(solver, runs)
        found = _optimum(solver, program)
        prices = np.array(found.row_dual)
        wanted = [leg.paying_runs(prices) for leg in legs]
    values = np.array(found.col_value)
    paths = {name: block.path(values) for name, block in blocks.items()}
    return Solution(paths, prices[arc_rows], solver.getObjectiveValue())


def _optimum(solver: highspy.Highs, program: Program) -> highspy.HighsSolution:
    solver.run()
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        solver.clearSolver()
        solver.run()
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        raise NoSolutionError(
            f"the path program for {', '.join(program.trains)} has no optimum "
            f"({solver.modelStatusToString(solver.getModelStatus())})",
            remedy="Try --method direct.",
        )
    return solver.getSolution()
