"""Driving a case: flat out, in saw teeth, or at least energy."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from corridor.calculator.case import Case
from corridor.calculator.flat_out import DrivenRun, drive
from corridor.calculator.integrator_study import Trial, compare_integrators
from corridor.calculator.integrators import DEFAULT, integrator_named
from corridor.calculator.request import Request
from corridor.calculator.supervised import Target, targets_of
from corridor.calculator.timed import MissedWindowError, through_windows
from corridor.model.errors import InputError, NoSolutionError
from corridor.model.run_case import RunWindow
from corridor.model.tolerances import WINDOW_MET
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH
from corridor.physics.balance import Balance, balance_of
from corridor.physics.regimes import Phase, phases_of, settled_regimes

_MESH_LOSS = 0.5
"""The most seconds by which the fastest run on a mesh is slower than the exact one."""


@dataclass(frozen=True)
class Calculation:
    case: Case
    driving: str
    """`fastest`, `saw-tooth` or `least-energy`."""
    run: Trajectory
    regimes: NDArray[np.str_]
    """One for each two rows of the run."""
    integrator: str | None = None
    trials: tuple[Trial, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def time(self) -> float:
        """Seconds from departure to arrival, with the dwell on the way."""
        return float(self.run.time[-1] - self.run.time[0])

    @property
    def phases(self) -> tuple[Phase, ...]:
        return phases_of(self.case.course, self.run, self.regimes)

    @property
    def balance(self) -> Balance:
        return balance_of(self.case.course, self.run)

    @property
    def targets(self) -> tuple[Target, ...]:
        return targets_of(self.case.course, self.case.trip)


def calculate(case: Case, request: Request) -> Calculation:
    """Raises NoSolutionError if the train cannot do what is asked."""
    if request.is_timed:
        return _least_energy(case, request)
    name, saw_tooth = request.integrator or DEFAULT, (request.saw_tooth_kmh or 0.0) * KMH
    driven = drive(case.course, case.trip, integrator_named(name, request.step), saw_tooth)
    driving = "saw-tooth" if saw_tooth else "fastest"
    trials = compare_integrators(case, saw_tooth) if request.compare_integrators else ()
    return Calculation(case, driving, driven.run, driven.regimes, name, tuple(trials))


def _least_energy(case: Case, request: Request) -> Calculation:
    trip, arrival = case.trip, _arrival(case, request)
    windows = [*case.windows, *([] if arrival is None else [RunWindow(trip.end, arrival, arrival)])]
    if not any(w.position == trip.end and w.time_max < math.inf for w in windows):
        raise InputError(
            f"no window gives a latest time at the end, {trip.end:g} m, so the train would crawl",
            windows[-1].source,
            "Add one, give --time, or end the run at the last window with --to.",
        )
    try:
        found = through_windows(case.course, trip, windows, request.minimum_kmh * KMH)
    except MissedWindowError as error:
        if case.windows or arrival is None or not error.late:
            raise
        return _without_slack(case, arrival, error)
    doubt = "the run keeps its times, but the search stopped before it had proved the least energy"
    regimes = settled_regimes(case.course, found.run)
    return Calculation(
        case, "least-energy", found.run, regimes, warnings=() if found.converged else (doubt,)
    )


def _arrival(case: Case, request: Request) -> float | None:
    trip = case.trip
    if request.supplement is None:
        return None if request.time is None else trip.start_time + request.time
    least = float(_fastest(case).run.time[-1])
    running = least - trip.start_time - sum(trip.dwells.values())
    return least + running * request.supplement / 100


def _without_slack(case: Case, arrival: float, error: MissedWindowError) -> Calculation:
    """The mesh of the least-energy run loses a moment at each change of regime, so only the exact
    fastest run can tell whether a time is too short."""
    fastest, start = _fastest(case), case.trip.start_time
    spare = arrival - float(fastest.run.time[-1])
    if spare < -WINDOW_MET:
        raise NoSolutionError(
            f"train {case.course.train.name} cannot make the run in {arrival - start:g} s: "
            f"flat out it takes {fastest.run.time[-1] - start:.1f} s",
            remedy="Allow more time.",
        )
    if spare > _MESH_LOSS:
        raise error
    return Calculation(case, "fastest", fastest.run, fastest.regimes, DEFAULT)


def _fastest(case: Case) -> DrivenRun:
    return drive(case.course, case.trip, integrator_named(DEFAULT))
