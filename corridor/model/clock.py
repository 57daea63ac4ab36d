"""Times as seconds that have passed since local midnight of the plan's first day.

They count real seconds, so a difference is a true duration also across a change to summer time.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo

DAY = 86_400.0
_NO_DAY = date(1970, 1, 1)
_GERMAN = {"CET": "MEZ", "CEST": "MESZ"}


@dataclass(frozen=True)
class Clock:
    """Ties seconds to dates. `Clock()` is for a plan in plain seconds.

    >>> from zoneinfo import ZoneInfo
    >>> clock = Clock(date(2026, 3, 29), ZoneInfo("Europe/Berlin"))
    >>> clock.stamp(7199.0), clock.stamp(7200.0)
    ('2026-03-29 01:59:59.0 MEZ', '2026-03-29 03:00:00.0 MESZ')
    """

    day: date | None = None
    zone: tzinfo | None = None
    """None where the files name no zone; `utc` then takes local time for UTC."""

    def seconds(self, moment: datetime) -> float:
        """The seconds of a moment; one without a zone is local time."""
        aware = moment if moment.tzinfo else moment.replace(tzinfo=self.zone or UTC)
        return (aware.astimezone(UTC) - self.utc(0.0)).total_seconds()

    def from_wall(
        self, shown: float, utc_offset: float | None = None, second: bool = False
    ) -> float:
        """The seconds at which a clock shows `shown` seconds after the first day's 00:00.

        That clock is the local one, or one that is `utc_offset` seconds ahead of UTC. Where
        the local clock is put back and shows a time twice, `second` chooses the later.
        """
        if self.day is None or self.zone is None:
            return shown
        moment = datetime.combine(self.day, time()) + timedelta(seconds=shown)
        if utc_offset is None:
            first, other = (self.seconds(moment.replace(fold=fold)) for fold in (0, int(second)))
            return max(first, other)
        return self.seconds(moment.replace(tzinfo=UTC)) - utc_offset

    def to_wall(self, seconds: float) -> float:
        """What the local clock shows at a time, in seconds after the first day's 00:00."""
        midnight = datetime.combine(self.day or _NO_DAY, time())
        return (self.local(seconds).replace(tzinfo=None) - midnight).total_seconds()

    def nearest_day(self, seconds: float, near: float) -> float:
        """The same local time of day on the day that brings it nearest to `near`."""
        later = timedelta(days=round((near - seconds) / DAY))
        return self.seconds(self.local(seconds) + later) if later else seconds

    def utc(self, seconds: float) -> datetime:
        """The moment in UTC. Plain seconds count from 1970-01-01."""
        midnight = datetime.combine(self.day or _NO_DAY, time(), self.zone or UTC)
        return midnight.astimezone(UTC) + timedelta(seconds=seconds)

    def local(self, seconds: float) -> datetime:
        return self.utc(seconds).astimezone(self.zone or UTC)

    def days_later(self, seconds: float) -> int:
        """By how many days the local date is after the plan's first day."""
        return (self.local(seconds).date() - (self.day or _NO_DAY)).days

    def stamp(self, seconds: float) -> str:
        """A time as plans write it, to the millisecond: with date and zone, or plain seconds."""
        if self.day is None:
            return f"{seconds:.3f}".rstrip("0").rstrip(".")
        moment = self.local(round(seconds, 3))
        fraction = f"{moment.microsecond // 1000:03}".rstrip("0") or "0"
        text = f"{moment:%Y-%m-%d %H:%M:%S}.{fraction}"
        if self.zone is None:
            return text
        offset = f"{moment:%z}"
        return f"{text} {_GERMAN.get(moment.tzname() or '', f'{offset[:3]}:{offset[3:5]}')}"

    def display(self, seconds: float) -> str:
        """Local hh:mm:ss to the nearest second, with the days after the first day.

        >>> Clock().display(23 * 3600 + 58 * 60 + 300)
        '00:03:00+1d'
        """
        whole = whole_seconds(seconds)
        days = self.days_later(whole)
        return f"{self.local(whole):%H:%M:%S}" + (f"{days:+}d" if days else "")


def whole_seconds(seconds: float) -> int:
    """The second that is displayed for a time."""
    return math.floor(seconds + 0.5)


def display_duration(start: float, end: float) -> str:
    """The time between two moments, as m:ss, so that it agrees with their displayed times.

    >>> display_duration(33155.4, 33564.6)
    '6:50'
    """
    between = whole_seconds(end) - whole_seconds(start)
    minutes, seconds = divmod(abs(between), 60)
    return f"{'-' if between < 0 else ''}{minutes}:{seconds:02}"
