"""Where the energy of a run goes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from corridor.dynamics import forces
from corridor.dynamics.course import Course
from corridor.dynamics.jit import compiled
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats


@dataclass(frozen=True)
class Balance:
    """Joules. At the wheel, traction = resistance + height + brakes + kinetic."""

    traction: float
    resistance: float
    """Running resistance, with wind, tunnels and curves."""
    height: float
    brakes: float
    kinetic: float
    drawn: float
    """From the supply: traction and its losses."""
    fed_back: float


def balance_of(course: Course, run: Trajectory) -> Balance:
    level = run.speed**2 / 2
    work, drag = _works(course.packed, course.mesh(run.position).cells, level)
    energy = np.diff(course.energy(run))
    rise = float(course.mean_slope(run.position) @ np.diff(run.position))
    height = course.train.mass * course.physics.gravity_ms2 * rise
    return Balance(
        traction=float(work.clip(min=0).sum()),
        resistance=float(drag.sum()) - height,
        height=height,
        brakes=float((-work).clip(min=0).sum()),
        kinetic=float(course.packed[forces.INERTIA] * (level[-1] - level[0])),
        drawn=float(energy.clip(min=0).sum()),
        fed_back=float((-energy).clip(min=0).sum()),
    )


@compiled
def _works(train: Floats, cells: Floats, level: Floats) -> tuple[Floats, Floats]:
    work, drag = np.empty(len(cells)), np.empty(len(cells))
    for i in range(len(cells)):
        cell = forces.cell_at(cells, i)
        work[i] = forces.wheel_work(train, cell, level[i], level[i + 1])
        drag[i] = cell[0] * forces.resistance(cell, np.sqrt(level[i] + level[i + 1]))[0]
    return work, drag
