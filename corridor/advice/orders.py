"""Orders, and the run and the instructions that come of carrying them out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from corridor.advice import moves
from corridor.advice.moves import ACCELERATE, BRAKE, COAST, HOLD, NO_AIM, SAME, advance, along_curve
from corridor.advice.stretch import Stretch
from corridor.advice.terms import Action, Instruction, State
from corridor.model.tolerances import SAME_SPEED
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics import extremes, forces
from corridor.physics.course import Mesh
from corridor.runtime.jit import kernel

_ACTIONS = (Action.ACCELERATE, Action.HOLD, Action.COAST, Action.BRAKE)
ON_REACHING = math.inf
"""The position of an order that begins when the one before has reached its aim."""


class Order(NamedTuple):
    """An action of `moves` and the kinetic energy it aims at. Braking curves need no order."""

    position: float
    action: int
    aim: float
    aim_from: float = -math.inf
    """Before this position the train passes the aim, as it may when coasting over a hill."""


@dataclass(frozen=True, eq=False)
class Drive:
    orders: tuple[Order, ...]
    run: Trajectory
    instructions: tuple[Instruction, ...]

    @property
    def changes(self) -> int:
        return len(self.instructions) - 1

    def cut_short(self, least_time: float) -> list[State]:
        """Where a speed is kept for less than the least time; the first and last are exempt."""
        steady = (Action.HOLD, Action.COAST)
        short = [
            one.start
            for one in self.instructions[1:-1]
            if one.action in steady and one.duration < least_time - SAME
        ]
        short += [
            one.end
            for one, following in pairwise(self.instructions)
            if least_time > 0 and one.action not in steady and following.action not in steady
        ]
        return sorted(short, key=lambda state: state.position)

    def between_steps(self) -> list[State]:
        """Where the train starts to coast before it has reached the speed that it was told."""
        return [
            one.end
            for one, following in pairwise(self.instructions)
            if following.action == Action.COAST
            and one.action != Action.HOLD
            and abs(one.end.speed - one.speed) > SAME_SPEED
        ]


def orders_of(stretch: Stretch, problem: moves.Problem, path: Floats) -> list[Order]:
    """The orders that make a driver take the moves of a way."""
    position, ends = stretch.mesh.position, path[:, moves.NODE].astype(int)
    actions, modes = path[:, moves.ACTION], path[:, moves.MODE]
    changed = (actions[1:] != actions[:-1]) | (actions[1:] != modes[:-1])
    firsts = [0, *(np.flatnonzero(changed) + 1).tolist()]
    orders, place = [], float(position[0])
    for first, last in pairwise([*firsts, len(path)]):
        move, end = path[last - 1], ends[last - 1]
        action, aim, share = int(move[moves.ACTION]), float(move[moves.AIM]), move[moves.SHARE]
        following, aim_from = float(position[end]), -math.inf
        if share:
            following -= (1 - share) * float(stretch.mesh.cells[end - 1, 0])
        if action == ACCELERATE and aim == NO_AIM:
            peak = path[max(first - 1, 0) : last, moves.KINETIC].max()
            peak = peak if first else max(peak, stretch.start.speed**2 / 2)
            above = ((math.sqrt(2 * peak) // problem.step + 1) * problem.step) ** 2 / 2
            aim = min(above, stretch.mesh.ceiling[ends[first - 1] if first else 0 : end + 1].max())
        elif share:
            aim = (math.sqrt(2 * move[moves.KINETIC]) // problem.step * problem.step) ** 2 / 2
        elif action != HOLD and aim != NO_AIM:
            following = ON_REACHING
            side = np.sign(path[first : last - 1, moves.KINETIC] - aim)
            passed = ends[first + np.flatnonzero(side != side[-1:]).max(initial=-1) + 1]
            aim_from = float(position[[min(passed, end - 1), end - 1]].mean())
        orders.append(Order(place, action, aim, aim_from))
        place = following
    return orders


def carry_out(
    stretch: Stretch, orders: Sequence[Order], start: float | None = None
) -> Drive | None:
    """The drive that sets off at the time `start`, or else the stretch's; None if it stalls."""
    table = np.array(orders, float)
    mesh = _with_nodes(stretch.mesh, table[np.isfinite(table[:, 0]), 0])
    kinetic = np.full(len(mesh.position), stretch.start.speed**2 / 2)
    done = np.empty((len(mesh.cells), 2))
    upper = stretch.braking_bound(mesh)
    if not _obey(stretch.course.packed, mesh.position, mesh.cells, upper, table, kinetic, done):
        return None
    time = (stretch.start.time if start is None else start) + extremes.node_times(
        mesh.position, kinetic
    )
    run = Trajectory(time, mesh.position, np.sqrt(2 * kinetic))
    return Drive(tuple(orders), run, _instructions(run, done))


def _with_nodes(mesh: Mesh, positions: Floats) -> Mesh:
    """The mesh with further nodes; the parts of a cell keep its resistance and speed limit."""
    position = np.union1d(mesh.position, positions)
    before = np.searchsorted(mesh.position, position, side="right") - 1
    cells = mesh.cells[before[:-1]]
    cells[:, 0] = np.diff(position)
    within = np.maximum(mesh.ceiling[before], mesh.ceiling[np.minimum(before + 1, before[-1])])
    ceiling = np.where(position == mesh.position[before], mesh.ceiling[before], within)
    return Mesh(position, ceiling, cells)


@kernel
def _obey(
    train: Floats,
    position: Floats,
    cells: Floats,
    upper: Floats,
    orders: Floats,
    kinetic: Floats,
    done: Floats,
) -> bool:
    """Fill in `kinetic`, and the action and aim in each cell. False if the train stalls."""
    k, reached = 0, False
    for i in range(len(cells)):
        if reached and k + 1 < len(orders) and orders[k + 1, 0] == ON_REACHING:
            k += 1
        for later in range(k + 1, len(orders)):
            if orders[later, 0] <= position[i]:
                k = later
        cell, action = forces.cell_at(cells, i), int(orders[k, 1])
        aim = orders[k, 2] if position[i + 1] > orders[k, 3] else NO_AIM
        after = advance(train, cell, action, aim, kinetic[i])
        told = aim
        if after >= upper[i + 1] - SAME and upper[i + 1] < kinetic[i] - SAME:
            action, told, after = BRAKE, NO_AIM, along_curve(train, cell, kinetic[i], upper[i + 1])
        elif after > upper[i + 1] + SAME and upper[i + 1] < kinetic[i] + SAME:
            action, told, after = HOLD, upper[i + 1], upper[i + 1]
        else:
            after = min(after, upper[i + 1])
        if after < 0 or (after == 0 and upper[i + 1] > 0):
            return False
        kinetic[i + 1], reached = after, abs(after - aim) < SAME
        done[i, 0], done[i, 1] = action, told
    return True


def _instructions(run: Trajectory, done: Floats) -> tuple[Instruction, ...]:
    def state(node: int) -> State:
        return State(float(run.position[node]), float(run.speed[node]), float(run.time[node]))

    starts = np.flatnonzero(np.diff(done[:, 0], prepend=-1)).tolist()
    found = []
    for first, last in pairwise([*starts, len(done)]):
        action, aim = int(done[first, 0]), done[last - 1, 1]
        aimed = action != COAST and aim != NO_AIM
        speed = math.sqrt(2 * aim) if aimed else float(run.speed[last])
        found.append(Instruction(_ACTIONS[action], speed, state(first), state(last)))
    return tuple(found)
