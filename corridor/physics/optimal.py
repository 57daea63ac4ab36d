"""The least-energy run of one train under conditions on its times and speeds."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from itertools import chain
from typing import NamedTuple

import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.tolerances import CONDITION_KEPT, SAME_NODE
from corridor.model.train import TrainType
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, KWH, Floats
from corridor.physics import energy, extremes, forces, interior_point
from corridor.physics.course import Course, Mesh

FIRM = 1e4
"""The price [kWh/s] of a condition that is only missed if the train cannot keep it."""
_LATEST, _RELEASE = interior_point.LATEST, interior_point.RELEASE
"""NumPy is slow to compare an array with a member of `Bound`."""
_TIE_PRICE = 2e-4
"""The price [W/kg] on time that picks the quickest of equally good runs."""
_FORCED = 2e-3
"""A node is fixed where the fastest and the slowest run differ by less than this [J/kg]."""
_LEAST_PRICE, _BINDING_PRICE = 1e-6, 1e-3
"""kWh/s: the method needs every price above zero; a condition with a shadow price binds."""
_NOTABLE_EXCESS = 0.01 * KWH
"""Less energy than this is not worth a second search."""
_SLOW = 5.0
"""Below this speed [m/s] a place gets the dense nodes of a stop."""
_SPEED_REACHED = 1e-3
"""m/s by which the fastest run may miss a least speed, for the rounding of its steps."""
_STIFF = 1e-3
"""A search that needs more stiffness than this has been circling."""
_SNAP = 0.05
"""A pinned release point this near [m] to a node moves there, so as to make no tiny cell."""
_INSIDE = 1e-6
"""m/s by which a pinned speed stays below the braking curve, for rounding."""


class Bound(IntEnum):
    EARLIEST = interior_point.EARLIEST
    LATEST = interior_point.LATEST
    RELEASE = interior_point.RELEASE
    """Until the time, a signal at danger at the position must not hinder the train."""


class Condition(NamedTuple):
    """A bound on the time at a position; each second beyond it costs `price` kWh.

    At a stop, EARLIEST speaks of the departure and LATEST of the arrival, unless `other_side`.
    """

    bound: Bound
    position: float
    time: float
    price: float = FIRM
    other_side: bool = False


@dataclass(frozen=True)
class Task:
    """What one train is to do between `start` and `end` [m]."""

    name: str
    start: float
    end: float
    start_time: float = 0.0
    start_speed: float = 0.0
    dwells: Mapping[float, float] = field(default_factory=dict)
    """The least dwell for each position where the train stops; with an entry for `start` it may
    wait there. The run is over on arriving at `end`."""
    speeds: Mapping[float, tuple[float, float]] = field(default_factory=dict)
    """Least and greatest speed at positions, such as `end`."""
    conditions: Sequence[Condition] = ()
    minimum_speed: float = 0.1
    step: float = 50.0
    enters: bool = False
    """Whether the train may wait outside: it passes `start` at `start_speed`, at `start_time` or
    later. Conditions at `start` speak of that entry, and so does a RELEASE within its braking
    distance. Among equally good runs it enters early, but waits outside rather than run slower."""
    under_way: bool = False
    """Whether the train has departed before, so that a wait at `start` draws auxiliary power."""
    convex_losses: bool = False
    """Whether a table of losses counts in its convex form, which is never the dearer one."""


@dataclass(frozen=True)
class OptimalRun:
    """A run that the train can always drive, whether or not it keeps all conditions."""

    run: Trajectory
    energy: float
    """Joules, auxiliaries included."""
    missed: Floats
    """Seconds by which each condition is missed."""
    prices: Floats
    """What tightening each condition by a second would cost, in kWh."""
    converged: bool
    """False if the search stopped short of the optimum."""
    circled: bool = False
    """Whether the search went round a bend of the problem until it was held there."""


class Ground(NamedTuple):
    """What the search needs of a task, whatever its conditions and its start time."""

    mesh: Mesh
    bounds: Floats
    least_dwell: Floats
    time_prices: Floats
    kinetic: Floats
    own: Floats
    clock: Floats
    """These three are the first guess, with energies above all their bounds."""


def ground_of(course: Course, task: Task) -> Ground:
    """Raises NoSolutionError if the train cannot keep the stops and speeds at any pace."""
    mesh = _mesh(course, task)
    slow, fast, bounds = _bounds(course, task, mesh)
    least_dwell = np.zeros(len(mesh.cells))
    standing = np.flatnonzero(mesh.cells[:, 0] == 0)
    least_dwell[standing] = [task.dwells.get(at, 0.0) for at in mesh.position[standing]]
    kinetic = np.where(bounds[:, 0] < bounds[:, 1], slow + 0.7 * (fast - slow), fast)
    drawn = energy.cell_energies(course.packed, mesh.cells, kinetic)
    own = drawn.clip(min=0) / course.packed[forces.INERTIA] + 4.0
    clock = extremes.node_times(mesh.position, kinetic)
    return Ground(mesh, bounds, least_dwell, _time_prices(course, task, mesh), kinetic, own, clock)


def least_energy(course: Course, task: Task, ground: Ground | None = None) -> OptimalRun:
    """Minimise energy plus the price of missed conditions. A caller may keep the task's `ground`.

    Raises NoSolutionError if the train cannot keep the stops and speeds at any pace.
    """
    found = _solve(course, task, ground)
    if found.converged and not found.circled:
        return found
    tight = [
        k
        for k, condition in enumerate(task.conditions)
        if condition.bound == Bound.RELEASE and found.prices[k] > _BINDING_PRICE
    ]
    if not tight:
        return found
    # A release point on a change of regime makes Newton's method circle. Pinning it ends that.
    try:
        pinned = _solve(course, _pinned(course, task, found.run, tight))
    except NoSolutionError:
        return found
    pinned = replace(pinned, missed=_missed(course, _columns(task), pinned.run))
    prices = np.array([condition.price for condition in task.conditions])
    return min(pinned, found, key=lambda one: one.energy / KWH + one.missed @ prices)


def _solve(course: Course, task: Task, given: Ground | None = None) -> OptimalRun:
    """The convex form of a table of losses makes part load look better than it may be. Where that
    matters, the best runs at the efficiency of full force and without the table are tried too."""
    ground = given or ground_of(course, task)
    found = _solve_for(course.packed, course, task, ground)
    cells = ground.mesh.cells[len(ground.kinetic) - len(found.run.time) :]
    excess = energy.part_load_excess(course.packed, cells, found.run.speed**2 / 2)
    if task.convex_losses:
        return replace(found, energy=found.energy - excess)
    if excess < _NOTABLE_EXCESS:
        return found
    plain = forces.pack([_without_table(train) for train in course.formations], course.physics)
    simpler = forces.at_full_force(course.packed, cells), plain
    others = [_solve_for(train, course, task, ground) for train in simpler]
    prices = np.array([condition.price for condition in task.conditions])

    def rank(one: OptimalRun) -> tuple[bool, float]:
        return not one.converged, one.energy / KWH + (one.missed - CONDITION_KEPT).clip(
            min=0
        ) @ prices

    return min(found, *others, key=rank)


def _without_table(train: TrainType) -> TrainType:
    return replace(train, losses=None, units=tuple(map(_without_table, train.units)))


def _solve_for(train: Floats, course: Course, task: Task, ground: Ground) -> OptimalRun:
    """The best run for the losses of a packed train, with its energy for those of the course."""
    mesh, least_dwell, conditions = ground.mesh, ground.least_dwell, _columns(task)
    per_kwh = KWH / course.packed[forces.INERTIA]
    table = _condition_table(task, conditions, mesh, per_kwh, course)
    kinetic, own = ground.kinetic.copy(), _with_waits(ground, table)
    steps, stiffness, prices = interior_point.minimise(
        train,
        course.braking.packed,
        mesh.position,
        mesh.cells,
        ground.bounds,
        least_dwell,
        table,
        ground.time_prices,
        kinetic,
        own,
    )
    run = _drive(course, task, mesh, kinetic, np.maximum(own, least_dwell))
    waited = task.under_way * (run.time[0] - task.start_time)
    waiting = waited * energy.auxiliary_powers(course.packed, mesh.cells[:1])[0]
    drawn = energy.along(course.packed, mesh.cells[len(mesh.position) - len(run.time) :], run)
    return OptimalRun(
        run,
        float(drawn[-1] + waiting),
        _missed(course, conditions, run),
        prices / per_kwh,
        steps < interior_point.MOST_STEPS,
        stiffness > _STIFF,
    )


def _time_prices(course: Course, task: Task, mesh: Mesh) -> Floats:
    """The price [W/kg] of time in each cell. Where that leaves a tie, an entering train spends
    spare time at a stop rather than outside, and outside rather than on the way."""
    moving = mesh.cells[:, 0] > 0
    ties, power = np.full(len(moving), _TIE_PRICE), energy.time_prices(course.packed, mesh.cells)
    if task.enters:
        ties[moving], ties[0] = 10 * _TIE_PRICE, 4 * _TIE_PRICE
    power[0] *= moving[0] or task.under_way
    return ties + power / course.packed[forces.INERTIA]


def _mesh(course: Course, task: Task) -> Mesh:
    """A stop or a wait outside is two nodes, with a cell of length zero between them."""
    slow = [at for at, (_, most) in task.speeds.items() if most < _SLOW]
    slow += [task.start] if task.start_speed < _SLOW else []
    position = course.grid(task.start, task.end, task.step, [*task.dwells, *slow], task.speeds)
    waits = [at for at in task.dwells if task.start <= at < task.end]
    waits += [task.start] if task.enters and task.start not in waits else []
    mesh = course.mesh(np.sort(np.concatenate([position, waits])))
    return extremes.with_rests(mesh, list(task.dwells))


def _bounds(course: Course, task: Task, mesh: Mesh) -> tuple[Floats, Floats, Floats]:
    """The slowest and the fastest run, and the floor and ceiling for each node."""
    ceiling, wanted = mesh.ceiling.copy(), np.zeros(len(mesh.position))
    for at, (least, most) in task.speeds.items():
        here = mesh.position == at
        ceiling[here], wanted[here] = np.minimum(ceiling[here], most**2 / 2), least**2 / 2
    entry = task.start_speed**2 / 2
    fast = extremes.fastest(course, mesh._replace(ceiling=ceiling), entry, task.name)
    short = np.flatnonzero(np.sqrt(2 * fast) < np.sqrt(2 * wanted) - _SPEED_REACHED)
    if len(short):
        i = short[0]
        raise NoSolutionError(
            f"train {task.name} cannot run at {math.sqrt(2 * wanted[i]) / KMH:.1f} km/h at "
            f"{mesh.position[i]:.0f} m: it reaches {math.sqrt(2 * fast[i]) / KMH:.1f} km/h at most",
            remedy="Ask for a lower speed there.",
        )
    floor = np.maximum(extremes.advisable_floor(fast, task.minimum_speed), wanted)
    slow = extremes.slowest(course, mesh, fast, task.minimum_speed, wanted)
    forced = (fast - slow < _FORCED) | (fast == 0)
    bounds = np.column_stack([floor, np.maximum(ceiling, fast)])
    bounds[forced] = fast[forced, None]
    return slow, fast, bounds


def _columns(task: Task) -> Floats:
    """The conditions' bounds, positions, times, prices, and whether they speak of leaving."""
    flat = np.fromiter(chain.from_iterable(task.conditions), float, 5 * len(task.conditions))
    columns = flat.reshape(-1, 5).T
    columns[4] = (columns[0] == _LATEST) == columns[4]
    return columns


def _condition_table(
    task: Task, conditions: Floats, mesh: Mesh, per_kwh: float, course: Course
) -> Floats:
    table = np.empty((len(task.conditions), 5))
    bound, at, time, price, leaving = conditions
    if task.enters:
        reach = course.braking.reach(task.start, task.start_speed)
        at = np.where((bound == _RELEASE) & (at <= reach + SAME_NODE), task.start, at)
    position = mesh.position
    before = position.searchsorted(at - SAME_NODE)
    cell = np.where(leaving, position.searchsorted(at + SAME_NODE, side="right"), before) - 1
    cell = np.minimum(np.maximum(cell, int(task.enters)), len(position) - 2)
    share = (at - position[cell]) / np.maximum(mesh.cells[cell, 0], SAME_NODE)
    share = np.minimum(np.maximum(share, 0.0), 1.0)
    at_stop = (at[:, None] == [task.start, *task.dwells]).any(axis=1)
    bound = np.where((bound == _RELEASE) & at_stop, interior_point.EARLIEST, bound)
    table[:, interior_point.KIND], table[:, interior_point.CELL] = bound, cell
    table[:, interior_point.PLACE] = np.where(bound == _RELEASE, at, share)
    table[:, interior_point.TIME] = time - task.start_time
    table[:, interior_point.PRICE] = np.maximum(price, _LEAST_PRICE) * per_kwh
    return table


def _with_waits(ground: Ground, table: Floats) -> Floats:
    """The first guess, with dwells that wait for the earliest times ahead."""
    own, early = ground.own.copy(), table[table[:, interior_point.KIND] != _LATEST]
    cell = early[:, interior_point.CELL].astype(np.int64)
    needed = np.zeros(len(own))
    np.maximum.at(needed, cell, early[:, interior_point.TIME] - ground.clock[cell])
    standing, waited = (ground.mesh.cells[:, 0] == 0).nonzero()[0], 0.0
    needed[standing] = 0.0
    for i, ahead in zip(standing, np.maximum.reduceat(needed, standing), strict=True):
        own[i] = max(ground.least_dwell[i], ahead - waited) + 2.0
        waited += own[i]
    return own


def _drive(course: Course, task: Task, mesh: Mesh, kinetic: Floats, own: Floats) -> Trajectory:
    """The run that the force model makes of the solution, so that no residual is left in it."""
    upper, driven = np.empty_like(kinetic), np.empty_like(kinetic)
    extremes.braking_bound(course.packed, mesh.cells, kinetic, upper)
    extremes.hold(course.packed, mesh.cells, upper, upper, kinetic[0], math.inf, driven)
    driven[kinetic == 0] = 0.0
    time = task.start_time + extremes.node_times(mesh.position, driven)
    time[1:] += np.cumsum(np.where(mesh.cells[:, 0] == 0, own, 0.0))
    first = int(mesh.cells[0, 0] == 0)
    return Trajectory(time[first:], mesh.position[first:], np.sqrt(2 * driven[first:]))


def _missed(course: Course, conditions: Floats, run: Trajectory) -> Floats:
    bound, at, time, _, leaving = conditions
    at = np.where(bound == _RELEASE, course.braking.release_point(run, at), at)
    late = np.where(leaving, run.departure_from(at), run.arrival_at(at)) - time
    return np.maximum(np.where(bound == _LATEST, late, -late), 0.0)


def _pinned(course: Course, task: Task, run: Trajectory, tight: list[int]) -> Task:
    """The task with some release conditions as a time and a speed bound at the run's points."""
    conditions, speeds = list(task.conditions), dict(task.speeds)
    for k in tight:
        signal = conditions[k].position
        at = float(course.braking.release_point(run, signal))
        nearest = float(run.position[np.abs(run.position - at).argmin()])
        at = nearest if abs(nearest - at) < _SNAP else at
        if at < signal and at != task.start and at not in task.dwells:
            least, most = speeds.get(at, (0.0, math.inf))
            unhindered = float(course.braking.unhindered_speed(at, signal))
            speeds[at] = least, min(most, unhindered - _INSIDE)
        conditions[k] = conditions[k]._replace(bound=Bound.EARLIEST, position=at)
    return replace(task, conditions=conditions, speeds=speeds)
