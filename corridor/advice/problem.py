"""A stretch and the rules, put as the arrays and prices that the search takes."""

from __future__ import annotations

import math

import numpy as np

from corridor.advice import beam, moves
from corridor.advice.outlook import outlook_of
from corridor.advice.stretch import Stretch
from corridor.advice.terms import Action, AdviceRules, Instruction
from corridor.model.units import KMH, KWH, Floats
from corridor.physics import extremes

PLAY = (-0.03, 0.03, -0.02, 0.02)
"""Seconds and m/s added to a window's bounds: an ideal run often lies right on one."""
EARLINESS_PRICE = 0.1
"""J/kg for each second by which the train arrives before the ideal run."""
_NEAR_STEP = 1.5 * KMH
"""A train this near a step can be told to hold it."""
_MOST_TIME_PRICE = 30.0
_OTHER_PRICES = np.array([0.08, 0.2, 0.45, 1.0, 2.5, 8.0])
"""How far the outlook's prices on time lie from the ideal run's, in units of a typical one."""
_WAITS = np.cumsum(np.linspace(0.1, 0.6, 30))
"""Seconds by which a standing train may set off later than the ideal run."""
_WAITING = 0.02
"""The share of the energy that this must save, unless a window or a rule needs it."""
_WIDTH = 150


def ideal_cost(stretch: Stretch) -> float:
    """The scale [J/kg] of a stretch's costs: what the ideal run draws, or its top speed's worth."""
    drawn = np.diff(stretch.course.energy(stretch.ideal)).clip(0).sum() / stretch.inertia
    return float(max(drawn, stretch.ideal.speed.max() ** 2 / 4))


def problem_of(stretch: Stretch, rules: AdviceRules, current: Instruction | None) -> moves.Problem:
    """The problem in which no rule is broken by choice. `current` is being followed."""
    start, step, limit = stretch.start, rules.speed_step_kmh * KMH, stretch.mesh.ceiling[0]
    nearest = min((max(round(start.speed / step), 1) * step) ** 2 / 2, limit)
    aim = min(nearest, limit, key=lambda one: abs(math.sqrt(2 * one) - start.speed))
    near = start.speed > 0 and abs(math.sqrt(2 * aim) - start.speed) <= _NEAR_STEP
    action, owed = moves.STARTING, 0.0
    if current and (current.action == Action.COAST or (current.action == Action.HOLD and near)):
        action = moves.COAST if current.action == Action.COAST else moves.HOLD
        owed = max(rules.least_time_s - (start.time - current.start.time), 0.0)
    return moves.Problem(
        stretch.course.packed,
        stretch.mesh.cells,
        _nodes(stretch),
        step,
        float(rules.least_time_s),
        max(0.1, 3e-4 * ideal_cost(stretch)),
        0.0 if rules.coast_between_steps else math.inf,
        False,
        float(aim) if near else moves.NO_AIM,
        action,
        float(owed),
    )


def ways_through(
    stretch: Stretch, problem: moves.Problem, most_changes: int, earliness_price: float
) -> list[beam.Way]:
    """The best ways of driving, which differ in their arrival."""
    scale, duration = ideal_cost(stretch), float(np.ptp(stretch.ideal.time))
    prices = _time_prices(stretch, scale / duration, earliness_price)
    outlook = outlook_of(problem, prices, min(0.15 * scale, 40.0))
    waits = np.append(0.0, _WAITS[: np.searchsorted(_WAITS, stretch.may_wait)])
    price = 2 * earliness_price * waits + _WAITING * scale * (waits > 0)
    search = beam.Search(
        np.column_stack([stretch.start.time + waits, price]),
        stretch.start.speed**2 / 2,
        int(most_changes),
        max(0.02, duration / 20_000),
        _WIDTH,
    )
    return beam.cheapest(problem, outlook, search)


def _nodes(stretch: Stretch) -> Floats:
    """Windows that even the ideal run misses are widened to hold it."""
    mesh, ideal = stretch.mesh, stretch.ideal
    nodes = np.zeros((len(mesh.position), moves.FASTEST + 1))
    nodes[:, moves.CEILING], nodes[:, moves.UPPER] = mesh.ceiling, stretch.braking_bound(mesh)
    nodes[:, moves.IDEAL_SPEED] = speed = ideal.speed_at(mesh.position)
    nodes[:, moves.IDEAL_TIME] = time = ideal.arrival_at(mesh.position)
    nodes[0, moves.IDEAL_TIME] = stretch.start.time
    floor = extremes.advisable_floor(speed**2 / 2, stretch.minimum_speed)
    nodes[:, moves.FLOOR] = np.sqrt(2 * floor) - moves.SAME
    nodes[:, moves.EARLIEST], nodes[:, [moves.LATEST, moves.FASTEST]] = -np.inf, np.inf
    for w in stretch.windows:
        i = np.searchsorted(mesh.position, w.position)
        times = min(w.time_min, time[i]), max(w.time_max, time[i])
        speeds = min(w.vel_min, speed[i]), max(w.vel_max, speed[i])
        nodes[i, moves.EARLIEST :] = np.add(PLAY, (*times, *speeds))
    return nodes


def _time_prices(stretch: Stretch, mean_power: float, earliness_price: float) -> Floats:
    """By node, prices [J/kg/s] around the ideal run's; at the end, those of the arrival."""
    per_kwh = KWH / stretch.inertia
    own = (stretch.time_price * per_kwh).clip(-_MOST_TIME_PRICE, _MOST_TIME_PRICE)
    typical, late = max(float(np.median(np.abs(own))), mean_power), stretch.lateness_price * per_kwh
    above = np.append(typical * _OTHER_PRICES, max(25 * typical, late))
    prices = own[:, None] + np.concatenate([-above[::-1], [0.0], above])
    prices[-1] = np.linspace(-earliness_price, late, prices.shape[1])
    return np.asarray(prices)
