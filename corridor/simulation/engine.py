"""The simulator's compiled event loop, after Blendinger et al. 2002, sections 7 to 10.

A train depends on others only at its gates. So it runs ahead alone until its braking reach meets
the next one, and that moment is its event. Events are handled in order of time. If the gate is
closed, the train is held: it follows its braking curve, and each mark on the curve is an event.
"""

from __future__ import annotations

import math

from corridor.dynamics.forces import POWER, Cell, cell_energy, cell_time, step
from corridor.dynamics.jit import kernel
from corridor.simulation.records import (
    ARRIVED,
    ENERGY,
    HELD,
    NONE,
    POSITION,
    RUNNING,
    SPEED,
    STALLED,
    TIME,
    World,
)

SAME_TIME = 1e-6
_SAME_PLACE = 1e-6
_START_TOLERANCE = 0.05
"""Speed [m/s] by which a start may lie above the braking curve, for rounding in files."""
_WELL_BELOW = 0.9
"""Below this share of its target level, a train meets the target exactly, inside a cell."""


@kernel
def run(world: World) -> None:
    """Move all trains until each has arrived, has stalled or waits for ever."""
    for k in range(len(world.trains)):
        me = world.trains[k]
        for i in range(me.last_node - 1, me.node - 1, -1):
            braking = world.target[i + 1] + me.deceleration * world.cells[i, 0]
            world.target[i] = min(world.target[i], braking)
        _run_to_gate(world, k)
        _schedule(world, k)
    while world.trains[world.queue[1]].due < math.inf:
        k = world.queue[1]
        me = world.trains[k]
        now = me.due
        if me.status == HELD:
            while _next_mark_on_curve(world, k) <= now:
                _pass_mark(world, k, _next_mark_on_curve(world, k))
        if me.status == RUNNING or me.wake <= now:
            _ask(world, k, now)
        if me.status == HELD:
            me.due = min(me.wake, _next_mark_on_curve(world, k))
        else:
            _run_to_gate(world, k)
        _schedule(world, k)


@kernel
def _schedule(world: World, k: int) -> None:
    """Sort a train into the queue. At equal times, the one that asked first goes first."""
    queue = world.queue
    i = (len(world.trains) + k) // 2
    while i >= 1:
        a, b = world.trains[queue[2 * i]], world.trains[queue[2 * i + 1]]
        first = (a.due, a.asked, queue[2 * i]) < (b.due, b.asked, queue[2 * i + 1])
        queue[i] = queue[2 * i] if first else queue[2 * i + 1]
        i //= 2


@kernel
def _run_to_gate(world: World, k: int) -> None:
    """Drive on until the braking reach meets the next gate, or to the end."""
    me = world.trains[k]
    b, me.due = me.deceleration, math.inf
    gate = world.gates[me.gate].position if me.gate < me.gate_end else math.inf
    while me.node < me.last_node:
        here, level = world.rows[POSITION, me.row], me.level
        there, next_level = _next_row(world, k)
        if next_level < 0:
            me.status = STALLED
            return
        reach, next_reach = here + level / b, there + next_level / b
        if next_reach > gate + _SAME_PLACE:
            share = (gate - reach) / (next_reach - reach) if reach < gate else 0.0
            me.brake_position = here + share * (there - here)
            me.brake_level = level + share * (next_level - level)
            me.due = _pass_marks(world, k, me.brake_position, me.brake_level)
            me.asked = -math.inf if _too_close(world, k) else me.due
            return
        _move(world, k, there, next_level)
    me.status = ARRIVED


@kernel
def _next_row(world: World, k: int) -> tuple[float, float]:
    """Position and level that the driver gets to next; a negative level if the train stalls."""
    me = world.trains[k]
    i, level = me.node, me.level
    here, there = world.rows[POSITION, me.row], world.position[i + 1]
    length, aim = there - here, world.target[i + 1]
    train = world.packed[me.packed : me.packed_end]
    most = step(train, _cell(world, i, length), POWER, level, 1.0)
    if most <= aim:
        return there, most if most > 0 else -1.0
    aim_here = aim + (world.target[i] - aim) * length / world.cells[i, 0]
    if level < _WELL_BELOW * aim_here:
        share = (aim_here - level) / (aim_here - level + most - aim)
        if _SAME_PLACE < share * length < length - _SAME_PLACE:
            return here + share * length, level + share * (most - level)
    return there, aim


@kernel
def _cell(world: World, i: int, length: float) -> Cell:
    return length, world.cells[i, 1], world.cells[i, 2], world.cells[i, 3], world.cells[i, 4]


@kernel
def _move(world: World, k: int, there: float, level: float) -> None:
    """Add a row within the present cell or at its end, and a second one for a stop."""
    me, rows = world.trains[k], world.rows
    row = me.row
    cell = _cell(world, me.node, there - rows[POSITION, row])
    train = world.packed[me.packed : me.packed_end]
    time = _pass_marks(world, k, there, level)
    rows[TIME, row + 1], rows[POSITION, row + 1] = time, there
    rows[SPEED, row + 1] = math.sqrt(2 * level)
    rows[ENERGY, row + 1] = rows[ENERGY, row] + cell_energy(train, cell, me.level, level)
    me.row, me.level = row + 1, level
    if there >= world.position[me.node + 1]:
        me.node += 1
    rest = world.rests[me.rest]
    if there >= rest.position:
        me.rest += 1
        if me.node < me.last_node:
            _stand(world, k, max(time + rest.dwell, rest.departure) + rest.delay)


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
def _pass_marks(world: World, k: int, there: float, level: float) -> float:
    """Time the marks between the last row and a later state; return the time of that state."""
    me = world.trains[k]
    time, here = world.rows[TIME, me.row], world.rows[POSITION, me.row]
    if there <= here or level + me.level <= 0:
        return time
    while me.mark < me.mark_end:
        place = world.marks[me.mark].position
        if place > there + _SAME_PLACE:
            break
        share = min(max(place - here, 0.0) / (there - here), 1.0)
        passing = max(me.level + share * (level - me.level), 0.0)
        elapsed = cell_time(share * (there - here), me.level, passing) if share > 0 else 0.0
        _pass_mark(world, k, time + elapsed)
    return time + cell_time(there - here, me.level, level)


@kernel
def _pass_mark(world: World, k: int, time: float) -> None:
    """Time the train's next mark, and wake the trains that wait for it."""
    mark = world.marks[world.trains[k].mark]
    world.trains[k].mark += 1
    mark.time = time
    while mark.waiter != NONE:
        _wake(world, mark.waiter, time)
        mark.waiter = world.trains[mark.waiter].next_waiter
    if mark.watcher != NONE:
        watcher = world.trains[mark.watcher]
        if watcher.status == HELD and world.gates[watcher.gate].count != NONE:
            _wake(world, mark.watcher, time)


@kernel
def _wake(world: World, k: int, time: float) -> None:
    me = world.trains[k]
    me.wake = min(me.wake, max(time, me.asked))
    me.due = min(me.due, me.wake)
    _schedule(world, k)


@kernel
def _too_close(world: World, k: int) -> bool:
    """Whether the train starts under way and cannot stop at its next gate."""
    me = world.trains[k]
    if me.row > me.first_row or me.level == 0:
        return False
    room = world.gates[me.gate].position
    most = math.sqrt(2 * me.deceleration * max(room, 0.0)) + _START_TOLERANCE
    return bool(room <= 0 or world.rows[SPEED, me.row] > most)


@kernel
def _ask(world: World, k: int, now: float) -> None:
    """Let the train through its gate if all claims are free, else hold it."""
    me = world.trains[k]
    gate = world.gates[me.gate]
    free, unknown = _free_at(world, k, now) if gate.count == NONE else _count(world, k, now)
    if me.status == RUNNING:
        gate.asked, gate.forced = now, _too_close(world, k)
    if free <= now + SAME_TIME or gate.forced:
        held, me.status = me.status == HELD, RUNNING
        if held:
            _follow_curve(world, k, now)
        for c in range(gate.claim, gate.claim_end):
            claim = world.claims[c]
            if claim.takes != NONE:
                claim.below = world.holders[claim.takes]
                world.holders[claim.takes] = c
        gate.passed = now
        me.gate += 1
        return
    if me.status == RUNNING and me.brake_position > world.rows[POSITION, me.row]:
        _move(world, k, me.brake_position, me.brake_level)
    me.status, me.wake = HELD, free
    if unknown != NONE:
        me.next_waiter = world.marks[unknown].waiter
        world.marks[unknown].waiter = k


@kernel
def _free_at(world: World, k: int, now: float) -> tuple[float, int]:
    """When all claims of the train's gate are free, and a mark on which that still depends."""
    gate, free = world.gates[world.trains[k].gate], -math.inf
    for c in range(gate.claim, gate.claim_end):
        claim = world.claims[c]
        if claim.needs != NONE:
            claim.after = _last_holder(world, k, c, now)
        if claim.after != NONE:
            free = max(free, world.marks[claim.after].time + claim.margin)
            if free == math.inf:
                return free, claim.after
    return free, NONE


@kernel
def _count(world: World, k: int, now: float) -> tuple[float, int]:
    """Bring the count of the train's gate up to now; return the earliest it could be zero."""
    gate = world.gates[world.trains[k].gate]
    while True:
        time, change, first = math.inf, 0, NONE
        for c in range(gate.claim, gate.claim_end):
            claim = world.claims[c]
            if claim.change != 0 and not claim.counted:
                at = world.marks[claim.after].time
                if at < time or (at == time and claim.change < change):
                    time, change, first = at, claim.change, c
        if time > now:
            return now if gate.count == 0 else time, NONE
        gate.count, world.claims[first].counted = max(gate.count + change, 0), 1


@kernel
def _last_holder(world: World, k: int, c: int, now: float) -> int:
    """The mark at which the last other train gives up the lock that a claim needs."""
    claim, last = world.claims[c], NONE
    above, holder = NONE, world.holders[claim.needs]
    while holder != NONE:
        mark = world.claims[holder].mark
        time = world.marks[mark].time
        if world.marks[mark].train != k and (last == NONE or time > world.marks[last].time):
            last = mark
        if above != NONE and time + claim.margin <= now:
            world.claims[above].below = world.claims[holder].below
        else:
            above = holder
        holder = world.claims[holder].below
    return last


@kernel
def _next_mark_on_curve(world: World, k: int) -> float:
    """When a held train passes its next mark if it stays held; infinite if it stops short."""
    me = world.trains[k]
    if me.mark == me.mark_end or me.level == 0:
        return math.inf
    signal, place = world.gates[me.gate].position, world.marks[me.mark].position
    room = signal - world.rows[POSITION, me.row]
    if place > signal + _SAME_PLACE or room <= 0:
        return math.inf
    slowed = 1 - math.sqrt(min(max(signal - place, 0.0) / room, 1.0))
    return world.rows[TIME, me.row] + slowed * 2 * room / world.rows[SPEED, me.row]


@kernel
def _follow_curve(world: World, k: int, now: float) -> None:
    """Write the rows of a held train, from where it began to brake up to now."""
    me, rows = world.trains[k], world.rows
    gate, level = world.gates[me.gate], me.level
    room = gate.position - rows[POSITION, me.row]
    if level > 0 and room > 0:
        left = max(1 - (now - rows[TIME, me.row]) * rows[SPEED, me.row] / (2 * room), 0.0)
        end = gate.position - room * left**2
        while rows[POSITION, me.row] < end:
            there = min(world.position[me.node + 1], end)
            _move(world, k, there, level * (gate.position - there) / room)
        gate.stopped = me.level == 0
    else:
        me.level = rows[SPEED, me.row] = 0.0
    gate.speed = rows[SPEED, me.row]
    if me.level == 0:
        _stand(world, k, now)
