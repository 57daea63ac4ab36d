"""Between places on tracks and positions along a journey, and from one journey to a later one."""

from __future__ import annotations

import math

import numpy as np

from corridor.model.errors import Source
from corridor.model.journey import Journey, Stop, TrackPass
from corridor.model.plan import TrainState
from corridor.model.tolerances import SAME_PLACE, WRITTEN_PLACE
from corridor.model.trajectory import Trajectory

_SOURCE = Source("the reports")


def locate(journey: Journey, state: TrainState, near: float, slack: float) -> float | None:
    """The position of a state along a journey, or None if it is more than `slack` [m] off it.
    Where the journey passes a place twice, it is the pass closer to `near`."""
    found = []
    for one in journey.tracks:
        if one.track == state.track and state.up in (None, one.up):
            at = _along(one, state.position)
            if (outside := max(one.entry - at, at - one.exit, 0.0)) <= slack:
                found.append((outside + abs(at - near), at))
    return min(found)[1] if found else None


def state_on(journey: Journey, position: float, time: float, speed: float) -> TrainState:
    """The state of a train whose head is at a position of its journey."""
    on = next((one for one in journey.tracks if position <= one.exit), journey.tracks[-1])
    place = on.on_track(min(max(position, on.entry), on.exit))
    return TrainState(
        journey.id, float(time), on.track, float(place), float(speed), _SOURCE, up=on.up
    )


def next_stop(journey: Journey) -> Stop | None:
    return next((stop for stop in journey.stops if stop.position > 0), None)


def offset(earlier: Journey, later: Journey) -> float | None:
    """Where one journey of a train begins along another; None if they go different ways."""
    shift = earlier.end - later.end
    ours, theirs = (
        [
            (one.track, one.up, one.on_track(min(one.exit, journey.end)))
            for one in journey.tracks
            if one.exit > max(since, 0.0) + WRITTEN_PLACE and one.entry < journey.end
        ]
        for journey, since in ((earlier, shift), (later, -shift))
    )
    same = len(ours) == len(theirs) and all(
        a[:2] == b[:2] and math.isclose(a[2], b[2], abs_tol=SAME_PLACE)
        for a, b in zip(ours, theirs, strict=True)
    )
    return shift if same else None


def moved_onto(run: Trajectory, shift: float, journey: Journey) -> Trajectory:
    """A run with its positions counted along a journey that begins `shift` metres further on."""
    return Trajectory(run.time, onto(run.position, shift, journey), run.speed)


def onto(positions: np.ndarray, shift: float, journey: Journey) -> np.ndarray:
    """Positions so counted. The start, the stops and the end are met exactly."""
    moved = positions - shift
    exact = [0.0, journey.end, *(stop.position for stop in journey.stops)]
    for at in (*exact, *([journey.last_pass.position] if journey.last_pass else ())):
        moved[np.abs(moved - at) < SAME_PLACE] = at
    return moved


def _along(one: TrackPass, position: float) -> float:
    return one.entry + (position - one.track_entry) * (1 if one.up else -1)
