"""An envelope's second promise: no conflict, whatever each train does inside its windows."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from corridor.model.envelope import Window
from corridor.model.journey import Journey
from corridor.model.tolerances import BRAKING_REACH, NAMED_PLACE
from corridor.physics.braking import Braking
from corridor.signalling.headways import HELD_AT_START, Headway
from corridor.signalling.slack import slack_between


class Promises:
    """What one train's windows guarantee to the others. Each needs a finite `vel_max`."""

    def __init__(self, journey: Journey, windows: Sequence[Window], braking: Braking) -> None:
        self.journey, self.first, self.last = journey, windows[0], windows[-1]
        self._positions = [window.position for window in windows]
        self._closing = list(accumulate(reversed(windows), _closes_first))[::-1]
        reaches = braking.reach(self._positions, [window.vel_max for window in windows])
        self._reaches = list(accumulate(reaches.tolist(), max))
        self._opening = list(accumulate(windows, _opens_last))

    def cleared(self, point: float) -> Window | None:
        """The window by whose `time_max` the train has passed a point."""
        k = bisect_left(self._positions, point - NAMED_PLACE)
        return self._closing[k] if k < len(self._closing) else None

    def held(self, signal: float) -> Window | None:
        """The window until whose `time_min` a signal at danger does not hinder the train."""
        k = bisect_right(self._reaches, signal + BRAKING_REACH)
        return self._opening[k - 1] if k else None


class Breach(NamedTuple):
    """A headway that two trains' windows do not keep."""

    cleared: Window | None
    """The leader's; None if it has none at or past the clearing point."""
    held: Window | None
    """The follower's; None if it can stop at the signal from none."""
    seconds: float


def breach(headway: Headway, leader: Promises, follower: Promises, grace: float) -> Breach | None:
    """Gives None if the windows keep the headway to within `grace` seconds."""
    cleared, held = leader.cleared(headway.clearing_point), follower.held(headway.signal)
    if cleared is None:
        return Breach(None, held, 0.0)
    at, journey = held or follower.first, follower.journey
    # A train under way goes on from its state, however late its first window opens.
    fixed = headway.signal == HELD_AT_START or (not held and journey.under_way)
    needed = journey.start_time if fixed else at.time_min
    seconds = -float(slack_between(cleared.time_max, headway.margin, needed))
    if seconds <= grace and (held or fixed or at.position == 0):
        return None
    return Breach(cleared, held, seconds)


def _closes_first(later: Window, earlier: Window) -> Window:
    return later if later.time_max < earlier.time_max else earlier


def _opens_last(a: Window, b: Window) -> Window:
    return a if a.time_min > b.time_min else b
