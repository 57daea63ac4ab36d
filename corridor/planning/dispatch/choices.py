"""All the blocks by which one train can make its calls, as a graph."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache, reduce
from itertools import count, takewhile
from typing import NamedTuple

from corridor.dynamics.course import course_of
from corridor.model.assembly import Assembler, Place
from corridor.model.assembly.calls import heads
from corridor.model.assembly.itinerary import Itinerary
from corridor.model.assembly.lines import Outlook, line_of
from corridor.model.assembly.ruler import Ruler
from corridor.model.assembly.stretch import Stretch
from corridor.model.assembly.topology import end_of, start_of
from corridor.model.assembly.tracing import joined
from corridor.model.line import Line
from corridor.model.network import Route
from corridor.model.timetable import Call
from corridor.model.train import TrainType
from corridor.planning.dispatch.block import Block, Halt
from corridor.planning.dispatch.ways import Way, Ways, first_part, length_of, turned

REVERSAL = 1000
"""The cost of a reversal that the timetable does not name. Any other compromise costs one."""
_APART = 0.01


class Duty(NamedTuple):
    """What a train has to do, apart from times. Each target has its number among the calls."""

    train: TrainType
    outlook: Outlook
    targets: tuple[tuple[int, Call], ...]


class Stand(NamedTuple):
    """The head is at `place`, the train on the legs `under`, and `made` targets lie behind."""

    place: Place
    under: Route
    made: int
    fresh: bool = False
    """At the start or after a reversal, where the train claims the sections under it."""


@dataclass(eq=False)
class _Move:
    start: Stand
    legs: Route
    halts: tuple[Halt, ...]
    end: Stand | None
    cost: int
    compromises: tuple[str, ...]
    sections: list[tuple[str, float]] = field(default_factory=list)


class Choices(NamedTuple):
    """The first blocks of the routes with the fewest compromises; none if there is no route."""

    blocks: tuple[Block, ...]
    cost: float
    reached: int
    """The most targets that any route makes."""


class Chooser:
    """Trains with the same duty and start share their choices."""

    def __init__(self, assembler: Assembler) -> None:
        self._assembler, self._topology = assembler, assembler.topology
        self._ways = Ways(self._topology)
        self._visits = cache(assembler.tracer.visits)
        self._itinerary = cache(lambda legs: Itinerary(self._topology, [legs], [1]))
        self.stretch = cache(lambda legs: Stretch(self._topology, legs, 0.0))
        self.choices = cache(self._choices)

    def stand(self, place: Place, length: float, made: int) -> Stand:
        """A train at its start. Its tail lies straight behind it, as far as there are sections."""
        behind = first_part(self._topology.straight_on(place.turned()), length)
        known = takewhile(lambda visit: visit[0], self._visits(behind))
        return Stand(place, turned(tuple(leg for _, legs in known for leg in legs)), made, True)

    def _choices(self, duty: Duty, starts: tuple[Stand, ...], may_turn: bool) -> Choices:
        """With `may_turn` the train may also reverse where the timetable does not say so."""
        moves: dict[Stand | None, list[_Move]] = {None: []}
        waiting: list[Stand | None] = list(starts)
        while waiting:
            if (stand := waiting.pop()) and stand not in moves:
                ways = self._ways.starting_at(stand.place)
                found = (move for way in ways for move in self._moves(duty, stand, way, may_turn))
                moves[stand] = list({(m.legs, m.end): m for m in found if self._lay(m)}.values())
                waiting += [move.end for move in moves[stand]]
        every = [move for own in moves.values() for move in own]
        cost = _to_the_end(every, lambda move, rest: move.cost + rest)
        least = min((cost.get(start, math.inf) for start in starts), default=math.inf)
        best = [m for m in every if m.end in cost and m.cost + cost[m.end] == cost[m.start]]
        blocks = {move: self._block(duty, move) for move in best}
        times = {move: block.least_time() for move, block in blocks.items()}

        def time_to_call(move: _Move, rest: float) -> float:
            return times[move] + (0.0 if move.halts else rest)

        rest = _to_the_end(best, time_to_call)
        for move, block in blocks.items():
            block.onward = tuple(blocks[m] for m in moves[move.end] if m in blocks)
            block.to_next_call = time_to_call(move, rest[move.end])
        first = (m for start in starts if cost.get(start) == least for m in moves[start])
        reached = max((stand.made for stand in moves if stand), default=0)
        return Choices(tuple(blocks[move] for move in first if move in blocks), least, reached)

    def _moves(self, duty: Duty, start: Stand, way: Way, may_turn: bool) -> Iterator[_Move]:
        """Over all of a way, and over its parts up to a reversal or the train's end."""
        stretch, length = self.stretch(way.legs), duty.train.length
        halts: tuple[Halt, ...] = ()
        notes: tuple[str, ...] = ()
        cost, made, since = 0, start.made, _APART

        def move(legs: Route, place: Place | None, reversing: bool = False) -> _Move:
            under = first_part(turned((*start.under, *legs)), length)
            end = place and Stand(place, turned(under), made)
            if reversing:
                end = Stand(end_of(under[-1]), under, made, True)
            against = self._against_signals(legs, {halt.track for halt in halts})
            return _Move(start, legs, halts, end, cost + against, notes)

        for number, call in duty.targets[start.made :]:
            at = next((head for head in heads(stretch, call, length) if head >= since), None)
            if at is None:
                break
            made, since = made + 1, at + _APART
            legs = first_part(way.legs, at)
            if note := self._compromise(call, first_part(way.legs, at), length):
                cost, notes = cost + 1, (*notes, note)
            if call.stops:
                halts += (Halt(length_of(legs), number, legs[-1].track),)
            if made == len(duty.targets):
                yield move(legs if call.stops else self._to_section_end(way.legs, at), None)
                return
            if call.stops and call.reverses:
                yield move(legs, None, reversing=True)
                cost, notes = cost + REVERSAL, (*notes, f"does not reverse at {self._name(call)}")
            elif call.stops and may_turn:
                back = move(legs, None, reversing=True)
                told = (*notes, f"reverses at {self._name(call)}")
                yield replace(back, cost=back.cost + REVERSAL, compromises=told)
        if way.signal:
            yield move(way.legs, way.signal)

    def _lay(self, move: _Move) -> bool:
        """Note a move's sections and where the head leaves each; False if it runs outside them."""
        under = move.start.under if move.start.fresh else ()
        at = -length_of(under)
        for section, legs in self._visits((*under, *move.legs)):
            if section is None:
                return False
            at += length_of(legs)
            move.sections.append((section, at))
        return True

    def _block(self, duty: Duty, move: _Move) -> Block:
        under, length = move.start.under, length_of(move.legs)
        reversed_before = move.start.fresh and move.start.made > 0
        lowest = 0.0 if reversed_before else -math.inf
        return Block(
            (*under, *move.legs) if move.start.fresh else move.legs,
            length,
            tuple((name, max(exit, lowest) + duty.train.length) for name, exit in move.sections),
            move.halts,
            move.start.made,
            course_of(duty.train, self._line(duty, move), self._assembler.settings.physics),
            move.compromises,
        )

    def _line(self, duty: Duty, move: _Move) -> Line:
        """Cut from the line over the whole of its first and last track, which many moves share."""
        legs: Route = reduce(joined, (*move.start.under, *move.legs), ())
        begin = self._topology.track_end(start_of(legs[0]).turned())
        start = abs(legs[0].entry - begin) + length_of(move.start.under)
        legs = (replace(legs[0], entry=begin), *legs[1:])
        legs = (*legs[:-1], replace(legs[-1], exit=self._topology.track_end(end_of(legs[-1]))))
        ruler = Ruler(self._itinerary(legs), duty.train, start, start + length_of(move.legs), ())
        return line_of(ruler, duty.outlook, [])

    def _to_section_end(self, legs: Route, distance: float) -> Route:
        kept: Route = ()
        for _, part in self._visits(legs):
            kept += part
            if length_of(kept) >= distance:
                break
        return kept

    def _against_signals(self, legs: Route, platforms: set[str]) -> bool:
        """Whether the legs run through a track with main signals only for the other direction."""
        tracks = self._topology.network.tracks
        return any(
            {s.up for s in tracks[leg.track].signals if s.kind != "distant"} == {not leg.up}
            for leg in legs
            if leg.track not in platforms
        )

    def _compromise(self, call: Call, legs: Route, length: float) -> str:
        """What is wrong with making a call at the end of these legs."""
        places, tracks = self._topology.places(call.ocp), {leg.track for leg in legs}
        named = {track for track, place in places if call.track in (track, place.id)}
        if named and not named & tracks:
            return f"uses track {legs[-1].track} at {self._name(call)}, not {call.track}"
        if call.stops and all(p.train_length < length for track, p in places if track in tracks):
            return f"is too long for its platform at {self._name(call)}"
        return ""

    def _name(self, call: Call) -> str:
        return self._topology.network.ocps.get(call.ocp, call.ocp)


def _to_the_end(
    moves: Iterable[_Move], total: Callable[[_Move, float], float]
) -> dict[Stand | None, float]:
    """The least total from each stand that leads to the end, given that of a move's end."""
    leading_to: dict[Stand | None, list[_Move]] = defaultdict(list)
    for move in moves:
        leading_to[move.end].append(move)
    found: dict[Stand | None, float] = {None: 0.0}
    tie = count(1)
    queue: list[tuple[float, int, Stand | None]] = [(0.0, 0, None)]
    while queue:
        rest, _, stand = heapq.heappop(queue)
        for move in leading_to[stand] if rest == found[stand] else ():
            if (value := total(move, rest)) < found.get(move.start, math.inf):
                found[move.start] = value
                heapq.heappush(queue, (value, next(tie), move.start))
    return found
