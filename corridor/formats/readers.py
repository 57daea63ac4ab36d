"""Hands each file of infrastructure, rolling stock or timetable to the reader of its format."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeVar

from corridor.formats import railjson, railml
from corridor.formats.contents import Contents
from corridor.formats.railml3 import is_railml3, read_railml3
from corridor.formats.xml import root_tag
from corridor.model.errors import InputError
from corridor.model.formation import Formation
from corridor.model.horizon import Horizon
from corridor.model.network import Network
from corridor.model.timetable import Service, Timetable

_Described = TypeVar("_Described", Formation, Service)


class Reader(NamedTuple):
    name: str
    recognises: Callable[[Path], bool]
    """Tells by the start of a file, of any kind, whether it is in this format."""
    read: Callable[[Sequence[Path], Horizon, Network], Contents]
    """Reads all such files of an instance. The network is what the readers before have found."""


def _is_railml(path: Path) -> bool:
    """By the root element. A file that is named as railML but has none is read, and refused."""
    name = path.name.lower()
    named = name.endswith(".railml") or (name.endswith(".xml") and "railml" in name)
    tag = root_tag(path)
    return tag in railml.ROOTS or (named and not tag)


def _read_railml(paths: Sequence[Path], horizon: Horizon, beside: Network) -> Contents:
    return railml.read_railml(*paths, horizon=horizon, beside=beside)


RAILML = Reader("railML", _is_railml, _read_railml)
READERS = (
    Reader("RailJSON", railjson.is_railjson, railjson.read_railjson),
    Reader("railML", is_railml3, read_railml3),
    RAILML,
)
"""A file goes to the first that recognises it."""


def reader_for(path: Path) -> Reader | None:
    """None also for a file that may not be read, unless its name says that it is meant to be."""
    if not (path.suffix.lower() in (".xml", ".railml", ".json") or os.access(path, os.R_OK)):
        return None
    return next((reader for reader in READERS if reader.recognises(path)), None)


def read_contents(paths: Iterable[Path], horizon: Horizon | None = None) -> Contents:
    """Read files that belong together. One in no known format gets railML's message."""
    files: dict[Reader, list[Path]] = {reader: [] for reader in READERS}
    for path in paths:
        files[reader_for(path) or RAILML].append(path)
    found = None
    for reader, own in files.items():
        if own:
            read = reader.read(own, horizon or Horizon(), (found or Contents()).network)
            found = _joined(found, read) if found else read
    return _on_station_tracks(found or Contents())


def _on_station_tracks(read: Contents) -> Contents:
    """With the network's own ids for the tracks that calls name."""
    tracks, within = read.station_tracks, read.within
    if not tracks:
        return read

    def moved(service: Service) -> Service:
        calls = (replace(c, track=tracks.get((c.track, c.ocp), c.track)) for c in service.calls)
        return replace(service, calls=tuple(calls))

    services = {name: moved(one) for name, one in read.timetable.services.items()}
    return replace(
        read,
        timetable=replace(read.timetable, services=services),
        within=(lambda horizon: _on_station_tracks(within(horizon))) if within else None,
    )


def _joined(one: Contents, other: Contents) -> Contents:
    """Rolling stock and trains may come in several formats, but the tracks in only one."""
    if one.network.tracks and other.network.tracks:
        first, second = (next(iter(own.network.tracks.values())) for own in (one, other))
        raise InputError(
            f"there are tracks in another format too, at {first.source}",
            second.source,
            "Keep one infrastructure in the folder.",
        )

    def within(horizon: Horizon) -> Contents:
        return _joined(*(own.within(horizon) if own.within else own for own in (one, other)))

    main, rest = (other, one) if other.network.tracks else (one, other)
    return Contents(
        replace(
            main.network,
            ocps={**rest.network.ocps, **main.network.ocps},
            location_codes={**rest.network.location_codes, **main.network.location_codes},
        ),
        _united(one.formations, other.formations, "formation"),
        Timetable(
            _united(one.timetable.services, other.timetable.services, "train"),
            (*one.timetable.transfers, *other.timetable.transfers),
            {**one.timetable.not_running, **other.timetable.not_running},
        ),
        main.version,
        (*one.assumed, *other.assumed),
        (*one.flaws, *other.flaws),
        (*one.defects, *other.defects),
        within if one.within or other.within else None,
        main.sections,
        main.station_tracks,
    )


def _united(
    one: Mapping[str, _Described], other: Mapping[str, _Described], what: str
) -> dict[str, _Described]:
    for name in other:
        if name in one:
            raise InputError(
                f"{what} {name} was described before, at {one[name].source}",
                other[name].source,
                f"Give each {what} its own id, and keep one copy of each file in the folder.",
            )
    return {**one, **other}
