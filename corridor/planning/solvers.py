"""Handing linear programs to solvers: Pyomo models to any, matrices straight to HiGHS."""

from __future__ import annotations

import io
import threading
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
    matrix: Any
    """A SciPy array in compressed rows."""
    lower: Floats
    upper: Floats


def minimise(program: LinearProgram, name: str) -> Floats:
    solver, matrix = quiet_solver(), program.matrix
    solver.addCols(len(program.cost), program.cost, program.low, program.high, 0, [], [], [])
    entries = matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data
    solver.addRows(len(program.lower), program.lower, program.upper, *entries)
    solver.run()
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        raise _no_optimum(name, solver.modelStatusToString(solver.getModelStatus()))
    return np.array(solver.getSolution().col_value)


def optimise(model: Any, solver: str) -> None:
    """Solve a Pyomo model with the solver of that name, and load the optimum into it."""
    import pyomo.environ as pyo

    with _PYOMO:
        known = solver in pyo.SolverFactory
        chosen = pyo.SolverFactory(solver) if known else None
        if chosen is None or not chosen.available(exception_flag=False):
            raise InputError(
                f"the solver {solver} is not installed" if known else f"Pyomo knows no {solver}",
                remedy="Correct `solver` in the profile; `pyomo help --solvers` lists them.",
            )
        found = chosen.solve(model, load_solutions=False)
        if not pyo.check_optimal_termination(found):
            raise _no_optimum(model.name, str(found.solver.termination_condition))
        model.solutions.load_from(found)


def lp_file(model: Any) -> str:
    """A Pyomo model in CPLEX's LP format, under its own names."""
    from pyomo.repn.plugins.lp_writer import LPWriter

    text = io.StringIO()
    LPWriter().write(model, text, symbolic_solver_labels=True)
    return text.getvalue()


def _no_optimum(name: str, status: str) -> NoSolutionError:
    return NoSolutionError(
        f"the {name} program has no optimum ({status})", remedy="Try --method direct."
    )
