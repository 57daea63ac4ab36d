"""One train's journey, from its itinerary, its calls and its state."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace

from corridor.errors import Source
from corridor.model.assembly.calls import Halt, check_served, locate
from corridor.model.assembly.faults import BadStateError, BrokenRouteError
from corridor.model.assembly.itinerary import Itinerary
from corridor.model.assembly.ruler import Ruler
from corridor.model.assembly.stretch import value_at
from corridor.model.assembly.topology import Topology
from corridor.model.journey import Journey, SectionPass, Stop
from corridor.model.network import POSITION_TOLERANCE
from corridor.model.plan import Occupation, TrainState
from corridor.model.timetable import Call
from corridor.model.train import TrainType
from corridor.model.units import KMH

AT_THE_STOP = 50.0
"""A train at rest this near [m] to where it should stop has made that stop."""


@dataclass(frozen=True)
class Draft:
    """What a journey is made from. There is one occupation for each section of the itinerary."""

    id: str
    train: TrainType
    topology: Topology
    itinerary: Itinerary
    occupations: Sequence[Occupation]
    calls: Sequence[Call]
    state: TrainState | None
    profiles: tuple[str, ...]
    tunnel_factor: float

    def build(self, warnings: list[str]) -> tuple[Journey, range]:
        """The journey, and which of the occupations it still has to make."""
        start, at_rest, halts = self._start()
        check_served(self.topology, self.itinerary, self.id, self.calls, halts, start)
        here = self._halt_at(start, halts) if at_rest else None
        ahead = [h for h in halts if h.distance > start and (not here or h.index > here.index)]
        end = self._end(start, here, ahead)
        turns = self._turns(
            start, end, [*([replace(here, distance=start)] if here else []), *ahead]
        )
        ruler = Ruler(self.itinerary, self.train, start, end, turns)
        stops = [self._first_stop(start, here)] if at_rest else []
        stops += [
            self._stop(halt.call, ruler.position(halt.distance), halt.distance == end)
            for halt in ahead
            if halt.call.commercial or halt.distance in (end, *turns)
        ]
        borders = self.itinerary.borders
        first = max(bisect_right(borders, start - self.train.length) - 1, 0)
        kept = range(first, bisect_left(borders, end - 1e-6))
        at = [ruler.position(distance) for distance in borders]
        journey = Journey(
            id=self.id,
            train=self.train,
            line=ruler.line(self.id, self.profiles, self.tunnel_factor, warnings),
            start_time=self._start_time(stops[0] if at_rest else None),
            start_speed=self.state.speed if self.state else 0.0,
            end=ruler.position(end),
            stops=tuple(stops),
            signals=ruler.signals(borders[kept.stop]),
            sections=tuple(
                SectionPass(
                    self.occupations[k].section, at[k], at[k + 1], self.occupations[k].source
                )
                for k in kept
            ),
            tracks=ruler.tracks(borders[first], borders[kept.stop]),
        )
        if not at_rest and not self.state:
            journey = replace(journey, start_speed=_entry_speed(journey))
            warnings.append(
                f"{self._source}: train {self.id} has no state and does not start at a stop; it "
                f"is assumed to enter at {journey.start_speed / KMH:.0f} km/h"
            )
        return journey, kept

    @property
    def _source(self) -> Source | None:
        return self.state.source if self.state else self.occupations[0].source

    def _start(self) -> tuple[float, bool, list[Halt]]:
        """The head's distance along the itinerary, whether it is at rest, and the stops."""
        length = self.train.length
        if self.state is None:
            halts = locate(self.itinerary, self.calls, length, 0.0)
            if halts and halts[0].distance - length < self.itinerary.borders[1]:
                first = halts[0]
                entered, due = self.occupations[0].start, first.call.arrival
                if first.index == 0 or entered is None or due is None or entered >= due:
                    return first.distance, True, halts
            return 0.0, False, halts
        start = self.itinerary.distance_of(self.state.track, self.state.position)
        if start is None:
            raise BadStateError(
                f"train {self.id} is at {self.state.position:g} m of track {self.state.track}, "
                "which is not on its route in the plan",
                self.state.source,
                "Correct the position, or begin the train's plan with the section it is in.",
                (self.id,),
            )
        return start, self.state.speed == 0, locate(self.itinerary, self.calls, length, 0.0)

    def _halt_at(self, start: float, halts: Sequence[Halt]) -> Halt | None:
        """The stop that a train at rest is making. It may stand anywhere in the section of its
        origin, or off all stopping places if it has not passed any stop yet."""
        borders = self.itinerary.borders
        for halt in sorted(halts, key=lambda halt: abs(halt.distance - start)):
            same_section = bisect_left(borders, halt.distance) == bisect_left(borders, start)
            if -max(self.train.length, AT_THE_STOP) <= halt.distance - start <= AT_THE_STOP or (
                halt.index == 0 and (same_section or halt.distance > start)
            ):
                return halt
        origin = self.calls[0] if self.calls and self.calls[0].stops else None
        stops = [k for k, call in enumerate(self.calls) if k and call.stops and call.commercial]
        if origin and all(h.index and h.distance > start for h in halts):
            return (
                Halt(0, origin, start)
                if not halts or halts[0].index <= min(stops, default=1)
                else None
            )
        return None

    def _end(self, start: float, here: Halt | None, ahead: Sequence[Halt]) -> float:
        """The last stop if the timetable or the plan ends there, else the end of the route."""
        last, end = ahead[-1] if ahead else here, self.itinerary.length
        if last:
            final = last.index == len(self.calls) - 1 and last.index > 0
            in_last_section = last.distance > self.itinerary.borders[-2] and last is not here
            if in_last_section or (final and last.call.departure is None):
                end = start if last is here else last.distance
        if end - start < POSITION_TOLERANCE:
            raise ArrivedError
        return end

    def _turns(self, start: float, end: float, halts: Sequence[Halt]) -> list[float]:
        """For each reversal of the route, the distance at which the head stops for it."""
        turns = []
        for before, after in zip(self.itinerary.stretches, self.itinerary.stretches[1:]):
            if before.end >= end:
                break
            if before.end < start:
                turns.append(before.end)
                continue
            k = max(bisect_left(self.itinerary.borders, before.end - 1e-6) - 1, 0)
            lowest = max(before.begin, self.itinerary.borders[k])
            stops = [h.distance for h in halts if lowest <= h.distance <= before.end]
            problem = "has no stop there" if not stops else ""
            if stops:
                tail = before.place_at(stops[-1] - self.train.length + POSITION_TOLERANCE)
                back = 2 * before.end - stops[-1] + self.train.length - POSITION_TOLERANCE
                head = after.place_at(back)
                if tail.track != head.track or abs(tail.position - head.position) > 1e-3:
                    problem = "is too long to clear the switch when it stops there"
            if problem:
                occupation = self.occupations[k]
                raise BrokenRouteError(
                    f"train {self.id} must reverse in section {occupation.section}, but {problem}",
                    occupation.source,
                    "Correct its sections and directions, or its stop in the timetable.",
                    (self.id,),
                    occupation.section,
                )
            turns.append(stops[-1])
        return turns

    def _first_stop(self, start: float, here: Halt | None) -> Stop:
        if here:
            return replace(self._stop(here.call, 0.0, False), arrival=None, min_dwell=0.0)
        place = self.itinerary.stretch_at(start).place_at(start)
        return Stop(f"{place.track} {place.position:.0f} m", 0.0)

    def _stop(self, call: Call, position: float, last: bool) -> Stop:
        name = self.topology.network.ocps.get(call.ocp, call.ocp)
        return Stop(name, position, call.arrival, call.departure, call.min_dwell, ocp=call.ocp)

    def _start_time(self, stop: Stop | None) -> float:
        times = (
            self.state.time if self.state else None,
            self.occupations[0].start,
            stop.departure if stop else None,
        )
        for time in times:
            if time is not None:
                return time
        raise BadStateError(
            f"nothing says when train {self.id} starts",
            self._source,
            "Give its first occupation an occupationStart, or the train a row in state.csv.",
            (self.id,),
        )


class ArrivedError(Exception):
    """The train is at the end of its journey already."""


def _entry_speed(journey: Journey) -> float:
    """The highest speed that keeps the limits, with a tenth of the braking distance in hand
    before the first stop and the first signal ahead."""
    train, limits = journey.train, journey.line.limits
    targets = [(max(at, 0.0), speed) for at, speed in limits if at > -train.length]
    targets += [(0.0, value_at(limits, -train.length)), (0.0, train.top_speed)]
    targets += [(stop.position, 0.0) for stop in journey.stops[:1]]
    targets += [(s.position, 0.0) for s in journey.signals if s.position > 0][:1]
    return min(math.sqrt(speed**2 + 1.8 * train.deceleration * at) for at, speed in targets)
