"""The time windows of all trains as one system of difference constraints.

Each window has a late and an early room: the seconds from its planned time to its bounds. All
rooms stand in one array, the late ones first, each train's in running order.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from corridor.dynamics.jit import compiled
from corridor.model.units import Floats
from corridor.planning.windows.frames import Frame

UNREACHABLE = -1
"""The origin of a room that ends where no train could get to."""


class Rooms(NamedTuple):
    """Room i + 1 exceeds room i by at least `must[i]` and at most `may[i]`."""

    must: Floats
    may: Floats
    train: np.ndarray
    """The index of each room's train."""

    @classmethod
    def of(cls, frames: Sequence[Frame]) -> Rooms:
        train = np.repeat(np.arange(len(frames)), [len(frame.time) for frame in frames])
        must, may = joined([f.must for f in frames]), joined([f.may for f in frames])
        return cls(must, may, np.tile(train, 2))


class Gaps(NamedTuple):
    """For each arc, a leader's late room and a follower's early room share `seconds`."""

    leader: np.ndarray
    follower: np.ndarray
    seconds: Floats

    def among(self, chosen: np.ndarray) -> Gaps:
        return Gaps(self.leader[chosen], self.follower[chosen], self.seconds[chosen])


def joined(by_train: Sequence[Floats]) -> Floats:
    """Arrays by side and window as one array by room."""
    return np.concatenate(by_train, axis=1).ravel()


def lowered(limit: Floats, rooms: np.ndarray, values: Floats) -> Floats:
    """The limits, with some rooms limited to the values as well."""
    limit = limit.copy()
    np.minimum.at(limit, rooms, values)
    return limit


@compiled
def least_rooms(must: Floats) -> Floats:
    room = np.zeros(len(must))
    for i in range(len(must) - 1):
        room[i + 1] = max(room[i] + must[i], 0.0)
    return room


@compiled
def greatest_rooms(must: Floats, may: Floats, limit: Floats) -> tuple[Floats, np.ndarray]:
    """The widest rooms within the limits, and for each the room whose limit decides it."""
    room, origin = limit.copy(), np.arange(len(limit))
    for i in range(len(room) - 2, -1, -1):
        if room[i + 1] - must[i] < room[i] - 1e-9:
            room[i], origin[i] = room[i + 1] - must[i], origin[i + 1]
    for i in range(len(room) - 1):
        if room[i] + may[i] < room[i + 1] - 1e-9:
            room[i + 1], origin[i + 1] = room[i] + may[i], UNREACHABLE
    return np.maximum(room, 0.0), origin
