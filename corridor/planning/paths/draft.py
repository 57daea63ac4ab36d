"""The paths of all trains while stage 2 works on them, and which programs bring them up to date.

Trains that no active arc joins are separate programs. A large group is solved in overlapping parts,
each around something that has changed, while the trains outside it keep their times.
"""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from corridor.model.units import Floats
from corridor.planning.events import coupled_groups
from corridor.planning.paths.program import Program, RoughPath, Solution
from corridor.planning.paths.tables import Tables

NEARLY = 3.0
"""Seconds of slack below which an arc all but binds."""
BINDING = 0.02
"""The price [kWh/s] from which an arc binds."""
LARGEST, PART = 96, 32
"""A linear program's time grows with the square of its trains. So a group of more than so many is
solved in parts of so many."""
_LIGHT = 4
"""A linear program of fewer trains is not worth handing to another thread or machine. Nor are a few
that together have less than half of the `LARGEST`."""
_NOTABLE = 0.05
"""A share of an arc's price. A part that changes it by more unsettles a leader outside it."""
_PUSHING, _DEARER = 5.0, 4.0
"""A part may push a follower outside it at so many kWh/s above the arc's price, and at so many
times more after each push."""
_ROOM = 10.0
"""Seconds up to which a part is paid for clearing earlier for a follower outside it."""
_MOST_VISITS = 5
"""A train that has been in so many parts is not solved again for a saving next to it."""
_WORTH = 0.05
"""kWh that a follower outside a part must stand to gain, or a leader outside in each second."""
_MOVED = 0.01
"""Seconds by which a part must change the slack of an arc to unsettle the train beyond it."""


class Part(NamedTuple):
    """Some trains' program, with the numbers of its arcs."""

    program: Program
    arcs: list[int]

    @property
    def seen(self) -> Iterable[str]:
        """Its trains, and those next to them."""
        return self.program.before or self.program.trains


class Draft:
    def __init__(self, tables: Tables) -> None:
        self.tables, self.trains, self.graph = tables, dict(tables.trains), tables.graph
        self.active = np.zeros(len(self.graph.arcs), bool)
        """Whether an arc is in the programs."""
        self.prices = np.zeros(len(self.graph.arcs))
        self.paths: dict[str, RoughPath] = {}
        self.solutions: dict[str, Solution] = {}
        """The last that each train was part of."""
        self.largest = LARGEST if tables.model.linear else len(self.trains)
        self._times = np.zeros(sum(map(len, self.graph.events.values())))
        self._pushes, self._visits = Counter[int](), Counter[str]()
        by_start = sorted(self.trains, key=lambda name: self.trains[name].journey.start_time)
        self._turn = {name: k for k, name in enumerate(by_start)}
        self._rank = {name: k for k, name in enumerate(self.trains)}

    def slack(self, arcs: Sequence[int] | np.ndarray | slice = slice(None)) -> Floats:
        return self.graph.slack(self._times, arcs)

    def settle(self, changes: Iterable[tuple[str, ...]]) -> None:
        """Solve again where trains have changed. Those of one change are solved together."""
        todo = set(changes)
        self._pushes.clear()
        self._visits.clear()
        while todo:
            parts = self._apart(todo)
            for part, found in zip(parts, self.solved([p.program for p in parts]), strict=True):
                if part.program.before.keys() <= part.program.trains.keys():
                    self.adopt(part, found)
                    self.prices[part.arcs] = found.arc_prices
                else:
                    todo |= self._adopt_part(part, found)

    def adopt(self, part: Part, found: Solution) -> None:
        self.trains.update(part.program.trains)
        self.paths.update(found.paths)
        for name, path in found.paths.items():
            self._times[self.graph.places[name]], self.solutions[name] = path.event_times, found

    def around(self, names: Iterable[str], most: int, *, tight: bool = False) -> Iterator[str]:
        """The trains, and up to `most` in all that active arcs join to them, by nearness. Arcs with
        slack come last, or not at all if only `tight` ones count."""
        near, later, seen = deque(names), deque[str](), set[str]()
        while (near or later) and len(seen) < most:
            if (name := (near or later).popleft()) in seen:
                continue
            seen.add(name)
            yield name
            if len(arcs := self._active_of(name)):
                arcs = arcs[np.argsort(-self.prices[arcs], kind="stable")]
                for k, slack in zip(arcs.tolist(), self.slack(arcs).tolist(), strict=True):
                    if slack < NEARLY or not tight:
                        (near if slack < NEARLY else later).extend(self.graph.pairs[k])

    def part(self, names: Iterable[str]) -> Part:
        """The trains' program, in which all others keep their times."""
        trains = {name: self.trains[name] for name in sorted(names, key=self._rank.__getitem__)}
        numbers = sorted({k for name in trains for k in self._active_of(name).tolist()})
        named = [*trains, *(name for k in numbers for name in self.graph.pairs[k])]
        warm = self.paths and self.tables.model.linear
        before = {name: self.paths[name] for name in named if warm}
        arcs, settings = tuple(self.graph.arcs[k] for k in numbers), self.tables.instance.settings
        return Part(Program(trains, arcs, settings.objective, self.tables.profile, before), numbers)

    def all_parts(self) -> Iterator[Part]:
        """Each whole group."""
        active = compress(self.graph.arcs, self.active)
        return map(self.part, coupled_groups(self.trains, active))

    def cost(self, part: Part) -> float:
        """What the paths so far cost in a part's program."""
        program = part.program
        if not self.tables.model.linear:
            return self.solutions[next(iter(program.trains))].cost
        prices = [program.arc_price(arc) for arc in program.arcs]
        missed = float(np.maximum(-self.slack(part.arcs), 0.0) @ prices)
        return sum(self.paths[name].cost for name in program.trains) + missed

    def solved(self, programs: list[Program]) -> list[Solution]:
        model, workspace = self.tables.model, self.tables.workspace
        heavy = [p for p in programs if not model.linear or len(p.trains) >= _LIGHT]
        if model.linear and sum(len(p.trains) for p in heavy) < self.largest / 2:
            heavy = []
        found: dict[Program, Solution] = {}
        for light in (False, True):
            some = [p for p in programs if p not in found] if light else heavy
            work = {self._key(program): program for program in some}
            found.update(zip(some, workspace.remembered(model.solve, work, light), strict=True))
        return [found[program] for program in programs]

    def _key(self, program: Program) -> Hashable:
        trains = ((t.journey, t.nodes, t.events) for t in program.trains.values())
        given = self.tables.instance.settings, program.profile, program.arcs
        return *given, *program.yielding.items(), *program.before.values(), *trains

    def _active_of(self, name: str) -> np.ndarray:
        arcs = self.graph.arcs_of[name]
        return np.asarray(arcs[self.active[arcs]])

    def _apart(self, todo: set[tuple[str, ...]]) -> list[Part]:
        """Parts that share no arc, around the earliest changes, which then leave `todo`."""
        parts: list[Part] = []
        barred, passed, large = set[str](), set[str](), set[str]()
        part_of: dict[str, int] = {}
        for change in sorted(todo, key=lambda names: [self._turn[name] for name in names]):
            if change[0] not in passed:
                names = []
                for name in self._part_around(change, large):
                    if name in barred:
                        break
                    names.append(name)
                else:
                    part_of.update(dict.fromkeys(names, len(parts)))
                    parts.append(self._yielding(self.part(names)))
                    barred.update(parts[-1].seen)
                passed.update(names)
            if change[0] in part_of and part_of[change[0]] == part_of.get(change[-1]):
                todo.remove(change)
        return parts

    def _part_around(self, change: tuple[str, ...], large: set[str]) -> Iterator[str]:
        """The whole group unless it is too large. `large` gathers the trains of such groups."""
        if change[0] not in large:
            names = [*self.around(change, self.largest + 1)]
            if len(names) <= self.largest:
                return iter(names)
            large.update(names)
        return self.around(change, min(PART, self.largest))

    def _yielding(self, part: Part) -> Part:
        """A follower outside could move too, and its arc's price tells what a second is worth. So
        the arc gets a twin of that price, which asks for more room. The twins come last."""
        program, prices, twins = part.program, {}, []
        for k, arc in zip(part.arcs, program.arcs, strict=True):
            if arc.headway.follower in program.trains:
                continue
            price = _PUSHING * _DEARER ** self._pushes[k]
            if price < program.arc_price(arc):
                prices[arc] = price
            if self.prices[k] > BINDING and self._visits[arc.headway.follower] < _MOST_VISITS:
                wider = replace(arc.headway, margin=arc.headway.margin + _ROOM)
                twins.append(arc._replace(headway=wider))
                prices[twins[-1]] = float(self.prices[k])
        if prices:
            program = replace(program, arcs=(*program.arcs, *twins), yielding=prices)
        return Part(program, part.arcs)

    def _adopt_part(self, part: Part, found: Solution) -> set[tuple[str, ...]]:
        """Gives the pairs of trains across the part's border that are to be solved together. That
        ends, since pushes grow dearer and savings are followed up only so often."""
        before, program = self.slack(part.arcs), part.program
        self.adopt(part, found)
        self._visits.update(iter(program.trains))
        pairs: set[tuple[str, ...]] = set()
        rows = zip(part.arcs, before, self.slack(part.arcs), found.arc_prices, strict=False)
        for k, was, now, price in rows:
            leader, follower = pair = self.graph.pairs[k]
            if leader in program.trains and follower in program.trains:
                self.prices[k] = price
            elif now < min(was, 0.0) - _MOVED and self.graph.arcs[k] in program.yielding:
                self._pushes[k] += 1
                pairs.add(pair)
            elif leader in program.trains:
                moved = self.prices[k] * (now - max(was, 0.0)) > _WORTH
                pairs.update([pair] if moved and self._visits[follower] < _MOST_VISITS else [])
            elif abs(price - self.prices[k]) > _WORTH + _NOTABLE * self.prices[k]:
                pairs.update([pair] if self._visits[leader] < _MOST_VISITS - 1 else [])
        return pairs
