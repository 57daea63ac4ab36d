"""Reads RailJSON, the format of the Open Source Railway Designer (OSRD): infrastructure, rolling
stock and train schedules, from one file or several."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from corridor.formats.contents import Contents
from corridor.formats.railjson.infrastructure import read_infrastructure
from corridor.formats.railjson.nodes import MAX_RAILJSON_BYTES, Node, Notes, read_json
from corridor.formats.railjson.schedules import Schedules, timetable_of
from corridor.formats.railjson.vehicles import Vehicle
from corridor.formats.text import decode_start
from corridor.model.horizon import Horizon
from corridor.model.network import Network

_KINDS = {
    "track_sections": "infrastructure",
    "effort_curves": "vehicle",
    "rolling_stock_name": "schedule",
    "level_order": "electrical profiles",
}
"""The key by which each kind of object is told."""
_TELLING = re.compile(rf'"({"|".join(_KINDS)})"\s*:')
_OPENING = re.compile(r"[\s\ufeff]*(?:(?://[^\n]*\n|/\*.*?\*/)\s*){0,20}?[{\[]", re.DOTALL)
_DEEPEST = 3
"""How deep in lists and exports an object is looked for."""


def is_railjson(path: Path) -> bool:
    """Whether a file is JSON with one of the telling keys. It need not be well-formed."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            if not _OPENING.match(decode_start(start := file.read(1024))):
                return False
            too_large = path.stat().st_size > MAX_RAILJSON_BYTES
            text = decode_start(start + file.read(2**20 if too_large else -1))
    except (OSError, ValueError):
        return False
    return bool(_TELLING.search(text)) or (too_large and '"version"' in text)


def read_railjson(
    paths: Sequence[Path], horizon: Horizon | None = None, beside: Network | None = None
) -> Contents:
    """Read files that belong together. Raises InputError only for one that cannot be read at all.

    The network `beside` is not needed: without a RailJSON infrastructure, schedules call at the
    points whose ids they give.
    """
    notes = Notes()
    found: dict[str, list[Node]] = {kind: [] for kind in _KINDS.values()}
    for path in paths:
        root, before = read_json(path, notes.assumed), sum(map(len, found.values()))
        _sort(root, found, _DEEPEST)
        if sum(map(len, found.values())) == before:
            raise root.error(
                "the file holds no infrastructure, rolling stock or train schedule",
                "Give these as OSRD exports them, or take the file out of the folder.",
            )
    for node in found["electrical profiles"]:
        notes.tell(node, "electrical profiles are not read; trains have their effort without one")
    infrastructure = read_infrastructure(found["infrastructure"], notes)
    vehicles: dict[str, Vehicle] = {}

    def add(node: Node) -> None:
        vehicle = Vehicle(node, infrastructure, notes)
        if (first := vehicles.setdefault(vehicle.name, vehicle)) is not vehicle:
            raise node.error(
                f"rolling stock {vehicle.name} was described before, at {first.formation.source}",
                "Give each its own name, and keep one copy of each file in the folder.",
            )

    notes.each(found["vehicle"], add)
    schedules = Schedules(infrastructure, vehicles, notes)
    runs = [run for own in notes.each(found["schedule"], schedules.read) for run in own]
    network = infrastructure.points.laid_on(infrastructure.network)
    formations = {name: vehicle.formation for name, vehicle in vehicles.items()}
    versions = [node.word("version") for node in found["infrastructure"]]
    versions += [node.word("railjson_version") for node in found["vehicle"]]
    version, assumed = next(filter(None, versions), ""), tuple(notes.warnings)
    defects = tuple(notes.defects)

    def within(horizon: Horizon) -> Contents:
        timetable = timetable_of(runs, horizon)
        told = assumed
        if others := len(timetable.not_running):
            where = found["schedule"][0].file
            told += (f"{where}: {others} trains do not set out on {horizon.day}, and are left out",)
        return Contents(
            network, formations, timetable, version, told, (), defects, within if runs else None
        )

    return within(horizon or Horizon())


def _sort(node: Node, found: dict[str, list[Node]], depth: int) -> None:
    """Put the objects in a value with their kind. An entry of a list that has no telling key is
    taken for one like the others, so that its fault is named."""
    if kind := _kind(node):
        found[kind].append(node)
    elif isinstance(node.content, list):
        rows = node.rows()
        if usual := next(filter(None, map(_kind, rows)), None):
            for row in rows:
                found[_kind(row) or usual].append(row)
    elif depth and isinstance(node.content, dict):
        for _, value in node.entries():
            _sort(value, found, depth - 1)


def _kind(node: Node) -> str | None:
    keys = node.content if isinstance(node.content, dict) else ()
    return next((kind for key, kind in _KINDS.items() if key in keys), None)
