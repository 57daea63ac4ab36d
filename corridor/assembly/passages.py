"""The places of a journey: its windows by place, and the stations that it runs through."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

from corridor.model.envelope import Envelope, Window
from corridor.model.journey import Journey, Stop
from corridor.model.network import Network
from corridor.model.tolerances import SAME_PLACE

_SAME_STATION = 2000.0
"""Places of one station that are closer than this [m] along a path are one visit."""


@dataclass(frozen=True)
class Passage:
    """The head at one place. A start from rest has no `arrival`; only a stop that the train
    leaves again has a `departure`."""

    position: float
    name: str
    arrival: Window | None
    departure: Window | None
    stop: Stop | None
    """The timetable's stop, or one made for an operational stop; None if the train passes."""


def passages(journey: Journey, envelope: Envelope) -> list[Passage]:
    found = []
    for position, group in groupby(envelope.windows, key=lambda window: window.position):
        windows = list(group)
        first, last = windows[0], windows[-1]
        if first.vel_max > 0:
            found.append(Passage(position, first.position_id, first, None, None))
            continue
        listed = (stop for stop in journey.stops if abs(stop.position - position) < SAME_PLACE)
        stop = next(listed, Stop(first.position_id, position, commercial=False))
        arrival = first if position > SAME_PLACE or journey.start_speed > 0 else None
        departure = last if position < journey.end - SAME_PLACE else None
        found.append(Passage(position, stop.name or first.position_id, arrival, departure, stop))
    return found


def stations_passed(network: Network | None, journey: Journey) -> list[tuple[float, str, str]]:
    """(position, id, name) of the stations without a stop, at their centres where known."""
    if network is None:
        return []
    places = []
    for run in journey.tracks:
        for place in network.tracks[run.track].stopping_places:
            position = run.entry + (place.position - run.track_entry) * (1 if run.up else -1)
            if place.ocp and max(run.entry, 0.0) <= position <= min(run.exit, journey.end):
                other_way = place.up not in (None, run.up)
                places.append((place.kind != "station centre", other_way, position, place.ocp))
    visits, found = [(stop.position, stop.ocp) for stop in journey.stops], []
    for _, _, position, ocp in sorted(places):
        if all(other != ocp or abs(at - position) > _SAME_STATION for at, other in visits):
            visits.append((position, ocp))
            found.append((position, ocp, network.ocps.get(ocp) or ocp))
    return sorted(found)
