"""One formation on the line: the limits for its head, and the resistance under its length."""

from __future__ import annotations

from itertools import chain

import numpy as np

from corridor.model.line import Line, Steps, changes_only, lowest_of, spans
from corridor.model.settings import Physics
from corridor.model.train import TrainType
from corridor.model.units import KMH, Floats
from corridor.physics import forces


class _Profile:
    """A step function with its first and second integral."""

    def __init__(self, steps: Steps) -> None:
        self.at, self.value = np.fromiter(chain(*steps), float).reshape(-1, 2).T.copy()
        self.once, self.twice = np.zeros((2, len(steps)))
        gaps = self.at[1:] - self.at[:-1]
        self.once[1:] = (self.value[:-1] * gaps).cumsum()
        self.twice[1:] = ((self.once[:-1] + self.once[1:]) / 2 * gaps).cumsum()

    def integral(self, head: Floats, length: float) -> Floats:
        """The first integral, averaged over `length` behind `head`."""
        if length == 0:
            row, run = self._find(head)
            return self.once[row] + self.value[row] * run
        at_head, at_tail = self._second(np.array([head, head - length]))
        return (at_head - at_tail) / length

    def _second(self, at: Floats) -> Floats:
        row, run = self._find(at)
        return self.twice[row] + (self.once[row] + self.value[row] * run / 2) * run

    def _find(self, at: Floats) -> tuple[np.ndarray, Floats]:
        row = self.at[1:].searchsorted(at, side="right")
        return row, at - self.at[row]


_ZERO = _Profile(((0.0, 0.0),))


def _profile(steps: Steps) -> _Profile:
    return _Profile(steps) if any(value for _, value in steps) else _ZERO


class Part:
    """The line between two reversals or changes of formation; `number` counts the formations."""

    def __init__(
        self, train: TrainType, number: int, line: Line, physics: Physics, turned: bool
    ) -> None:
        self.train, self.number, self.physics = train, number, physics
        self.gradients = _profile(line.gradients)
        self.curves = _profile(tuple((s, forces.curve_resistance(r)) for s, r in line.curves))
        self.tunnels = _profile(tuple((s, factor - 1) for s, factor in line.tunnels))
        self.neutral = np.array(line.neutral_sections, float).reshape(-1, 2)
        self.bands = [(0.0 if physics.mass_model == "point" else train.length, 1.0)]
        if physics.mass_model == "uneven" and train.vehicles:
            total = sum(mass for _, mass in train.vehicles)
            self.bands = [(length, mass / total) for length, mass in train.vehicles]
            self.bands = self.bands[::-1] if turned else self.bands
        self.line = line
        self.posted = _head_limits(train, line, physics)
        self.keep_to(self.posted)

    def keep_to(self, limits: Steps) -> None:
        """Set the limits that the train keeps, by the position of its head."""
        at, self.limits = np.array(limits, float).T
        self.limit_from = at[1:]
        self.breaks = np.concatenate([self.limit_from, self.neutral.ravel()])

    def lowest_gradients(self) -> Steps:
        """The lowest gradient under the train, by the position of its head."""
        return lowest_of(spans(self.line.gradients or ((0.0, 0.0),)), self.train.length)

    def limit(self, at: Floats) -> Floats:
        return self.limits[self.limit_from.searchsorted(at, side="right")]

    def under_train(self, profile: _Profile, start: Floats, end: Floats) -> Floats:
        """A profile's mean under the train's mass, while the head runs from start to end."""
        count, behind = len(start), 0.0
        total = np.zeros(count)
        if profile is _ZERO or not count:
            return total
        # Most cells end where the next one starts, and share its value.
        apart = (end[:-1] != start[1:]).nonzero()[0]
        heads = np.concatenate([start, end[-1:], end[apart]])
        for length, share in self.bands:
            values = profile.integral(heads - behind, length)
            gain = values[1 : count + 1] - values[:count]
            gain[apart] = values[count + 1 :] - values[apart]
            total += share * gain / (end - start)
            behind += length
        return total

    def fill(self, cells: Floats, start: Floats, end: Floats) -> None:
        """Write resistance and drive into the rows of `forces.Cell`."""
        constant, linear, square = self.train.davis
        slope = self.under_train(self.gradients, start, end)
        slope += self.under_train(self.curves, start, end)
        air: float | Floats = square
        if self.tunnels is not _ZERO:
            air = square * (1 + self.under_train(self.tunnels, start, end))
        wind, weight = self.physics.head_wind_kmh * KMH, self.train.mass * self.physics.gravity_ms2
        cells[:, 1] = constant + weight * slope + air * wind**2
        cells[:, 2], cells[:, 3] = linear + 2 * air * wind, air
        cells[:, forces.DRIVE] = 2 * self.number + 1
        if len(self.neutral):
            middle = (start + end)[:, None] / 2
            dead = (middle > self.neutral[:, 0]) & (middle < self.neutral[:, 1])
            cells[:, forces.DRIVE] -= dead.any(axis=1)


def _head_limits(train: TrainType, line: Line, physics: Physics) -> Steps:
    """The limit of line and train by the position of the head, with a row for each change."""
    length = train.length if physics.limits_hold_for == "train" else 0.0
    limits = line.limits_for_head(length)
    return changes_only((float(at), float(min(speed, train.top_speed))) for at, speed in limits)
