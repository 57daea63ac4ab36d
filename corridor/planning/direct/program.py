"""The nonlinear program of a group of trains, written with whole-vector expressions.

Speed and time at every node, traction and regenerative braking in every cell, and the energy of
every cell whose drive has a table of losses. Signalling rows are elastic, so the program has a
solution whenever each train alone has one.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from corridor.model.settings import Objective
from corridor.model.trajectory import Trajectory
from corridor.model.units import KWH, Floats
from corridor.physics import energy, forces
from corridor.planning.direct.curves import BRAKE_SHARE, Drives
from corridor.planning.direct.gates import Gate
from corridor.planning.direct.layout import Layout
from corridor.planning.ipopt import Multipliers, NonlinearProgram, interruptible
from corridor.signalling.claims import HELD_AT_START

_TIME_WEIGHT = 1e-4
"""Cost of a second on each train's last arrival, in kWh: it only settles ties."""
_METRES_PER_SECOND = 10.0
"""Distance past a signal that is penalised like one second too early."""


@dataclass(frozen=True)
class GroupSolution:
    """What one solve of a group gives."""

    runs: Mapping[str, Trajectory]
    shifts: Floats
    """How much of its play each gate used [s]."""
    floor_prices: Mapping[str, Floats]
    """At each node, the saving to first order if the train had no least speed there."""
    multipliers: Multipliers


def overrun_weight(objective: Objective) -> float:
    """Cost of one second by which a signalling row is broken."""
    return 200 * max(
        objective.lateness_weight, objective.caution_weight, 5 * objective.energy_weight
    )


def solve_group(
    layouts: Sequence[Layout],
    gates: Sequence[Gate],
    guess: Mapping[str, Trajectory],
    objective: Objective,
    multipliers: Multipliers | None = None,
) -> GroupSolution:
    """Solve from `guess`, which has a row for each node. Raises NotConverged if IPOPT fails."""
    with interruptible():
        program = NonlinearProgram()
        nodes = _Nodes(program, layouts, guess)
        cost = objective.energy_weight * (_motion(program, nodes) + _auxiliaries(nodes))
        cost += objective.lateness_weight * _lateness(program, nodes)
        if gates:
            cost += _signalling(program, nodes, gates, objective)
        cost /= objective.energy_weight
    values, multipliers = program.solve(cost, multipliers)
    speed = np.clip(values["speed"], nodes.slowest, nodes.highest)
    prices = np.maximum(-multipliers.bounds["speed"], 0) * speed * (nodes.slowest < nodes.highest)
    runs, floor_prices = {}, {}
    for name, layout in nodes.layouts.items():
        own = slice(nodes.first[name], nodes.first[name] + len(layout.due))
        time = np.maximum.accumulate(values["time"][own]) + nodes.origin
        runs[name] = Trajectory(np.maximum(time, layout.earliest), layout.mesh.position, speed[own])
        floor_prices[name] = prices[own] * objective.energy_weight
    return GroupSolution(runs, values.get("shift", np.zeros(0)), floor_prices, multipliers)


class _Nodes:
    """The nodes of all trains in one row, with their speed and time variables."""

    def __init__(
        self, program: NonlinearProgram, layouts: Sequence[Layout], guess: Mapping[str, Trajectory]
    ) -> None:
        self.layouts = {layout.journey.id: layout for layout in layouts}
        sizes = np.array([len(layout.due) for layout in layouts])
        starts = np.cumsum(sizes) - sizes
        self.first = dict(zip(self.layouts, starts.tolist(), strict=True))
        self.last = starts + sizes - 1
        self.cell_start = np.delete(np.arange(sizes.sum()), self.last)
        self.cell_train = np.repeat(np.arange(len(layouts)), sizes - 1)
        self.origin = min(layout.journey.start_time for layout in layouts)
        self.position = np.concatenate([layout.mesh.position for layout in layouts])
        self.slowest, self.highest = self.joined("slowest"), self.joined("highest")
        self.speed_guess = np.concatenate([guess[name].speed for name in self.layouts])
        self.time_guess = np.concatenate([guess[name].time for name in self.layouts]) - self.origin
        earliest, latest = self.joined("earliest") - self.origin, np.full(sizes.sum(), np.inf)
        self.enters = np.array([layout.journey.enters for layout in layouts])
        under_way = starts[(self.highest[starts] > 0) & ~self.enters]
        latest[under_way] = earliest[under_way]
        self.speed = program.variable("speed", self.speed_guess, self.slowest, self.highest)
        self.time = program.variable("time", self.time_guess, earliest, latest)

    def joined(self, field: str) -> Floats:
        return np.concatenate([getattr(layout, field) for layout in self.layouts.values()])

    def passing(self, places: Sequence[tuple[str, float]], *, leaving: bool) -> tuple[Any, Any]:
        """Time and kinetic energy of trains at positions, which need not be nodes."""
        found = [self.layouts[train].locate(at, leaving=leaving) for train, at in places]
        node = np.array([self.first[p[0]] + f[0] for p, f in zip(places, found, strict=True)])
        share = np.array([share for _, share in found])
        before, after = self.speed[node], self.speed[node + 1]
        squared = before**2 * (1 - share) + after**2 * share
        run = share * (self.position[node + 1] - self.position[node])
        return self.time[node] + 2 * run / (before + (squared + 1e-16) ** 0.5), squared / 2


def _motion(program: NonlinearProgram, nodes: _Nodes) -> Any:
    """Add the equations of motion and the limits on forces. Returns the energy [kWh]."""
    cells = np.concatenate([layout.mesh.cells for layout in nodes.layouts.values()])
    moving = cells[:, 0] > 0
    stand = nodes.cell_start[~moving]
    if len(stand):
        stay = nodes.time[stand + 1] - nodes.time[stand]
        program.rows("dwell", stay, lower=nodes.joined("dwell")[~moving])
    start, train = nodes.cell_start[moving], nodes.cell_train[moving]
    length, constant, linear, square, drive = cells[moving].T
    drives = Drives([layout.course for layout in nodes.layouts.values()], train, drive)
    inertia = drives.inertia

    def kinetics(speed: Any) -> tuple[Any, Any, Any]:
        before, after = speed[start] ** 2 / 2, speed[start + 1] ** 2 / 2
        mean, acceleration = (before + after) ** 0.5, (after - before) / length
        drag = (mean * linear + (before + after) * square + constant) / inertia
        return mean, acceleration, acceleration + drag

    mean, acceleration, needed = kinetics(nodes.speed)
    needed_guess = kinetics(nodes.speed_guess)[2]
    elapsed = nodes.time[start + 1] - nodes.time[start]
    program.rows("time", elapsed - 2 * length / (nodes.speed[start] + nodes.speed[start + 1]), 0, 0)
    _limit_acceleration(program, nodes, drives, start, acceleration)

    def force(name: str, which: int, guess: Floats, available: Floats) -> Any:
        share = program.variable(name, np.maximum(guess, 0), 0, np.where(available, np.inf, 0))
        program.rows(name, drives.limit(which, mean) - share, lower=0)
        return share

    supplied = force("traction", forces.EFFORT, needed_guess, drives.has(forces.EFFORT))
    plain = 1.0 - drives.has_table
    drawn = supplied * drives.factor(forces.DRAWN, mean) * plain
    if (feeding := drives.has(forces.FED_BACK) * plain).any():
        fed = force("feedback", forces.REGENERATIVE_BRAKE, -needed_guess, feeding)
        supplied, drawn = supplied - fed, drawn - fed * drives.factor(forces.FED_BACK, mean)
    program.rows("force", supplied - needed, lower=0)
    kwh = length * inertia / KWH
    total = program.total(drawn * kwh) + _TIME_WEIGHT * _tie_break(program, nodes)
    if len(own := np.flatnonzero(drives.has_table)):
        speed = (nodes.speed[start[own]] + nodes.speed[start[own] + 1]) / 2
        tabled = program.variable("tabled", np.maximum(needed_guess[own], 0))
        pieces = drives.supply_powers(own, needed[own, 0], speed)
        each = np.tile(np.arange(len(own)), energy.PIECES)
        program.rows("losses", tabled[each, 0] - pieces / speed[each, 0], lower=0)
        total += program.total(tabled * kwh[own])
    return total


def _limit_acceleration(
    program: NonlinearProgram, nodes: _Nodes, drives: Drives, start: np.ndarray, acceleration: Any
) -> None:
    """Over a cell, the stopping distance shrinks by no more than the cell's length. With one
    deceleration that is a bound on the acceleration. Cells between fixed speeds have no choice."""
    fixed = nodes.slowest == nodes.highest
    unbound = np.where(fixed[start] & fixed[start + 1], np.inf, 0.0)
    least, most = -drives.deceleration * BRAKE_SHARE - unbound, drives.cap + unbound
    if all(len(layout.course.braking.steps) == 1 for layout in nodes.layouts.values()):
        program.rows("acceleration", acceleration, least, most)
        return
    before, after = (drives.beyond_uniform(nodes.speed[at] ** 2 / 2) for at in (start, start + 1))
    length = nodes.position[start + 1] - nodes.position[start]
    program.rows("acceleration", acceleration, upper=most)
    program.rows("braking", acceleration + (after - before) * (drives.deceleration / length), least)


def _auxiliaries(nodes: _Nodes) -> Any:
    """Their energy [kWh]. A train's first node is its departure, and its last the arrival."""
    layouts = nodes.layouts.values()
    power = np.concatenate(
        [energy.auxiliary_powers(x.course.packed, x.mesh.cells) for x in layouts]
    )
    if not power.any():
        return 0.0
    elapsed = nodes.time[nodes.cell_start + 1] - nodes.time[nodes.cell_start]
    return elapsed.T @ (power / KWH)


def _tie_break(program: NonlinearProgram, nodes: _Nodes) -> Any:
    """The seconds that settle ties: the last arrivals. An entering train also spends spare time at
    a stop rather than outside, and outside rather than on the way."""
    total = program.total(nodes.time[nodes.last])
    for name, layout in nodes.layouts.items():
        if layout.journey.enters:
            first, arrival = (
                nodes.first[name],
                int(np.argmax(np.append(layout.highest[:-1] == 0, True))),
            )
            total += 10 * nodes.time[first + arrival] - 6 * nodes.time[first]
    return total


def _lateness(program: NonlinearProgram, nodes: _Nodes) -> Any:
    """Add the timed arrivals. Returns the seconds late."""
    due = nodes.joined("due") - nodes.origin
    timed = np.flatnonzero(np.isfinite(due))
    if not len(timed):
        return 0.0
    late = program.variable("late", np.maximum(nodes.time_guess - due, 0)[timed], lower=0)
    program.rows("due", nodes.time[timed] - late, upper=due[timed])
    return program.total(late)


def _signalling(
    program: NonlinearProgram, nodes: _Nodes, gates: Sequence[Gate], objective: Objective
) -> Any:
    """Add the gates. Returns the cost of caution aspects and of broken rows."""
    zero = np.zeros(len(gates))
    play, rate, unhindered, slope, signal = (
        np.array([getattr(gate, name) for gate in gates])
        for name in ("play", "rate", "unhindered", "slope", "signal")
    )
    shift = program.variable("shift", zero, -play, play)
    early, beyond = (program.variable(name, zero, lower=0) for name in ("early", "beyond"))
    time, kinetic = nodes.passing([(gate.train, gate.point) for gate in gates], leaving=True)
    overrun = ((kinetic - unhindered) * slope + shift * rate) / _METRES_PER_SECOND
    most = np.where(
        [gate.pinned or gate.timed_only for gate in gates],
        np.inf,
        np.where(unhindered > 1e-6, 0, 1e-9),
    )
    program.rows("reach", overrun - beyond, upper=most)
    if (held := signal == HELD_AT_START).any():
        starts = np.array([nodes.layouts[gate.train].journey.start_time for gate in gates])
        time = time * (1.0 - held) + (starts - nodes.origin) * held

    headways = [headway for gate in gates for headway in gate.headways]
    gate_of = np.repeat(np.arange(len(gates)), [len(gate.headways) for gate in gates])
    cleared = nodes.passing([(h.leader, h.clearing_point) for h in headways], leaving=False)[0]
    free = cleared + np.array([headway.margin for headway in headways])
    program.rows("headway", (time + shift + early)[gate_of, 0] - free, lower=0)
    cost = overrun_weight(objective) * program.total(early + beyond)

    announced = np.flatnonzero([headway.sighting_point is not None for headway in headways])
    if len(announced) and objective.caution_weight > 0:
        places = [(headways[k].follower, headways[k].sighting_point or 0.0) for k in announced]
        hindered = program.variable("hindered", zero, lower=0)
        sighted = nodes.passing(places, leaving=True)[0] + hindered[gate_of[announced], 0]
        program.rows("caution", sighted - free[announced, 0], lower=0)
        cost += objective.caution_weight * program.total(hindered)
    return cost
