"""Train schedules as a timetable.

A train stops with its head at an item for at least `stop_for`. It is due at `arrival`, and does not
leave before `arrival` plus `stop_for`. Without a zone in the settings, times are in that of the
first `start_time`.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, datetime, time, timedelta, timezone
from itertools import pairwise
from typing import NamedTuple

from corridor.formats.railjson.infrastructure import Infrastructure
from corridor.formats.railjson.nodes import Node, Notes
from corridor.formats.railjson.points import Point
from corridor.formats.railjson.ranges import hint
from corridor.formats.railjson.speeds import UNTAGGED, profiles_for
from corridor.formats.railjson.vehicles import STANDARD, Vehicle
from corridor.formats.text import quote
from corridor.formats.times import parse_duration, parse_stamp
from corridor.model.clock import DAY
from corridor.model.horizon import Horizon
from corridor.model.timetable import Call, Service, Timetable, Use

MAX_REPEATS = 1440
"""Of one paced train."""
MAX_CALLS = 2_000_000
_LONGEST = 30 * DAY
_NO_MARGIN = re.compile(r"none|[0.]+ ?(%|min/100km)", re.IGNORECASE)
_KEYS = (
    "id timetable_id train_schedule_set_id train_name labels category rolling_stock_name "
    "start_time path schedule margins initial_speed comfort constraint_distribution "
    "speed_limit_tag power_restrictions options paced exceptions"
)


class Run(NamedTuple):
    """A train whose calls have their times in seconds after its `start`."""

    service: Service
    start: datetime


class Schedules:
    """Reads one schedule after another. Vehicles learn the conditions in which they are used."""

    def __init__(
        self, infrastructure: Infrastructure, vehicles: Mapping[str, Vehicle], notes: Notes
    ) -> None:
        self._infrastructure, self._vehicles, self._notes = infrastructure, vehicles, notes
        self._names = Counter[str]()
        self._tags = Counter(tag for tags in infrastructure.tag_sets for tag in tags)
        self._calls = 0

    def read(self, node: Node) -> list[Run]:
        """One run, or those of a paced train."""
        self._notes.unread(node, _KEYS)
        name, start = node.require("train_name").text(), _moment(node.require("start_time"))
        items = node.require("path").rows()
        if len(items) < 2:
            raise node.require("path").error(
                f"the path of train {name} has no two items", "Give its origin and its destination."
            )
        ids: dict[str, int] = {}
        for k, item in enumerate(items):
            if ids.setdefault(item.word("id") or item.word("key") or item.path, k) != k:
                raise item.error("a second path item has this id", "Give each its own.")
        points = [self._infrastructure.points.locate(item) for item in items]
        calls = self._calls_of(node, name, ids, items, points)
        stock = node.require("rolling_stock_name").text()
        service = Service(
            name,
            formations=(stock,),
            calls=calls,
            speed_profiles=self._profiles(node, name),
            source=node.source,
            uses=(Use(condition=self._condition(node, name, stock, ids, points)),),
        )
        self._name_differences(node, name, calls)
        repeats = self._repeats(node, name)
        self._calls += len(repeats) * len(calls)
        if self._calls > MAX_CALLS:
            raise node.error(
                f"the trains make more than {MAX_CALLS:,} calls", "Keep the hours that you need."
            )
        return [
            Run(replace(service, id=self._own_id(node, name)), start + timedelta(seconds=later))
            for later in repeats
        ]

    def _calls_of(
        self, node: Node, name: str, ids: Mapping[str, int], items: list[Node], points: list[Point]
    ) -> tuple[Call, ...]:
        """Each names its stopping places as its track, so that a pass too decides the route."""
        calls = [
            Call(point.id, stops=False, track=point.id, source=item.source)
            for item, point in zip(items, points, strict=True)
        ]
        timed: dict[int, Node] = {}
        for row in node.rows("schedule"):
            k = _index(row.require("at"), ids)
            if timed.setdefault(k, row) is not row:
                raise row.error("this path item is in the schedule twice", "Keep one entry.")
            self._notes.unread(row, "at arrival stop_for reception_signal on_stop_signal locked")
            arrival, dwell = _seconds(row.get("arrival")), _seconds(row.get("stop_for"))
            calls[k] = replace(
                calls[k],
                stops=dwell is not None,
                arrival=arrival,
                departure=None if arrival is None else arrival + (dwell or 0.0),
                min_dwell=dwell or 0.0,
            )
            if row.word("reception_signal") not in ("", "OPEN") or row.flag("on_stop_signal"):
                what = "the slow approach to a stop before a closed signal is not applied"
                self._notes.tell(row, what, name)
        _check_order(calls, timed)
        first, last = calls[0], calls[-1]
        if not last.stops:
            self._notes.tell(
                items[-1], "a train stops at the end of its path even without stop_for", name
            )
        elif last.min_dwell:
            what = "a train frees its track on arriving at the end of its path, not after stop_for"
            self._notes.tell(items[-1], what, name)
        departure = (first.arrival or 0.0) + first.min_dwell
        calls[0] = replace(first, stops=True, arrival=None, departure=departure, min_dwell=0.0)
        calls[-1] = replace(last, stops=True, departure=None, min_dwell=0.0)
        return tuple(calls)

    def _profiles(self, node: Node, name: str) -> tuple[str, ...]:
        tag = node.word("speed_limit_tag")
        if tag and self._tags[tag] < len(self._infrastructure.tag_sets):
            self._notes.tell(
                node.require("speed_limit_tag"),
                "where a speed section has tags but not the train's, its plain limit holds; "
                "OSRD may fall back on another tag",
                name,
            )
        return (UNTAGGED, *(profiles_for(tag) if self._tags[tag] else ()))

    def _condition(
        self, node: Node, name: str, stock: str, ids: Mapping[str, int], points: Sequence[Point]
    ) -> str:
        """Nothing for stock that is described in another format."""
        given = node.get("comfort")
        comfort = given.choice(STANDARD, "AIR_CONDITIONING", "HEATING") if given else STANDARD
        codes, reached = set(), 0
        for begin, end, code in sorted(
            (
                _index(r.require("from"), ids),
                _index(r.require("to"), ids),
                r.require("value").text(),
            )
            for r in node.rows("power_restrictions")
        ):
            codes |= {code, ""} if begin > reached else {code}
            reached = max(reached, end)
        codes |= {""} if reached < len(points) - 1 else set()
        if stock not in self._vehicles:
            if self._vehicles and (codes != {""} or comfort != STANDARD):
                what = "comfort and power restrictions need rolling stock in RailJSON"
                self._notes.tell(node, what, name)
            return ""
        if len(codes) > 1:
            what = "a power restriction on a part of the path is applied to all of it"
            self._notes.tell(node.require("power_restrictions"), what, name)
        tracks = self._infrastructure.network.tracks
        voltages = {
            supply.voltage
            for point in points
            for part in point.parts
            for supply in tracks[part.track].supplies
            if supply.voltage and supply.begin <= part.position <= supply.end
        }
        return self._vehicles[stock].condition(comfort, codes, voltages)

    def _name_differences(self, node: Node, name: str, calls: Sequence[Call]) -> None:
        speed, margins = node.get("initial_speed"), node.get("margins")
        values = [row.text() for row in margins.rows("values")] if margins else []
        for holds, what in (
            (
                speed and speed.number(0, 200, "m/s"),
                "initial_speed is not applied; a train starts from rest unless state.csv has a row "
                "for it",
            ),
            (
                any(not call.stops and call.arrival is not None for call in calls),
                "an arrival time at a place where the train does not stop does not bind it",
            ),
            (
                not all(map(_NO_MARGIN.fullmatch, values)),
                "margins are not applied; a train uses the time up to its next timed arrival",
            ),
            (
                calls[-1].arrival is None,
                "with no arrival time at its end, a train gets the supplement of [driving] "
                "untimed_supplement_percent",
            ),
            (
                node.flag("options", "stops_at_end_of_block"),
                "stops_at_end_of_block is not applied; trains stop at the places of their path",
            ),
        ):
            if holds:
                self._notes.tell(node, what, name)

    def _repeats(self, node: Node, name: str) -> list[float]:
        """The seconds after `start_time` at which it sets out."""
        if not (paced := node.get("paced")):
            return [0.0]
        window = _seconds(paced.get("duration") or paced.require("time_window")) or 0.0
        interval = _seconds(paced.get("step") or paced.require("interval")) or 0.0
        if not 0 < window <= MAX_REPEATS * interval:
            raise paced.error(
                f"train {name} is to run every {interval:g} s for {window:g} s",
                f"Let it run from 1 to {MAX_REPEATS} times.",
            )
        if node.rows("exceptions") or paced.rows("exceptions"):
            self._notes.tell(paced, "the exceptions of a paced train are not applied", name)
        return [k * interval for k in range(MAX_REPEATS) if k * interval < window]

    def _own_id(self, node: Node, name: str) -> str:
        own = name
        while self._names[own]:
            self._names[name] += 1
            own = f"{name} #{self._names[name]}"
            self._notes.tell(node, "further trains of one name get #2, #3 and so on after it", name)
        self._names[own] += 1
        return own


def timetable_of(runs: Sequence[Run], horizon: Horizon) -> Timetable:
    """Times count from midnight of the horizon's day, or else of the first train's.

    The zone is that of the horizon, or else of the first train. Where a day is given but no plan,
    only the trains of that day run.
    """
    if not runs:
        return Timetable({})
    first = min((run.start for run in runs), key=lambda start: _aware(start, horizon))
    zone = horizon.clock.zone or first.tzinfo or UTC
    day = horizon.day or _aware(first, horizon).astimezone(zone).date()
    shift = datetime.combine(day, time(), zone).utcoffset() or timedelta()
    midnight = datetime.combine(day, time(), timezone(shift))
    services, not_running = {}, {}
    for service, written in runs:
        start = written if written.tzinfo else written.replace(tzinfo=zone)
        own_day = start.astimezone(zone).date()
        if horizon.day not in (None, own_day) and not (
            horizon.planned or service.id in horizon.spans
        ):
            not_running[service.id] = f"does not run on {horizon.day}"
        else:
            calls = _later(service.calls, (start - midnight).total_seconds(), shift.total_seconds())
            services[service.id] = replace(service, calls=tuple(calls), day=own_day)
    return Timetable(services, not_running=not_running)


def _later(calls: Sequence[Call], seconds: float, utc_offset: float) -> Iterator[Call]:
    for call in calls:
        yield replace(
            call,
            arrival=None if call.arrival is None else call.arrival + seconds,
            departure=None if call.departure is None else call.departure + seconds,
            utc_offsets=(utc_offset, utc_offset),
        )


def _aware(moment: datetime, horizon: Horizon) -> datetime:
    return moment if moment.tzinfo else moment.replace(tzinfo=horizon.clock.zone or UTC)


def _moment(node: Node) -> datetime:
    """From a date and time, or from milliseconds since 1970."""
    if not isinstance(node.content, str):
        return datetime.fromtimestamp(node.number(0, 1e13, "ms") / 1e3, UTC)
    stamp = parse_stamp(node.text(), "this", node.source)
    if stamp.day is None:
        raise node.error(f"{quote(node.text())} has no date", "Write it like 2026-03-10T07:02:00Z.")
    return stamp.moment()


def _seconds(node: Node | None) -> float | None:
    if node is None:
        return None
    if (seconds := parse_duration(node.text(), "this", node.source)) > _LONGEST:
        raise node.error(f"this is {seconds / DAY:.0f} days", "Write it like PT1M30S.")
    return seconds


def _index(node: Node, ids: Mapping[str, int]) -> int:
    if (name := node.text()) not in ids:
        raise node.error(
            f"no item of the path has the id {quote(name)}", f"{hint(name, ids)}Name one that does."
        )
    return ids[name]


def _check_order(calls: Sequence[Call], rows: Mapping[int, Node]) -> None:
    timed = [(call.arrival, k) for k, call in enumerate(calls) if call.arrival is not None]
    for (before, _), (after, k) in pairwise(timed):
        if after < before:
            raise rows[k].error(
                f"the arrival, {after:g} s after the start, is earlier than the one before it",
                "Count each arrival from start_time.",
            )
