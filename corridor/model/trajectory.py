"""How one train moves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.tolerances import SAME_NODE
from corridor.model.units import Floats


@dataclass(frozen=True, eq=False)
class Trajectory:
    """At least two rows of time, position and speed, with constant acceleration between them.

    Time and position never fall. A stop on the way has two rows at one position, arrival and
    departure. The first row is the departure from the start, the last the arrival at the end.
    Look-ups take one value or an array, and answer for the nearest end outside the run.
    """

    time: Floats
    position: Floats
    speed: Floats

    def speed_at(self, position: ArrayLike) -> Floats:
        return np.sqrt(np.interp(np.asarray(position, float), self.position, self.speed**2))

    def arrival_at(self, position: ArrayLike) -> Floats:
        """When the head first gets to a position."""
        at = np.asarray(position, float)
        return self._time_in(self.position[1:-1].searchsorted(at - SAME_NODE), at)

    def departure_from(self, position: ArrayLike) -> Floats:
        """When the head is at a position for the last time."""
        at = np.asarray(position, float)
        row = self.position[1:].searchsorted(at + SAME_NODE, side="right")
        return np.maximum(self._time_in(np.minimum(row, len(self.time) - 2), at), self.time[row])

    def state_at(self, time: ArrayLike) -> tuple[Floats, Floats]:
        """Position and speed at a time."""
        now = np.clip(np.asarray(time, float), self.time[0], self.time[-1])
        row = self.time[1:-1].searchsorted(now, side="right")
        speed = np.interp(now, self.time, self.speed)
        run = (self.speed[row] + speed) / 2 * (now - self.time[row])
        return np.minimum(self.position[row] + run, self.position[row + 1]), speed

    def release_point(self, signal: ArrayLike, deceleration: float) -> Floats:
        """The last position from which one deceleration could still stop the train at a signal."""
        return self.last_within(self.position + self.speed**2 / (2 * deceleration), signal)

    def last_within(self, reach: Floats, signal: ArrayLike) -> Floats:
        """The last position at which a braking reach, given for each row, is not past a signal."""
        at, reach = np.asarray(signal, float), np.maximum.accumulate(reach)
        row = reach[1:-1].searchsorted(at + SAME_NODE, side="right")
        share = _share(at, reach[row], reach[row + 1])
        return self.position[row] + share * (self.position[row + 1] - self.position[row])

    def release_time(self, signal: ArrayLike, deceleration: float) -> Floats:
        """The time by which a signal must have cleared if the train is not to brake for it."""
        return self.departure_from(self.release_point(signal, deceleration))

    def _time_in(self, i: np.ndarray, at: Floats) -> Floats:
        share = _share(at, self.position[i], self.position[i + 1])
        before, after = self.speed[i], self.speed[i + 1]
        speed = np.sqrt(before**2 + share * (after**2 - before**2))
        elapsed = share * (before + after) / np.maximum(before + speed, 1e-12)
        return self.time[i] + elapsed * (self.time[i + 1] - self.time[i])


def _share(at: Floats, begin: Floats, end: Floats) -> Floats:
    """How much of the way from `begin` to `end` lies before `at`."""
    return np.minimum(np.maximum((at - begin) / np.maximum(end - begin, 1e-12), 0.0), 1.0)
