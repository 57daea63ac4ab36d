"""Trains that wait for each other: for passengers, or for vehicles."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from corridor.dispatch.slots import PathRequest, Slot
from corridor.model.timetable import ConnectionKind, Timetable


class Change(NamedTuple):
    """`train` leaves its call `call` `duration` [s] after `feeder` has made `feeder_call`."""

    feeder: str
    feeder_call: int
    train: str
    call: int
    duration: float
    kind: ConnectionKind = "connection"
    latest: float = math.inf
    """The connection is given up if it would keep the train beyond this time."""

    def ready(self, slots: Mapping[str, Slot]) -> float:
        """When the train may leave, as far as the slots tell."""
        visit = slots[self.feeder].visit(self.feeder_call) if self.feeder in slots else None
        time = visit.arrival + self.duration if visit else -math.inf
        return time if time <= self.latest else -math.inf

    def kept(self, slots: Mapping[str, Slot]) -> bool:
        departure = slots[self.train].departure(self.call)
        return departure is None or departure >= self.ready(slots) - self.duration


def changes_of(timetable: Timetable, requests: Mapping[str, PathRequest]) -> Iterator[Change]:
    """The connections between trains that both have their call still to make. Vehicles may also
    be handed over by a train that stands there at its start."""

    def call_at(train: str, ocp: str, after_start: bool, before_end: bool) -> int | None:
        if train not in requests:
            return None
        calls, first = timetable.services[train].calls, requests[train].first_call
        span = range(max(first + after_start, 0), len(calls) - before_end)
        return next((k for k in span if calls[k].ocp == ocp and calls[k].stops), None)

    for one in timetable.transfers:
        arrival = call_at(one.feeder, one.feeder_ocp, True, False)
        if one.kind != "connection" and one.feeder in requests:
            calls = timetable.services[one.feeder].calls
            if one.kind != "split" and calls[-1].ocp == one.feeder_ocp:
                arrival = len(calls) - 1
            elif arrival is None:
                arrival = call_at(one.feeder, one.feeder_ocp, False, False)
        departure = call_at(one.train, one.ocp, False, True)
        if arrival is None or departure is None:
            continue
        latest = math.inf
        if one.kind == "connection" and one.longest is not None:
            leaves = requests[one.train].departures.get(departure, math.inf)
            latest = requests[one.feeder].arrivals.get(arrival, leaves) + one.longest
        yield Change(one.feeder, arrival, one.train, departure, one.duration, one.kind, latest)


def put_off(request: PathRequest, call: int, time: float) -> PathRequest:
    """The request with no departure from a call before a time."""
    if call == request.first_call:
        return replace(request, start_time=max(request.start_time, time))
    time = max(time, request.departures.get(call, -math.inf))
    return replace(request, departures={**request.departures, call: time})


def leaders_first(trains: Iterable[str], pairs: Iterable[tuple[str, str]]) -> list[str]:
    """The trains in their order, but with the first of each pair brought before the second.

    >>> leaders_first("abc", [("c", "b")])
    ['a', 'c', 'b']
    """
    before: dict[str, list[str]] = defaultdict(list)
    for first, second in pairs:
        before[second].append(first)
    left, queue = dict.fromkeys(trains), []
    while left:
        stack = [next(iter(left))]
        while stack:
            left.pop(stack[-1], None)
            if leader := next((one for one in before[stack[-1]] if one in left), None):
                stack.append(leader)
            else:
                queue.append(stack.pop())
    return queue


def groups(trains: Sequence[str], pairs: Iterable[tuple[str, str]]) -> dict[str, tuple[str, ...]]:
    """For each train, all that pairs tie it to, in the order of `trains`."""
    members = {train: {train} for train in trains}
    for first, second in pairs:
        both = members[first] | members[second]
        members.update(dict.fromkeys(both, both))
    rank = {train: k for k, train in enumerate(trains)}
    return {train: tuple(sorted(own, key=rank.__getitem__)) for train, own in members.items()}
