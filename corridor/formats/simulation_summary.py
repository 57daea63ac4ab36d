"""`summary.json` of a simulation."""

from __future__ import annotations

import math
from dataclasses import asdict
from typing import Any

from corridor.model.instance import Instance
from corridor.simulation.outcome import Simulation, TrainRun


def simulation_summary(instance: Instance, simulation: Simulation, order: str) -> dict[str, Any]:
    """Plain data, to the millisecond and millimetre. A time that never comes is None."""
    summary = {
        "instance": instance.name,
        "order": order,
        "signalling": instance.settings.signalling.rule,
        "energy_kwh": simulation.energy_kwh,
        "lateness_s": simulation.lateness_s,
        "signal_stops": simulation.signal_stops,
        "final_arrival_s": simulation.final_arrival_s,
        "trains": {train: _train(run) for train, run in simulation.runs.items()},
        "holds": [asdict(hold) for hold in simulation.holds],
        "cautions": [asdict(seen) for seen in simulation.cautions],
        "passed_at_danger": [asdict(seen) for seen in simulation.passed_at_danger],
        "deadlocks_avoided": [[asdict(wait) for wait in ring] for ring in simulation.avoided],
        "held_back": [asdict(wait) for wait in simulation.held_back],
        "warnings": list(instance.warnings),
    }
    return {key: _rounded(value) for key, value in summary.items()}


def _train(run: TrainRun) -> dict[str, Any]:
    return {
        "departure_s": float(run.trajectory.time[0]),
        "energy_kwh": run.energy_kwh,
        "lateness_s": run.lateness_s,
        "signal_stops": run.signal_stops,
        "held_s": run.held_s,
        "cautions": len(run.cautions),
        "calls": [
            {
                "stop": call.stop.name,
                "arrival_s": call.arrival,
                "departure_s": call.departure,
                "lateness_s": call.lateness,
            }
            for call in run.calls
        ],
    }


def _rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _rounded(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_rounded(item) for item in value]
    if isinstance(value, float):
        return round(value, 3) if math.isfinite(value) else None
    return value
