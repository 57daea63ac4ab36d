"""What the drives of a formation lose at a force and a speed, packed for compiled code.

Powered units pull in proportion to their greatest effort. Their regenerative brakes act before the
friction brakes, in proportion to their greatest force. `physics.energy` is the way to ask.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from corridor.model.losses import LossMap, LossTable
from corridor.model.train import ForceLimit, TrainType
from corridor.model.units import Floats
from corridor.runtime.jit import compiled, kernel

UNLIMITED = 1e12
"""The force [N] of a brake for which the train gives no limit."""
NO_FORCE, NO_LIMIT = ForceLimit(((0.0, 0.0),)), ForceLimit(((0.0, UNLIMITED),))

_PULLING, _FEEDING, _FINER = 12, 7, 4
"""Convex pieces over the force, in traction and in regeneration; the fine set splits each."""
PIECES, FINE_PIECES = 1 + _PULLING + _FEEDING, 1 + _FINER * (_PULLING + _FEEDING)
"""A row of pieces holds the fine set, then the coarse one."""
_CROWDING = 1.25
"""The exponent that sets pieces closer at low force, where trains cruise."""
_PIECE_STEP = 0.5
"""Speed [m/s] between two rows of pieces."""
_LEAST_FORCE = 100.0
"""Newtons that the pieces span where a drive has no force, so that each has a slope."""

_UNITS, _PIECE_ROWS, _PIECES_AT, _MAPS = range(4)
"""The head of a packed table. From _MAPS on it says where each unit's four maps begin."""
_PULL_SHARE, _TRACTION, _FEED_SHARE, _REGENERATION, _UNIT_SIZE = range(5)
_SPEEDS, _FORCES, _IS_EFFICIENCY, _AXES = range(4)
"""The head of a packed map, before its speeds, forces and values."""


def effort_of(train: TrainType, wired: bool) -> ForceLimit:
    return train.effort if wired else train.off_wire_effort or NO_FORCE


def _feeds(unit: TrainType, wired: bool) -> bool:
    mapped = unit.losses and unit.losses.regeneration
    return wired and bool(mapped or unit.regenerative_efficiency > 0)


def _limits(train: TrainType, wired: bool) -> tuple[list[ForceLimit], list[ForceLimit]]:
    """Each unit's effort, and each unit's regenerative brake."""
    units = train.units or (train,)
    brakes = [(u.regenerative_brake or NO_LIMIT) if _feeds(u, wired) else NO_FORCE for u in units]
    return [effort_of(unit, wired) for unit in units], brakes


def _shares(limits: Sequence[ForceLimit], speeds: Floats) -> Floats:
    """[unit, speed]: the share of the force. Where no unit has any, the nearest speed at which one
    has stands in."""
    weights = np.array(
        [
            np.minimum(np.interp(speeds, *np.transpose(one.table)), one.power / speeds.clip(1e-3))
            for one in limits
        ]
    )
    total = weights.sum(axis=0)
    acting = total > 0
    if not acting.any():
        return np.full(weights.shape, 1 / len(limits))
    return np.array([np.interp(speeds, speeds[acting], w[acting] / total[acting]) for w in weights])


def constant_factors(train: TrainType, wired: bool, speeds: Floats) -> tuple[Floats, Floats]:
    """By speed, the joules drawn for each joule of traction and fed back for each joule of
    regenerative braking, from the units' constant efficiencies."""
    units = train.units or (train,)
    drawn = np.array([1 / unit.traction_efficiency for unit in units])
    fed_back = np.array([unit.regenerative_efficiency * wired for unit in units])
    efforts, brakes = _limits(train, wired)
    return (
        drawn @ _shares(efforts, speeds) if len({*drawn}) > 1 else drawn[:1],
        fed_back @ _shares(brakes, speeds) if len({*fed_back}) > 1 else fed_back[:1],
    )


def has_losses(train: TrainType) -> bool:
    return any(unit.losses for unit in train.units or (train,))


def tabulate(
    train: TrainType, wired: bool, speeds: Floats, effort: Floats, brake: Floats
) -> tuple[Floats, Floats, Floats]:
    """The packed table of a drive that has these greatest forces [N] by speed, and what
    `constant_factors` would be at those forces."""
    efforts, brakes = _limits(train, wired)
    maps = []
    for unit, pull, feed in zip(
        train.units or (train,), _shares(efforts, speeds), _shares(brakes, speeds), strict=True
    ):
        given = unit.losses if unit.losses and effort_of(unit, wired) != NO_FORCE else LossTable()
        traction = given.traction or LossMap.by_speed([(0.0, unit.traction_efficiency)])
        feeding = unit.losses and unit.losses.regeneration
        feeding = feeding or LossMap.by_speed([(0.0, unit.regenerative_efficiency)])
        maps += [_packed_shares(speeds, pull), _packed(traction)]
        maps += [_packed_shares(speeds, feed * _feeds(unit, wired)), _packed(feeding)]
    *starts, end = _MAPS + len(maps) + np.cumsum([0, *map(len, maps)])
    rows = np.arange(0.0, speeds[-1], _PIECE_STEP)
    table = np.concatenate([[len(efforts), len(rows), end], starts, *maps])
    most, least = np.interp(rows, speeds, effort), np.interp(rows, speeds, brake)
    knots = _knots(most, least, 1)
    coarse = _convex_pieces(table, knots, least)
    fine = _convex_pieces(table, _knots(most, least, _FINER), least)
    slopes, widths = coarse[1:, 1:, 0] / rows[1:, None], np.diff(knots[1:])
    drawn, fed_back = (
        np.interp(speeds, rows[1:], np.average(slopes[:, side], axis=1, weights=widths[:, side]))
        for side in (np.s_[_FEEDING:], np.s_[:_FEEDING])
    )
    return np.append(table, np.hstack([fine, coarse])), drawn, fed_back


def _knots(effort: Floats, brake: Floats, split: int) -> Floats:
    """[speed, knot]: the rising forces [N] at which pieces meet."""
    pulling = np.linspace(0.0, 1.0, split * _PULLING + 1) ** _CROWDING
    feeding = np.linspace(1.0, 0.0, split * _FEEDING + 1)[:-1] ** _CROWDING
    return np.hstack(
        [-np.outer(brake.clip(_LEAST_FORCE), feeding), np.outer(effort.clip(_LEAST_FORCE), pulling)]
    )


def _packed(one: LossMap) -> Floats:
    head = len(one.speeds), len(one.forces), one.is_efficiency
    return np.concatenate([head, one.speeds, one.forces, np.ravel(one.values)])


def _packed_shares(speeds: Floats, shares: Floats) -> Floats:
    rows = len(shares) if np.ptp(shares) else 1
    return np.concatenate([[rows, 1, True], speeds[:rows], [0.0], shares[:rows]])


@kernel
def _locate(table: Floats, first: int, count: int, value: float) -> tuple[int, int, float]:
    """Two neighbours on an axis, and the share of the way between them; it may lie outside."""
    low, high = 0, count - 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if table[first + middle] <= value else (low, middle)
    span = table[first + high] - table[first + low]
    return low, high, (value - table[first + low]) / span if span > 0 else 0.0


@kernel
def _look_up(table: Floats, at: int, force: float, speed: float) -> float:
    rows, columns = int(table[at + _SPEEDS]), int(table[at + _FORCES])
    slower, faster, along = _locate(table, at + _AXES, rows, speed)
    weaker, stronger, across = _locate(table, at + _AXES + rows, columns, force)
    along = min(max(along, 0.0), 1.0)
    if table[at + _IS_EFFICIENCY]:
        across = min(max(across, 0.0), 1.0)
    value = 0.0
    for row, weight in ((slower, 1 - along), (faster, along)):
        own = at + _AXES + rows + columns + row * columns
        value += weight * ((1 - across) * table[own + weaker] + across * table[own + stronger])
    return max(value, 0.0)


@kernel
def losses(table: Floats, force: float, speed: float) -> tuple[float, float, float]:
    """Power [W] lost in traction, regenerated at the wheel, and lost in regeneration.

    `force` [N] is negative for what the regenerative brakes are asked for. With an efficiency η
    the loss is F v (1/η − 1) in traction and F v (1 − η) in regeneration. A braking drive loses no
    less than an idle one, and leaves to friction what would cost more than it gives.
    """
    pulling = regenerated = feeding = 0.0
    for unit in range(int(table[_UNITS])):
        maps = _MAPS + unit * _UNIT_SIZE
        own = max(force, 0.0) * _look_up(table, int(table[maps + _PULL_SHARE]), 0.0, speed)
        at = int(table[maps + _TRACTION])
        value = _look_up(table, at, own, speed)
        lost = own * speed * (1 / value - 1) if table[at + _IS_EFFICIENCY] else value
        pulling += lost
        if force < 0:
            own = -force * _look_up(table, int(table[maps + _FEED_SHARE]), 0.0, speed)
            at = int(table[maps + _REGENERATION])
            value = _look_up(table, at, own, speed)
            more = own * speed * (1 - value) if table[at + _IS_EFFICIENCY] else value
            more = max(more - lost, 0.0)
            if more < own * speed:
                regenerated, feeding = regenerated + own * speed, feeding + more
    return pulling, regenerated, feeding


@compiled
def _convex_pieces(table: Floats, knots: Floats, brake: Floats) -> Floats:
    """[speed, piece]: slope [m/s] and intercept [W] of the supply's power over the force.

    They make the greatest convex and rising function that is nowhere above it at the knots. The
    first is flat: further braking is by friction.
    """
    count = knots.shape[1]
    pieces, power = np.zeros((len(knots), count, 2)), np.empty(count)
    for row in range(len(knots)):
        speed, force, least = row * _PIECE_STEP, knots[row], np.inf
        for k in range(count - 1, -1, -1):
            pulling, regenerated, feeding = losses(table, max(force[k], -brake[row]), speed)
            least = min(least, max(force[k], 0.0) * speed + pulling - regenerated + feeding)
            power[k] = least
        pieces[row, 0, 1], k = least, 0
        while k < count - 1:
            slope, end = np.inf, k + 1
            for other in range(k + 1, count):
                chord = (power[other] - power[k]) / (force[other] - force[k])
                if chord < slope:
                    slope, end = chord, other
            for j in range(k + 1, end + 1):
                pieces[row, j, 0], pieces[row, j, 1] = slope, power[k] - slope * force[k]
            k = end
    return pieces


@kernel
def power_piece(table: Floats, j: int, speed: float) -> tuple[float, float, float, float]:
    """Slope and intercept of a piece at a speed, and their derivatives by speed."""
    place, count = speed / _PIECE_STEP, FINE_PIECES + PIECES
    row = min(int(place), int(table[_PIECE_ROWS]) - 2)
    at = int(table[_PIECES_AT]) + 2 * (row * count + j)
    slope, power = table[at], table[at + 1]
    steeper, more = table[at + 2 * count] - slope, table[at + 2 * count + 1] - power
    share = place - row
    return slope + share * steeper, power + share * more, steeper / _PIECE_STEP, more / _PIECE_STEP
