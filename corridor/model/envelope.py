"""The train path envelope: what a driver advisory system is given."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

from corridor.model.errors import Source


@dataclass(frozen=True)
class Window:
    """When [s] and how fast [m/s] the head may be at a position [m].

    A stop has two windows at one position, arrival and departure, both with `vel_max` zero.
    In a file from another system, a bound that is not given is zero or infinite, and a
    `position` or `vel_opt` that is not given is NaN.
    """

    position: float
    time_min: float
    time_opt: float
    time_max: float
    vel_min: float
    vel_opt: float
    vel_max: float
    position_id: str = ""
    non_commercial_stop: bool = False
    reason: str = ""
    """What bounds the window."""
    essential: bool = True
    """False if the envelopes stay conflict-free with all such windows left out."""
    source: Source | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class Envelope:
    """One train's windows in running order; the first is the departure from the start."""

    train: str
    windows: tuple[Window, ...]

    @property
    def time_only(self) -> bool:
        """Whether it has passing windows, and none of them bounds the speed."""
        passing = [(w.vel_min, w.vel_max) for w in self.windows if w.vel_max > 0]
        return set(passing) == {(0.0, math.inf)}

    def essential(self) -> Envelope:
        """The few windows that a driver needs: the stops, and those that keep trains apart."""
        return Envelope(self.train, tuple(w for w in self.windows if w.essential))

    def target_points(self) -> Envelope:
        """The essential windows shrunk to their optimal time and speed."""
        points = (
            replace(
                w, time_min=w.time_opt, time_max=w.time_opt, vel_min=w.vel_opt, vel_max=w.vel_opt
            )
            for w in self.essential().windows
        )
        return Envelope(self.train, tuple(replace(w, reason="target point") for w in points))
