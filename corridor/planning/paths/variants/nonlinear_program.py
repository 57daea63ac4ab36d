"""The path program on fitted surfaces (Jaekel 4.6.2 and 5.2), solved by IPOPT from several starts.

The unknowns are each leg's three shares and its departure time. Running times and exit speeds
within their limits (her equations 4.31, 5.3 and 5.4) are then just the shares' bounds.
"""

from __future__ import annotations

import threading
from collections.abc import Iterator
from typing import Any, NamedTuple

import casadi
import numpy as np
from numpy.typing import ArrayLike
from scipy.stats import qmc

from corridor.model.units import Floats
from corridor.planning.ipopt import succeeded
from corridor.planning.paths.program import TIE_BREAK, Program, Solution
from corridor.planning.paths.timetable_penalty import timetable_targets
from corridor.planning.paths.variants.legs import Legs, pick
from corridor.runtime.parallel import check_stop
from corridor.surrogates.variants.basis import constant

_SPEED_TOLERANCE = 0.01
_BRISK = (0.8, 0.8, 0.35)
"""The shares of the first start: near the top speed, with a little time to spare."""
_IPOPT = {
    "print_level": 0,
    "sb": "yes",
    "tol": 1e-4,
    "compl_inf_tol": 1e-5,
    "acceptable_tol": 1e-2,
    "acceptable_constr_viol_tol": 1e-3,
    "acceptable_iter": 10,
    "nlp_scaling_method": "none",
    "barrier_tol_factor": 1.0,
    "mu_linear_decrease_factor": 0.4,
    "s_max": 1e8,
    "bound_mult_init_method": "mu-based",
    "max_iter": 500,
}
_LEAST_BARRIER, _BARRIER_SHARE = 1e4, 0.1
"""The barrier begins at a share of the start's cost, and falls slowly. One that is small beside the
cost lets the shares run into their bounds, along which IPOPT then creeps."""
_one_at_a_time = threading.Lock()
"""Not every build of CasADi and its linear solver may run on several threads."""


class _Outcome(NamedTuple):
    failed: bool
    cost: float
    unknowns: Floats
    prices: Floats


def solve_on_surfaces(program: Program) -> Solution:
    """The best local optimum of the profile's starts or, if none converges, the best last step."""
    with _one_at_a_time:
        legs = Legs(program)
        model = _Model(program, legs)
        outcomes = model.solve(_starts(legs, program.profile.starts, program.profile.seed))
        best = min(outcomes, key=lambda outcome: (outcome.failed, outcome.cost))
        unknowns = best.unknowns[: 4 * legs.count].reshape(4, -1)
        shares, departure = unknowns[:3].T, unknowns[3]
        (costs,) = legs.values([model.leg_costs], shares, departure)
        paths = legs.paths(shares, departure, costs)
    return Solution(paths, best.prices, best.cost, converged=not best.failed)


def _starts(legs: Legs, count: int, seed: int) -> list[Floats]:
    """Shares [leg, share]: a brisk run, then a Latin hypercube (her section 6.3.2.1)."""
    drawn = qmc.LatinHypercube(legs.free.size, seed=seed).random(count - 1)
    return [legs.free * shares for shares in (_BRISK, *drawn.reshape(-1, legs.count, 3))]


class _Model:
    def __init__(self, program: Program, legs: Legs) -> None:
        self.legs = legs
        self._rows: list[tuple[Any, Floats, Floats]] = []
        self._misses: list[tuple[Any, Any]] = []
        last = [legs.of(name).stop - 1 for name in program.trains]
        self.cost = casadi.sum1(legs.energy) + TIE_BREAK * casadi.sum1(pick(legs.arrival, last))
        self.leg_costs = legs.energy
        """What each leg costs its own train: energy, and missing the timetable at its ends."""
        self._add_arcs(program)
        self._arcs = len(program.arcs)
        self._add_timetable(program)
        self._add_chains(program)

    def solve(self, starts: list[Floats]) -> Iterator[_Outcome]:
        legs, (rows, lower, upper) = self.legs, zip(*self._rows, strict=True)
        misses = casadi.vertcat(casadi.MX(0, 1), *(miss for miss, _ in self._misses))
        shortfalls = casadi.vertcat(casadi.MX(0, 1), *(short for _, short in self._misses))
        unknowns = casadi.vertcat(*legs.shares, legs.departure, misses)
        problem = {"x": unknowns, "f": self.cost, "g": casadi.vertcat(*rows)}
        quiet = {"print_time": False, "show_eval_warnings": False, "calc_lam_p": False}
        points = [self._point(shares, shortfalls) for shares in starts]
        dearest = max(float(casadi.Function("cost", [unknowns], [self.cost])(x)) for x in points)
        options = {**_IPOPT, "mu_init": max(_LEAST_BARRIER, _BARRIER_SHARE * dearest)}
        solver = casadi.nlpsol("paths", "ipopt", problem, {"ipopt": options, **quiet})
        zero = np.zeros(misses.numel())
        bounds = {
            "lbx": np.concatenate([np.zeros(legs.free.size), self._earliest, zero]),
            "ubx": np.concatenate([legs.free.T.ravel(), self._latest, zero + np.inf]),
            "lbg": np.concatenate(lower),
            "ubg": np.concatenate(upper),
        }
        for point in points:
            check_stop()
            found = solver(x0=point, **bounds)
            prices = np.maximum(-found["lam_g"].full().ravel()[: self._arcs], 0.0)
            failed = not succeeded(solver)
            yield _Outcome(failed, float(found["f"]), found["x"].full().ravel(), prices)

    def _point(self, shares: Floats, shortfalls: Any) -> Floats:
        """All unknowns, for a start's shares."""
        departure = self._departures(shares)
        missed = np.maximum(self.legs.values([shortfalls], shares, departure)[0].ravel(), 0) + 1
        return np.concatenate([shares.T.ravel(), departure, missed])

    def _add_rows(self, column: Any, lower: ArrayLike, upper: ArrayLike) -> None:
        zero = np.zeros(column.numel())
        self._rows.append((column, zero + np.asarray(lower), zero + np.asarray(upper)))

    def _add_priced(self, shortfall: Any, prices: list[float]) -> None:
        """Each second by which a shortfall is above zero has its price."""
        miss = casadi.MX.sym("miss", len(prices))
        self._misses.append((miss, shortfall))
        self._add_rows(miss - shortfall, 0.0, np.inf)
        self.cost += casadi.dot(casadi.DM(prices), miss)

    def _add_arcs(self, program: Program) -> None:
        if arcs := program.arcs:
            events = [(arc.headway.leader, arc.leader_event) for arc in arcs]
            events += [(arc.headway.follower, arc.follower_event) for arc in arcs]
            leader, follower = casadi.vertsplit(self.legs.event_times(events), len(arcs))
            margin = casadi.DM([arc.headway.margin for arc in arcs])
            self._add_priced(leader + margin - follower, [program.arc_price(arc) for arc in arcs])

    def _add_timetable(self, program: Program) -> None:
        legs, quadratic = self.legs, program.profile.quadratic
        rows, dues = [], []
        for name, train in program.trains.items():
            for target in timetable_targets(train.journey, with_departures=quadratic):
                point, due = train.due_at(target.position, target.time)
                leaving = target.departure or point == 0
                rows.append(legs.first[name] + point + (legs.count if leaving else -1))
                dues.append(due - legs.origin)
        if not rows:
            return
        late = pick(casadi.vertcat(legs.arrival, legs.departure), rows) - casadi.DM(dues)
        if quadratic:
            self.cost += program.lateness_price * casadi.sumsqr(late)
        else:
            self._add_priced(late, [program.lateness_price] * len(rows))
        prices, count = np.full(len(rows), program.lateness_price), legs.count
        by_leg = constant(prices, np.array(rows) % count, range(len(rows)), (count, len(rows)))
        self.leg_costs += casadi.mtimes(by_leg, late**2 if quadratic else casadi.fmax(late, 0))

    def _add_chains(self, program: Program) -> None:
        """Each leg begins when and as fast as the last one ended, or after the dwell at a stop."""
        legs = self.legs
        self._earliest, self._latest = np.full(legs.count, -np.inf), np.full(legs.count, np.inf)
        self._dwell, waits = np.zeros(legs.count), np.zeros(legs.count, bool)
        for name, train in program.trains.items():
            first = legs.first[name]
            for leg, stop in enumerate(train.stops[:-1], first):
                if stop:
                    self._dwell[leg], waits[leg] = stop.min_dwell, True
                    if stop.departure is not None:
                        self._earliest[leg] = stop.departure - legs.origin
            ready = train.journey.start_time - legs.origin + self._dwell[first]
            self._earliest[first] = max(self._earliest[first], ready)
            self._latest[first] = np.inf if train.may_wait(0) else ready
        self._later = later = np.setdiff1d(np.arange(legs.count), list(legs.first.values()))
        pause = pick(legs.departure, later) - pick(legs.arrival, later - 1)
        self._add_rows(pause, self._dwell[later], np.where(waits[later], np.inf, 0.0))
        moving = later[legs.free[later, 0]]
        jump = pick(legs.entry_speed, moving) - pick(legs.exit_speed, moving - 1)
        self._add_rows(jump, -_SPEED_TOLERANCE, _SPEED_TOLERANCE)

    def _departures(self, shares: Floats) -> Floats:
        """Each train on its own, leaving as soon as it may."""
        departure = self._earliest.copy()
        running = self.legs.values([self.legs.running_time], shares, departure)[0].ravel()
        for leg in self._later:
            ready = departure[leg - 1] + running[leg - 1] + self._dwell[leg]
            departure[leg] = max(departure[leg], ready)
        return departure
