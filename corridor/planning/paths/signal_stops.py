"""Operational stops in front of signals."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey, Stop
from corridor.model.settings import Settings
from corridor.physics.course import journey_course
from corridor.planning.paths.layout import layout_of
from corridor.signalling.claims import STAND_OFF

_CLEAR_OF_STOP = 40.0
"""A train that stops this near a signal anyway does its waiting there."""


def with_signal_stop(
    journey: Journey, signal: float, settings: Settings, *, needed: bool = True
) -> Journey | None:
    """The journey with a stop at which the train can wait for a signal.

    Where it could not get going again, or would stand in a non-stopping area, it waits at an
    earlier signal. Only a stop that is `needed` goes into such an area for want of another place.
    Gives None if there is no place to wait between its last stop, or its start, and the signal.
    """
    barred = None
    for position, stopping in _places_to_wait(journey, signal, settings):
        if not in_non_stopping_area(journey, position):
            return stopping
        barred = barred or stopping
    return barred if needed else None


def in_non_stopping_area(journey: Journey, position: float) -> bool:
    return journey.line.bars_stop(position, journey.train_at(position).length)


def _places_to_wait(
    journey: Journey, signal: float, settings: Settings
) -> Iterator[tuple[float, Journey]]:
    """From the signal backwards. A train that starts too fast to stand off, as one already braking
    for a signal does, draws right up to it. So does one whose tail leaves a section in those last
    metres."""
    last = max((stop.position for stop in journey.stops if stop.position <= signal), default=None)
    names = {s.position: s.id for s in journey.signals if s.position <= signal}
    braking = journey_course(journey, settings.physics).braking.distance(journey.start_speed)
    clearing = [journey.clearing_point(passage.exit) for passage in journey.sections]
    for place in sorted({signal, *names}, reverse=True):
        position = place - STAND_OFF
        if (last is None and position <= braking) or any(position < at <= place for at in clearing):
            position = place
        if position <= (0.0 if last is None else last + _CLEAR_OF_STOP):
            return
        stop = Stop(names.get(place, f"{place:.0f} m"), position, commercial=False)
        stops = tuple(sorted((*journey.stops, stop), key=lambda s: s.position))
        stopping = replace(journey, stops=stops)
        try:
            if layout_of(stopping, settings).course.can_restart(position):
                yield position, stopping
        except NoSolutionError:
            continue
