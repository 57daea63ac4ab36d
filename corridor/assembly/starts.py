"""Where on its itinerary a train starts, and whether it holds the track there."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from corridor.assembly import edges
from corridor.assembly.calls import Halt, passed_at, turning_halt
from corridor.assembly.faults import BadStateError
from corridor.assembly.itinerary import Itinerary
from corridor.assembly.makeup import MakeUp
from corridor.model.plan import Occupation, TrainState
from corridor.model.settings import Physics
from corridor.model.timetable import Call
from corridor.model.tolerances import TRACK_END
from corridor.model.units import KMH
from corridor.physics.braking import service_braking

AT_THE_STOP = 50.0
"""A train at rest this near [m] to where it should stop has made that stop."""
AT_THE_ORIGIN = 1000.0
"""The same for the first stop, within its section."""
DRAWING_UP = 10 * KMH
"""A train slower than this [m/s] at its stopping place, before its time to leave, stays there."""
FAR_FROM_PLAN = 3600.0
"""A state that lies more than this [s] from the plan or the timetable gets a warning."""


class Start(NamedTuple):
    distance: float
    at_rest: bool
    kind: Literal["first stop", "on the line", "edge"]
    halt: Halt | None = None
    """The stop that it is making."""


@dataclass(frozen=True)
class Draft:
    """What a journey is made from. There is one occupation for each section of the itinerary."""

    id: str
    make_up: MakeUp
    itinerary: Itinerary
    occupations: Sequence[Occupation]
    calls: Sequence[Call]
    state: TrainState | None
    physics: Physics
    added: int = 0
    """How many occupations were put before the plan's, for the train's tail."""

    def start(self, halts: Sequence[Halt], warnings: list[str]) -> Start:
        state = self.state
        if self._enters():
            inside = self.itinerary.place_at(0.0).distance_to(state.position) if state else 0.0
            found = Start(max(inside, 0.0), bool(state and state.at_rest), "edge")
        elif state is None:
            found = self._as_planned(halts)
        else:
            found = self._as_reported(state, halts, warnings)
        if state:
            self._check_time(state, found.distance, warnings)
        return found

    def edge_at(self, distance: float, behind: bool = False) -> bool:
        place = self.itinerary.place_at(distance)
        return edges.at_edge(self.itinerary.topology, place.turned() if behind else place)

    def _enters(self) -> bool:
        """Whether the train has yet to enter: its first call in the network is a pass, and
        neither the plan nor a state has it further on."""
        entry = edges.entry_call(self.itinerary.topology, self.calls)
        if entry is None or self.added:
            return False
        state, edge = self.state, self.itinerary.place_at(0.0)
        if state is None:
            return self.edge_at(0.0, True) or bool(passed_at(self.itinerary, self.calls[entry]))
        return (
            self.edge_at(0.0, True)
            and state.track == edge.track
            and state.up in (None, edge.up)
            and abs(edge.distance_to(state.position)) <= edges.AT_THE_EDGE
        )

    def _as_planned(self, halts: Sequence[Halt]) -> Start:
        """At a stop in its first section, or else at speed where that section begins."""
        begin, end = self.itinerary.borders[self.added : self.added + 2]
        halt = next((halt for halt in halts if halt.distance > begin or not self.added), None)
        if halt and halt.distance - self.make_up.arriving(halt.index).length < end:
            entered, due = self.occupations[self.added].start, halt.call.arrival
            if halt.index == 0 or entered is None or due is None or entered >= due:
                return Start(
                    halt.distance, True, "on the line" if halt.index else "first stop", halt
                )
        return Start(begin, False, "edge" if self.edge_at(begin, True) else "on the line")

    def _as_reported(self, state: TrainState, halts: Sequence[Halt], warnings: list[str]) -> Start:
        found = self._passes(state, halts)
        start = found[0]
        if len(found) > 1:
            pairs = zip(self.occupations, self.itinerary.borders, strict=False)
            timed = sorted((one.start, at) for one, at in pairs if one.start is not None)
            planned = np.interp(state.time, *np.array(timed).T) if timed else 0.0
            start = min(found, key=lambda at: abs(at - planned))
            if planned > self.itinerary.borders[self.added + 1] or start != found[0]:
                warnings.append(
                    f"{state.source}: train {self.id} passes this place {len(found)} times; by the "
                    f"plan's times this is taken for pass {found.index(start) + 1}"
                )
        halt = self._halt_at(start, halts)
        if not state.at_rest:
            if not (halt and self._draws_up(state, start, halt)):
                return Start(start, False, "on the line")
            warnings.append(
                f"{state.source}: train {self.id} moves at {state.speed / KMH:g} km/h at its "
                "stopping place, and is taken to stand there"
            )
        halt = halt or self._setting_out(start, halts)
        waits = halt is not None and halt.index == 0 and self._at_origin(start, halt.call)
        return Start(start, True, "first stop" if waits else "on the line", halt)

    def _passes(self, state: TrainState, halts: Sequence[Halt]) -> list[float]:
        """The distances that a state may mean. Around a reversal the route runs on to where the
        head never is, and a train at rest is more likely at its stop than on the open line."""
        if state.track not in self.itinerary.topology.network.tracks:
            raise self._bad(
                f"is on track {state.track!r}, which does not exist",
                "Use the track's railML id, in the same letter case.",
            )
        found = self.itinerary.distances_of(state.track, state.position)
        if not found:
            raise self._bad(
                f"is at {state.position:g} m of track {state.track}, which is not on its route in "
                "the plan",
                "Correct the position, or begin the train's plan with the section it is in.",
            )
        found = self.itinerary.distances_of(state.track, state.position, state.up)
        if not found:
            raise self._bad(
                f"runs {'up' if state.up else 'down'} on track {state.track}, but its plan has "
                "it run the other way",
                "Correct its direction or its route.",
            )
        gaps = [(halt.distance, head) for halt, head in self._reversals(halts)]
        slack = AT_THE_STOP if state.at_rest else TRACK_END
        found = [
            at for at in found if not any(a + slack < at < b - slack for a, b in gaps)
        ] or found
        if state.at_rest and len(found) > 1:
            turning = [at for at in found if any(a - slack <= at <= b + slack for a, b in gaps)]
            if turning:
                return [min(turning, key=lambda at: min(abs(at - x) for g in gaps for x in g))]
        return found

    def _reversals(self, halts: Sequence[Halt]) -> list[tuple[Halt, float]]:
        """Each stop to reverse, and the distance of what is the head from there on."""
        return [
            (halt, 2 * before.end - halt.distance + self.make_up.leaving(halt.last).length)
            for before, _ in pairwise(self.itinerary.stretches)
            if (halt := turning_halt(self.itinerary, before, halts))
        ]

    def _halt_at(self, start: float, halts: Sequence[Halt]) -> Halt | None:
        """The stop that a train at rest would be making. Before a signal it has not yet made a
        stop beyond that signal."""
        borders, signals = self.itinerary.borders, self.itinerary.stretch_at(start).signals
        for halt, head in self._reversals(halts):
            if halt.distance <= start <= head + AT_THE_STOP:
                return halt
        for halt in sorted(halts, key=lambda halt: abs(halt.distance - start)):
            same_section = bisect_left(borders, halt.distance) == bisect_left(borders, start)
            reach = AT_THE_ORIGIN if halt.index == 0 and same_section else AT_THE_STOP
            length = self.make_up.arriving(halt.index).length
            held = any(start <= signal.position < halt.distance for signal in signals)
            if -max(length, reach) <= halt.distance - start <= reach and not held:
                return halt
        return None

    def _draws_up(self, state: TrainState, start: float, halt: Halt) -> bool:
        """Whether a slow train is within twice its braking distance of a stop that it may not
        leave yet."""
        braking = float(service_braking(self.make_up.arriving(halt.index)).distance(state.speed))
        return (
            state.speed < DRAWING_UP
            and halt.distance - start < 2 * braking + TRACK_END
            and (
                halt.distance > start
                or (
                    halt.index > 0
                    if halt.call.departure is None
                    else state.time < halt.call.departure
                )
            )
        )

    def _setting_out(self, start: float, halts: Sequence[Halt]) -> Halt | None:
        """A train at rest before its second stop leaves no earlier than from its first."""
        if not self.calls or not self.calls[0].stops:
            return None
        due = next((k for k, c in enumerate(self.calls) if k and c.stops and c.commercial), 1)
        setting_out = not halts or (0 < halts[0].index <= due and halts[0].distance > start)
        return Halt(0, self.calls[0], start, 0) if setting_out else None

    def _at_origin(self, start: float, call: Call) -> bool:
        """A train that is past a signal, or at no stopping place of a station that has some, has
        set out. Where the station has none, it waits if it is in the first section of its plan
        and that begins at an end of the line."""
        topology = self.itinerary.topology
        if not topology.places(call.ocp):
            behind = self.itinerary.place_at(0.0).turned()
            return start <= self.itinerary.borders[self.added + 1] and edges.ends(topology, behind)
        signals = self.itinerary.stretch_at(start).signals
        return any(
            abs(at - start) <= AT_THE_ORIGIN and not any(at <= s.position < start for s in signals)
            for at in passed_at(self.itinerary, call)
        )

    def _check_time(self, state: TrainState, start: float, warnings: list[str]) -> None:
        k = max(bisect_left(self.itinerary.borders, start) - 1, 0)
        near = self.occupations[max(k, self.added) :][:2]
        planned = [t for one in near for t in (one.start, one.end) if t is not None]
        due = [t for call in self.calls for t in (call.arrival, call.departure) if t is not None]
        for times, what in ((planned, "plan"), (due, "timetable")):
            early, late = (min(times) - state.time, state.time - max(times)) if times else (0, 0)
            if max(early, late) > FAR_FROM_PLAN:
                warnings.append(
                    f"{state.source}: the state of train {self.id} lies "
                    f"{max(early, late) / 3600:.1f} hours {'before' if early > 0 else 'after'} its "
                    f"{what}; check its time, which is read as seconds unless written like 07:01:00"
                )
                return

    def _bad(self, what: str, remedy: str) -> BadStateError:
        source = self.state.source if self.state else None
        return BadStateError(f"train {self.id} {what}", source, remedy, (self.id,))
