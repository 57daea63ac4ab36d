"""A planned run between the fastest and the slowest way to drive its journey."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, Floats
from corridor.physics import extremes
from corridor.physics.course import journey_course
from corridor.runtime.jit import kernel

_LONGEST_CELL = 100.0
_LONGEST_STEPPED_CELL = 25.0
"""Braking across a step of the deceleration is not uniform, as a cell is. So a train with steps
gets cells [m] as short as the simulator's."""


class Band(NamedTuple):
    """Kinetic energies at the nodes of a mesh that holds the run's rows and the windows."""

    train: Floats
    """As `forces.pack` gives it."""
    position: Floats
    cells: Floats
    floor: Floats
    """The lowest advisable kinetic energies."""
    planned: Floats
    """The run's. Where it brakes across a step of the deceleration between two of its rows, the
    braking curve lies below the straight line from one to the other, and counts instead."""
    fastest: Floats
    node: np.ndarray
    """Of each window. Arrival and departure share one."""
    dwell: Floats
    """The least dwell at each window's position."""


def band_of(
    journey: Journey,
    settings: Settings,
    run: Trajectory,
    windows: Floats,
    cell: float = _LONGEST_CELL,
) -> Band:
    """`windows` are the positions of the train's windows; no cell is longer than `cell` [m]."""
    course = journey_course(journey, settings.physics)
    stepped = bool(course.train.deceleration_steps)
    cell = min(cell, _LONGEST_STEPPED_CELL) if stepped else cell
    position = course.grid(0.0, journey.end, cell, nodes=np.append(run.position, windows))
    dwells = {stop.position: stop.min_dwell for stop in journey.stops}
    mesh = extremes.with_rests(course.mesh(position), list(dwells))
    planned = run.speed_at(position) ** 2 / 2
    if stepped:
        braked = np.empty_like(planned)
        extremes.braking_bound(course.packed, mesh.cells, planned, braked)
        rows = np.searchsorted(position, run.position).clip(max=len(position) - 1)
        braked[0], braked[rows] = planned[0], planned[rows]
        planned = braked
    fastest = np.maximum(extremes.fastest(course, mesh, planned[0], journey.id), planned)
    floor = extremes.advisable_floor(fastest, settings.driving.minimum_speed_kmh * KMH)
    return Band(
        course.packed,
        position,
        mesh.cells,
        np.minimum(floor, planned),
        planned,
        fastest,
        np.searchsorted(position, windows),
        np.array([dwells.get(at, 0.0) for at in windows.tolist()]),
    )


@kernel
def approach(band: Band, i: int, low: float, high: float, lower: Floats, upper: Floats) -> None:
    """The bounds from window `i` on, inside which a train gets to the next window at a kinetic
    energy between `low` and `high`. `lower` and `upper` have one entry for each node on the way."""
    first, last = band.node[i], band.node[i + 1]
    for k in range(last - first):
        lower[k], upper[k] = band.floor[first + k], band.fastest[first + k]
    lower[-1], upper[-1] = low, high
    extremes.power_bound(band.train, band.cells[first:last], lower, lower)
    extremes.braking_bound(band.train, band.cells[first:last], upper, upper)
