"""One train flat out, or in saw teeth, with every change of regime found exactly.

The line is cut into cells of constant conditions. A sweep backwards finds the braking curves, and
a sweep forwards drives up to them (Blendinger et al., section 6).
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from corridor.calculator.motion import (
    CRAWL,
    Arc,
    Cost,
    Integrator,
    Motion,
    MotionState,
    follow,
    root,
)
from corridor.calculator.motion import steady as steady_step
from corridor.calculator.trip import Trip
from corridor.model.errors import NoSolutionError
from corridor.model.tolerances import END_SPEED, SAME_PLACE
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, Floats
from corridor.physics import extremes, forces
from corridor.physics.course import Course
from corridor.physics.regimes import ACCELERATE, BRAKE, COAST, HOLD, STAND

_BAND_STEP = 10.0
"""The longest cell [m] where the line resistance changes under a train of some length."""
_EVENT_DISTANCE, _EVENT_SPEED = 1e-7, 1e-7
"""The precision [m, m/s] to which a change of regime is found."""
_ROW_SPACING = 20.0, 0.25
"""Metres and m/s between the rows of a trajectory."""
_RIDE_THROUGH = 200.0
"""A gradient too steep for the brakes is refused if it is longer than this [m]."""


@dataclass(frozen=True)
class DrivenRun:
    run: Trajectory
    regimes: NDArray[np.str_]
    """One for each two rows."""
    cost: Cost


@dataclass(frozen=True)
class _Cell:
    start: float
    length: float
    limit: float
    power: Motion
    coast: Motion
    braking: Motion
    """Backwards in time."""


def drive(
    course: Course, trip: Trip, integrator: Integrator, saw_tooth: float = 0.0, rows: bool = True
) -> DrivenRun:
    """The fastest run or, with `saw_tooth` [m/s], one that coasts by so much from each limit and
    then accelerates again (Horváth and Vajda 3.4). Without `rows`, the trajectory has only the
    integrator's own steps."""
    cost = Cost()
    cells = _cells(course, trip, cost)
    curves = _braking_curves(course, trip, cells, integrator)
    if trip.start_speed > curves[0].end.speed + _EVENT_SPEED:
        raise _too_fast(course, trip, curves[0].end.speed)
    driver = _Driver(course.train.name, trip, integrator, saw_tooth, rows)
    for cell, curve in zip(cells, curves, strict=True):
        if cell.start in trip.dwells:
            driver.stand(trip.dwells[cell.start])
        driver.cross(cell, curve)
    _check_end_speed(course, trip, driver.rows[-1].speed)
    time, position, speed = np.array(driver.rows).T.copy()
    return DrivenRun(Trajectory(time, position, speed), np.array(driver.regimes), cost)


def check_brakes(course: Course, trip: Trip) -> None:
    """Refuse a long gradient on which the brakes neither stop the train nor hold its limit."""
    if any(train.brake for train in course.formations):
        _cells(course, trip, Cost())


def _check_end_speed(course: Course, trip: Trip, reached: float) -> None:
    if trip.end_speed is not None and reached < trip.end_speed - END_SPEED:
        raise NoSolutionError(
            f"train {course.train.name} cannot run at {trip.end_speed / KMH:.1f} km/h at "
            f"{trip.end:.0f} m: it reaches {reached / KMH:.1f} km/h at most",
            remedy="Ask for a lower speed there, or leave it free.",
        )


def _borders(course: Course, trip: Trip) -> Floats:
    """Positions between which limit and forces are constant."""
    line, train = course.line, course.train
    fixed = [*trip.dwells, *(at for at, _ in trip.decelerations)]
    parts = [line, *(after for _, after in line.reversals)]
    changes = [at for part in parts for at, _ in (*part.gradients, *part.curves, *part.tunnels)]
    point = course.physics.mass_model == "point" or train.length == 0
    position = course.grid(trip.start, trip.end, math.inf if point else _BAND_STEP, nodes=fixed)
    extra = np.array([at for at in changes if point and trip.start < at < trip.end])
    after = np.searchsorted(position, extra)
    apart = np.minimum(position[after] - extra, extra - position[after - 1]) > SAME_PLACE
    position = np.union1d(position, extra[apart])
    conditions = course.mesh(position).cells[:, 1:]
    limit = course.limit_at((position[:-1] + position[1:]) / 2)
    same = np.isclose(conditions[1:], conditions[:-1], rtol=1e-6, atol=1e-3).all(axis=1)
    needed = ~same | (np.diff(limit) != 0) | np.isin(position[1:-1], fixed)
    return position[np.concatenate([[True], needed, [True]])]


def _cells(course: Course, trip: Trip, cost: Cost) -> list[_Cell]:
    position = _borders(course, trip)
    middle = (position[:-1] + position[1:]) / 2
    by_line = {b: forces.braking_at(course.packed, b) for _, b in trip.decelerations}
    trains = [by_line[b] for _, b in trip.decelerations] or [course.packed]
    changes = [at for at, _ in trip.decelerations[1:]]
    cells, runaway = [], 0.0
    for start, row, limit, k in zip(
        position[:-1].tolist(),
        course.mesh(position).cells.tolist(),
        course.limit_at(middle).tolist(),
        np.searchsorted(changes, middle, side="right"),
        strict=True,
    ):
        ways = (forces.POWER, 1.0), (forces.COAST, 1.0), (forces.BRAKING, -1.0)
        motions = [Motion(course, trains[k], tuple(row), *way, cost) for way in ways]
        cells.append(cell := _Cell(start, row[0], limit, *motions))
        too_steep = cell.braking(0.0) <= 0 and cell.braking(limit) < 0
        runaway = runaway + cell.length if too_steep else 0.0
        if runaway > _RIDE_THROUGH:
            raise _runaway(course, start + cell.length - runaway)
    return cells


def _braking_curves(
    course: Course, trip: Trip, cells: list[_Cell], integrator: Integrator
) -> list[Arc]:
    """For each cell, the braking curve from its end backwards, as far as it is under the limit."""
    curves, speed = [], math.inf if trip.end_speed is None else trip.end_speed
    for cell in reversed(cells):
        speed = min(speed, cell.limit)
        if speed == cell.limit and cell.braking(speed) >= 0:
            curve = Arc((), (MotionState(0.0, 0.0, speed),))
        else:
            curve = follow(integrator, cell.braking, speed, cell.length, 0.0, cell.limit)
        if curve.end.speed <= CRAWL and curve.end.distance < cell.length:
            raise _runaway(course, cell.start + cell.length - curve.end.distance)
        curves.append(curve)
        speed = 0.0 if cell.start in trip.dwells else curve.end.speed
    return curves[::-1]


class _Driver:
    """Drives cell by cell and keeps the log."""

    def __init__(
        self, name: str, trip: Trip, integrator: Integrator, saw_tooth: float, dense: bool
    ) -> None:
        self.name, self.integrator, self.saw_tooth = name, integrator, saw_tooth
        self.spacing = _ROW_SPACING if dense else (math.inf, math.inf)
        self.rows = [MotionState(trip.start_time, trip.start, trip.start_speed)]
        self.regimes: list[str] = []
        self.coasting = False

    def stand(self, dwell: float) -> None:
        self.rows.append(self.rows[-1]._replace(time=self.rows[-1].time + dwell))
        self.regimes.append(STAND)
        self.coasting = False

    def cross(self, cell: _Cell, curve: Arc) -> None:
        end = cell.start + cell.length
        while (left := end - self.rows[-1].distance) > _EVENT_DISTANCE:
            speed, free = self.rows[-1].speed, left - curve.end.distance
            on_curve = free <= _EVENT_DISTANCE and speed >= curve.at(left).speed - _EVENT_SPEED
            if on_curve and cell.power(speed) >= -cell.braking(speed):
                self._brake(curve.until(left))
            elif self._holds(cell, speed) and not on_curve:
                step = steady_step(MotionState(0.0, 0.0, cell.limit), free)
                self._log(HOLD, Arc((step,), (step(0.0), step(1.0))).sampled(*self.spacing))
            else:
                self._run(cell, curve, left, on_curve)
        self.rows[-1] = self.rows[-1]._replace(distance=end)

    def _holds(self, cell: _Cell, speed: float) -> bool:
        """Whether the train keeps the limit; in saw teeth it starts to coast there instead."""
        if speed < cell.limit - _EVENT_SPEED or cell.power(speed) < 0:
            return False
        self.coasting = self.saw_tooth > 0 and cell.coast(speed) < -1e-6
        return not self.coasting

    def _run(self, cell: _Cell, curve: Arc, left: float, leaves_curve: bool) -> None:
        """Power or coast up to the next event."""
        speed, low = self.rows[-1].speed, max(cell.limit - self.saw_tooth, cell.limit / 2)
        self.coasting = self.coasting and speed > low
        motion, low = (cell.coast, low) if self.coasting else (cell.power, 0.0)
        arc = follow(self.integrator, motion, speed, left, low, cell.limit)

        def above_curve(distance: float) -> float:
            return arc.at(distance).speed - curve.at(left - distance).speed

        first, last = max(left - curve.end.distance, 0.0), arc.end.distance
        meets = curve.steps and first < last and above_curve(last) > 0
        if meets:
            first = (first + last) / 2 if leaves_curve else first
            arc = arc.until(root(above_curve, first, last))
        started = self.rows[-1]
        powered = forces.curve(motion.train, motion.cell[forces.DRIVE], forces.EFFORT, 0.0)[0] > 0
        regime = ACCELERATE if powered and not self.coasting else COAST
        self._log(regime, arc.sampled(*self.spacing))
        if meets:
            self._brake(curve.until(left - arc.end.distance))
        elif arc.end.speed <= CRAWL and left - arc.end.distance > _EVENT_DISTANCE:
            at_rest = started.speed == 0 and last == 0
            raise extremes.stall_error(
                self.name, motion.course.line, self.rows[-1].distance, at_rest
            )

    def _brake(self, curve: Arc) -> None:
        time, distance, _ = curve.end
        states = reversed(curve.sampled(*self.spacing))
        self._log(BRAKE, [MotionState(time - t, distance - s, speed) for t, s, speed in states])

    def _log(self, regime: str, states: list[MotionState]) -> None:
        time, position, _ = self.rows[-1]
        for state in states[1:]:
            row = MotionState(time + state.time, position + state.distance, state.speed)
            if row.distance - self.rows[-1].distance > _EVENT_DISTANCE:
                self.rows.append(row)
                self.regimes.append(regime)
            elif state is states[-1]:
                self.rows[-1] = row


def _runaway(course: Course, position: float) -> NoSolutionError:
    return NoSolutionError(
        f"train {course.train.name}: the brakes cannot hold the speed on the falling gradient at "
        f"{position:.0f} m",
        remedy="Give the train more brake force or less mass.",
    )


def _too_fast(course: Course, trip: Trip, most: float) -> NoSolutionError:
    """Say where the train would be too fast, and by how much."""
    stops = [*trip.dwells]
    mesh = extremes.with_rests(course.mesh(course.grid(trip.start, trip.end, 5.0, stops)), stops)
    if trip.end_speed is not None:
        mesh.ceiling[-1] = min(mesh.ceiling[-1], trip.end_speed**2 / 2)
    cause = f"train {course.train.name} starts too fast for the limits and stops ahead"
    try:
        extremes.fastest(course, mesh, trip.start_speed**2 / 2, course.train.name)
    except NoSolutionError as error:
        cause = error.cause
    return NoSolutionError(
        cause, remedy=f"Start at {math.floor(most / KMH * 10) / 10} km/h at most."
    )
