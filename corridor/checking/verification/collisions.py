"""The second witness: no two trains that hold track are ever on the same piece of it.

It sees trajectories, lengths and tracks, and knows nothing of signals, sections or orders. So it
cannot share a mistake with the signalling rule. A journey without `tracks` is invisible to it.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from corridor.checking.verification import encounters
from corridor.checking.verification.bodies import meeting_points, pieces
from corridor.checking.verification.encounters import PIECE, Motion
from corridor.model.instance import Instance
from corridor.model.tolerances import SAME_TIME
from corridor.model.trajectory import Trajectory
from corridor.model.workings import handover_places, there_at_start

_Span = tuple[float, float]


@dataclass(frozen=True)
class Collision:
    """From `time` on, two trains are both at `position` [m] of `track`."""

    trains: tuple[str, str]
    track: str
    position: float
    time: float
    message: str


def collisions(instance: Instance, runs: Mapping[str, Trajectory]) -> list[Collision]:
    """The first collision of each two trains, in order of time. Trains without a run are absent."""
    return Witness(instance).collisions(runs)


class Witness:
    """An instance made ready for many sets of runs, also from several threads.

    A train that is on the line at its start counts from `grace` seconds after that.
    """

    def __init__(self, instance: Instance, grace: float = 0.0) -> None:
        self._instance, self._grace = instance, grace
        self._names, self._handovers = list(instance.journeys), handover_places(instance)
        self._there = there_at_start(instance)
        points = meeting_points(instance.network)
        numbers: dict[str | tuple[str, float], int] = {}
        rows = [
            (k, numbers.setdefault(piece.track, len(numbers)), *piece[1:], 0.0, 0.0)
            for k, journey in enumerate(instance.journeys.values())
            for piece in pieces(journey, points)
        ]
        self._pieces, self._tracks = np.array(rows, PIECE), list(numbers)

    def collisions(self, runs: Mapping[str, Trajectory]) -> list[Collision]:
        """As the function of this name."""
        if not len(self._pieces) or not runs:
            return []
        motion, timed = self._motion(runs), self._pieces.copy()
        encounters.set_times(motion, timed)
        timed = timed[timed["begin"] < timed["end"]]
        timed = timed[np.lexsort((timed["begin"], timed["track"]))]
        together = self._together(runs)
        found: dict[frozenset[str], Collision] = {}
        for i, j in encounters.touching(motion, timed):
            a, b = (self._names[timed["train"][k]] for k in (i, j))
            time, position = min(
                encounters.first_touch(motion, timed, i, j, *span)
                for span in _outside(together.get((a, b), []))
            )
            earlier = found.get(frozenset((a, b)))
            if time < (earlier.time if earlier else math.inf):
                found[frozenset((a, b))] = self._collision(a, b, timed["track"][i], position, time)
        return sorted(found.values(), key=lambda collision: collision.time)

    def _collision(self, a: str, b: str, number: int, position: float, time: float) -> Collision:
        track = self._tracks[number]
        track, position = (track, position) if isinstance(track, str) else track
        message = (
            f"trains {a} and {b} are both at {position:.0f} m of track {track} at "
            f"{self._instance.clock.display(time)}"
        )
        return Collision((a, b), track, position, time, message)

    def _motion(self, runs: Mapping[str, Trajectory]) -> Motion:
        own = [runs[name] for name in self._names if name in runs]
        counts = [len(runs[name].time) if name in runs else 0 for name in self._names]
        held = self._holding(runs)
        return Motion(
            np.concatenate([run.time for run in own], dtype=float),
            np.concatenate([run.position for run in own], dtype=float),
            np.concatenate([run.speed for run in own], dtype=float),
            np.cumsum([0, *counts]),
            np.array([held.get(name, (0.0, 0.0)) for name in self._names], float),
            np.empty(len(self._names)),
        )

    def _holding(self, runs: Mapping[str, Trajectory]) -> dict[str, list[float]]:
        """From when to when each train holds the track under it."""
        held = {}
        for name, journey in self._instance.journeys.items():
            if name in runs:
                since, until = runs[name].time[[0, -1]].tolist()
                if name in self._there:
                    since = min(since, journey.start_time) + self._grace
                stays = journey.forms and journey.forms not in runs
                held[name] = [since, math.inf if stays else until]
        for places in self._handovers:
            for a, b in permutations(places.keys() & held.keys(), 2):
                if places[a] == 0 < places[b]:
                    held[a][0] = min(held[a][0], float(runs[b].arrival_at(places[b])))
                if self._ends(a, places) and not self._ends(b, places):
                    held[a][1] = max(held[a][1], float(runs[b].departure_from(places[b])))
        return held

    def _together(self, runs: Mapping[str, Trajectory]) -> dict[tuple[str, str], list[_Span]]:
        """When two trains of a handover may touch: from when the first stands there, until one
        of them has drawn clear. A train may leave at the very time that its vehicles arrive."""
        journeys = self._instance.journeys
        spans: dict[tuple[str, str], list[_Span]] = {}
        for places in self._handovers:
            there = [name for name in places if name in runs]
            for pair in permutations(there, 2):
                stands = [runs[t].arrival_at(places[t]) for t in there if places[t] > 0]
                if any(places[t] == 0 and t in self._there for t in pair):
                    stands = []
                clear = sum(
                    max(journeys[t].train_at(places[t] + ahead).length for ahead in (0.0, 1.0))
                    for t in pair
                )
                gone = [
                    runs[t].arrival_at(places[t] + clear) for t in pair if not self._ends(t, places)
                ]
                begin = float(min(stands, default=-math.inf)) - SAME_TIME
                span = begin, float(min(gone, default=math.inf))
                spans.setdefault((pair[0], pair[1]), []).append(span)
        return spans

    def _ends(self, train: str, places: Mapping[str, float]) -> bool:
        return places[train] >= self._instance.journeys[train].end


def _outside(spans: list[_Span]) -> Iterator[_Span]:
    since = -math.inf
    for begin, end in sorted(spans):
        yield since, begin
        since = max(since, end)
    yield since, math.inf
