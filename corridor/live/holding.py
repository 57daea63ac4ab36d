"""Whether the envelope that a train was given still holds it, and the run that it then has."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from corridor.live.carrying import follows
from corridor.live.places import moved_onto, offset, onto
from corridor.live.railway import Given
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey
from corridor.model.settings import Settings
from corridor.model.tolerances import ADVISED_SPEED, SAME_TIME, TRACK_END, WINDOW_MET
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH
from corridor.physics.course import journey_course
from corridor.physics.optimal import Bound, Condition, Task, least_energy
from corridor.planning.paths.timetable_penalty import lateness_price

_TOO_NEAR = 10.0
"""A window that the train passes within so many seconds is dropped if it cannot be kept: whether
the train is in it is then a matter of the errors of its report. An essential one is never dropped,
since the train behind would then have to wait for the next."""
_AS_IT_IS = "physics (the train's state at the start)"


def windows_ahead(given: Given, journey: Journey) -> list[Window] | None:
    """The given windows that are still to come, at their positions along a later journey.
    None if they do not serve its start and its stops."""
    shift = offset(given.journey, journey)
    if shift is None:
        return None
    own = given.envelope.windows[1 if shift < -TRACK_END else 0 :]
    positions = onto(np.array([window.position for window in own]), shift, journey).tolist()
    moved = (
        own
        if shift == 0
        else [replace(w, position=at) for w, at in zip(own, positions, strict=True)]
    )
    ahead = [w for w in moved if w.position > (0.0 if w.vel_max == 0 else TRACK_END)]
    first = [w for w in moved if w.position == 0][-1:] if _waits(journey) else []
    if _waits(journey) and not (first and (journey.enters or first[0].vel_max == 0)):
        return None
    rests = [window.position for window in ahead if window.vel_max == 0]
    stops = [stop.position for stop in journey.stops if stop.position > 0]
    if not ahead or any(rests.count(at) != 1 + (at < journey.end) for at in stops):
        return None
    return [*first, *ahead]


def rest_of_run(given: Given, journey: Journey) -> Trajectory | None:
    """The given run from the start of a later journey on, if that starts on it."""
    shift = offset(given.journey, journey)
    if shift is None:
        return None
    run = moved_onto(given.run, shift, journey) if shift else given.run
    if _waits(journey):
        here = np.flatnonzero(run.position == 0)
        if not len(here) or run.speed[here[-1]] != journey.start_speed:
            return None
        k = here[-1]
        return Trajectory(run.time[k:], run.position[k:], run.speed[k:]) if k else run
    if not follows(journey, run):
        return None
    ahead = (run.position > TRACK_END) | ((run.position > 0) & (run.speed == 0))
    start = journey.start_time, 0.0, journey.start_speed
    columns = zip(start, (run.time, run.position, run.speed), strict=True)
    return Trajectory(*(np.append(first, column[ahead]) for first, column in columns))


def run_through(
    journey: Journey, windows: Sequence[Window], settings: Settings, step: float
) -> Trajectory | None:
    """The cheapest run that keeps to the windows as far as it can; None if it cannot have their
    speeds."""
    near = _TOO_NEAR * journey.start_speed * (not journey.enters)
    conditions, dwells, speeds = [], {stop.position: stop.min_dwell for stop in journey.stops}, {}
    for window, leaving in zip(windows, _leaving(windows), strict=True):
        at, stands = window.position, window.vel_max == 0
        if stands:
            dwells.setdefault(at, 0.0)
        elif 0 < at <= near and at < journey.end:
            continue
        elif at > 0:
            speeds[at] = window.vel_min, window.vel_max
        earliest = _earliest(journey, window, leaving)
        conditions.append(
            Condition(Bound.EARLIEST, at, earliest, other_side=stands and not leaving)
        )
        conditions.append(Condition(Bound.LATEST, at, window.time_max, other_side=leaving))
    price = lateness_price(settings.objective)
    conditions += [Condition(Bound.LATEST, at, due, price) for at, due in journey.deadlines if at]
    task = Task(
        journey.id,
        0.0,
        journey.end,
        journey.start_time,
        journey.start_speed,
        dwells,
        speeds,
        conditions,
        settings.driving.minimum_speed_kmh * KMH,
        step,
        journey.enters,
    )
    try:
        return least_energy(journey_course(journey, settings.physics), task).run
    except NoSolutionError:
        return None


def holding(journey: Journey, windows: Sequence[Window], run: Trajectory) -> Envelope | None:
    """The envelope of these windows around a run, or None if the run is not inside them."""
    at, leaving = np.array([window.position for window in windows]), _leaving(windows)
    if {*run.position[run.speed == 0].tolist()} != {w.position for w in windows if w.vel_max == 0}:
        return None
    times = np.where(leaving, run.departure_from(at), run.arrival_at(at)).tolist()
    kept = [] if _waits(journey) else [_start_window(journey)]
    for w, time, speed, leaves in zip(
        windows, times, run.speed_at(at).tolist(), leaving, strict=True
    ):
        earliest = _earliest(journey, w, leaves)
        in_time = earliest - WINDOW_MET <= time <= w.time_max + WINDOW_MET
        if in_time and w.vel_min - ADVISED_SPEED <= speed <= w.vel_max + ADVISED_SPEED:
            kept.append(
                replace(
                    w,
                    time_min=min(earliest, time),
                    time_opt=time,
                    time_max=max(w.time_max, time),
                    vel_min=min(w.vel_min, speed),
                    vel_opt=speed,
                    vel_max=max(w.vel_max, speed),
                )
            )
        elif (
            w.essential
            or w.vel_max == 0
            or w.position in (0, journey.end)
            or _waits(journey)
            or (
                time > journey.start_time + _TOO_NEAR + SAME_TIME
                and w.position > _TOO_NEAR * journey.start_speed
            )
        ):
            return None
    return Envelope(journey.id, tuple(kept))


def _waits(journey: Journey) -> bool:
    """Whether the train can choose when it starts."""
    return journey.enters or journey.start_speed == 0


def _leaving(windows: Sequence[Window]) -> list[bool]:
    before = [0.0, *(window.position for window in windows)]
    return [window.position == at for window, at in zip(windows, before, strict=False)]


def _earliest(journey: Journey, window: Window, leaving: bool) -> float:
    """The clock and the trains' arrivals can have made a departure later."""
    if not leaving:
        return window.time_min
    due = (stop.departure for stop in journey.stops if stop.position == window.position)
    return max(window.time_min, journey.start_time, next(due, None) or -math.inf)


def _start_window(journey: Journey) -> Window:
    inside = [passage for passage in journey.sections if passage.entry <= 0][-1:]
    name = "".join(f"{one.section}+{-one.entry:.0f}".removesuffix("+0") for one in inside)
    time, speed = journey.start_time, journey.start_speed
    reason = f"earliest: {_AS_IT_IS}; latest: {_AS_IT_IS}"
    return Window(0.0, time, time, time, speed, speed, speed, name or "0", reason=reason)
