"""Dates, times and durations in their usual spellings, and the clock that a set of them implies."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from functools import lru_cache
from typing import NamedTuple
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

from corridor.formats.text import quote
from corridor.model.clock import DAY, Clock
from corridor.model.errors import InputError, Source, nearest

Day = str | date
"""A date, or its ISO form."""
MAX_SECONDS = 4e9
_HOUR = 3600.0
_ZONES = {
    **dict.fromkeys(("Z", "UTC", "GMT", "WET", "WEZ"), 0),
    **dict.fromkeys(("MEZ", "CET", "MET", "BST", "WEST", "WESZ"), 1),
    **dict.fromkeys(("MESZ", "CEST", "MEST", "EET", "OEZ"), 2),
    **dict.fromkeys(("EEST", "OESZ"), 3),
}
_CENTRAL = {"MEZ", "CET", "MET", "MESZ", "CEST", "MEST"}
_LIKELY = ("Europe/Berlin", "Europe/London", "Europe/Helsinki")
_SECONDS = re.compile(r"[+-]?\d{1,12}([.,]\d*)?(e[+-]?\d)?", re.ASCII | re.IGNORECASE)
_STAMP = re.compile(
    r"(?:(?P<a>\d{1,4})(?P<mark>[-./])(?P<b>\d\d?)(?P=mark)(?P<c>\d{1,4})(?:T|,? ))?"
    r"(?P<h>\d{1,3}):(?P<m>[0-5]\d)(?::(?P<s>[0-5]\d(?:[.,]\d{1,12})?))?(?: ?(?P<half>[AP]M))?"
    r" ?(?P<name>[A-Z]{1,4})?(?:(?P<sign>[+-])(?P<zh>[01]?\d)(?::?(?P<zm>[0-5]\d))?)?",
    re.ASCII,
)
_MONTHS = {
    word: number
    for number, words in enumerate(
        (
            "JAN JANUARY JANUAR JANUARI JANV JANVIER",
            "FEB FEBRUARY FEBRUAR FEBRUARI FEBRERO FEBBRAIO",
            "MAR MARCH MARS MARZO MARTS",
            "APR APRIL APRILE",
            "MAY MAYO",
            "JUN JUNE JUNI JUNIO",
            "JUL JULY JULI JULIO",
            "AUG AUGUST AUGUSTI AUGUSTUS",
            "SEP SEPT SEPTEMBER SEPTEMBRE",
            "OCT OCTOBER OCTOBRE OCTUBRE",
            "NOV NOVEMBER NOVEMBRE NOVIEMBRE",
            "DEC DECEMBER",
        ),
        1,
    )
    for word in words.split()
}
_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})\.?"
_WEEKDAY = r"(?:(?:MON|TUES?|WED(?:NES)?|THU(?:RS?)?|FRI|SAT(?:UR)?|SUN)(?:DAY)?,? )?"
_IN_WORDS = (
    re.compile(rf"{_WEEKDAY}(?P<day>\d\d?)\.?[ -]{_MONTH}[ -](?P<year>\d{{4}}),? (?P<time>.+)"),
    re.compile(rf"{_WEEKDAY}{_MONTH} (?P<day>\d\d?),? (?P<year>\d{{4}}),? (?P<time>.+)"),
    re.compile(rf"{_WEEKDAY}{_MONTH} (?P<day>\d\d?) (?P<time>.+) (?P<year>\d{{4}})"),
)
_AMOUNT = r"(\d{1,9}(?:[.,]\d{1,12})?)"
_DURATION = re.compile(
    rf"P(?:0+Y)?(?:0+M)?(?:{_AMOUNT}D)?(?:T(?:{_AMOUNT}H)?(?:{_AMOUNT}M)?(?:{_AMOUNT}S)?)?",
    re.ASCII,
)


class Stamp(NamedTuple):
    """A time as written: `seconds` after 00:00 on a clock, or plain seconds."""

    seconds: float
    day: date | None = None
    offset: float | None = None
    """Seconds ahead of UTC."""
    central: bool = False
    """Whether it names Central European time."""
    plain: bool = False

    def on(self, clock: Clock) -> float:
        """The seconds on a clock. A time without a date is on the clock's first day."""
        if self.plain:
            return self.seconds
        days = (self.day - clock.day).days if self.day and clock.day else 0
        return clock.from_wall(self.seconds + days * DAY, self.offset)

    def moment(self) -> datetime:
        zone = None if self.offset is None else timezone(timedelta(seconds=self.offset))
        midnight = datetime.combine(self.day or date(1970, 1, 1), time(), zone)
        return midnight + timedelta(seconds=self.seconds)


def parse_stamp(text: str, what: str, source: Source | None, near: date | None = None) -> Stamp:
    """Seconds, a time of day, or a date and time. Of a date such as 03/10/2026 that reading
    counts which is within a day of `near`.

    >>> parse_stamp("10.03.2026 7:02 MEZ", "time", None).moment().isoformat()
    '2026-03-10T07:02:00+01:00'
    """
    try:
        return _stamp(" ".join(text[:200].upper().split()), near)
    except ValueError as error:
        raise InputError(
            f"{what} is {quote(text)}, {error}",
            source,
            "Write it like 2026-03-10 07:02:00 +01:00, like 07:02:00, or as seconds.",
        ) from None


def parse_day(given: Day) -> date:
    try:
        day = date.fromisoformat(
            str(given.date() if isinstance(given, datetime) else given).strip()
        )
    except ValueError:
        day = None
    if day is None or not 1900 <= day.year <= 9000:
        raise InputError(f"cannot read the date {given!r}", remedy="Write it as 2026-03-10.")
    return day


def parse_duration(text: str, what: str, source: Source | None) -> float:
    """Seconds from an XML duration, h:mm:ss or a number.

    >>> parse_duration("PT1M30S", "minimalTime", None), parse_duration("0:01:30", "", None)
    (90.0, 90.0)
    """
    if (found := _DURATION.fullmatch(text.upper())) and any(found.groups()):
        amounts = (float((amount or "0").replace(",", ".")) for amount in found.groups())
        seconds = sum(a * unit for a, unit in zip(amounts, (DAY, _HOUR, 60, 1), strict=True))
        if seconds <= MAX_SECONDS:
            return seconds
    with suppress(ValueError):
        stamp = _stamp(text, None)
        if stamp.seconds >= 0 and not stamp.day and (stamp.plain or text.count(":") == 2):
            return stamp.seconds
    raise InputError(f"{what} is {quote(text)}, not a duration", source, "Write it like PT1M30S.")


def clock_for(stamps: Iterable[Stamp], zone: tzinfo | None = None) -> Clock:
    """The clock whose first day is the earliest of the stamps, in the zone that they imply."""
    dated = {stamp for stamp in stamps if stamp.day}
    if not dated:
        return Clock()
    zoned = [stamp for stamp in dated if stamp.offset is not None]
    zone = zone or (_implied_zone(zoned) if zoned else None)
    moments = (stamp.moment() for stamp in dated)
    return Clock(min((m.astimezone(zone) if m.tzinfo else m).date() for m in moments), zone)


def find_zone(name: str, source: Source | None) -> tzinfo | None:
    """The zone with a name such as Europe/Oslo, or None for no name."""
    try:
        return ZoneInfo(name) if name else None
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(
            f"the time zone {quote(name)} is unknown",
            source,
            nearest(name, available_timezones()) or "Name it like Europe/Oslo.",
        ) from None


def _implied_zone(stamps: list[Stamp]) -> tzinfo:
    """A zone whose clocks show all these stamps, else the fixed offset of the earliest."""
    moments = sorted(stamp.moment() for stamp in stamps)
    changes = len({stamp.offset for stamp in stamps}) > 1
    if changes or any(stamp.central for stamp in stamps):
        for name in _LIKELY:
            zone = ZoneInfo(name)
            if all(m.astimezone(zone).utcoffset() == m.utcoffset() for m in moments):
                return zone
    return timezone(moments[0].utcoffset() or timedelta())


@lru_cache(maxsize=2**16)
def _stamp(text: str, near: date | None) -> Stamp:
    if _SECONDS.fullmatch(text):
        seconds = float(text.replace(",", "."))
        if abs(seconds) > MAX_SECONDS:
            raise ValueError("which is too many seconds")
        return Stamp(seconds, plain=True)
    if words := next(filter(None, (one.fullmatch(text) for one in _IN_WORDS)), None):
        text = f"{words['year']}-{_MONTHS[words['month']]}-{words['day']} {words['time']}"
    found = _STAMP.fullmatch(text)
    if not found:
        raise ValueError("which is not a time")
    hours, name = int(found["h"]), found["name"]
    if found["half"]:
        hours = hours % 12 + (12 if found["half"] == "PM" else 0)
    if name and name not in _ZONES:
        raise ValueError(f"whose time zone {name} is unknown")
    offset = _ZONES[name] * _HOUR if name else None
    if found["sign"]:
        offset = (int(found["zh"]) * _HOUR + int(found["zm"] or 0) * 60) * int(found["sign"] + "1")
    seconds = hours * _HOUR + int(found["m"]) * 60 + float((found["s"] or "0").replace(",", "."))
    return Stamp(seconds, _day(found, near) if found["a"] else None, offset, name in _CENTRAL)


def _day(found: re.Match[str], near: date | None) -> date:
    a, b, c = (int(found[key]) for key in "abc")
    year = c + 2000 if c < 100 else c
    readings = [(a, b, c)] if len(found["a"]) == 4 else [(year, b, a)]
    if len(found["a"]) < 4 and found["mark"] == "/":
        readings.append((year, a, b))
    days = set()
    for reading in readings:
        with suppress(ValueError):
            days.add(date(*reading))
    if len(days) > 1 and near:
        days = {day for day in days if abs((day - near).days) <= 1} or days
    if len(days) > 1:
        raise ValueError("where either number may be the month")
    if not days or not 1900 <= min(days).year <= 2200:
        raise ValueError("which is not a date between 1900 and 2200")
    return days.pop()
