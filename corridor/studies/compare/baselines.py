"""The ways to drive without envelopes."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from corridor.model.errors import CorridorError
from corridor.model.instance import Instance
from corridor.pipeline.preparing import prepare
from corridor.planning.workspace import Workspace
from corridor.simulation.restrictions import under_restrictions
from corridor.simulation.simulator import Delay, Simulation, simulate
from corridor.studies.compare.alone import energy_optimal, even_speed
from corridor.studies.compare.surprises import drive_unadvised

FLAT_OUT, EVEN_SPEED, FAIR_BASELINE = BASELINES = ("flat-out", "even-speed", "optimal-alone")
_WAYS = {EVEN_SPEED: even_speed, FAIR_BASELINE: energy_optimal}
_MOST_RUNS, _LEAST_ROUNDS = 100_000, 50
"""Trains × rounds that a baseline beside a result may take, and the rounds that it always may."""


def baselines(
    instance: Instance, tell: Callable[[str], None] = lambda _: None
) -> dict[str, Simulation]:
    """By name, the fair one last. They only go with a result, so one that fails in any way, or
    takes too long to settle, is left out; `tell` is given the cause."""
    found: dict[str, Simulation] = {}
    aimed, rounds = None, max(_MOST_RUNS // max(len(instance.journeys), 1), _LEAST_ROUNDS)
    for name in BASELINES:
        try:
            if name == FLAT_OUT:
                found[name] = simulate(instance)
            else:
                aimed = aimed or _with_aims(instance)
                drive = partial(_unadvised, name=name, most_rounds=rounds)
                found[name] = under_restrictions(aimed, drive)[1]
        except Exception as error:
            cause = error.cause if isinstance(error, CorridorError) else repr(error)
            tell(f"the baseline {name} is left out: {cause}")
    return found


def baseline(instance: Instance, name: str, delays: Iterable[Delay] = ()) -> Simulation:
    """One of the `BASELINES`."""
    late = tuple(delays)
    if name == FLAT_OUT:
        return under_restrictions(instance, lambda laid: simulate(laid, delays=late))[1]
    return under_restrictions(_with_aims(instance), partial(_unadvised, name=name, delays=late))[1]


def _unadvised(instance: Instance, name: str, **options: Any) -> Simulation:
    return drive_unadvised(instance, _WAYS[name], **options)


def _with_aims(instance: Instance) -> Instance:
    """A train without a timed arrival aims where `solve` would."""
    return prepare(Workspace(), instance).instance
