"""From the surrogates' times to exact trajectories.

For each arc, the rough plan sets the time at which the section changes hands: the leader is to
clear by then, and the follower may count on it. That makes every train a small problem of its own.
Where a leader cannot keep its time, or beats it, the follower is given the true one.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.profile import Profile
from corridor.model.settings import Settings
from corridor.model.tolerances import CONDITION_KEPT
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, KWH, Floats
from corridor.physics.course import Course, journey_course
from corridor.physics.optimal import (
    FIRM,
    Bound,
    Condition,
    Ground,
    OptimalRun,
    Task,
    ground_of,
    least_energy,
)
from corridor.planning.events import Event, EventGraph, as_columns, planned_events
from corridor.planning.outcome import Paths
from corridor.planning.paths.critical_points import RoughPlan
from corridor.planning.paths.signal_stops import with_signal_stop
from corridor.planning.paths.timetable_penalty import (
    caution_price,
    headway_price,
    lateness_price,
    squared_conditions,
)
from corridor.planning.workspace import Step, Workspace
from corridor.signalling.slack import cleared_at, needed_at, sighted_at

_MOST_ROUNDS = 60
_MOST_PUSHES = 8
"""A follower is put later for one arc only so often: in a ring of waits that would never end."""
_GAINING_ROUNDS, _LEAST_GAIN = 3, 0.1
"""For so many rounds, a follower is solved again if an early leader saves it so many kWh."""
_LEAST_PRICE = 1.0
"""kWh/s for a broken promise even where lateness is free, so that none is broken for a trifle."""
_MARKUP = 1.5
"""On an arc's price in the rough plan: at just that price, breaking a promise would not hurt."""
_RAISE = 3.0
"""A broken promise costs so many times more from then on, lest it slip further each round."""
_YIELDING = 0.05
"""A promise costs at most this share of a signal's price, so a train breaks the promise first."""
_BROKEN = 1e-4
"""Seconds past a promise that are more than the noise between two solves of one run."""
_NOISY = 10.0
"""kWh/s from which the optimiser's own precision would show in a cost."""
_FAR = 150.0
"""Seconds of slack beyond which a train's share of it grows no further."""
_CELLS_TO_A_STOP, _SHORTEST_STEP = 45, 20.0
"""Between two stops, a run has about so many cells, unless they would be shorter than so many m."""


@dataclass(frozen=True)
class Assignment:
    """One train's own problem: its journey, and conditions that stand for the other trains."""

    journey: Journey
    settings: Settings
    step: float
    conditions: tuple[Condition, ...] = ()
    quadratic: bool = False
    """Whether the timetable's penalty is."""


def drive_alone(assignment: Assignment) -> OptimalRun:
    """The best run under the timetable and the assignment's conditions, which come first."""
    return _drive(assignment, all_conditions(assignment))


def _drive(assignment: Assignment, conditions: list[Condition]) -> OptimalRun:
    journey, settings = assignment.journey, assignment.settings
    task = Task(
        journey.id,
        0.0,
        journey.end,
        journey.start_time,
        journey.start_speed,
        dwells={stop.position: stop.min_dwell for stop in journey.stops},
        conditions=conditions,
        minimum_speed=settings.driving.minimum_speed_kmh * KMH,
        step=cell_length(journey, assignment.step),
        enters=journey.enters,
    )
    course = journey_course(journey, settings.physics)
    way = task.end, task.start_speed, (*task.dwells.items(),), task.minimum_speed, task.step
    return least_energy(course, task, _ground(course, *way, task.enters))


@lru_cache(maxsize=256)
def _ground(
    course: Course,
    end: float,
    speed: float,
    dwells: tuple[tuple[float, float], ...],
    minimum_speed: float,
    step: float,
    enters: bool,
) -> Ground | None:
    """None for a journey that cannot be made, so that the error will name its train."""
    task = Task("", 0.0, end, 0.0, speed, dict(dwells), {}, (), minimum_speed, step, enters)
    try:
        return ground_of(course, task)
    except NoSolutionError:
        return None


def cell_length(journey: Journey, longest: float) -> float:
    """Shorter where stops are close: a run changes its force only from one cell to the next, and
    on a short hop, long cells cost energy."""
    hops = 1 + sum(0 < stop.position < journey.end for stop in journey.stops)
    return min(longest, max(_SHORTEST_STEP, journey.end / hops / _CELLS_TO_A_STOP))


def all_conditions(assignment: Assignment) -> list[Condition]:
    """The assignment's own, and then those of the timetable."""
    journey, settings = assignment.journey, assignment.settings
    price = lateness_price(settings.objective)
    conditions = list(assignment.conditions)
    if settings.windows.kind == "time-only":
        events = planned_events(tuple(Event(*c[:2]) for c in conditions), journey, settings)
        conditions = [c._replace(**e._asdict()) for c, e in zip(conditions, events, strict=True)]
    if assignment.quadratic:
        conditions += squared_conditions(journey, price)
    else:
        conditions += [
            Condition(Bound.LATEST, at, due, price, other_side=at <= 0)
            for at, due in journey.deadlines
        ]
    firm = headway_price(settings.objective, assignment.quadratic, FIRM)
    conditions += [
        Condition(Bound.EARLIEST, stop.position, stop.departure, firm)
        for stop in journey.stops
        if stop.departure is not None and stop.position < journey.end
    ]
    return conditions


@dataclass(frozen=True, eq=False)
class Driven:
    """An assignment, its best run, and the time of each event on that run."""

    assignment: Assignment
    outcome: OptimalRun
    times: Floats
    paid: Floats
    """kWh for missing each of `all_conditions`."""

    def cost(self, *, with_others: bool = False) -> float:
        """kWh for energy and the timetable, and perhaps for missing what other trains ask."""
        first = 0 if with_others else len(self.assignment.conditions)
        return self.outcome.energy / KWH + float(self.paid[first:].sum())


def driven(work: list[Assignment], graph: EventGraph, workspace: Workspace) -> list[Driven]:
    pairs = [(assignment, graph.events[assignment.journey.id]) for assignment in work]
    return workspace.remembered(_driven, dict(zip(pairs, pairs, strict=True)))


def _driven(work: tuple[Assignment, tuple[Event, ...]]) -> Driven:
    (assignment, events), conditions = work, all_conditions(work[0])
    found, prices = _drive(assignment, conditions), np.array([c.price for c in conditions])
    missed = np.where((prices > _NOISY) & (found.missed < CONDITION_KEPT), 0.0, found.missed)
    times = event_times(assignment.journey, assignment.settings, found.run, events)
    return Driven(assignment, found, times, missed * prices)


def event_times(
    journey: Journey, settings: Settings, run: Trajectory, events: tuple[Event, ...]
) -> Floats:
    bound, position = as_columns(planned_events(events, journey, settings))
    braking = journey_course(journey, settings.physics).braking
    needed = needed_at(run, braking, journey.start_time, position)
    passed = np.where(
        bound == Bound.LATEST.value, cleared_at(run, position), sighted_at(run, position)
    )
    return np.where(bound == Bound.RELEASE.value, needed, passed)


def all_event_times(
    instance: Instance, runs: Mapping[str, Trajectory], graph: EventGraph
) -> dict[str, Floats]:
    return {
        name: event_times(journey, instance.settings, runs[name], graph.events[name])
        for name, journey in instance.journeys.items()
    }


def exact_trajectories(
    rough: RoughPlan, graph: EventGraph, settings: Settings, profile: Profile, workspace: Workspace
) -> dict[str, Driven]:
    """The runs can still be in conflict if some train could not keep its conditions."""
    journeys = {name: train.journey for name, train in rough.trains.items()}
    times = {name: path.event_times for name, path in rough.paths.items()}
    handover = Handover(journeys, times, rough.arc_prices, graph, settings, profile)
    return _in_turn(journeys, list(journeys), handover, profile.step_m, workspace)


def settled(
    paths: Paths, todo: list[str], handover: Handover, step: float, workspace: Workspace
) -> Paths:
    """New runs for the trains `todo`, and then for each follower that they get in the way of."""
    return with_runs(paths, _in_turn(paths.journeys, todo, handover, step, workspace))


def with_runs(paths: Paths, found: Mapping[str, Driven]) -> Paths:
    stale = {_stopped_short(name) for name in found}
    notes = [note for note in paths.notes if note not in stale]
    notes += [_stopped_short(name) for name, one in found.items() if not one.outcome.converged]
    journeys = {**paths.journeys, **{name: one.assignment.journey for name, one in found.items()}}
    runs = {
        name: found[name].outcome.run if name in found else paths.runs[name] for name in journeys
    }
    return Paths(journeys, runs, tuple(notes))


def _in_turn(
    given: Mapping[str, Journey],
    todo: list[str],
    handover: Handover,
    step: float,
    workspace: Workspace,
) -> dict[str, Driven]:
    settings, quadratic = handover.settings, handover.quadratic
    graph, journeys = handover.graph, dict(given)
    times, worth = graph.joined(handover.times), np.zeros(len(handover.promises))
    found: dict[str, Driven] = {}
    rank, total = {name: k for k, name in enumerate(journeys)}, len(journeys)
    for count in range(_MOST_ROUNDS + total):
        workspace.progress(Step(f"Exact trajectories, round {count + 1}", total - len(todo), total))
        work = [
            Assignment(journeys[name], settings, step, conditions, quadratic)
            for name, conditions in zip(todo, handover.conditions(todo), strict=True)
        ]
        again = set()
        for name, one in zip(todo, driven(work, graph, workspace), strict=True):
            found[name], place = one, graph.places[name]
            times[place], worth[place] = one.times, one.outcome.prices[: len(one.times)]
            if stopping := _with_needed_stop(one.assignment, one.outcome):
                journeys[name] = stopping
                again.add(name)
        gaining = count < _GAINING_ROUNDS and len(found) == total
        todo = sorted(
            again | handover.update(times, worth if gaining else None), key=rank.__getitem__
        )
        if not todo:
            break
    return found


def _stopped_short(name: str) -> str:
    return f"the run of {name} is drivable, but the search for its least energy stopped short"


def _with_needed_stop(assignment: Assignment, outcome: OptimalRun) -> Journey | None:
    """The journey with a stop at the first signal that needs one and can have one."""
    signals = {
        condition.position
        for condition, missed in zip(assignment.conditions, outcome.missed.tolist(), strict=False)
        if missed > CONDITION_KEPT and condition.bound == Bound.RELEASE
    }
    journey, settings = assignment.journey, assignment.settings
    return next(
        filter(None, (with_signal_stop(journey, at, settings) for at in sorted(signals))), None
    )


class Handover:
    """For each clearing event the time by which it is promised, and the price of missing that."""

    def __init__(
        self,
        journeys: Mapping[str, Journey],
        times: Mapping[str, Floats],
        arc_prices: Floats,
        graph: EventGraph,
        settings: Settings,
        profile: Profile,
    ) -> None:
        self.journeys, self.times, self.graph = journeys, times, graph
        self.settings, self.quadratic = settings, profile.quadratic
        self._pushes = np.zeros(len(graph.arcs), int)
        self.later = np.zeros(len(graph.arcs))
        """Seconds that each arc's follower is to wait beyond the margin."""
        self._firm = headway_price(settings.objective, profile.quadratic, FIRM)
        least = max(lateness_price(settings.objective), _LEAST_PRICE)
        every = graph.joined(times)
        self.promises, self._prices = np.full(len(every), np.inf), np.full(len(every), least)
        self.promised = graph.by_train(self.promises)
        """Views of `promises`."""
        share = every[graph.leading] + np.clip(graph.slack(every), 0, _FAR) / 2
        for k in graph.held.nonzero()[0].tolist():
            share[k] = min(share[k], journeys[graph.pairs[k][1]].start_time - graph.margins[k])
        np.minimum.at(self.promises, graph.leading, share)
        self._prices[graph.leading[graph.held]] = self._firm
        np.add.at(self._prices, graph.leading, _MARKUP * arc_prices)
        self._waiting = np.where(graph.soft, caution_price(settings.objective), self._firm)

    def conditions(self, names: list[str]) -> Iterator[tuple[Condition, ...]]:
        """For each train, one condition for each of its events, in their order."""
        graph, price = self.graph, np.minimum(self._prices, self._firm * _YIELDING)
        time = np.where(np.isinf(self.promises), -np.inf, self.promises)
        free = self.promises[graph.leading] + graph.margins + self.later
        np.maximum.at(time, graph.following, free)
        price[graph.following] = self._waiting
        for name in names:
            place = graph.places[name]
            rows = zip(graph.events[name], time[place].tolist(), price[place].tolist(), strict=True)
            idle = Condition(Bound.EARLIEST, 0.0, self.journeys[name].start_time - 1, 0.0)
            yield tuple(idle if e.at_start else Condition(*e, when, cost) for e, when, cost in rows)

    def update(self, times: Floats, worth: Floats | None) -> set[str]:
        """Move promises to the leaders' true times; gives the followers to solve again.

        Given what a second is `worth` at each event, that includes followers whose leader has
        cleared early.
        """
        graph = self.graph
        cleared, promised = times[graph.leading], self.promises[graph.leading]
        broken = (graph.slack(times) < -CONDITION_KEPT) & (cleared > promised + _BROKEN)
        self._pushes += broken
        broken &= self._pushes <= _MOST_PUSHES
        early = np.zeros(len(graph.arcs), bool)
        if worth is not None:
            early = (promised - cleared) * worth[graph.following] > _LEAST_GAIN
        missed = times > self.promises + _BROKEN
        self.promises[missed] = times[missed]
        self._prices[missed] *= _RAISE
        self.promises[graph.leading[early]] = cleared[early]
        return {graph.pairs[k][1] for k in np.flatnonzero(broken | early).tolist()}
