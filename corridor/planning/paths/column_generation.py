"""A linear program with far more columns than ever matter, solved by HiGHS.

It starts with a handful of each family of columns, and takes in those that its prices show to pay.
"""

from __future__ import annotations

from typing import NamedTuple

import highspy
import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.units import Floats
from corridor.planning.solvers import LinearProgram, loaded
from corridor.runtime.jit import kernel
from corridor.runtime.parallel import check_stop
from corridor.surrogates.hull import NEGLIGIBLE
from corridor.surrogates.table import Singles

LEAST_GAIN = 2e-3
"""What a column must promise to save."""
GAP = 1e-5
"""The search ends when all columns together promise less than this share of the cost."""
AT_LOWER, BASIC, AT_UPPER = range(3)
"""The status of a variable or a row."""
_STATUS = np.array([highspy.HighsBasisStatus(k) for k in (AT_LOWER, BASIC, AT_UPPER)], object)
_PARTS = 4
"""A family offers the best column of each of so many parts, which are less alike than the best
few of the whole."""
_SAME_PRICE = 1e-8
"""A family is not priced again while the prices of its rows change by less."""
_DUAL, _PRIMAL, _DEVEX = 1, 4, 1
_ITERATIONS_AT_ONCE = 5000
"""HiGHS hands back control this often, so that an interrupt is noticed."""


class Families(NamedTuple):
    """Non-negative columns, numbered through. Those of one family have entries in the same few
    rows: one for each of its terms."""

    first: np.ndarray
    """The first column of each family, and one past the last."""
    cost: Floats
    first_term: np.ndarray
    """Likewise."""
    row: np.ndarray
    sign: Floats
    at: np.ndarray
    """Where in `values` a term's entries begin."""
    values: Singles

    def of(self, columns: np.ndarray) -> np.ndarray:
        return np.searchsorted(self.first, columns, side="right") - 1


class Basis(NamedTuple):
    variables: np.ndarray
    rows: np.ndarray
    """The status of each."""
    columns: np.ndarray
    """Those of the families that are in the program."""
    basic: np.ndarray
    """Whether each of them is."""


class Optimum(NamedTuple):
    cost: float
    values: Floats
    """Of the variables."""
    prices: Floats
    """Of the rows."""
    basis: Basis
    weights: Floats
    losses: Floats
    """The value and the reduced cost of each of the basis's columns."""


def optimum_of(
    name: str, program: LinearProgram, families: Families, start: Basis, guessed: bool
) -> Optimum:
    """The program has the variables and all rows. Any start will do, but a good one saves time.

    A start that is partly `guessed` has wild prices, on which the dual simplex method gets lost.
    """
    solver, chosen = loaded(program), [start.columns]
    solver.setOptionValue("simplex_dual_edge_weight_strategy", _DEVEX)
    solver.setOptionValue("simplex_iteration_limit", _ITERATIONS_AT_ONCE)
    solver.setOptionValue("simplex_strategy", _PRIMAL if guessed else _DUAL)
    _add(solver, families, start.columns)
    if start.basic.any():
        _start_from(solver, start)
    left, count = families.cost.copy(), len(families.first) - 1
    prices, gain = np.zeros(len(program.lower)), np.empty(np.diff(families.first).max())
    best, gains = np.zeros((count, _PARTS), np.int64), np.full((count, _PARTS), np.inf)
    while True:
        found = _run(solver, name)
        left[chosen[-1]] = np.inf
        before, prices = prices, np.array(found.row_dual)
        _price(families.first, left, *families[2:], before, prices, gain, best, gains)
        most, cost = gains.max(axis=1), solver.getObjectiveValue()
        if most[most > LEAST_GAIN].sum() <= GAP * abs(cost):
            break
        chosen.append(best[gains > np.maximum(LEAST_GAIN, most / 4)[:, None]])
        _add(solver, families, chosen[-1])
        solver.setOptionValue("simplex_strategy", _PRIMAL)
    values, losses, n = np.array(found.col_value), np.array(found.col_dual), len(program.cost)
    columns = np.full(len(values), AT_LOWER, np.int8)
    columns[:n] = _nearer(values[:n], program.low, program.high)
    rows = _nearer(np.array(found.row_value), program.lower, program.upper)
    basic = solver.getBasicVariables()[1]
    columns[basic[basic >= 0]] = rows[-1 - basic[basic < 0]] = BASIC
    basis = Basis(columns[:n], rows, np.concatenate(chosen), columns[n:] == BASIC)
    return Optimum(cost, values[:n], prices, basis, values[n:], losses[n:])


def _nearer(values: Floats, lower: Floats, upper: Floats) -> np.ndarray:
    return np.where(upper - values < values - lower, AT_UPPER, AT_LOWER).astype(np.int8)


def _start_from(solver: highspy.Highs, start: Basis) -> None:
    basis, columns = highspy.HighsBasis(), np.where(start.basic, BASIC, AT_LOWER)
    basis.col_status = _STATUS[np.append(start.variables, columns)].tolist()
    basis.row_status, basis.alien = _STATUS[start.rows].tolist(), True
    solver.setBasis(basis)


def _run(solver: highspy.Highs, name: str) -> highspy.HighsSolution:
    """If a run from the last basis fails, the next one starts afresh."""
    for _ in range(2):
        for _ in range(20 + 100 * solver.getNumRow() // _ITERATIONS_AT_ONCE):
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
        f"{name} has no optimum ({solver.modelStatusToString(status)})",
        remedy="Try --method direct.",
    )


def _add(solver: highspy.Highs, families: Families, columns: np.ndarray) -> None:
    family, count = families.of(columns), len(columns)
    first = families.first_term[family]
    sizes = families.first_term[family + 1] - first
    starts = sizes.cumsum() - sizes
    term = np.arange(sizes.sum()) + (first - starts).repeat(sizes)
    member = (columns - families.first[family]).repeat(sizes)
    value = families.sign[term] * families.values[families.at[term] + member]
    kept = np.abs(value) > NEGLIGIBLE
    starts, index, value = (kept.cumsum() - kept)[starts], families.row[term[kept]], value[kept]
    bounds = np.zeros(count), np.full(count, np.inf)
    solver.addCols(count, families.cost[columns], *bounds, len(index), starts, index, value)


@kernel
def _price(
    first: np.ndarray,
    cost: Floats,
    first_term: np.ndarray,
    row: np.ndarray,
    sign: Floats,
    at: np.ndarray,
    values: Singles,
    before: Floats,
    prices: Floats,
    gain: Floats,
    best: np.ndarray,
    gains: Floats,
) -> None:
    """Bring up to date the `best` column of each part of each family, and what it `gains`."""
    for f in range(len(first) - 1):
        stale, count = False, first[f + 1] - first[f]
        for p in range(_PARTS):
            stale |= gains[f, p] > LEAST_GAIN
        for t in range(first_term[f], first_term[f + 1]):
            stale |= abs(prices[row[t]] - before[row[t]]) > _SAME_PRICE
        if not stale:
            continue
        own = cost[first[f] :]
        for k in range(count):
            gain[k] = -own[k]
        for t in range(first_term[f], first_term[f + 1]):
            price, entries = sign[t] * prices[row[t]], values[at[t] :]
            for k in range(count if price else 0):
                gain[k] += price * entries[k]
        for p in range(_PARTS):
            most, where = -np.inf, 0
            for k in range(p * count // _PARTS, (p + 1) * count // _PARTS):
                if gain[k] > most:
                    most, where = gain[k], k
            best[f, p], gains[f, p] = first[f] + where, most
