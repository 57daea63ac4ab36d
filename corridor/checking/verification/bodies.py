"""Where each train's vehicles are on the tracks, by the position of its head."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from corridor.model.journey import Journey, TrackPass
from corridor.model.network import Network
from corridor.model.tolerances import SAME_PLACE

Spot = tuple[str, float]
"""A track and a position on it."""


class Piece(NamedTuple):
    """A train runs over `low` to `high` of a track, while its head is between `first` and `last`
    on its path. The head is then at `origin + sign * position` of that track.

    A point where tracks meet counts as a track of its own, without length.
    """

    track: str | Spot
    low: float
    high: float
    origin: float
    sign: float
    length: float
    first: float
    last: float


def meeting_points(network: Network | None) -> dict[str, dict[float, Spot]]:
    """By track and position, the switches, crossings and joined ends, each under one name."""
    groups: dict[Spot, set[Spot]] = {}
    for link in (*network.links, *network.contacts) if network else ():
        ends = (link.track, link.position), (link.to_track, link.to_position)
        group = {*ends, *groups.get(ends[0], ()), *groups.get(ends[1], ())}
        groups.update(dict.fromkeys(group, group))
    found: dict[str, dict[float, Spot]] = defaultdict(dict)
    for (track, position), group in groups.items():
        found[track][position] = min(group)
    return found


def pieces(journey: Journey, points: Mapping[str, Mapping[float, Spot]]) -> Iterator[Piece]:
    """A train keeps its length and its head from one reversal or formation change to the next."""
    turns = {at for at, _ in journey.line.reversals if 0 <= at < journey.end}
    cuts = sorted(turns | {at for at, _ in journey.changes if 0 <= at < journey.end})
    passes = [p for p in journey.tracks if p.exit > p.entry]
    for first, last in pairwise([-math.inf, *cuts, math.inf]):
        length = journey.train_at(last).length
        if first in turns:
            passes = _turned(passes, first, journey.train_at(first).length)
        seen: set[tuple[Spot, float]] = set()
        for one in passes:
            if one.exit <= first - length or one.entry >= last:
                continue
            sign = 1.0 if one.up else -1.0
            low, high = sorted((one.track_entry, one.on_track(one.exit)))
            yield Piece(one.track, low, high, one.on_track(0.0), sign, length, first, last)
            for position, point in points.get(one.track, {}).items():
                if low - SAME_PLACE <= position <= high + SAME_PLACE:
                    at = round(one.entry + abs(position - one.track_entry), 3)
                    if (point, at) not in seen:
                        seen.add((point, at))
                        yield Piece(point, 0.0, 0.0, -at, 1.0, length, first, last)


def _turned(passes: Sequence[TrackPass], at: float, length: float) -> list[TrackPass]:
    """The path of a train that changes ends: what it stands on now lies behind its new head."""
    behind = [p for p in passes if p.entry < at - SAME_PLACE]
    ahead = [p for p in passes if p.entry >= at - SAME_PLACE]
    head = at - length
    for one in behind if ahead else ():
        along = (ahead[0].track_entry - one.track_entry) * (1 if one.up else -1)
        if one.track == ahead[0].track and 0 <= along <= one.exit - one.entry:
            head = one.entry + along
    under = [
        TrackPass(
            one.track,
            not one.up,
            at + head - min(one.exit, at),
            at + head - max(one.entry, head),
            one.on_track(min(one.exit, at)),
        )
        for one in reversed(behind)
        if one.exit > head
    ]
    return under + ahead
