"""Solving with restrictions that hold only within their times."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import replace

from corridor.assembly.slow_zones import (
    Zones,
    laid_on,
    met_by_envelopes,
    met_by_runs,
    restricted,
    settled,
)
from corridor.checking.validation.findings import listed
from corridor.model.envelope import Envelope
from corridor.model.instance import Instance
from corridor.model.restrictions import Restriction
from corridor.pipeline.preparing import Prepared, prepare
from corridor.pipeline.result import Result
from corridor.planning.workspace import Workspace

_LATER = 600.0
"""An optimal path is seldom this much [s] behind the flat-out run."""


def within_restrictions(prepared: Prepared, solve: Callable[[Prepared], Result]) -> Result:
    """Solve until every train keeps to each restriction that it can meet inside its envelope."""
    instance = prepared.instance
    if not instance.restrictions:
        return solve(prepared)

    def attempt(laid: Instance) -> tuple[Result, Zones]:
        own = prepared
        if laid_on(laid) != laid_on(instance):
            own = replace(prepare(Workspace(), laid), began=prepared.began)
        result = solve(own)
        return result, met_by_envelopes(laid, result.envelopes)

    first = restricted(instance, _hard_to_miss(prepared))
    laid, result = settled(first, attempt, lambda result: result.verified)
    notes = (*result.figures.notes, *_slowed(laid))
    return replace(result, figures=result.figures.model_copy(update={"notes": notes}))


def meets_more(instance: Instance, envelopes: Mapping[str, Envelope]) -> bool:
    """Whether a train can meet a restriction that is not yet on its line."""
    return bool(instance.restrictions and met_by_envelopes(instance, envelopes) - laid_on(instance))


def _hard_to_miss(prepared: Prepared) -> Zones:
    """The zones to begin with. A train that meets one flat out, shortly before its end, may well
    pass after that when it saves energy, so it is first solved without."""
    runs = prepared.flat_out.trajectories if prepared.flat_out else {}
    later = {name: replace(run, time=run.time + _LATER) for name, run in runs.items()}
    return met_by_runs(prepared.instance, runs) & met_by_runs(prepared.instance, later)


def _slowed(instance: Instance) -> list[str]:
    trains: dict[Restriction, set[str]] = defaultdict(set)
    for zone in laid_on(instance):
        trains[zone.restriction].add(zone.train)
    return [
        f"{one} holds for {listed(sorted(trains[one]), 10) or 'no train'}"
        for one in instance.restrictions
    ]
