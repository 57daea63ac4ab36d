"""Where on its route a train makes the calls of its timetable, and when."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from corridor.assembly.faults import MissingStopError
from corridor.assembly.itinerary import Itinerary
from corridor.assembly.stretch import Stretch
from corridor.model.clock import DAY, Clock
from corridor.model.line import stands_in
from corridor.model.network import StoppingPlace
from corridor.model.timetable import Call
from corridor.model.train import Consist, TrainType

_RANK = {"stop post": 0, "platform": 1, "station centre": 2}
_Found = TypeVar("_Found", bound=tuple[Any, ...])
_HOUR = 3600.0
_ONE_PLACE = 1.0
"""Two stops in a row this near [m] to each other are made in one stand."""
_PLATFORM_BEYOND = 50.0
"""No train passes a main signal for this much [m] more of a platform."""
_STATION_LENGTH = 2000.0
"""Stopping places of one station that lie further apart on a route are separate visits."""


@dataclass(frozen=True)
class Halt:
    """The head of a train stops at `distance` along its itinerary for the call with `index`."""

    index: int
    call: Call
    distance: float
    last: int
    """The index of the last call that it makes in this stand. `call` has the times of all."""


def locate(
    itinerary: Itinerary, calls: Sequence[Call], train: Callable[[int], TrainType]
) -> list[Halt]:
    """The stops that lie on the route, in the timetable's order. `train` gives the train as it
    arrives for the call with an index.

    Where the two orders leave a choice, as on a route that meets a station twice, it is the
    most stops that can be made, each as early as possible.
    """
    found = {
        index: [
            at
            for s in itinerary.stretches
            for at in heads(s, call, train(index).length, train(index).consist)
        ]
        for index, call in enumerate(calls)
        if call.stops
    }
    chains: list[tuple[Halt, ...]] = [()]
    for index, places in found.items():
        for head in sorted(places, reverse=True):
            size = max(
                k for k, c in enumerate(chains) if not c or c[-1].distance + _ONE_PLACE < head
            )
            if size + 1 == len(chains) or head < chains[size + 1][-1].distance - _ONE_PLACE:
                halt = Halt(index, calls[index], head, index)
                chains[size + 1 : size + 2] = [(*chains[size], halt)]
    taken = {halt.index for halt in chains[-1]}
    halts = []
    for halt in chains[-1]:
        for index in (k for k in found if k > halt.index):
            if index in taken or all(abs(at - halt.distance) > _ONE_PLACE for at in found[index]):
                break
            halt = replace(halt, call=_one_stand(halt.call, calls[index]), last=index)
        halts.append(halt)
    return halts


def _one_stand(first: Call, second: Call) -> Call:
    """Two stops in a row at one place."""
    arrival = second.arrival if first.arrival is None else first.arrival
    departures = [call.departure for call in (first, second) if call.departure is not None]
    return replace(
        first,
        arrival=arrival,
        departure=max(departures, default=None),
        min_dwell=first.min_dwell + second.min_dwell,
        commercial=first.commercial or second.commercial,
        reverses=first.reverses or second.reverses,
    )


def turning_halt(itinerary: Itinerary, stretch: Stretch, halts: Sequence[Halt]) -> Halt | None:
    """The stop at which the train reverses at the end of a stretch."""
    lowest = max(stretch.begin, itinerary.borders[itinerary.section_before(stretch.end)])
    return next((halt for halt in reversed(halts) if lowest <= halt.distance <= stretch.end), None)


def passed_at(itinerary: Itinerary, call: Call) -> list[float]:
    """For each time that the route meets a station, the distance at which a train passes it."""
    return [at for stretch in itinerary.stretches for at in passing_points(stretch, call)]


def passing_points(stretch: Stretch, call: Call) -> list[float]:
    """A station is passed at its centre, else at a stopping place, best one for this direction."""
    found = [
        (one.distance(place.position), place.kind != "station centre", place.up == (not one.leg.up))
        for one in stretch.laid
        for place in one.track.stopping_places
        if place.ocp == call.ocp and one.holds(place.position)
    ]
    return [min(visit, key=lambda one: one[1:])[0] for visit in _visits(found)]


def _visits(places: Iterable[_Found]) -> list[list[_Found]]:
    """Rows that begin with a distance, grouped by the times that a route meets their station."""
    visits: list[list[_Found]] = []
    for found in sorted(places, key=lambda one: one[0]):
        if not visits or found[0] - visits[-1][-1][0] > _STATION_LENGTH:
            visits.append([])
        visits[-1].append(found)
    return visits


def check_served(
    itinerary: Itinerary,
    train: str,
    calls: Sequence[Call],
    halts: Sequence[Halt],
    start: float,
    warnings: list[str],
) -> None:
    """Refuse a route that leaves out a commercial stop. One behind the train, beyond the end of
    the plan or outside the network is not left out."""
    topology = itinerary.topology
    served = [index for halt in halts for index in range(halt.index, halt.last + 1)]
    for index, call in enumerate(calls):
        if index == 0 or index in served or not (call.stops and call.commercial):
            continue
        between = bool(served) and served[0] < index < served[-1]
        if between or _bypassed(itinerary, call, index, halts, start):
            known = topology.places(call.ocp)
            raise MissingStopError(
                f"train {train} is to stop at {topology.network.ocps.get(call.ocp, call.ocp)}, "
                "but its route passes no stopping place there in its direction",
                call.source,
                f"Route it over {' or '.join(dict.fromkeys(t for t, _ in known))}, or add a "
                "stopping place."
                if known
                else f"Add a stopPost for {call.ocp}, or a row to stops.csv.",
                (train,),
            )
        if not topology.places(call.ocp):
            warnings.append(
                f"{call.ocp} has no stopping place; trains are taken to call there outside "
                "the network"
            )


def on_clock(calls: Sequence[Call], clock: Clock, near: float | None) -> list[Call]:
    """The calls with times on the plan's clock, on the day that brings them nearest to `near`."""
    written = [
        (time, offset)
        for call in calls
        for time, offset in zip((call.arrival, call.departure), call.utc_offsets, strict=True)
        if time is not None
    ]
    if not written:
        return list(calls)
    shift = 0.0 if near is None else _days_to(near, written[0][0], written[-1][0]) * DAY
    times = [clock.from_wall(time + shift, offset) for time, offset in written]
    if clock.local(times[0] - _HOUR).utcoffset() != clock.local(times[-1] + _HOUR).utcoffset():
        later = [clock.from_wall(time + shift, offset, second=True) for time, offset in written]
        times = _with_the_hour_twice(times, later, times[0] if near is None else near)
    moved = iter(times)
    return [
        replace(
            call,
            arrival=None if call.arrival is None else next(moved),
            departure=None if call.departure is None else next(moved),
        )
        for call in calls
    ]


def _days_to(near: float, first: float, last: float) -> int:
    """The fewest days that move a run from `first` to `last` as near as can be to a time."""
    days = (0, *(f((near - t) / DAY) for t in (first, last) for f in (math.floor, math.ceil)))
    return min(days, key=lambda d: (max(first + d * DAY - near, near - last - d * DAY, 0), abs(d)))


def _with_the_hour_twice(first: list[float], second: list[float], near: float) -> list[float]:
    """Where the clocks go back, the times up to some call are those of the first such hour."""

    def misfit(times: list[float]) -> tuple[bool, float]:
        return times != sorted(times), max(times[0] - near, near - times[-1], 0.0)

    return min((first[:k] + second[k:] for k in range(len(first), -1, -1)), key=misfit)


def _bypassed(
    itinerary: Itinerary,
    call: Call,
    index: int,
    halts: Sequence[Halt],
    start: float,
) -> bool:
    """Whether a station was ahead of the train, but is not any more where it makes its next stop
    or where its route ends."""
    topology = itinerary.topology
    if not topology.places(call.ocp):
        return False
    before = max((h.distance for h in halts if h.index < index), default=start)
    after = min((h.distance for h in halts if h.index > index), default=itinerary.length)
    ahead = [
        call.ocp in topology.stations_ahead(itinerary.stretch_at(at).place_at(at))
        for at in (max(before, start), after)
    ]
    return ahead[0] and not ahead[1]


def heads(
    stretch: Stretch, call: Call, length: float, consist: Consist | None = None
) -> list[float]:
    """For each time that a stretch meets the station, where the head stops. Unless the timetable
    names the place, one where the train is clear of all non-stopping areas comes first."""
    visits = _visits((at, place) for at, _, place in stretch.places.get(call.ocp, ()))

    def preference(found: tuple[float, StoppingPlace]) -> tuple[float, ...]:
        at, place = found
        misfit = place.misfit(consist or Consist(length))
        barred = stands_in(stretch.non_stopping_areas, _head(stretch, call, length, *found), length)
        return place.id != call.track, barred, _RANK[place.kind], *misfit, -at

    return [_head(stretch, call, length, *min(visit, key=preference)) for visit in visits]


def _head(stretch: Stretch, call: Call, length: float, at: float, place: StoppingPlace) -> float:
    """A train that stops by its middle or tail stays short of the next main signal."""
    alignment, offset = place.alignment, 0.0
    if place.kind == "station centre":
        alignment, offset = alignment if call.alignment is None else call.alignment, call.offset
    signal = next((s.position for s in stretch.signals if s.position >= at), math.inf)
    if place.kind == "platform":
        signal = min(signal, _signal_on_platform(stretch, length, at, place))
    return min(at + offset + alignment * length, signal, stretch.end)


def _signal_on_platform(stretch: Stretch, length: float, end: float, place: StoppingPlace) -> float:
    """The main signal in the far half of a platform, unless the train needs the rest beyond it."""
    size = max(
        abs(other.position - place.position)
        for one in stretch.laid
        if place in one.track.stopping_places
        for other in one.track.stopping_places
        if other.id == place.id
    )
    beyond = min(size / 2, max(size - length, _PLATFORM_BEYOND))
    on_it = (s.position for s in stretch.signals if end - beyond <= s.position <= end)
    return max(on_it, default=math.inf)
