"""The simulator's compiled event loop, after Blendinger et al. 2002, sections 7 to 10.

A train depends on others only at its gates. So it runs ahead alone until its braking reach meets
the next one, and that moment is its event. Events are handled in order of time. If the gate is
closed, the train is held: it keeps below its braking curve, and moves from event to event.
"""

from __future__ import annotations

import math

from corridor.model.tolerances import SAME_INSTANT
from corridor.physics.braking import braked
from corridor.runtime.jit import kernel
from corridor.simulation.agenda import schedule
from corridor.simulation.held import advance, hold, release
from corridor.simulation.records import HELD, LENGTH, NONE, RUNNING, TARGET, World
from corridor.simulation.running import run_to_gate, too_close


@kernel
def run(world: World) -> None:
    """Move all trains until each has arrived, has stalled or waits for ever."""
    for k in range(len(world.trains)):
        me, nodes = world.trains[k], world.nodes
        brakes = world.packed[me.brakes : me.brakes_end]
        for i in range(me.last_node - 1, me.node - 1, -1):
            if nodes[i, TARGET] > nodes[i + 1, TARGET]:
                most = braked(brakes, nodes[i + 1, TARGET], -nodes[i, LENGTH])
                nodes[i, TARGET] = min(nodes[i, TARGET], most)
        run_to_gate(world, k)
        schedule(world, k)
    while world.trains[world.queue[1]].due < math.inf:
        k = world.queue[1]
        me = world.trains[k]
        now = me.due
        if me.status == HELD:
            advance(world, k, now)
        if me.status == RUNNING or me.wake <= now:
            _ask(world, k, now)
        if me.status == HELD:
            moves = advance(world, k, now)
            me.due = min(me.wake, moves)
        else:
            run_to_gate(world, k)
        schedule(world, k)


@kernel
def _ask(world: World, k: int, now: float) -> None:
    """Let the train through its gate if all claims are free, else hold it."""
    me = world.trains[k]
    gate = world.gates[me.gate]
    free, unknown = _free_at(world, k, now) if gate.count == NONE else _count(world, k, now)
    if me.status == RUNNING:
        gate.asked, gate.forced = now, too_close(world, k)
    if free <= now + SAME_INSTANT or gate.forced:
        held, me.status = me.status == HELD, RUNNING
        if held:
            release(world, k, now)
        for c in range(gate.claim, gate.claim_end):
            claim = world.claims[c]
            if claim.takes != NONE:
                claim.below = world.holders[claim.takes]
                world.holders[claim.takes] = c
        gate.passed = now
        me.gate += 1
        return
    if me.status == RUNNING:
        me.met_curve = NONE
        hold(world, k)
    me.wake = free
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
        if claim.handover != NONE and claim.handover == world.claims[holder].handover:
            mark = world.claims[holder].stands
        others = mark != NONE and world.marks[mark].train != k
        if others and (last == NONE or world.marks[mark].time > world.marks[last].time):
            last = mark
        if above != NONE and time + claim.margin <= now:
            world.claims[above].below = world.claims[holder].below
        else:
            above = holder
        holder = world.claims[holder].below
    return last
