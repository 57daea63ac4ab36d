"""The path program on the tables' convex hulls, stated in Pyomo as `docs/method.md` states it.

A table has thousands of runs, of which few ever get a weight. So a model holds some of them, and
`solve_in_pyomo` takes in those that the dual values show to pay.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from corridor.model.units import Floats
from corridor.planning.paths.column_generation import GAP, LEAST_GAIN
from corridor.planning.paths.mixing import extreme_runs, first_runs, mixed_path
from corridor.planning.paths.program import TIE_BREAK, Kept, Program, RoughPath, Solution
from corridor.planning.solvers import optimise
from corridor.runtime.parallel import check_stop
from corridor.surrogates.leg import SAME_KINETIC

Runs = Mapping[tuple[str, int], np.ndarray]
"""Rows of its table for each train and leg."""

_AT_ONCE = 12
"""So many runs join a leg in one round, since each round builds the model anew."""


def path_model(program: Program, runs: Runs | None = None) -> Any:
    """Times are seconds since the program's `origin`, and costs are kWh. Leg k of train t runs
    from its critical point k to k + 1. By default it has the runs that the paths so far keep."""
    import pyomo.environ as pyo

    m, trains, origin = pyo.ConcreteModel("path"), program.trains, program.origin
    held = _first_runs(program) if runs is None else runs
    table = {(t, k): trains[t].tables[k] for t, k in held}
    due = {
        (t, d): trains[t].due_at(*at)
        for t in trains
        for d, at in enumerate(trains[t].journey.deadlines)
    }

    m.TRAINS = pyo.Set(initialize=list(trains))
    m.POINTS = pyo.Set(
        dimen=2, initialize=[(t, k) for t in trains for k in range(len(trains[t].nodes))]
    )
    m.LEGS = pyo.Set(dimen=2, initialize=list(held))
    m.JOINTS = pyo.Set(
        dimen=2, initialize=[(t, k) for t, k in held if k and trains[t].legs[k].is_free(0)]
    )
    m.RUNS = pyo.Set(dimen=3, initialize=[(*leg, r) for leg in held for r in held[leg].tolist()])
    m.DEADLINES = pyo.Set(dimen=2, initialize=list(due))
    m.ARCS = pyo.Set(initialize=range(len(program.arcs)))

    m.arrival = pyo.Var(m.POINTS, within=pyo.NonNegativeReals)
    m.departure = pyo.Var(
        m.LEGS, bounds=lambda _, t, k: (trains[t].earliest_departure(k) - origin, None)
    )
    m.weight = pyo.Var(m.RUNS, within=pyo.NonNegativeReals)
    m.jump = pyo.Var(m.JOINTS, bounds=(-SAME_KINETIC, SAME_KINETIC))
    m.late = pyo.Var(m.DEADLINES, within=pyo.NonNegativeReals)
    m.missed = pyo.Var(m.ARCS, within=pyo.NonNegativeReals)

    def mean(t: str, k: int, values: np.ndarray) -> Any:
        return sum(float(values[r]) * m.weight[t, k, r] for r in held[t, k].tolist())

    def event_time(t: str, event: int) -> Any:
        if t not in trains:
            return float(program.before[t].event_times[event]) - origin
        if trains[t].at_start[event]:
            return m.arrival[t, 0]
        first, end = trains[t].spans[event].tolist()
        offsets = (mean(t, k, trains[t].offset(k, event)) for k in range(first, end))
        return m.departure[t, first] + sum(offsets)

    @m.Constraint(m.TRAINS)
    def start(m: Any, t: str) -> Any:
        return m.arrival[t, 0] == trains[t].journey.start_time - origin

    @m.Constraint(m.LEGS)
    def dwell(m: Any, t: str, k: int) -> Any:
        stands = m.departure[t, k] - m.arrival[t, k]
        return stands >= trains[t].least_dwell(k) if trains[t].may_wait(k) else stands == 0

    @m.Constraint(m.LEGS)
    def one_run(m: Any, t: str, k: int) -> Any:
        return sum(m.weight[t, k, r] for r in held[t, k].tolist()) == 1

    @m.Constraint(m.LEGS)
    def running_time(m: Any, t: str, k: int) -> Any:
        return m.arrival[t, k + 1] - m.departure[t, k] - mean(t, k, table[t, k].time) == 0

    @m.Constraint(m.JOINTS)
    def same_speed(m: Any, t: str, k: int) -> Any:
        before, after = mean(t, k - 1, table[t, k - 1].exit), mean(t, k, table[t, k].entry)
        return before - after + m.jump[t, k] == 0

    @m.Constraint(m.DEADLINES)
    def deadline(m: Any, t: str, d: int) -> Any:
        k, time = due[t, d]
        return (m.arrival[t, k] if k else m.departure[t, 0]) - m.late[t, d] <= time - origin

    @m.Constraint(m.ARCS)
    def headway(m: Any, a: int) -> Any:
        arc = program.arcs[a]
        cleared = event_time(arc.headway.leader, arc.leader_event)
        needed = event_time(arc.headway.follower, arc.follower_event)
        return needed - cleared + m.missed[a] >= arc.headway.margin

    @m.Expression(m.TRAINS)
    def auxiliary(m: Any, t: str) -> Any:
        arrivals = [m.arrival[t, k] for k in range(len(trains[t].nodes))]
        return trains[t].auxiliary_energy(arrivals, [m.departure[t, 0]])

    @m.Expression(m.TRAINS)
    def time_cost(m: Any, t: str) -> Any:
        took = m.arrival[t, len(trains[t].tables)] - m.arrival[t, 0]
        late = sum(m.late[t, d] for d in range(len(trains[t].journey.deadlines)))
        return program.lateness_price * late + TIE_BREAK * took

    m.cost = pyo.Objective(
        expr=sum(mean(t, k, table[t, k].energy) for t, k in m.LEGS)
        + sum(m.auxiliary[t] + m.time_cost[t] for t in m.TRAINS)
        + sum(program.arc_price(program.arcs[a]) * m.missed[a] for a in m.ARCS)
    )
    return m


def solve_in_pyomo(program: Program) -> Solution:
    """Column generation, with the profile's solver."""
    runs = _first_runs(program)
    while True:
        check_stop()
        m = path_model(program, runs)
        optimise(m, program.profile.solver, duals=True)
        promised, more = 0.0, dict(runs)
        for leg, gain in _gains(program, m).items():
            gain[runs[leg]] = 0.0
            best = np.argsort(-gain, kind="stable")[:_AT_ONCE]
            best = best[gain[best] > LEAST_GAIN]
            more[leg] = np.append(runs[leg], best)
            promised += gain[best].max(initial=0.0)
        if promised <= GAP * abs(m.cost()):
            break
        runs = more
    paths = {name: _path(program, m, runs, name) for name in program.trains}
    return Solution(paths, np.array([m.dual[m.headway[a]] for a in m.ARCS]), m.cost())


def _first_runs(program: Program) -> dict[tuple[str, int], np.ndarray]:
    return {
        (name, k): first_runs(train, k, program.before.get(name))[0]
        for name, train in program.trains.items()
        for k in range(len(train.tables))
    }


def _gains(program: Program, m: Any) -> dict[tuple[str, int], Floats]:
    """The kWh that each run of each leg's whole table would save: its reduced cost, negated."""
    gains = {}
    for t, k in m.LEGS:
        table = program.trains[t].tables[k]
        time = m.dual[m.running_time[t, k]] * table.time
        gains[t, k] = m.dual[m.one_run[t, k]] - time - table.energy
    for t, k in m.JOINTS:
        tables, price = program.trains[t].tables, m.dual[m.same_speed[t, k]]
        gains[t, k - 1] += price * tables[k - 1].exit
        gains[t, k] -= price * tables[k].entry
    for a, arc in enumerate(program.arcs):
        headway, cleared, needed = arc.headway, arc.leader_event, arc.follower_event
        for t, event, sign in (headway.follower, needed, 1), (headway.leader, cleared, -1):
            for k in range(*program.trains[t].spans[event]) if t in program.trains else ():
                gains[t, k] += sign * m.dual[m.headway[a]] * program.trains[t].offset(k, event)
    return gains


def _path(program: Program, m: Any, runs: Runs, t: str) -> RoughPath:
    train, legs = program.trains[t], range(len(program.trains[t].tables))
    first = np.cumsum([0, *(len(table.energy) for table in train.tables)])
    weights = {first[k] + r: 0.0 for k in legs for r in extreme_runs(train.tables[k])}
    for k in legs:
        own = ((r, m.weight[t, k, r].value) for r in runs[t, k].tolist())
        weights.update((first[k] + r, weight) for r, weight in own if weight > 0)
    used = np.array(sorted(weights))
    shares = np.array([weights[r] for r in used])
    kept = Kept(train.leg_keys, first, used, np.zeros(len(used), bool), shares)
    arrival = np.array([m.arrival[t, k].value for k in range(len(train.nodes))]) + program.origin
    departure = np.array([m.departure[t, k].value for k in legs]) + program.origin
    return mixed_path(train, arrival, departure, m.time_cost[t](), kept)
