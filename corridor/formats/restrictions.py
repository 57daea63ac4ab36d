"""`restrictions.csv`: temporary speed restrictions."""

from __future__ import annotations

import math
from dataclasses import replace
from datetime import date
from pathlib import Path

from corridor.formats.table import Row, read_table
from corridor.formats.text import quote
from corridor.formats.times import Stamp, clock_for, parse_stamp
from corridor.model.clock import DAY, Clock
from corridor.model.errors import InputError
from corridor.model.restrictions import Restriction
from corridor.model.units import KMH

COLUMNS = ("track", "from_m", "to_m", "speed_kmh")
_OPTIONAL = ("direction", "begin", "end", "id")
DIRECTIONS = {"up": True, "down": False, "both": None, "": None}
_SPREADSHEET_EPOCH = date(1899, 12, 30)
_SPREADSHEET_DAYS = 36_526, 73_051
"""What a spreadsheet counts for the years 2000 to 2099."""


def read_restrictions(
    path: Path, clock: Clock | None, warnings: list[str] | None = None
) -> tuple[Restriction, ...]:
    """The restrictions with their times on a clock; without one, on that which they imply."""
    rows = read_table(path, COLUMNS, _OPTIONAL, warnings)
    near = clock or Clock()
    times = [(_stamp(row, "begin", near), _stamp(row, "end", near)) for row in rows]
    clock = clock or clock_for(stamp for pair in times for stamp in pair if stamp)
    found = (timed(_untimed(row), *own, clock) for row, own in zip(rows, times, strict=True))
    return tuple(dict.fromkeys(found))


def timed(
    restriction: Restriction, begin: Stamp | None, end: Stamp | None, clock: Clock
) -> Restriction:
    """The restriction with times as they are written. Two times of day hold on every day, also
    across midnight; one alone is on the plan's first day."""
    given = [stamp for stamp in (begin, end) if stamp]
    if any(stamp.day for stamp in given) and not clock.day:
        raise InputError(
            "the restriction has a date, but the plan has none",
            restriction.source,
            "Give the day with --date, or write the times like 07:02:00 or as seconds.",
        )
    if begin and end and not any(stamp.plain or stamp.day for stamp in given):
        first, last = (_on_the_wall(stamp, clock) for stamp in given)
        last += DAY * (last < first)
        return replace(restriction, begin=first, end=last, daily=True)
    if begin and begin.day and end and not (end.day or end.plain):
        end = end._replace(day=begin.day, seconds=end.seconds + DAY * (end.seconds < begin.seconds))
    return replace(
        restriction,
        begin=begin.on(clock) if begin else None,
        end=end.on(clock) if end else None,
        day=clock.day if given else None,
    )


def _on_the_wall(stamp: Stamp, clock: Clock) -> float:
    return stamp.seconds if stamp.offset is None else clock.to_wall(stamp.on(clock))


def _untimed(row: Row) -> Restriction:
    direction = row.text("direction")
    if direction.lower() not in DIRECTIONS:
        raise InputError(
            f"direction is {quote(direction)}", row.source, "Write up, down or both, or nothing."
        )
    low, high = sorted((row.number("from_m"), row.number("to_m")))
    speed, up = row.number("speed_kmh") * KMH, DIRECTIONS[direction.lower()]
    track, name = row.require("track"), row.text("id")
    return Restriction(track, low, high, speed, up, name=name, source=row.source)


def _stamp(row: Row, column: str, clock: Clock) -> Stamp | None:
    if not row.text(column):
        return None
    stamp = parse_stamp(row.text(column), column, row.source, clock.day)
    days = 0 < stamp.seconds < 1 or _SPREADSHEET_DAYS[0] < stamp.seconds < _SPREADSHEET_DAYS[1]
    today = (clock.day - _SPREADSHEET_EPOCH).days if clock.day else math.inf
    if stamp.plain and clock.day and days and (stamp.seconds % 1 or abs(stamp.seconds - today) < 8):
        raise InputError(
            f"{column} is {row.text(column)}, which may be seconds or a spreadsheet's days",
            row.source,
            "Write it like 2026-03-10 07:02:00.",
        )
    return stamp
