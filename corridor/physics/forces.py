"""The one force model: inertia × acceleration = effort − running resistance − line resistance.

Motion is stepped over distance in `kinetic` = v²/2, the kinetic energy per kilogram. Within a cell
the acceleration is constant and forces are taken at the mean kinetic energy, which is of second
order and passes through standstill without a singularity.

A train is one flat array (`pack`), and a cell is a tuple (`cell_at`), so that compiled loops
pass both for free. The array holds two drives for each formation that the train has on its way,
off the wire and under it, and each cell names the drive that applies there.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from corridor.model.settings import Physics
from corridor.model.train import ForceTable, TrainType
from corridor.model.units import KMH, Floats
from corridor.physics import braking, drive_losses
from corridor.physics.drive_losses import NO_LIMIT, effort_of
from corridor.runtime.jit import kernel

INERTIA, DECELERATION, _STEPS, _HEAD = range(4)
"""The head of a packed train: its first formation's inertia, which serves as a unit for costs, its
service deceleration near rest, and where the steps of that deceleration begin, or 0 without any.
The equation of motion takes `inertia` and `greatest_deceleration`."""
EFFORT, BRAKE, REGENERATIVE_BRAKE, DRAWN, FED_BACK = range(5)
"""A drive's curves by speed: three greatest forces [N], the energy drawn for each joule of
traction, and the energy fed back for each joule of regenerative braking. For a drive with a table
of losses, the last two only say what holds at full force."""
_OWN_INERTIA, _MAX_ACCELERATION, AUXILIARY_POWER, IDLE_POWER, LOSS_TABLE, _CURVES = range(6)
"""The head of a drive. LOSS_TABLE is where its table begins, or 0 without one."""
_TABLE, _ROWS, _POWER, _CURVE_SIZE = range(4)
_DRIVE_SIZE = _CURVES + (FED_BACK + 1) * _CURVE_SIZE
UNLIMITED = drive_losses.UNLIMITED
_STEEPEST = 0.5
"""A bound [m/s²] on what a gradient adds to the force that an acceleration needs."""
_TABLE_STEP = 0.25 * KMH

Cell = tuple[float, float, float, float, float]
"""Length [m]; resistance r0 + r1 v + r2 v² [N], the line's share included; the drive."""
DRIVE = 4
"""A cell's drive is twice the number of its formation, plus one under the wire."""
UNDER_WIRE = 1.0
"""The drive of the first formation under the wire."""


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
    tables = [braking.service_braking(first).packed] if first.deceleration_steps else []
    at = _HEAD + 2 * len(formations) * _DRIVE_SIZE
    head = [first.mass * first.rotation_factor, first.deceleration, at if tables else 0]

    def stored(table: Floats) -> int:
        tables.append(table)
        return at + sum(map(len, tables)) - len(table)

    for train in formations:
        for wired in (False, True):
            curves, losses = _curves(train, physics, wired)
            idle = drive_losses.losses(losses, 0.0, 0.0)[0] if len(losses) else 0.0
            head += [train.mass * train.rotation_factor, train.max_acceleration]
            head += [train.auxiliary_power, idle, stored(losses) if len(losses) else 0]
            for table, power in curves:
                rows = len(table) if len(table) > 1 and (table != table[0]).any() else 1
                head += [stored(table[:rows]), rows, power]
    return np.concatenate([head, *tables])


def gentler(train: Floats, share: float) -> Floats:
    """A copy of a packed train that brakes at a share of its service deceleration."""
    copy = train.copy()
    copy[DECELERATION] *= share
    return copy


def braking_at(train: Floats, deceleration: float) -> Floats:
    """A copy of a packed train with one service deceleration [m/s²] at all speeds."""
    copy = train.copy()
    copy[DECELERATION], copy[_STEPS] = deceleration, 0
    return copy


def at_full_force(train: Floats, cells: Floats) -> Floats:
    """A copy of a packed train whose drives in these cells have, at any force, the efficiency that
    their table of losses gives at full force."""
    copy = train.copy()
    copy[_HEAD + cells[:, DRIVE].astype(np.int64) * _DRIVE_SIZE + LOSS_TABLE] = 0
    return copy


def _curves(
    train: TrainType, physics: Physics, wired: bool
) -> tuple[list[tuple[Floats, float]], Floats]:
    """Table and power of each curve of one drive, and its table of losses, which may be empty."""
    rows = math.ceil(min(train.top_speed, 200.0) / _TABLE_STEP) + 40
    speeds = np.arange(rows, dtype=np.float64) * _TABLE_STEP
    limits = effort_of(train, wired), train.brake or NO_LIMIT, train.regenerative_brake or NO_LIMIT
    tables = [_by_speed(limit.table, speeds) for limit in limits]
    if train.adhesive_mass is not None:
        grip = physics.adhesion_factor * train.adhesive_mass * physics.gravity_ms2
        tables[EFFORT] = np.minimum(tables[EFFORT], grip * adhesion(speeds))
    curves = [*zip(tables, (limit.power for limit in limits), strict=True)]
    if not drive_losses.has_losses(train):
        factors = drive_losses.constant_factors(train, wired, speeds)
        return [*curves, *((factor, math.inf) for factor in factors)], np.empty(0)

    def usable(which: int, acceleration: float) -> Floats:
        most = np.minimum(tables[which], limits[which].power / speeds.clip(1e-3))
        return most.clip(max=train.mass * train.rotation_factor * (acceleration + _STEEPEST))

    effort = usable(EFFORT, train.max_acceleration)
    brake = usable(REGENERATIVE_BRAKE, max(b for _, b in train.decelerations))
    losses, drawn, fed_back = drive_losses.tabulate(train, wired, speeds, effort, brake)
    return [*curves, (drawn, math.inf), (fed_back, math.inf)], losses


def _by_speed(table: ForceTable, speeds: Floats) -> Floats:
    """The forces at these speeds, or the only one."""
    at, force = zip(*table, strict=True)
    return np.interp(speeds, at, force) if len(table) > 1 else np.array(force, float)


def drive_values(train: Floats, cells: Floats, which: int) -> Floats:
    """For each row of cells, a value from the head of its drive."""
    return train[_HEAD + cells[:, DRIVE].astype(np.int64) * _DRIVE_SIZE + which]


def inertias(train: Floats, cells: Floats) -> Floats:
    """`inertia` for each row of cells."""
    return drive_values(train, cells, _OWN_INERTIA)


def is_wired(drive: float) -> bool:
    return bool(drive % 2)


@kernel
def cell_at(cells: Floats, i: int) -> Cell:
    return cells[i, 0], cells[i, 1], cells[i, 2], cells[i, 3], cells[i, 4]


@kernel
def drive_at(drive: float) -> int:
    """Where a drive begins in a packed train."""
    return _HEAD + int(drive) * _DRIVE_SIZE


@kernel
def inertia(train: Floats, drive: float) -> float:
    """Mass × rotation factor [kg]."""
    return float(train[drive_at(drive) + _OWN_INERTIA])


@kernel
def acceleration_cap(train: Floats, drive: float) -> float:
    """The acceleration [m/s²] that the train keeps below, whatever its effort."""
    return float(train[drive_at(drive) + _MAX_ACCELERATION])


@kernel
def curve(train: Floats, drive: float, which: int, speed: float) -> tuple[float, float]:
    """One of a drive's curves at a speed, and its derivative by speed."""
    own = drive_at(drive) + _CURVES + which * _CURVE_SIZE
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
def has_steps(train: Floats) -> bool:
    """Whether the service deceleration changes with speed."""
    return bool(train[_STEPS] > 0)


@kernel
def _steps(train: Floats) -> tuple[int, float]:
    """Where the packed braking model begins, and the share of it that the train uses."""
    at = int(train[_STEPS])
    return at, train[DECELERATION] / braking.deceleration(train[at:], 0.0)


@kernel
def service_deceleration(train: Floats, kinetic: float) -> float:
    """b [m/s²] at a kinetic energy [J/kg], whether or not the brake force achieves it."""
    if not has_steps(train):
        return float(train[DECELERATION])
    at, share = _steps(train)
    return share * braking.deceleration(train[at:], kinetic)


@kernel
def service_distance(train: Floats, kinetic: float) -> float:
    """The stopping distance [m] at `service_deceleration`, for a train that `has_steps`."""
    at, share = _steps(train)
    return braking.stopping_distance(train[at:], kinetic) / share


@kernel
def brakes_achieve(train: Floats, cell: Cell, speed: float, most: float) -> tuple[float, float]:
    """Deceleration [m/s²] at full brake force, up to `most`, and its derivative by speed."""
    brake, brake_slope = curve(train, cell[DRIVE], BRAKE, speed)
    drag, drag_slope = resistance(cell, speed)
    mass = inertia(train, cell[DRIVE])
    if brake + drag >= most * mass:
        return most, 0.0
    return (brake + drag) / mass, (brake_slope + drag_slope) / mass


@kernel
def greatest_deceleration(train: Floats, cell: Cell, speed: float) -> tuple[float, float]:
    """Deceleration [m/s²] under service braking, and its derivative by speed."""
    return brakes_achieve(train, cell, speed, service_deceleration(train, speed * speed / 2))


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
    """The kinetic energy at the other end of a cell: ahead for direction 1, behind for −1.

    The result is negative if the train is at rest before it gets there. Service braking is exact
    across a step of the deceleration.
    """
    other, run, service = kinetic, direction * cell[0], train[DECELERATION]
    if regime == BRAKING and has_steps(train) and run != 0:
        at, share = _steps(train)
        service = (kinetic - braking.braked(train[at:], kinetic, share * run)) / run
    for _ in range(12):
        speed, last = math.sqrt(max(kinetic + max(other, 0.0), 0.0)), other
        if regime == BRAKING:
            other = kinetic - run * brakes_achieve(train, cell, speed, service)[0]
        else:
            other = kinetic + run * acceleration(train, cell, regime, speed)
        if abs(other - last) < 1e-4:
            break
    return other


@kernel
def within_effort(train: Floats, cell: Cell, before: float, after: float) -> bool:
    """Whether full effort gets from one kinetic energy to at least another over a cell. This is
    cheaper than a `step`, which has to find the mean speed."""
    most = greatest_acceleration(train, cell, math.sqrt(before + max(after, 0.0)))[0]
    return before + cell[0] * most >= after


@kernel
def cell_time(length: float, before: float, after: float) -> float:
    """Seconds to run a length [m] between two kinetic energies [J/kg].

    >>> cell_time(100.0, 0.0, 50.0)
    20.0
    """
    return 2 * length / (math.sqrt(2 * before) + math.sqrt(2 * after))


@kernel
def wheel_work(train: Floats, cell: Cell, before: float, after: float) -> float:
    """Work [J] at the wheel over a cell: positive is traction, negative is braking."""
    drag = resistance(cell, math.sqrt(before + after))[0]
    return inertia(train, cell[DRIVE]) * (after - before) + drag * cell[0]
