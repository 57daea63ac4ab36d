"""The one headway rule, applied to two runs. Times are seconds, positions metres.

    free   = the leader's arrival at the clearing point + margin
    needed = the follower's last moment with its braking reach short of the signal
    slack  = needed − free

A headway is kept if its slack is not negative. Each function for one run takes arrays too.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats
from corridor.physics.braking import Braking
from corridor.signalling.claims import HELD_AT_START
from corridor.signalling.headways import Headway


def cleared_at(leader: Trajectory, clearing_point: ArrayLike) -> Floats:
    """When the tail has left the section."""
    return leader.arrival_at(clearing_point)


def needed_at(
    follower: Trajectory, braking: Braking, start_time: float, signal: ArrayLike
) -> Floats:
    """When a signal must have cleared. What is `HELD_AT_START` is needed at the `start_time` of
    the follower's journey, however long it then stands."""
    at = np.asarray(signal, float)
    return np.where(at == HELD_AT_START, start_time, braking.release_time(follower, at))


def sighted_at(follower: Trajectory, sighting_point: ArrayLike) -> Floats:
    """When a distant signal must have cleared if the driver is not to see it at caution."""
    return follower.departure_from(sighting_point)


def slack_between(
    cleared: Floats | float, margin: Floats | float, needed: Floats | float
) -> Floats:
    """The slack from times that are known already, such as those of windows or events."""
    return np.asarray(needed - (cleared + margin))


def free_at(headway: Headway, leader: Trajectory) -> float:
    """When the section is free for the follower."""
    return float(cleared_at(leader, headway.clearing_point)) + headway.margin


def slack(
    headway: Headway, leader: Trajectory, follower: Trajectory, braking: Braking, start_time: float
) -> float:
    """The time to spare; `braking` and `start_time` are the follower's."""
    needed = needed_at(follower, braking, start_time, headway.signal)
    return float(slack_between(cleared_at(leader, headway.clearing_point), headway.margin, needed))


def caution(headway: Headway, leader: Trajectory, follower: Trajectory) -> float:
    """How long before it clears the follower sights the distant signal; 0 if it does not."""
    if headway.sighting_point is None:
        return 0.0
    return max(free_at(headway, leader) - float(sighted_at(follower, headway.sighting_point)), 0.0)
