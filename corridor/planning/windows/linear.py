"""Solving a linear program with HiGHS, through Pyomo or directly."""

from __future__ import annotations

import hashlib
import threading
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import highspy
import numpy as np

from corridor.errors import NoSolutionError
from corridor.model.units import Floats
from corridor.surrogates.hull import quiet_solver

_PYOMO = threading.Lock()
"""Pyomo redirects the standard streams of the whole process while it solves."""


@dataclass(frozen=True, eq=False)
class LinearProgram:
    """Maximise worth · x with low ≤ x ≤ high and lower ≤ matrix x ≤ upper."""

    worth: Floats
    low: Floats
    high: Floats
    matrix: Any
    """A SciPy array in compressed rows."""
    lower: Floats
    upper: Floats

    @cached_property
    def key(self) -> bytes:
        rows = self.matrix.indptr, self.matrix.indices, self.matrix.data, self.lower, self.upper
        parts = (part.tobytes() for part in (self.worth, self.low, self.high, *rows))
        return hashlib.blake2b(b"".join(parts)).digest()


def maximise(program: LinearProgram, backend: Literal["pyomo", "highspy"]) -> Floats:
    if not len(program.worth):
        return np.empty(0)
    if backend == "highspy":
        return _with_highspy(program)
    with _PYOMO:
        return _with_pyomo(program)


def _with_highspy(program: LinearProgram) -> Floats:
    solver, matrix = quiet_solver(), program.matrix
    solver.addCols(len(program.worth), -program.worth, program.low, program.high, 0, [], [], [])
    entries = matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data
    solver.addRows(len(program.lower), program.lower, program.upper, *entries)
    solver.run()
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        raise _no_optimum(solver.modelStatusToString(solver.getModelStatus()))
    return np.array(solver.getSolution().col_value)


def _with_pyomo(program: LinearProgram) -> Floats:
    from pyomo.contrib.solver.common.results import SolutionStatus
    from pyomo.contrib.solver.solvers.highs import Highs
    from pyomo.core import ConcreteModel, Constraint, Objective, Var, maximize
    from pyomo.core.expr import LinearExpression

    model = ConcreteModel()
    bounds = np.column_stack([program.low, program.high]).tolist()
    model.x = Var(range(len(bounds)), bounds=lambda _, k: tuple(bounds[k]))
    x, matrix = list(model.x.values()), program.matrix
    starts, columns, values = matrix.indptr.tolist(), matrix.indices.tolist(), matrix.data.tolist()

    def row(_: object, k: int) -> tuple[float, Any, float]:
        terms = [values[i] * x[columns[i]] for i in range(starts[k], starts[k + 1])]
        return program.lower[k], LinearExpression(terms), program.upper[k]

    model.rows = Constraint(np.flatnonzero(np.diff(matrix.indptr)).tolist(), rule=row)
    gains = [worth * one for worth, one in zip(program.worth.tolist(), x, strict=True) if worth]
    model.width = Objective(expr=LinearExpression(gains), sense=maximize)
    found = Highs().solve(
        model,
        load_solutions=False,
        raise_exception_on_nonoptimal_result=False,
        solver_options={"output_flag": False, "presolve": "off"},
    )
    if found.solution_status != SolutionStatus.optimal:
        raise _no_optimum(found.termination_condition.name)
    found.solution_loader.load_vars()
    return np.array([one.value for one in x])


def _no_optimum(status: str) -> NoSolutionError:
    return NoSolutionError(
        f"the window program has no optimum ({status})", remedy="Try --method direct."
    )
