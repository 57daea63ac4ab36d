"""What the simulator is told about each train besides its journey: a driver, and delays."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats

_STILL = 1e-6
"""A planned speed [m/s] that is zero but for rounding. A plan may creep slower than `AT_REST`."""


@dataclass(frozen=True, eq=False)
class Driver:
    """What a driver wants. The simulator alone decides what the train can and may do.

    The target speed [m/s] is given at positions [m] that never fall; v²/2 is linear between them
    and constant beyond them. Without any, the driver goes flat out. A driver brakes in time for
    a lower target, and catches up with a higher one at full effort.
    """

    position: Floats = field(default_factory=lambda: np.empty(0))
    speed: Floats = field(default_factory=lambda: np.empty(0))
    departures: tuple[tuple[float, float], ...] = ()
    """(position, time): do not leave there before that time. Where the journey has no stop, the
    driver makes one. At 0 it is the entry of a train that enters, and has no effect on one that
    is under way."""

    @classmethod
    def following(cls, trajectory: Trajectory) -> Driver:
        """The driver who repeats a trajectory, unless something hinders the train."""
        standing = np.flatnonzero(trajectory.speed[:-1] <= _STILL)
        leaves = {float(trajectory.position[i]): float(trajectory.time[i]) for i in standing}
        if trajectory.position[0] == 0:
            leaves.setdefault(0.0, float(trajectory.time[0]))
        return cls(trajectory.position, trajectory.speed, tuple(leaves.items()))


@dataclass(frozen=True)
class Delay:
    """A train is ready to leave `seconds` later than it would otherwise be."""

    train: str
    seconds: float
    stop: str | None = None
    """The name or station id of a stop (its first call there); None for the start."""
