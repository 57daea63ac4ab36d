"""One train's journey, from its itinerary, its calls and its state."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from corridor.assembly import edges
from corridor.assembly.calls import Halt, check_served, locate, passed_at
from corridor.assembly.faults import (
    BadStateError,
    BrokenRouteError,
    MissingStopError,
    OverspeedError,
)
from corridor.assembly.lines import line_of
from corridor.assembly.makeup import spliced
from corridor.assembly.odometry import Odometry
from corridor.assembly.starts import Draft
from corridor.model.journey import Journey, SectionPass, Stop, TimedPass
from corridor.model.line import Line
from corridor.model.timetable import Call
from corridor.model.tolerances import SAME_NODE, SAME_PLACE, TRACK_END
from corridor.model.units import KMH

GROSS_EXCESS = 20 * KMH
"""A train reported more than this [m/s], and more than a fifth, above its limit is refused."""
_KMH_ROUNDING = 1e-6
"""By how much [m/s] a speed may exceed an equal one that was converted another way."""


class ArrivedError(Exception):
    """The train is at the end of its journey already."""


class Laid(NamedTuple):
    journey: Journey
    remaining: range
    """The indices of the occupations that it still makes."""
    stands: Mapping[int, float]
    """By the index of a call, the position at which it still stands for it."""
    next_call: int
    """The index of the first call that lies ahead."""


class JourneyBuilder:
    """Lays a draft on its route, and notes in `warnings` what it assumes."""

    def __init__(self, draft: Draft, warnings: list[str]) -> None:
        self.draft, self.warnings = draft, warnings
        self.id, self.itinerary, self.calls = draft.id, draft.itinerary, draft.calls
        self.occupations, self.state, self.make_up = draft.occupations, draft.state, draft.make_up
        self.source = self.state.source if self.state else self.occupations[0].source
        self.halts = locate(self.itinerary, self.calls, self.make_up.arriving)
        self.start, self.at_rest, self.kind, self.here = draft.start(self.halts, warnings)
        after = self.here.last if self.here else -1
        self.ahead = [h for h in self.halts if h.distance > self.start and h.index > after]
        self.next_call = self._next_call()
        self.train = self.make_up.arriving(self.next_call)

    def build(self) -> Laid:
        check_served(self.itinerary, self.id, self.calls, self.halts, self.start, self.warnings)
        end = self._end()
        changes = self._changes(end)
        turns, lengths = self._turns(end)
        odometry = Odometry(self.itinerary, self.train, self.start, end, turns, lengths)
        made = [
            halt
            for halt in self.ahead
            if halt.distance <= end
            and (halt.call.commercial or halt.distance in (end, *turns) or halt in changes)
        ]
        stands = [(halt, odometry.position(halt.distance)) for halt in made]
        stops = [self._first_stop()] if self.at_rest else []
        stops += [self._stop(halt.call, position) for halt, position in stands]
        borders = self.itinerary.borders
        first = max(bisect_right(borders, self.start - self.train.length + SAME_NODE) - 1, 0)
        kept = range(first, bisect_left(borders, end - SAME_NODE))
        at = [odometry.position(distance) for distance in borders]
        journey = Journey(
            id=self.id,
            train=self.train,
            line=self._line(odometry, turns, lengths, changes),
            start_time=self._start_time(stops[0] if self.at_rest else None),
            start_speed=self.state.speed if self.state and not self.at_rest else 0.0,
            end=odometry.position(end),
            stops=tuple(stops),
            signals=odometry.signals(borders[kept.stop]),
            sections=tuple(
                SectionPass(
                    self.occupations[k].section, at[k], at[k + 1], self.occupations[k].source
                )
                for k in kept
            ),
            tracks=odometry.tracks(borders[first], borders[kept.stop]),
            start=self.kind,
            changes=tuple(
                (odometry.position(halt.distance), self.make_up.leaving(halt.last))
                for halt in changes
            ),
        )
        if not journey.ends_at_rest:
            journey = replace(journey, last_pass=self._last_pass(odometry))
        journey = replace(journey, start_speed=self._start_speed(journey))
        stands += [(self.here, 0.0)] if self.here else []
        self._check_stands(journey, stands)
        by_call = {k: at for halt, at in stands for k in range(halt.index, halt.last + 1)}
        return Laid(self._no_earlier(journey), kept, by_call, self.next_call)

    def _check_stands(self, journey: Journey, stands: Sequence[tuple[Halt, float]]) -> None:
        for halt, at in stands:
            if journey.line.bars_stop(at, journey.train_at(at).length):
                self.warnings.append(
                    f"{halt.call.source}: at {self._name(halt.call)}, train {self.id} stands in a "
                    "non-stopping area; the stop is kept"
                )

    def _next_call(self) -> int:
        """Calls that are not on the route count as made if a later one is behind the train."""
        made = [halt.last for halt in self.halts if halt.distance <= self.start]
        after = max([*made, self.here.last if self.here else -1]) + 1
        until = self.ahead[0].index if self.ahead else len(self.calls)
        for index in range(after, until):
            if any(at >= self.start for at in passed_at(self.itinerary, self.calls[index])):
                return index
        return until if self.ahead else after

    def _start_speed(self, journey: Journey) -> float:
        """A train that is still outside can be slowed to what it can drive."""
        speed, physics = journey.start_speed, self.draft.physics
        if self.at_rest:
            return speed
        if not self.state:
            speed = edges.entry_speed(journey, physics)
            if not journey.enters or edges.entry_call(self.itinerary.topology, self.calls) is None:
                self._warn(
                    "has no state and does not start at a stop; it is assumed to enter at "
                    f"{speed / KMH:.0f} km/h"
                )
        elif journey.enters and speed > edges.drivable_speed(journey, physics) + _KMH_ROUNDING:
            speed = min(edges.entry_speed(journey, physics), speed)
            self._warn(
                f"could not keep its limits or its first stop from {self.state.speed / KMH:g} "
                f"km/h, and enters at {speed / KMH:.0f} km/h"
            )
        elif speed > (limit := edges.limit_at_start(journey)) + _KMH_ROUNDING:
            over = f"runs at {speed / KMH:g} km/h where {limit / KMH:g} km/h is allowed"
            if speed > limit + max(GROSS_EXCESS, limit / 5):
                remedy = "Check its speed, its position and its route."
                cause = f"train {self.id} is much too fast: it {over}"
                raise OverspeedError(cause, self.source, remedy, (self.id,))
            self._warn(f"{over}; it brakes to the limit")
        return speed

    def _no_earlier(self, journey: Journey) -> Journey:
        """A train does not enter before its time at the edge."""
        entry = edges.entry_call(self.itinerary.topology, self.calls)
        if not journey.enters or entry is None:
            return journey
        due = edges.pass_time(self.calls[entry])
        if due is None:
            return journey
        inside = min(passed_at(self.itinerary, self.calls[entry]), default=0.0) - self.start
        time = edges.entry_time(due, inside, journey.line.limits, self.train.top_speed)
        given = self.state or self.occupations[0].start is not None
        return replace(journey, start_time=max(journey.start_time, time) if given else time)

    def _last_pass(self, odometry: Odometry) -> TimedPass | None:
        """Where a train that leaves the network is due, unless that is behind it. For a station
        that has no place on its route, the timed pass before counts."""
        topology = self.itinerary.topology
        known = [call for call in self.calls if topology.places(call.ocp)]
        through = bool(known) and not known[-1].stops and bool(passed_at(self.itinerary, known[-1]))
        if not (through or self.draft.edge_at(self.itinerary.length)):
            return None
        for index in reversed(edges.timed_passes(topology, self.calls)):
            call = self.calls[index]
            after = max((h.distance for h in self.halts if h.index < index), default=0.0)
            before = min((h.distance for h in self.halts if h.index > index), default=odometry.end)
            found = [
                at for at in passed_at(self.itinerary, call) if after <= at <= before + SAME_NODE
            ]
            if found and (time := edges.pass_time(call)) is not None:
                if found[-1] <= self.start + (edges.AT_THE_EDGE if self.kind == "edge" else 1.0):
                    return None
                return TimedPass(self._name(call), odometry.position(min(found[-1], before)), time)
            if self.kind != "on the line" or index >= self.next_call:
                self.warnings.append(
                    f"{call.source}: the route of train {self.id} has no place of "
                    f"{self._name(call)}, so it is due at the timed pass before, if any"
                )
        return None

    def _changes(self, end: float) -> list[Halt]:
        """The stops at which the formation changes. A change at a pass waits for the next stop."""
        found = []
        for index, _, _ in self.make_up.stages[1:]:
            if index < self.next_call:
                continue
            halt = next((h for h in self.ahead if h.last >= index and h.distance < end), None)
            found += [halt] if halt and halt not in found else []
            call = self.calls[index]
            if halt.index > index if halt else not call.stops and passed_at(self.itinerary, call):
                self.warnings.append(
                    f"{call.source}: the formation of train {self.id} changes at "
                    f"{self._name(call)}, where it does not stop; it is "
                    + (f"changed at {self._name(halt.call)}" if halt else "left as it is")
                )
        return found

    def _line(
        self,
        odometry: Odometry,
        turns: Sequence[float],
        lengths: Sequence[float],
        changes: Sequence[Halt],
    ) -> Line:
        """It reaches back as far as the longest formation, and is that of each in its turn."""
        if not changes:
            return line_of(odometry, self.make_up.train_data(self.next_call - 1), self.warnings)
        line = None
        stages = [
            (0.0, self.next_call - 1),
            *((odometry.position(h.distance), h.last) for h in changes),
        ]
        longest = max(self.make_up.leaving(index).length for _, index in stages)
        for position, index in stages:
            train = replace(self.make_up.leaving(index), length=longest)
            own = Odometry(self.itinerary, train, self.start, odometry.end, turns, lengths)
            after = line_of(own, self.make_up.train_data(index), self.warnings)
            line = spliced(line, after, position) if line else after
        assert line
        return line

    def _end(self) -> float:
        """The last stop if the timetable or the plan ends there, else the end of the route."""
        start, here = self.start, self.here
        last, end = self.ahead[-1] if self.ahead else here, None
        if last:
            final = last.last == len(self.calls) - 1 and last.last > 0
            in_last_section = last.distance > self.itinerary.borders[-2] and last is not here
            if in_last_section or (final and self.calls[-1].departure is None):
                end = start if last is here else last.distance
        if (self.itinerary.length if end is None else end) - start < TRACK_END:
            raise ArrivedError
        leg = self.itinerary.stretches[-1].legs[-1]
        if (
            end is None
            and leg.exit in self.itinerary.topology.network.tracks[leg.track].buffer_stops
        ):
            raise MissingStopError(
                f"train {self.id} has no stop before the buffer stop of track {leg.track}",
                self.occupations[-1].source,
                "End its timetable at a station that has a stopping place there.",
                (self.id,),
                self.occupations[-1].section,
            )
        return self.itinerary.length if end is None else end

    def _rests(self) -> list[tuple[float, float]]:
        """Where the train may reverse, and its length from there. At its start only if the
        timetable or the plan says so, or one wrong direction would pass for a reversal."""
        k, here = max(bisect_left(self.itinerary.borders, self.start) - 1, 0), self.here
        section = self.occupations[k].section
        tracks = [
            t for one in self.occupations[k : k + 2] if one.section == section for t in one.tracks
        ]
        meant = not tracks or any((name, not up) in tracks for name, up in tracks)
        at_start = self.at_rest and (meant or (here and (here.index > 0 or here.call.reverses)))
        ahead = [(halt.distance, self.make_up.leaving(halt.last).length) for halt in self.ahead]
        return [*([(self.start, self.train.length)] if at_start else []), *ahead]

    def _turns(self, end: float) -> tuple[list[float], list[float]]:
        """For each reversal of the route, the distance at which the head stops for it, and the
        train's length."""
        turns, rests = [], self._rests()
        for before, after in pairwise(self.itinerary.stretches):
            if before.end >= end:
                break
            if before.end < self.start:
                turns.append((before.end, self.train.length))
                continue
            k = self.itinerary.section_before(before.end)
            lowest = max(before.begin, self.itinerary.borders[k])
            stops = [rest for rest in rests if lowest <= rest[0] <= before.end]
            if not stops:
                raise self._cannot_reverse(k, "has no stop there")
            rear = stops[-1][0] - stops[-1][1] + TRACK_END
            tail, head = before.place_at(rear), after.place_at(2 * before.end - rear)
            on_route = before.begin <= rear and 2 * before.end - rear <= after.end
            if on_route and (
                tail.track != head.track or abs(tail.position - head.position) > SAME_PLACE
            ):
                raise self._cannot_reverse(k, "is too long to clear the switch when it stops")
            if 2 * before.end - rear >= min(after.end, end) - 2 * TRACK_END:
                raise self._cannot_reverse(k, "is longer than its way back")
            turns.append(stops[-1])
        return [at for at, _ in turns], [length for _, length in turns]

    def _cannot_reverse(self, index: int, why: str) -> BrokenRouteError:
        occupation = self.occupations[index]
        return BrokenRouteError(
            f"train {self.id} must reverse in section {occupation.section}, but {why}",
            occupation.source,
            "Correct its sections and directions, or its stop in the timetable.",
            (self.id,),
            occupation.section,
        )

    def _first_stop(self) -> Stop:
        if self.here:
            return replace(self._stop(self.here.call, 0.0), arrival=None, min_dwell=0.0)
        place = self.itinerary.place_at(self.start)
        return Stop(f"{place.track} {place.position:.0f} m", 0.0)

    def _stop(self, call: Call, position: float) -> Stop:
        name = self._name(call)
        return Stop(name, position, call.arrival, call.departure, call.min_dwell, ocp=call.ocp)

    def _name(self, call: Call) -> str:
        return self.itinerary.topology.network.ocps.get(call.ocp, call.ocp)

    def _warn(self, what: str) -> None:
        self.warnings.append(f"{self.source}: train {self.id} {what}")

    def _start_time(self, stop: Stop | None) -> float:
        entry = edges.entry_call(self.itinerary.topology, self.calls)
        times = (
            self.state.time if self.state else None,
            self.occupations[self.draft.added].start,
            stop.departure if stop else None,
            None if entry is None else edges.pass_time(self.calls[entry]),
        )
        for time in times:
            if time is not None:
                return time
        raise BadStateError(
            f"nothing says when train {self.id} starts",
            self.source,
            "Give its first occupation an occupationStart, or the train a row in state.csv.",
            (self.id,),
        )
