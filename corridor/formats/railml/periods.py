"""Operating periods: on which days a train runs, a stop is made or a speed profile holds.

A period is read from its `bitMask`. Without one, `operatingDay` gives the weekdays,
`operatingDayDeviance` the holidays and `specialService` single days.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from corridor.formats.railml.notes import Notes, label
from corridor.formats.text import quote
from corridor.formats.xml import Node
from corridor.model.errors import InputError, nearest

_SHIFTS = range(-366, 367)


class Periods:
    """The calendar of a timetable. Without a day, everything holds, with a warning."""

    def __init__(self, timetables: Sequence[Node], notes: Notes) -> None:
        self._notes = notes
        self._periods = _by_id(timetables, "operatingPeriods/operatingPeriod")
        self._seasons = _by_id(timetables, "timetablePeriods/timetablePeriod")
        self._known: dict[tuple[str, date], bool] = {}

    def dates(self, part: Node) -> bool:
        """Whether a train part says on which days it runs."""
        return bool(part.first("operatingPeriodRef") or self._season(part))

    def runs(self, part: Node, day: date | None) -> bool:
        """Whether a train part runs on a day."""
        if not self.dates(part):
            return True
        if day is None:
            return self._without_day(part)
        ref, season = part.first("operatingPeriodRef"), self._season(part)
        if ref is None:
            return season is None or _between(season, day)
        special = _special(ref, day)
        if special is not None:
            return special
        return _between(ref, day) and self._holds(ref.get("ref"), ref, day)

    def holds(self, node: Node, day: date | None) -> bool:
        """Whether an element holds on a day, by its `operatingPeriodRef` and its own dates."""
        name = node.get("operatingPeriodRef")
        if day is None:
            return not (name or node.get("startDate") or node.get("endDate")) or self._without_day(
                node
            )
        return _between(node, day) and self._holds(name, node, day)

    def _without_day(self, node: Node) -> bool:
        self._notes.assumed.append(
            f"{node.source}: {label(node)} holds on certain days only, but no file gives the "
            "day, so it is taken to hold; name the day with --date"
        )
        return True

    def _season(self, node: Node) -> Node | None:
        return self._seasons.get(node.get("timetablePeriodRef"))

    def _holds(self, name: str, user: Node, day: date) -> bool:
        if name and name not in self._periods:
            self._notes.flaws.append(
                f"{user.source}: no operatingPeriod has the id {name}, so it is taken for every "
                f"day. {nearest(name, self._periods)}".rstrip(". ")
            )
        if name not in self._periods:
            return True
        if (name, day) not in self._known:
            self._known[name, day] = self._includes(self._periods[name], day)
        return self._known[name, day]

    def _includes(self, period: Node, day: date) -> bool:
        """The bit mask is the whole truth. Without one, single days overrule the weekly rules."""
        shift = period.integer("dayOffset") or 0
        if shift not in _SHIFTS:
            raise InputError(f"dayOffset is {shift}", period.source, "Give a number of days.")
        day -= timedelta(days=shift)
        season = self._season(period)
        if season is None and len(self._seasons) == 1:
            (season,) = self._seasons.values()
        if period.get("bitMask"):
            return _between(period, day) and _masked(period, season, day)
        special = _special(period, day)
        if special is not None:
            return special
        if not _between(period, day) or (season and not _between(season, day)):
            return False
        rules = period.all("operatingDay")
        if not rules:
            return not any(_included(one) for one in period.all("specialService"))
        holidays = season.all("holidays/holiday") if season else []
        dates = {read_date(one, "holidayDate") for one in holidays}
        return any(self._weekly(rule, day, dates) for rule in rules if _between(rule, day))

    def _weekly(self, rule: Node, day: date, holidays: set[date | None]) -> bool:
        deviances = [
            one
            for one in rule.all("operatingDayDeviance")
            for holiday in holidays
            if holiday and (day - holiday).days == (one.integer("holidayOffset") or 0)
        ]
        rule = min(deviances, key=lambda one: one.integer("ranking") or 0, default=rule)
        code = read_bits(rule, "operatingCode")
        if len(code) != 7:
            raise InputError(
                f"operatingCode is {quote(code)}", rule.source, "Write 7 digits, Monday first."
            )
        if code[day.weekday()] == "1" and rule.flag("onRequest"):
            self._notes.assumed.append(f"{rule.source}: what runs on request is taken to run")
        return code[day.weekday()] == "1"


def _by_id(timetables: Sequence[Node], path: str) -> dict[str, Node]:
    return {node.get("id"): node for one in timetables for node in one.all(path) if node.get("id")}


def _masked(period: Node, season: Node | None, day: date) -> bool:
    """A mask has a digit for each day of the timetable period, or else of its own dates."""
    mask = read_bits(period, "bitMask")
    spans = list(_spans(season, period))
    if not spans:
        raise InputError(
            f"the bitMask of {label(period)} has no first day",
            period.source,
            "Give it a startDate, or a timetablePeriodRef to a period that has one.",
        )
    fitting = (first for first, last in spans if last and (last - first).days + 1 == len(mask))
    index = (day - next(fitting, spans[0][0])).days
    return 0 <= index < len(mask) and mask[index] == "1"


def _spans(*nodes: Node | None) -> Iterator[tuple[date, date | None]]:
    for node in nodes:
        if node and (first := read_date(node, "startDate")):
            yield first, read_date(node, "endDate")


def _special(node: Node, day: date) -> bool | None:
    """What the last `specialService` that names the day says of it."""
    for one in reversed(node.all("specialService")):
        single = read_date(one, "singleDate")
        ranged = one.get("startDate") or one.get("endDate")
        if single == day or (ranged and _between(one, day)):
            return _included(one)
    return None


def _included(special: Node) -> bool:
    kind = special.require("type").lower()
    if kind not in ("include", "exclude"):
        raise InputError(f"type is {quote(kind)}", special.source, "Write include or exclude.")
    return kind == "include"


def _between(node: Node, day: date) -> bool:
    return (read_date(node, "startDate") or day) <= day <= (read_date(node, "endDate") or day)


def read_bits(node: Node, attribute: str) -> str:
    bits = "".join(node.require(attribute).split())
    if bits.strip("01"):
        raise InputError(f"{attribute} is {quote(bits)}", node.source, "Write only 0 and 1.")
    return bits


def read_date(node: Node, attribute: str) -> date | None:
    text = node.get(attribute)
    try:
        return date.fromisoformat(text[:10]) if text else None
    except ValueError:
        raise InputError(
            f"{attribute} of <{node.name}> is {quote(text)}",
            node.source,
            "Write it like 2026-03-10.",
        ) from None
