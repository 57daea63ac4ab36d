"""Gives every train a slot, one train after another.

Slots never overlap, and each runs from a train's start to its end. So the order in which they use
the sections can always be driven: a ring of waits would need a train to be earlier than itself.
"""

from __future__ import annotations

import math
from collections import ChainMap, Counter, defaultdict, deque
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from corridor.errors import NoSolutionError
from corridor.planning.dispatch.reservations import Reservations
from corridor.planning.dispatch.search import Request, Search, Slot

_MOST_EXCHANGES = 6
_MOST_ATTEMPTS = 12
_MOST_ROUNDS = 12
_SLOWER = (1.25, 1.6)


class Change(NamedTuple):
    """`train` leaves its call `call` `duration` [s] after `feeder` has made `feeder_call`."""

    feeder: str
    feeder_call: int
    train: str
    call: int
    duration: float


def dispatch(
    requests: Sequence[Request], changes: Sequence[Change], margin: float
) -> dict[str, Slot]:
    """Slots for all trains, by the time at which they are ready, but feeders first.

    Where trains wait for each other, one is placed before its feeder; so all is done again with
    the arrivals of the round before, until every connection is kept.
    """
    into = defaultdict(list)
    for change in changes:
        into[change.train].append(change)
    queue, slots = _feeders_first(requests, into), dict[str, Slot]()
    for _ in range(_MOST_ROUNDS):
        dispatcher = Dispatcher(margin, {name for c in changes for name in (c.feeder, c.train)})
        dispatcher.place_under_way(_waiting(r, into, slots) for r in queue if r.start_speed > 0)
        known = ChainMap(dispatcher.slots, slots)
        for request in queue:
            if request.start_speed == 0:
                dispatcher.place(_waiting(request, into, known))
                dispatcher.let_first_comer_go(request.train)
                dispatcher.meet_halfway(request.train)
        slots = dispatcher.slots
        missed = [c for c in changes if _departure(c, slots) < _arrival(c, slots)]
        if not missed:
            return slots
    raise NoSolutionError(
        f"no plan was found in which train {missed[0].train} waits for its connection from "
        f"{missed[0].feeder}",
        remedy="Check that the station has room for both at once, or remove the connection.",
    )


class Dispatcher:
    """The slots so far. `margin` [s] lies between two trains on a section; the `linked` trains
    keep the slots that they get."""

    def __init__(self, margin: float, linked: Container[str] = ()) -> None:
        self.slots: dict[str, Slot] = {}
        self._margin, self._linked = margin, linked
        self._requests: dict[str, Request] = {}
        self._reservations = Reservations()

    def place(self, request: Request) -> Slot:
        """Fit a train in without moving any other. At worst it waits at its start for them all."""
        slot = self.find(request)
        if slot is None:
            raise _stalls(request)
        self._book(request, slot)
        return slot

    def let_first_comer_go(self, train: str) -> None:
        """Where a train waits for some that came later, place it before them, and keep that if
        they then lose less time in all."""
        group, seen = [train], {train}
        later = self.slots[train].overtaken_by
        while len(seen) <= _MOST_EXCHANGES and train not in self._linked:
            other = next((t for t in later if t not in seen and t not in self._linked), None)
            if other is None:
                return
            seen.add(other)
            group.append(other)
            kept, slot = self._exchange([self._requests[name] for name in group])
            group = [train] if kept else group
            later = (*slot.overtaken_by, *later) if slot else later

    def meet_halfway(self, train: str) -> None:
        """A train may just miss a loop that it would reach if the other came a little later. So
        place that one as if it were slower, then this one, then both at their own pace."""
        other = self.slots[train].longest_wait_for
        if not other or train in self._linked or other in self._linked:
            return
        own, others = self._requests[train], self._requests[other]
        for pace in _SLOWER:
            if self._exchange([replace(others, pace=pace), own, others, own])[0]:
                return

    def _exchange(self, steps: Sequence[Request]) -> tuple[bool, Slot | None]:
        """Place trains anew in this order. Whether that was kept, and the first new slot."""
        requests = list({request.train: request for request in steps}.values())
        old = [self._cancel(request.train) for request in requests]
        new = []
        for request in steps:
            if request.train in self.slots:
                self._cancel(request.train)
            if not (slot := self.find(request)):
                break
            self._book(request, slot)
            new.append(slot)
        placed = [self.slots[r.train] for r in requests if r.train in self.slots]
        better = len(new) == len(steps) and _loss(requests, placed) < _loss(requests, old) - 1
        if not better:
            for request in requests:
                if request.train in self.slots:
                    self._cancel(request.train)
            for request, slot in zip(requests, old, strict=True):
                self._book(request, slot)
        return better, next(iter(new), None)

    def place_under_way(self, requests: Iterable[Request]) -> None:
        """A train that finds no gap displaces those in its way. If it has to do so again, it
        runs ever more slowly, which leaves them the time to reach a loop."""
        queue, attempts = deque(requests), Counter[str]()
        given = {request.train: request for request in queue}
        while queue:
            request, displaced = queue.popleft(), []
            search = Search(request, self._reservations, self._margin)
            slot = search.find()
            if slot is None:
                request = replace(request, pace=1.5 ** attempts[request.train])
                attempts[request.train] += 1
            while slot is None:
                if not search.in_the_way:
                    raise _stalls(request)
                for other in search.in_the_way:
                    self._cancel(other)
                    displaced.append(other)
                search = Search(request, self._reservations, self._margin)
                slot = search.find()
            if displaced and attempts[request.train] > _MOST_ATTEMPTS:
                raise NoSolutionError(
                    f"no plan was found for the trains under way: {request.train} and "
                    f"{', '.join(displaced)} block each other from where they are",
                    remedy="Check their positions and speeds in state.csv; opposing trains need "
                    "a loop between them that is long enough for one of them.",
                )
            self._book(request, slot)
            queue.extend(given[train] for train in displaced)

    def find(self, request: Request) -> Slot | None:
        """The slot that `place` would give a train."""
        return Search(request, self._reservations, self._margin).find()

    def _book(self, request: Request, slot: Slot) -> None:
        self._requests[request.train], self.slots[request.train] = request, slot
        self._reservations.add(slot.reservations)

    def _cancel(self, train: str) -> Slot:
        slot = self.slots.pop(train)
        self._reservations.remove(slot.reservations)
        return slot


def _loss(requests: Sequence[Request], slots: Sequence[Slot]) -> float:
    """Seconds of waiting, and of lateness at all stops."""
    return sum(slot.waiting for slot in slots) + sum(
        max(visit.arrival - request.arrivals.get(visit.halt.call, math.inf), 0.0)
        for request, slot in zip(requests, slots, strict=True)
        for visit in slot.visits
    )


def _feeders_first(
    requests: Sequence[Request], into: Mapping[str, Sequence[Change]]
) -> list[Request]:
    left = {r.train: r for r in sorted(requests, key=lambda request: request.start_time)}
    queue = []
    while left:
        stack = [left.pop(next(iter(left)))]
        while stack:
            feeders = (c.feeder for c in into.get(stack[-1].train, ()) if c.feeder in left)
            if feeder := next(feeders, None):
                stack.append(left.pop(feeder))
            else:
                queue.append(stack.pop())
    return queue


def _waiting(
    request: Request, into: Mapping[str, Sequence[Change]], slots: Mapping[str, Slot]
) -> Request:
    """The request with its departures put off until its feeders have come."""
    for change in into.get(request.train, ()):
        ready = _arrival(change, slots) + change.duration
        if change.call == request.first_call:
            request = replace(request, start_time=max(request.start_time, ready))
        else:
            ready = max(ready, request.departures.get(change.call, -math.inf))
            request = replace(request, departures={**request.departures, change.call: ready})
    return request


def _arrival(change: Change, slots: Mapping[str, Slot]) -> float:
    visits = slots[change.feeder].visits if change.feeder in slots else ()
    return next((v.arrival for v in visits if v.halt.call == change.feeder_call), -math.inf)


def _departure(change: Change, slots: Mapping[str, Slot]) -> float:
    """Infinite for a call that the train had made before its start."""
    slot = slots[change.train]
    start = slot.granted[0] if change.call == slot.first_call else math.inf
    return next((visit.departure for visit in slot.visits if visit.halt.call == change.call), start)


def _stalls(request: Request) -> NoSolutionError:
    return NoSolutionError(
        f"train {request.train} stalls, or cannot be braked, on every route through its stops",
        remedy="Give it more effort or less mass, or do not stop it on a steep gradient.",
    )
