"""Finds one train's way through the gaps that the other trains' reservations leave.

The train takes a block only if it is out of every section before the next train is due there,
however long it must wait further on. It may wait at its start, and at any signal from which it
can restart. The search is best first: most calls made, then earliest at the next call.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from corridor.planning.dispatch.block import Block, Halt, Run
from corridor.planning.dispatch.reservations import Reservation, Reservations

_SAME_PLACE = 0.01
_LEAST_MARGIN = 1e-3
_MOST_NOTED = 8
_LONG_WAIT = 90.0
_LEAD = 20.0
"""A train under way has its first block from this long [s] before its state: it cannot wait for
one that is a little slower than estimated."""


@dataclass(frozen=True)
class Request:
    """A train that wants a path."""

    train: str
    first_blocks: tuple[Block, ...]
    start_time: float
    start_speed: float
    first_call: int
    """The call at which it starts; −1 if it starts elsewhere."""
    dwells: Mapping[int, float]
    """The least dwell [s] by call."""
    arrivals: Mapping[int, float]
    """The timetable's arrival by call."""
    departures: Mapping[int, float]
    """The earliest departure by call."""
    pace: float = 1.0
    """A factor on all running times."""


class Visit(NamedTuple):
    halt: Halt
    arrival: float
    departure: float


@dataclass(frozen=True)
class Slot:
    """A train's blocks in running order, and when it has them."""

    first_call: int
    blocks: tuple[Block, ...]
    granted: tuple[float, ...]
    """When each block's signal clears for it."""
    reservations: tuple[Reservation, ...]
    visits: tuple[Visit, ...]
    waiting: float
    """Seconds for which signals hold it."""
    overtaken_by: tuple[str, ...]
    """The trains it waits for although it came first."""
    longest_wait_for: str
    """The train that ends its longest wait, if that is worth shortening."""


class _Held(NamedTuple):
    section: str
    since: float
    to_clear: float
    """Metres that the head has yet to run until the tail is out."""
    deadline: float


class _Progress(NamedTuple):
    """The train at the end of `block`, where it needs the signal clear at `need`."""

    need: float
    passing: float
    speed: float
    release_speed: float
    committed: float
    """Metres within which it cannot stop, because it started at speed."""
    held: tuple[_Held, ...] = ()
    block: Block | None = None
    granted: float = 0.0
    before: _Progress | None = None
    released: tuple[Reservation, ...] = ()
    visits: tuple[Visit, ...] = ()
    waited: float = 0.0
    waited_for: tuple[Reservation, ...] = ()


@dataclass
class Search:
    """One search; `margin` [s] lies between two trains on a section."""

    request: Request
    reservations: Reservations
    margin: float
    in_the_way: dict[str, None] = field(default_factory=dict)
    """The trains whose reservations it ran into."""

    def __post_init__(self) -> None:
        self.margin = max(self.margin, _LEAST_MARGIN)
        self._open: list[
            tuple[int, float, int, _Progress, Block, float, tuple[Reservation, ...]]
        ] = []
        self._tickets = count()
        self._earliest: dict[object, float] = {}

    def find(self) -> Slot | None:
        """None only for a train under way, or one that stalls even with the line to itself."""
        slot = self._from(self.request.start_time)
        if slot is None and self.request.start_speed == 0:
            self._earliest.clear()
            return self._from(max(self.request.start_time, self.reservations.horizon()))
        return slot

    def _from(self, earliest: float) -> Slot | None:
        time, speed = self.request.start_time, self.request.start_speed
        for block in self.request.first_blocks:
            braking = speed**2 / (2 * block.course.train.deceleration)
            self._offer(_Progress(time, time, speed, speed, braking), block, earliest, ())
        while self._open:
            *_, progress, block, time, waited_for = heapq.heappop(self._open)
            after = self._attempt(progress, block, time, waited_for)
            if after is None:
                continue
            if not block.onward:
                return _slot(after, self.request.first_call)
            state = (block, *((held.section, held.deadline) for held in after.held))
            if after.passing < self._earliest.get(state, math.inf):
                self._earliest[state] = after.passing
                for onward in block.onward:
                    self._offer(after, onward, after.need, ())
        return None

    def _offer(
        self, progress: _Progress, block: Block, time: float, waited_for: tuple[Reservation, ...]
    ) -> None:
        estimate = max(time, progress.passing) + block.to_next_call * self.request.pace
        ticket = next(self._tickets)
        entry = (-block.calls_made, estimate, ticket, progress, block, time, waited_for)
        heapq.heappush(self._open, entry)

    def _attempt(
        self, progress: _Progress, block: Block, time: float, waited_for: tuple[Reservation, ...]
    ) -> _Progress | None:
        """Take the block at `time` if it is free, and offer it again for after the next train."""
        since = time - _LEAD if progress.block is None and progress.speed > 0 else time
        coming = [self.reservations.next_on(section, since) for section, _ in block.claims]
        others = [reservation for reservation in coming if reservation]
        present = [reservation for reservation in others if reservation.start <= time]
        if others:
            first = max(present, key=_end) if present else min(others, key=_end)
            self.in_the_way[first.train] = None
            deadline = min((held.deadline for held in progress.held), default=math.inf)
            if progress.committed <= 0 and first.end < deadline:
                self._offer(progress, block, first.end, (*waited_for[:_MOST_NOTED], first))
        if present:
            return None
        held = {one.section: one for one in progress.held}
        for (section, clear), other in zip(block.claims, coming, strict=True):
            own = held.get(section) or _Held(
                section, since, 0.0, other.start if other else math.inf
            )
            held[section] = _Held(section, own.since, max(own.to_clear, clear), own.deadline)
        after = self._run(progress, block, time, held.values())
        return after and after._replace(waited=time - progress.need, waited_for=waited_for)

    def _run(
        self, progress: _Progress, block: Block, granted: float, held: Iterable[_Held]
    ) -> _Progress | None:
        """Run over a block; None if the train stalls or keeps a section for too long."""
        entered, speed = progress.passing, progress.speed
        if granted > progress.need:
            braking = block.course.train.deceleration
            speed = max(progress.release_speed - braking * (granted - progress.need), 0.0)
            entered = max(entered, granted + speed / (2 * braking))
        run = block.run(speed)
        if run is None:
            return None
        visits = tuple(self._visits(block, run, entered))

        def time_at(position: float) -> float:
            left = [visit for visit in visits if visit.halt.position < position - _SAME_PLACE]
            place, time = (left[-1].halt.position, left[-1].departure) if left else (0.0, entered)
            since = run.time_at(place) if left else 0.0
            return time + (run.time_at(position) - since) * self.request.pace

        released, kept = [], []
        for section, since, to_clear, deadline in held:
            free = time_at(min(to_clear, block.length)) + self.margin
            if free > deadline:
                return None
            if to_clear < block.length - _SAME_PLACE or not block.onward:
                released.append(Reservation(since, free, section, self.request.train))
            else:
                kept.append(_Held(section, since, to_clear - block.length, deadline))
        gone = visits[-1].departure if visits else granted
        return _Progress(
            max(time_at(run.release_point), gone),
            max(time_at(block.length), gone),
            run.exit_speed,
            run.release_speed,
            progress.committed - block.length,
            tuple(kept),
            block,
            granted,
            progress,
            tuple(released),
            visits,
        )

    def _visits(self, block: Block, run: Run, entered: float) -> Iterator[Visit]:
        departure, running = entered, 0.0
        for halt in block.halts:
            arrival = departure + (run.time_at(halt.position) - running) * self.request.pace
            ready = arrival + self.request.dwells.get(halt.call, 0.0)
            departure = max(ready, self.request.departures.get(halt.call, -math.inf))
            running = run.time_at(halt.position)
            yield Visit(halt, arrival, departure)


def _slot(last: _Progress, first_call: int) -> Slot:
    steps = []
    while last.before is not None:
        steps.append(last)
        last = last.before
    steps.reverse()
    later = (
        other.train
        for before, step in zip([last, *steps], steps, strict=False)
        for other in step.waited_for
        if other.start > before.need
    )
    longest = max(steps, key=lambda step: step.waited)
    return Slot(
        first_call,
        tuple(step.block for step in steps if step.block),
        tuple(step.granted for step in steps),
        tuple(reservation for step in steps for reservation in step.released),
        tuple(visit for step in steps for visit in step.visits),
        sum(step.waited for step in steps),
        tuple(dict.fromkeys(later)),
        longest.waited_for[-1].train if longest.waited > _LONG_WAIT and longest.waited_for else "",
    )


def _end(reservation: Reservation) -> float:
    return reservation.end
