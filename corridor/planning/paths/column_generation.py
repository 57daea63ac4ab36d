"""A linear program with far more columns than ever matter, solved by HiGHS.

It starts with a handful of each family of columns, and takes in those that its prices show to pay.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

import highspy
import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.units import Floats
from corridor.runtime.parallel import check_stop
from corridor.surrogates.hull import NEGLIGIBLE, quiet_solver

Status: TypeAlias = highspy.HighsBasisStatus
Basis = Mapping[Hashable, Any]

LEAST_GAIN = 2e-3
"""What a column must promise to save."""
GAP = 1e-5
"""The search ends when all columns together promise less than this share of the cost."""
_PARTS = 4
"""A family offers the best column of each of so many parts, which are less alike than the best
few of the whole."""
_KEPT = 7
"""Columns of a family that the next program starts with, beside the basic ones."""
_SAME_PRICE = 1e-8
"""A family is not priced again while the prices of its rows change by less."""
_DUAL, _PRIMAL, _DEVEX = 1, 4, 1
_ITERATIONS_AT_ONCE = 5000
"""HiGHS hands back control this often, so that an interrupt is noticed."""


class Columns:
    """A family of non-negative columns that have entries in the same few rows."""

    def __init__(self, cost: Floats, first: np.ndarray, basic: int) -> None:
        self.cost, self.first, self.basic = cost, first, basic
        self.rows: list[int] = []
        self._entries: list[tuple[Floats | float, float]] = []
        self.chosen: list[int] = []
        """Those in the program, and their `index` there."""
        self.index: list[int] = []

    def enter(self, row: int, values: Floats | float, sign: float) -> None:
        self.rows.append(row)
        self._entries.append((values, sign))

    def close(self) -> None:
        """No more rows will come."""
        count = len(self.cost)
        part = -(-count // _PARTS)
        self.matrix = np.zeros((len(self.rows), part * _PARTS))
        for line, (values, sign) in zip(self.matrix, self._entries, strict=True):
            np.multiply(values, sign, out=line[:count])
        self._open = np.full(part * _PARTS, np.inf)
        self._open[:count] = self.cost
        self._parts = np.arange(_PARTS) * part
        self.row_index = np.array(self.rows, np.int32)

    def paying(self, prices: Floats) -> tuple[np.ndarray, float]:
        """Columns that pay, and what the best one promises."""
        gain = prices[self.row_index] @ self.matrix
        gain -= self._open
        best = gain.reshape(_PARTS, -1).argmax(axis=1) + self._parts
        gains = gain[best]
        most = max(gains.tolist())
        return best[gains > max(LEAST_GAIN, most / 4)], most

    def take(self, columns: np.ndarray, first_index: int) -> None:
        self._open[columns] = np.inf
        self.chosen += columns.tolist()
        self.index += range(first_index, first_index + len(columns))


@dataclass(frozen=True, eq=False)
class Optimum:
    cost: float
    values: Floats
    prices: Floats
    """Of the rows."""
    variables: list[Status]
    rows: list[Status]
    losses: list[float]
    """Each column's reduced cost, or −∞ if it is basic."""

    def columns_to_keep(self, family: Columns, always: list[int]) -> tuple[list[int], int]:
        """The columns for the next program to start with, and how many of the first are basic."""
        ranked = sorted(zip([self.losses[i] for i in family.index], family.chosen, strict=True))
        basic = sum(loss == -np.inf for loss, _ in ranked)
        return [*dict.fromkeys([c for _, c in ranked[: basic + _KEPT]] + always)], basic


class MasterProgram:
    """Declare variables, rows and families of columns, each with its last status; then solve."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.costs: list[float] = []
        self._bounds: list[tuple[float, float]] = []
        self._ranges: list[tuple[float, float]] = []
        self._starts: list[int] = []
        self._index: list[int] = []
        self._values: list[float] = []
        self._families: list[Columns] = []
        self._variable_status: list[Status] = []
        self._row_status: list[Status] = []

    def variable(self, lower: float, upper: float, cost: float, status: Status | None) -> int:
        self._bounds.append((lower, upper))
        self.costs.append(cost)
        self._variable_status.append(Status.kLower if status is None else status)
        return len(self.costs) - 1

    def row(
        self, lower: float, upper: float, terms: dict[int, float], status: Status | None
    ) -> int:
        self._ranges.append((lower, upper))
        self._starts.append(len(self._index))
        self._index += terms
        self._values += terms.values()
        self._row_status.append(Status.kBasic if status is None else status)
        return len(self._ranges) - 1

    def columns(self, cost: Floats, first: np.ndarray, basic: int) -> Columns:
        """`first` are in the program from the start, and so many of them `basic`."""
        self._families.append(Columns(cost, first, basic))
        return self._families[-1]

    def solve(self) -> Optimum:
        solver, families = self._solver(), self._families
        rows = np.concatenate([family.row_index for family in families])
        starts = np.cumsum([0, *(len(family.rows) for family in families[:-1])])
        prices, again = np.full(len(self._ranges), np.inf), np.ones(len(families), bool)
        while True:
            found = self._run(solver)
            before, prices = prices, np.array(found.row_dual)
            again |= np.logical_or.reduceat(np.abs(prices - before)[rows] > _SAME_PRICE, starts)
            wanted, promised = [], 0.0
            for k in np.flatnonzero(again).tolist():
                columns, gain = families[k].paying(prices)
                again[k] = len(columns) > 0
                if len(columns):
                    wanted.append((families[k], columns))
                    promised += gain
            if promised <= GAP * abs(solver.getObjectiveValue()):
                break
            _add(solver, wanted)
            solver.setOptionValue("simplex_strategy", _PRIMAL)
        basis, losses = solver.getBasis(), np.array(found.col_dual)
        basic = solver.getBasicVariables()[1]
        losses[basic[basic >= 0]] = -np.inf
        values, cost = np.array(found.col_value), solver.getObjectiveValue()
        return Optimum(cost, values, prices, basis.col_status, basis.row_status, losses.tolist())

    def _solver(self) -> highspy.Highs:
        solver = quiet_solver()
        solver.setOptionValue("simplex_dual_edge_weight_strategy", _DEVEX)
        solver.setOptionValue("simplex_iteration_limit", _ITERATIONS_AT_ONCE)
        lower, upper = np.array(self._bounds).T.copy()
        solver.addCols(len(lower), np.array(self.costs), lower, upper, 0, [], [], [])
        lower, upper = np.array(self._ranges).T.copy()
        matrix = self._starts, self._index, self._values
        solver.addRows(len(lower), lower, upper, len(self._index), *matrix)
        status = list(self._variable_status)
        for family in self._families:
            family.close()
            status += [Status.kBasic] * family.basic
            status += [Status.kLower] * (len(family.first) - family.basic)
        _add(solver, [(family, family.first) for family in self._families])
        if any(family.basic for family in self._families):
            basis = highspy.HighsBasis()
            basis.col_status, basis.row_status, basis.alien = status, self._row_status, True
            solver.setBasis(basis)
        return solver

    def _run(self, solver: highspy.Highs) -> highspy.HighsSolution:
        """If a run from the last basis fails, the next one starts afresh."""
        for _ in range(2):
            for _ in range(20 + 100 * len(self._ranges) // _ITERATIONS_AT_ONCE):
                check_stop()
                solver.run()
                if solver.getModelStatus() != highspy.HighsModelStatus.kIterationLimit:
                    break
            status = solver.getModelStatus()
            if status == highspy.HighsModelStatus.kOptimal:
                return solver.getSolution()
            solver.clearSolver()
            solver.setOptionValue("simplex_strategy", _DUAL)
        raise NoSolutionError(
            f"{self.name} has no optimum ({solver.modelStatusToString(status)})",
            remedy="Try --method direct.",
        )


def _add(solver: highspy.Highs, wanted: list[tuple[Columns, np.ndarray]]) -> None:
    first = count = solver.getNumCol()
    costs, values, rows, sizes = [], [], [], []
    for family, columns in wanted:
        family.take(columns, count)
        count += len(columns)
        costs.append(family.cost[columns])
        values.append(family.matrix[:, columns].T.ravel())
        rows += [family.row_index] * len(columns)
        sizes += [len(family.rows)] * len(columns)
    value, count = np.concatenate(values), count - first
    kept = np.abs(value) > NEGLIGIBLE
    starts = np.concatenate([[0], np.cumsum(kept)])[np.cumsum([0, *sizes[:-1]])].astype(np.int32)
    index, bounds = np.concatenate(rows)[kept], (np.zeros(count), np.full(count, np.inf))
    solver.addCols(count, np.concatenate(costs), *bounds, len(index), starts, index, value[kept])
