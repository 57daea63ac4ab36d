"""Gives every train a slot, one train after another, and then mends the worst conflicts.

Slots never overlap, and each runs from a train's start to its end. So the order in which they use
the sections can always be driven: a ring of waits would need a train to be earlier than itself.
"""

from __future__ import annotations

from collections import ChainMap, Counter, defaultdict, deque
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import replace

from corridor.dispatch.board import Board
from corridor.dispatch.links import Change, groups, leaders_first, put_off
from corridor.dispatch.meetings import Failure, Meeting, meeting_of, place_together
from corridor.dispatch.refusals import blocked, no_slot
from corridor.dispatch.slots import PathRequest, Slot
from corridor.model.errors import NoSolutionError

SAY_EVERY = 100
"""Trains between two reports of progress."""
_MOST_EXCHANGES = 6
_MOST_ATTEMPTS = 12
_MOST_ROUNDS = 12
_MOST_PASSES = 3
_SLOWER = (1.25, 1.6)
_WAITING = 0.1
"""What a second of waiting counts for, beside one of lateness."""
_LEAST_MENDED = 5.0
"""A train that waits less [s], or is less late, keeps its slot."""

Group = tuple[PathRequest, ...]
"""Trains that hand vehicles over, hosts first; mostly just one train."""


def dispatch(
    requests: Sequence[PathRequest],
    changes: Sequence[Change],
    margin: float,
    reserve: float = 0.0,
    say: Callable[[str], None] = lambda _: None,
) -> dict[str, Slot]:
    """Slots for all trains, by the time at which they are ready, but feeders first.

    Where trains wait for each other, one is placed before its feeder; so all is done again with
    the arrivals of the round before, until every connection is kept.
    """
    by_train = {r.train: r for r in sorted(requests, key=lambda request: request.start_time)}
    meetings = [meeting_of(one, by_train) for one in changes if one.kind != "connection"]
    pairs = [(one.host, one.guest) for one in meetings]
    into = defaultdict(list)
    for change in (one for one in changes if one.kind == "connection"):
        into[change.train].append(change)
    fed = [(change.feeder, train) for train, own in into.items() for change in own]
    together = groups(leaders_first(by_train, pairs), pairs)
    queue = list(dict.fromkeys(together[train] for train in leaders_first(by_train, fed)))
    on_line = {g: None for g in queue if any(by_train[t].there_since is not None for t in g)}
    slots: dict[str, Slot] = {}

    def waiting(group: Iterable[str], known: Mapping[str, Slot]) -> Group:
        return tuple(_waiting(by_train[train], into[train], known) for train in group)

    for _ in range(_MOST_ROUNDS):
        linked = {name for change in changes for name in (change.feeder, change.train)}
        dispatcher = Dispatcher(margin, reserve, linked, meetings)
        dispatcher.place_on_the_line([waiting(group, slots) for group in on_line])
        for k, group in enumerate(group for group in queue if group not in on_line):
            if k % SAY_EVERY == 0:
                say(f"Ordering: {len(dispatcher.slots)} of {len(by_train)} trains")
            dispatcher.place(*waiting(group, ChainMap(dispatcher.slots, slots)))
            dispatcher.let_first_comer_go(group[0])
            dispatcher.meet_halfway(group[0])
        dispatcher.mend(say)
        slots = dispatcher.slots
        missed = [change for own in into.values() for change in own if not change.kept(slots)]
        if not missed:
            return slots
    raise NoSolutionError(
        f"no plan was found in which train {missed[0].train} waits for its connection from "
        f"{missed[0].feeder}",
        remedy="Check that the station can hold both at once, or remove the connection.",
    )


class Dispatcher(Board):
    """The `linked` trains keep the slots that they get."""

    def __init__(
        self,
        margin: float,
        reserve: float = 0.0,
        linked: Container[str] = (),
        meetings: Sequence[Meeting] = (),
    ) -> None:
        super().__init__(margin, reserve)
        self._linked, self._meetings = linked, meetings
        self._requests: dict[str, PathRequest] = {}

    def find(self, request: PathRequest) -> Slot | None:
        """The slot that `place` would give a train."""
        return self.search(request).find()

    def place(self, *group: PathRequest) -> None:
        """Fit trains in without moving any other. At worst they wait at their start for all."""
        if self._fit(group):
            last = self.reservations.horizon()
            later = [replace(one, start_time=max(one.start_time, last)) for one in group]
            if failure := self._fit(later):
                raise no_slot(failure, self.slots)

    def place_on_the_line(self, on_line: Sequence[Group]) -> None:
        """A train that holds track already, and finds no gap, displaces those in its way. If it
        has to do so again, it runs ever more slowly, which leaves them the time to reach a loop."""
        queue, attempts = deque(on_line), Counter[str]()
        given = {request.train: group for group in on_line for request in group}
        while queue:
            group, displaced = queue.popleft(), dict[str, None]()
            name, failure = group[0].train, self._fit(group)
            if failure:
                group = tuple(replace(one, pace=1.5 ** attempts[name]) for one in group)
                attempts[name] += 1
            while failure:
                if not failure.in_the_way:
                    raise no_slot(failure, self.slots)
                for other in failure.in_the_way:
                    self.cancel(one.train for one in given[other])
                    displaced[given[other][0].train] = None
                failure = self._fit(group)
            if displaced and attempts[name] > _MOST_ATTEMPTS:
                raise blocked(name, list(displaced))
            queue.extend(given[train] for train in displaced)

    def let_first_comer_go(self, train: str) -> None:
        """Where a train waits for some that came later, place it before them."""
        self._go_before(train, lambda slot: slot.overtaken_by)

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

    def mend(self, say: Callable[[str], None]) -> None:
        """Try the trains that wait and are late, worst first, ahead of those they wait for."""
        tried: dict[str, Slot] = {}
        for k in range(_MOST_PASSES):
            if len(self.slots) >= SAY_EVERY:
                say(f"Mending conflicts: pass {k + 1} of {_MOST_PASSES}")
            for train in sorted(self.slots, key=lambda train: -self.slots[train].lateness):
                slot = self.slots[train]
                if (
                    min(slot.lateness, slot.waiting) > _LEAST_MENDED
                    and tried.get(train) is not slot
                ):
                    tried[train] = slot
                    if train not in self._linked:
                        self._exchange([self._requests[train]])
                        self._go_before(train, lambda slot: slot.waited_for)

    def _go_before(self, train: str, rivals: Callable[[Slot], Sequence[str]]) -> None:
        """Place a train before ever more of its rivals, and keep that if they lose less in all."""
        group, seen = [train], {train}
        later = rivals(self.slots[train])
        while len(seen) <= _MOST_EXCHANGES and train not in self._linked:
            other = next((t for t in later if t not in seen and t not in self._linked), None)
            if other is None:
                break
            seen.add(other)
            group.append(other)
            kept, slot = self._exchange([self._requests[name] for name in group])
            group = [train] if kept else group
            later = (*rivals(slot), *later) if slot else later

    def _exchange(self, steps: Sequence[PathRequest]) -> tuple[bool, Slot | None]:
        """Place trains anew in this order. Whether that was kept, and the first new slot."""
        trains = list(dict.fromkeys(request.train for request in steps))
        old, new = self.cancel(trains), []
        for request in steps:
            self.cancel([request.train])
            if not (slot := self.find(request)):
                break
            self.book(slot)
            new.append(slot)
        placed = (self.slots[train] for train in trains)
        better = len(new) == len(steps) and _loss(placed) < _loss(old) - _WAITING
        if not better:
            self.cancel(trains)
            for slot in old:
                self.book(slot)
        return better, next(iter(new), None)

    def _fit(self, group: Sequence[PathRequest]) -> Failure | None:
        self._requests |= {request.train: request for request in group}
        names = {request.train for request in group}
        return place_together(self, group, [one for one in self._meetings if one.guest in names])


def _loss(slots: Iterable[Slot]) -> float:
    return sum(slot.lateness + _WAITING * slot.waiting for slot in slots)


def _waiting(
    request: PathRequest, changes: Iterable[Change], slots: Mapping[str, Slot]
) -> PathRequest:
    """The request with its departures put off until its feeders have come."""
    for change in changes:
        request = put_off(request, change.call, change.ready(slots))
    return request
