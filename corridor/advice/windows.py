"""Runs and states against the windows of an envelope."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from corridor.advice.terms import Miss
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import InputError
from corridor.model.journey import Journey
from corridor.model.tolerances import ADVISED_SPEED, ADVISED_TIME, NAMED_PLACE, SAME_PLACE
from corridor.model.trajectory import Trajectory


def windows_on(journey: Journey, envelope: Envelope) -> tuple[Window, ...]:
    """The windows that lie on the route, those at its stops moved exactly there."""
    positions = [window.position for window in envelope.windows]
    if not positions or not all(map(math.isfinite, positions)) or positions != sorted(positions):
        raise InputError(
            f"the envelope of train {envelope.train} lacks positions in running order",
            remedy="Use the tpe.xml that `corridor solve` writes.",
        )
    places = [0.0, *(stop.position for stop in journey.stops), journey.end]
    found = []
    for window in envelope.windows:
        nearest = min(places, key=lambda at: abs(at - window.position))
        within = NAMED_PLACE if window.vel_max == 0 or window.position > journey.end else SAME_PLACE
        if abs(nearest - window.position) <= within:
            found.append(replace(window, position=nearest))
        elif 0 < window.position < journey.end:
            found.append(window)
    return tuple(found)


def miss_of(window: Window, time: float, speed: float) -> Miss | None:
    """None if the time and the speed are inside the window."""
    seconds = _excess(time, window.time_min, window.time_max, ADVISED_TIME)
    too_fast = _excess(speed, window.vel_min, window.vel_max, ADVISED_SPEED)
    return Miss(window, seconds, too_fast) if seconds or too_fast else None


def misses(run: Trajectory, windows: Sequence[Window]) -> list[Miss]:
    """The windows that a run is outside. Of two at a stop, the second is the departure."""
    at = [window.position for window in windows]
    arrival, departure, speed = run.arrival_at(at), run.departure_from(at), run.speed_at(at)
    found = (
        miss_of(w, float((departure if k and at[k - 1] == at[k] else arrival)[k]), float(speed[k]))
        for k, w in enumerate(windows)
    )
    return [miss for miss in found if miss]


def severity(missed: Iterable[Miss]) -> float:
    """Seconds and m/s outside, summed."""
    return sum(abs(miss.seconds) + abs(miss.speed) for miss in missed)


def _excess(value: float, least: float, most: float, tolerance: float) -> float:
    excess = value - min(max(value, least), most)
    return excess if abs(excess) > tolerance else 0.0
