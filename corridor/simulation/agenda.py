"""Which train's event comes next, and how one train's progress wakes another."""

from __future__ import annotations

from corridor.runtime.jit import kernel
from corridor.simulation.records import HELD, NONE, World


@kernel
def schedule(world: World, k: int) -> None:
    """Sort a train into the queue. At equal times, the one that asked first goes first."""
    queue = world.queue
    i = (len(world.trains) + k) // 2
    while i >= 1:
        a, b = world.trains[queue[2 * i]], world.trains[queue[2 * i + 1]]
        first = (a.due, a.asked, queue[2 * i]) < (b.due, b.asked, queue[2 * i + 1])
        queue[i] = queue[2 * i] if first else queue[2 * i + 1]
        i //= 2


@kernel
def pass_mark(world: World, k: int, time: float) -> None:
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
    schedule(world, k)
