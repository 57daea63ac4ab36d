"""A route with its sections, by distance from its begin. Trains on the same route share one."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Container, Sequence
from itertools import accumulate, groupby

from corridor.assembly.faults import BrokenRouteError, UnknownSectionError
from corridor.assembly.stretch import Stretch
from corridor.assembly.topology import Place, Topology, end_of, start_of
from corridor.assembly.tracing import NoWayError, Tracer, Visit, joined
from corridor.model.network import Route
from corridor.model.plan import Occupation
from corridor.model.tolerances import SAME_NODE

_KEPT = 4096


class Itinerary:
    """`borders` are the distances at which its occupations begin, and that at which the last
    ends. Each stretch but the last ends where the route turns back."""

    def __init__(self, topology: Topology, parts: Sequence[Route], counts: Sequence[int]) -> None:
        """`parts` are the legs in each section, and `counts` its occupations in a row."""
        self.topology = topology
        runs: list[Route] = [()]
        for leg in (leg for part in parts for leg in part):
            if runs[-1] and end_of(runs[-1][-1]) == start_of(leg).turned():
                runs.append(())
            runs[-1] = joined(runs[-1], leg)
        self.stretches: list[Stretch] = []
        for legs in runs:
            begin = self.stretches[-1].end if self.stretches else 0.0
            self.stretches.append(Stretch(topology, legs, begin))
        self.borders = [0.0]
        ends = accumulate(sum(leg.length for leg in part) for part in parts)
        for end, count in zip(ends, counts, strict=True):
            begin = self.borders[-1]
            turns = [one.end for one in self.stretches[:-1] if begin < one.end < end]
            even = [begin + (end - begin) * k / count for k in range(1, count)]
            self.borders += [*(turns if len(turns) == count - 1 else even), end]

    @property
    def length(self) -> float:
        return self.borders[-1]

    def stretch_at(self, distance: float) -> Stretch:
        return next((one for one in self.stretches if distance <= one.end), self.stretches[-1])

    def section_before(self, distance: float) -> int:
        """The index of the occupation in which the head is as it gets to a distance."""
        return max(bisect_left(self.borders, distance - SAME_NODE) - 1, 0)

    def place_at(self, distance: float) -> Place:
        return self.stretch_at(distance).place_at(distance)

    def distances_of(self, track: str, position: float, up: bool | None = None) -> list[float]:
        """Each time that the route passes a point, in the given direction or in any."""
        found = (
            at
            for stretch in self.stretches
            if up is None or any((leg.track, leg.up) == (track, up) for leg in stretch.legs)
            for at in stretch.distances_of(track, position)
        )
        return sorted({round(at, 9) for at in found})


class Itineraries:
    """Traces routes, and remembers the latest."""

    def __init__(self, tracer: Tracer, sections: Container[str]) -> None:
        self._tracer, self._sections = tracer, sections
        self._known: dict[tuple[tuple[Visit, ...], str], Itinerary] = {}

    def find(self, train: str, occupations: Sequence[Occupation], start_track: str) -> Itinerary:
        """`start_track` decides where a plan that names no tracks leaves a choice."""
        visits = tuple((one.section, one.tracks) for one in occupations)
        key = visits, "" if visits[0][1] else start_track
        found = self._known.pop(key, None) or self._trace(train, occupations, key[1])
        if len(self._known) >= _KEPT:
            del self._known[next(iter(self._known))]
        self._known[key] = found
        return found

    def _trace(self, train: str, occupations: Sequence[Occupation], start_track: str) -> Itinerary:
        for occupation in occupations:
            self._check_names(train, occupation)
        visits = visits_of(occupations)
        counts = [len(list(same)) for _, same in groupby(one.section for one in occupations)]
        if len(visits) == 1 and not visits[0][1]:
            raise _broken(train, occupations[0], "has one section and no direction in it")
        try:
            return Itinerary(self._tracer.topology, self._tracer.trace(visits, start_track), counts)
        except NoWayError as gap:
            at = occupations[sum(counts[: gap.index])]
            tracks = ", ".join(f"{name} {'up' if up else 'down'}" for name, up in at.tracks)
            raise _broken(
                train,
                at,
                f"cannot run through section {at.section} on {tracks or 'any track'}"
                if gap.entered
                else f"cannot get from section {visits[gap.index - 1][0]} to {at.section}",
            ) from None

    def _check_names(self, train: str, occupation: Occupation) -> None:
        if occupation.section not in self._sections:
            raise UnknownSectionError(
                f"train {train} uses section {occupation.section}, which sections.csv does not "
                "list",
                occupation.source,
                "Add a row for it.",
                (train,),
                occupation.section,
            )
        for track, _ in occupation.tracks:
            if track not in self._tracer.topology.network.tracks:
                raise _broken(train, occupation, f"uses track {track}, which does not exist")


def visits_of(occupations: Sequence[Occupation]) -> tuple[Visit, ...]:
    """Occupations of one section in a row, as around a reversal, are one visit."""
    return tuple(
        (section, tuple(track for one in same for track in one.tracks))
        for section, same in groupby(occupations, key=lambda one: one.section)
    )


def _broken(train: str, occupation: Occupation, what: str) -> BrokenRouteError:
    return BrokenRouteError(
        f"train {train} {what}",
        occupation.source,
        "Check its sections, tracks and directions against the infrastructure.",
        (train,),
        occupation.section,
    )
