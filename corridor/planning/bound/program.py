"""The linear program that sets the prices: each leg is a mix of the runs offered so far.

Its unknowns are the times of all events. A gap between two events may be longer than the runs
make it. That is a wait which costs no braking and no restart, so it is cheaper than any signal
stop, and it keeps the price of a second from being negative anywhere.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Mapping
from typing import NamedTuple

import highspy
import numpy as np

from corridor.model.errors import CorridorError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.tolerances import CONDITION_KEPT, SAME_NODE
from corridor.model.units import Floats
from corridor.physics.optimal import Bound
from corridor.planning.bound.legs import FreeLeg, Offer, free_legs
from corridor.planning.events import Event, event_graph
from corridor.planning.paths.timetable_penalty import headway_price, lateness_price


class Prices(NamedTuple):
    """No plan costs less than `rest` plus, for each leg, the least value of any run [kWh]."""

    by_leg: list[Floats]
    rest: float

    def towards(self, other: Prices, share: float) -> Prices:
        mixed = [a + share * (b - a) for a, b in zip(self.by_leg, other.by_leg, strict=True)]
        return Prices(mixed, self.rest + share * (other.rest - self.rest))


class PriceProgram:
    def __init__(self, instance: Instance) -> None:
        self.legs: list[FreeLeg] = []
        self._highs = highspy.Highs()
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("simplex_strategy", 4)  # Primal: new columns keep it feasible.
        self._origin = min(journey.start_time for journey in instance.journeys.values())
        self._rows: list[np.ndarray] = []
        """For each leg the rows of its gaps, and then the row that adds its mix up to one."""
        graph, objective = event_graph(instance), instance.settings.objective
        arcs = [arc for arc in graph.arcs if not arc.soft]
        times = {}
        for name, journey in instance.journeys.items():
            ruled = [e for e in graph.events[name] if e.bound != Bound.EARLIEST]
            timed = [(Event(Bound.LATEST, at), due) for at, due in journey.timed_arrivals]
            events = [*ruled, *(event for event, _ in timed)]
            legs = free_legs(journey, instance.settings.physics, events)
            times[name] = own = self._add_train(journey, legs, events)
            for event, due in timed:
                late = self._column(lateness_price(objective))
                self._row({late: 1.0, own[event]: -1.0}, self._origin - due)
        for arc in arcs:
            one = arc.headway
            cleared = times[one.leader][graph.events[one.leader][arc.leader_event]]
            needed = times[one.follower][graph.events[one.follower][arc.follower_event]]
            missed = self._column(headway_price(objective, quadratic=False))
            self._row({needed: 1.0, cleared: -1.0, missed: 1.0}, one.margin - CONDITION_KEPT)
        self.headways = len(arcs)

    def offer(self, leg: int, run: Offer) -> None:
        rows = self._rows[leg]
        self._highs.addCol(run.energy, 0.0, np.inf, len(rows), rows, np.append(-run.gaps, 1.0))

    def solve(self) -> tuple[float, Prices]:
        """The least cost of any mix [kWh], which no bound from this program exceeds, and prices."""
        self._highs.run()
        if self._highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            status = self._highs.modelStatusToString(self._highs.getModelStatus())
            raise CorridorError(f"the linear program of the bound was not solved ({status})")
        cost, dual = self._highs.getObjectiveValue(), np.array(self._highs.getSolution().row_dual)
        rest = cost - sum(dual[rows[-1]] for rows in self._rows)
        return cost, Prices([dual[rows[:-1]].clip(min=0) for rows in self._rows], float(rest))

    def _add_train(
        self, journey: Journey, legs: list[FreeLeg], events: list[Event]
    ) -> dict[Event, int]:
        """Gives the column of each event's time."""
        stops = {stop.position: stop for stop in journey.stops}
        ready = journey.start_time - self._origin
        start = self._column(0.0, ready, ready)
        times, departures, arrivals = {}, [], [start]
        for leg in legs:
            stop = stops.get(leg.start)
            due = -np.inf if stop is None or stop.departure is None else stop.departure
            latest = ready if leg.start == 0 and journey.under_way else np.inf
            before = self._column(0.0, min(due - self._origin, latest), latest)
            self._row({before: 1.0, arrivals[-1]: -1.0}, stop.min_dwell if stop else 0.0)
            departures.append(before)
            rows = []
            for event in leg.events:
                times[event] = self._column(0.0, -np.inf)
                rows.append(self._row({times[event]: 1.0, before: -1.0}, 0.0))
                before = times[event]
            arrivals.append(before)
            self._rows.append(np.array([*rows, self._row({}, 1.0, 1.0)], np.int32))
        self._highs.changeColCost(departures[0], -legs[0].auxiliary)
        self._highs.changeColCost(arrivals[-1], legs[0].auxiliary)
        self.legs += legs
        places = [*(leg.start for leg in legs), journey.end]
        on_leaving, on_arriving = [*departures, arrivals[-1]], [departures[0], *arrivals[1:]]
        for event in set(events) - times.keys():
            k = max(bisect_right(places, event.position + 2 * SAME_NODE) - 1, 0)
            at_stop = on_leaving if event.bound == Bound.RELEASE else on_arriving
            times[event] = start if event.at_start else at_stop[k]
        return times

    def _column(self, cost: float, lower: float = 0.0, upper: float = np.inf) -> int:
        self._highs.addCol(cost, lower, upper, 0, np.zeros(0, np.int32), np.zeros(0))
        return int(self._highs.getNumCol()) - 1

    def _row(self, entries: Mapping[int, float], lower: float, upper: float = np.inf) -> int:
        columns, values = np.array([*entries], np.int32), np.array([*entries.values()], float)
        self._highs.addRow(lower, upper, len(entries), columns, values)
        return int(self._highs.getNumRow()) - 1
