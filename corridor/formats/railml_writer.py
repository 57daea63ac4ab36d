"""The optimised times as a railML 2.4 timetable, with the stations that it names.

Times are local, to the millisecond, and carry their offset from UTC only if the clocks change
during the plan. A stop at a signal becomes an `ocp` of its own. Ids are those of the input where
XML allows them; `trainNumber` and `name` always keep the text.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from lxml import etree

from corridor.assembly.passages import passages, stations_passed
from corridor.formats.exports import services_of
from corridor.formats.xml_writer import Element, add, decimal, serialise
from corridor.model.clock import Clock
from corridor.model.envelope import Envelope, Window
from corridor.model.instance import Instance
from corridor.model.journey import Journey, Stop
from corridor.model.tolerances import SAME_PLACE
from corridor.model.trajectory import Trajectory

NAMESPACE = "https://www.railml.org/schemas/2018"
_SCOPES = {"scheduled": "time_opt", "earliest": "time_min", "latest": "time_max"}
_AT_EDGE = 1.0
_NOT_IN_ID = re.compile("[^-.0-9A-Z_a-zÀ-ÖØ-öø-ÿ]")


@dataclass(frozen=True)
class _OcpTT:
    position: float
    ocp: str
    name: str
    times: Mapping[str, tuple[float | None, float | None]]
    """Arrival and departure by scope."""
    stop: Stop | None = None


@dataclass
class _Ids:
    """XML ids, unique in the file. A name that can be an id is kept."""

    given: dict[tuple[str, str], str] = field(default_factory=dict)
    taken: set[str] = field(default_factory=set)

    def of(self, kind: str, name: str) -> str:
        if (kind, name) not in self.given:
            stem = _NOT_IN_ID.sub("_", name)
            stem = stem if stem[:1].isalpha() or stem[:1] == "_" else f"{kind}_{stem}"
            id, count = stem, 1
            while id in self.taken:
                count += 1
                id = f"{stem}_{count}"
            self.taken.add(id)
            self.given[kind, name] = id
        return self.given[kind, name]


def render_timetable(
    instance: Instance, envelopes: Mapping[str, Envelope], runs: Mapping[str, Trajectory]
) -> bytes:
    """Scope `scheduled` has the optimal times, `earliest` and `latest` the windows at stops, and
    `published` the timetable that was solved."""
    calls = {t: _calls(instance, instance.journeys[t], envelopes[t], runs[t]) for t in envelopes}
    stations = {call.ocp: call.name for own in calls.values() for call in own}
    ids = _Ids()
    for kind, names in (("train", calls), ("ocp", stations)):
        for name in sorted(names, key=lambda name: bool(_NOT_IN_ID.search(name))):
            ids.of(kind, name)
    root = etree.Element(f"{{{NAMESPACE}}}railml", version="2.4", nsmap={None: NAMESPACE})  # type: ignore[dict-item]
    infrastructure = add(root, "infrastructure", id=ids.of("element", "stations"))
    points = add(infrastructure, "operationControlPoints")
    for ocp, name in stations.items():
        add(points, "ocp", id=ids.of("ocp", ocp), name=name)
    _timetable(add(root, "timetable", id=ids.of("element", "optimised")), instance, calls, ids)
    return serialise(root)


def _timetable(
    timetable: Element, instance: Instance, calls: Mapping[str, list[_OcpTT]], ids: _Ids
) -> None:
    clock, services = instance.clock, services_of(instance)
    days = {train: clock.local(min(_times(own), default=0)).date() for train, own in calls.items()}
    offsets = {clock.local(time).utcoffset() for own in calls.values() for time in _times(own)}
    if clock.day:
        periods = add(timetable, "operatingPeriods")
        for day in sorted(set(days.values())):
            id = ids.of("day", str(day))
            add(periods, "operatingPeriod", id=id, startDate=day, endDate=day, bitMask="1")
    parts, trains = add(timetable, "trainParts"), add(timetable, "trains")
    for train, own in calls.items():
        number = (services[train].number if train in services else "") or train
        part = add(parts, "trainPart", id=ids.of("part", f"part_{train}"), trainNumber=number)
        if clock.day:
            add(part, "operatingPeriodRef", ref=ids.of("day", str(days[train])))
        first_day = days[train] if clock.day else clock.local(0.0).date()
        listed = add(part, "ocpsTT")
        for sequence, call in enumerate(own, 1):
            element = add(listed, "ocpTT", sequence=sequence, ocpRef=ids.of("ocp", call.ocp))
            _add_times(element, call, clock, first_day, with_offset=len(offsets) > 1)
            _describe(element, call.stop, instance.journeys[train])
        whole = add(
            trains, "train", id=ids.of("train", train), type="operational", trainNumber=number
        )
        add(add(whole, "trainPartSequence", sequence=1), "trainPartRef", ref=part.get("id"))


def _times(calls: Iterable[_OcpTT]) -> Iterator[float]:
    return (t for call in calls for pair in call.times.values() for t in pair if t is not None)


def _add_times(element: Element, call: _OcpTT, clock: Clock, day: date, with_offset: bool) -> None:
    """Local times. Only where the clocks change do they need their offset from UTC."""
    for scope, pair in call.times.items():
        given: dict[str, object] = {}
        for event, time in zip(("arrival", "departure"), pair, strict=True):
            if time is not None:
                moment = clock.local(round(time, 3))
                shown = moment.isoformat(timespec="milliseconds")[11:]
                given[event] = shown[:12].rstrip("0").rstrip(".") + shown[12:] * with_offset
                given[f"{event}Day"] = (moment.date() - day).days or None
        if given:
            add(element, "times", None, scope=scope, **given)


def _describe(element: Element, stop: Stop | None, journey: Journey) -> None:
    element.set("ocpType", "stop" if stop else "pass")
    if stop:
        if any(abs(at - stop.position) < SAME_PLACE for at, _ in journey.line.reversals):
            element.set("trainReverse", "true")
        description = add(element, "stopDescription", commercial=stop.commercial)
        if stop.min_dwell > 0:
            add(description, "stopTimes", minimalTime=f"PT{decimal(stop.min_dwell, 3)}S")


def _calls(
    instance: Instance, journey: Journey, envelope: Envelope, run: Trajectory
) -> list[_OcpTT]:
    """The stops, and the stations that are passed, in running order."""
    calls = []
    for point in passages(journey, envelope):
        if stop := point.stop:
            arrival, departure = point.arrival, point.departure
            times: dict[str, Any] = {
                scope: (arrival and getattr(arrival, key), departure and getattr(departure, key))
                for scope, key in _SCOPES.items()
            }
            times["published"] = (arrival and stop.arrival, departure and stop.departure)
            name = point.name or f"Start of {journey.id}"
            calls.append(_OcpTT(point.position, stop.ocp or name, name, times, stop))
    for position, ocp, name in stations_passed(instance.network, journey):
        passed = float(run.departure_from(position))
        times = {"scheduled": (None, passed)}
        if journey.last_pass and journey.last_pass.name in (ocp, name):
            times["published"] = (None, journey.last_pass.time)
        calls.append(_OcpTT(position, ocp, name, times))
    if not calls:
        for name, row in (("Start", 0), ("End", -1)):
            place, times = f"{name} of {journey.id}", {"scheduled": (None, float(run.time[row]))}
            calls.append(_OcpTT(float(run.position[row]), place, place, times))
    if journey.enters:
        calls = _with_entry(calls, journey, envelope.windows[0])
    return sorted(calls, key=lambda call: call.position)


def _with_entry(calls: list[_OcpTT], journey: Journey, window: Window) -> list[_OcpTT]:
    """The entry has a window, as the train may be held outside. It is a place of its own unless a
    station lies at the edge."""
    at_edge = next((call for call in calls if call.position < _AT_EDGE), None)
    if at_edge and at_edge.stop:
        return calls
    times = {scope: (None, getattr(window, key)) for scope, key in _SCOPES.items()}
    ocp, name = (at_edge.ocp, at_edge.name) if at_edge else (f"Entry of {journey.id}",) * 2
    entry = _OcpTT(0.0, ocp, name, {**(at_edge.times if at_edge else {}), **times})
    return [entry, *(call for call in calls if call is not at_edge)]
