"""The files that `corridor export` writes, and the calendar that they need."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, time, tzinfo
from pathlib import Path
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from corridor.formats.times import parse_day
from corridor.model.clock import Clock
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.timetable import Service

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)$", re.IGNORECASE)


@dataclass(frozen=True)
class _Anchored(Clock):
    """A clock for seconds that were counted on the wall, up to a plan's start, without a zone."""

    shift: float = 0.0

    def utc(self, seconds: float) -> datetime:
        return super().utc(seconds + self.shift)


def with_calendar(instance: Instance, day: str | None, zone: str | None) -> Instance:
    """Give a plan the date and the time zone that its files lack. Durations stay as they are."""
    own = instance.clock
    first_day, place = parse_day(day) if day else own.day, _zone(zone) if zone else own.zone
    if own.day and first_day != own.day:
        raise InputError(f"the plan has a date of its own, {own.day}", remedy="Leave out --date.")
    if own.zone and zone:
        raise InputError("the plan has a time zone of its own", remedy="Leave out --zone.")
    if place and not first_day:
        raise InputError("a time zone needs a date, and the plan has none", remedy="Add --date.")
    if own.zone or not place:
        return replace(instance, clock=Clock(first_day, place))
    start = min(journey.start_time for journey in instance.journeys.values())
    shift = Clock(first_day, place).from_wall(start) - start
    return replace(instance, clock=_Anchored(first_day, place, shift))


def services_of(instance: Instance) -> dict[str, Service]:
    """The timetable's trains by the names that a plan may use: their numbers and ids."""
    services = instance.timetable.services if instance.timetable else {}
    return {**{one.number: one for one in services.values()}, **services}


def earlier_exports(folder: Path) -> list[Path]:
    """The files that `corridor export` has written into a result's folder."""
    marks = dict.fromkeys(folder.glob("sfera/*.xml"), b'sourceDevice="corridor"')
    marks[folder / "timetable.railml"] = b'<timetable id="optimised'
    found = []
    for path, mark in marks.items():
        with suppress(OSError):
            found += [path] if path.is_file() and mark in path.read_bytes() else []
    return found


def calendar_warnings(clock: Clock) -> list[str]:
    """What had to be assumed to write times in UTC."""
    warnings = []
    if clock.day is None:
        warnings.append("SFERA: the plan has no date, so 1970-01-01 is written; give --date")
    if clock.zone is None:
        warnings.append("SFERA: the plan has no time zone, so it is taken as UTC; give --zone")
    return warnings


def file_stems(trains: Iterable[str]) -> dict[str, str]:
    """For each train a name of its own that any file system takes.

    >>> file_stems(["IC 802", "../x", "ic_802", "NUL"])
    {'IC 802': 'IC_802', '../x': '___x', 'ic_802': 'ic_802-2', 'NUL': 'NUL_'}
    """
    stems: dict[str, str] = {}
    taken = set()
    for train in trains:
        plain = re.sub(r"[^-\w]|^-", "_", train[:80], flags=re.ASCII)
        stem, count = plain + "_" * bool(_RESERVED.match(plain)), 1
        while stem.lower() in taken:
            count += 1
            stem = f"{plain}-{count}"
        taken.add(stem.lower())
        stems[train] = stem
    return stems


def _zone(text: str) -> tzinfo:
    offset = re.fullmatch(r"[+-]([01]\d|2[0-3]):[0-5]\d", text.strip())
    try:
        return (offset and time.fromisoformat(f"00:00{offset[0]}").tzinfo) or ZoneInfo(text.strip())
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(
            f"there is no time zone {text!r}", remedy="Name one such as Europe/Zurich or +01:00."
        ) from None
