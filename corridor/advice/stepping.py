"""From the ideal run to a few instructions at set speeds."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from corridor.advice import beam
from corridor.advice.arrival import ON_TIME, on_time
from corridor.advice.orders import ON_REACHING, Drive, Order, carry_out
from corridor.advice.stretch import Stretch
from corridor.advice.terms import Action, AdviceRules, Instruction
from corridor.advice.windows import misses, severity
from corridor.model.errors import NoSolutionError
from corridor.model.units import KMH, KWH, Floats
from corridor.physics import energy, extremes, forces

_CHANGE_PRICES = (2.0, 8.0, 32.0, 128.0, 512.0)
"""Energy [J/kg] that a change of advice must save; the next is tried while there are too many."""
_NARROW, _WIDE = 40.0, 5000.0
"""Widths of the search [J/kg]; the wide one is for when the narrow one breaks a rule."""
_FINER_STEPS = (5.0, 2.0, 1.0)
_PLAY = (-0.03, 0.03, -0.02, 0.02)
"""Seconds and m/s added to a window's bounds: an ideal run often lies right on one."""
_COASTING = 2e-3
"""Force over inertia [m/s²] below which the ideal run counts as coasting."""
_NEAR_STEP = 1.5 * KMH
"""A train this near a step can be told to hold it."""
_NOTABLE = 0.5
"""Seconds off the ideal arrival that are worth a note."""
_MOST_TIME_PRICE = 30.0


def stepped(
    stretch: Stretch, rules: AdviceRules, current: Instruction | None = None
) -> tuple[Drive, list[str]]:
    """The drive, and a note on each rule that had to give way. `current` is being followed."""
    unavoidable = severity(misses(stretch.ideal, stretch.windows))
    finer = [step for step in _FINER_STEPS if step < rules.speed_step_kmh]
    bearable = 1.1 * unavoidable + len(stretch.windows) if unavoidable else 0.0
    tried = []
    for step in (rules.speed_step_kmh, *finer):
        if drives := _within_changes(stretch, replace(rules, speed_step_kmh=step), current):
            outside = severity(misses(drives[0].run, stretch.windows))
            restless = drives[0].changes > rules.most_changes and bool(
                drives[0].cut_short(rules.least_time_s)
            )
            tried.append(((max(outside, bearable), restless), step, drives))
            if outside <= bearable and not restless:
                break
    if not tried:
        raise NoSolutionError(
            f"no advice in steps gets the train on from {stretch.start.position:.0f} m",
            remedy="Check its position and speed.",
        )
    _, step, drives = min(tried, key=lambda one: one[0])
    exact = _punctual(stretch, drives, rules)
    return exact, list(_notes(stretch, exact, rules, step, unavoidable == 0))


def _punctual(stretch: Stretch, drives: list[Drive], rules: AdviceRules) -> Drive:
    """The first drive that a moved change puts on time, or else the one that comes nearest.

    None may keep the windows, the rules or the minimum speed worse than the first does.
    """

    def faults(drive: Drive) -> tuple[float, ...]:
        return (
            max(drive.changes, rules.most_changes),
            len(drive.cut_short(rules.least_time_s)),
            max(_outside(stretch, drive), _PLAY[1]),
            -drive.run.speed[1:-1].min(initial=stretch.minimum_speed),
        )

    def acceptable(drive: Drive) -> bool:
        return all(own <= most + 1e-9 for own, most in zip(faults(drive), allowed, strict=True))

    allowed, arrival, moved = faults(drives[0]), float(stretch.ideal.time[-1]), []
    for drive in filter(acceptable, drives):
        moved.append(on_time(stretch, drive, arrival, acceptable))
        if abs(moved[-1].run.time[-1] - arrival) <= ON_TIME:
            return moved[-1]
    return min(moved, key=lambda drive: round(abs(drive.run.time[-1] - arrival) / _NOTABLE))


def _outside(stretch: Stretch, drive: Drive) -> float:
    """As `severity`, but with no tolerance."""
    nodes = np.searchsorted(drive.run.position, [w.position for w in stretch.windows])
    return sum(
        max(w.time_min - time, time - w.time_max, 0) + max(w.vel_min - v, v - w.vel_max, 0)
        for w, time, v in zip(
            stretch.windows, drive.run.time[nodes], drive.run.speed[nodes], strict=True
        )
    )


def _notes(
    stretch: Stretch, drive: Drive, rules: AdviceRules, step: float, inside: bool
) -> Iterator[str]:
    if step != rules.speed_step_kmh:
        yield f"the windows need steps of {step:g} km/h"
    if short := drive.cut_short(rules.least_time_s):
        places = ", ".join(f"{state.position:.0f}" for state in short)
        yield f"a speed is kept for less than {rules.least_time_s:g} s at {places} m"
    if drive.changes > rules.most_changes:
        yield f"the advice needs {drive.changes} changes; the limit is {rules.most_changes}"
    if abs(late := float(drive.run.time[-1] - stretch.ideal.time[-1])) > _NOTABLE:
        way = "later" if late > 0 else "sooner"
        yield f"in steps, the train gets to {drive.run.position[-1]:.0f} m {abs(late):.1f} s {way}"
    if inside and (missed := misses(drive.run, stretch.windows)):
        yield f"in steps, the train will be {missed[0]}"


def _within_changes(
    stretch: Stretch, rules: AdviceRules, current: Instruction | None
) -> list[Drive]:
    """The first search whose best drive keeps the limit on changes, or else has the fewest."""
    step, per_kwh = rules.speed_step_kmh * KMH, KWH / stretch.inertia
    speeds = np.arange(1, stretch.course.top_speed / step + 2) * step
    nodes, steps = _nodes(stretch, per_kwh), speeds**2 / 2
    first = _first_way(stretch, steps, current)
    best: list[Drive] = []
    for price in _CHANGE_PRICES:
        problem = beam.Problem(
            stretch.course.packed,
            stretch.mesh.cells,
            nodes,
            steps,
            max(step / 2, 0.5),
            float(rules.least_time_s),
            price,
            max(stretch.lateness_price * per_kwh, 2 * price),
            _NARROW + 10 * price,
        )
        drives = _search(stretch, problem, first)
        if (
            not drives
            or drives[0].cut_short(rules.least_time_s)
            or _misses_more(stretch, drives[0])
        ):
            drives = _search(stretch, problem._replace(width=problem.width + _WIDE), first)
        if not drives or (best and _outside(stretch, drives[0]) > _outside(stretch, best[0]) + 0.1):
            break
        if not best or drives[0].changes < best[0].changes:
            best = drives
        if best[0].changes <= rules.most_changes:
            break
    return best


def _search(stretch: Stretch, problem: beam.Problem, first: Floats) -> list[Drive]:
    orders = (_orders(stretch, path, problem.steps) for path in beam.cheapest(problem, first))
    return [drive for own in orders if (drive := carry_out(stretch, own))]


def _misses_more(stretch: Stretch, drive: Drive) -> bool:
    return len(misses(drive.run, stretch.windows)) > len(misses(stretch.ideal, stretch.windows))


def _nodes(stretch: Stretch, per_kwh: float) -> Floats:
    mesh, ideal = stretch.mesh, stretch.ideal
    nodes = np.zeros((len(mesh.position), beam.FASTEST + 1))
    nodes[:, beam.CEILING], nodes[:, beam.UPPER] = mesh.ceiling, stretch.braking_bound(mesh)
    nodes[:, beam.IDEAL_SPEED] = speed = ideal.speed_at(mesh.position)
    nodes[:, beam.IDEAL_TIME] = ideal.arrival_at(mesh.position)
    floor = extremes.advisable_floor(speed**2 / 2, stretch.minimum_speed)
    nodes[:, beam.FLOOR] = np.sqrt(2 * floor) - 1e-6
    price = stretch.time_price * per_kwh
    nodes[:, beam.TIME_PRICE] = price.clip(-_MOST_TIME_PRICE, _MOST_TIME_PRICE)
    nodes[:, beam.KINETIC_PRICE] = _kinetic_prices(stretch)
    nodes[:, beam.EARLIEST], nodes[:, [beam.LATEST, beam.FASTEST]] = -np.inf, np.inf
    for w in stretch.windows:
        node = np.searchsorted(mesh.position, w.position)
        nodes[node, beam.EARLIEST :] = np.add(_PLAY, (w.time_min, w.time_max, w.vel_min, w.vel_max))
    return nodes


def _kinetic_prices(stretch: Stretch) -> Floats:
    """The price of kinetic energy at each node: that of traction where the ideal run pulls, what
    the brakes feed back where it brakes, and in between while it coasts."""
    course, ideal = stretch.course, stretch.ideal
    cells, kinetic = course.mesh(ideal.position).cells, ideal.speed**2 / 2
    effort = energy.wheel_works(course.packed, cells, kinetic) / cells[:, 0] / stretch.inertia
    active = np.abs(effort) > _COASTING
    active[-1] = True
    curves = np.where(effort > 0, forces.DRAWN, forces.FED_BACK)
    speeds = np.sqrt(kinetic[:-1] + kinetic[1:])
    prices = [
        forces.curve(course.packed, cells[i, forces.DRIVE], curves[i], speeds[i])[0]
        for i in np.flatnonzero(active)
    ]
    return np.interp(stretch.mesh.position, ideal.position[1:][active], prices)


def _first_way(stretch: Stretch, steps: Floats, current: Instruction | None) -> Floats:
    start, way = stretch.start, np.zeros(beam.RANK + 1)
    limit = stretch.mesh.ceiling[0]
    holdable = np.append(steps[steps <= limit], limit)
    off = np.abs(np.sqrt(2 * holdable) - start.speed)
    near = start.speed > 0 and off.min() <= _NEAR_STEP
    way[beam.ACTION], way[beam.AIM] = beam.UNKNOWN, holdable[off.argmin()] if near else beam.NO_AIM
    way[beam.KINETIC], way[beam.TIME], way[beam.SINCE] = start.speed**2 / 2, start.time, -np.inf
    if current and current.action == Action.COAST:
        way[beam.ACTION], way[beam.AIM], way[beam.SINCE] = (
            beam.COAST,
            beam.NO_AIM,
            current.start.time,
        )
    elif current and current.action == Action.HOLD and near:
        way[beam.ACTION], way[beam.SINCE] = beam.HOLD, current.start.time
    return way


def _orders(stretch: Stretch, path: Floats, steps: Floats) -> list[Order]:
    """An acceleration that ends between two steps is aimed at the upper one."""
    starts = np.flatnonzero(np.diff(path[:, beam.ACTION], prepend=-1)).tolist()
    orders, reached = [], False
    for first, last in pairwise([*starts, len(path)]):
        action, aim = int(path[first, beam.ACTION]), float(path[last - 1, beam.AIM])
        place = ON_REACHING if reached else float(stretch.mesh.position[first])
        reached = action not in (beam.HOLD, beam.FORCED) and aim != beam.NO_AIM
        if action == beam.ACCELERATE and not reached:
            above = steps[np.searchsorted(steps, path[first:last, beam.KINETIC].max())]
            aim = float(min(above, stretch.mesh.ceiling[first : last + 1].max()))
        if reached:
            orders.append(Order(place, action, aim, _aim_from(stretch, path, first, last)))
        elif action != beam.FORCED:
            orders.append(Order(place, action, aim))
        elif not orders or place == ON_REACHING:
            held = orders[-1].aim if orders else stretch.start.speed**2 / 2
            orders.append(Order(place, beam.HOLD, held))
    return orders


def _aim_from(stretch: Stretch, path: Floats, first: int, last: int) -> float:
    """Halfway from the last time that these cells pass their aim to where they end on it."""
    kinetic = np.append(stretch.start.speed**2 / 2, path[:, beam.KINETIC])[first:last]
    side = np.sign(kinetic - path[last - 1, beam.AIM])
    other = np.flatnonzero(side != side[-1])
    if not len(other):
        return -math.inf
    return float(stretch.mesh.position[[first + other[-1] + 1, last - 1]].mean())
