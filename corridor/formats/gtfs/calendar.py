"""On which days a service runs, and what its times mean."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection
from datetime import date, datetime, time, tzinfo
from functools import lru_cache

from corridor.formats.gtfs.feed import Feed, whole
from corridor.formats.table import Row
from corridor.formats.text import quote
from corridor.model.errors import InputError, Source

MOST_DAYS = 14
"""How long a trip may last."""
_WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_TIME = re.compile(r"(\d{1,3}):([0-5]\d)(?::([0-5]\d)(?:[.,]0+)?)?\s*([AP]M)?", re.IGNORECASE)
_DATES = (
    re.compile(r"(?P<y>\d{4})[-/]?(?P<m>\d\d)[-/]?(?P<d>\d\d)([.,]0+|[ T]00:00(:00)?)?"),
    re.compile(r"(?P<d>\d\d?)\.(?P<m>\d\d?)\.(?P<y>\d{4})"),
)


class Calendar:
    """For each service, those of `days` on which it runs."""

    def __init__(self, feed: Feed, days: Collection[date]) -> None:
        if not feed.has("calendar") and not feed.has("calendar_dates"):
            raise InputError(
                "the feed has neither calendar.txt nor calendar_dates.txt",
                Source(str(feed.path)),
                "Add one, to say on which days the trips run.",
            )
        self.running: dict[str, set[date]] = defaultdict(set)
        self._spans: dict[str, tuple[date, date]] = {}
        columns: tuple[str, ...] = ("service_id", *_WEEK, "start_date", "end_date")
        for row in feed.rows("calendar", columns, needed=False):
            name = row.require("service_id")
            first, last = _date(row, "start_date"), _date(row, "end_date")
            week = [_choice(row, weekday, (0, 1)) for weekday in _WEEK]
            self.running[name] |= {d for d in days if first <= d <= last and week[d.weekday()]}
            self._widen(name, first, last)
        columns = ("service_id", "date", "exception_type")
        for row in feed.rows("calendar_dates", columns, needed=False):
            name, day = row.require("service_id"), _date(row, "date")
            own = self.running[name]
            if _choice(row, "exception_type", (1, 2)) == 2:
                own.discard(day)
                continue
            self._widen(name, day, day)
            if day in days:
                own.add(day)

    def span(self, services: Collection[str]) -> str:
        """The first and the last day of these services, in words."""
        days = [day for name in services for day in self._spans.get(name, ())]
        return f"from {min(days)} to {max(days)}" if days else "on no day"

    def _widen(self, name: str, first: date, last: date) -> None:
        known = self._spans.setdefault(name, (first, last))
        if first < known[0] or last > known[1]:
            self._spans[name] = (min(known[0], first), max(known[1], last))


def day_origin(day: date, zone: tzinfo) -> int:
    """The moment [s since 1970] from which a day's times count: noon less 12 hours. That is not
    midnight on a day on which the clocks change."""
    return int(datetime.combine(day, time(12), zone).timestamp()) - 12 * 3600


def read_time(row: Row, column: str) -> int | None:
    """Seconds since the day's origin, or None for an empty cell."""
    text = row.text(column)
    if not text:
        return None
    if (seconds := _seconds(text)) is None:
        raise InputError(
            f"{column} is {quote(text)}",
            row.source,
            f"Write it like 07:05:00, or 25:10:00 after midnight, below {24 * MOST_DAYS} hours. "
            "In a spreadsheet, format the column as text.",
        )
    return seconds


@lru_cache(maxsize=8192)
def _seconds(text: str) -> int | None:
    found = _TIME.fullmatch(text)
    if not found or int(found[1]) >= 24 * MOST_DAYS or (found[4] and int(found[1]) > 12):
        return None
    hours = int(found[1]) % 12 + 12 * (found[4].upper() == "PM") if found[4] else int(found[1])
    return hours * 3600 + int(found[2]) * 60 + int(found[3] or 0)


def _choice(row: Row, column: str, allowed: tuple[int, int]) -> int:
    value = whole(row, column)
    if value not in allowed:
        raise InputError(f"{column} is {value}", row.source, f"Write {allowed[0]} or {allowed[1]}.")
    return value


def _date(row: Row, column: str) -> date:
    day = _parsed(row.require(column))
    if day is None:
        raise InputError(
            f"{column} is {quote(row.text(column))}", row.source, "Write it like 20260310."
        )
    return day


@lru_cache(maxsize=4096)
def _parsed(text: str) -> date | None:
    found = _DATES[0].fullmatch(text) or _DATES[1].fullmatch(text)
    try:
        return date(int(found["y"]), int(found["m"]), int(found["d"])) if found else None
    except ValueError:
        return None
