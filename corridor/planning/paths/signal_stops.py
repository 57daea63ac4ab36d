"""Operational stops in front of signals."""

from __future__ import annotations

from dataclasses import replace

from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey, Stop
from corridor.model.settings import Settings
from corridor.physics.course import journey_course
from corridor.planning.paths.layout import layout_of
from corridor.signalling.claims import STAND_OFF

_CLEAR_OF_STOP = 40.0
"""A train that stops this near a signal anyway does its waiting there."""


def with_signal_stop(journey: Journey, signal: float, settings: Settings) -> Journey | None:
    """The journey with a stop at which the train can wait for a signal.

    Where it could not get going again, it waits at an earlier signal. A train that starts too fast
    to stand off, as one already braking for the signal does, draws right up to it. So does one
    whose tail leaves a section in those last metres. Gives None if there is
    no place to wait between its last stop, or its start, and the signal.
    """
    last = max((stop.position for stop in journey.stops if stop.position <= signal), default=None)
    names = {s.position: s.id for s in journey.signals if s.position <= signal}
    braking = journey_course(journey, settings.physics).braking.distance(journey.start_speed)
    clearing = [journey.clearing_point(passage.exit) for passage in journey.sections]
    for place in sorted({signal, *names}, reverse=True):
        position = place - STAND_OFF
        if (last is None and position <= braking) or any(position < at <= place for at in clearing):
            position = place
        if position <= (0.0 if last is None else last + _CLEAR_OF_STOP):
            return None
        stop = Stop(names.get(place, f"{place:.0f} m"), position, commercial=False)
        stops = tuple(sorted((*journey.stops, stop), key=lambda s: s.position))
        stopping = replace(journey, stops=stops)
        try:
            if layout_of(stopping, settings).course.can_restart(position):
                return stopping
        except NoSolutionError:
            continue
    return None
