"""Where a train runs against the main direction of its track."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from corridor.model.journey import Journey
from corridor.model.network import Leg, Network

CROSSING = 500.0
"""A train that is on such a track for less than this [m], and does not stop, only crosses it."""


class WrongLine(NamedTuple):
    """The head runs from `begin` to `end`, in the track's own positions."""

    track: str
    begin: float
    end: float

    def __str__(self) -> str:
        return f"track {self.track} from {self.begin:.0f} to {self.end:.0f} m"


def wrong_line(journey: Journey, network: Network) -> list[WrongLine]:
    found = []
    for one in journey.tracks:
        entry, exit = max(one.entry, 0.0), min(one.exit, journey.end)
        stops = any(entry < stop.position <= exit for stop in journey.stops)
        if network.tracks[one.track].main_up == (not one.up) and (
            exit - entry >= CROSSING or stops
        ):
            found.append(WrongLine(one.track, one.on_track(entry), one.on_track(exit)))
    return found


def wrong_tracks(legs: Iterable[Leg], network: Network) -> set[str]:
    """The tracks that a route does more than cross against their main direction."""
    against: dict[str, float] = defaultdict(float)
    for leg in legs:
        if network.tracks[leg.track].main_up == (not leg.up):
            against[leg.track] += leg.length
    return {track for track, length in against.items() if length >= CROSSING}
