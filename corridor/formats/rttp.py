"""Reads a real-time traffic plan (Jaekel 2018, appendix B). Faults of content are kept."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import tzinfo
from pathlib import Path

from corridor.formats.text import read_bytes
from corridor.formats.times import Stamp, clock_for, parse_stamp
from corridor.formats.xml import Node, parse_xml
from corridor.model.clock import DAY, Clock
from corridor.model.errors import InputError, Source
from corridor.model.plan import Occupation, Plan

MAX_TRAINS = 100_000


@dataclass
class _Entry:
    """An occupation whose times wait for the plan's clock."""

    train: str
    section: str
    stamps: list[Stamp | None]
    tracks: tuple[tuple[str, bool], ...]
    numbers: list[int | None]
    route: str
    source: Source


def read_rttp(path: Path, zone: tzinfo | None = None) -> Plan:
    """The plan in a file. `zone` is local time; by default the one that its times imply."""
    return parse_rttp(read_bytes(path), str(path), zone)


def parse_rttp(data: bytes, name: str, zone: tzinfo | None = None) -> Plan:
    """The plan in a document; `name` stands for its file in messages."""
    warnings: list[str] = []
    root = parse_xml(data, name, warnings)
    if root.tag != "rttp":
        raise InputError(
            f"the root element is <{root.name}>, not <rTTP>", root.source, "Name an RTTP file."
        )
    by_train = _view(root, "rTTPTrainView/rTTPForSingleTrain", "trainId", warnings)
    by_section = _view(
        root, "rTTPInfrastructureView/rTTPForSingleTDSection", "tDSectionId", warnings
    )
    entries = [entry for view in (by_train, by_section) for own in view.values() for entry in own]
    clock, seconds = _times(entries, zone)
    trains = {key: _ordered(own, seconds, 0) for key, own in by_train.items()}
    sections = {key: _ordered(own, seconds, 1) for key, own in by_section.items()}
    if trains and not sections:
        sections = _regrouped(trains, lambda one: (one.section, one.section_sequence))
        warnings.append(f"{name}: no infrastructure view; the orders follow from the train view")
    elif sections and not trains:
        trains = _regrouped(sections, lambda one: (one.train, one.train_sequence))
        warnings.append(f"{name}: no train view; the routes follow from the infrastructure view")
    if len(trains) > MAX_TRAINS:
        raise InputError(f"the plan has more than {MAX_TRAINS:,} trains", Source(name), "Split it.")
    return Plan(trains, sections, clock, tuple(warnings), Source(name))


def _view(root: Node, path: str, key: str, warnings: list[str]) -> dict[str, list[_Entry]]:
    view: dict[str, list[_Entry]] = {}
    for group in root.all(path):
        name = group.require(key)
        if name in view:
            warnings.append(f"{group.source}: {name} has a second <{group.name}>; both are read")
        view.setdefault(name, [])
        for node in group.all("tDSectionOccupation"):
            if node.get(key, name) != name:
                warnings.append(
                    f"{node.source}: an occupation with {key} {node.get(key)} stands under {name}; "
                    f"it is taken for one of {name}"
                )
            view[name].append(_entry(node, {key: name}))
    return view


def _entry(node: Node, known: Mapping[str, str]) -> _Entry:
    source = node.source
    tracks = node.all("tracksRailMLForThisTDSectionOccupation/trackWithDrivingDirection")
    return _Entry(
        known.get("trainId") or node.require("trainID"),
        known.get("tDSectionId") or node.require("tDSectionID"),
        [
            parse_stamp(text, key, source) if (text := node.get(key)) else None
            for key in ("occupationStart", "occupationEnd")
        ],
        tuple((t.require("trackID"), t.require_flag("drivingDirectionPositiveUp")) for t in tracks),
        [node.integer("trainSequenceID"), node.integer("trackSequenceID")],
        node.get("routeId"),
        source,
    )


def _times(entries: list[_Entry], zone: tzinfo | None) -> tuple[Clock, dict[Stamp | None, float]]:
    """The clock, and each stamp's seconds on it."""
    stamps = {stamp: entry.source for entry in entries for stamp in entry.stamps if stamp}
    clock = clock_for(stamps, zone)
    undated = [source for stamp, source in stamps.items() if not stamp.day]
    if clock.day and undated:
        raise InputError(
            "this time has no date, but others in the plan have one",
            undated[0],
            "Write all times in one form.",
        )
    seconds: dict[Stamp | None, float] = {stamp: stamp.on(clock) for stamp in stamps}
    shown = sorted(seconds[stamp] for stamp in stamps if not stamp.plain and not stamp.day)
    if shown and shown[-1] < DAY:
        gap, after = max((b - a, b) for a, b in zip([shown[-1] - DAY, *shown], shown, strict=False))
        if gap > DAY / 2:
            seconds = {stamp: t + DAY * (t < after) for stamp, t in seconds.items()}
    return clock, seconds


def _ordered(
    entries: list[_Entry], seconds: Mapping[Stamp | None, float], number: int
) -> tuple[Occupation, ...]:
    """In the order of their sequence numbers if all have one, else in that of the file."""
    if all(entry.numbers[number] is not None for entry in entries):
        entries = sorted(entries, key=lambda entry: entry.numbers[number] or 0)
    return tuple(
        Occupation(
            e.train,
            e.section,
            seconds.get(e.stamps[0]),
            seconds.get(e.stamps[1]),
            e.tracks,
            e.numbers[0],
            e.numbers[1],
            e.route,
            e.source,
        )
        for e in entries
    )


def _regrouped(
    view: Mapping[str, Iterable[Occupation]], place: Callable[[Occupation], tuple[str, int | None]]
) -> dict[str, tuple[Occupation, ...]]:
    """The other view, ordered by its sequence numbers, else by time."""
    groups: dict[str, list[Occupation]] = defaultdict(list)
    for occupation in (one for own in view.values() for one in own):
        groups[place(occupation)[0]].append(occupation)
    for name, own in groups.items():
        if all(place(one)[1] is not None for one in own):
            own.sort(key=lambda one: place(one)[1] or 0)
        elif len(own) == 1 or all(one.start is not None for one in own):
            own.sort(key=lambda one: one.start or 0.0)
        else:
            raise InputError(
                f"the plan has one view only, and nothing gives the order for {name}",
                own[0].source,
                "Add the other view, sequence ids or occupationStart.",
            )
    return {name: tuple(own) for name, own in groups.items()}
