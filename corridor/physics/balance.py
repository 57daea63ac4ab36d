"""Where the energy of a run goes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from corridor.model.trajectory import Trajectory
from corridor.physics import forces
from corridor.physics.course import Course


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
    kinetic = run.speed**2 / 2
    cells = course.mesh(run.position).cells
    work = forces.works(course.packed, cells, kinetic)[0]
    kinetic = float(forces.inertias(course.packed, cells) @ np.diff(kinetic))
    energy = np.diff(course.energy(run))
    mass = np.array([train.mass for train in course.formations])
    rise = course.mean_slope(run.position) * np.diff(run.position)
    lifted = mass[cells[:, forces.DRIVE].astype(np.int64) // 2] @ rise
    height = float(lifted) * course.physics.gravity_ms2
    return Balance(
        traction=float(work.clip(min=0).sum()),
        resistance=float(work.sum()) - kinetic - height,
        height=height,
        brakes=float((-work).clip(min=0).sum()),
        kinetic=kinetic,
        drawn=float(energy.clip(min=0).sum()),
        fed_back=float((-energy).clip(min=0).sum()),
    )
