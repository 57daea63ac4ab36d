"""Reads railML 2: infrastructure, rolling stock and timetable, from one file or several."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from corridor.formats.contents import Contents
from corridor.formats.railml.dated_profiles import dated_profiles
from corridor.formats.railml.infrastructure import read_network
from corridor.formats.railml.notes import Notes, label
from corridor.formats.railml.rollingstock import read_formations
from corridor.formats.railml.timetable import read_timetable
from corridor.formats.xml import Node, read_xml
from corridor.model.errors import InputError, Source
from corridor.model.horizon import Horizon
from corridor.model.network import Network

_PARTS = ("infrastructure", "rollingstock", "timetable")
ROOTS = ("railml", *_PARTS)


def read_railml(
    *paths: Path, horizon: Horizon | None = None, beside: Network | None = None
) -> Contents:
    """Read files that belong together. Raises InputError only for one that is not railML 2.

    Where they have no tracks, the timetable refers to the network `beside` them.
    """
    notes = Notes()
    roots = [_root(path, notes) for path in paths]
    infrastructure, rollingstock, timetable = (
        [part for root in roots for part in ([root] if root.tag == name else root.all(name))]
        for name in _PARTS
    )
    for root in roots:
        note_repeated_ids(root, notes)
    network = read_network(infrastructure, notes)
    version = next((root.get("version") for root in roots if root.get("version")), "")
    read = Contents(network, read_formations(rollingstock, notes), version=version)
    within = with_timetable(read, timetable, dated_profiles(infrastructure), notes, beside)
    return within(horizon or Horizon())


def with_timetable(
    read: Contents,
    timetable: Sequence[Node],
    profiles: Sequence[Node],
    notes: Notes,
    beside: Network | None,
) -> Callable[[Horizon], Contents]:
    """Adds the notes, and the trains of any day. `profiles` are the dated speed profiles."""
    network = beside if beside and beside.tracks and not read.network.tracks else read.network
    ocps = {*network.ocps, *read.network.ocps}
    periods = ("operatingPeriods/operatingPeriod", "timetablePeriods/timetablePeriod")
    dated = profiles or any(part.first(path) for part in timetable for path in periods)

    def within(horizon: Horizon) -> Contents:
        own = Notes(list(notes.assumed), list(notes.flaws), list(notes.defects))
        services = read_timetable(timetable, profiles, network, horizon, own)
        calls = (call for service in services.services.values() for call in service.calls)
        unknown = {c.ocp: c for c in calls if ocps and c.ocp not in ocps}
        own.assumed += [f"{call.source}: no ocp has the id {ocp}" for ocp, call in unknown.items()]
        return replace(
            read,
            timetable=services,
            assumed=tuple(dict.fromkeys(own.assumed)),
            flaws=tuple(dict.fromkeys(own.flaws)),
            defects=tuple(_in_file_order(own.defects)),
            within=within if dated else None,
        )

    return within


def _root(path: Path, notes: Notes) -> Node:
    root = read_xml(path, notes.assumed)
    if root.tag not in ROOTS:
        raise InputError(
            f"the root element is <{root.name}>, not <railml>", root.source, "Name a railML file."
        )
    if root.get("version", "2")[0] == "1":
        raise InputError(
            f"this is railML {root.get('version')[:10]}", root.source, "Export it as railML 2 or 3."
        )
    if (
        root.get("version", "2")[0] == "3"
        or root.first("infrastructure/topology")
        or root.first("topology")
    ):
        raise InputError(
            "this is railML 3 without its root", root.source, 'Put it in <railML version="3.2">.'
        )
    return root


def note_repeated_ids(root: Node, notes: Notes) -> None:
    lines: dict[str, int | None] = {}
    for node in root.descendants():
        name = node.get("id")
        if name in lines:
            notes.flaws.append(f"{node.source}: {label(node)} repeats the id of line {lines[name]}")
        elif name:
            lines[name] = node.source.line


def _in_file_order(defects: Sequence[InputError]) -> list[InputError]:
    def place(defect: InputError) -> tuple[str, int]:
        source = defect.source or Source("")
        return source.file, source.line or 0

    return sorted({str(defect): defect for defect in defects}.values(), key=place)
