"""How much is left to gain: a lower bound on the cost, beside a result."""

from __future__ import annotations

import math
import time

from corridor.assembly.slow_zones import met_by_runs, restricted
from corridor.model.instance import Instance
from corridor.model.summary import LowerBound
from corridor.pipeline.result import Result
from corridor.planning.bound.search import relax
from corridor.planning.workspace import Workspace

_RESTS_ON = (
    "It prices the headways and the timetable, lets trains wait anywhere without stopping, and "
    "takes each leg's cheapest run from a local search on two meshes: it is computed, not proven."
)


def with_bound(workspace: Workspace, instance: Instance, result: Result) -> Result:
    """The result with `bound` in its summary. The bound is found from the instance alone."""
    if not instance.journeys:
        return result.with_warnings(["there is no bound, since every train is withheld"])
    began = time.perf_counter()
    # A train may pass outside the times of a restriction, so only those without times count.
    found = relax(restricted(instance, met_by_runs(instance, {})), workspace)
    least, cost = math.floor(found.cost * 100) / 100, result.figures.cost
    bound = LowerBound(
        cost=least,
        gap_percent=round(100 * (cost - least) / abs(cost), 2) if cost else None,
        rests_on=_RESTS_ON,
        headways=found.headways,
        rounds=found.rounds,
        mesh_allowance=round(found.mesh_allowance, 3),
        unsettled_legs=found.unsettled,
    )
    doubts = []
    if found.unsettled:
        doubts.append(
            f"the bound may be too high: on {found.unsettled} legs the search for the cheapest "
            "run stopped short"
        )
    if least > cost and result.verified:
        doubts.append("the bound is wrong: this verified result costs less")
    spent, timing = time.perf_counter() - began, result.figures.timing_s
    timing = {**timing, "bound": round(spent, 4), "total": round(timing["total"] + spent, 4)}
    return result.with_figures(bound=bound, notes=(*result.figures.notes, *doubts), timing_s=timing)
