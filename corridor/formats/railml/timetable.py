"""The timetable: trains, their parts, their calls and their connections."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from corridor.errors import InputError
from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.railml.track import ALIGNMENTS
from corridor.formats.times import parse_duration, parse_stamp
from corridor.formats.xml import Node
from corridor.model.clock import DAY
from corridor.model.timetable import Call, Service, Timetable, Transfer, Use
from corridor.model.units import KMH, TONNE

MAX_DAYS = 366
_SCOPES = ("scheduled", "published", "calculated", "")
_STOPPING = ("stop", "begin", "end")
_WAITS = ("iswaitingfor", "meet", "turnaround")
_AWAITED = ("isexpectedby", "meet", "turnaround")


def read_timetable(parts: Sequence[Node], notes: Notes) -> Timetable:
    train_parts: dict[str, Node] = {}
    for node in (node for part in parts for node in part.all("trainParts/trainPart")):
        if train_parts.setdefault(node.get("id"), node) is not node:
            cause = f"{label(node)} was described before, at {train_parts[node.get('id')].source}"
            notes.defects.append(InputError(cause, node.source, "Keep one."))
    trains = [node for part in parts for node in part.all("trains/train")]
    services: dict[str, Service] = {}
    runs_as: dict[str, str] = {}
    members: dict[str, list[Node]] = {}

    def add(node: Node) -> None:
        name = node.require("id")
        stages = [[node]] if node.tag == "trainpart" else _stages(node, train_parts)
        stages = [kept for s in stages if (kept := [p for p in s if not p.flag("cancellation")])]
        own = [part for stage in stages for part in stage]
        if node.flag("cancellation") or not own:
            return
        if node.get("type").lower() == "commercial" and any(p.get("id") in runs_as for p in own):
            runs_as[name] = next(runs_as[p.get("id")] for p in own if p.get("id") in runs_as)
            return
        if name in services:
            raise InputError(f"train {name} is described twice", node.source, "Keep one.")
        runs_as.update(dict.fromkeys([name, *(part.get("id") for part in own)], name))
        services[name], members[name] = _service(node, stages, notes), own

    notes.each(sorted(trains, key=lambda node: node.get("type").lower() == "commercial"), add)
    listed = {
        ref.get("ref") for node in trains for ref in node.all("trainPartSequence/trainPartRef")
    }
    notes.each([part for name, part in train_parts.items() if name not in listed], add)
    transfers = [
        transfer
        for name, own in members.items()
        for found in notes.each(
            (node for part in own for node in part.all("ocpsTT/ocpTT")),
            lambda node: list(_transfers(node, name, runs_as, notes)),  # noqa: B023
        )
        for transfer in found
    ]
    return Timetable(services, tuple(dict.fromkeys(transfers)))


def _stages(train: Node, train_parts: Mapping[str, Node]) -> list[list[Node]]:
    """The parts of a train that follow one another; those of one stage run coupled."""
    stages = []
    for sequence in _sorted(train.all("trainPartSequence"), "sequence"):
        refs = _sorted(sequence.all("trainPartRef"), "position")
        for ref in refs:
            if ref.require("ref") not in train_parts:
                raise InputError(
                    f"there is no trainPart {ref.get('ref')}", ref.source, "Correct the id."
                )
        stages += [[train_parts[ref.get("ref")] for ref in refs]] if refs else []
    if not stages:
        raise InputError(f"{label(train)} has no trainPartRef", train.source, "Add one.")
    return stages


def _service(node: Node, stages: Sequence[Sequence[Node]], notes: Notes) -> Service:
    calls: list[Call] = []
    for stage in stages:
        own = [_call(one, notes) for one in _sorted(stage[0].all("ocpsTT/ocpTT"), "sequence")]
        if calls and own and calls[-1].ocp == own[0].ocp:
            own[0] = _joined(calls.pop(), own[0])
        calls += own
    make_ups = [
        [n for part in stage for n in part.all("formationTT") if n.get("formationRef")]
        for stage in stages
    ]
    if len({tuple(sorted(n.get("formationRef") for n in one)) for one in make_ups if one}) > 1:
        notes.assumed.append(
            f"{node.source}: {label(node)} changes its formation on the way; it is taken to "
            "keep the first of those with the most parts"
        )
    make_up = max(make_ups, key=len)
    uses = tuple(map(_use, make_up))
    return Service(
        node.require("id"),
        node.get("trainNumber") or stages[0][0].get("trainNumber"),
        tuple(one.get("formationRef") for one in make_up),
        _rising(calls, node, notes),
        tuple(dict.fromkeys(n.get("ref") for n in node.all("trainPartSequence/speedProfileRef"))),
        node.source,
        uses if set(uses) != {Use()} else (),
    )


def _use(node: Node) -> Use:
    tonnes, kmh = within(node, "weight", 0, 1e5), within(node, "speed", 0, 1e3)
    return Use(
        tonnes * TONNE if tonnes else None,
        within(node, "length", 0, 1e4) or None,
        kmh * KMH if kmh else None,
        node.flag("orientationReversed"),
    )


def _call(node: Node, notes: Notes) -> Call:
    by_scope = {one.get("scope").lower(): one for one in reversed(node.all("times"))}
    timed = [by_scope[scope] for scope in _SCOPES if scope in by_scope]
    times = next((one for one in timed if one.get("arrival") or one.get("departure")), None)
    (arrival, first), (departure, second) = (_time(times, key) for key in ("arrival", "departure"))
    description = node.first("stopDescription")
    kind = node.get("ocpType").lower()
    if kind and kind not in (*_STOPPING, "pass"):
        raise InputError(f"ocpType is {kind[:60]}", node.source, "Write stop or pass.")
    stops = kind in _STOPPING or (not kind and (description is not None or arrival != departure))
    if not kind:
        notes.assumed.append(
            f"{node.file}: an ocpTT without ocpType is taken for a stop if it has a "
            "stopDescription, or an arrival and a departure that differ"
        )
    dwell = description.first("stopTimes") if description else None
    least = dwell.get("minimalTime") if dwell else ""
    return Call(
        ocp=node.require("ocpRef"),
        stops=stops,
        arrival=arrival,
        departure=departure,
        min_dwell=parse_duration(least, "minimalTime", dwell.source) if dwell and least else 0.0,
        commercial=description.flag("commercial", True) if description else True,
        reverses=node.flag("trainReverse"),
        track=(description.get("stopPostRef") if description else "") or node.get("trackRef"),
        alignment=ALIGNMENTS.get(node.get("alignment").lower()),
        offset=within(node, "offset", -1e4, 1e4) or 0.0,
        utc_offsets=(first, second),
        source=node.source,
    )


def _time(times: Node | None, key: str) -> tuple[float | None, float | None]:
    """Seconds since midnight of the train's first day, and the offset from UTC."""
    if times is None or not times.get(key):
        return None, None
    stamp = parse_stamp(times.get(key), key, times.source)
    return stamp.seconds + (
        within(times, f"{key}Day", -MAX_DAYS, MAX_DAYS) or 0
    ) * DAY, stamp.offset


def _joined(arriving: Call, leaving: Call) -> Call:
    """The one call at which a train passes from one of its parts to the next."""
    return replace(
        leaving,
        stops=arriving.stops or leaving.stops,
        arrival=leaving.arrival if arriving.arrival is None else arriving.arrival,
        min_dwell=max(arriving.min_dwell, leaving.min_dwell),
        reverses=arriving.reverses or leaving.reverses,
        utc_offsets=(arriving.utc_offsets[0], leaving.utc_offsets[1]),
    )


def _rising(calls: Sequence[Call], train: Node, notes: Notes) -> tuple[Call, ...]:
    """A time that falls by more than half a day is on the next day, whether or not it says so."""
    found, latest, days = [], None, 0.0
    for call in calls:
        times = []
        for time, offset in zip((call.arrival, call.departure), call.utc_offsets, strict=True):
            if time is not None:
                true = time - (offset or 0.0)
                days = 0.0 if latest is None or true >= latest else days
                if latest is not None and true + days < latest - DAY / 2:
                    days += DAY
                if latest is not None and true + days < latest:
                    notes.flaws.append(f"{call.source}: the times of {label(train)} fall here")
                latest, time = true + days, time + days
            times.append(time)
        found.append(replace(call, arrival=times[0], departure=times[1]))
    return tuple(found)


def _transfers(
    call: Node, train: str, runs_as: Mapping[str, str], notes: Notes
) -> Iterator[Transfer]:
    for node in call.all("connections/connection"):
        operation = node.get("connOperation").lower()
        ref = node.get("trainRef") or node.get("trainPartRef")
        if node.flag("nonConnection") or operation == "none":
            continue
        if operation not in (*_WAITS, *_AWAITED) or ref not in runs_as:
            why = "names no wait" if ref in runs_as else "is with a train outside the timetable"
            notes.assumed.append(f"{node.source}: the connection {why} and is not kept")
            continue
        here = (train, call.require("ocpRef"))
        there = (runs_as[ref], node.get("ocpRef") or here[1])
        seconds = parse_duration(node.get("minConnTime", "0"), "minConnTime", node.source)
        if operation in _WAITS and there[0] != train:
            yield Transfer(*there, *here, seconds, node.source)
        if operation in _AWAITED and there[0] != train:
            yield Transfer(*here, *there, seconds, node.source)


def _sorted(nodes: list[Node], attribute: str) -> list[Node]:
    """By a number if all have it, else in the order of the file."""
    numbered = all(node.get(attribute) for node in nodes)
    return sorted(nodes, key=lambda node: node.require_number(attribute)) if numbered else nodes
