"""The fastest run over a section, in a batch of a million, beside SciPy's `solve_ivp`.

    python benchmarks/batch_vs_scipy.py [--runs N] [--sample N]

Every run has its own random entry and exit speed. The batch shares its integrations among them (see
`corridor.calculator.batch`). SciPy solves a sample, from its own plain statement of the physics.
Errors are against SciPy at a tolerance of 1e-11. SciPy is
timed at the tightest tolerance at which it is still no more accurate than the batch, so the ratio
errs in its favour. Times are CPU time on one core. The section and the train are synthetic.
"""

from __future__ import annotations

import argparse
import time
from bisect import bisect_right

import numpy as np
from scipy.integrate import solve_ivp

from corridor.calculator.batch import least_times
from corridor.calculator.trip import Trip
from corridor.model.line import Line
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit, TrainType
from corridor.physics.course import Course

TARGET = 1000
LENGTH, LIMIT, GRAVITY = 1500.0, 100 / 3.6, 9.81
GRADIENTS = ((0.0, 0.004), (400.0, -0.008), (750.0, 0.011), (1150.0, 0.002))
MASS, ROTATION, TRAIN_LENGTH, DECELERATION = 200e3, 1.06, 100.0, 0.7
FORCE, POWER, DAVIS = 200e3, 2.6e6, (2500.0, 40.0, 6.0)
TOLERANCES = [10 ** (-k / 2) for k in range(4, 19)]

_BORDERS = [at for at, _ in GRADIENTS]
_HEIGHTS = [0.0, *np.cumsum(np.diff(_BORDERS) * [slope for _, slope in GRADIENTS[:-1]]).tolist()]


def batch(entries, exits):
    effort = ForceLimit(((0.0, FORCE),), POWER)
    train = TrainType("regional", MASS, TRAIN_LENGTH, 45.0, ROTATION, DECELERATION, DAVIS, effort)
    course = Course(train, Line(((0.0, LIMIT),), GRADIENTS), Physics(gravity_ms2=GRAVITY))
    return least_times(course, Trip(0.0, LENGTH), entries, exits)


def height(at):
    k = max(bisect_right(_BORDERS, at) - 1, 0)
    return _HEIGHTS[k] + GRADIENTS[k][1] * (at - _BORDERS[k])


def full_effort(_, state):
    at, speed = state.tolist()
    effort = FORCE if FORCE * speed <= POWER else POWER / speed
    slope = (height(at) - height(at - TRAIN_LENGTH)) / TRAIN_LENGTH
    drag = DAVIS[0] + (DAVIS[1] + DAVIS[2] * speed) * speed + MASS * GRAVITY * slope
    return speed, (effort - drag) / (MASS * ROTATION)


def with_scipy(entry, exit_speed, tolerance):
    """One integration up to the limit or the braking curve; holding and braking in closed form."""

    def room(at, speed):
        return LENGTH - at - (speed**2 - exit_speed**2) / (2 * DECELERATION)

    def effort_ends(_, state):
        return min(LIMIT - state[1], room(*state))

    effort_ends.terminal = True
    solved = solve_ivp(
        full_effort, (0, 1e3), [0.0, entry], events=effort_ends, rtol=tolerance, atol=tolerance
    )
    at, speed = solved.y_events[0][0]
    return solved.t_events[0][0] + room(at, speed) / speed + (speed - exit_speed) / DECELERATION


def timed(function, *arguments):
    """The result, and the least CPU time of three calls."""
    spent = []
    for _ in range(3):
        began = time.process_time()
        result = function(*arguments)
        spent.append(time.process_time() - began)
    return result, min(spent)


def report(name, seconds, errors):
    mean, worst = np.sqrt(np.mean(errors**2)), np.abs(errors).max()
    print(f"{name:<28}{seconds * 1e6:>12,.2f}{mean:>14.1e}{worst:>18.1e}")
    return mean


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--runs", type=int, default=1_000_000)
    parser.add_argument("--sample", type=int, default=200)
    options = parser.parse_args()
    entries, exits = np.random.default_rng(0).uniform(0, LIMIT, (2, options.runs))
    pairs = np.column_stack([entries, exits])[: options.sample].tolist()

    def sample(tolerance):
        return np.array([with_scipy(*pair, tolerance) for pair in pairs])

    exact = sample(1e-11)
    batch(entries[:1], exits[:1])
    times, spent = timed(batch, entries, exits)
    if not np.isfinite(times).all():
        raise SystemExit("some runs of the batch have no time")
    ours = spent / options.runs
    print(f"{options.runs:,} runs of {times.min():.0f} to {times.max():.0f} s over {LENGTH:.0f} m")
    print(f"{'':<28}{'µs per run':>12}{'RMS error s':>14}{'greatest error s':>18}")
    our_error = report("Corridor, set-up included", ours, times[: len(pairs)] - exact)
    ratio = None
    for tolerance in TOLERANCES:
        found, spent = timed(sample, tolerance)
        error = report(f"solve_ivp, tolerance {tolerance:.0e}", spent / len(pairs), found - exact)
        if error < our_error and ratio is not None:
            break
        ratio = spent / len(pairs) / ours
    print(f"At equal accuracy the batch is {ratio:,.0f} × as fast (target {TARGET:,} ×).")


if __name__ == "__main__":
    main()
