"""One train's variables, rows and runs in the path program, as arrays.

They are made once for each way of cutting the train. Variables and rows have names, so a train
starts from the basis that its last path carries, although legs have been cut since.
"""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np

from corridor.planning.paths.column_generation import AT_LOWER, BASIC, Basis
from corridor.planning.paths.mixing import extreme_runs, first_runs
from corridor.planning.paths.program import TIE_BREAK, CutTrain, Kept, Name, RoughPath
from corridor.surrogates.leg import SAME_KINETIC
from corridor.surrogates.table import Singles, Table

_ONE, _TIME, _ENTRY, _EXIT = range(4)
_LOOSE = ("due", "speed")
"""Rows that do not bind at first."""
_VALUES: WeakKeyDictionary[Table, Singles] = WeakKeyDictionary()
_BLOCKS: WeakKeyDictionary[CutTrain, TrainBlock] = WeakKeyDictionary()


def block_of(train: CutTrain) -> TrainBlock:
    if (block := _BLOCKS.get(train)) is None:
        block = _BLOCKS[train] = TrainBlock(train)
    return block


def _values_of(table: Table) -> Singles:
    if (values := _VALUES.get(table)) is None:
        parts = np.ones(len(table.energy)), table.time, table.entry, table.exit
        values = _VALUES[table] = np.concatenate(parts, dtype=np.float32)
    return values


class TrainBlock:
    """All indices are the train's own. A bound that is `timed` is a time of day."""

    def __init__(self, train: CutTrain) -> None:
        self.sizes = [len(table.energy) for table in train.tables]
        self.first = np.cumsum([0, *self.sizes])
        """The number of each leg's first run, and one past the last."""
        self.values = [_values_of(table) for table in train.tables]
        self.extremes = (self.first[:-1, None] + [*map(extreme_runs, train.tables)]).ravel()
        self._variables: dict[Name, tuple[float, float, bool, float, bool]] = {}
        self._rows: dict[Name, tuple[float, float, bool]] = {}
        self._entries: list[tuple[int, int, int]] = []
        self._terms: list[tuple[int, int, int, int]] = []
        self._at = train.position.tolist()
        self._add_times(train)
        self._add_legs(train)
        self.names = tuple(self._variables), tuple(self._rows)
        self.variables = np.array([*self._variables.values()], float)
        """For each: its bounds, whether they are timed, its cost, and whether it is a lateness."""
        for k, price in enumerate(train.auxiliary_price):
            self.variables[self.arrival[k + 1], 3] += price
            self.variables[self.arrival[k] if k else self.departure[0], 3] -= price
        self.rows = np.array([*self._rows.values()], float)
        """For each: its bounds, and whether they are timed."""
        self.entries = np.array(self._entries)
        """Row, variable and sign."""
        self.terms = np.array(self._terms)
        """Leg, row, sign, and the place in all `values`."""
        del self._variables, self._rows, self._entries, self._terms

    def fits(self, train: CutTrain, kept: Kept | None) -> bool:
        """Whether a basis is of this very block."""
        return kept is not None and kept.names == self.names and kept.legs == train.leg_keys

    def start(self, train: CutTrain, before: RoughPath | None) -> Basis:
        """Where the train has been cut anew, a new leg starts on the run most like its path."""
        kept = before.basis if before else None
        if kept and self.fits(train, kept):
            return Basis(kept.variables, kept.rows, kept.runs, kept.basic)
        status = {}
        if kept and kept.names:
            status = dict(zip(kept.names[0], kept.variables.tolist(), strict=True))
            status.update(zip(kept.names[1], kept.rows.tolist(), strict=True))
        legs = [first_runs(train, k, before) for k in range(len(self.sizes))]
        return Basis(
            np.array(
                [
                    status.get(name, AT_LOWER if name[0] == "late" else BASIC)
                    for name in self.names[0]
                ]
            ),
            np.array(
                [
                    status.get(name, BASIC if name[0] in _LOOSE else AT_LOWER)
                    for name in self.names[1]
                ]
            ),
            np.concatenate([runs + self.first[k] for k, (runs, _) in enumerate(legs)]),
            np.concatenate([basic for _, basic in legs]),
        )

    def _variable(
        self,
        name: Name,
        bounds: tuple[float, float] | None = None,
        cost: float = 0.0,
        late: bool = False,
    ) -> int:
        self._variables[name] = (*(bounds or (0.0, np.inf)), bool(bounds), cost, late)
        return len(self._variables) - 1

    def _row(self, name: Name, lower: float, upper: float, *pair: int, timed: bool = False) -> int:
        """On the first of a pair of variables less the second."""
        row = len(self._rows)
        self._rows[name] = lower, upper, timed
        self._entries += [(row, pair[0], 1), (row, pair[1], -1)] if pair else []
        return row

    def _add_times(self, train: CutTrain) -> None:
        at, start = self._at, train.journey.start_time
        self.arrival = [self._variable(("arrival", 0), (start, start), -TIE_BREAK)]
        for k, x in enumerate(at[1:], 2):
            self.arrival.append(self._variable(("arrival", x), cost=TIE_BREAK * (k == len(at))))
        self.departure = self.arrival[:-1]
        for k in filter(train.may_wait, range(len(train.tables))):
            leaves = self._variable(("departure", at[k]), (train.earliest_departure(k), np.inf))
            self._row(("dwell", at[k]), train.least_dwell(k), np.inf, leaves, self.arrival[k])
            self.departure[k] = leaves
        self.late: list[int] = []
        for d, deadline in enumerate(train.journey.deadlines):
            point, due = train.due_at(*deadline)
            self.late.append(self._variable(("late", d), late=True))
            time = self.arrival[point] if point else self.departure[0]
            self._row(("due", d), -np.inf, due, time, self.late[-1], timed=True)

    def _add_legs(self, train: CutTrain) -> None:
        first = self.first.tolist()

        def enter(leg: int, row: int, sign: int, what: int) -> None:
            self._terms.append((leg, row, sign, (_EXIT + 1) * first[leg] + what * self.sizes[leg]))

        for k, name in enumerate(train.leg_keys):
            ends = self.arrival[k + 1], self.departure[k]
            enter(k, self._row(("running", name), 0.0, 0.0, *ends), -1, _TIME)
            enter(k, self._row(("mean", name), 1.0, 1.0), 1, _ONE)
            if k > 0 and train.legs[k].is_free(0):
                speed = self._row(("speed", self._at[k]), -SAME_KINETIC, SAME_KINETIC)
                enter(k - 1, speed, 1, _EXIT)
                enter(k, speed, -1, _ENTRY)
