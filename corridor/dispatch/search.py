"""Finds one train's way through the gaps that the other trains' reservations leave.

The train takes a block only if it is out of every section before the next train is due there,
however long it must wait further on. It may wait at its start, and at any signal from which it
can restart, clear of non-stopping areas. Where it cannot, it is held back at an earlier one. The
search is best first: most calls made, then earliest at the next call.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

import numpy as np

from corridor.dispatch.block import Block, BlockRun
from corridor.dispatch.reservations import Reservation, Reservations
from corridor.dispatch.slots import PathRequest, Slot, Visit
from corridor.model.tolerances import SAME_TIME, WRITTEN_PLACE

_MOST_NOTED = 8
_MOST_HELD_BACK = 200
_LONG_WAIT = 90.0
_LEAD = 20.0
"""A train under way has its first block from this long [s] before its state: it cannot wait for
one that is a little slower than estimated."""


class _Held(NamedTuple):
    section: str
    since: float
    to_clear: float
    """Metres that the head has yet to run until the tail is out."""
    deadline: float


class _Step(NamedTuple):
    """Taking `block` at `time`, with the train as in `before`."""

    before: _Progress
    block: Block
    time: float
    waited_for: tuple[Reservation, ...] = ()
    held_back: bool = False


class _Progress(NamedTuple):
    """The train at the end of a step, where it needs the signal clear at `need`."""

    need: float
    passing: float
    speed: float
    release_speed: float
    committed: float
    """Metres within which it cannot stop, because it started at speed."""
    held: tuple[_Held, ...] = ()
    step: _Step | None = None
    released: tuple[Reservation, ...] = ()
    visits: tuple[Visit, ...] = ()
    lateness: float = 0.0
    held_until: float = 0.0
    """The last time until which it was held back. Such a run is not outdone by an earlier one."""


@dataclass
class Search:
    """One search; `margin` [s] lies between two trains on a section. A train that is held back
    gets to its signal `reserve` [s] after that has cleared."""

    request: PathRequest
    reservations: Reservations
    margin: float
    reserve: float = 0.0
    in_the_way: dict[str, None] = field(default_factory=dict)
    """The trains whose reservations it ran into."""

    def __post_init__(self) -> None:
        self.margin = max(self.margin, SAME_TIME)
        self._open: list[tuple[int, float, int, _Step]] = []
        self._tickets = count()
        self._earliest: dict[object, float] = {}
        self._held_back: set[tuple[Block, int]] = set()
        self._shared = {r.section: r for host in self.request.hosts for r in host.shared}

    def find(self) -> Slot | None:
        """None for a train that is on the line and finds no gap, one that stalls even with the
        line to itself, and one that needs a track which is held for good."""
        slot = self._from(self.request.start_time)
        if slot is None and self.request.there_since is None:
            self._earliest.clear()
            return self._from(max(self.request.start_time, self.reservations.horizon()))
        return slot

    def _from(self, earliest: float) -> Slot | None:
        time, speed = self.request.start_time, self.request.start_speed
        for block in self.request.first_blocks:
            start = _Progress(time, time, speed, speed, float(block.braking.distance(speed)))
            self._offer(_Step(start, block, earliest, held_back=earliest > time))
        while self._open:
            step = heapq.heappop(self._open)[-1]
            after = self._attempt(step)
            if after is None:
                continue
            if not step.block.onward:
                return _slot(after, self.request)
            state = (step.block, after.held_until, *((h.section, h.deadline) for h in after.held))
            if after.passing < self._earliest.get(state, math.inf):
                self._earliest[state] = after.passing
                for onward in step.block.onward:
                    self._offer(_Step(after, onward, after.need))
        return None

    def _offer(self, step: _Step) -> None:
        block = step.block
        if math.isfinite(step.time) and all(self._may_call(h.call, h.track) for h in block.halts):
            estimate = max(step.time, step.before.passing) + block.to_next_call * self.request.pace
            heapq.heappush(self._open, (-block.calls_made, estimate, next(self._tickets), step))

    def _may_call(self, call: int, track: str) -> bool:
        elsewhere = any(host.call == call and host.track != track for host in self.request.hosts)
        return not elsewhere and (call, track) not in self.request.shunned

    def _attempt(self, step: _Step) -> _Progress | None:
        """Take the block if it is free, and offer it again for after the next train."""
        held = {one.section: one for one in step.before.held}
        coming, present = [], []
        for section, clear in step.block.claims:
            since, other = self._next_on(section, self._since(step, section))
            if other:
                coming.append(other)
                present += [other] if other.start <= max(step.time, since) else []
            own = held.get(section) or _Held(
                section, since, 0.0, other.start if other else math.inf
            )
            held[section] = _Held(section, own.since, max(own.to_clear, clear), own.deadline)
        if coming:
            self._wait_for(max(present, key=_end) if present else min(coming, key=_end), step)
        return None if present else self._run(step, held.values())

    def _since(self, step: _Step, section: str) -> float:
        """From when a step needs one of its sections."""
        there_since = None if step.before.step else self.request.there_since
        if there_since is None:
            return step.time
        if self.request.under_way:
            return step.time - _LEAD
        return there_since if section in step.block.standing else step.time

    def _next_on(self, section: str, since: float) -> tuple[float, Reservation | None]:
        """The next reservation that keeps the train out, and from when its own would count. A
        host keeps it out only until that has arrived."""
        other = self.reservations.next_on(section, since)
        if other is None or other != self._shared.get(section):
            return since, other
        arrival = next(host.arrival for host in self.request.hosts if other in host.shared)
        if since < arrival:
            return since, other._replace(start=min(other.start, since), end=arrival)
        return other.end, self.reservations.next_on(section, other.end)

    def _wait_for(self, other: Reservation, step: _Step) -> None:
        self.in_the_way[other.train] = None
        before = step.before
        later = step._replace(time=other.end, waited_for=(*step.waited_for[:_MOST_NOTED], other))
        if before.step is None:
            stuck = self._since(later, other.section) < other.end
            if not self.request.under_way and not stuck:
                self._offer(later)
        elif before.committed > 0 or (before.step.block.bars_wait and self._earlier_wait(later)):
            self._hold_back(later)
        elif other.end < min((held.deadline for held in before.held), default=math.inf):
            self._offer(later)

    def _earlier_wait(self, wait: _Step) -> _Step | None:
        """The last step before this one for which the train can wait."""
        for step in _back_from(wait.before.step):
            if step.before.step is None:
                return None if self.request.under_way else step
            if step.before.committed <= 0 and not step.before.step.block.bars_wait:
                return step
        return None

    def _hold_back(self, wait: _Step) -> None:
        """In place of a wait that the train cannot make, offer one a signal earlier."""
        reached, earlier = wait.before, self._earlier_wait(wait)
        if earlier is None or math.isinf(wait.time):
            return
        time = earlier.time + wait.time - reached.need
        if earlier.before.step and (
            again := self._run(earlier._replace(time=wait.time, held_back=True), (), True)
        ):
            time = 2 * wait.time - again.need
        time = max(time + self.reserve, earlier.time + 1.0)
        if (
            len(self._held_back) < _MOST_HELD_BACK
            and (earlier.block, round(time)) not in self._held_back
        ):
            self._held_back.add((earlier.block, round(time)))
            self._offer(_Step(earlier.before, earlier.block, time, wait.waited_for, True))

    def _entering(self, step: _Step) -> tuple[float, float]:
        """When the train enters a step's block, and how fast."""
        before, braking = step.before, step.block.braking
        if before.step is None:
            return step.time, before.speed
        if step.held_back:
            return max(step.time, before.need + float(braking.time(before.release_speed))), 0.0
        if step.time <= before.need:
            return before.passing, before.speed
        speeds = [low for low, _ in braking.steps if low < before.release_speed]
        speeds.append(before.release_speed)
        to_rest = braking.time(speeds)
        speed = float(np.interp(to_rest[-1] - (step.time - before.need), to_rest, speeds))
        approach = float(braking.reach(0.0, speed)) / speed if speed else 0.0
        return max(before.passing, step.time + approach), speed

    def _run(self, step: _Step, held: Iterable[_Held], trial: bool = False) -> _Progress | None:
        """Run over a block; None if the train stalls or keeps a section for too long."""
        block, request = step.block, self.request
        entered, speed = self._entering(step)
        run = block.runs.at(speed)
        if run is None:
            wait = next((one for one in _back_from(step) if one.time > one.before.need), None)
            if wait and not trial:
                self._hold_back(wait)
            return None
        visits = tuple(self._visits(block, run, entered))

        def time_at(position: float) -> float:
            left = [visit for visit in visits if visit.halt.position < position - WRITTEN_PLACE]
            place, time = (left[-1].halt.position, left[-1].departure) if left else (0.0, entered)
            since = run.time_at(place) if left else 0.0
            return time + (run.time_at(position) - since) * request.pace

        released, kept = [], []
        for section, since, to_clear, deadline in held:
            cleared = to_clear < block.length - WRITTEN_PLACE
            free = time_at(min(to_clear, block.length)) + self.margin
            if not cleared and not block.onward and request.stays_until is not None:
                free = max(free, request.stays_until + self.margin)
            if free > deadline:
                return None
            if not cleared and block.onward:
                kept.append(_Held(section, since, to_clear - block.length, deadline))
            elif free > since:
                released.append(Reservation(since, free, section, request.train))
        reached = [(visit.halt.call, visit.arrival) for visit in visits]
        reached += [(call, time_at(position)) for position, call in block.passes]
        gone = visits[-1].departure if visits else step.time
        return _Progress(
            max(time_at(run.release_point), gone),
            max(time_at(block.length), gone),
            run.exit_speed,
            run.release_speed,
            step.before.committed - block.length,
            tuple(kept),
            step,
            tuple(released),
            visits,
            sum(max(time - request.arrivals.get(call, math.inf), 0.0) for call, time in reached),
            step.time if step.held_back else step.before.held_until,
        )

    def _visits(self, block: Block, run: BlockRun, entered: float) -> Iterator[Visit]:
        departure, running = entered, 0.0
        for halt in block.halts:
            arrival = departure + (run.time_at(halt.position) - running) * self.request.pace
            ready = arrival + self.request.dwells.get(halt.call, 0.0)
            departure = max(ready, self.request.departures.get(halt.call, -math.inf))
            running = run.time_at(halt.position)
            yield Visit(halt, arrival, departure)


def _back_from(step: _Step | None) -> Iterator[_Step]:
    while step:
        yield step
        step = step.before.step


def _slot(last: _Progress, request: PathRequest) -> Slot:
    steps = list(_back_from(last.step))[::-1]
    ends = [*(step.before for step in steps[1:]), last]
    others = [(other, step) for step in steps for other in step.waited_for]
    longest = max(steps, key=_wait)
    return Slot(
        request,
        tuple(step.block for step in steps),
        tuple(step.time for step in steps),
        tuple(reservation for end in ends for reservation in end.released),
        tuple(visit for end in ends for visit in end.visits),
        sum(end.lateness for end in ends),
        sum(map(_wait, steps)),
        tuple(dict.fromkeys(other.train for other, _ in others)),
        tuple(dict.fromkeys(other.train for other, s in others if other.start > s.before.need)),
        longest.waited_for[-1].train if _wait(longest) > _LONG_WAIT and longest.waited_for else "",
        tuple(k for k, step in enumerate(steps) if step.held_back),
    )


def _wait(step: _Step) -> float:
    return step.time - step.before.need


def _end(reservation: Reservation) -> float:
    return reservation.end
