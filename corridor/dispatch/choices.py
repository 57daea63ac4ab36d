"""All the blocks by which one train can make its calls, as a graph."""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache, reduce
from itertools import count
from typing import NamedTuple

from corridor.assembly import Assembler
from corridor.assembly.itinerary import Itinerary
from corridor.assembly.lines import line_of
from corridor.assembly.odometry import Odometry
from corridor.assembly.topology import end_of, start_of
from corridor.assembly.tracing import joined
from corridor.dispatch.block import Block, BlockRuns
from corridor.dispatch.duty import Duty, Stand, Traction
from corridor.dispatch.moves import Leeway, Move, Mover
from corridor.dispatch.ways import last_part, length_of
from corridor.model.network import Route
from corridor.physics.course import course_of


class Choices(NamedTuple):
    """The first blocks of the routes with the fewest compromises; none if there is no route."""

    blocks: tuple[Block, ...]
    cost: float
    reached: int
    """The most targets that any route makes."""


class Chooser:
    """Trains with the same duty and start share their choices."""

    def __init__(self, assembler: Assembler, mover: Mover) -> None:
        self._physics, self._topology = assembler.settings.physics, assembler.topology
        self._mover = mover
        self._itinerary = cache(lambda legs: Itinerary(self._topology, [legs], [1]))
        self._runs = cache(self._runs_over)
        self.choices = cache(self._choices)

    def _choices(self, duty: Duty, starts: tuple[Stand, ...], leeway: Leeway) -> Choices:
        """Routes that the train can drive, however many compromises they need. Only if it stalls
        on all are those given, so that the place can be named."""
        moves: dict[Stand | None, list[Move]] = {None: []}
        waiting: list[Stand | None] = list(starts)
        while waiting:
            if (stand := waiting.pop()) and stand not in moves:
                moves[stand] = self._mover.moves(duty, stand, leeway)
                waiting += [move.end for move in moves[stand]]
        reached = max((stand.made for stand in moves if stand), default=0)
        every = [move for own in moves.values() for move in own]
        first = blocks = self._best(duty, starts, every)
        while stalling := _stalling(blocks, starts):
            every = [move for move in every if move not in stalling]
            blocks = self._best(duty, starts, every)
        blocks = blocks or first
        cost = _to_the_end(blocks, lambda move, rest: move.done.cost + rest)
        own = [move for move in blocks if move.start in starts]
        least = min((cost[move.start] for move in own), default=math.inf)
        return Choices(tuple(blocks[m] for m in own if cost[m.start] == least), least, reached)

    def _best(self, duty: Duty, starts: tuple[Stand, ...], every: list[Move]) -> dict[Move, Block]:
        """The moves of the cheapest routes, with their blocks linked up."""
        cost = _to_the_end(every, lambda move, rest: move.done.cost + rest)
        least = min((cost.get(start, math.inf) for start in starts), default=math.inf)
        best: dict[Stand | None, list[Move]] = defaultdict(list)
        for move in every:
            if move.end in cost and move.done.cost + cost[move.end] == cost[move.start]:
                best[move.start].append(move)
        blocks: dict[Move, Block] = {}
        waiting = [move for start in starts if cost.get(start) == least for move in best[start]]
        for move in waiting:
            if move not in blocks:
                blocks[move] = self._block(duty, move)
                waiting += best[move.end]

        def time_to_call(move: Move, rest: float) -> float:
            return blocks[move].runs.least_time + (0.0 if move.done.halts else rest)

        rest = _to_the_end(blocks, time_to_call)
        for move, block in blocks.items():
            block.onward = tuple(blocks[onward] for onward in best[move.end])
            block.to_next_call = time_to_call(move, rest[move.end])
        return blocks

    def _block(self, duty: Duty, move: Move) -> Block:
        """Where the formation changes on the way, the block is timed for the heavier."""
        start, done = move.start, move.done
        stock = max(duty.stock[start.made : done.made + 1], key=lambda one: one.train.mass)
        length = max(duty.length_needed(made) for made in range(start.made, done.made + 1))
        under = start.under if start.fresh else ()
        lowest = 0.0 if start.fresh and start.made > 0 else -math.inf
        rests = tuple(halt.position for halt in done.halts)
        return Block(
            (*under, *move.legs),
            length_of(move.legs),
            tuple((name, max(exit, lowest) + length) for name, exit in move.sections),
            frozenset(section for section, _ in self._mover.visits(under) if section),
            done.halts,
            done.passes,
            start.made,
            self._runs(stock, last_part(start.under, stock.train.length), move.legs, rests),
            done.notes,
        )

    def _runs_over(
        self, stock: Traction, under: Route, own: Route, rests: tuple[float, ...]
    ) -> BlockRuns:
        """The line is cut from that over all of the first and last track, which many share."""
        legs: Route = reduce(joined, (*under, *own), ())
        begin = self._topology.track_end(start_of(legs[0]).turned())
        start, length = abs(legs[0].entry - begin) + length_of(under), length_of(own)
        legs = (replace(legs[0], entry=begin), *legs[1:])
        legs = (*legs[:-1], replace(legs[-1], exit=self._topology.track_end(end_of(legs[-1]))))
        odometry = Odometry(self._itinerary(legs), stock.train, start, start + length, ())
        course = course_of(stock.train, line_of(odometry, stock.train_data, []), self._physics)
        return BlockRuns(course, length, rests)


def _stalling(blocks: dict[Move, Block], starts: tuple[Stand, ...]) -> set[Move]:
    """Nothing if the train can drive some route to its end; else the moves in which it stalls
    even when no signal holds it. It is taken to start at its top speed."""
    if not any(
        b.runs.course.line.neutral_sections or b.runs.course.line.gradients for b in blocks.values()
    ):
        return set()
    fastest: dict[Block, float] = {}
    waiting = [(b, b.runs.course.train.top_speed) for m, b in blocks.items() if m.start in starts]
    while waiting:
        block, speed = waiting.pop()
        if speed > fastest.get(block, -1.0):
            fastest[block] = speed
            run = block.runs.at(speed)
            if run and not block.onward:
                return set()
            waiting += [(onward, run.exit_speed) for onward in block.onward] if run else []
    return {m for m, b in blocks.items() if b in fastest and not b.runs.at(fastest[b])}


def _to_the_end(
    moves: Iterable[Move], total: Callable[[Move, float], float]
) -> dict[Stand | None, float]:
    """The least total from each stand that leads to the end, given that of a move's end."""
    leading_to: dict[Stand | None, list[Move]] = defaultdict(list)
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
