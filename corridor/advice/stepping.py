"""From the ideal run to a few instructions at set speeds, and which rules give way if any must."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from corridor.advice.arrival import ON_TIME, on_time
from corridor.advice.moves import Problem
from corridor.advice.orders import Drive, carry_out, orders_of
from corridor.advice.problem import EARLINESS_PRICE, PLAY, ideal_cost, problem_of, ways_through
from corridor.advice.stretch import Stretch
from corridor.advice.terms import Action, AdviceRules, Instruction, State
from corridor.advice.windows import misses, severity
from corridor.model.errors import NoSolutionError
from corridor.model.tolerances import SAME_SPEED
from corridor.model.units import KWH

_DEARER_CHANGES = (1, 2.5, 7, 25, 200, 2000)
"""Factors on the price of a change; the next is tried while there are too many."""
_FINER_STEPS = (5.0, 2.0, 1.0)
_BETWEEN_STEPS = 0.5
"""To start coasting between two steps counts as this much of a speed that is cut short."""
_MOST_DRIVES = 8
_NOTABLE = 0.5
"""Seconds off the ideal arrival that are worth a note."""
_EXACT_ARRIVAL = 0.01
"""Arriving on the second is worth this share of a stretch's energy."""
_DEARER_EARLINESS = 20
"""If no drive can be put on time, this many times the price of earliness is tried, for lateness
too: a drive that is a little late is often easier to mend."""


def stepped(
    stretch: Stretch, rules: AdviceRules, current: Instruction | None = None
) -> tuple[Drive, list[str]]:
    """The drive, and a note on each rule that had to give way. `current` is being followed."""
    unavoidable = severity(misses(stretch.ideal, stretch.windows))
    bearable = 1.1 * unavoidable + len(stretch.windows) if unavoidable else 0.0
    tried = []
    for step, loose in _ever_looser(stretch, rules, current):
        problem, drives = _within_changes(stretch, loose, rules.most_changes, bearable)
        if drives:
            outside = severity(misses(drives[0].run, stretch.windows))
            restless = problem.may_cut_short and drives[0].changes > rules.most_changes
            tried.append(((max(outside, bearable), restless), step, problem, drives))
            if outside <= bearable and not restless:
                break
    if not tried:
        raise NoSolutionError(
            f"no advice in steps gets the train on from {stretch.start.position:.0f} m",
            remedy="Check its position and speed.",
        )
    _, step, problem, drives = min(tried, key=lambda one: one[0])
    exact = _punctual(stretch, drives, rules, problem)
    return exact, list(_notes(stretch, exact, rules, step, unavoidable == 0))


def _ever_looser(
    stretch: Stretch, rules: AdviceRules, current: Instruction | None
) -> Iterator[tuple[float, Problem]]:
    """Steps [km/h] and problems, in the order in which the rules give way to the windows."""
    yield rules.speed_step_kmh, problem_of(stretch, rules, current)
    for step in (rules.speed_step_kmh, *(s for s in _FINER_STEPS if s < rules.speed_step_kmh)):
        problem = problem_of(stretch, replace(rules, speed_step_kmh=step), current)
        if step != rules.speed_step_kmh:
            yield step, problem
        between = min(problem.between_steps, _BETWEEN_STEPS)
        yield step, problem._replace(between_steps=between, may_cut_short=True)


def _within_changes(
    stretch: Stretch, problem: Problem, most: int, bearable: float
) -> tuple[Problem, list[Drive]]:
    """The first search whose best drive keeps the limit on changes, or else has the fewest."""
    best: tuple[Problem, list[Drive]] = problem, []
    for factor in _DEARER_CHANGES[:: 3 if problem.may_cut_short else 1]:
        dearer = problem._replace(change_price=factor * problem.change_price)
        drives = _search(stretch, dearer, most, EARLINESS_PRICE)
        if not drives or severity(misses(drives[0].run, stretch.windows)) > bearable:
            return best if best[1] else (dearer, drives)
        if not best[1] or drives[0].changes < best[1][0].changes:
            best = dearer, drives
        if drives[0].changes <= most:
            break
    return best


def _search(stretch: Stretch, problem: Problem, most: int, earliness_price: float) -> list[Drive]:
    ways = ways_through(stretch, problem, most, earliness_price)[:_MOST_DRIVES]
    found = (carry_out(stretch, orders_of(stretch, problem, w.moves), w.start) for w in ways)
    return sorted(filter(None, found), key=lambda one: bool(misses(one.run, stretch.windows)))


def _punctual(stretch: Stretch, drives: list[Drive], rules: AdviceRules, problem: Problem) -> Drive:
    """The cheapest drive, once a change is moved to put each on time.

    Failing that, a train that would be early sets off later, by up to half of what its window
    allows. None may keep the windows, the rules or the minimum speed worse than the first does.
    """

    def faults(drive: Drive) -> tuple[float, ...]:
        return (
            max(drive.changes, rules.most_changes),
            len(drive.cut_short(rules.least_time_s)),
            0 if rules.coast_between_steps else len(drive.between_steps()),
            sum(
                one.action == Action.ACCELERATE and one.start.speed > one.speed + SAME_SPEED
                for one in drive.instructions
            ),
            max(_outside(stretch, drive), PLAY[1]),
            (floor - drive.run.speed_at(stretch.mesh.position)).max(initial=0.0),
        )

    def acceptable(drive: Drive) -> bool:
        return all(own <= most + 1e-9 for own, most in zip(faults(drive), allowed, strict=True))

    def cost(drive: Drive) -> float:
        late = float(drive.run.time[-1]) - arrival
        joules = stretch.course.energy(drive.run)[-1] + KWH * stretch.lateness_price * max(late, 0)
        extra = problem.change_price * drive.changes + inexact * (abs(late) > ON_TIME)
        off = max(-late, 0) + 2 * (drive.run.time[0] - stretch.start.time)
        return float(joules / stretch.inertia + extra + EARLINESS_PRICE * off)

    floor = np.minimum(
        stretch.ideal.speed_at(stretch.mesh.position) / 2**0.5, stretch.minimum_speed
    )
    allowed, arrival, moved = faults(drives[0]), float(stretch.ideal.time[-1]), [drives[0]]
    inexact = _EXACT_ARRIVAL * ideal_cost(stretch)

    def candidates() -> Iterator[Drive]:
        yield from drives
        if min(moved, key=cost).run.time[-1] < arrival:
            price = _DEARER_EARLINESS * EARLINESS_PRICE
            mild = replace(stretch, lateness_price=price * stretch.inertia / KWH)
            yield from _search(mild, problem, rules.most_changes, price)

    for drive in filter(acceptable, candidates()):
        moved.append(on_time(stretch, drive, arrival, acceptable))
        if abs(min(moved, key=cost).run.time[-1] - arrival) <= ON_TIME:
            return min(moved, key=cost)
    best = min(moved, key=cost)
    start = float(best.run.time[0] + arrival - best.run.time[-1])
    if best.run.time[0] < start <= stretch.start.time + stretch.may_wait / 2:
        later = carry_out(stretch, best.orders, start)
        return later if later and acceptable(later) else best
    return best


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
    def places(states: list[State]) -> str:
        return ", ".join(f"{state.position:.0f}" for state in states)

    if step != rules.speed_step_kmh:
        yield f"the windows need steps of {step:g} km/h"
    if short := drive.cut_short(rules.least_time_s):
        yield f"a speed is kept for less than {rules.least_time_s:g} s at {places(short)} m"
    if not rules.coast_between_steps and (between := drive.between_steps()):
        yield f"the windows need coasting to begin between two steps at {places(between)} m"
    if drive.changes > rules.most_changes:
        yield f"the advice needs {drive.changes} changes; the limit is {rules.most_changes}"
    if abs(late := float(drive.run.time[-1] - stretch.ideal.time[-1])) > _NOTABLE:
        way = "later" if late > 0 else "sooner"
        yield f"in steps, the train gets to {drive.run.position[-1]:.0f} m {abs(late):.1f} s {way}"
    if inside and (missed := misses(drive.run, stretch.windows)):
        yield f"in steps, the train will be {missed[0]}"
