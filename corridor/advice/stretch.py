"""The way from a train's state to its next stop, and the best run over it with no rules."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from corridor.advice.terms import State
from corridor.model.envelope import Window
from corridor.model.settings import Settings
from corridor.model.tolerances import CONDITION_KEPT
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, KWH, Floats
from corridor.physics import energy, extremes, forces
from corridor.physics.course import Course, Mesh, subdivide
from corridor.physics.optimal import Bound, Condition, Task, least_energy

_STEP = 40.0
_TICKS, _TICK = 100, (0.6, 1.5)
"""Advice can change this often on a stretch, but the seconds in between stay in this range."""
_SHORT = 0.03
"""Speed [m/s] by which a least speed stays below the fastest run's."""
_CRAWL = 1.0
"""Least speed [m/s] of a train that would be too early at the minimum advisable speed."""
_EARLINESS_PRICE = 0.01
"""kWh for a second: enough to brake away speed that would be of no use. What auxiliaries and
idling would save is added, as the envelope's arrival has weighed that already."""
_LEAST_LATENESS_PRICE = 5.0
"""kWh for a second: the envelope's arrival is kept even where lateness has no weight."""


@dataclass(frozen=True)
class Goal:
    """Where the advice ends, and when the train should be there."""

    position: float
    time: float
    at_rest: bool


@dataclass(frozen=True, eq=False)
class Stretch:
    """`start` is the state at which the train gets going; `windows` lie after it."""

    course: Course
    mesh: Mesh
    start: State
    windows: tuple[Window, ...]
    ideal: Trajectory
    """The run of least energy through the windows, or as near them as the train can get."""
    time_price: Floats
    """What leaving each node a second later costs the ideal run's drive [kWh]."""
    lateness_price: float
    minimum_speed: float
    may_wait: float = 0.0
    """Seconds by which the train may set off later than `start`."""

    @property
    def inertia(self) -> float:
        """Mass × rotation factor [kg]; a formation changes at stops only."""
        return forces.inertia(self.course.packed, self.mesh.cells[-1, forces.DRIVE])

    def braking_bound(self, mesh: Mesh) -> Floats:
        upper = np.empty_like(mesh.ceiling)
        extremes.braking_bound(self.course.packed, mesh.cells, mesh.ceiling, upper)
        return upper


def stretch_to(
    goal: Goal,
    start: State,
    windows: Sequence[Window],
    course: Course,
    settings: Settings,
    *,
    name: str,
    waiting: bool,
) -> Stretch:
    """Raises NoSolutionError, naming the train `name`, if it stalls on the way.

    A train that is `waiting` stands away from a stop, and can set off later than `start`.
    """
    rests = [goal.position] if goal.at_rest else []
    slow = [*rests, start.position] if start.speed < 5 else rests
    slow = [*slow, *(window.position for window in windows if window.vel_max < 5)]
    nodes = [window.position for window in windows]
    grid = course.grid(start.position, goal.position, _STEP, slow, nodes)
    mesh = extremes.with_rests(course.mesh(grid), rests)
    entry, speeds = _reachable_speeds(course, mesh, start, windows, name)
    objective = settings.objective
    price = max(objective.lateness_weight / objective.energy_weight, _LEAST_LATENESS_PRICE)
    running = float(energy.time_prices(course.packed, mesh.cells).max()) / KWH
    conditions = [
        Condition(Bound.LATEST, goal.position, goal.time, price),
        Condition(
            Bound.EARLIEST, goal.position, goal.time - CONDITION_KEPT, _EARLINESS_PRICE + running
        ),
    ]
    conditions += [Condition(Bound.EARLIEST, w.position, w.time_min) for w in windows]
    conditions += [
        Condition(Bound.LATEST, w.position, w.time_max) for w in windows if w.time_max < math.inf
    ]
    task = Task(
        name,
        start.position,
        goal.position,
        start.time,
        entry,
        dict.fromkeys([*rests, start.position] if waiting else rests, 0.0),
        speeds,
        conditions,
        settings.driving.minimum_speed_kmh * KMH,
        _STEP,
        under_way=True,
    )
    found = least_energy(course, task)
    sign = np.array([1 if c.bound == Bound.LATEST else -1 for c in conditions])
    if ((found.missed > CONDITION_KEPT) & (sign < 0))[2:].any():
        task = replace(task, minimum_speed=min(_CRAWL, task.minimum_speed))
        found = least_energy(course, task)
    tick = np.clip(np.ptp(found.run.time) / _TICKS, *_TICK)
    taken = found.run.arrival_at(grid[1:]) - found.run.departure_from(grid[:-1])
    grid = np.union1d(grid, subdivide(grid, math.inf, np.ceil(taken / tick).clip(1, 20)))
    mesh = extremes.with_rests(course.mesh(grid), rests)
    ahead = grid[:, None] < np.array([condition.position for condition in conditions])
    drive = mesh.cells[-1, forces.DRIVE]
    return Stretch(
        course,
        mesh,
        replace(start, time=float(found.run.time[0])),
        tuple(windows),
        found.run,
        ahead @ (sign * found.prices) + energy.auxiliary_power(course.packed, drive) / KWH,
        price,
        task.minimum_speed,
    )


def _reachable_speeds(
    course: Course, mesh: Mesh, start: State, windows: Sequence[Window], name: str
) -> tuple[float, dict[float, tuple[float, float]]]:
    """The ideal run's first speed, and each window's speeds widened to what the train can reach.

    Above a speed limit, the ideal run starts at the limit; the advice starts at the true speed.
    """
    kinetic, ceiling = start.speed**2 / 2, mesh.ceiling.copy()
    nodes = np.searchsorted(mesh.position, [window.position for window in windows])
    braked = course.braking.speed_after(mesh.position[nodes] - start.position, start.speed) ** 2 / 2
    most = np.maximum([window.vel_max**2 / 2 for window in windows], braked + 1e-3 * (braked > 0))
    np.minimum.at(ceiling, nodes, most)
    upper = np.empty_like(ceiling)
    extremes.braking_bound(course.packed, mesh.cells, ceiling, upper)
    entry = min(kinetic, float(upper[0]))
    fastest = np.sqrt(2 * extremes.fastest(course, mesh._replace(ceiling=ceiling), entry, name))
    return math.sqrt(2 * entry), {
        w.position: (min(w.vel_min, max(fastest[node] - _SHORT, 0.0)), math.sqrt(2 * ceiling[node]))
        for w, node in zip(windows, nodes, strict=True)
    }
