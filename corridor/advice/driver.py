"""A simulated driver who follows an `Advisor`, but reacts late and holds speeds inexactly."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import dataclass

import numpy as np

from corridor.advice import moves
from corridor.advice.advisor import Advisor
from corridor.advice.terms import Action, Instruction, State, require_range
from corridor.model.errors import NoSolutionError
from corridor.model.tolerances import SAME_SPEED, at_rest
from corridor.model.trajectory import Trajectory
from corridor.model.units import KMH, Floats
from corridor.physics import extremes, forces
from corridor.physics.course import Course, Mesh

_CELL = 4.0
_REPORT_EVERY = 10.0
"""Seconds between two reports of the train's state to the advisor."""
_CRAWL = 2.0
"""m/s. Whatever the advice, the driver does not let the train get slower on the open line."""
_ON_CURVE = 0.99
_CODES = {
    Action.ACCELERATE: moves.ACCELERATE,
    Action.HOLD: moves.HOLD,
    Action.COAST: moves.COAST,
    Action.BRAKE: moves.BRAKE,
}


@dataclass(frozen=True)
class Habits:
    """How far a driver is from perfect."""

    reaction_s: float = 0.0
    """The mean delay of a change; each lies between half of it and one and a half times it."""
    speed_error_kmh: float = 0.0
    """The standard deviation of a speed that the driver aims at. No limit is exceeded."""

    def __post_init__(self) -> None:
        require_range("the reaction time", self.reaction_s, 0, 30, "s")
        require_range("the error in speed", self.speed_error_kmh, 0, 10, "km/h")


class SimulatedDriver:
    """Sets off, takes up new advice and makes each change at a place a reaction time late.

    The driver sees an advised speed, a lower limit or a stop coming, and meets it without delay.
    Signals are left to the simulator. `changes` and `plans` count what has happened so far.
    """

    def __init__(
        self, advisor: Advisor, course: Course, habits: Habits, random: np.random.Generator
    ) -> None:
        self._advisor, self._course, self._habits, self._random = advisor, course, habits, random
        self.changes = self.plans = 0
        self._ahead: deque[tuple[Instruction, bool]] = deque()
        """What is still to begin, and whether it is braking along a curve."""
        self._doing: Instruction | None = None
        self._action, self._aim, self._due, self._on_curve = moves.COAST, moves.NO_AIM, 0.0, False

    def to_next_stop(self, state: State) -> Trajectory | None:
        """The run from a state to the next stop; None at the end of the journey."""
        advice = self._advisor.advise(state.position, state.speed, state.time)
        if advice.run is None:
            return None
        plan = advice.run
        rests = plan.position[[0, -1]][plan.speed[[0, -1]] == 0].tolist()
        grid = self._course.grid(plan.position[0], plan.position[-1], _CELL, rests)
        mesh = extremes.with_rests(self._course.mesh(grid), [at for at in rests if at > grid[0]])
        upper, speed, time = np.empty((3, len(grid)))
        extremes.braking_bound(self._course.packed, mesh.cells, mesh.ceiling, upper)
        speed[0], time[0] = plan.speed[0], plan.time[0] + self._reaction() * (plan.speed[0] == 0)
        self._take(advice.instructions, plan, mesh, upper, -math.inf)
        report = time[0] + _REPORT_EVERY
        for i in range(len(mesh.cells)):
            now, before = State(grid[i], speed[i], time[i]), speed[i] ** 2 / 2
            braking = upper[i + 1] < upper[i] <= before + moves.SAME
            if now.time >= report and not braking and not at_rest(now.speed):
                report = now.time + _REPORT_EVERY
                advice = self._advisor.advise(now.position, now.speed, now.time)
                if advice.replanned and advice.run is not None:
                    due = now.time + self._reaction()
                    self._take(advice.instructions, advice.run, mesh, upper, due)
            self._decide(now, mesh)
            after = self._cross(forces.cell_at(mesh.cells, i), before, upper[i + 1], now)
            speed[i + 1] = math.sqrt(2 * after)
            time[i + 1] = time[i] + 2 * mesh.cells[i, 0] / (speed[i] + speed[i + 1])
        return Trajectory(time, grid, speed)

    def _reaction(self) -> float:
        return self._habits.reaction_s * self._random.uniform(0.5, 1.5)

    def _take(
        self, told: tuple[Instruction, ...], plan: Trajectory, mesh: Mesh, upper: Floats, due: float
    ) -> None:
        """Have new advice begin at the time `due`."""

        def on_curve(one: Instruction) -> bool:
            at = 0.2 * one.start.position + 0.8 * one.end.position
            speed, most = float(plan.speed_at(at)), float(np.interp(at, mesh.position, upper))
            return one.action == Action.BRAKE and speed**2 / 2 >= _ON_CURVE * most

        self._ahead = deque((one, on_curve(one)) for one in told if one.action in _CODES)
        self._doing, self._due, self.plans = None, due, self.plans + 1

    def _decide(self, now: State, mesh: Mesh) -> None:
        """Go on to the next instruction if it is time."""
        doing, kinetic = self._doing, now.speed**2 / 2
        if self._action == moves.BRAKE and kinetic <= self._aim + moves.SAME:
            self._action = moves.HOLD
        if not self._ahead:
            return
        if doing and self._due == math.inf:
            passed = now.position >= doing.end.position
            whole = abs(doing.end.speed - doing.speed) <= SAME_SPEED
            if self._on_curve:
                self._due = now.time if passed else math.inf
            elif doing.action in (Action.ACCELERATE, Action.BRAKE) and whole:
                beyond = (kinetic - self._aim) * (1 if doing.action == Action.ACCELERATE else -1)
                over = beyond >= -moves.SAME or now.position >= self._ahead[0][0].end.position
                self._due = now.time if over else math.inf
            elif passed:
                self._due = now.time + self._reaction() * (not self._ahead[0][1])
        if now.time >= self._due:
            self._begin(*self._ahead.popleft(), mesh)

    def _begin(self, one: Instruction, on_curve: bool, mesh: Mesh) -> None:
        """Before a braking curve the driver carries on, and brakes where the train meets it."""
        self.changes += self._doing is not None
        self._doing, self._due, self._on_curve = one, math.inf, on_curve
        if on_curve:
            return
        speed = one.speed + self._random.normal(0.0, self._habits.speed_error_kmh * KMH)
        own = np.searchsorted(mesh.position, [one.start.position, one.end.position])
        limit = mesh.ceiling[own[0] : own[1] + 1].max()
        self._action = _CODES[one.action]
        aim = float(min(max(speed, _CRAWL) ** 2 / 2, limit))
        self._aim = moves.NO_AIM if one.action == Action.COAST else aim

    def _cross(self, cell: forces.Cell, before: float, upper: float, now: State) -> float:
        train, least = self._course.packed, _CRAWL**2 / 2
        after = moves.advance(train, cell, self._action, self._aim, before)
        if after < least:
            after = moves.advance(train, cell, moves.ACCELERATE, least, before)
        if after <= 0 < upper:
            raise NoSolutionError(
                f"the simulated driver stalls at {now.position:.0f} m",
                remedy="Give the driver a shorter reaction time or a smaller error in speed.",
            )
        if after > upper or upper == 0:
            return moves.along_curve(train, cell, before, upper) if upper < before else upper
        return after
