"""Temporary speed restrictions, and the times within which they hold."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from corridor.model.clock import DAY, Clock
from corridor.model.errors import InputError, Source
from corridor.model.units import KMH

_KMH_RANGE = 1.0, 1000.0


@dataclass(frozen=True)
class Restriction:
    """No train runs faster than `speed` [m/s] between the positions `low` and `high` [m] of a
    track. It holds from `begin` to `end` [s], of which None is open."""

    track: str
    low: float
    high: float
    speed: float
    up: bool | None = None
    """The direction of the trains that it is for; None is both."""
    begin: float | None = None
    end: float | None = None
    day: date | None = None
    """The day from whose midnight the times count, if not simply the plan's first."""
    daily: bool = False
    """Whether the times are those of the local clock, on every day."""
    name: str = ""
    source: Source | None = field(default=None, compare=False, repr=False)

    def __post_init__(self) -> None:
        times = [time for time in (self.begin, self.end) if time is not None]
        if not all(map(math.isfinite, (self.low, self.high, *times))):
            raise self._bad("has a position or a time that is no number", "Correct it.")
        if not self.low < self.high:
            raise self._bad("has no length", "Give two different positions, the lower first.")
        if not _KMH_RANGE[0] * KMH <= self.speed <= _KMH_RANGE[1] * KMH:
            raise self._bad(
                f"allows {self.speed / KMH:g} km/h",
                "Give 1 to 1000 km/h; for a closed track, route the trains another way.",
            )
        if len(times) == 2 and times[0] >= times[1]:
            raise self._bad("does not end after it begins", "Correct begin or end.")
        if self.daily and len(times) < 2:
            raise self._bad("is daily, but lacks a time", "Give begin and end.")

    @property
    def id(self) -> str:
        return self.name or f"{self.track}:{self.low:.10g}-{self.high:.10g}"

    @property
    def timed(self) -> bool:
        return self.begin is not None or self.end is not None

    def holds(self, first: float, last: float, clock: Clock) -> bool:
        """Whether it is in force at any time between two times [s] on a clock.

        >>> night = Restriction("a", 0, 100, 10, begin=22 * 3600, end=28 * 3600, daily=True)
        >>> [night.holds(h * 3600, h * 3600 + 60, Clock()) for h in (3, 4, 21, 23)]
        [True, False, False, True]
        """
        begin = -math.inf if self.begin is None else self.begin
        end = math.inf if self.end is None else self.end
        if not self.daily:
            shift = 0.0
            if self.day and clock.day:
                shift = clock.seconds(Clock(self.day, clock.zone).utc(0.0))
            in_time = self.end is None or first < end + shift
            return in_time and (self.begin is None or last > begin + shift)
        if not abs(last - first) < 2 * DAY:
            return first < last
        days = range(math.floor((first - end) / DAY) - 1, math.ceil((last - begin) / DAY) + 2)
        return any(
            first < clock.from_wall(end + k * DAY, second=True)
            and last > clock.from_wall(begin + k * DAY)
            for k in days
        )

    def as_dict(self) -> dict[str, Any]:
        """In plain types, and in the units of `restrictions.csv`."""
        return {
            "id": self.id,
            "track": self.track,
            "from_m": self.low,
            "to_m": self.high,
            "speed_kmh": round(self.speed / KMH, 6),
            "direction": {None: "both", True: "up", False: "down"}[self.up],
            "begin_s": self.begin,
            "end_s": self.end,
            "day": self.day.isoformat() if self.day else None,
            "daily": self.daily,
        }

    def __str__(self) -> str:
        return f"the restriction {self.id} to {self.speed / KMH:g} km/h"

    def _bad(self, what: str, remedy: str) -> InputError:
        return InputError(f"the restriction {self.id} {what}", self.source, remedy)


@dataclass(frozen=True)
class SlowZone:
    """A restriction where one train meets it: from `begin` to `end` [m] along its path, after so
    many `reversals`. Some part of the train is in it while the head is from `first` to `last`."""

    train: str
    restriction: Restriction
    reversals: int
    begin: float
    end: float
    first: float = field(compare=False)
    last: float = field(compare=False)
