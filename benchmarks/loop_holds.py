"""Who is inside an envelope in the closed loop, and who is held by another all the same.

The tolerances are those of verification.
"""

from __future__ import annotations

from collections.abc import Iterator

from loop_world import PERIOD, Step

import corridor
from corridor.model.tolerances import VERIFIED_SPEED, VERIFIED_TIME
from corridor.model.units import KMH
from corridor.simulation.outcome import Hold


def holds(step: Step) -> list[Hold]:
    """Those by another train that begin while this post's envelopes are the current ones."""
    return [
        hold
        for hold in step.seen.holds
        if step.now <= hold.start < step.now + PERIOD
        and hold.waited_for
        and hold.duration > VERIFIED_TIME
    ]


def held_inside(step: Step, settings: corridor.Settings) -> Iterator[Hold]:
    """The holds that the envelopes promise not to happen."""
    for hold in holds(step):
        if is_inside(step, hold.waited_for, hold.start, settings) and is_inside(
            step, hold.train, hold.start, settings, held=True
        ):
            yield hold


def is_inside(
    step: Step, train: str, time: float, settings: corridor.Settings, held: bool = False
) -> bool:
    """Whether a train has kept all windows that it has passed by a time, and none has closed on it.

    An envelope begins where the train is thought to be, which need only be true to within the
    errors that the planner allows for. A train that is `held`, and is still too early or too fast
    at its next window, was not inside. One that has ended is bound by nothing, and so inside.
    """
    run = step.seen.runs[train].trajectory
    if train not in step.result.envelopes:
        return bool(run.time[-1] <= step.now)
    first, *windows = step.result.envelopes[train].windows
    start, error = step.starts[train], settings.live.position_error_m
    position, speed = map(float, run.state_at(first.time_min))
    waits = first.vel_max == 0 or (start == 0 and run.time[0] >= step.now)
    if abs(position - start) > error:
        return False
    if waits:
        leaves = float(run.departure_from(position if speed == 0 else start))
        if _misses(first, leaves, first.vel_opt, time):
            return False
    elif abs(speed - first.vel_opt) > settings.live.speed_error_kmh * KMH:
        return False
    for before, window in zip([first, *windows], windows, strict=False):
        at, leaving = start + window.position, window.position == before.position
        passes = float(run.departure_from(at) if leaving else run.arrival_at(at))
        speed = float(run.speed_at(at))
        if _misses(window, passes, speed, time):
            return False
        if held and passes > time:
            early = passes < window.time_min - VERIFIED_TIME
            return not (early or speed > window.vel_max + VERIFIED_SPEED)
    return True


def _misses(window: corridor.Window, passes: float, speed: float, time: float) -> bool:
    """Whether it is known at `time` that a train which `passes` a window does not keep it."""
    if min(passes, time) > window.time_max + VERIFIED_TIME:
        return True
    in_speed = window.vel_min - VERIFIED_SPEED <= speed <= window.vel_max + VERIFIED_SPEED
    return passes <= time and (passes < window.time_min - VERIFIED_TIME or not in_speed)
