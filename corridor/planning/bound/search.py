"""The search for the prices that give the highest bound (Dantzig and Wolfe's decomposition).

Any prices give a bound, so ending early only makes it lower. It knows nothing of any solution.
"""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from corridor.model.instance import Instance
from corridor.planning.bound.legs import Offer, Question, cheapest
from corridor.planning.bound.program import PriceProgram, Prices
from corridor.planning.workspace import Workspace

_STEPS = (60.0, 20.0, 20.0 / 3)
"""Metres. Prices are sought on one mesh, and the bound is taken on the next."""
_ERROR_LEFT = 0.5
"""An error in proportion to the step loses two thirds: half of what it lost is still there."""
_SMALL_ERROR = 2e-3
"""If the next mesh lowers the bound by less than this share, no finer one is tried."""
_FIRST_PRICES = (0.01, 0.1, 0.5, 3.0, 50.0)
"""kWh/s, for the runs that the program begins with."""
_MOST_ROUNDS = 30
_NEAR_ENOUGH = 1e-3
"""The search ends when better prices could raise the bound by no more than this share."""
_STRIDE = 0.6
"""Prices swing from round to round, so they move only this share of the way from the best."""
_SAME_VALUE = 1e-4


class Relaxation(NamedTuple):
    """Costs are in the objective's unit."""

    cost: float
    mesh_allowance: float
    headways: int
    rounds: int
    unsettled: int
    """Legs on which the last search for the cheapest run stopped short, on both meshes."""


def relax(instance: Instance, workspace: Workspace) -> Relaxation:
    search = _Search(PriceProgram(instance), workspace)
    best = None
    for step, finer in pairwise(_STEPS):
        best = search.best_prices(step, best)
        runs, before = search.learn(best, step), search.bound(best)
        finer_runs, after = search.learn(best, finer), search.bound(best)
        if before - after <= _SMALL_ERROR * abs(after):
            break
    weight, allowance = instance.settings.objective.energy_weight, _ERROR_LEFT * (before - after)
    return Relaxation(
        weight * (after - allowance),
        weight * allowance,
        search.program.headways,
        search.rounds,
        sum(not (a.converged or b.converged) for a, b in zip(runs, finer_runs, strict=True)),
    )


class _Search:
    def __init__(self, program: PriceProgram, workspace: Workspace) -> None:
        self.program, self.workspace, self.rounds = program, workspace, 0
        self._known: list[list[Offer]] = [[] for _ in program.legs]
        for price in _FIRST_PRICES:
            alike = [np.full(len(leg.events), price) for leg in program.legs]
            self.learn(Prices(alike, 0.0), _STEPS[0])

    def best_prices(self, step: float, best: Prices | None) -> Prices:
        for _ in range(_MOST_ROUNDS):
            self.rounds += 1
            self.workspace.progress(f"Lower bound, round {self.rounds}")
            most, prices = self.program.solve()
            prices = best.towards(prices, _STRIDE) if best else prices
            self.learn(prices, step)
            best = max(prices, best or prices, key=self.bound)
            if most - self.bound(best) <= _NEAR_ENOUGH * abs(most):
                break
        assert best is not None
        return best

    def learn(self, prices: Prices, step: float) -> list[Offer]:
        """Each leg's cheapest run at these prices. The program gets those that beat all known."""
        work = {
            (k, question := Question(leg, tuple(own.round(9).tolist()), step)): question
            for k, (leg, own) in enumerate(zip(self.program.legs, prices.by_leg, strict=True))
        }
        runs = self.workspace.remembered(cheapest, work)
        for k, (run, before) in enumerate(zip(runs, self._least(prices), strict=True)):
            if run.value(prices.by_leg[k]) < before - _SAME_VALUE:
                self._known[k].append(run)
                self.program.offer(k, run)
        return runs

    def bound(self, prices: Prices) -> float:
        """In kWh. It holds only for prices that have been through `learn`."""
        return prices.rest + sum(self._least(prices))

    def _least(self, prices: Prices) -> list[float]:
        pairs = zip(self._known, prices.by_leg, strict=True)
        return [min((run.value(own) for run in runs), default=math.inf) for runs, own in pairs]
