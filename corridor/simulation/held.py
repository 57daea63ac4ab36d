"""How a train moves while its gate is closed: as its driver wants, but below the braking curve.

It moves one row at a time, with constant acceleration up to `next_position`. The end of that
piece and each mark on it are events, so the gate can open at any moment.
"""

from __future__ import annotations

import math

from corridor.model.tolerances import SAME_NODE
from corridor.physics.braking import braked, unhindered_kinetic
from corridor.runtime.jit import kernel
from corridor.simulation.agenda import pass_mark
from corridor.simulation.records import HELD, PLACE, POSITION, SPEED, TARGET, TIME, World
from corridor.simulation.running import move, next_row, stand, time_at


@kernel
def hold(world: World, k: int) -> None:
    """Begin where the train asked for its gate."""
    me = world.trains[k]
    if me.next_position > world.rows[POSITION, me.row]:
        move(world, k, me.next_position, me.next_kinetic)
    me.status = HELD
    me.next_position, me.next_kinetic = _next_piece(world, k)


@kernel
def advance(world: World, k: int, now: float) -> float:
    """Bring a held train up to now; return the time of its next event, infinite once it stands."""
    me = world.trains[k]
    while me.next_position > world.rows[POSITION, me.row]:
        mark = world.marks[me.mark].position if me.mark < me.mark_end else math.inf
        time = time_at(world, k, min(mark, me.next_position), me.next_position, me.next_kinetic)
        if time > now:
            return time
        if mark < me.next_position:
            pass_mark(world, k, time)
            continue
        if me.next_kinetic == 0 and me.next_position < world.rests[me.rest].position:
            world.gates[me.gate].stopped = 1
        hold(world, k)
    return math.inf


@kernel
def release(world: World, k: int, now: float) -> None:
    """The gate opens: end the piece that the train is on, or its wait."""
    me, rows = world.trains[k], world.rows
    here, speed, elapsed = rows[POSITION, me.row], rows[SPEED, me.row], now - rows[TIME, me.row]
    if me.next_position <= here:
        if not _outside(world, k):
            me.kinetic = rows[SPEED, me.row] = 0.0
        stand(world, k, now)
    elif elapsed > 0:
        acceleration = (me.next_kinetic - me.kinetic) / (me.next_position - here)
        after = max(speed + acceleration * elapsed, 0.0)
        there = min(here + (speed + after) / 2 * elapsed, me.next_position)
        if there > here:
            move(world, k, there, after**2 / 2)
    world.gates[me.gate].speed = rows[SPEED, me.row]


@kernel
def _outside(world: World, k: int) -> bool:
    me = world.trains[k]
    return bool(me.enters and me.row == me.first_row)


@kernel
def _next_piece(world: World, k: int) -> tuple[float, float]:
    """Position and kinetic energy of the next row; those of the last row if the train stays."""
    me = world.trains[k]
    here, kinetic = world.rows[POSITION, me.row], me.kinetic
    signal = world.gates[me.gate].position
    if _outside(world, k) or here >= signal or me.node == me.last_node:
        return here, kinetic
    there, wanted = next_row(world, k)
    rise = (wanted - kinetic) / (there - here)
    if wanted < 0:
        there, wanted = here - kinetic / rise, 0.0
    if there > signal:
        there, wanted = signal, kinetic + rise * (signal - here)
    excess = wanted - _curve(world, k, there)
    if excess <= 0:
        return there, wanted
    below = _curve(world, k, here) - kinetic
    meets = (there - here) * below / (below + excess) if below > 0 else 0.0
    # The curve is met at most once in a cell, which bounds the number of rows.
    if kinetic == 0 or (meets > SAME_NODE and me.met_curve != me.node):
        me.met_curve = me.node
        return here + meets, kinetic + rise * meets
    return _along_curve(world, k)


@kernel
def _along_curve(world: World, k: int) -> tuple[float, float]:
    """Brake up to the next node, step in the deceleration, or the signal."""
    me = world.trains[k]
    brakes = world.packed[me.brakes : me.brakes_end]
    here, signal = world.rows[POSITION, me.row], world.gates[me.gate].position
    there = min(world.nodes[me.node + 1, PLACE], signal)
    for distance in world.packed[me.steps : me.steps_end]:
        if here + SAME_NODE < signal - distance < there - SAME_NODE:
            there = signal - distance
    curve_here, curve_there = _curve(world, k, here), _curve(world, k, there)
    wanted = curve_there
    if there == world.nodes[me.node + 1, PLACE]:
        wanted = min(wanted, world.nodes[me.node + 1, TARGET])
    # A train may start a rounding error above its curve, and spreads that over the way.
    highest = curve_there * max(me.kinetic / curve_here, 1.0)
    kinetic = min(max(wanted, braked(brakes, me.kinetic, there - here)), highest)
    return there, 0.0 if there >= world.rests[me.rest].position else max(kinetic, 0.0)


@kernel
def _curve(world: World, k: int, position: float) -> float:
    """The greatest kinetic energy [J/kg] at a position while the gate is closed."""
    me = world.trains[k]
    gate, brakes = world.gates[me.gate], world.packed[me.brakes : me.brakes_end]
    return max(unhindered_kinetic(brakes, position, gate.position), 0.0)
