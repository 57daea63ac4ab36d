"""Writes a scenario as one railML 2.4 file."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence

from lxml import etree

from corridor.examples.scenario import Scenario, Service, TimetableStop, Track
from corridor.formats.stock_writer import add_rolling_stock
from corridor.formats.xml_writer import Element, add, add_group

_NAMESPACE = "https://www.railml.org/schemas/2018"
_DAY = 86400
_EXPLANATIONS = {
    "track": "Positions (pos) are metres along this track; 'up' is towards rising positions.",
    "connections": "A switch names the end of the track that branches off at it.",
    "speedChanges": "Speed limits in km/h; each holds from its position on, in its direction.",
    "gradientChanges": "Per mille, positive where the track climbs in the direction 'up'.",
    "signals": "A main signal clears once all sections up to the next one are free.",
    "trainDetectionElements": "Detectors bound the sections; sections.csv names each section.",
    "stopPosts": "Where the head of a train stops at a station (ocp).",
    "vehicle": "Length in m, speed in km/h, weight in t, power in W.",
    "trainBrakes": "meanDeceleration is the service deceleration in m/s2.",
    "trainResistance": "Running resistance on level, straight track.",
    "ocpsTT": "The stops. No train leaves early; arrival times are kept where they can be.",
    "stopTimes": "The least dwell, which holds for a late train too.",
    "trains": "rttp.xml and state.csv name the trains by these ids.",
}


def railml_text(scenario: Scenario) -> str:
    """Infrastructure, rolling stock and timetable."""
    root = etree.Element(_tag("railml"), version="2.4", nsmap={None: _NAMESPACE})  # type: ignore[dict-item]
    root.addprevious(etree.Comment(f" Synthetic data: {scenario.summary}. "))
    infrastructure = add(root, "infrastructure", id="network")
    if scenario.tracks:
        tracks = add(infrastructure, "tracks")
        for track in scenario.tracks:
            _track(tracks, track, scenario.gradients)
    stations = [{"id": name, "name": name} for name in scenario.stations]
    add_group(infrastructure, "operationControlPoints", "ocp", stations)
    add_rolling_stock(root, list(dict.fromkeys(service.stock for service in scenario.services)))
    _timetable(root, scenario.services)
    for name, explanation in _EXPLANATIONS.items() if scenario.explained else ():
        for element in root.findall(f".//{_tag(name)}")[:1]:
            element.addprevious(etree.Comment(f" {explanation} "))
    tree = root.getroottree()
    return etree.tostring(tree, xml_declaration=True, encoding="UTF-8", pretty_print=True).decode()


def _track(parent: Element, track: Track, gradients: Sequence[tuple[int, float]]) -> None:
    one_way = track.directions[0] if len(track.directions) == 1 else None
    element = add(parent, "track", id=track.id, mainDir=one_way)
    _topology(add(element, "trackTopology"), track)

    def rows(
        kind: str, found: Iterable[tuple[int, Mapping[str, object]]]
    ) -> list[dict[str, object]]:
        return [
            {"id": f"{track.id}_{kind}{k}", "pos": place - track.begin, **more}
            for k, (place, more) in enumerate(sorted(found, key=lambda row: row[0]), 1)
        ]

    limits = _within(track.speeds, track)
    ends = [place for place, _ in limits[1:]] + [track.end]
    speeds = (
        (begin if direction == "up" else end, {"dir": direction, "vMax": limit})
        for (begin, limit), end in zip(limits, ends, strict=True)
        for direction in ("up", "down")
    )
    slopes = ((place, {"slope": slope}) for place, slope in _within(gradients, track))
    shape = add(element, "trackElements")
    add_group(shape, "speedChanges", "speedChange", rows("v", speeds))
    add_group(shape, "gradientChanges", "gradientChange", rows("g", slopes))
    signals = rows("s", ((at, {"dir": way, "type": kind}) for at, way, kind in track.signals))
    posts = rows("p", ((at, {"dir": way, "ocpRef": ocp}) for at, way, ocp in track.stop_posts))
    detectors = rows("d", ((at, {}) for at in track.detectors))
    equipment = add(element, "ocsElements")
    add_group(equipment, "signals", "signal", signals)
    add_group(equipment, "trainDetectionElements", "trainDetector", detectors)
    add_group(equipment, "stopPosts", "stopPost", posts)


def _topology(parent: Element, track: Track) -> None:
    for end, position in (("begin", 0), ("end", track.end - track.begin)):
        node = add(parent, f"track{end.title()}", id=f"{track.id}_{end}", pos=position)
        if switch := track.joins.get(end):
            add(node, "connection", id=f"{switch}_branch", ref=f"{switch}_trunk")
        else:
            add(node, "openEnd", id=f"{track.id}_open_{end}")
    if track.switches:
        connections = add(parent, "connections")
        for name, place, orientation in sorted(track.switches, key=lambda switch: switch[1]):
            node = add(connections, "switch", id=name, pos=place - track.begin)
            ends = {"id": f"{name}_trunk", "ref": f"{name}_branch"}
            add(node, "connection", **ends, orientation=orientation)


def _within(steps: Sequence[tuple[int, float]], track: Track) -> list[tuple[int, float]]:
    """The part of a profile along the line that lies on a track."""
    first = bisect_right(steps, track.begin, key=lambda step: step[0]) - 1
    last = bisect_left(steps, track.end, key=lambda step: step[0])
    return [(max(place, track.begin), value) for place, value in steps[first:last]]


def _timetable(root: Element, services: Sequence[Service]) -> None:
    timetable = add(root, "timetable", id="timetable")
    parts, trains = add(timetable, "trainParts"), add(timetable, "trains")
    for service in services:
        part = add(parts, "trainPart", id=f"{service.id}_part", trainNumber=service.id)
        add(part, "formationTT", formationRef=service.stock.id)
        calls = add(part, "ocpsTT")
        for sequence, call in enumerate(service.calls, 1):
            _call(calls, call, sequence)
        train = add(trains, "train", id=service.id, type="operational", trainNumber=service.id)
        add(add(train, "trainPartSequence", sequence=1), "trainPartRef", ref=f"{service.id}_part")


def _call(parent: Element, call: TimetableStop, sequence: int) -> None:
    stop = add(
        parent,
        "ocpTT",
        ocpRef=call.station,
        sequence=sequence,
        ocpType="stop",
        trainReverse=call.reverses or None,
    )
    times: dict[str, object] = {}
    for name, time in (("arrival", call.arrival), ("departure", call.departure)):
        if time is not None:
            day, second = divmod(time, _DAY)
            times[name] = f"{second // 3600:02}:{second // 60 % 60:02}:{second % 60:02}"
            times[f"{name}Day"] = day or None
    if times:
        add(stop, "times", scope="scheduled", **times)
    description = add(stop, "stopDescription", commercial="true")
    if call.min_dwell:
        add(description, "stopTimes", minimalTime=f"PT{call.min_dwell}S")


def _tag(name: str) -> str:
    return f"{{{_NAMESPACE}}}{name}"
