"""Which train has each section, and when."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right, insort
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple


class Reservation(NamedTuple):
    """A train keeps all others off a section from `start` until `end` [s]."""

    start: float
    end: float
    section: str
    train: str


class Reservations:
    """Reservations of different trains on one section must not overlap."""

    def __init__(self) -> None:
        self._by_section: dict[str, list[Reservation]] = defaultdict(list)

    def add(self, reservations: Iterable[Reservation]) -> None:
        for reservation in reservations:
            insort(self._by_section[reservation.section], reservation)

    def remove(self, reservations: Iterable[Reservation]) -> None:
        for reservation in reservations:
            own = self._by_section[reservation.section]
            del own[bisect_left(own, reservation)]

    def next_on(self, section: str, time: float) -> Reservation | None:
        """The first reservation of a section that is not over at a time."""
        own = self._by_section[section]
        index = bisect_right(own, time, key=_end)
        return own[index] if index < len(own) else None

    def horizon(self) -> float:
        """When the last reservation is over, but for those that never end."""
        ends = (one.end for own in self._by_section.values() for one in own[-2:])
        return max(filter(math.isfinite, ends), default=0.0)


def _end(reservation: Reservation) -> float:
    return reservation.end
