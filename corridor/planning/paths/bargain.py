"""A few trains move their hand-over times by the prices of their exact runs, and drop stops."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.journey import Journey, Stop
from corridor.model.profile import Profile
from corridor.model.tolerances import CONDITION_KEPT
from corridor.model.units import KWH, Floats
from corridor.planning.events import EventGraph
from corridor.planning.paths.cutting_planes import Planes, descend
from corridor.planning.paths.exact import Driven, Handover, driven
from corridor.planning.paths.timetable_penalty import caution_price
from corridor.planning.workspace import Workspace
from corridor.runtime.parallel import check_stop

_BRIEF = 30.0
"""A train may do better without a signal stop at which it stands for fewer seconds."""
_WORTH_IT = 3e-4
"""The share of the partners' cost that another trial must promise to save."""
_HOPELESS = 0.05
"""The share of their energy beyond which other times will not make up for a dropped stop."""
_PUSHES = 4
"""How often followers are put later for leaders that miss their times, which then cost more."""


@dataclass(frozen=True, eq=False)
class Terms:
    """All that the outcome of a bargain depends on."""

    stops: Mapping[str, tuple[Stop, ...]]
    """The partners, each with the stops that it must keep."""
    runs: Mapping[str, Driven]
    """Of the partners first, and then of the trains next to them."""
    graph: EventGraph
    """Of these trains, with the partners' arcs."""
    arc_prices: Floats
    mistimed: bool
    """Whether other times are to be tried with the same stops too."""
    profile: Profile
    deadline: float

    @property
    def key(self) -> Hashable:
        given = *self.stops.items(), *self.runs.values(), self.graph.arcs
        return given, self.arc_prices.tobytes(), self.mistimed, self.profile


def bargained(terms: Terms) -> dict[str, Driven]:
    """The runs that have changed. They cost less, and keep all their headways."""
    bargain = _Bargain(terms)
    if terms.mistimed:
        bargain.attempt()
    for name, stops in terms.stops.items():
        for journey in without_a_brief_stop(bargain.best[name], stops):
            bargain.attempt(journey)
    return {name: one for name, one in bargain.best.items() if one is not terms.runs[name]}


def without_a_brief_stop(one: Driven, kept: tuple[Stop, ...]) -> Iterator[Journey]:
    journey, run = one.assignment.journey, one.outcome.run
    for stop in journey.stops if len(journey.stops) > len(kept) else ():
        at = stop.position
        if stop not in kept and run.departure_from(at) - run.arrival_at(at) < _BRIEF:
            yield replace(journey, stops=tuple(s for s in journey.stops if s != stop))


class _Bargain:
    """Some partners, and their `best` runs so far. A point has a promised time for each event of
    the partners and of the trains next to them."""

    def __init__(self, terms: Terms) -> None:
        self.terms, self.graph, self.runs = terms, terms.graph, terms.runs
        self.best = {name: terms.runs[name] for name in terms.stops}
        self.settings = next(iter(self.best.values())).assignment.settings
        self._workspace = Workspace(deadline=terms.deadline)
        own = self.graph.places[[*self.best][-1]].stop
        self._free = self.graph.leading[self.graph.leading < own]
        self._fixed = (self.graph.following >= own) | self.graph.held

    def attempt(self, changed: Journey | None = None) -> None:
        """Search from the best runs, perhaps with other stops for one train."""
        journeys = {
            name: one.assignment.journey for name, one in {**self.runs, **self.best}.items()
        }
        journeys |= {changed.id: changed} if changed else {}
        times, prices = self._times(self.best), 2 * self.terms.arc_prices
        handover = Handover(journeys, times, prices, self.graph, self.settings, self.terms.profile)
        lower, upper = self._bounds(times)
        start = np.where(np.isfinite(handover.promises), handover.promises, 0.0).clip(lower, upper)
        energy = sum(abs(one.outcome.energy) for one in self.best.values()) / KWH
        enough = _WORTH_IT * max(energy, self._cost(self.best))
        try:
            if changed and self._needs_its_stop(changed.id, handover, start, energy):
                return
            point = descend(lambda at: self._planes(handover, at), start, (lower, upper), enough)
            found = self._without_conflict(handover, point, upper)
        except NoSolutionError:
            return
        if found and self._cost(found) < self._cost(self.best) - _WORTH_IT * energy:
            self.best = found

    def _needs_its_stop(self, name: str, handover: Handover, point: Floats, energy: float) -> bool:
        """Whether a train is far worse off without it, at the times that it has now."""
        without = self._driven(handover, point, name)[name].cost(with_others=True)
        return without > self.best[name].cost(with_others=True) + _HOPELESS * energy

    def _bounds(self, times: Mapping[str, Floats]) -> tuple[Floats, Floats]:
        """Other trains clear when they do, and need their sections when they do."""
        now, leading = self.graph.joined(times), self.graph.leading
        lower, upper = now.copy(), now.copy()
        lower[self._free], upper[self._free] = -np.inf, np.inf
        latest = now[leading] + self.graph.slack(now).clip(min=0)
        np.minimum.at(upper, leading[self._fixed], latest[self._fixed])
        return lower, upper

    def _driven(self, handover: Handover, point: Floats, *names: str) -> dict[str, Driven]:
        """The runs of the partners named, or else of all."""
        check_stop()
        handover.promises[self.graph.leading] = point[self.graph.leading]
        some = [*(names or self.best)]
        work = [
            replace(self.best[name].assignment, journey=handover.journeys[name], conditions=own)
            for name, own in zip(some, handover.conditions(some), strict=True)
        ]
        return dict(zip(some, driven(work, self.graph, self._workspace), strict=True))

    def _planes(self, handover: Handover, point: Floats) -> Planes:
        """A later promise saves its train the price of it, and costs the follower the price of
        waiting. Of several leaders, a follower waits for the last."""
        found, slopes = self._driven(handover, point), np.zeros((len(self.best), len(point)))
        graph, moved, sign = self.graph, np.arange(len(point)), np.full(len(point), -1.0)
        order = np.argsort(point[graph.leading] + graph.margins, kind="stable")[::-1]
        waits, last = np.unique(graph.following[order], return_index=True)
        moved[waits], sign[waits] = graph.leading[order[last]], 1.0
        for row, (name, one) in zip(slopes, found.items(), strict=True):
            place = graph.places[name]
            np.add.at(row, moved[place], sign[place] * one.outcome.prices[: len(one.times)])
        return Planes(point, np.array([d.cost(with_others=True) for d in found.values()]), slopes)

    def _without_conflict(
        self, handover: Handover, point: Floats, upper: Floats
    ) -> dict[str, Driven] | None:
        for _ in range(_PUSHES):
            found = self._driven(handover, point)
            times = self._times(found)
            if (self.graph.slack(times)[~self.graph.soft] > -CONDITION_KEPT).all():
                return found if all(one.outcome.converged for one in found.values()) else None
            handover.update(self.graph.joined(times), None)
            point = np.maximum(point, self.graph.joined(times)).clip(max=upper)
        return None

    def _cost(self, found: Mapping[str, Driven]) -> float:
        early = (-self.graph.slack(self._times(found))[self.graph.soft]).clip(min=0).sum()
        caution = caution_price(self.settings.objective) * float(early)
        return sum(one.cost() for one in found.values()) + caution

    def _times(self, found: Mapping[str, Driven]) -> dict[str, Floats]:
        return {name: found.get(name, one).times for name, one in self.runs.items()}
