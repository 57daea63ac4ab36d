"""Drivers who follow the advice, in the simulator, beside drivers who need no steps."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from corridor.advice.advisor import Advisor
from corridor.advice.driver import Habits, SimulatedDriver
from corridor.advice.route import Route
from corridor.advice.stepping import stepped
from corridor.advice.terms import AdviceRules, Miss, State
from corridor.advice.windows import misses
from corridor.assembly.slow_zones import as_solved
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import InputError
from corridor.model.instance import Instance
from corridor.model.trajectory import Trajectory
from corridor.simulation.outcome import TrainRun
from corridor.simulation.simulator import Driver, Simulator


@dataclass(frozen=True)
class Followed:
    """What the simulator saw of one train."""

    advised: TrainRun
    ideal: TrainRun
    """The least energy through the same windows to the same arrivals, with no rules of advice."""
    changes: int
    missed: tuple[Miss, ...]
    notes: tuple[str, ...]
    windows: tuple[Window, ...] = ()
    """All that the train was to keep."""


def follow_advice(
    instance: Instance,
    envelopes: Mapping[str, Envelope],
    rules: AdviceRules,
    progress: Callable[[str], None] = lambda message: None,
    habits: Habits | None = None,
    seed: int = 0,
) -> dict[str, Followed]:
    """Each driver asks for advice at the start and at every stop; all trains then run together.

    Drivers with `habits` stray from it, so their trains also report on the way.
    """
    if odd := sorted(instance.journeys.keys() ^ envelopes.keys()):
        raise InputError(
            f"the plan and the envelopes do not have the same trains: {', '.join(odd[:12])}",
            remedy="Use the envelopes that were solved for this instance.",
        )
    instance, random = as_solved(instance, envelopes), np.random.default_rng(seed)
    routes, advised, ideal, changes, notes = {}, {}, {}, {}, {}
    for name, journey in instance.journeys.items():
        progress(f"Advising {name}")
        routes[name] = Route(journey, envelopes[name], instance.settings, rules)
        if habits is None:
            drivers = _drivers(routes[name])
        else:
            advisor = Advisor(instance, envelopes[name], rules)
            simulated = SimulatedDriver(advisor, routes[name].course, habits, random)
            drivers = _imperfect_drivers(routes[name], simulated)
        advised[name], ideal[name], changes[name], notes[name] = drivers
    simulator = Simulator(instance)
    seen, best = simulator.run(advised).runs, simulator.run(ideal).runs
    return {
        name: Followed(
            seen[name],
            best[name],
            changes[name],
            tuple(misses(seen[name].trajectory, route.windows)),
            notes[name],
            route.windows,
        )
        for name, route in routes.items()
    }


def _drivers(route: Route) -> tuple[Driver, Driver, int, tuple[str, ...]]:
    """The advised driver, the ideal one, and the changes and notes of the advice."""
    state = _start(route)
    advised: list[Trajectory] = []
    ideal, changes, notes = [], 0, []
    while stretch := route.stretch(state, arrived=state.time if advised else None):
        drive, own = stepped(stretch, route.rules)
        advised.append(drive.run)
        ideal.append(stretch.ideal)
        state, changes = drive.instructions[-1].end, changes + drive.changes
        notes += own
    return _driver(advised), _driver(ideal), changes, tuple(notes)


def _imperfect_drivers(
    route: Route, driver: SimulatedDriver
) -> tuple[Driver, Driver, int, tuple[str, ...]]:
    """As `_drivers`. The ideal driver does not share the delays of the other."""
    driven: list[Trajectory] = []
    ideal: list[Trajectory] = []
    while run := driver.to_next_stop(_end(driven[-1]) if driven else _start(route)):
        driven.append(run)
    state = _start(route)
    while stretch := route.stretch(state, arrived=state.time if ideal else None):
        ideal.append(stretch.ideal)
        state = _end(stretch.ideal)
    return _driver(driven), _driver(ideal), driver.changes, ()


def _start(route: Route) -> State:
    state = State(0.0, route.journey.start_speed, route.journey.start_time)
    return route.entry(state.time) if route.journey.enters else state


def _end(run: Trajectory) -> State:
    return State(float(run.position[-1]), float(run.speed[-1]), float(run.time[-1]))


def _driver(legs: list[Trajectory]) -> Driver:
    if not legs:
        return Driver()
    columns = zip(*((leg.time, leg.position, leg.speed) for leg in legs), strict=True)
    return Driver.following(Trajectory(*map(np.concatenate, columns)))
