"""The one force model: inertia × acceleration = effort − running resistance − line resistance.

Motion is stepped over distance in `level` = v²/2, the kinetic energy per kilogram. Within a cell
the acceleration is constant and forces are taken at the mean level, which is of second order and
passes through standstill without a singularity.

A train is one flat array (`pack`), and a cell is a tuple (`cell_at`), so that compiled loops
pass both for free.
"""

from __future__ import annotations

import math

import numpy as np

from corridor.dynamics.jit import kernel
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit, TrainType
from corridor.model.units import KMH, Floats

INERTIA, DECELERATION, MAX_ACCELERATION, TRACTION_EFFICIENCY, REGENERATIVE_EFFICIENCY = range(5)
_ROWS, _POWERS, _TABLES = 5, 6, 9
EFFORT, BRAKE, REGENERATIVE_BRAKE = range(3)
UNLIMITED = 1e12
"""The force [N] of a brake for which the train gives no limit."""
_TABLE_STEP = 0.25 * KMH

Cell = tuple[float, float, float, float, float]
"""Length [m]; resistance r0 + r1 v + r2 v² [N], the line's share included; 1 if powered, else 0."""


def adhesion(speed: Floats) -> Floats:
    """Adhesion coefficient of a dry rail after Curtius and Kniffler.

    >>> float(adhesion(np.array(31 * KMH)).round(3))
    0.261
    """
    return 0.161 + 7.5 / (speed / KMH + 44)


def curve_resistance(radius: float) -> float:
    """Curve resistance over weight, after Röckl; a radius [m] of zero is straight track.

    >>> curve_resistance(705.0)
    0.001
    """
    radius = abs(radius)
    if radius == 0:
        return 0.0
    return 0.65 / (radius - 55) if radius >= 300 else 0.5 / max(radius - 30, 1.0)


def pack(train: TrainType, physics: Physics) -> Floats:
    """The train as the compiled functions take it; force tables get a row every 0.25 km/h."""
    rows = math.ceil(min(train.top_speed, 200.0) / _TABLE_STEP) + 40
    speeds = np.arange(rows, dtype=np.float64) * _TABLE_STEP
    none = ForceLimit(((0.0, UNLIMITED),))
    limits = (train.effort, train.brake or none, train.regenerative_brake or none)
    tables = [np.interp(speeds, *np.transpose(limit.table)) for limit in limits]
    if train.adhesive_mass is not None:
        grip = physics.adhesion_factor * train.adhesive_mass * physics.gravity_ms2
        tables[EFFORT] = np.minimum(tables[EFFORT], grip * adhesion(speeds))
    head = [
        train.mass * train.rotation_factor,
        train.deceleration,
        train.max_acceleration,
        train.traction_efficiency,
        train.regenerative_efficiency,
        rows,
        *(limit.power for limit in limits),
    ]
    return np.concatenate([head, *tables])


@kernel
def cell_at(cells: Floats, i: int) -> Cell:
    return cells[i, 0], cells[i, 1], cells[i, 2], cells[i, 3], cells[i, 4]


@kernel
def force_limit(train: Floats, which: int, speed: float) -> tuple[float, float]:
    """EFFORT, BRAKE or REGENERATIVE_BRAKE [N] at a speed, and its derivative by speed."""
    rows = int(train[_ROWS])
    place = min(speed / _TABLE_STEP, rows - 1.000001)
    row = int(place)
    at = _TABLES + which * rows + row
    rise = train[at + 1] - train[at]
    force = train[at] + rise * (place - row)
    power = train[_POWERS + which]
    if force * speed > power:
        return power / speed, -power / (speed * speed)
    return force, rise / _TABLE_STEP


@kernel
def resistance(cell: Cell, speed: float) -> tuple[float, float]:
    """All resistance [N] at a speed, and its derivative by speed."""
    return cell[1] + (cell[2] + cell[3] * speed) * speed, cell[2] + 2 * cell[3] * speed


@kernel
def greatest_acceleration(train: Floats, cell: Cell, speed: float) -> tuple[float, float]:
    """Acceleration [m/s²] at full effort, and its derivative by speed."""
    effort, effort_slope = force_limit(train, EFFORT, speed)
    drag, drag_slope = resistance(cell, speed)
    value = (cell[4] * effort - drag) / train[INERTIA]
    if value > train[MAX_ACCELERATION]:
        return train[MAX_ACCELERATION], 0.0
    return value, (cell[4] * effort_slope - drag_slope) / train[INERTIA]


@kernel
def greatest_deceleration(train: Floats, cell: Cell, speed: float) -> tuple[float, float]:
    """Deceleration [m/s²] under service braking, and its derivative by speed."""
    brake, brake_slope = force_limit(train, BRAKE, speed)
    drag, drag_slope = resistance(cell, speed)
    if brake + drag >= train[DECELERATION] * train[INERTIA]:
        return train[DECELERATION], 0.0
    return (brake + drag) / train[INERTIA], (brake_slope + drag_slope) / train[INERTIA]


POWER, COAST, BRAKING = range(3)


@kernel
def acceleration(train: Floats, cell: Cell, regime: int, speed: float) -> float:
    """Acceleration [m/s²] under POWER, COAST or BRAKING."""
    if regime == POWER:
        return greatest_acceleration(train, cell, speed)[0]
    if regime == COAST:
        return -resistance(cell, speed)[0] / train[INERTIA]
    return -greatest_deceleration(train, cell, speed)[0]


@kernel
def step(train: Floats, cell: Cell, regime: int, level: float, direction: float) -> float:
    """The level at the other end of a cell: ahead for direction 1, behind for −1.

    The result is negative if the train is at rest before it gets there.
    """
    other = level
    for _ in range(12):
        speed = math.sqrt(max(level + max(other, 0.0), 0.0))
        last, other = other, level + direction * cell[0] * acceleration(train, cell, regime, speed)
        if abs(other - last) < 1e-4:
            break
    return other


@kernel
def cell_time(length: float, before: float, after: float) -> float:
    """Seconds to run a length [m] between two levels.

    >>> cell_time(100.0, 0.0, 50.0)
    20.0
    """
    return 2 * length / (math.sqrt(2 * before) + math.sqrt(2 * after))


@kernel
def wheel_work(train: Floats, cell: Cell, before: float, after: float) -> float:
    """Work [J] at the wheel over a cell: positive is traction, negative is braking."""
    drag = resistance(cell, math.sqrt(before + after))[0]
    return train[INERTIA] * (after - before) + drag * cell[0]


@kernel
def cell_energy(train: Floats, cell: Cell, before: float, after: float) -> float:
    """Energy [J] drawn over a cell, less what is fed back."""
    work = wheel_work(train, cell, before, after)
    if work >= 0:
        return work / train[TRACTION_EFFICIENCY]
    if train[REGENERATIVE_EFFICIENCY] == 0:
        return 0.0
    most = cell[4] * cell[0] * force_limit(train, REGENERATIVE_BRAKE, math.sqrt(before + after))[0]
    return max(work, -most) * train[REGENERATIVE_EFFICIENCY]
