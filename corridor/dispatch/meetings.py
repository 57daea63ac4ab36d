"""Places trains that hand vehicles over: turnarounds, joins and splits.

Of two such trains the host is at the platform first, and is placed first. The guest stops or
starts where the host stands, and shares its sections. Where that fails, or the host would be gone
too soon, the host is placed again to stay longer, or on another track.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from corridor.dispatch.board import Board
from corridor.dispatch.links import Change, put_off
from corridor.dispatch.slots import Host, PathRequest, Slot, Visit
from corridor.model.tolerances import SAME_INSTANT, SAME_NODE

_ATTEMPTS_A_TRAIN = 25


class Meeting(NamedTuple):
    host: str
    host_call: int
    guest: str
    guest_call: int
    change: Change


class Failure(NamedTuple):
    """The train that found no slot, and those that it ran into."""

    request: PathRequest
    in_the_way: tuple[str, ...]


def meeting_of(change: Change, requests: Mapping[str, PathRequest]) -> Meeting:
    """The feeder is the host, unless it joins a train that is due there before it."""
    ends = [(change.feeder, change.feeder_call), (change.train, change.call)]

    def due(train: str, call: int) -> float:
        request = requests[train]
        if call == request.first_call:
            return math.inf if request.there_since is None else -math.inf
        return request.arrivals.get(call, request.start_time)

    if change.kind == "join":
        ends.sort(key=lambda end: due(*end))
    return Meeting(*ends[0], *ends[1], change)


def place_together(
    board: Board, requests: Sequence[PathRequest], meetings: Sequence[Meeting]
) -> Failure | None:
    """Book all of these trains, which come hosts first, or none."""
    asked, order = {request.train: request for request in requests}, [r.train for r in requests]
    met: dict[str, None] = {}
    for _ in range(_ATTEMPTS_A_TRAIN * len(order)):
        train = next((train for train in order if train not in board.slots), None)
        if train is None:
            return None
        own = [one for one in meetings if one.guest == train and one.host in board.slots]
        request = asked[train]
        for meeting in own:
            request = _as_guest(request, meeting, board)
        search = board.search(request)
        slot = search.find()
        met |= search.in_the_way
        if slot:
            board.book(slot)
            again = next(filter(None, (_too_short(m, asked[m.host], board) for m in own)), None)
        else:
            own = own or [m for m in meetings if m.guest == train]
            again = _elsewhere(own[-1], asked[own[-1].host], board) if own else None
            if again is None:
                break
        if again:
            asked[again.train] = again
            board.cancel(order[order.index(again.train) :])
    board.cancel(order)
    return Failure(request, tuple(train for train in met if train not in asked))


def _as_guest(request: PathRequest, meeting: Meeting, board: Board) -> PathRequest:
    slot = board.slots[meeting.host]
    if (visit := slot.stand(meeting.host_call)) is None:
        return request
    shared = tuple(
        one
        for one in slot.reservations
        if one.section in visit.halt.sections and one.start <= visit.arrival < one.end
    )
    starts = meeting.guest_call == request.first_call
    if starts and request.taking_over and meeting.host_call != slot.request.first_call:
        blocks = request.taking_over(visit.halt.under)
        request = replace(request, first_blocks=blocks, there_since=visit.arrival)
    elif starts and request.there_since is not None:
        request = replace(request, there_since=max(request.there_since, visit.arrival))
    if meeting.change.train == meeting.guest:
        request = put_off(request, meeting.guest_call, meeting.change.ready(board.slots))
    else:
        request = replace(request, stays_until=visit.departure)
    arrival = visit.arrival + (0.0 if starts else board.margin)
    host = Host(meeting.guest_call, visit.halt.track, arrival, shared)
    return replace(request, hosts=(*request.hosts, host))


def _too_short(meeting: Meeting, host: PathRequest, board: Board) -> PathRequest | None:
    """The host's request with a longer stay, if it needs one."""
    slot, change = board.slots[meeting.host], meeting.change
    if change.train == meeting.host:
        until, left = change.ready(board.slots), slot.departure(meeting.host_call)
    elif _ends_at(slot, meeting.host_call):
        until = board.slots[meeting.guest].departure(meeting.guest_call) or -math.inf
        left = slot.request.stays_until or -math.inf
    else:
        return None
    if left is None or left >= until - SAME_INSTANT:
        return None
    return _staying(host, slot, meeting.host_call, until)


def _elsewhere(meeting: Meeting, host: PathRequest, board: Board) -> PathRequest | None:
    """The guest found no slot. The host must stay past the next train at its platform, which
    puts it behind that one or on another track; if none is due, the track is at fault."""
    slot = board.slots.get(meeting.host)
    if slot is None or (visit := slot.stand(meeting.host_call)) is None:
        return None
    if due := _next_due(visit, slot, board):
        return _staying(host, slot, meeting.host_call, due)
    place = meeting.host_call, visit.halt.track
    return None if place in host.shunned else replace(host, shunned=host.shunned | {place})


def _next_due(visit: Visit, slot: Slot, board: Board) -> float | None:
    own = (r for r in slot.reservations if r.section in visit.halt.sections)
    coming = (board.reservations.next_on(r.section, r.end) for r in own if r.end > visit.arrival)
    return min((r.start for r in coming if r and r.train != slot.request.train), default=None)


def _staying(request: PathRequest, slot: Slot, call: int, until: float) -> PathRequest:
    if _ends_at(slot, call):
        return replace(request, stays_until=max(until, request.stays_until or -math.inf))
    return put_off(request, call, until)


def _ends_at(slot: Slot, call: int) -> bool:
    last = slot.blocks[-1]
    return any(h.call == call and h.position >= last.length - SAME_NODE for h in last.halts)
