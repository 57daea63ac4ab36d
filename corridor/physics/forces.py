"""The one force model: inertia × acceleration = effort − running resistance − line resistance.

Motion is stepped over distance in `kinetic` = v²/2, the kinetic energy per kilogram. Within a cell
the acceleration is constant and forces are taken at the mean level, which is of second order and
passes through standstill without a singularity.

A train is one flat array (`pack`), and a cell is a tuple (`cell_at`), so that compiled loops
pass both for free. The array holds two drives for each formation that the train has on its way,
off the wire and under it, and each cell names the drive that applies there.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from corridor.model.settings import Physics
from corridor.model.train import ForceLimit, TrainType
from corridor.model.units import KMH, Floats
from corridor.runtime.jit import compiled, kernel

INERTIA, DECELERATION = range(2)
"""The head of a packed train: its first formation's inertia, which serves as a unit for costs, and
its service deceleration. The equation of motion takes `inertia` and `greatest_deceleration`."""
EFFORT, BRAKE, REGENERATIVE_BRAKE, DRAWN, FED_BACK = range(5)
"""A drive's curves by speed: three greatest forces [N], the energy drawn for each joule of
traction, and the energy fed back for each joule of regenerative braking."""
_HEAD = 2
_OWN_INERTIA, _MAX_ACCELERATION, _CURVES = range(3)
_TABLE, _ROWS, _POWER, _CURVE_SIZE = range(4)
_DRIVE_SIZE = _CURVES + (FED_BACK + 1) * _CURVE_SIZE
UNLIMITED = 1e12
"""The force [N] of a brake for which the train gives no limit."""
_TABLE_STEP = 0.25 * KMH

Cell = tuple[float, float, float, float, float]
"""Length [m]; resistance r0 + r1 v + r2 v² [N], the line's share included; the drive."""
DRIVE = 4
"""A cell's drive is twice the number of its formation, plus one under the wire."""
UNDER_WIRE = 1.0
"""The drive of the first formation under the wire."""
NO_FORCE, NO_LIMIT = ForceLimit(((0.0, 0.0),)), ForceLimit(((0.0, UNLIMITED),))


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


def pack(formations: Sequence[TrainType], physics: Physics) -> Floats:
    """A train's formations, in running order, as the compiled functions take them.

    Tables get a row every 0.25 km/h, or one row if they are constant. All formations brake at the
    service deceleration of the first.
    """
    first = formations[0]
    head = [first.mass * first.rotation_factor, first.deceleration]
    tables, at = [], _HEAD + 2 * len(formations) * _DRIVE_SIZE
    for train in formations:
        for wired in (False, True):
            head += [train.mass * train.rotation_factor, train.max_acceleration]
            for table, power in _curves(train, physics, wired):
                tables.append(table if np.ptp(table) else table[:1])
                head += [at, len(tables[-1]), power]
                at += len(tables[-1])
    return np.concatenate([head, *tables])


def effort_of(train: TrainType, wired: bool) -> ForceLimit:
    return train.effort if wired else train.off_wire_effort or NO_FORCE


def _curves(train: TrainType, physics: Physics, wired: bool) -> list[tuple[Floats, float]]:
    """Table and power of each curve of one drive."""
    rows = math.ceil(min(train.top_speed, 200.0) / _TABLE_STEP) + 40
    speeds = np.arange(rows, dtype=np.float64) * _TABLE_STEP
    limits = effort_of(train, wired), train.brake or NO_LIMIT, train.regenerative_brake or NO_LIMIT
    tables = [np.interp(speeds, *np.transpose(limit.table)) for limit in limits]
    if train.adhesive_mass is not None:
        grip = physics.adhesion_factor * train.adhesive_mass * physics.gravity_ms2
        tables[EFFORT] = np.minimum(tables[EFFORT], grip * adhesion(speeds))
    units = train.units or (train,)
    pulling = [(effort_of(unit, wired), 1 / unit.traction_efficiency) for unit in units]
    feeding = [
        (unit.regenerative_brake or NO_LIMIT, unit.regenerative_efficiency)
        for unit in units
        if wired and unit.regenerative_efficiency > 0
    ]
    shares = [(_shared(own or [(NO_FORCE, 0.0)], speeds), math.inf) for own in (pulling, feeding)]
    return [*zip(tables, (limit.power for limit in limits), strict=True), *shares]


def _shared(units: Sequence[tuple[ForceLimit, float]], speeds: Floats) -> Floats:
    """The mean of the units' factors by speed, each weighed by its greatest force."""
    if len({factor for _, factor in units}) == 1:
        return np.full(1, units[0][1])
    weights = [
        np.minimum(np.interp(speeds, *np.transpose(limit.table)), limit.power / speeds.clip(1e-3))
        for limit, _ in units
    ]
    total: Floats = np.sum(weights, axis=0)
    mean = np.array([factor for _, factor in units]) @ np.array(weights) / total.clip(1e-9)
    acting = total > 1e-9
    # Where no unit has any force, the nearest speed at which one has stands in.
    return np.interp(speeds, speeds[acting], mean[acting]) if acting.any() else np.ones(1)


def inertias(train: Floats, cells: Floats) -> Floats:
    """`inertia` for each row of cells."""
    return train[_HEAD + cells[:, DRIVE].astype(np.int64) * _DRIVE_SIZE + _OWN_INERTIA]


def is_wired(drive: float) -> bool:
    return bool(drive % 2)


@kernel
def cell_at(cells: Floats, i: int) -> Cell:
    return cells[i, 0], cells[i, 1], cells[i, 2], cells[i, 3], cells[i, 4]


@kernel
def inertia(train: Floats, drive: float) -> float:
    """Mass × rotation factor [kg]."""
    return float(train[_HEAD + int(drive) * _DRIVE_SIZE + _OWN_INERTIA])


@kernel
def acceleration_cap(train: Floats, drive: float) -> float:
    """The acceleration [m/s²] that the train keeps below, whatever its effort."""
    return float(train[_HEAD + int(drive) * _DRIVE_SIZE + _MAX_ACCELERATION])


@kernel
def curve(train: Floats, drive: float, which: int, speed: float) -> tuple[float, float]:
    """One of a drive's curves at a speed, and its derivative by speed."""
    own = _HEAD + int(drive) * _DRIVE_SIZE + _CURVES + which * _CURVE_SIZE
    at, rows, power = int(train[own + _TABLE]), train[own + _ROWS], train[own + _POWER]
    value, rise = train[at], 0.0
    if rows > 1:
        place = min(speed / _TABLE_STEP, rows - 1.000001)
        row = int(place)
        rise = train[at + row + 1] - train[at + row]
        value = train[at + row] + rise * (place - row)
    if value * speed > power:
        return power / speed, -power / (speed * speed)
    return value, rise * (1 / _TABLE_STEP)


def force_limit(train: Floats, which: int, speed: float) -> tuple[float, float]:
    """`curve` for the first formation under the wire."""
    return curve(train, UNDER_WIRE, which, speed)


@kernel
def resistance(cell: Cell, speed: float) -> tuple[float, float]:
    """All resistance [N] at a speed, and its derivative by speed."""
    return cell[1] + (cell[2] + cell[3] * speed) * speed, cell[2] + 2 * cell[3] * speed


@kernel
def greatest_acceleration(train: Floats, cell: Cell, speed: float) -> tuple[float, float]:
    """Acceleration [m/s²] at full effort, and its derivative by speed."""
    effort, effort_slope = curve(train, cell[DRIVE], EFFORT, speed)
    drag, drag_slope = resistance(cell, speed)
    mass, cap = inertia(train, cell[DRIVE]), acceleration_cap(train, cell[DRIVE])
    value = (effort - drag) / mass
    if value > cap:
        return cap, 0.0
    return value, (effort_slope - drag_slope) / mass


@kernel
def greatest_deceleration(train: Floats, cell: Cell, speed: float) -> tuple[float, float]:
    """Deceleration [m/s²] under service braking, and its derivative by speed."""
    brake, brake_slope = curve(train, cell[DRIVE], BRAKE, speed)
    drag, drag_slope = resistance(cell, speed)
    mass = inertia(train, cell[DRIVE])
    if brake + drag >= train[DECELERATION] * mass:
        return train[DECELERATION], 0.0
    return (brake + drag) / mass, (brake_slope + drag_slope) / mass


POWER, COAST, BRAKING = range(3)


@kernel
def acceleration(train: Floats, cell: Cell, regime: int, speed: float) -> float:
    """Acceleration [m/s²] under POWER, COAST or BRAKING."""
    if regime == POWER:
        return greatest_acceleration(train, cell, speed)[0]
    if regime == COAST:
        return -resistance(cell, speed)[0] / inertia(train, cell[DRIVE])
    return -greatest_deceleration(train, cell, speed)[0]


@kernel
def step(train: Floats, cell: Cell, regime: int, kinetic: float, direction: float) -> float:
    """The level at the other end of a cell: ahead for direction 1, behind for −1.

    The result is negative if the train is at rest before it gets there.
    """
    other = kinetic
    for _ in range(12):
        speed = math.sqrt(max(kinetic + max(other, 0.0), 0.0))
        last, other = (
            other,
            kinetic + direction * cell[0] * acceleration(train, cell, regime, speed),
        )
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
    return inertia(train, cell[DRIVE]) * (after - before) + drag * cell[0]


@kernel
def cell_energy(train: Floats, cell: Cell, before: float, after: float) -> float:
    """Energy [J] drawn over a cell, less what is fed back."""
    work, speed = wheel_work(train, cell, before, after), math.sqrt(before + after)
    if work >= 0:
        return work * curve(train, cell[DRIVE], DRAWN, speed)[0]
    gain = curve(train, cell[DRIVE], FED_BACK, speed)[0]
    if gain == 0:
        return 0.0
    return max(work, -cell[0] * curve(train, cell[DRIVE], REGENERATIVE_BRAKE, speed)[0]) * gain


@compiled
def works(train: Floats, cells: Floats, kinetic: Floats) -> tuple[Floats, Floats, Floats]:
    """For each cell of a run: `wheel_work`, and the curves DRAWN and FED_BACK."""
    work, drawn, fed_back = np.empty(len(cells)), np.empty(len(cells)), np.empty(len(cells))
    for i in range(len(cells)):
        cell, speed = cell_at(cells, i), math.sqrt(kinetic[i] + kinetic[i + 1])
        work[i] = wheel_work(train, cell, kinetic[i], kinetic[i + 1])
        drawn[i] = curve(train, cell[DRIVE], DRAWN, speed)[0]
        fed_back[i] = curve(train, cell[DRIVE], FED_BACK, speed)[0]
    return work, drawn, fed_back
