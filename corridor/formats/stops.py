"""`stops.csv`: stopping places for infrastructure that has none of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from corridor.formats.table import read_table
from corridor.formats.text import quote
from corridor.model.errors import InputError, Source, nearest
from corridor.model.network import Network, StoppingPlace, on_track

COLUMNS = ("ocp", "track", "position_m")
_DIRECTIONS = {"up": True, "down": False, "both": None, "": None}

StopRow = tuple[str, StoppingPlace, Source]
"""A track id, the place on it, and the row that says so."""


def read_stops(path: Path, warnings: list[str] | None = None) -> list[StopRow]:
    """Where the heads of trains stop."""
    found = []
    for row in read_table(path, COLUMNS, ("direction",), warnings):
        direction = row.text("direction").lower()
        if direction not in _DIRECTIONS:
            raise InputError(
                f"direction is {quote(direction)}", row.source, "Write up, down or both."
            )
        place = StoppingPlace(
            f"{path.name}:{row.source.line}",
            row.require("ocp"),
            row.number("position_m"),
            _DIRECTIONS[direction],
        )
        found.append((row.require("track"), place, row.source))
    return found


def with_stops(network: Network, stops: Sequence[StopRow]) -> Network:
    """The network with these stopping places. A station that it lacks is added."""
    tracks, ocps = dict(network.tracks), dict(network.ocps)
    by_name = {name: ocp for ocp, name in ocps.items()}
    for name, place, source in stops:
        if name not in tracks:
            raise InputError(
                f"there is no track {name}", source, nearest(name, tracks) + "Use its railML id."
            )
        track = tracks[name]
        ocp = place.ocp if place.ocp in ocps else by_name.get(place.ocp, place.ocp)
        ocps.setdefault(ocp, ocp)
        position = on_track(track, place.position, f"the stop at {place.ocp}", source)
        places = (*track.stopping_places, replace(place, ocp=ocp, position=position))
        tracks[name] = replace(
            track, stopping_places=tuple(sorted(places, key=lambda one: one.position))
        )
    return replace(network, tracks=tracks, ocps=ocps)
