"""Handing linear programs to solvers: Pyomo models to any, matrices straight to HiGHS."""

from __future__ import annotations

import io
import threading
from collections import Counter
from typing import Any, NamedTuple

import highspy
import numpy as np

from corridor.model.errors import InputError, NoSolutionError
from corridor.model.units import Floats
from corridor.surrogates.hull import quiet_solver

_PYOMO = threading.Lock()
"""Pyomo redirects the standard streams of the whole process while it solves."""


class LinearProgram(NamedTuple):
    """Minimise cost · x with low ≤ x ≤ high and lower ≤ matrix x ≤ upper."""

    cost: Floats
    low: Floats
    high: Floats
    matrix: tuple[np.ndarray, np.ndarray, Floats]
    """The row, the column and the value of each entry."""
    lower: Floats
    upper: Floats


def loaded(program: LinearProgram) -> highspy.Highs:
    solver, (row, column, value) = quiet_solver(), program.matrix
    solver.addCols(len(program.cost), program.cost, program.low, program.high, 0, [], [], [])
    order = np.lexsort((column, row))
    starts = np.searchsorted(row[order], np.arange(len(program.lower)))
    entries = len(order), starts, column[order], value[order]
    solver.addRows(len(program.lower), program.lower, program.upper, *entries)
    return solver


def minimise(program: LinearProgram, name: str) -> Floats:
    solver = loaded(program)
    solver.run()
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        raise _no_optimum(name, solver.modelStatusToString(solver.getModelStatus()))
    return np.array(solver.getSolution().col_value)


def find_solver(name: str) -> Any:
    """Pyomo's solver of that name. Raises InputError if there is none."""
    import pyomo.environ as pyo

    with _PYOMO:
        known = name in pyo.SolverFactory
        solver = pyo.SolverFactory(name) if known else None
        if solver is None or not solver.available(exception_flag=False):
            raise InputError(
                f"the solver {name} is not installed" if known else f"Pyomo knows no solver {name}",
                remedy="Correct `solver` in the profile; `pyomo help --solvers` lists them.",
            )
    return solver


def optimise(model: Any, solver: str, *, duals: bool = False) -> None:
    """Solve a Pyomo model with the solver of that name, and load the optimum into it. With
    `duals`, `model.dual` then has the price of each constraint."""
    import pyomo.environ as pyo

    chosen = find_solver(solver)
    if duals:
        model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    with _PYOMO:
        found = chosen.solve(model, load_solutions=False)
        if not pyo.check_optimal_termination(found):
            raise _no_optimum(model.name, str(found.solver.termination_condition))
        model.solutions.load_from(found)
    if duals and not len(model.dual):
        raise InputError(
            f"the solver {solver} gives no dual values, which the {model.name} program needs",
            remedy='Name another `solver` in the profile, such as "highs".',
        )
    for row in model.component_data_objects(pyo.Constraint) if duals else ():
        model.dual.setdefault(row, 0.0)  # Some solvers list only those that are not zero.


def lp_file(model: Any) -> str:
    """A Pyomo model in CPLEX's LP format, under its own names. The format has few characters, so
    names that it makes alike, as those of the trains A-1 and A_1, are numbered."""
    from pyomo.core.base.label import LPFileLabeler
    from pyomo.repn.plugins.lp_writer import LPWriter

    text, plain, seen = io.StringIO(), LPFileLabeler(), Counter[str]()

    def label(component: Any) -> str:
        name = str(plain(component))
        seen[name] += 1
        return name if seen[name] == 1 else f"{name}#{seen[name]}"

    LPWriter().write(model, text, labeler=label)
    return text.getvalue()


def _no_optimum(name: str, status: str) -> NoSolutionError:
    return NoSolutionError(
        f"the {name} program has no optimum ({status})", remedy="Try --method direct."
    )
