"""All integrators on one run: what each gets wrong, and what it costs."""

from __future__ import annotations

import time
from dataclasses import dataclass

from corridor.calculator.case import Case
from corridor.calculator.flat_out import drive
from corridor.calculator.integrators import INTEGRATORS, AnyIntegrator, RungeKutta
from corridor.model.errors import CorridorError

_REFERENCE = RungeKutta(1e-12)
_COARSER = (4.0, 1.0, 0.25)
_TOLERANCES = (1e4, 1e2, 1.0)


@dataclass(frozen=True)
class Trial:
    """One integrator at one step. The figures are None if it failed, and `failure` says how."""

    integrator: str
    step: float
    unit: str
    time_s: float | None = None
    error_s: float | None = None
    steps: int | None = None
    evaluations: int | None = None
    cpu_s: float | None = None
    failure: str = ""


def compare_integrators(case: Case, saw_tooth: float = 0.0) -> list[Trial]:
    """Each integrator at three steps, its default among them, against Runge–Kutta at 1e-12."""
    exact = float(drive(case.course, case.trip, _REFERENCE, saw_tooth, rows=False).run.time[-1])
    return [
        _trial(case, name, kind(kind().step * factor), saw_tooth, exact)
        for name, kind in INTEGRATORS.items()
        for factor in (_TOLERANCES if kind is RungeKutta else _COARSER)
    ]


def _trial(case: Case, name: str, method: AnyIntegrator, saw_tooth: float, exact: float) -> Trial:
    began = time.process_time()
    try:
        driven = drive(case.course, case.trip, method, saw_tooth, rows=False)
    except CorridorError as error:
        return Trial(name, method.step, method.unit, failure=error.cause)
    spent, arrival = time.process_time() - began, float(driven.run.time[-1])
    figures = driven.cost.steps, driven.cost.evaluations, round(spent, 4)
    running = arrival - case.trip.start_time
    return Trial(name, method.step, method.unit, running, arrival - exact, *figures)
