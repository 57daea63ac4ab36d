"""The time windows of all trains as one system of difference constraints.

A window has a late and an early side. A side's half-width is the seconds from the planned time to
its bound. All sides stand in one array, the late ones first, each train's in running order.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from corridor.model.units import Floats
from corridor.planning.windows.frames import Frame
from corridor.runtime.jit import compiled

UNREACHABLE = -1
"""What decides a side that ends where no train could get to."""


class Growth(NamedTuple):
    """By how much the half-width of side i + 1 exceeds that of side i."""

    least: Floats
    """With less, window i would have a dead corner."""
    most: Floats
    """With more, window i + 1 would hold times that no train gets to."""

    @classmethod
    def of(cls, frames: Sequence[Frame]) -> Growth:
        least, most = [f.least_growth for f in frames], [f.most_growth for f in frames]
        return cls(by_side(least), by_side(most))

    def narrowest(self) -> Floats:
        return _narrowest(self.least)

    def widest(self, limit: Floats) -> tuple[Floats, np.ndarray]:
        """The greatest half-widths within the limits, and the side whose limit decides each."""
        return _widest(self.least, self.most, limit)


class Buffers(NamedTuple):
    """For each headway, the leader's late side and the follower's early side share `seconds`."""

    leader: np.ndarray
    follower: np.ndarray
    seconds: Floats

    def among(self, chosen: np.ndarray) -> Buffers:
        return Buffers(self.leader[chosen], self.follower[chosen], self.seconds[chosen])


def by_side(by_train: Sequence[Floats]) -> Floats:
    """Each train's array [late or early, window], as one array by side."""
    return np.concatenate(by_train, axis=1).ravel()


def lowered(limit: Floats, sides: np.ndarray, values: Floats) -> Floats:
    """The limits, with some sides limited to the values as well."""
    limit = limit.copy()
    np.minimum.at(limit, sides, values)
    return limit


@compiled
def _narrowest(least: Floats) -> Floats:
    width = np.zeros(len(least))
    for i in range(len(least) - 1):
        width[i + 1] = max(width[i] + least[i], 0.0)
    return width


@compiled
def _widest(least: Floats, most: Floats, limit: Floats) -> tuple[Floats, np.ndarray]:
    width, decisive = limit.copy(), np.arange(len(limit))
    for i in range(len(width) - 2, -1, -1):
        if width[i + 1] - least[i] < width[i] - 1e-9:
            width[i], decisive[i] = width[i + 1] - least[i], decisive[i + 1]
    for i in range(len(width) - 1):
        if width[i] + most[i] < width[i + 1] - 1e-9:
            width[i + 1], decisive[i + 1] = width[i] + most[i], UNREACHABLE
    return np.maximum(width, 0.0), decisive
