"""One train's windows before the time between trains has been shared out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from corridor.model.envelope import Window
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.tolerances import SAME_NODE, WRITTEN_PLACE
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics.band import band_of
from corridor.physics.braking import Braking
from corridor.physics.course import journey_course
from corridor.physics.optimal import Bound
from corridor.planning.events import as_columns
from corridor.planning.windows.places import Needs, TimingPoint, place_windows, speed_margin_of
from corridor.planning.windows.speeds import EARLY, LATE, speed_windows

_REACH_TOLERANCE = 1.5 * WRITTEN_PLACE
"""A window that stands in for a release point may lie `WRITTEN_PLACE` beyond it."""
_LEAST_KEPT = 0.999
"""The share of its planned speed that a window keeps, however near a signal it lies."""


@dataclass(frozen=True, eq=False)
class Frame:
    """Arrays are by side (LATE, EARLY) and window; `speed_windows` explains the growths."""

    places: list[TimingPoint]
    time: Floats
    planned_speed: Floats
    speed: Floats
    least_growth: Floats
    most_growth: Floats
    limit: Floats
    """The greatest half-width that the timetable and the train's start allow."""
    window_of: np.ndarray
    """For each event, the window that answers for it."""
    under_way: bool
    """Whether the first window is the train's state, and so a point."""
    earlier: Sequence[Window | None] = ()
    """If an envelope is kept, its window at each place."""


def build_frame(work: tuple[Journey, Settings, Trajectory, Needs]) -> Frame:
    journey, settings, run, needs = work
    braking = journey_course(journey, settings.physics).braking
    margin = speed_margin_of(settings.windows)
    places, allowance, top = place_windows(journey, run, needs, braking, settings.windows)
    time, position = np.array([(place.time, place.position) for place in places]).T.copy()
    limit = _timetable_limits(journey, places, settings.windows.lateness_tolerance_s)
    band = band_of(journey, settings, run, position)
    kinetic, least, most = speed_windows(band, time, np.minimum(allowance, limit), top, margin)
    bound, at = as_columns(needs.events)
    speed = np.sqrt(2 * kinetic)
    reach = np.maximum.accumulate(braking.reach(position, speed[EARLY]))
    window_of = np.select(
        [bound == Bound.LATEST, bound == Bound.RELEASE],
        [
            np.searchsorted(position, at - SAME_NODE),
            np.searchsorted(reach, at + _REACH_TOLERANCE) - 1,
        ],
        np.searchsorted(position, at + _REACH_TOLERANCE) - 1,
    ).clip(0, len(places) - 1)
    waits = bound == Bound.RELEASE
    unhindered = _unhindered_speeds(braking, position, window_of[waits], at[waits])
    planned = np.minimum(run.speed_at(position), speed[EARLY])
    # Where the plan itself overreaches by centimetres, all three speeds give way by as much.
    cap = np.maximum(unhindered, planned * _LEAST_KEPT)
    planned, speed = np.minimum(planned, cap), np.minimum(speed, cap)
    return Frame(places, time, planned, speed, least, most, limit, window_of, journey.under_way)


def _unhindered_speeds(
    braking: Braking, position: Floats, window: np.ndarray, signal: Floats
) -> Floats:
    """The greatest speed at each window whose reach is short of the signals that it, or a later
    one, answers for. The first window's speed is the train's own.

    A driver may brake towards a window's top speed along the braking curve. If that overreaches
    by a millimetre, the signal holds the train all the way, and not just for an instant.
    """
    nearest = np.full(len(position), np.inf)
    np.minimum.at(nearest, window, signal)
    nearest = np.minimum.accumulate(nearest[::-1])[::-1]
    nearest[0] = np.inf
    return braking.unhindered_speed(position, nearest)


def _timetable_limits(journey: Journey, places: list[TimingPoint], tolerance: float) -> Floats:
    """A train that is planned to be late may be later still by the tolerance."""
    limit, due = np.full((2, len(places)), np.inf), dict(journey.deadlines)
    for i, place in enumerate(places):
        if place.leaving and place.stop and place.stop.departure is not None:
            limit[LATE, i], limit[EARLY, i] = tolerance, place.time - place.stop.departure
        elif not place.leaving and (place.position in due or i == len(places) - 1):
            limit[LATE, i] = max(due.get(place.position, 0.0) - place.time, 0.0) + tolerance
    limit[EARLY, 0] = min(limit[EARLY, 0], places[0].time - journey.start_time)
    if journey.under_way:
        limit[:, 0] = 0.0
    return limit.clip(min=0)
