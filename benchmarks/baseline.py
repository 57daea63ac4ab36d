"""The fixed baseline of the benchmarks: the plain joint transcription.

Speed, time and traction on a 70 m grid for all trains in one program, solved by IPOPT with its
default options. Headways join the program as a solution breaks them, each with the release point
that this solution has. Of Corridor it uses only the data: the cells of each train's course, and
the list of headways. Every speed figure is a ratio to this file, so leave it as it is.

    python benchmarks/baseline.py DIR
"""

from __future__ import annotations

import sys
import time
from dataclasses import dataclass
from typing import Any

import casadi
import numpy as np

from corridor.model.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.settings import Physics
from corridor.model.trajectory import Trajectory
from corridor.model.units import KWH, Floats
from corridor.physics import forces
from corridor.physics.course import Course, journey_course
from corridor.signalling.headways import Headway, headways

STEP = 70.0
_CRAWL = 0.5
"""Least speed [m/s] away from stops."""
_TOLERANCE = 0.01
"""Seconds by which a headway may fall short."""
_QUIET = {"print_time": False, "ipopt": {"print_level": 0, "sb": "yes"}}

Row = tuple[Any, Any, Any]
"""Lower bound, expression, upper bound."""


@dataclass(frozen=True)
class Baseline:
    runs: dict[str, Trajectory]
    energy_kwh: float
    lateness_s: float
    variables: int
    rounds: int
    headways: int
    """How many of them joined the program."""


def solve_baseline(instance: Instance) -> Baseline:
    """Least traction work plus weighted lateness. Raises NoSolutionError if IPOPT fails.

    Tractive effort is limited by a greatest force and a greatest power. It knows no distant
    signals, no regenerative braking and no minimum advisable speed.
    """
    settings = instance.settings
    origin = min(journey.start_time for journey in instance.journeys.values())
    trains = {n: _Train(j, settings.physics, origin) for n, j in instance.journeys.items()}
    variables = [row for train in trains.values() for row in train.variables]
    rows = [row for train in trains.values() for row in train.rows]
    cost = sum(settings.objective.cost(t.energy, casadi.sum1(t.late)) for t in trains.values())
    guess = np.concatenate([train.guess for train in trains.values()])
    ends = np.cumsum([len(train.guess) for train in trains.values()])
    every, added, rounds = headways(instance), set[Headway](), 0
    while True:
        guess, rounds = _minimise(cost, variables, rows, guess), rounds + 1
        parts = zip(trains.items(), np.split(guess, ends[:-1]), strict=True)
        runs = {name: train.run(values) for (name, train), values in parts}
        broken = [h for h in every if h not in added and _is_broken(h, trains, runs)]
        if not broken:
            break
        added.update(broken)
        rows += [row for h in broken for row in _headway_rows(h, trains, runs[h.follower])]
    energy = sum(float(trains[name].course.energy(run)[-1]) for name, run in runs.items()) / KWH
    lateness = sum(
        max(float(runs[name].arrival_at(stop.position)) - stop.arrival, 0.0)
        for name, journey in instance.journeys.items()
        for stop in journey.stops
        if stop.arrival is not None and stop.position > 0
    )
    return Baseline(runs, energy, lateness, len(guess), rounds, len(added))


class _Train:
    """One train's variables and rows. A stop on the way is two nodes; times count from `origin`."""

    def __init__(self, journey: Journey, physics: Physics, origin: float) -> None:
        self.journey, self.origin = journey, origin
        self.course = journey_course(journey, physics)
        self.deceleration = self.course.train.deceleration
        stops = [stop.position for stop in journey.stops]
        grid = self.course.grid(0.0, journey.end, STEP, nodes=stops)
        self.position = np.sort([*grid, *(at for at in stops if 0 < at < journey.end)])
        self.length = np.diff(self.position)
        self.cells = self.course.mesh(self.position).cells
        self.force, self.power = _greatest_effort(self.course)
        self.speed = casadi.MX.sym("speed", len(self.position))
        self.time = casadi.MX.sym("time", len(self.position))
        self.traction = casadi.MX.sym("traction", len(self.length))
        self.late = casadi.MX.sym("late", len(journey.deadlines))
        self.variables, self.guess = self._bounds(np.isin(self.position, stops))
        self.rows = [*self._motion(), *self._timetable()]
        self.energy = casadi.dot(
            self.traction, self.length * self.course.packed[forces.INERTIA] / KWH
        )

    def first_node(self, position: float) -> int:
        """The first node at or past a position."""
        return min(int(np.searchsorted(self.position, position - 1e-6)), len(self.length))

    def last_node(self, position: float) -> int:
        """The last node at or before a position."""
        return int(np.searchsorted(self.position, position + 1e-6)) - 1

    def run(self, values: Floats) -> Trajectory:
        speed, clock = values[: 2 * len(self.position)].reshape(2, -1)
        return Trajectory(np.maximum.accumulate(clock) + self.origin, self.position, speed.clip(0))

    def _bounds(self, at_rest: np.ndarray) -> tuple[list[Row], Floats]:
        journey, start = self.journey, self.journey.start_time - self.origin
        slowest = np.where(at_rest, 0.0, _CRAWL)
        fastest = np.where(at_rest, 0.0, self.course.limit_at(self.position))
        slowest[0] = fastest[0] = journey.start_speed
        latest = np.full(len(self.position), np.inf)
        latest[0] = start if journey.start_speed > 0 else np.inf
        speed = np.maximum(0.7 * fastest, slowest)
        elapsed = 2 * self.length / np.maximum(speed[:-1] + speed[1:], _CRAWL)
        clock = start + np.append(0.0, np.cumsum(elapsed))
        variables = [
            (slowest, self.speed, fastest),
            (start, self.time, latest),
            (0.0, self.traction, self.force * self.cells[:, 4] * (self.length > 0)),
            (0.0, self.late, np.inf),
        ]
        rest = np.zeros(len(self.length) + len(journey.deadlines))
        return variables, np.concatenate([speed, clock, rest])

    def _motion(self) -> list[Row]:
        """Constant acceleration in each cell; forces are over inertia [m/s²]."""
        inertia, cell = self.course.packed[forces.INERTIA], np.flatnonzero(self.length > 0)
        length, constant, linear, square, _ = self.cells[cell].T
        before, after, traction = self.speed[cell], self.speed[cell + 1], self.traction[cell]
        mean, acceleration = (before + after) / 2, (after**2 - before**2) / (2 * length)
        drag = (mean * linear + mean**2 * square + constant) / inertia
        return [
            (0.0, self.time[cell + 1] - self.time[cell] - length / mean, 0.0),
            (-self.deceleration, acceleration, self.course.train.max_acceleration),
            (0.0, traction - acceleration - drag, np.inf),
            (-np.inf, traction * mean, self.power),
        ]

    def _timetable(self) -> list[Row]:
        rows: list[Row] = [
            (-np.inf, self.time[self.first_node(at)] - self.late[k], due - self.origin)
            for k, (at, due) in enumerate(self.journey.deadlines)
        ]
        for stop in self.journey.stops:
            arrival, departure = self.first_node(stop.position), self.last_node(stop.position)
            if arrival < departure:
                rows.append((stop.min_dwell, self.time[departure] - self.time[arrival], np.inf))
            if stop.departure is not None and stop.position < self.journey.end:
                rows.append((stop.departure - self.origin, self.time[departure], np.inf))
        return rows


def _greatest_effort(course: Course) -> tuple[float, float]:
    """The train's greatest force and greatest power, over its inertia."""
    speeds = np.linspace(0.0, course.train.top_speed, 100)
    effort = np.array([forces.force_limit(course.packed, forces.EFFORT, v)[0] for v in speeds])
    effort /= course.packed[forces.INERTIA]
    return float(effort.max()), float((effort * speeds).max())


def _is_broken(headway: Headway, trains: dict[str, _Train], runs: dict[str, Trajectory]) -> bool:
    free = runs[headway.leader].arrival_at(headway.clearing_point) + headway.margin
    deceleration = trains[headway.follower].deceleration
    return bool(
        runs[headway.follower].release_time(headway.signal, deceleration) < free - _TOLERANCE
    )


def _headway_rows(headway: Headway, trains: dict[str, _Train], run: Trajectory) -> list[Row]:
    """Be at the release point no sooner than the section is free, able to stop at the signal."""
    leader, follower = trains[headway.leader], trains[headway.follower]
    node = follower.last_node(float(run.release_point(headway.signal, follower.deceleration)))
    cleared = leader.time[leader.first_node(headway.clearing_point)]
    room = headway.signal - follower.position[node]
    return [
        (headway.margin, follower.time[node] - cleared, np.inf),
        (-np.inf, follower.speed[node] ** 2, 2 * follower.deceleration * room),
    ]


def _minimise(cost: Any, variables: list[Row], rows: list[Row], guess: Floats) -> Floats:
    (lbx, x, ubx), (lbg, g, ubg) = _stacked(variables), _stacked(rows)
    solver = casadi.nlpsol("baseline", "ipopt", {"x": x, "f": cost, "g": g}, _QUIET)
    found = solver(x0=guess, lbx=lbx, ubx=ubx, lbg=lbg, ubg=ubg)
    if not solver.stats()["success"]:
        raise NoSolutionError(f"the baseline's IPOPT ended with {solver.stats()['return_status']}")
    return found["x"].full().ravel()


def _stacked(rows: list[Row]) -> Row:
    lower, upper = (
        np.concatenate([np.broadcast_to(row[side], row[1].numel()) for row in rows])
        for side in (0, 2)
    )
    return lower, casadi.vertcat(*(row[1] for row in rows)), upper


def main() -> None:
    from corridor import load

    if len(sys.argv) != 2:
        sys.exit(__doc__)
    instance = load(sys.argv[1])
    began = time.perf_counter()
    found = solve_baseline(instance)
    print(
        f"{found.energy_kwh:.1f} kWh, {found.lateness_s:.1f} s late; {found.variables} variables, "
        f"{found.headways} headways, {found.rounds} rounds, {time.perf_counter() - began:.1f} s"
    )


if __name__ == "__main__":
    main()
