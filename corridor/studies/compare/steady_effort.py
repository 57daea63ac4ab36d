"""A planned run as a driver would drive it, with the handle still between its rows."""

from __future__ import annotations

import numpy as np

from corridor.model.trajectory import Trajectory
from corridor.physics import forces
from corridor.physics.course import Course, subdivide
from corridor.simulation.drives import STEP

_AT_LIMIT = 0.02
"""A train this near [m/s] its limit holds its speed instead."""


def with_steady_effort(course: Course, run: Trajectory) -> Trajectory:
    """The run with rows on the simulator's finer mesh, at speeds that follow the gradient.

    To keep one acceleration from row to row where the gradient changes, a train that was planned
    to coast would pull and brake in turn, and be charged for it.
    """
    rows, first = np.unique(run.position, return_index=True)
    position = subdivide(rows, STEP)
    cells = course.mesh(position).cells
    length, resistance = cells.T[:2]
    work = np.append(0.0, np.cumsum(length * resistance / forces.inertias(course.packed, cells)))
    kinetic = np.interp(position, rows, run.speed[first] ** 2 / 2 + np.interp(rows, position, work))
    held = run.speed_at(position) > course.limit_at(position) - _AT_LIMIT
    added = ~np.isin(position, rows) & ~held
    at = position[added]
    speed = np.sqrt(np.maximum(2 * (kinetic - work)[added], run.speed_at(at) ** 2 / 4))
    before = np.searchsorted(run.position, at)
    return Trajectory(
        np.insert(run.time, before, run.arrival_at(at)),
        np.insert(run.position, before, at),
        np.insert(run.speed, before, speed),
    )
