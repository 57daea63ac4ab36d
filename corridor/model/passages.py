"""An envelope's windows by place: one for a point that is passed, two for a stop."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

from corridor.model.envelope import Envelope, Window
from corridor.model.journey import Journey, Stop

_SAME_PLACE = 1e-3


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
        listed = (stop for stop in journey.stops if abs(stop.position - position) < _SAME_PLACE)
        stop = next(listed, Stop(first.position_id, position, commercial=False))
        arrival = first if position > _SAME_PLACE or journey.start_speed > 0 else None
        departure = last if position < journey.end - _SAME_PLACE else None
        found.append(Passage(position, stop.name or first.position_id, arrival, departure, stop))
    return found
