"""What the driver does along a run, read back from its speeds."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from corridor.model.tolerances import SAME_NODE
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics import forces
from corridor.physics.course import Course
from corridor.runtime.jit import compiled

ACCELERATE, HOLD, COAST, BRAKE, STAND = "accelerate", "hold", "coast", "brake", "stand"

_NO_FORCE, _GENTLE, _FULL_FORCE = 0.01, 0.1, 0.98
"""Shares of the greatest force that count as coasting, as nearly coasting, and as all of it."""
_LEAST_FORCE = 1.0
"""A greatest force [N] below this is none."""
_BLEND_CELLS = 3
"""The most cells over which an optimised run changes its regime."""
_STEADY = 0.004
"""Acceleration [m/s²] below which a speed counts as held."""


@dataclass(frozen=True)
class Phase:
    """A stretch under one regime; pairs are (at its start, at its end)."""

    regime: str
    position: tuple[float, float]
    time: tuple[float, float]
    speed: tuple[float, float]
    energy: float
    """Joules drawn, less those fed back."""
    effort_share: float
    """The mean over distance of `effort_shares`."""


def effort_shares(course: Course, run: Trajectory) -> Floats:
    """Between each two rows, the force at the wheel over the greatest that is allowed there:
    1 is full effort, 0 coasting and −1 service braking."""
    return _shares(course.packed, course.mesh(run.position).cells, run.speed**2 / 2)


def regimes_of(course: Course, run: Trajectory) -> NDArray[np.str_]:
    """The regime between each two rows. Full effort is ACCELERATE even if the train slows, and
    partial effort that gains no speed is HOLD."""
    share = effort_shares(course, run)
    gain, margin = np.diff(run.speed), _STEADY * np.diff(run.time)
    steady = (gain < margin) & ((gain > -margin) | (share > 0))
    return np.select(
        [
            np.diff(run.position) == 0,
            np.abs(share) < _NO_FORCE,
            steady & (np.abs(share) < _FULL_FORCE),
            share > 0,
        ],
        [STAND, COAST, HOLD, ACCELERATE],
        BRAKE,
    )


def settled_regimes(course: Course, run: Trajectory) -> NDArray[np.str_]:
    """As `regimes_of`, for an optimised run. There a change of regime is spread over a few cells
    of partial force, which are shared out between the regimes on either side."""
    regimes, share = regimes_of(course, run), np.abs(effort_shares(course, run))
    for first, last in _stretches(regimes):
        limit = _BLEND_CELLS if regimes[first] in (ACCELERATE, HOLD) else 1
        partial = share[first:last].max() < _FULL_FORCE and regimes[first] != STAND
        sides = [regimes[i] for i in (first - 1, last) if 0 <= i < len(regimes)]
        sides = [regime for regime in sides if regime != STAND]
        if partial and last - first <= limit and sides:
            gentle = share[first:last].mean() < _GENTLE and COAST in sides
            regimes[first:last] = COAST if gentle else HOLD if HOLD in sides else sides[0]
    return regimes


def _stretches(regimes: NDArray[np.str_]) -> list[tuple[int, int]]:
    changes = np.flatnonzero(regimes[1:] != regimes[:-1]) + 1
    return list(pairwise([0, *changes.tolist(), len(regimes)]))


def phases_of(course: Course, run: Trajectory, regimes: NDArray[np.str_]) -> tuple[Phase, ...]:
    """Join neighbouring rows of one regime; holding by the brakes is a phase of its own."""
    energy, share, length = course.energy(run), effort_shares(course, run), np.diff(run.position)
    return tuple(
        Phase(
            regime=str(regimes[i]),
            position=(float(run.position[i]), float(run.position[k])),
            time=(float(run.time[i]), float(run.time[k])),
            speed=(float(run.speed[i]), float(run.speed[k])),
            energy=float(energy[k] - energy[i]),
            effort_share=float(share[i:k] @ length[i:k] / max(length[i:k].sum(), SAME_NODE)),
        )
        for i, k in _stretches(np.where((regimes == HOLD) & (share < 0), "", regimes))
    )


@compiled
def _shares(train: Floats, cells: Floats, kinetic: Floats) -> Floats:
    share = np.zeros(len(cells))
    for i in range(len(cells)):
        cell = forces.cell_at(cells, i)
        speed = np.sqrt(kinetic[i] + kinetic[i + 1])
        work = forces.wheel_work(train, cell, kinetic[i], kinetic[i + 1])
        regime = forces.POWER if work > 0 else forces.BRAKING
        most = forces.acceleration(train, cell, regime, speed)
        if regime == forces.BRAKING and forces.has_steps(train) and cell[0] > 0:
            most = (forces.step(train, cell, regime, kinetic[i], 1.0) - kinetic[i]) / cell[0]
        most *= forces.inertia(train, cell[forces.DRIVE])
        most = abs(most + forces.resistance(cell, speed)[0])
        if cell[0] > 0 and most > _LEAST_FORCE:
            share[i] = min(max(work / cell[0] / most, -1.0), 1.0)
    return share
