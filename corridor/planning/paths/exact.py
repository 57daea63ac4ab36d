"""From the surrogates' times to exact trajectories.

For each arc, the rough plan sets the time at which the section changes hands: the leader is to
clear by then, and the follower may count on it. That makes every train a small problem of its own.
Where a leader cannot keep its time, or beats it, the follower is given the true one.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.profile import Profile
from corridor.model.settings import Settings
from corridor.model.tolerances import CONDITION_KEPT
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, KWH, Floats
from corridor.physics.course import journey_course
from corridor.physics.optimal import FIRM, Bound, Condition, OptimalRun, Task, least_energy
from corridor.planning.events import Event, EventGraph, planned_events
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
from corridor.signalling.headways import HELD_AT_START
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
    journey, settings = assignment.journey, assignment.settings
    task = Task(
        journey.id,
        0.0,
        journey.end,
        journey.start_time,
        journey.start_speed,
        dwells={stop.position: stop.min_dwell for stop in journey.stops},
        conditions=all_conditions(assignment),
        minimum_speed=settings.driving.minimum_speed_kmh * KMH,
        step=cell_length(journey, assignment.step),
        enters=journey.enters,
    )
    return least_energy(journey_course(journey, settings.physics), task)


def cell_length(journey: Journey, longest: float) -> float:
    """Shorter where stops are close: a run changes its force only from one cell to the next, and
    on a short hop, long cells cost energy."""
    hops = 1 + sum(0 < stop.position < journey.end for stop in journey.stops)
    return min(longest, max(_SHORTEST_STEP, journey.end / hops / _CELLS_TO_A_STOP))


def all_conditions(assignment: Assignment) -> list[Condition]:
    """The assignment's own, and then those of the timetable."""
    journey, settings = assignment.journey, assignment.settings
    price = lateness_price(settings.objective)
    given = assignment.conditions
    events = planned_events(tuple(Event(c.bound, c.position) for c in given), journey, settings)
    conditions = [replace(c, **e._asdict()) for c, e in zip(given, events, strict=True)]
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


class Driven(NamedTuple):
    """An assignment, its best run, and the time of each event on that run."""

    assignment: Assignment
    outcome: OptimalRun
    times: Floats

    def cost(self, *, with_others: bool = False) -> float:
        """kWh for energy and the timetable, and perhaps for missing what other trains ask."""
        first = 0 if with_others else len(self.assignment.conditions)
        prices = np.array([condition.price for condition in all_conditions(self.assignment)])
        missed = self.outcome.missed
        missed = np.where((prices > _NOISY) & (missed < CONDITION_KEPT), 0.0, missed)
        return self.outcome.energy / KWH + float(missed[first:] @ prices[first:])


def driven(work: list[Assignment], graph: EventGraph, workspace: Workspace) -> list[Driven]:
    outcomes = workspace.remembered(drive_alone, dict(zip(work, work, strict=True)))
    return [
        Driven(a, found, event_times(a.journey, a.settings, found.run, graph.events[a.journey.id]))
        for a, found in zip(work, outcomes, strict=True)
    ]


def event_times(
    journey: Journey, settings: Settings, run: Trajectory, events: tuple[Event, ...]
) -> Floats:
    bound, position = np.array(planned_events(events, journey, settings), float).reshape(-1, 2).T
    braking = journey_course(journey, settings.physics).braking
    needed = needed_at(run, braking, journey.start_time, position)
    passed = np.where(bound == Bound.LATEST, cleared_at(run, position), sighted_at(run, position))
    return np.where(bound == Bound.RELEASE, needed, passed)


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
    journeys, times = dict(given), dict(handover.times)
    found: dict[str, Driven] = {}
    for count in range(_MOST_ROUNDS + len(journeys)):
        total = len(journeys)
        workspace.progress(Step(f"Exact trajectories, round {count + 1}", total - len(todo), total))
        work = [
            Assignment(journeys[name], settings, step, handover.conditions(name), quadratic)
            for name in todo
        ]
        again = set()
        for name, one in zip(todo, driven(work, handover.graph, workspace), strict=True):
            found[name], times[name] = one, one.times
            if stopping := _with_needed_stop(one.assignment, one.outcome):
                journeys[name] = stopping
                again.add(name)
        gaining = count < _GAINING_ROUNDS and len(found) == total
        outcomes = {name: one.outcome for name, one in found.items()} if gaining else None
        again |= handover.update(times, outcomes)
        todo = [name for name in journeys if name in again]
        if not todo:
            break
    return found


def _stopped_short(name: str) -> str:
    return f"the run of {name} is drivable, but the search for its least energy stopped short"


def _with_needed_stop(assignment: Assignment, outcome: OptimalRun) -> Journey | None:
    """The journey with a stop at the first signal that needs one and can have one."""
    signals = {
        condition.position
        for condition, missed in zip(assignment.conditions, outcome.missed, strict=False)
        if condition.bound == Bound.RELEASE and missed > CONDITION_KEPT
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
        self.promised = {name: np.full(len(own), np.inf) for name, own in times.items()}
        self.price = {name: np.full(len(own), least) for name, own in times.items()}
        self._waits: dict[str, list[int]] = {name: [] for name in times}
        share = graph.ends(times)[0] + np.clip(graph.slack(times), 0, _FAR) / 2
        for k, arc in enumerate(graph.arcs):
            leader, event = arc.headway.leader, arc.leader_event
            if arc.headway.signal == HELD_AT_START:
                held = journeys[arc.headway.follower].start_time
                share[k] = min(share[k], held - arc.headway.margin)
                self.price[leader][event] = self._firm
            self.promised[leader][event] = min(self.promised[leader][event], share[k])
            self.price[leader][event] += _MARKUP * arc_prices[k]
            self._waits[arc.headway.follower].append(k)

    def conditions(self, name: str) -> tuple[Condition, ...]:
        """One condition for each of the train's events, in their order."""
        time, price = (
            self.promised[name].copy(),
            np.minimum(self.price[name], self._firm * _YIELDING),
        )
        time[np.isinf(time)] = -np.inf
        for k in self._waits[name]:
            arc = self.graph.arcs[k]
            cleared, event = self.promised[arc.headway.leader][arc.leader_event], arc.follower_event
            free = cleared + arc.headway.margin + self.later[k]
            time[event] = max(time[event], free)
            price[event] = caution_price(self.settings.objective) if arc.soft else self._firm
        rows = zip(self.graph.events[name], time.tolist(), price.tolist(), strict=True)
        idle = Condition(Bound.EARLIEST, 0.0, self.journeys[name].start_time - 1, 0.0)
        return tuple(idle if e.at_start else Condition(*e, when, cost) for e, when, cost in rows)

    def update(
        self, times: Mapping[str, Floats], gaining: Mapping[str, OptimalRun] | None
    ) -> set[str]:
        """Move promises to the leaders' true times; gives the followers to solve again.

        Given all runs as `gaining`, that includes followers whose leader has cleared early.
        """
        graph = self.graph
        cleared, _ = graph.ends(times)
        promised, _ = graph.ends(self.promised)
        broken = (graph.slack(times) < -CONDITION_KEPT) & (cleared > promised + _BROKEN)
        self._pushes += broken
        broken &= self._pushes <= _MOST_PUSHES
        early = np.zeros(len(graph.arcs), bool)
        if gaining:
            _, price = graph.ends(
                {name: gaining[name].prices[: len(times[name])] for name in times}
            )
            early = (promised - cleared) * price > _LEAST_GAIN
        for name, own in times.items():
            missed = own > self.promised[name] + _BROKEN
            self.promised[name][missed] = own[missed]
            self.price[name][missed] *= _RAISE
        for k in np.flatnonzero(early):
            arc = graph.arcs[k]
            self.promised[arc.headway.leader][arc.leader_event] = cleared[k]
        return {graph.arcs[k].headway.follower for k in np.flatnonzero(broken | early)}
