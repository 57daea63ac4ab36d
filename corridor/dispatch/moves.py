"""The ways on from where a train is, and what each costs in departures from its timetable.

A train uses the wrong line only where its calls leave no other way, or where trains under way could
not otherwise pass. It gives up the named track of a pass to avoid that, if the other route is at
most a tenth longer. Platforms that are too short, and tracks signalled only for the other
direction, are a last resort.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from corridor.assembly import Assembler
from corridor.assembly.calls import heads, passing_points
from corridor.assembly.edges import at_edge
from corridor.assembly.stretch import Stretch
from corridor.assembly.topology import end_of
from corridor.dispatch.block import BlockStop
from corridor.dispatch.duty import Duty, Stand
from corridor.dispatch.ways import Way, Ways, first_part, last_part, length_of, turned
from corridor.model.network import Route
from corridor.model.timetable import Call
from corridor.model.tolerances import NAMED_PLACE
from corridor.model.train import Consist

REVERSAL = 10**9
"""The cost of a reversal that the timetable does not name."""
_CALL_MISSED = 10**7
_OTHER_TRACK = 10**5
_AGAINST_SIGNALS = 10**3
_WRONG_LINE_STEP = 500.0
"""Each such length [m] against a track's main direction costs one; a tenth of it is free."""
_APART = 0.01
"""The least distance [m] from one stop to the next."""
_PAST_SIGNAL = 500.0
"""A platform that ends this far [m] beyond a signal may have its stop at that signal."""


class Leeway(IntEnum):
    """What a route may do beyond the timetable. Each includes those before."""

    NONE = 0
    MISS_PASSES = 1
    REVERSE = 2


@dataclass(eq=False)
class Move:
    """From one stand to the next, or to the train's end."""

    start: Stand
    legs: Route
    end: Stand | None
    done: Done
    sections: tuple[tuple[str, float], ...]
    """Each with the position at which the head leaves it."""


class Done(NamedTuple):
    """What a train has done on a way so far; `made` counts its targets from the first."""

    made: int
    since: float = 0.0
    halts: tuple[BlockStop, ...] = ()
    passes: tuple[tuple[float, int], ...] = ()
    cost: int = 0
    notes: tuple[str, ...] = ()

    def paying(self, cost: int, note: str = "") -> Done:
        notes = (*self.notes, note) if note else self.notes
        return self._replace(cost=self.cost + cost, notes=notes)


_Reached = tuple[Route, Stand | None, Done]


class Mover:
    """Finds moves for all trains. With `keep_line` the wrong line costs something."""

    def __init__(self, assembler: Assembler, keep_line: bool) -> None:
        self.topology, self._keep_line = assembler.topology, keep_line
        self._ways = Ways(self.topology)
        self.visits = cache(assembler.tracer.visits)
        self.stretch = cache(lambda legs: Stretch(self.topology, legs, 0.0))
        self._sections = cache(self._lay)
        self._places = cache(self._places_on)
        self._line_cost = cache(self._cost_of)
        self._under = cache(lambda under, legs, length: last_part((*under, *legs), length))

    def moves(self, duty: Duty, start: Stand, leeway: Leeway) -> list[Move]:
        found: dict[tuple[Route, Stand | None], Move] = {}
        for way in self._ways.starting_at(start.place):
            for legs, end, done in self._along(duty, start, way, Done(start.made), leeway):
                sections = self._sections(start.under if start.fresh else (), legs)
                done = done.paying(self._line_cost(legs, tuple(h.track for h in done.halts)))
                rival = found.get((legs, end))
                if legs and sections and (not rival or done.cost < rival.done.cost):
                    found[legs, end] = Move(start, legs, end, done, sections)
        return list(found.values())

    def _along(
        self, duty: Duty, start: Stand, way: Way, done: Done, leeway: Leeway
    ) -> Iterator[_Reached]:
        """Over all of a way, and over its parts up to a reversal or the train's end."""
        for number, call in duty.targets[done.made :]:
            if leeway >= Leeway.MISS_PASSES and not call.stops:
                missed = done.paying(_CALL_MISSED, self._missed(call))._replace(made=done.made + 1)
                if self._meets_later(duty, way, missed):
                    yield from self._along(duty, start, way, missed, leeway)
            places = self._places(way.legs, call, *duty.size(done.made))
            lowest = max(done.since, _APART) if call.stops else done.since
            at = next((at for at in places if at >= lowest), None)
            if at is None and call.stops and done.halts:
                last = done.halts[-1].position
                at = last if any(abs(at - last) <= NAMED_PLACE for at in places) else None
            if at is None:
                break
            legs = first_part(way.legs, max(at, _APART))
            done = self._calling(duty, start, legs, done, number, call)
            if done.made == len(duty.targets) and call.stops:
                yield legs, None, done
                return
            if done.made == len(duty.targets):
                note = f"ends at {self._name(call)}, as no edge of the network is near beyond it"
                inside = done.paying(0 if duty.ends_inside else _CALL_MISSED, note)
                yield self._to_section_end(way.legs, at), None, inside
                if duty.ends_inside:
                    return
            elif call.stops and call.reverses:
                yield legs, self._turned(duty, start, legs, done), done
                done = done.paying(REVERSAL, f"does not reverse at {self._name(call)}")
            elif call.stops and leeway >= Leeway.REVERSE:
                told = done.paying(REVERSAL, f"reverses at {self._name(call)}")
                yield legs, self._turned(duty, start, legs, done), told
        if done.made == len(duty.targets) and self._leaves(way):
            yield way.legs, None, done
        elif way.signal:
            under = self._under(start.under, way.legs, duty.length_needed(done.made))
            yield way.legs, Stand(way.signal, under, done.made), done

    def _leaves(self, way: Way) -> bool:
        goes_on = way.signal and self._ways.starting_at(way.signal)
        return not goes_on and at_edge(self.topology, end_of(way.legs[-1]))

    def _meets_later(self, duty: Duty, way: Way, done: Done) -> bool:
        """Whether a way has the next stop or a pass before it, or leaves with only passes left."""
        for _, call in duty.targets[done.made :]:
            if self._places(way.legs, call, *duty.size(done.made)):
                return True
            if call.stops:
                return False
        return self._leaves(way)

    def _places_on(
        self, legs: Route, call: Call, length: float, consist: Consist | None
    ) -> list[float]:
        if not call.stops:
            return passing_points(self.stretch(legs), call)
        if found := heads(self.stretch(legs), call, length, consist):
            return found
        end = end_of(legs[-1])
        beyond = first_part((end.leg_to(self.topology.track_end(end)),), _PAST_SIGNAL)
        further = heads(self.stretch((*legs, *beyond)), call, length, consist)
        return [at for at in further if at <= length_of(legs) + _APART]

    def _calling(
        self, duty: Duty, start: Stand, legs: Route, done: Done, number: int, call: Call
    ) -> Done:
        """The call is made at the end of these legs."""
        at, length = length_of(legs), duty.length(done.made)
        if note := self._compromise(call, legs, length):
            done = done.paying(_OTHER_TRACK, note)
        if call.stops:
            under = self._under(start.under, legs, length)
            sections = tuple(section for section, _ in self.visits(under) if section)
            done = done._replace(halts=(*done.halts, BlockStop(at, number, under, sections)))
        else:
            done = done._replace(passes=(*done.passes, (at, number)))
        return done._replace(made=done.made + 1, since=at + _APART if call.stops else at - _APART)

    def _turned(self, duty: Duty, start: Stand, legs: Route, done: Done) -> Stand:
        under = turned(self._under(start.under, legs, duty.length(done.made)))
        return Stand(end_of(under[-1]), under, done.made, True)

    def _lay(self, under: Route, legs: Route) -> tuple[tuple[str, float], ...]:
        """The sections and where the head leaves each; none if the legs run outside them, or
        over track that is out of use."""
        if self.topology.closed_track(legs):
            return ()
        at, found = -length_of(under), []
        for section, part in self.visits((*under, *legs)):
            if section is None:
                return ()
            at += length_of(part)
            found.append((section, at))
        return tuple(found)

    def _to_section_end(self, legs: Route, distance: float) -> Route:
        kept: Route = ()
        for _, part in self.visits(legs):
            kept += part
            if length_of(kept) >= distance:
                break
        return kept

    def _cost_of(self, legs: Route, platforms: tuple[str, ...]) -> int:
        """For the wrong line, and for a track with main signals only for the other direction."""
        tracks = self.topology.network.tracks
        unsignalled = any(
            {s.up for s in tracks[leg.track].signals if s.kind != "distant"} == {not leg.up}
            for leg in legs
            if leg.track not in platforms
        )
        wrong = sum(leg.length for leg in legs if tracks[leg.track].main_up == (not leg.up))
        steps = math.floor(wrong / _WRONG_LINE_STEP + 0.9) if self._keep_line else 0
        return _AGAINST_SIGNALS * unsignalled + steps

    def _compromise(self, call: Call, legs: Route, length: float) -> str:
        """What is wrong with making a call at the end of these legs."""
        places, tracks = self.topology.places(call.ocp), {leg.track for leg in legs}
        named = {track for track, place in places if call.track in (track, place.id)}
        if named and not named & tracks:
            return f"uses track {legs[-1].track} at {self._name(call)}, not {call.track}"
        if call.stops and all(p.train_length < length for track, p in places if track in tracks):
            return f"is too long for its platform at {self._name(call)}"
        return ""

    def _missed(self, call: Call) -> str:
        on = f" on track {call.track}" if call.track else ""
        return f"has no way to pass {self._name(call)}{on}, and goes another"

    def _name(self, call: Call) -> str:
        return self.topology.network.ocps.get(call.ocp, call.ocp)
