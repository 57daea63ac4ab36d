"""The one energy model: what a run takes from the supply.

    energy = traction + its losses − regenerated work + its losses + auxiliary power × time

`cell_flows` states it exactly, for one cell. Optimisers take it as the greatest of a few pieces
that are linear in the work at the wheel (`cell_piece`). With constant efficiencies the pieces are
exact; with a table of losses they are its convex envelope over force.

Auxiliary power depends on time alone, so it is no part of a cell's energy: `along` adds it.
"""

from __future__ import annotations

import math

import numpy as np

from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics import drive_losses, forces
from corridor.physics.forces import DRAWN, DRIVE, FED_BACK, REGENERATIVE_BRAKE, Cell, curve
from corridor.runtime.jit import compiled, kernel

PIECES, _FINE_PIECES = drive_losses.PIECES, drive_losses.FINE_PIECES
"""A table has a coarse set of pieces, and a fine one for the final run of a train."""
WORK, TRACTION_LOSS, REGENERATED, REGENERATION_LOSS = range(4)
"""Columns of `flows`."""
_LEAST_SPEED = 0.01
"""m/s. A loss for each metre has no bound at rest; only a cell of no length is slower than this."""


@kernel
def has_table(train: Floats, drive: float) -> bool:
    """Whether a drive's losses come from a table, not from constant efficiencies."""
    return bool(train[forces.drive_at(drive) + forces.LOSS_TABLE] > 0)


@kernel
def _table_at(train: Floats, drive: float) -> int:
    return int(train[forces.drive_at(drive) + forces.LOSS_TABLE])


@kernel
def auxiliary_power(train: Floats, drive: float) -> float:
    """Watts, drawn from departure to final arrival."""
    return float(train[forces.drive_at(drive) + forces.AUXILIARY_POWER])


@kernel
def drive_speed(train: Floats, drive: float, before: float, after: float) -> float:
    """The speed [m/s] at which a cell's losses are taken. For a table it is length over time,
    which turns a lost power into energy exactly; otherwise it is that of the forces."""
    if has_table(train, drive):
        return max(math.sqrt(before / 2) + math.sqrt(after / 2), _LEAST_SPEED)
    return math.sqrt(before + after)


@kernel
def cell_flows(
    train: Floats, cell: Cell, before: float, after: float
) -> tuple[float, float, float, float]:
    """Joules over a cell: work at the wheel, loss in traction, work of the regenerative brake, and
    loss in regeneration. `before` and `after` are kinetic energies [J/kg]."""
    work, drive = forces.wheel_work(train, cell, before, after), cell[DRIVE]
    speed = drive_speed(train, drive, before, after)
    if has_table(train, drive):
        force = work / cell[0] if cell[0] > 0 else 0.0
        force = max(force, -curve(train, drive, REGENERATIVE_BRAKE, speed)[0])
        table = train[_table_at(train, drive) :]
        pulling, regenerated, feeding = drive_losses.losses(table, force, speed)
        time = cell[0] / speed
        return work, pulling * time, regenerated * time, feeding * time
    if work >= 0:
        return work, work * (curve(train, drive, DRAWN, speed)[0] - 1), 0.0, 0.0
    gain = curve(train, drive, FED_BACK, speed)[0]
    if gain == 0:
        return work, 0.0, 0.0, 0.0
    regenerated = min(-work, cell[0] * curve(train, drive, REGENERATIVE_BRAKE, speed)[0])
    return work, 0.0, regenerated, regenerated * (1 - gain)


@kernel
def cell_energy(train: Floats, cell: Cell, before: float, after: float) -> float:
    """Energy [J] that the drive draws over a cell, less what it feeds back."""
    work, pulling, regenerated, feeding = cell_flows(train, cell, before, after)
    return max(work, 0.0) + pulling - regenerated + feeding


@kernel
def piece(train: Floats, drive: float, j: int, speed: float) -> tuple[float, float, float, float]:
    """For a drive with a table, piece j of a cell's energy: factor × work + power [W] × time.

    Returns factor and power, and their derivatives by speed. There are `PIECES` of them.
    """
    return _piece(train, drive, _FINE_PIECES + j, speed)


@kernel
def _piece(train: Floats, drive: float, j: int, speed: float) -> tuple[float, float, float, float]:
    speed, table = max(speed, _LEAST_SPEED), train[_table_at(train, drive) :]
    slope, power, steeper, more = drive_losses.power_piece(table, j, speed)
    return slope / speed, power, (steeper - slope / speed) / speed, more


@kernel
def piece_count(train: Floats, drive: float) -> int:
    """With constant efficiencies: traction, regeneration, and friction if the train needs it."""
    if has_table(train, drive):
        return _FINE_PIECES
    limited = curve(train, drive, REGENERATIVE_BRAKE, 0.0)[0] < forces.UNLIMITED / 2
    return 3 if limited and curve(train, drive, FED_BACK, 0.0)[0] > 0 else 2


@kernel
def cell_piece(
    train: Floats, cell: Cell, j: int, work: float, speed: float
) -> tuple[float, float, float]:
    """Piece j of a cell's energy [J] for its work [J] at its `drive_speed`, and the derivatives by
    both. What the idle drive loses at the lowest speed is left to `time_prices`."""
    length, drive = cell[0], cell[DRIVE]
    if has_table(train, drive):
        factor, power, trend, more = _piece(train, drive, j, speed)
        power, time = power - train[forces.drive_at(drive) + forces.IDLE_POWER], length / speed
        return factor * work + power * time, factor, trend * work + (more - power / speed) * time
    factor, trend = curve(train, drive, FED_BACK if j else DRAWN, speed)
    if j < 2:
        return factor * work, factor, trend * work
    most, by = curve(train, drive, REGENERATIVE_BRAKE, speed)
    return -factor * most * length, 0.0, -(factor * by + trend * most) * length


@kernel
def convex_energy(train: Floats, cell: Cell, before: float, after: float) -> float:
    """The greatest coarse piece [J]. Unlike the exact energy it never pays for switching the
    traction on and off from one cell to the next."""
    if not has_table(train, cell[DRIVE]):
        return cell_energy(train, cell, before, after)
    work, most = forces.wheel_work(train, cell, before, after), -np.inf
    speed = drive_speed(train, cell[DRIVE], before, after)
    for j in range(_FINE_PIECES, _FINE_PIECES + PIECES):
        most = max(most, cell_piece(train, cell, j, work, speed)[0])
    return most


@kernel
def kinetic_value(train: Floats, drive: float, speed: float) -> float:
    """What a joule of kinetic energy counts: halfway between its cost and what it feeds back."""
    return (curve(train, drive, DRAWN, speed)[0] + curve(train, drive, FED_BACK, speed)[0]) / 2


@compiled
def flows(train: Floats, cells: Floats, kinetic: Floats) -> Floats:
    """`cell_flows` for each cell of a run."""
    out = np.empty((len(cells), 4))
    for i in range(len(cells)):
        for k, flow in enumerate(
            cell_flows(train, forces.cell_at(cells, i), kinetic[i], kinetic[i + 1])
        ):
            out[i, k] = flow
    return out


def wheel_works(train: Floats, cells: Floats, kinetic: Floats) -> Floats:
    """Work [J] at the wheel in each cell of a run."""
    return flows(train, cells, kinetic)[:, WORK]


@compiled
def cell_energies(train: Floats, cells: Floats, kinetic: Floats) -> Floats:
    """`cell_energy` for each cell of a run."""
    out = np.empty(len(cells))
    for i in range(len(cells)):
        out[i] = cell_energy(train, forces.cell_at(cells, i), kinetic[i], kinetic[i + 1])
    return out


def part_load_excess(train: Floats, cells: Floats, kinetic: Floats) -> float:
    """By how much [J] a run takes more than its `convex_energy`. That is above zero where it runs
    at a part load at which the drive is less efficient than at a greater force."""
    if not forces.drive_values(train, cells, forces.LOSS_TABLE).any():
        return 0.0
    moving = np.flatnonzero(cells[:, 0] > 0)
    time = 2 * cells[moving, 0] / (np.sqrt(2 * kinetic[moving]) + np.sqrt(2 * kinetic[moving + 1]))
    idle = forces.drive_values(train, cells[moving], forces.IDLE_POWER) @ time
    convex = sum(
        convex_energy(train, forces.cell_at(cells, i), kinetic[i], kinetic[i + 1])
        for i in moving.tolist()
    )
    return float(cell_energies(train, cells, kinetic).sum() - idle - convex)


def auxiliary_powers(train: Floats, cells: Floats) -> Floats:
    """`auxiliary_power` for each cell."""
    return forces.drive_values(train, cells, forces.AUXILIARY_POWER)


def time_prices(train: Floats, cells: Floats) -> Floats:
    """What `cell_piece` leaves out, in watts for each cell: auxiliaries, and idling if it moves."""
    idle = forces.drive_values(train, cells, forces.IDLE_POWER)
    return auxiliary_powers(train, cells) + idle * (cells[:, 0] > 0)


def auxiliary_energies(train: Floats, cells: Floats, run: Trajectory) -> Floats:
    """Joules between each two rows of a run: none before it departs or after it has arrived."""
    moving = cells[:, 0] > 0
    under_way = np.maximum.accumulate(moving) & np.maximum.accumulate(moving[::-1])[::-1]
    return auxiliary_powers(train, cells) * np.where(under_way, np.diff(run.time), 0.0)


def along(train: Floats, cells: Floats, run: Trajectory) -> Floats:
    """Energy [J] drawn from the start up to each row of a run, auxiliaries included."""
    drive = cell_energies(train, cells, run.speed**2 / 2)
    return np.append(0.0, np.cumsum(drive + auxiliary_energies(train, cells, run)))
