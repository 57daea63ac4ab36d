"""The ways to drive without envelopes."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress

from corridor.errors import NoSolutionError
from corridor.model.instance import Instance
from corridor.planning.workspace import Workspace
from corridor.simulation.simulator import Delay, Simulation, simulate
from corridor.solving import prepare
from corridor.studies.compare.alone import energy_optimal, even_speed
from corridor.studies.compare.surprises import drive_unadvised

FLAT_OUT, EVEN_SPEED, FAIR_BASELINE = BASELINES = ("flat-out", "even-speed", "optimal-alone")
_WAYS = {EVEN_SPEED: even_speed, FAIR_BASELINE: energy_optimal}


def baselines(instance: Instance) -> dict[str, Simulation]:
    """By name, the fair one last. One in which a train is stopped for good is left out."""
    found = {}
    for name in BASELINES:
        with suppress(NoSolutionError):
            found[name] = baseline(instance, name)
    return found


def baseline(instance: Instance, name: str, delays: Iterable[Delay] = ()) -> Simulation:
    """One of the `BASELINES`. A train without a timed arrival aims where `solve` would."""
    if name == FLAT_OUT:
        return simulate(instance, delays=delays)
    return drive_unadvised(prepare(Workspace(), instance).instance, _WAYS[name], delays)
