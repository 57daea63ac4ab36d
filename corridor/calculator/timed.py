"""The least-energy run of a trip through windows of time and speed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from corridor.calculator.flat_out import check_brakes
from corridor.calculator.trip import Trip
from corridor.model.errors import NoSolutionError
from corridor.model.run_case import RunWindow
from corridor.model.tolerances import SAME_SPEED, SAME_TIME, WINDOW_MET
from corridor.model.units import KMH
from corridor.physics.course import Course
from corridor.physics.optimal import Bound, Condition, OptimalRun, Task, least_energy

_CELLS, _LEAST_STEP, _GREATEST_STEP = 1000, 1.0, 50.0
_REFINEMENTS = (1.0, 0.45, 0.2)
_NEAR_MISS = 2.0
"""Seconds. A window that is missed by less may be met on a finer mesh."""


class MissedWindowError(NoSolutionError):
    """No run meets all windows. `late` tells whether the train is too slow or too quick."""

    late = True


def through_windows(
    course: Course, trip: Trip, windows: Sequence[RunWindow], minimum_speed: float
) -> OptimalRun:
    """Windows lie on the trip. A train at rest may wait at the start if a window is there."""
    check_brakes(course, trip)
    timed = [(window, condition) for window in windows for condition in _conditions(window)]
    dwells = dict(trip.dwells)
    if trip.start_speed == 0 and any(window.position == trip.start for window in windows):
        dwells[trip.start] = 0.0
    if trip.end_speed == 0:
        dwells[trip.end] = 0.0
    task = Task(
        name=course.train.name,
        start=trip.start,
        end=trip.end,
        start_time=trip.start_time,
        start_speed=trip.start_speed,
        dwells=dwells,
        speeds=_speeds(course, trip, windows),
        conditions=[condition for _, condition in timed],
        minimum_speed=minimum_speed,
        step=min(max((trip.end - trip.start) / _CELLS, _LEAST_STEP), _GREATEST_STEP),
    )
    found = _on_finer_meshes(course, task)
    for (window, condition), missed in zip(timed, found.missed.tolist(), strict=True):
        if missed > WINDOW_MET:
            raise _missed(task, window, condition, missed, found.converged)
    return found


def _on_finer_meshes(course: Course, task: Task) -> OptimalRun:
    """A near miss may be the mesh's doing, and so may a search that has not settled."""
    tried = []
    for share in _REFINEMENTS:
        tried.append(found := least_energy(course, replace(task, step=share * task.step)))
        if found.converged and not WINDOW_MET < found.missed.max(initial=0.0) < _NEAR_MISS:
            return found
    return min(tried, key=lambda one: max(one.missed.max(initial=0.0), WINDOW_MET))


def _conditions(window: RunWindow) -> list[Condition]:
    """A window is widened by a moment on each side, which keeps an exact time well posed."""
    at, leaving = window.position, window.leaving
    both = [
        Condition(Bound.EARLIEST, at, window.time_min - SAME_TIME, other_side=not leaving),
        Condition(Bound.LATEST, at, window.time_max + SAME_TIME, other_side=leaving),
    ]
    return [condition for condition in both if math.isfinite(condition.time)]


def _speeds(
    course: Course, trip: Trip, windows: Sequence[RunWindow]
) -> dict[float, tuple[float, float]]:
    """Speed bounds by position. Every window has an entry, which gives it a node of the mesh."""
    speeds = {trip.start: (trip.start_speed, trip.start_speed)}
    speeds |= dict.fromkeys(trip.dwells, (0.0, 0.0))
    if trip.end_speed is not None:
        speeds[trip.end] = trip.end_speed, trip.end_speed
    for window in windows:
        least, most = speeds.get(window.position, (0.0, math.inf))
        if window.speed_min > most + SAME_SPEED or window.speed_max < least - SAME_SPEED:
            raise NoSolutionError(
                f"train {course.train.name} is to run at "
                f"{(most if window.speed_min > most else least) / KMH:.1f} km/h at "
                f"{window.position:.0f} m, which this window rules out",
                window.source,
                "Change one of the two.",
            )
        lowest = min(max(least, window.speed_min), most)
        speeds[window.position] = lowest, max(min(most, window.speed_max), lowest)
    del speeds[trip.start]
    return speeds


def _missed(
    task: Task, window: RunWindow, condition: Condition, seconds: float, certain: bool
) -> MissedWindowError:
    late = condition.bound == Bound.LATEST
    time = window.time_max if late else window.time_min
    subject = f"train {task.name} cannot" if certain else f"no run was found for {task.name} to"
    error = MissedWindowError(
        f"{subject} be at {window.position:.0f} m {'by' if late else 'as late as'} {time:.1f} s: "
        f"keeping the other conditions, it is {seconds:.1f} s {'late' if late else 'early'}",
        window.source,
        "Allow more time." if late else "Allow less time, a stop, or a lower minimum speed.",
    )
    error.late = late
    return error
