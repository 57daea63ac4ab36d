"""One envelope's own promises: a drivable path, and no dead corners."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from corridor.checking.validation.findings import Finding, Kind, joined
from corridor.checking.validation.stretches import stretches
from corridor.checking.validation.timeline import section_at
from corridor.checking.validation.windowed_route import WindowedRoute
from corridor.model.clock import Clock
from corridor.model.envelope import Envelope, Window
from corridor.model.journey import Journey
from corridor.model.tolerances import BRAKING_REACH, FOREIGN_TIME, NAMED_PLACE, VERIFIED_SPEED
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH

_NEVER = 1e6
"""Seconds that stand for a run without end, so that sums stay finite."""


def place_of(window: Window) -> str:
    name = f" ({window.position_id})" if window.position_id else ""
    return f"{window.position:.0f} m{name}"


def at_window(
    journey: Journey, kind: Kind, window: Window, message: str, seconds: float | None = None
) -> Finding:
    section = None if math.isnan(window.position) else section_at(journey, window.position)
    message = f"train {journey.id}: {message}"
    return Finding(kind, (journey.id,), section, message, seconds, window.source, window.time_opt)


def with_speed_bounds(route: WindowedRoute) -> list[Window]:
    """The windows; where one gives no greatest speed, that of the fastest run which keeps
    the other windows' speeds stands in."""
    fastest = np.sqrt(2 * route.bounded[route.nodes]).tolist()
    return [
        window
        if math.isfinite(window.vel_max)
        else replace(window, vel_max=max(speed, window.vel_min))
        for window, speed in zip(route.windows, fastest, strict=True)
    ]


def check_windows(route: WindowedRoute, clock: Clock, run: Trajectory | None) -> list[Finding]:
    """`run` is the trajectory that the windows are said to hold, if one is known."""
    windows, nodes = with_speed_bounds(route), route.nodes.tolist()
    time_only = Envelope("", tuple(route.windows)).time_only
    corners = [
        (k, finding)
        for k, (a, b) in enumerate(pairwise(windows))
        for finding in (
            _dead_times(route, k) if time_only else _corners(route, a, b, nodes[k], nodes[k + 1])
        )
    ]
    return [
        *joined(_speeds(route, windows)),
        *_departures(route, clock),
        *_path(route, windows),
        *joined(_off_trajectory(route, run) if run else ()),
        *joined(corners),
    ]


def _off_trajectory(route: WindowedRoute, run: Trajectory) -> Iterator[tuple[int, Finding]]:
    positions, speeds = run.state_at([window.time_opt for window in route.windows])
    for k, (window, at, speed) in enumerate(zip(route.windows, positions, speeds, strict=True)):
        least, most = _speed_range(window)
        if (
            abs(at - window.position) > NAMED_PLACE + speed * FOREIGN_TIME
            or not least <= speed <= most
        ):
            message = (
                f"at time_opt of the window at {place_of(window)}, trajectories.csv has it at "
                f"{at:.0f} m and {_kmh(speed)}, which is not the window's place and speed"
            )
            yield k, at_window(route.journey, Kind.NO_PATH, window, message)


def _kmh(speed: float) -> str:
    return f"{speed / KMH:.1f} km/h"


def _speeds(route: WindowedRoute, windows: list[Window]) -> Iterator[tuple[int, Finding]]:
    journey, at = route.journey, np.array([window.position for window in windows])
    limits = np.maximum(
        route.course.limit_at(at - NAMED_PLACE), route.course.limit_at(at + NAMED_PLACE)
    )
    stops = {stop.position: stop for stop in journey.stops}
    for k, (window, limit) in enumerate(zip(windows, limits.tolist(), strict=True)):
        allows = f"the window at {place_of(window)} allows {_kmh(window.vel_max)}"
        if window.position in stops and window.vel_max > VERIFIED_SPEED:
            message = f"{allows}, but the train stands at {stops[window.position].name} there"
            yield k, at_window(journey, Kind.MISSING_STOP, window, message)
        elif window.vel_max > limit + VERIFIED_SPEED:
            message = f"{allows}, but the limit under the train is {_kmh(limit)}"
            yield k, at_window(journey, Kind.OVER_LIMIT, window, message)


def _departures(route: WindowedRoute, clock: Clock) -> Iterator[Finding]:
    journey, first = route.journey, route.windows[0]
    ready = {i + 1: s.departure for i, s in route.stops_between(0, len(route.kinetic)).items()}
    if journey.start_speed == 0:
        timed = (stop.departure for stop in journey.stops if stop.position <= 0)
        ready[0] = max([journey.start_time, *(time for time in timed if time is not None)])
    elif first.position == 0 and not _holds_state(journey, first):
        state = f"{clock.display(journey.start_time)} at {_kmh(journey.start_speed)}"
        message = f"the first window does not hold the train's state, {state}"
        yield at_window(journey, Kind.BAD_WINDOW, first, message)
    if journey.enters:
        ready[0] = journey.start_time
    for window, node in zip(route.windows, route.nodes.tolist(), strict=True):
        time = ready.get(node)
        if time is not None and window.time_min < time - FOREIGN_TIME:
            seconds = time - window.time_min
            leave = "enter" if journey.enters and node == 0 else "depart"
            message = (
                f"the window at {place_of(window)} lets it {leave} {seconds:.1f} s before "
                f"{clock.display(time)}, the earliest that it may"
            )
            yield at_window(journey, Kind.TOO_EARLY, window, message, seconds)


def _holds_state(journey: Journey, first: Window) -> bool:
    """A train that is still outside may enter later."""
    off_time = max(first.time_min - journey.start_time, journey.start_time - first.time_max)
    off_speed = max(first.vel_min - journey.start_speed, journey.start_speed - first.vel_max)
    return off_speed <= VERIFIED_SPEED and (journey.enters or off_time <= FOREIGN_TIME)


def _corners(
    route: WindowedRoute, a: Window, b: Window, first: int, last: int
) -> Iterator[Finding]:
    """The late and slow corner of a window, and its early and fast one; the rest lies between."""

    def dead(start: str, miss: str, seconds: float | None = None) -> Finding:
        message = f"from {start} in the window at {place_of(a)}, it {miss} at {place_of(b)}"
        return at_window(route.journey, Kind.DEAD_CORNER, a, message, seconds)

    fast = route.fastest(first, last, a.vel_min, {last: b.vel_max})
    late, speed = route.earliest(first, fast, a.time_max) - b.time_max, math.sqrt(2 * fast[-1])
    slow_start = f"time_max and {_kmh(a.vel_min)}"
    if late == math.inf:
        yield dead(slow_start, "stalls before the window")
    elif late > FOREIGN_TIME and a.position == b.position:
        yield dead("time_max", f"lacks {late:.1f} s of its dwell before the departure", late)
    elif late > FOREIGN_TIME:
        yield dead(slow_start, f"is {late:.1f} s late at full effort for the window", late)
    elif speed < b.vel_min - VERIFIED_SPEED:
        yield dead(slow_start, f"reaches only {_kmh(speed)} of the {_kmh(b.vel_min)} asked for")
    braking = route.course.braking
    rest = min(
        [b.position + braking.distance(b.vel_max)]
        + [stop.position for stop in route.stops_between(first, last).values() if stop.commercial]
    )
    beyond = a.position + braking.distance(a.vel_max) - rest
    slow = route.slowest(first, last, a.vel_max, {last: b.vel_min})
    early = b.time_min - route.latest(first, slow, a.time_min)
    fast_start = f"time_min and {_kmh(a.vel_max)}"
    if beyond > BRAKING_REACH:
        yield dead(_kmh(a.vel_max), f"lacks {beyond:.0f} m to brake for the window")
    elif early > FOREIGN_TIME and not route.stops_between(first, last):
        yield dead(fast_start, f"is {early:.1f} s early, even braking, for the window", early)


def _dead_times(route: WindowedRoute, k: int) -> Iterator[Finding]:
    """Promise 3 of a time-only envelope, where the speed at a window is the train's to choose."""
    (a, b, *later), (first, last, *_) = route.windows[k : k + 3], route.nodes[k:].tolist()
    late = route.earliest(first, route.bounded[first : last + 1], a.time_max) - b.time_max
    start, missed = "time_max", b
    if late <= FOREIGN_TIME and later and a.vel_max > 0 and b.vel_max > 0:
        end, (missed,) = int(route.nodes[k + 2]), later
        speed = route.top_speed_after(first, last, b.time_min - a.time_min)
        onward = route.fastest(last, end, speed, {end: missed.vel_max})
        start, late = "time_min", route.earliest(last, onward, b.time_min) - missed.time_max
    if late > FOREIGN_TIME:
        message = (
            f"from {start} in the window at {place_of(a)}, it is {late:.1f} s late for the window "
            f"at {place_of(missed)}, whatever its speed"
        )
        yield at_window(route.journey, Kind.DEAD_CORNER, a, message, late)


def _path(route: WindowedRoute, windows: list[Window]) -> Iterator[Finding]:
    """Whether one run can pass every window at `time_opt`, and at `vel_opt` where that is given."""
    journey, nodes, end = route.journey, route.nodes.tolist(), len(route.kinetic) - 1
    least, most = np.array([_speed_range(window) for window in windows]).T
    entry = journey.start_speed
    fast = route.fastest(0, end, entry, dict(zip(nodes, most.tolist(), strict=True)))
    reached = np.sqrt(2 * fast[nodes])
    for k in np.flatnonzero((reached < least) | (reached > most + VERIFIED_SPEED))[:1]:
        wanted = least[k] + VERIFIED_SPEED if reached[k] < least[k] else most[k] - VERIFIED_SPEED
        message = (
            f"the optimal path needs {_kmh(wanted)} at {place_of(windows[k])}, but with the other "
            f"windows' speeds the nearest that it gets is {_kmh(reached[k])}"
        )
        yield at_window(journey, Kind.NO_PATH, windows[k], message)
        return
    slow = route.slowest(0, end, entry, dict(zip(nodes, least.tolist(), strict=True)))
    quickest, longest = [0.0], [0.0]
    for (first, last), window in zip(pairwise(nodes), windows, strict=False):
        time = window.time_opt
        quickest.append(min(route.earliest(first, fast[first : last + 1], time) - time, _NEVER))
        longest.append(min(route.latest(first, slow[first : last + 1], 0.0), _NEVER))
    times = np.array([window.time_opt for window in windows])
    for sign, laps, bound in ((1, quickest, "needs"), (-1, longest, "takes at most")):
        clock = np.cumsum(laps)
        reserve = sign * (times - clock)
        for i, k in stretches(reserve, reserve, times, 2 * FOREIGN_TIME):
            message = (
                f"time_opt allows {times[k] - times[i]:.1f} s from {place_of(windows[i])} to "
                f"{place_of(windows[k])}, and at these windows' speeds the train {bound} "
                f"{clock[k] - clock[i]:.1f} s"
            )
            yield at_window(journey, Kind.NO_PATH, windows[k], message, reserve[i] - reserve[k])


def _speed_range(window: Window) -> tuple[float, float]:
    given = not math.isnan(window.vel_opt)
    least, most = (window.vel_opt, window.vel_opt) if given else (window.vel_min, window.vel_max)
    return max(least - VERIFIED_SPEED, 0.0), most + VERIFIED_SPEED
