"""Lays tracks, loops, signals and detectors along a line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from random import Random

from corridor.examples.scenario import Track

FOULING = 60
"""Metres from a switch to the detector behind which a train is clear of it."""
_STOP_TO_SIGNAL = 20
_SIGN = {"up": 1, "down": -1}


@dataclass(frozen=True)
class Standard:
    """The dimensions [m] to which a line is built."""

    loop: int
    loop_speed_kmh: int
    home: int
    """From the home signal to the first switch."""
    block: int
    """The least length of a block on the open line."""
    distant: int = 0
    """From a distant signal to its main signal; zero where there are none."""


def lay_line(
    track: Track, stations: Sequence[tuple[str, int]], standard: Standard, loops: Sequence[str]
) -> list[Track]:
    """Equip a track with stations (name, centre) and the blocks between them.

    Returns the track, and a loop beside it for each station named in `loops`.
    """
    half, laid = standard.loop // 2, [track]
    for name, centre in stations:
        _platform(track, name, centre - half, centre + half)
        if name in loops:
            speeds = [(centre - half, standard.loop_speed_kmh)]
            loop = Track(
                f"{track.id}_{name}", centre - half, centre + half, track.directions, speeds
            )
            join(loop, "begin", track)
            join(loop, "end", track)
            _platform(loop, name, loop.begin, loop.end)
            laid.append(loop)
    for (_, left), (_, right) in pairwise(stations):
        open_line(track, left + half + standard.home, right - half - standard.home, standard)
    return laid


def open_line(track: Track, begin: int, end: int, standard: Standard) -> None:
    """Even blocks between two places, with a home signal at the far one for each direction."""
    count = max((end - begin) // standard.block, 1)
    borders = [begin + (end - begin) * k // count for k in range(count + 1)]
    track.detectors.update(borders)
    for direction in track.directions:
        places = borders[:: _SIGN[direction]][1:]
        for place in places:
            announces_exit = standard.distant and place == places[-1]
            track.signals.append((place, direction, "combined" if announces_exit else "main"))
            if standard.distant:
                ahead = place - _SIGN[direction] * standard.distant
                track.signals.append((ahead, direction, "distant"))


def join(branch: Track, end: str, trunk: Track) -> None:
    """Join the `begin` or the `end` of a branch to a trunk by a switch."""
    switch = f"{trunk.id}_switch{len(trunk.switches) + 1}"
    branch.joins[end] = switch
    if end == "begin":
        trunk.switches.append((switch, branch.begin, "outgoing"))
    else:
        trunk.switches.append((switch, branch.end, "incoming"))


def rolling_gradients(
    random: Random, length: int, lowest: float, highest: float, stations: Sequence[int]
) -> tuple[tuple[int, float], ...]:
    """Gradients [per mille] that rise and fall in waves, and are gentle around the stations."""
    near = {(centre + offset) // 500 for centre in stations for offset in range(-1000, 1001, 500)}
    rows, slope, middle = [], 0.0, (lowest + highest) / 2
    for k in range(length // 500 + 1):
        slope = 0.8 * slope + random.uniform(-0.3, 0.3) * (highest - lowest)
        value = min(max(middle + slope, lowest), highest)
        rows.append((500 * k, round(value / 6 if k in near else value, 1) + 0.0))
    return tuple(rows)


def _platform(track: Track, station: str, begin: int, end: int) -> None:
    exits = {"up": end - FOULING, "down": begin + FOULING}
    track.detectors.update(exits.values())
    for direction in track.directions:
        track.signals.append((exits[direction], direction, "main"))
        post = exits[direction] - _SIGN[direction] * _STOP_TO_SIGNAL
        track.stop_posts.append((post, direction, station))
