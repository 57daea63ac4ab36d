"""Where the energy of a run goes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from corridor.model.trajectory import Trajectory
from corridor.physics import energy, forces
from corridor.physics.course import Course


@dataclass(frozen=True)
class Balance:
    """Joules. At the wheel, traction = resistance + height + brakes + kinetic.

    At the supply, drawn = traction + traction_losses + auxiliaries, and
    fed_back = regenerated − regeneration_losses.
    """

    traction: float
    resistance: float
    """Running resistance, with wind, tunnels and curves."""
    height: float
    brakes: float
    kinetic: float
    drawn: float
    fed_back: float
    traction_losses: float = 0.0
    """They include what the drive loses at no force."""
    auxiliaries: float = 0.0
    regenerated: float = 0.0
    """The part of `brakes` that the regenerative brake does."""
    regeneration_losses: float = 0.0


def balance_of(course: Course, run: Trajectory) -> Balance:
    kinetic, cells = run.speed**2 / 2, course.mesh(run.position).cells
    flows = energy.flows(course.packed, cells, kinetic)
    work, total = flows[:, energy.WORK], flows.sum(axis=0).tolist()
    gained = float(forces.inertias(course.packed, cells) @ np.diff(kinetic))
    mass = np.array([train.mass for train in course.formations])
    rise = course.mean_slope(run.position) * np.diff(run.position)
    lifted = mass[cells[:, forces.DRIVE].astype(np.int64) // 2] @ rise
    height = float(lifted) * course.physics.gravity_ms2
    traction = float(work.clip(min=0).sum())
    auxiliaries = float(energy.auxiliary_energies(course.packed, cells, run).sum())
    return Balance(
        traction=traction,
        resistance=total[energy.WORK] - gained - height,
        height=height,
        brakes=float((-work).clip(min=0).sum()),
        kinetic=gained,
        drawn=traction + total[energy.TRACTION_LOSS] + auxiliaries,
        fed_back=total[energy.REGENERATED] - total[energy.REGENERATION_LOSS],
        traction_losses=total[energy.TRACTION_LOSS],
        auxiliaries=auxiliaries,
        regenerated=total[energy.REGENERATED],
        regeneration_losses=total[energy.REGENERATION_LOSS],
    )
