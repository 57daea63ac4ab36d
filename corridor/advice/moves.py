"""The rules of advice, as the moves that a driver can make from a node of the mesh.

A move that begins a hold or a coast lasts the least time, and one that meets a braking curve
follows it to its end. So a state needs no clock for the rules: it is a mode and a speed. Speeds
are kinetic energies (v²/2), and costs are the drive's energy over inertia [J/kg].
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from corridor.model.units import Floats
from corridor.physics import energy, forces
from corridor.runtime.jit import kernel

ACCELERATE, HOLD, COAST, BRAKE, SETTLING, STARTING = range(6)
"""The four actions are also the modes of a driver who is doing them. One who is SETTLING has
ended an action, and must now hold or coast."""
NO_AIM = -1.0
CEILING, UPPER, FLOOR, IDEAL_SPEED, IDEAL_TIME, EARLIEST, LATEST, SLOWEST, FASTEST = range(9)
"""A node's columns; the last four are its window."""
NODE, MODE, KINETIC, TAKEN, COST, CHANGES, BROKEN, OFF_SPEED, FROM, UNTIL = range(10)
ACTION, AIM, SHARE, COLUMNS = range(10, 14)
"""A move's columns. It keeps the windows' times if it begins between FROM and UNTIL. It ends on
reaching AIM, or gives way to coasting after a SHARE of its last cell."""
MOST_MOVES = 1024
SAME = 1e-6
_RELEASE_STEP, _MOST_RELEASES = 0.1, 12
"""The speeds [m/s] at which coasting can begin between two steps lie this far apart."""


class Problem(NamedTuple):
    train: Floats
    cells: Floats
    nodes: Floats
    step: float
    """Between the speeds [m/s] that may be advised."""
    least_time: float
    change_price: float
    between_steps: float
    """How much of a broken rule it is to start coasting between steps; infinite forbids it."""
    may_cut_short: bool
    """Whether a hold or a coast may end early even though no speed limit forces it to."""
    first_aim: float
    """What the train can be told to hold at the start, or NO_AIM."""
    current: int
    """The action that is being followed at the start, or STARTING."""
    owed: float
    """Seconds that are left of its least time."""


@kernel
def advance(train: Floats, cell: forces.Cell, action: int, aim: float, kinetic: float) -> float:
    """The kinetic energy after a cell, speed limits aside. Reaching `aim` ends the action."""
    if action == HOLD:
        action = ACCELERATE if kinetic <= aim else BRAKE
    regime = forces.COAST if action == COAST else forces.BRAKING
    after = forces.step(train, cell, forces.POWER if action == ACCELERATE else regime, kinetic, 1.0)
    if aim == NO_AIM:
        return after
    if action == ACCELERATE:
        return min(after, aim)
    return aim if min(kinetic, after) <= aim <= max(kinetic, after) and aim != kinetic else after


@kernel
def along_curve(train: Floats, cell: forces.Cell, kinetic: float, upper: float) -> float:
    """The kinetic energy on the braking curve, or as near it as the brakes allow."""
    braked = forces.step(train, cell, forces.BRAKING, kinetic, 1.0)
    return upper if upper == 0 or braked <= upper + 1e-3 else braked


@kernel
def step_number(step: float, kinetic: float) -> int:
    """Which multiple of the step a speed is, or 0 for none."""
    number = round(math.sqrt(2 * kinetic) / step)
    return number if abs((number * step) ** 2 / 2 - kinetic) < SAME else 0


@kernel
def moves_from(problem: Problem, i: int, mode: int, kinetic: float, out: Floats) -> int:
    """Write the moves from node i to the first rows of `out`, and return how many they are."""
    count, own = int(np.int64(0)), out[-1]  # A literal would have the callees compiled twice.
    for action in range(SETTLING):
        aim, steady = kinetic if action == HOLD else NO_AIM, HOLD <= action <= COAST
        owed = problem.least_time if steady and action != mode else 0.0
        changes, broken = action != mode, False
        if mode == STARTING:
            aim, changes = problem.first_aim if action == HOLD else NO_AIM, False
            if problem.current == STARTING or action == problem.current:
                owed = problem.owed if steady else 0.0
            else:
                changes, broken = True, problem.owed > 0
            possible = (action != HOLD or aim != NO_AIM) and (kinetic > 0 or action == ACCELERATE)
        elif mode == SETTLING:
            at_limit = abs(kinetic - problem.nodes[i, CEILING]) < SAME
            possible = action == COAST or (
                action == HOLD and (at_limit or step_number(problem.step, kinetic) > 0)
            )
        else:
            possible = action == mode or mode == HOLD or (mode == COAST and action != HOLD)
        if possible:
            own[:] = 0.0
            own[NODE], own[KINETIC], own[ACTION], own[AIM] = i, kinetic, action, aim
            own[CHANGES], own[BROKEN], own[FROM], own[UNTIL] = changes, broken, -math.inf, math.inf
            count = _carry_on(problem, mode, owed, out, count)
    return count


@kernel
def _carry_on(problem: Problem, mode: int, owed: float, out: Floats, count: int) -> int:
    """Go on with the move in the last row of `out`, and copy it wherever it can end."""
    own, nodes = out[-1], problem.nodes
    action, aim, first = int(own[ACTION]), own[AIM], int(own[NODE])
    for i in range(first, len(problem.cells)):
        cell, kinetic, upper = forces.cell_at(problem.cells, i), own[KINETIC], nodes[i + 1, UPPER]
        after = advance(problem.train, cell, action, aim, kinetic)
        if action != HOLD:
            count = _end_in_cell(problem, after, owed, out, count)
        if after >= upper - SAME and upper < kinetic - SAME:
            if i == first and action != mode and mode < SETTLING:
                return count
            fresh = i == first and mode == STARTING
            sudden = action == ACCELERATE and problem.least_time > 0
            own[BROKEN] += not fresh and (sudden or own[TAKEN] < owed)
            own[CHANGES] += action != BRAKE and not fresh
            return _follow_curve(problem, out, count)
        if action != HOLD and after >= upper - SAME and upper == nodes[i + 1, CEILING] > 0:
            # A limit that is reached in the cell in which it ends does not have to be held.
            ends = i + 2 < len(nodes) and nodes[i + 2, UPPER] > upper + SAME
            if not (ends and action == ACCELERATE and kinetic < upper - SAME):
                return count
        after = min(after, upper)
        if after <= 0:
            return count
        _cross(problem, own, after)
        ripe = own[TAKEN] >= owed or i + 1 == len(problem.cells)
        off_aim = action == HOLD and abs(after - aim) > SAME
        if (ripe and not off_aim) or i + 1 == len(problem.cells):
            return _keep(out, count, action)
        if (ripe or problem.may_cut_short) and count < MOST_MOVES // 2:
            count = _keep(out, count, SETTLING if off_aim else action)
            out[count - 1, BROKEN] += not ripe
    return count


@kernel
def _end_in_cell(problem: Problem, after: float, owed: float, out: Floats, count: int) -> int:
    """End the move on each step or limit that it reaches in the next cell, and between them."""
    own = out[-1]
    i, action, kinetic = int(own[NODE]), int(own[ACTION]), own[KINETIC]
    upper, ceiling = problem.nodes[i + 1, UPPER], problem.nodes[i + 1, CEILING]
    if count > MOST_MOVES - 128:
        return count
    low, high = max(min(kinetic, after), 0.0), min(max(kinetic, after), upper)
    if after > kinetic or action != ACCELERATE:
        lowest = max(math.ceil(math.sqrt(2 * low) / problem.step - 1e-9), 1)
        for number in range(lowest, int(math.sqrt(2 * high) / problem.step + 1e-9) + 1):
            aim = (number * problem.step) ** 2 / 2
            if abs(aim - kinetic) > SAME and aim < ceiling - SAME:
                count = _reach(problem, aim, owed, problem.may_cut_short, out, count)
        if kinetic + SAME < ceiling == upper <= after + SAME:
            count = _reach(problem, ceiling, owed, True, out, count)
    if action != COAST and problem.between_steps < math.inf and 0 < after < math.inf:
        coasted = advance(problem.train, forces.cell_at(problem.cells, i), COAST, NO_AIM, kinetic)
        gained = abs(math.sqrt(2 * after) - math.sqrt(2 * kinetic))
        parts = min(int(gained / _RELEASE_STEP) + 1, _MOST_RELEASES)
        for part in range(1, parts + 1):
            released = coasted + part / parts * (after - coasted)
            if 0 < released < upper:
                count = _keep(out, count, SETTLING)
                move = out[count - 1]
                _cross(problem, move, released)
                move[SHARE], move[BROKEN] = part / parts, move[BROKEN] + problem.between_steps
    return count


@kernel
def _reach(problem: Problem, aim: float, owed: float, anyway: bool, out: Floats, count: int) -> int:
    """End the move on `aim` after the next cell; before its least time is over, only `anyway`."""
    _keep(out, count, SETTLING)
    move = out[count]
    _cross(problem, move, aim)
    short = move[TAKEN] < owed
    move[AIM], move[BROKEN] = aim, move[BROKEN] + short
    return count + (anyway or not short)


@kernel
def _follow_curve(problem: Problem, out: Floats, count: int) -> int:
    """Brake down to the limit or the stop. From there the driver may also brake on."""
    own = out[-1]
    for i in range(int(own[NODE]), len(problem.cells)):
        cell, upper = forces.cell_at(problem.cells, i), problem.nodes[i + 1, UPPER]
        if upper >= own[KINETIC] - SAME:
            count = _keep(out, count, BRAKE)
            break
        _cross(problem, own, along_curve(problem.train, cell, own[KINETIC], upper))
    return _keep(out, count, SETTLING)


@kernel
def _cross(problem: Problem, move: Floats, after: float) -> None:
    """Add one cell to a move."""
    i, before = int(move[NODE]), move[KINETIC]
    cell, node = forces.cell_at(problem.cells, i), problem.nodes[i + 1]
    speed, inertia = math.sqrt(2 * after), forces.inertia(problem.train, cell[forces.DRIVE])
    move[NODE], move[KINETIC] = i + 1, after
    move[TAKEN] += forces.cell_time(cell[0], before, after)
    move[COST] += energy.cell_energy(problem.train, cell, before, after) / inertia
    move[BROKEN] += max(node[FLOOR] - speed, 0.0)
    move[OFF_SPEED] += max(node[SLOWEST] - speed, speed - node[FASTEST], 0.0)
    move[FROM] = max(move[FROM], node[EARLIEST] - move[TAKEN])
    move[UNTIL] = min(move[UNTIL], node[LATEST] - move[TAKEN])


@kernel
def _keep(out: Floats, count: int, mode: int) -> int:
    for column in range(COLUMNS):
        out[count, column] = out[-1, column]
    out[count, MODE] = mode
    return count + 1
