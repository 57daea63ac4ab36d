"""Lays tracks out side by side: distance along the line, and a lane for each track."""

from __future__ import annotations

from collections import defaultdict, deque
from itertools import count, pairwise
from typing import NamedTuple

import numpy as np
from scipy.sparse import diags, identity
from scipy.sparse.linalg import spsolve

from corridor.model.network import Link, Network, Track
from corridor.model.units import Floats

_SLANT = 60.0
"""Over how many metres a branch reaches its lane."""
_MOST_STRETCH = 1500.0
_CROSSOVER = 300.0
"""A shorter track [m] between two others is drawn straight from one to the other."""


class Shape(NamedTuple):
    """A track as drawn: positions on it, and their x [km] and y."""

    positions: Floats
    x: Floats
    y: Floats

    def at(self, position: float) -> tuple[float, float]:
        x, y = (float(np.interp(position, self.positions, one)) for one in (self.x, self.y))
        return x, y


class _Laid(NamedTuple):
    offset: float
    sign: int
    beside: str
    """The track from which it was reached."""
    shifts: tuple[tuple[float, float], ...] = ((0.0, 0.0),)
    """Positions, and how far [m] each is moved to meet another track."""

    def x(self, position: float) -> float:
        positions, shifts = zip(*self.shifts, strict=True)
        shift = np.interp(position, positions, shifts)
        return self.offset + self.sign * position + float(shift)


def schematic(network: Network) -> dict[str, Shape]:
    """Tracks that meet do so at the same distance, as far as loops in the network allow."""
    meetings: dict[str, list[Link]] = defaultdict(list)
    for one in (*network.links, *network.contacts, *(k.reverse() for k in network.contacts)):
        meetings[one.track].append(one)
    tracks, laid = network.tracks, _stretched(_along(network, meetings), meetings)

    def joins(track: Track, end: float) -> Link | None:
        """The meeting at one end of a track with the inside of another."""
        own = (k for k in meetings[track.id] if k.position == end)
        return next((k for k in own if _inside(tracks[k.to_track], k.to_position)), None)

    lanes: dict[str, float] = {}
    taken: dict[float, list[tuple[float, float]]] = defaultdict(list)
    crossovers = []
    for name, place in laid.items():
        track, home = tracks[name], lanes.get(place.beside, max(taken, default=-1) + 1)
        low, high = sorted((place.x(track.begin), place.x(track.end)))
        plain = not any(_inside(track, link.position) for link in meetings[name])
        if plain and high - low < _CROSSOVER and not track.stopping_places and place.beside:
            crossovers.append(name)
            if joins(track, track.begin) and joins(track, track.end):
                lanes[name] = home
                continue
            crossovers.pop()
        options = (home + side * step for step in count() for side in (1, -1))
        free = (y for y in options if all(b <= low + 1 or a >= high - 1 for a, b in taken[y]))
        lanes[name] = next(free)
        taken[lanes[name]].append((low, high))
    shapes = {}
    for name, place in laid.items():
        track = tracks[name]
        slant = min(_SLANT, (track.end - track.begin) / 3)
        points = []
        for end, inward in ((track.begin, slant), (track.end, -slant)):
            link = joins(track, end)
            there = (
                (laid[link.to_track].x(link.to_position), lanes[link.to_track]) if link else None
            )
            near = there and abs(there[0] - place.x(end)) <= _SLANT
            points.append((end, *(there if there and near else (place.x(end), lanes[name]))))
            if name not in crossovers:
                points.append((end + inward, place.x(end + inward), lanes[name]))
        inner = (at for at, _ in place.shifts if track.begin + slant < at < track.end - slant)
        points += [(at, place.x(at), lanes[name]) for at in inner if meetings[name]]
        positions, x, y = np.array(sorted(points)).T
        shapes[name] = Shape(positions, x / 1000, y)
    return shapes


def _inside(track: Track, position: float) -> bool:
    return track.begin < position < track.end


def _along(network: Network, meetings: dict[str, list[Link]]) -> dict[str, _Laid]:
    """From the longest track outwards. A part that meets no other starts at 0, or is laid so
    that one of its stations lies beside the same station of an earlier part."""
    tracks = network.tracks
    laid: dict[str, _Laid] = {}
    stations: dict[str, float] = {}
    for first in sorted(tracks.values(), key=lambda track: track.begin - track.end):
        if first.id in laid:
            continue
        known = [(p.position, stations[p.ocp]) for p in first.stopping_places if p.ocp in stations]
        at, x = known[0] if known else (first.begin, 0.0)
        sign = -1 if known and known[-1][1] < x else 1
        laid[first.id], waiting = _Laid(x - sign * at, sign, ""), deque([first.id])
        while waiting:
            here = laid[name := waiting.popleft()]
            for place in tracks[name].stopping_places:
                stations.setdefault(place.ocp, here.x(place.position))
            for link in sorted(meetings[name], key=lambda k: -_length(tracks[k.to_track])):
                if link.to_track not in laid:
                    sign = here.sign if link.up == link.to_up else -here.sign
                    offset = here.x(link.position) - sign * link.to_position
                    laid[link.to_track] = _Laid(offset, sign, name)
                    waiting.append(link.to_track)
    return laid


def _stretched(laid: dict[str, _Laid], meetings: dict[str, list[Link]]) -> dict[str, _Laid]:
    """Tracks side by side differ a little in length. Least squares stretch them to meet."""
    places = sorted({(link.track, link.position) for own in meetings.values() for link in own})
    if not places:
        return laid
    index = {place: k for k, place in enumerate(places)}
    springs = [
        (k, k + 1, 0.0, 1 / (b[1] - a[1] + _SLANT))
        for k, (a, b) in enumerate(pairwise(places))
        if a[0] == b[0]
    ]
    for link in (link for own in meetings.values() for link in own):
        here, there = laid[link.track], laid[link.to_track]
        gap = here.x(link.position) - there.x(link.to_position)
        if abs(gap) <= _MOST_STRETCH and (here.sign == there.sign) == (link.up == link.to_up):
            ends = index[link.track, link.position], index[link.to_track, link.to_position]
            springs.append((*ends, gap, 1e3))
    begins, finishes, gaps, stiffness = map(np.array, zip(*springs, (0, 0, 0.0, 0.0), strict=True))
    unit = identity(len(places), format="csr")
    across = unit[finishes] - unit[begins]
    pull = across.T @ diags(stiffness)
    moved = spsolve((pull @ across + 1e-9 * unit).tocsc(), pull @ gaps)
    shifts = defaultdict(list)
    for (name, position), shift in zip(places, np.atleast_1d(moved), strict=True):
        shifts[name].append((position, float(shift)))
    return laid | {name: laid[name]._replace(shifts=tuple(own)) for name, own in shifts.items()}


def _length(track: Track) -> float:
    return track.end - track.begin
