"""How one train moves in the simulator while nothing holds it: as its driver wants."""

from __future__ import annotations

import math

from corridor.model.tolerances import SAME_NODE, SAME_PLACE, START_SPEED
from corridor.model.units import Floats
from corridor.physics.braking import braked, reach, stopping_distance
from corridor.physics.energy import auxiliary_power, cell_energy
from corridor.physics.forces import (
    DRIVE,
    POWER,
    Cell,
    cell_at,
    cell_time,
    step,
    within_effort,
)
from corridor.runtime.jit import kernel
from corridor.simulation.agenda import pass_mark
from corridor.simulation.records import (
    ARRIVED,
    CROSSED,
    ENERGY,
    LENGTH,
    NONE,
    PLACE,
    POSITION,
    RESISTANCE,
    SPEED,
    STALLED,
    TARGET,
    TIME,
    WISH,
    World,
)

_WELL_BELOW = 0.9
"""Below this share of its target kinetic energy, a train meets the target inside a cell."""


@kernel
def run_to_gate(world: World, k: int) -> None:
    """Drive on until the braking reach meets the next gate, or to the end."""
    me = world.trains[k]
    me.due = math.inf
    gate = world.gates[me.gate].position if me.gate < me.gate_end else math.inf
    if gate < 0:
        me.due, me.asked = me.since, -math.inf
        return
    while me.node < me.last_node:
        _run_plain_cells(world, k, gate)
        there, kinetic = next_row(world, k)
        if kinetic < 0:
            me.status = STALLED
            return
        if _overrun(world, k, there, kinetic) > SAME_NODE:
            me.next_position, me.next_kinetic = _release_point(world, k, there, kinetic)
            me.due = _pass_marks(world, k, me.next_position, me.next_kinetic)
            me.asked = -math.inf if too_close(world, k) else me.due
            return
        move(world, k, there, kinetic)
    me.status = ARRIVED


@kernel
def _overrun(world: World, k: int, position: float, kinetic: float) -> float:
    """By how much [m] the reach in a state is beyond the next gate."""
    me = world.trains[k]
    brakes = world.packed[me.brakes : me.brakes_end]
    if me.gate == me.gate_end:
        return -math.inf
    return float(reach(brakes, position, kinetic) - world.gates[me.gate].position)


@kernel
def _release_point(world: World, k: int, there: float, kinetic: float) -> tuple[float, float]:
    """The state between the last row and a later one in which the reach meets the gate. The
    first guess is exact for one deceleration; bisection does the rest."""
    me = world.trains[k]
    here, low, high = world.rows[POSITION, me.row], 0.0, 1.0
    miss = _overrun(world, k, here, me.kinetic)
    if miss >= 0:
        return here, me.kinetic
    share = miss / (miss - _overrun(world, k, there, kinetic))
    for _ in range(60):
        position, passing = (
            here + share * (there - here),
            me.kinetic + share * (kinetic - me.kinetic),
        )
        miss = _overrun(world, k, position, passing)
        if abs(miss) <= SAME_NODE / 10:
            break
        low, high = (low, share) if miss > 0 else (share, high)
        share = (low + high) / 2
    return position, passing


@kernel
def _run_plain_cells(world: World, k: int, gate: float) -> None:
    """Drive on over whole cells for as long as nothing happens in them, which is most of the way.

    It does what `next_row` and `move` would, but cheaply, and leaves the last cell. A train that
    enters a shared cell at the same speed as the first to cross it repeats that crossing.
    """
    me, rows, nodes = world.trains[k], world.rows, world.nodes
    train = world.packed[me.packed : me.packed_end]
    i, row, kinetic, brakes = me.node, me.row, me.kinetic, world.packed[me.brakes : me.brakes_end]
    if rows[POSITION, row] != nodes[i, PLACE]:
        return
    mark = world.marks[me.mark].position if me.mark < me.mark_end else math.inf
    until = min(mark - SAME_NODE, world.rests[me.rest].position, nodes[me.last_node, PLACE])
    while nodes[i + 1, PLACE] < until:
        like = int(nodes[i, CROSSED])
        if like != NONE and rows[SPEED, like] == rows[SPEED, row]:
            speed = rows[SPEED, like + 1]
            after = speed * speed / 2
            time = rows[TIME, like + 1] - rows[TIME, like]
            energy = rows[ENERGY, like + 1] - rows[ENERGY, like]
        else:
            cell, after = cell_at(nodes, i), nodes[i + 1, TARGET]
            if not within_effort(train, cell, kinetic, after):
                after = min(step(train, cell, POWER, kinetic, 1.0), after)
            elif kinetic < _WELL_BELOW * nodes[i, TARGET] or _braking_begins(world, k, i, kinetic):
                break
            speed, time = math.sqrt(2 * after), cell_time(cell[LENGTH], kinetic, after)
            energy = _drawn(train, cell, kinetic, after, time)
        if after <= 0 or reach(brakes, nodes[i + 1, PLACE], after) > gate + SAME_NODE:
            break
        rows[TIME, row + 1], rows[POSITION, row + 1] = rows[TIME, row] + time, nodes[i + 1, PLACE]
        rows[SPEED, row + 1], rows[ENERGY, row + 1] = speed, rows[ENERGY, row] + energy
        if like == NONE:
            nodes[i, CROSSED] = row
        i, row, kinetic = i + 1, row + 1, after
    me.node, me.row, me.kinetic = i, row, kinetic


@kernel
def too_close(world: World, k: int) -> bool:
    """Whether the train starts past its next gate, or under way and unable to stop there."""
    me = world.trains[k]
    signal = world.gates[me.gate].position
    if signal >= 0 and (me.row > me.first_row or me.kinetic == 0 or me.enters):
        return False
    brakes = world.packed[me.brakes : me.brakes_end]
    most = math.sqrt(2 * braked(brakes, 0.0, -max(signal, 0.0))) + START_SPEED
    return bool(signal <= 0 or world.rows[SPEED, me.row] > most)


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
    drawn = _drawn(train, cell, me.kinetic, kinetic, time - rows[TIME, row])
    rows[ENERGY, row + 1] = rows[ENERGY, row] + drawn
    me.row, me.kinetic = row + 1, kinetic
    if there >= world.nodes[me.node + 1, PLACE]:
        me.node += 1
    rest = world.rests[me.rest]
    if there >= rest.position:
        me.rest += 1
        if me.node < me.last_node:
            stand(world, k, max(time + rest.dwell, rest.departure) + rest.delay)


@kernel
def _drawn(train: Floats, cell: Cell, before: float, after: float, seconds: float) -> float:
    """Energy [J] for the drive and the auxiliaries over a cell."""
    return cell_energy(train, cell, before, after) + auxiliary_power(train, cell[DRIVE]) * seconds


@kernel
def next_row(world: World, k: int) -> tuple[float, float]:
    """Position and kinetic energy that the driver gets to next; negative if the train stalls."""
    me = world.trains[k]
    i, kinetic = me.node, me.kinetic
    here, there = world.rows[POSITION, me.row], world.nodes[i + 1, PLACE]
    length, aim = there - here, world.nodes[i + 1, TARGET]
    train = world.packed[me.packed : me.packed_end]
    most = step(train, _cell(world, i, here, there), POWER, kinetic, 1.0)
    if most <= aim:
        return there, most if most != 0 else -1.0
    if most >= kinetic and _braking_begins(world, k, i, kinetic):
        brakes = world.packed[me.brakes : me.brakes_end]
        begins = there - stopping_distance(brakes, kinetic) + stopping_distance(brakes, aim)
        if here + SAME_PLACE < begins < there - SAME_PLACE:
            return begins, kinetic
    aim_here = aim + (world.nodes[i, TARGET] - aim) * length / world.nodes[i, LENGTH]
    if kinetic < _WELL_BELOW * aim_here:
        share = (aim_here - kinetic) / (aim_here - kinetic + most - aim)
        if SAME_NODE < share * length < length - SAME_NODE:
            return here + share * length, kinetic + share * (most - kinetic)
    return there, aim


@kernel
def _braking_begins(world: World, k: int, i: int, kinetic: float) -> bool:
    """Whether a train that holds its speed starts to brake at its full rate inside a cell. It does
    not if the driver's own wish falls over that cell."""
    me, nodes = world.trains[k], world.nodes
    if i == 0 or i + 2 > me.last_node or nodes[i + 1, WISH] < kinetic:
        return False
    if not nodes[i - 1, TARGET] == nodes[i, TARGET] == kinetic > nodes[i + 1, TARGET]:
        return False
    nearly_all = 0.999 * world.nodes[i + 1, LENGTH]
    brakes = world.packed[me.brakes : me.brakes_end]
    return bool(nodes[i + 1, TARGET] >= braked(brakes, nodes[i + 2, TARGET], -nearly_all))


@kernel
def _cell(world: World, i: int, here: float, there: float) -> Cell:
    """A cell or a part of it. Across a cell, the line's resistance follows the gentler of the
    trends towards its neighbours, as a train runs onto a gradient only by degrees."""
    nodes = world.nodes
    _, constant, linear, quadratic, drive = cell_at(nodes, i)
    off_centre = (here - nodes[i, PLACE] + there - nodes[i + 1, PLACE]) / 2
    if off_centre != 0:
        behind, ahead = _trend(nodes, i - 1, i), _trend(nodes, i, i + 1)
        if behind * ahead > 0:
            constant += off_centre * (behind if abs(behind) < abs(ahead) else ahead)
    return there - here, constant, linear, quadratic, drive


@kernel
def _trend(nodes: Floats, i: int, j: int) -> float:
    """Resistance gained per metre from one cell to the next; none across a train's last node."""
    if nodes[i, LENGTH] == 0 or nodes[j, LENGTH] == 0:
        return 0.0
    return 2 * (nodes[j, RESISTANCE] - nodes[i, RESISTANCE]) / (nodes[i, LENGTH] + nodes[j, LENGTH])


@kernel
def stand(world: World, k: int, until: float) -> None:
    """Add a departure row, or put off the one that is there. Once the train has left its start,
    the auxiliaries draw power while it stands."""
    me, rows = world.trains[k], world.rows
    row = me.row
    if row > me.first_row and rows[POSITION, row - 1] < rows[POSITION, row]:
        for column in (POSITION, SPEED, ENERGY):
            rows[column, row + 1] = rows[column, row]
        me.row += 1
    until = max(until, rows[TIME, row])
    if row > me.first_row:
        train = world.packed[me.packed : me.packed_end]
        power = auxiliary_power(train, world.nodes[me.node, DRIVE])
        rows[ENERGY, me.row] += power * (until - rows[TIME, row])
    rows[TIME, me.row] = until


@kernel
def _pass_marks(world: World, k: int, there: float, kinetic: float) -> float:
    """Time the marks between the last row and a later state; return the time of that state."""
    me = world.trains[k]
    while me.mark < me.mark_end and world.marks[me.mark].position <= there + SAME_NODE:
        if there <= world.rows[POSITION, me.row]:
            break
        pass_mark(world, k, time_at(world, k, world.marks[me.mark].position, there, kinetic))
    return time_at(world, k, there, there, kinetic)


@kernel
def time_at(world: World, k: int, position: float, there: float, kinetic: float) -> float:
    """When the train passes a position between its last row and a later state."""
    me = world.trains[k]
    time, here = float(world.rows[TIME, me.row]), world.rows[POSITION, me.row]
    if min(position, there) <= here or kinetic + me.kinetic <= 0:
        return time
    share = min((position - here) / (there - here), 1.0)
    passing = max(me.kinetic + share * (kinetic - me.kinetic), 0.0)
    return time + cell_time(share * (there - here), me.kinetic, passing)
