"""Places and ranges on tracks."""

from __future__ import annotations

import heapq
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import NamedTuple, TypeVar

from corridor.formats.railjson.nodes import Node
from corridor.formats.text import quote
from corridor.model.errors import nearest
from corridor.model.network import Track, on_track

Tracks = Mapping[str, Track]
_FAR = 1e10
_DIRECTIONS = {"START_TO_STOP": (True,), "STOP_TO_START": (False,), "BOTH": (True, False)}
_MOST_FOR_HINT = 2000
"""Among more names than this, looking for the nearest spelling of each takes too long."""
_Value = TypeVar("_Value")


class Range(NamedTuple):
    track: str
    begin: float
    end: float
    directions: tuple[bool, ...]
    """True is up, which RailJSON calls START_TO_STOP."""


def hint(name: str, known: Mapping[str, object]) -> str:
    return nearest(name, known) if len(known) <= _MOST_FOR_HINT else ""


def track_of(node: Node, tracks: Tracks) -> Track:
    """The track that an object names."""
    named = node.require("track")
    if (name := named.text()) not in tracks:
        raise named.error(
            f"there is no track {quote(name)}", f"{hint(name, tracks)}Name one of track_sections."
        )
    return tracks[name]


def position_on(track: Track, node: Node, unit: float = 1.0) -> float:
    """Metres from the begin of the track, from a number in this unit [m]."""
    position = node.number(-_FAR, _FAR) * unit
    return (
        position if 0 <= position <= track.end else on_track(track, position, "this", node.source)
    )


def span_on(track: Track, node: Node) -> tuple[float, float]:
    begin, end = (position_on(track, node.require(key)) for key in ("begin", "end"))
    if end < begin:
        raise node.error(f"the range ends at {end:g} m, before its begin", "Swap begin and end.")
    return begin, end


def ranges_of(node: Node, key: str, tracks: Tracks) -> list[Range]:
    """Those in a list that have a length. Without a direction a range holds for both."""
    found = []
    for row in node.rows(key):
        track = track_of(row, tracks)
        way = row.get("applicable_directions") or row.get("direction")
        directions = _DIRECTIONS[way.choice(*_DIRECTIONS) if way else "BOTH"]
        found.append(Range(track.id, *span_on(track, row), directions))
    return [one for one in found if one.begin < one.end]


def overlay(
    layers: Iterable[tuple[float, float, float, _Value]], length: float, default: _Value
) -> list[tuple[float, float, _Value]]:
    """A whole track in pieces (from, to, value), from layers (from, to, rank, value).

    Where layers overlap, that of the lowest rank holds.

    >>> overlay([(0, 60, 2, "a"), (20, 30, 1, "b")], 100, "")
    [(0.0, 20, 'a'), (20, 30, 'b'), (30, 60, 'a'), (60, 100, '')]
    """
    waiting = sorted(layers, key=lambda layer: -layer[0])
    edges = sorted({0.0, length, *(at for layer in waiting for at in layer[:2])})
    begun: list[tuple[float, int, float, _Value]] = []
    pieces: list[tuple[float, float, _Value]] = []
    for at, until in pairwise(edges):
        while waiting and waiting[-1][0] <= at:
            _, end, rank, value = waiting.pop()
            heapq.heappush(begun, (rank, len(waiting), end, value))
        while begun and begun[0][2] <= at:
            heapq.heappop(begun)
        value = begun[0][3] if begun else default
        since = pieces.pop()[0] if pieces and pieces[-1][2] == value else at
        pieces.append((since, until, value))
    return pieces
