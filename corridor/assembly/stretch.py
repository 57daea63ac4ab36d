"""What lies along a route between two reversals, by distance from the route's begin."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, groupby, pairwise

from corridor.assembly.speeds import InForce, limits_of
from corridor.assembly.topology import Place, Topology, backwards, start_of
from corridor.model.journey import Signal
from corridor.model.line import Limit, Line, Steps, lowest_of
from corridor.model.network import Leg, Route, StoppingPlace, Supply, Track
from corridor.model.tolerances import SAME_NODE, TRACK_END

_LEAD_IN = 10_000.0
"""How far [m] behind a route the line is followed, for the tail and for the speed in force."""
_SWITCH_LENGTH = 1.0
_AT_REST, _REST_LENGTH = 0.04, 0.01
"""A mandatory stop is a limit [m/s] for the head over this length [m]."""


@dataclass(frozen=True)
class _Laid:
    leg: Leg
    track: Track
    offset: float

    def distance(self, position: float) -> float:
        return self.offset + start_of(self.leg).distance_to(position)

    def holds(self, position: float, slack: float = 0.0) -> bool:
        return -slack <= start_of(self.leg).distance_to(position) <= self.leg.length + slack

    def clip(self, one: float, other: float) -> tuple[float, float]:
        near, far = sorted((self.distance(one), self.distance(other)))
        return max(near, self.offset), min(far, self.offset + self.leg.length)


class Stretch:
    """Legs without a reversal; the first begins at the distance `begin`."""

    def __init__(self, topology: Topology, legs: Route, begin: float) -> None:
        self.topology, self.legs, self.begin = topology, legs, begin
        self.end = begin + sum(leg.length for leg in legs)
        self.laid = self._lay(legs, begin)
        behind: list[Leg] = []
        reach = 0.0
        for leg in topology.straight_on(start_of(legs[0]).turned()):
            behind.insert(0, backwards(leg))
            reach += leg.length
            if reach > _LEAD_IN:
                break
        self._with_lead_in = self._lay(behind, begin - reach) + self.laid
        self.signals = tuple(self._signals())
        self.places: dict[str, list[tuple[float, str, StoppingPlace]]] = {}
        """For each station (distance, track id, place) of those that serve this direction."""
        for one in self.laid:
            for place in one.track.stopping_places:
                if one.holds(place.position) and place.up in (None, one.leg.up):
                    found = (one.distance(place.position), one.track.id, place)
                    self.places.setdefault(place.ocp, []).append(found)
        self._lines: dict[tuple[object, ...], Line] = {}

    def distances_of(self, track: str, position: float) -> list[float]:
        """Each time that the stretch passes a point."""
        on_it = [one for one in self.laid if one.track.id == track]
        exact = [one for one in on_it if one.holds(position)]
        near = exact or [one for one in on_it if one.holds(position, TRACK_END)]
        return [min(max(one.distance(position), self.begin), self.end) for one in near]

    def place_at(self, distance: float) -> Place:
        one = self.laid[max(bisect_right([k.offset for k in self.laid], distance) - 1, 0)]
        run = distance - one.offset
        return Place(one.leg.track, one.leg.up, one.leg.entry + (run if one.leg.up else -run))

    def line(
        self,
        profiles: tuple[str, ...],
        tunnel_factor: float,
        electric: bool = True,
        lapsed: tuple[str, ...] = (),
        voltages: tuple[float, ...] = (),
    ) -> Line:
        """The line for a train with these speed profiles and voltages, at a time when the profiles
        that have `lapsed` do not hold. A limit is NaN where none is known."""
        key = profiles, tunnel_factor, electric, lapsed, voltages
        if key not in self._lines:
            supplies = self.supplies() if electric else []
            unwired = tuple((one.begin, one.end) for one in supplies if not one.feeds(voltages))
            limits = [
                *limits_of(self._speeds(lapsed), profiles, self.topology.network.speed_profiles),
                *self._switch_limits(),
                *(Limit(s.begin, s.end, s.speed) for s in supplies if s.speed < math.inf),
            ]
            exact = (*limits, *self._mandatory_stops())
            self._lines[key] = Line(
                limits=self._posted(limits),
                gradients=self._steps("gradients", -1),
                curves=self._steps("curves", 1),
                tunnels=self._tunnels(tunnel_factor),
                neutral_sections=(*self._neutral_sections(), *unwired) if electric else (),
                non_stopping_areas=self.non_stopping_areas,
                unwired=unwired,
                exact_limits=exact if any(one[3:] != (0.0, 1.0) for one in exact) else (),
            )
        return self._lines[key]

    def supplies(self) -> list[Supply]:
        """The power supply along the stretch, by distance."""
        return [
            replace(supply, begin=ends[0], end=ends[1])
            for one in self._with_lead_in
            for supply in one.track.supplies
            if (ends := one.clip(supply.begin, supply.end))[0] < ends[1]
        ]

    def _lay(self, legs: Sequence[Leg], begin: float) -> list[_Laid]:
        offsets = accumulate((leg.length for leg in legs), initial=begin)
        tracks = self.topology.network.tracks
        return [_Laid(leg, tracks[leg.track], at) for leg, at in zip(legs, offsets, strict=False)]

    def _signals(self) -> Iterator[Signal]:
        met = {
            (one.distance(signal.position), signal.kind == "distant", signal.id, signal.kind)
            for one in self._with_lead_in
            for signal in one.track.signals
            if signal.up == one.leg.up and one.holds(signal.position)
        }
        distant, last = None, -math.inf
        for at, _, name, kind in sorted(met):
            if kind != "distant" and at > last + SAME_NODE:
                yield Signal(name, at, distant)
                distant, last = None, at
            if kind != "main" and distant is None:
                distant = at

    def _speeds(self, lapsed: tuple[str, ...]) -> Iterator[InForce]:
        """A speed holds until the next change in its profile, also on the following tracks.

        An end without a profile brings back the line speed that held before the last change.
        """
        in_force: dict[str, float | None] = {}
        unrestricted = None
        for one in self._with_lead_in:
            changes = [c for c in one.track.speed_changes if c.up == one.leg.up]
            changes = [change for change in changes if change.profile not in lapsed]
            changes.sort(key=lambda change: one.distance(change.position))
            if changes and one.distance(changes[0].position) < one.offset:
                in_force = {"": in_force.get("")}
            yield InForce(one.offset, dict(in_force), None)
            for change in changes:
                at = one.distance(change.position)
                if at < one.offset + one.leg.length or at <= one.offset:
                    if change.profile:
                        in_force[change.profile] = change.speed
                    else:
                        speed = change.speed or unrestricted or in_force.get("")
                        if speed != in_force.get(""):
                            unrestricted = in_force.get("") if change.speed else None
                        in_force[""] = speed
                    met = change if at >= one.offset else None
                    yield InForce(max(at, one.offset), dict(in_force), met)

    def _switch_limits(self) -> Iterator[Limit]:
        for before, after in pairwise(self._with_lead_in):
            link = self.topology.link_between(before.leg, after.leg)
            if link and link.speed < math.inf:
                behind, ahead = link.limited if any(link.limited) else (0.0, _SWITCH_LENGTH)
                yield Limit(after.offset - behind, after.offset + ahead, link.speed)

    def _mandatory_stops(self) -> Iterator[Limit]:
        for one in self.laid:
            for position, up in one.track.mandatory_stops:
                if up == one.leg.up and one.holds(position):
                    at = one.distance(position)
                    yield Limit(at - _REST_LENGTH, at, _AT_REST, 0.0, 0.0)

    def _posted(self, limits: Sequence[Limit]) -> Steps:
        first = self._with_lead_in[0].offset
        return _tidy(
            [(max(at, first), v if v < math.inf else math.nan) for at, v in lowest_of(limits)]
        )

    @cached_property
    def non_stopping_areas(self) -> tuple[tuple[float, float], ...]:
        return tuple(self._areas("non_stopping_areas"))

    def _neutral_sections(self) -> Iterator[tuple[float, float]]:
        yield from self._areas("neutral_sections")
        for one in self._with_lead_in:
            for begin, end, up in one.track.one_way_neutral_sections:
                if up == one.leg.up and (ends := one.clip(begin, end))[0] < ends[1]:
                    yield ends

    def _areas(self, name: str) -> Iterator[tuple[float, float]]:
        for one in self._with_lead_in:
            clipped = (one.clip(*ends) for ends in getattr(one.track, name))
            yield from (ends for ends in clipped if ends[0] < ends[1])

    def _steps(self, name: str, sign_down: int) -> Steps:
        rows = []
        for one in self._with_lead_in:
            own: Steps = getattr(one.track, name) or ((one.track.begin, 0.0),)
            edges = [-math.inf, *(position for position, _ in own[1:]), math.inf]
            sign = 1 if one.leg.up else sign_down
            parts = [(one.clip(*e), row[1]) for e, row in zip(pairwise(edges), own, strict=True)]
            rows += sorted((a, sign * value + 0.0) for (a, b), value in parts if a < b)
        return _tidy(rows) if any(value for _, value in rows) else ()

    def _tunnels(self, default: float) -> Steps:
        inside = sorted(
            (clipped, tunnel.factor or default)
            for one in self._with_lead_in
            for tunnel in one.track.tunnels
            if (clipped := one.clip(tunnel.begin, tunnel.end))[0] < clipped[1]
        )
        edges = sorted({edge for ends, _ in inside for edge in ends})
        rows = [(at, max((f for (a, b), f in inside if a <= at < b), default=1.0)) for at in edges]
        return _tidy([(edges[0] - 1, 1.0), *rows]) if rows else ()


def _tidy(rows: Sequence[tuple[float, float]]) -> Steps:
    """The last row at each position, and of those the ones that change the value."""
    last = {round(position, 6): value for position, value in rows}
    return tuple(next(same) for _, same in groupby(last.items(), key=lambda row: repr(row[1])))
