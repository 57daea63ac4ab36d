"""How one train moves in the simulator: as its driver wants, or along a braking curve."""

from __future__ import annotations

import math

from corridor.model.units import Floats
from corridor.physics.forces import (
    POWER,
    Cell,
    cell_at,
    cell_energy,
    cell_time,
    greatest_acceleration,
    step,
)
from corridor.runtime.jit import kernel
from corridor.simulation.agenda import pass_mark
from corridor.simulation.records import (
    ARRIVED,
    ENERGY,
    NONE,
    POSITION,
    SPEED,
    STALLED,
    TIME,
    World,
)

_SAME_PLACE = 1e-6
_START_TOLERANCE = 0.05
"""Speed [m/s] by which a start may lie above the braking curve, for rounding in files."""
_WELL_BELOW = 0.9
"""Below this share of its target level, a train meets the target exactly, inside a cell."""


@kernel
def run_to_gate(world: World, k: int) -> None:
    """Drive on until the braking reach meets the next gate, or to the end."""
    me = world.trains[k]
    b, me.due = me.deceleration, math.inf
    gate = world.gates[me.gate].position if me.gate < me.gate_end else math.inf
    if gate < 0:
        me.due, me.asked = me.since, -math.inf
        return
    while me.node < me.last_node:
        _run_plain_cells(world, k, gate)
        here, kinetic = world.rows[POSITION, me.row], me.kinetic
        there, next_kinetic = _next_row(world, k)
        if next_kinetic < 0:
            me.status = STALLED
            return
        reach, next_reach = here + kinetic / b, there + next_kinetic / b
        if next_reach > gate + _SAME_PLACE:
            share = (gate - reach) / (next_reach - reach) if reach < gate else 0.0
            me.brake_position = here + share * (there - here)
            me.brake_kinetic = kinetic + share * (next_kinetic - kinetic)
            me.due = _pass_marks(world, k, me.brake_position, me.brake_kinetic)
            me.asked = -math.inf if too_close(world, k) else me.due
            return
        move(world, k, there, next_kinetic)
    me.status = ARRIVED


@kernel
def _run_plain_cells(world: World, k: int, gate: float) -> None:
    """Drive on over whole cells for as long as nothing happens in them, which is most of the way.

    It does what `_next_row` and `move` would, but cheaply, and leaves the last cell. A train that
    enters a shared cell at the same speed as the first to cross it repeats that crossing.
    """
    me, rows, position, target = world.trains[k], world.rows, world.position, world.target
    train, cells = world.packed[me.packed : me.packed_end], world.cells
    i, row, kinetic = me.node, me.row, me.kinetic
    if rows[POSITION, row] != position[i]:
        return
    mark = world.marks[me.mark].position if me.mark < me.mark_end else math.inf
    until = min(mark - _SAME_PLACE, world.rests[me.rest].position, position[me.last_node])
    while position[i + 1] < until:
        like = world.crossed[i]
        if like != NONE and rows[SPEED, like] == rows[SPEED, row]:
            speed = rows[SPEED, like + 1]
            after = speed * speed / 2
            time = rows[TIME, like + 1] - rows[TIME, like]
            energy = rows[ENERGY, like + 1] - rows[ENERGY, like]
        else:
            cell, after = cell_at(cells, i), target[i + 1]
            most = greatest_acceleration(train, cell, math.sqrt(kinetic + after))[0]
            if kinetic + cell[0] * most < after:
                after = min(step(train, cell, POWER, kinetic, 1.0), after)
            elif kinetic < _WELL_BELOW * target[i] or _braking_begins(world, k, i, kinetic):
                break
            speed, time = math.sqrt(2 * after), cell_time(cell[0], kinetic, after)
            energy = cell_energy(train, cell, kinetic, after)
        if after <= 0 or position[i + 1] + after / me.deceleration > gate + _SAME_PLACE:
            break
        rows[TIME, row + 1], rows[POSITION, row + 1] = rows[TIME, row] + time, position[i + 1]
        rows[SPEED, row + 1], rows[ENERGY, row + 1] = speed, rows[ENERGY, row] + energy
        if like == NONE:
            world.crossed[i] = row
        i, row, kinetic = i + 1, row + 1, after
    me.node, me.row, me.kinetic = i, row, kinetic


@kernel
def too_close(world: World, k: int) -> bool:
    """Whether the train starts past its next gate, or under way and unable to stop there."""
    me = world.trains[k]
    room = world.gates[me.gate].position
    if room >= 0 and (me.row > me.first_row or me.kinetic == 0 or me.enters):
        return False
    most = math.sqrt(2 * me.deceleration * max(room, 0.0)) + _START_TOLERANCE
    return bool(room <= 0 or world.rows[SPEED, me.row] > most)


@kernel
def _outside(world: World, k: int) -> bool:
    me = world.trains[k]
    return bool(me.enters and me.row == me.first_row)


@kernel
def next_mark_on_curve(world: World, k: int) -> float:
    """When a held train passes its next mark if it stays held; infinite if it stops short."""
    me = world.trains[k]
    if me.mark == me.mark_end or me.kinetic == 0 or _outside(world, k):
        return math.inf
    signal, place = world.gates[me.gate].position, world.marks[me.mark].position
    room = signal - world.rows[POSITION, me.row]
    if place > signal + _SAME_PLACE or room <= 0:
        return math.inf
    slowed = 1 - math.sqrt(min(max(signal - place, 0.0) / room, 1.0))
    return world.rows[TIME, me.row] + slowed * 2 * room / world.rows[SPEED, me.row]


@kernel
def follow_curve(world: World, k: int, now: float) -> None:
    """Write the rows of a held train, from where it began to brake up to now."""
    me, rows = world.trains[k], world.rows
    gate, kinetic = world.gates[me.gate], me.kinetic
    room = gate.position - rows[POSITION, me.row]
    if _outside(world, k):
        rows[TIME, me.row] = now
    elif kinetic > 0 and room > 0:
        left = max(1 - (now - rows[TIME, me.row]) * rows[SPEED, me.row] / (2 * room), 0.0)
        end = gate.position - room * left**2
        while rows[POSITION, me.row] < end:
            there = min(world.position[me.node + 1], end)
            move(world, k, there, kinetic * (gate.position - there) / room)
        gate.stopped = me.kinetic == 0
    else:
        me.kinetic = rows[SPEED, me.row] = 0.0
    gate.speed = rows[SPEED, me.row]
    if me.kinetic == 0:
        _stand(world, k, now)


@kernel
def move(world: World, k: int, there: float, kinetic: float) -> None:
    """Add a row within the present cell or at its end, and a second one for a stop."""
    me, rows = world.trains[k], world.rows
    row = me.row
    cell = _cell(world, me.node, rows[POSITION, row], there)
    train = world.packed[me.packed : me.packed_end]
    time = _pass_marks(world, k, there, kinetic)
    rows[TIME, row + 1], rows[POSITION, row + 1] = time, there
    rows[SPEED, row + 1] = math.sqrt(2 * kinetic)
    rows[ENERGY, row + 1] = rows[ENERGY, row] + cell_energy(train, cell, me.kinetic, kinetic)
    me.row, me.kinetic = row + 1, kinetic
    if there >= world.position[me.node + 1]:
        me.node += 1
    rest = world.rests[me.rest]
    if there >= rest.position:
        me.rest += 1
        if me.node < me.last_node:
            _stand(world, k, max(time + rest.dwell, rest.departure) + rest.delay)


@kernel
def _next_row(world: World, k: int) -> tuple[float, float]:
    """Position and level that the driver gets to next; a negative level if the train stalls."""
    me = world.trains[k]
    i, kinetic = me.node, me.kinetic
    here, there = world.rows[POSITION, me.row], world.position[i + 1]
    length, aim = there - here, world.target[i + 1]
    train = world.packed[me.packed : me.packed_end]
    most = step(train, _cell(world, i, here, there), POWER, kinetic, 1.0)
    if most <= aim:
        return there, most if most > 0 else -1.0
    if most >= kinetic and _braking_begins(world, k, i, kinetic):
        begins = there - (kinetic - aim) / me.deceleration
        if here + 1e-3 < begins < there - 1e-3:
            return begins, kinetic
    aim_here = aim + (world.target[i] - aim) * length / world.cells[i, 0]
    if kinetic < _WELL_BELOW * aim_here:
        share = (aim_here - kinetic) / (aim_here - kinetic + most - aim)
        if _SAME_PLACE < share * length < length - _SAME_PLACE:
            return here + share * length, kinetic + share * (most - kinetic)
    return there, aim


@kernel
def _braking_begins(world: World, k: int, i: int, kinetic: float) -> bool:
    """Whether a train that holds its speed starts to brake at its full rate inside a cell."""
    me, target = world.trains[k], world.target
    if i == 0 or i + 2 > me.last_node or not target[i - 1] == target[i] == kinetic > target[i + 1]:
        return False
    return bool(target[i + 1] - target[i + 2] >= 0.999 * me.deceleration * world.cells[i + 1, 0])


@kernel
def _cell(world: World, i: int, here: float, there: float) -> Cell:
    """A cell or a part of it. Across a cell, the line's resistance follows the gentler of the
    trends towards its neighbours, as a train runs onto a gradient only by degrees."""
    cells, constant = world.cells, world.cells[i, 1]
    off_centre = (here - world.position[i] + there - world.position[i + 1]) / 2
    if off_centre != 0:
        behind, ahead = _trend(cells, i - 1, i), _trend(cells, i, i + 1)
        if behind * ahead > 0:
            constant += off_centre * (behind if abs(behind) < abs(ahead) else ahead)
    return there - here, constant, cells[i, 2], cells[i, 3], cells[i, 4]


@kernel
def _trend(cells: Floats, i: int, j: int) -> float:
    """Resistance gained per metre from one cell to the next; none across a train's last node."""
    if cells[i, 0] == 0 or cells[j, 0] == 0:
        return 0.0
    return 2 * (cells[j, 1] - cells[i, 1]) / (cells[i, 0] + cells[j, 0])


@kernel
def _stand(world: World, k: int, until: float) -> None:
    """Add a departure row, or put off the one that is there."""
    me, rows = world.trains[k], world.rows
    row = me.row
    if row > me.first_row and rows[POSITION, row - 1] < rows[POSITION, row]:
        for column in (POSITION, SPEED, ENERGY):
            rows[column, row + 1] = rows[column, row]
        me.row += 1
    rows[TIME, me.row] = max(until, rows[TIME, row])


@kernel
def _pass_marks(world: World, k: int, there: float, kinetic: float) -> float:
    """Time the marks between the last row and a later state; return the time of that state."""
    me = world.trains[k]
    time, here = world.rows[TIME, me.row], world.rows[POSITION, me.row]
    if there <= here or kinetic + me.kinetic <= 0:
        return time
    while me.mark < me.mark_end:
        place = world.marks[me.mark].position
        if place > there + _SAME_PLACE:
            break
        share = min(max(place - here, 0.0) / (there - here), 1.0)
        passing = max(me.kinetic + share * (kinetic - me.kinetic), 0.0)
        elapsed = cell_time(share * (there - here), me.kinetic, passing) if share > 0 else 0.0
        pass_mark(world, k, time + elapsed)
    return time + cell_time(there - here, me.kinetic, kinetic)
