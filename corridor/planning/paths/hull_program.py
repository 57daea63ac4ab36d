"""The program of `hull_model`, passed straight to HiGHS, which is many times quicker.

It is put together from the trains' blocks, and then has a variable and a row for each arc.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from corridor.model.units import Floats
from corridor.planning.events import Arc
from corridor.planning.paths.column_generation import (
    AT_LOWER,
    BASIC,
    Basis,
    Families,
    Optimum,
    optimum_of,
)
from corridor.planning.paths.mixing import UNUSED, mixed_path
from corridor.planning.paths.program import TIE_BREAK, Kept, Program, RoughPath, Solution
from corridor.planning.paths.train_block import block_of
from corridor.planning.solvers import LinearProgram
from corridor.surrogates.table import Singles

_KEPT = 4
"""Runs of a leg that the next program starts with, beside the basic ones."""
_UNMOVED = 1e-7
"""A path whose times and weights change by less is the one from before."""


def solve_on_hulls(program: Program) -> Solution:
    whole = _Whole(program)
    name = f"the path program for {', '.join(program.trains)}"
    optimum = optimum_of(name, whole.linear(), whole.families, whole.start(), whole.recut())
    paths = dict(zip(program.trains, whole.paths(optimum), strict=True))
    return Solution(paths, optimum.prices[whole.row[-1] :], optimum.cost)


def _key(arc: Arc) -> Hashable:
    headway = arc.headway
    return headway.leader, headway.follower, arc.leader_event, arc.follower_event, headway.margin


def _joined(parts: Sequence[np.ndarray], shifts: np.ndarray) -> np.ndarray:
    """Each train's indices, shifted to those of the whole."""
    return np.concatenate(parts) + shifts.repeat([len(part) for part in parts], axis=0)


class _Whole:
    """Times count from the program's `origin`."""

    def __init__(self, program: Program) -> None:
        self.program, self.trains = program, [*program.trains.values()]
        self.blocks = blocks = [block_of(train) for train in self.trains]
        self._number = {name: t for t, name in enumerate(program.trains)}
        counts = [(len(b.variables), len(b.rows), len(b.sizes), b.first[-1]) for b in blocks]
        self.variable, self.row, self.leg, self.run = np.cumsum([(0, 0, 0, 0), *counts], axis=0).T
        """The number of each train's first, and one past the last."""
        self._values: list[Singles] = [values for block in blocks for values in block.values]
        self._filled = sum(map(len, self._values))
        self._share = self._filled // self.run[-1]
        self._entries: list[tuple[int, int, int]] = []
        self._terms: list[tuple[int, int, int, int]] = []
        self._least = [self._add_headway(a, arc) for a, arc in enumerate(program.arcs)]
        self._owners = [
            arc.headway.follower if arc.headway.follower in self._number else arc.headway.leader
            for arc in program.arcs
        ]
        self._keys = [_key(arc) for arc in program.arcs]
        self.families = self._families()

    def _add_headway(self, a: int, arc: Arc) -> float:
        """Gives the row's lower bound."""
        program, headway, row = self.program, arc.headway, int(self.row[-1]) + a
        ends = (headway.follower, arc.follower_event, 1), (headway.leader, arc.leader_event, -1)
        least = headway.margin
        self._entries.append((row, self.variable[-1] + a, 1))
        for name, event, sign in ends:
            if (t := self._number.get(name)) is None:
                least -= sign * (program.before[name].event_times[event] - program.origin)
                continue
            train, block = self.trains[t], self.blocks[t]
            first, end = train.spans[event].tolist()
            anchor = block.arrival[0] if train.at_start[event] else block.departure[first]
            self._entries.append((row, self.variable[t] + anchor, sign))
            for leg in range(first, end):
                self._terms.append((self.leg[t] + leg, row, sign, self._filled))
                self._values.append(train.offset(leg, event))
                self._filled += block.sizes[leg]
        return least

    def linear(self) -> LinearProgram:
        program, blocks, arcs = self.program, self.blocks, len(self._least)
        missed, headways = np.zeros((arcs, 5)), np.zeros((arcs, 3))
        missed[:, 1], missed[:, 3] = np.inf, [program.arc_price(arc) for arc in program.arcs]
        headways[:, 0], headways[:, 1] = self._least, np.inf
        low, high, timed, cost, late = np.concatenate([*(b.variables for b in blocks), missed]).T
        lower, upper, due = np.concatenate([*(block.rows for block in blocks), headways]).T
        shifts = np.column_stack([self.row, self.variable, 0 * self.row])[:-1]
        entries = _joined([block.entries for block in blocks], shifts)
        row, column, sign = np.concatenate([entries, self._entries] if arcs else [entries]).T
        timed, due = timed * program.origin, due * program.origin
        return LinearProgram(
            cost + program.lateness_price * late,
            low - timed,
            high - timed,
            (row, column, sign.astype(float)),
            lower - due,
            upper - due,
        )

    def _families(self) -> Families:
        shifts = np.column_stack([self.leg, self.row, 0 * self.row, self._share * self.run])[:-1]
        terms = _joined([block.terms for block in self.blocks], shifts)
        terms = np.concatenate([terms, self._terms]) if self._terms else terms
        leg, row, sign, at = terms[terms[:, 0].argsort(kind="stable")].T.copy()
        return Families(
            np.cumsum([0, *(size for block in self.blocks for size in block.sizes)]),
            np.concatenate([table.energy for train in self.trains for table in train.tables]),
            leg.searchsorted(np.arange(self.leg[-1] + 1)),
            row,
            sign.astype(float),
            at,
            np.concatenate(self._values),
        )

    def recut(self) -> bool:
        """Whether a train has other legs than on its path so far."""
        before = self.program.before
        return any(
            name in before and not block.fits(train, before[name].basis)
            for name, train, block in zip(self._number, self.trains, self.blocks, strict=True)
        )

    def start(self) -> Basis:
        before, status = self.program.before, np.empty((len(self._keys), 2), np.int8)
        for a, (owner, key) in enumerate(zip(self._owners, self._keys, strict=True)):
            kept = before[owner].basis if owner in before else None
            status[a] = (kept.arcs if kept else {}).get(key, (AT_LOWER, BASIC))
        parts = [
            block.start(train, before.get(name))
            for (name, train), block in zip(self.program.trains.items(), self.blocks, strict=True)
        ]
        return Basis(
            np.concatenate([*(part.variables for part in parts), status[:, 0]]),
            np.concatenate([*(part.rows for part in parts), status[:, 1]]),
            _joined([part.columns for part in parts], self.run[:-1]),
            np.concatenate([part.basic for part in parts]),
        )

    def paths(self, optimum: Optimum) -> Iterator[RoughPath]:
        basis = optimum.basis
        arcs: dict[str, dict[Hashable, tuple[int, int]]] = {name: {} for name in self._number}
        own = basis.variables[self.variable[-1] :].tolist(), basis.rows[self.row[-1] :].tolist()
        for owner, key, missed, row in zip(self._owners, self._keys, *own, strict=True):
            arcs[owner][key] = missed, row
        chosen = self._to_keep(optimum)
        runs, basic, weights = basis.columns[chosen], basis.basic[chosen], optimum.weights[chosen]
        weights[weights < UNUSED] = 0.0
        cuts = runs.searchsorted(self.run).tolist()
        for name, t in self._number.items():
            block, some = self.blocks[t], slice(cuts[t], cuts[t + 1])
            variables = slice(self.variable[t], self.variable[t + 1])
            kept = Kept(
                self.trains[t].leg_keys,
                block.first,
                runs[some] - self.run[t],
                basic[some].copy(),
                weights[some].copy(),
                block.names,
                basis.variables[variables].copy(),
                basis.rows[self.row[t] : self.row[t + 1]].copy(),
                arcs[name],
            )
            yield self._path(name, optimum.values[variables], kept)

    def _to_keep(self, optimum: Optimum) -> np.ndarray:
        """Of the basis's columns, in the order of the runs: the basic ones, those nearest to
        paying, and the extremes."""
        _, _, columns, basic = optimum.basis
        leg = self.families.of(columns)
        ranked = np.lexsort((np.where(basic, -np.inf, optimum.losses), leg))
        leg = leg[ranked]
        most = np.bincount(leg, basic[ranked]) + _KEPT
        always = np.zeros(self.run[-1], bool)
        always[_joined([block.extremes for block in self.blocks], self.run[:-1])] = True
        rank = np.arange(len(leg)) - leg.searchsorted(leg)
        chosen = ranked[(rank < most[leg]) | always[columns[ranked]]]
        return chosen[columns[chosen].argsort()]

    def _path(self, name: str, values: Floats, kept: Kept) -> RoughPath:
        program, t = self.program, self._number[name]
        block, before = self.blocks[t], program.before.get(name)
        arrival = values[block.arrival] + program.origin
        departure = values[block.departure] + program.origin
        cost = program.lateness_price * values[block.late].sum()
        cost = float(cost + TIE_BREAK * (arrival[-1] - arrival[0]))
        if (
            before
            and block.fits(self.trains[t], before.basis)
            and _unmoved(before, departure, kept)
        ):
            return replace(before, cost=before.energy + cost, basis=kept)
        return mixed_path(self.trains[t], arrival, departure, cost, kept)


def _unmoved(before: RoughPath, departure: Floats, kept: Kept) -> bool:
    old = before.basis
    assert old
    was, now = old.weights.nonzero()[0], kept.weights.nonzero()[0]
    return bool(
        old.runs[was].tolist() == kept.runs[now].tolist()
        and np.abs(old.weights[was] - kept.weights[now]).max() < _UNMOVED
        and np.abs(before.departure - departure).max() < _UNMOVED
    )
