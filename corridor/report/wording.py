"""Times, windows and names as a reader sees them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from corridor.model.clock import DAY, Clock, whole_seconds
from corridor.model.envelope import Window
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.journey import Stop
from corridor.model.tolerances import SAME_PLACE
from corridor.model.units import KMH

Shifts = tuple[tuple[float, float], ...]
"""(from [s], seconds to add): where the clocks are put forward or back."""

_QUARTER_HOUR = 900
_QUARTERS_A_WEEK = 672
_PERIOD = re.compile(r"([01]?\d|2[0-4])[:.]([0-5]\d)\s*[-–]\s*([01]?\d|2[0-4])[:.]([0-5]\d)")


def period_between(text: str, instance: Instance) -> tuple[float, float]:
    """The seconds of `HH:MM-HH:MM`, on the first day on which that ends after the plan begins."""
    found = _PERIOD.fullmatch(text.strip())
    if not found:
        raise InputError(f"cannot read the period {text!r}", remedy="Write it as 07:00-07:30.")
    hour, minute, last_hour, last_minute = map(int, found.groups())
    start = 3600.0 * hour + 60 * minute
    length = (3600 * last_hour + 60 * last_minute - start) % DAY or DAY
    begins = min((journey.start_time for journey in instance.journeys.values()), default=0.0)
    start += DAY * math.floor((begins - start - length) / DAY + 1)
    return instance.clock.from_wall(start), instance.clock.from_wall(start + length)


def clock_shifts(clock: Clock, first: float, last: float) -> Shifts:
    """What turns the seconds from `first` to `last` into those that the local clocks show."""
    if clock.zone is None:
        return ()
    midnight = clock.local(0.0).replace(tzinfo=None)

    def ahead(time: int) -> float:
        return (clock.local(time).replace(tzinfo=None) - midnight).total_seconds() - time

    start = math.floor(first / _QUARTER_HOUR - 4) * _QUARTER_HOUR
    quarters = range(start, math.ceil(last) + 4 * _QUARTER_HOUR, _QUARTER_HOUR)
    shifts, total = [], 0.0
    for k in range(0, len(quarters), _QUARTERS_A_WEEK):
        week = quarters[k : k + _QUARTERS_A_WEEK]
        if ahead(week[0]) == ahead(week[-1]) == total:
            continue
        for time in week:
            if (now := ahead(time)) != total:
                shifts.append((float(time), now - total))
                total = now
    return tuple(shifts)


def clock_time(time: float, shifts: Shifts = (), *, seconds: bool = True) -> str:
    """The time of day, with the days after the first.

    >>> clock_time(33154.6), clock_time(86580.0, seconds=False)
    ('09:12:35', '00:03+1d')
    """
    whole = whole_seconds(time)
    if shifts:
        whole += round(sum(shift for since, shift in shifts if whole >= since))
    text = f"{whole // 3600 % 24:02}:{whole // 60 % 60:02}"
    if seconds:
        text += f":{whole % 60:02}"
    return f"{text}{whole // 86400:+}d" if whole // 86400 else text


def drawable(windows: Sequence[Window]) -> tuple[Window, ...]:
    """The windows with a position and both time bounds; other tools' files may lack them."""
    return tuple(w for w in windows if math.isfinite(w.position + w.time_min + w.time_max))


def window_notes(
    train: str, windows: Sequence[Window], shifts: Shifts, stops: Sequence[Stop] = ()
) -> list[str]:
    """For each window: where it is, what it allows and what bounds it."""
    notes = []
    for k, window in enumerate(windows):
        place = f"{window.position_id}, " if window.position_id else ""
        if window.vel_max > 0:
            event = "passes"
            detail = f"\n{_speeds(window)}"
        else:
            arrives = k > 0 and windows[k - 1].position < window.position
            event = "arrives at" if arrives else "departs from"
            detail = "\nOperational stop" if window.non_commercial_stop else ""
            for stop in (
                stop for stop in stops if abs(stop.position - window.position) < SAME_PLACE
            ):
                if (due := stop.arrival if arrives else stop.departure) is not None:
                    detail += f"\nTimetable {clock_time(due, shifts)}"
        timed = math.isfinite(window.time_opt)
        best = f", best {clock_time(window.time_opt, shifts)}" if timed else ""
        notes.append(
            f"{train} {event} {place}{window.position / 1000:.2f} km into its run\n"
            f"{clock_time(window.time_min, shifts)} to {clock_time(window.time_max, shifts)} "
            f"({seconds_between(window.time_min, window.time_max)} s){best}{detail}"
            + _bounds(window.reason)
        )
    return notes


def seconds_between(start: float, end: float) -> int:
    """A duration that agrees with the displayed times."""
    return whole_seconds(end) - whole_seconds(start)


def _bounds(reason: str) -> str:
    if both := re.fullmatch("earliest: (.*?); latest: (.*)", reason, re.DOTALL):
        return f"\nEarliest time bound by: {both[1]}\nLatest time bound by: {both[2]}"
    return f"\nBound by: {reason}" if reason else ""


def _speeds(window: Window) -> str:
    most = f"to {window.vel_max / KMH:.0f} km/h" if window.vel_max < math.inf else "km/h or more"
    best = f", best {window.vel_opt / KMH:.0f}" if math.isfinite(window.vel_opt) else ""
    return f"{window.vel_min / KMH:.0f} {most}{best}"
