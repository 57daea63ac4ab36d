"""All legs of a program as columns: their speeds, times and energy as functions of their shares."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, cast

import casadi
import numpy as np

from corridor.model.units import Floats
from corridor.planning.paths.program import Program, RoughPath
from corridor.surrogates.variants.basis import constant, interpolate
from corridor.surrogates.variants.energy import predict_energy
from corridor.surrogates.variants.fitted import FittedTable
from corridor.surrogates.variants.running_times import predict_times
from corridor.surrogates.variants.samples import GRID, free_shares


class Legs:
    """The trains' legs end to end. Times count from `origin`."""

    def __init__(self, program: Program) -> None:
        self.trains = trains = program.trains
        self.origin = program.origin
        counts = [len(train.tables) for train in trains.values()]
        self.first = dict(zip(trains, np.cumsum([0, *counts]).tolist(), strict=False))
        self.count = sum(counts)
        legs = [leg for train in trains.values() for leg in train.legs]
        self.tables = [cast(FittedTable, t) for train in trains.values() for t in train.tables]
        self.free = np.array([free_shares(leg) for leg in legs])
        self.shares = [casadi.MX.sym(name, self.count) for name in ("entry", "exit", "ease")]
        self.departure = casadi.MX.sym("departure", self.count)

        low, high = np.sqrt([(2 * leg.slowest[0], 2 * leg.fastest[0]) for leg in legs]).T
        self.entry_speed = casadi.DM(low) + casadi.DM(high - low) * self.shares[0]
        kind = program.profile.running_times
        times = predict_times(kind, [table.times for table in self.tables], *self.shares[:2])
        self.exit_speed, self.running_time = times.exit_speed, times.at(self.shares[2])
        self.arrival = self.departure + self.running_time
        gain = self.exit_speed - self.entry_speed
        self.energy = predict_energy([table.energies for table in self.tables], self.shares, gain)
        self.energy += self._auxiliaries()
        self._weights = [b.weights(share) for b, share in zip(GRID, self.shares, strict=True)]

    def _auxiliaries(self) -> Any:
        """Their kWh in each leg and in the dwell before it; none before a train's departure."""
        price = np.concatenate([train.auxiliary_price for train in self.trains.values()])
        if not price.any():
            return 0.0
        since = np.arange(self.count) - 1
        firsts = np.array(list(self.first.values()))
        since[firsts] = self.count + firsts
        began = pick(casadi.vertcat(self.arrival, self.departure), since)
        return casadi.DM(price) * (self.arrival - began)

    def of(self, train: str) -> slice:
        return slice(self.first[train], self.first[train] + len(self.trains[train].tables))

    def event_times(self, events: Sequence[tuple[str, int]]) -> Any:
        """A column with the time of each (train, index of its event).

        An event takes the same part of a leg's running time as in the runs of the design.
        """
        held = np.array([self.trains[name].at_start[event] for name, event in events])
        starts = np.array([self.trains[name].journey.start_time for name, _ in events])
        return self._driven_times(events) * casadi.DM(1.0 - held) + held * (starts - self.origin)

    def _driven_times(self, events: Sequence[tuple[str, int]]) -> Any:
        anchors, rows, owners, offsets = [], [], [], []
        for row, (name, event) in enumerate(events):
            train = self.trains[name]
            anchors.append(self.first[name] + int(train.spans[event, 0]))
            for leg in range(*train.spans[event]):
                rows.append(row)
                owners.append(self.first[name] + leg)
                by_run = train.offsets(leg, slice(None), np.array([event]))[:, 0]
                offsets.append(by_run[train.tables[leg].design])
        if not rows:
            return pick(self.departure, anchors)
        whole = interpolate(np.array([t.time[t.design] for t in self.tables]), self._weights)
        parts = interpolate(np.array(offsets), [weights[owners, :] for weights in self._weights])
        summing = constant(np.ones(len(rows)), rows, range(len(rows)), (len(events), len(rows)))
        stretched = parts * pick(self.running_time / whole, owners)
        return pick(self.departure, anchors) + casadi.mtimes(summing, stretched)

    def values(self, expressions: Sequence[Any], shares: Floats, departure: Floats) -> list[Floats]:
        """What expressions come to, for `shares` [leg, share] and the departures."""
        function = casadi.Function("values", [*self.shares, self.departure], list(expressions))
        return [found.full() for found in function.call([*shares.T, departure])]

    def paths(self, shares: Floats, departure: Floats, costs: Floats) -> dict[str, RoughPath]:
        """`costs` are each leg's part of the objective."""
        columns = casadi.horzcat(self.running_time, self.energy, self.entry_speed)
        found, *axes = self.values([columns, *self._weights], shares, departure)
        running, energy, speed = found.T
        mixes = np.einsum("la,lb,lc->labc", *axes).reshape(self.count, -1)
        paths = {}
        for name, train in self.trains.items():
            own, layout = self.of(name), train.layout
            leaves = departure[own] + self.origin
            times, kinetic = leaves[train.spans[:, 0]], np.empty(len(layout.position))
            for k, table in enumerate(train.tables):
                leg, events = own.start + k, train.events_in(k)
                mix = np.bincount(table.design.ravel(), mixes[leg])
                stretch = running[leg] / (mix @ table.time)
                times[events] += stretch * mix @ train.offsets(k, slice(None), events)
                kinetic[train.nodes[k] : train.nodes[k + 1] + 1] = mix @ table.kinetic
            kinetic[list(train.nodes[:-1])] = speed[own] ** 2 / 2
            paths[name] = RoughPath(
                arrival=np.append(train.journey.start_time, leaves + running[own]),
                departure=leaves,
                kinetic=np.clip(kinetic, layout.slowest, layout.fastest),
                event_times=np.where(train.at_start, train.journey.start_time, times),
                energy=float(energy[own].sum()),
                position=layout.position,
                cost=float(costs[own].sum()),
            )
        return paths


def pick(column: Any, rows: Sequence[int] | np.ndarray) -> Any:
    """Some rows of a column, as a column."""
    return casadi.vec(column[[int(row) for row in rows]])
