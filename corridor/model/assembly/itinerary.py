"""A route with its sections, by distance from its begin. Trains on the same route share one."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from corridor.model.assembly.stretch import Stretch
from corridor.model.assembly.topology import Topology, end_of, start_of
from corridor.model.assembly.tracing import joined
from corridor.model.network import Route


class Itinerary:
    """`borders` are the distances at which its sections begin, and that at which the last ends.
    Each stretch but the last ends where the route turns back."""

    def __init__(self, topology: Topology, parts: Sequence[Route]) -> None:
        lengths = (sum(leg.length for leg in part) for part in parts)
        self.borders = list(accumulate(lengths, initial=0.0))
        runs: list[Route] = [()]
        for leg in (leg for part in parts for leg in part):
            if runs[-1] and end_of(runs[-1][-1]) == start_of(leg).turned():
                runs.append(())
            runs[-1] = joined(runs[-1], leg)
        self.stretches: list[Stretch] = []
        for legs in runs:
            begin = self.stretches[-1].end if self.stretches else 0.0
            self.stretches.append(Stretch(topology, legs, begin))

    @property
    def length(self) -> float:
        return self.borders[-1]

    def stretch_at(self, distance: float) -> Stretch:
        return next((one for one in self.stretches if distance <= one.end), self.stretches[-1])

    def distance_of(self, track: str, position: float) -> float | None:
        """Where the route first passes a point."""
        found = (stretch.distance_of(track, position) for stretch in self.stretches)
        return next((distance for distance in found if distance is not None), None)
