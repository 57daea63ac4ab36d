"""One train's journey, from its itinerary, its calls and its state."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from corridor.errors import Source
from corridor.model.assembly import edges
from corridor.model.assembly.calls import Halt, check_served, locate, passed_at
from corridor.model.assembly.faults import BadStateError, BrokenRouteError, MissingStopError
from corridor.model.assembly.itinerary import Itinerary
from corridor.model.assembly.lines import Outlook, line_of
from corridor.model.assembly.ruler import Ruler
from corridor.model.journey import Journey, SectionPass, Stop, TimedPass
from corridor.model.network import POSITION_TOLERANCE
from corridor.model.plan import Occupation, TrainState
from corridor.model.timetable import Call
from corridor.model.train import TrainType
from corridor.model.units import KMH

AT_THE_STOP = 50.0
"""A train at rest this near [m] to where it should stop has made that stop."""
AT_THE_ORIGIN = 1000.0
"""The same for the first stop, within its section."""


@dataclass(frozen=True)
class Draft:
    """What a journey is made from. There is one occupation for each section of the itinerary."""

    id: str
    train: TrainType
    itinerary: Itinerary
    occupations: Sequence[Occupation]
    calls: Sequence[Call]
    state: TrainState | None
    outlook: Outlook

    def build(self, warnings: list[str]) -> tuple[Journey, range]:
        """The journey, and which of the occupations it still has to make."""
        halts = locate(self.itinerary, self.calls, self.train.length)
        enters = self._enters()
        start, at_rest = self._entry() if enters else self._start(halts, warnings)
        check_served(self.itinerary, self.id, self.calls, halts, start, warnings)
        here = self._halt_at(start, halts) if at_rest and not enters else None
        ahead = [h for h in halts if h.distance > start and (not here or h.index > here.index)]
        end = self._end(start, here, ahead)
        turns = self._turns(start, end, self._rests(start, at_rest, here, ahead))
        ruler = Ruler(self.itinerary, self.train, start, end, turns)
        stops = [self._first_stop(start, here)] if at_rest else []
        stops += [
            self._stop(halt.call, ruler.position(halt.distance))
            for halt in ahead
            if halt.distance <= end and (halt.call.commercial or halt.distance in (end, *turns))
        ]
        borders = self.itinerary.borders
        first = max(bisect_right(borders, start - self.train.length) - 1, 0)
        kept = range(first, bisect_left(borders, end - 1e-6))
        at = [ruler.position(distance) for distance in borders]
        journey = Journey(
            id=self.id,
            train=self.train,
            line=line_of(ruler, self.outlook, warnings),
            start_time=self._start_time(stops[0] if at_rest else None),
            start_speed=self.state.speed if self.state and not at_rest else 0.0,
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
            start="first stop" if self._at_origin(start, here) else "on the line",
        )
        if not journey.ends_at_rest:
            journey = replace(journey, last_pass=self._last_pass(ruler, start, halts, warnings))
        if enters:
            return self._entering(journey, start, warnings), kept
        if not at_rest and not self.state:
            journey = replace(journey, start_speed=edges.entry_speed(journey))
            if self._edge_at(0.0, behind=True):
                journey = replace(journey, start="edge")
            warnings.append(
                f"{self._source}: train {self.id} has no state and does not start at a stop; it "
                f"is assumed to enter at {journey.start_speed / KMH:.0f} km/h"
            )
        return journey, kept

    def _edge_at(self, distance: float, behind: bool = False) -> bool:
        place = self.itinerary.stretch_at(distance).place_at(distance)
        return edges.at_edge(self.itinerary.topology, place.turned() if behind else place)

    def _enters(self) -> bool:
        """Whether the train has yet to enter: its first call in the network is a pass, its route
        begins at an edge, and no state has it further on."""
        if edges.entry_call(self.itinerary.topology, self.calls) is None:
            return False
        if not self._edge_at(0.0, behind=True):
            return False
        state, edge = self.state, self.itinerary.stretches[0].place_at(0.0)
        return state is None or (
            state.track == edge.track
            and state.up in (None, edge.up)
            and abs(edge.distance_to(state.position)) <= edges.AT_THE_EDGE
        )

    def _entry(self) -> tuple[float, bool]:
        if self.state is None:
            return 0.0, False
        inside = self.itinerary.stretches[0].place_at(0.0).distance_to(self.state.position)
        return max(inside, 0.0), self.state.at_rest

    def _entering(self, journey: Journey, start: float, warnings: list[str]) -> Journey:
        """The journey with the earliest time of its entry, and a speed that can be driven."""
        call = self.calls[edges.entry_call(self.itinerary.topology, self.calls) or 0]
        time, due = journey.start_time, edges.pass_time(call)
        if due is not None:
            inside = min(passed_at(self.itinerary, call), default=start) - start
            time = max(
                time, edges.entry_time(due, inside, journey.line.limits, self.train.top_speed)
            )
        speed = journey.start_speed
        if not self.state or speed > edges.drivable_speed(journey) + 1e-6:
            speed = edges.entry_speed(journey)
            if self.state:
                warnings.append(
                    f"{self._source}: train {self.id} could not keep its limits or its first stop "
                    f"from {self.state.speed / KMH:g} km/h, and enters at {speed / KMH:.0f} km/h"
                )
        return replace(journey, start="edge", start_time=time, start_speed=speed)

    def _last_pass(
        self, ruler: Ruler, start: float, halts: Sequence[Halt], warnings: list[str]
    ) -> TimedPass | None:
        """Where a train that leaves at an edge is due, unless that is behind it. For a station
        that has no place on its route, the timed pass before counts."""
        if not self._edge_at(self.itinerary.length):
            return None
        names = self.itinerary.topology.network.ocps
        for index in reversed(edges.timed_passes(self.itinerary.topology, self.calls)):
            call = self.calls[index]
            name, time = names.get(call.ocp) or call.ocp, edges.pass_time(call)
            after = max((halt.distance for halt in halts if halt.index < index), default=0.0)
            before = min((h.distance for h in halts if h.index > index), default=ruler.end)
            found = [at for at in passed_at(self.itinerary, call) if after <= at <= before]
            if found and time is not None:
                ahead = found[-1] > start + edges.AT_THE_EDGE
                return TimedPass(name, ruler.position(found[-1]), time) if ahead else None
            if start <= edges.AT_THE_EDGE or after >= start:
                warnings.append(
                    f"{call.source}: the route of train {self.id} has no place of {name}, so its "
                    "time there does not count; it is due at the timed pass before, if any"
                )
        return None

    def _at_origin(self, start: float, here: Halt | None) -> bool:
        """Whether the train waits at the first stop of its timetable. One that is past a signal,
        or at no stopping place of a station that has some, has set out."""
        if here is None or here.index > 0:
            return False
        if not self.itinerary.topology.places(here.call.ocp):
            return start <= self.itinerary.borders[1]
        signals = self.itinerary.stretch_at(start).signals
        near = [
            at for at in passed_at(self.itinerary, here.call) if abs(at - start) <= AT_THE_ORIGIN
        ]
        return any(not any(at <= s.position < start for s in signals) for at in near)

    @property
    def _source(self) -> Source | None:
        return self.state.source if self.state else self.occupations[0].source

    def _start(self, halts: Sequence[Halt], warnings: list[str]) -> tuple[float, bool]:
        """The head's distance along the itinerary, and whether it is at rest."""
        state = self.state
        if state is None:
            if halts and halts[0].distance - self.train.length < self.itinerary.borders[1]:
                entered, due = self.occupations[0].start, halts[0].call.arrival
                if halts[0].index == 0 or entered is None or due is None or entered >= due:
                    return halts[0].distance, True
            return 0.0, False
        found = self.itinerary.distances_of(state.track, state.position)
        if state.track not in self.itinerary.topology.network.tracks:
            raise BadStateError(
                f"train {self.id} is on track {state.track!r}, which does not exist",
                state.source,
                "Use the track's railML id, in the same letter case.",
                (self.id,),
            )
        if not found:
            raise BadStateError(
                f"train {self.id} is at {state.position:g} m of track {state.track}, "
                "which is not on its route in the plan",
                state.source,
                "Correct the position, or begin the train's plan with the section it is in.",
                (self.id,),
            )
        if len(found) == 1:
            return found[0], state.at_rest
        pairs = zip(self.occupations, self.itinerary.borders, strict=False)
        timed = sorted((one.start, at) for one, at in pairs if one.start is not None)
        planned = np.interp(state.time, *np.array(timed).T) if timed else 0.0
        start = min(found, key=lambda at: abs(at - planned))
        if planned > self.itinerary.borders[1] or start != found[0]:
            warnings.append(
                f"{state.source}: train {self.id} passes this place {len(found)} times; by the "
                f"plan's times this is taken for pass {found.index(start) + 1}"
            )
        return start, state.at_rest

    def _halt_at(self, start: float, halts: Sequence[Halt]) -> Halt | None:
        """The stop that a train at rest is making. At its origin it need not be at a stopping
        place; before a signal it has not yet made a stop beyond that signal."""
        borders, signals = self.itinerary.borders, self.itinerary.stretch_at(start).signals
        for halt in sorted(halts, key=lambda halt: abs(halt.distance - start)):
            same_section = bisect_left(borders, halt.distance) == bisect_left(borders, start)
            reach = AT_THE_ORIGIN if halt.index == 0 and same_section else AT_THE_STOP
            held = any(start <= signal.position < halt.distance for signal in signals)
            if -max(self.train.length, reach) <= halt.distance - start <= reach and not held:
                return halt
        if not self.calls or not self.calls[0].stops:
            return None
        due = next((k for k, c in enumerate(self.calls) if k and c.stops and c.commercial), 1)
        setting_out = not halts or (0 < halts[0].index <= due and halts[0].distance > start)
        return Halt(0, self.calls[0], start) if setting_out else None

    def _end(self, start: float, here: Halt | None, ahead: Sequence[Halt]) -> float:
        """The last stop if the timetable or the plan ends there, else the end of the route."""
        last, end = ahead[-1] if ahead else here, None
        if last:
            final = last.index == len(self.calls) - 1 and last.index > 0
            in_last_section = last.distance > self.itinerary.borders[-2] and last is not here
            if in_last_section or (final and last.call.departure is None):
                end = start if last is here else last.distance
        if (self.itinerary.length if end is None else end) - start < POSITION_TOLERANCE:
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

    def _rests(
        self, start: float, at_rest: bool, here: Halt | None, ahead: Sequence[Halt]
    ) -> list[float]:
        """Where the train may reverse. At its start only if the timetable or the plan says so,
        or one wrong direction in the plan would pass for a reversal."""
        k = max(bisect_left(self.itinerary.borders, start) - 1, 0)
        section = self.occupations[k].section
        tracks = [
            t for one in self.occupations[k : k + 2] if one.section == section for t in one.tracks
        ]
        meant = not tracks or any((name, not up) in tracks for name, up in tracks)
        at_start = at_rest and (meant or (here and (here.index > 0 or here.call.reverses)))
        return [*([start] if at_start else []), *(halt.distance for halt in ahead)]

    def _turns(self, start: float, end: float, rests: Sequence[float]) -> list[float]:
        """For each reversal of the route, the distance at which the head stops for it."""
        turns = []
        for before, after in pairwise(self.itinerary.stretches):
            if before.end >= end:
                break
            if before.end < start:
                turns.append(before.end)
                continue
            k = max(bisect_left(self.itinerary.borders, before.end - 1e-6) - 1, 0)
            lowest = max(before.begin, self.itinerary.borders[k])
            stops = [at for at in rests if lowest <= at <= before.end]
            if not stops:
                raise self._cannot_reverse(k, "has no stop there")
            rear = stops[-1] - self.train.length + POSITION_TOLERANCE
            tail, head = before.place_at(rear), after.place_at(2 * before.end - rear)
            on_route = before.begin <= rear and 2 * before.end - rear <= after.end
            if on_route and (tail.track != head.track or abs(tail.position - head.position) > 1e-3):
                raise self._cannot_reverse(k, "is too long to clear the switch when it stops")
            if 2 * before.end - rear >= min(after.end, end) - 2 * POSITION_TOLERANCE:
                raise self._cannot_reverse(k, "is longer than its way back")
            turns.append(stops[-1])
        return turns

    def _cannot_reverse(self, index: int, why: str) -> BrokenRouteError:
        occupation = self.occupations[index]
        return BrokenRouteError(
            f"train {self.id} must reverse in section {occupation.section}, but {why}",
            occupation.source,
            "Correct its sections and directions, or its stop in the timetable.",
            (self.id,),
            occupation.section,
        )

    def _first_stop(self, start: float, here: Halt | None) -> Stop:
        if here:
            return replace(self._stop(here.call, 0.0), arrival=None, min_dwell=0.0)
        place = self.itinerary.stretch_at(start).place_at(start)
        return Stop(f"{place.track} {place.position:.0f} m", 0.0)

    def _stop(self, call: Call, position: float) -> Stop:
        name = self.itinerary.topology.network.ocps.get(call.ocp, call.ocp)
        return Stop(name, position, call.arrival, call.departure, call.min_dwell, ocp=call.ocp)

    def _start_time(self, stop: Stop | None) -> float:
        entry = edges.entry_call(self.itinerary.topology, self.calls)
        times = (
            self.state.time if self.state else None,
            self.occupations[0].start,
            stop.departure if stop else None,
            None if entry is None else edges.pass_time(self.calls[entry]),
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
