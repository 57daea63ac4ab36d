"""The result of `corridor run` as a JSON object and as CSV.

The terms of `balance_kwh` make three sums:

- traction = resistance + height + brakes + kinetic, at the wheel
- drawn = traction + traction_losses + auxiliaries
- fed_back = regenerated − regeneration_losses

`etcs_curves` has an entry for each lower limit and each stop. For each of its speeds, its lists
give the position at which the head meets a curve. Only a stop has `sbd_m` and `sbi1_m`.
"""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from corridor.calculator.batch import least_times
from corridor.calculator.calculation import Calculation
from corridor.calculator.case import Case
from corridor.calculator.supervised import Target
from corridor.formats.table import format_table
from corridor.model.units import KMH, KWH
from corridor.physics.regimes import Phase, effort_shares


def summarise(calculation: Calculation, warnings: list[str]) -> dict[str, Any]:
    case, run, balance = calculation.case, calculation.run, calculation.balance
    return {
        "time_s": round(calculation.time, 4),
        "energy_kwh": _kwh(balance.drawn - balance.fed_back),
        "distance_m": round(case.trip.end - case.trip.start, 4),
        "end_speed_kmh": round(float(run.speed[-1]) / KMH, 4),
        "train": case.course.train.name,
        "track": case.track,
        "driving": calculation.driving,
        "mass_model": case.course.physics.mass_model,
        "integrator": calculation.integrator,
        "gradient_sections": len(case.course.line.gradients),
        "balance_kwh": {name: _kwh(value) for name, value in asdict(balance).items()},
        "regimes": [_phase(phase) for phase in calculation.phases],
        "points": _points(calculation),
        "etcs_curves": [_curves(target) for target in calculation.targets],
        "effort_spline": [
            {
                "from_kmh": round(piece.low / KMH, 3),
                "to_kmh": round(piece.high / KMH, 3),
                "coefficients": piece.coefficients,
                "rms_error_n": round(piece.rms_error, 3),
            }
            for piece in case.spline
        ],
        "integrators": [asdict(trial) for trial in calculation.trials],
        "warnings": [*warnings, *case.warnings, *calculation.warnings],
    }


def render_csv(calculation: Calculation) -> str:
    """As `trajectories.csv`. Regime and share of effort hold from a row to the next."""
    course, run = calculation.case.course, calculation.run
    regimes, shares = calculation.regimes.tolist(), effort_shares(course, run)
    columns = {
        "time_s": run.time,
        "position_m": run.position,
        "speed_ms": run.speed,
        "limit_ms": course.limit_at(run.position),
        "energy_kwh": course.energy(run) / KWH,
        "effort_share": np.append(shares, shares[-1]),
    }
    numbers = (np.column_stack(list(columns.values())).round(6) + 0.0).tolist()
    rows = zip(numbers, [*regimes, regimes[-1]], strict=True)
    return format_table(
        ["train", *columns, "regime"], ([course.train.name, *row, regime] for row, regime in rows)
    )


def render_speed_grid(case: Case) -> str:
    """The least running time for each pair of whole km/h at start and end that can be run."""
    limits = case.course.limit_at([case.trip.start, case.trip.end]) / KMH
    speeds = np.meshgrid(*(np.arange(limit + 1e-6) for limit in limits), indexing="ij")
    entries, exits = (kmh.ravel() for kmh in speeds)
    times = least_times(case.course, case.trip, entries * KMH, exits * KMH)
    rows = np.column_stack([entries, exits, times.round(3)])[np.isfinite(times)]
    return format_table(["from_kmh", "to_kmh", "time_s"], rows.tolist())


def _phase(phase: Phase) -> dict[str, Any]:
    return {
        "regime": phase.regime,
        "from_m": round(phase.position[0], 3),
        "to_m": round(phase.position[1], 3),
        "from_s": round(phase.time[0], 3),
        "to_s": round(phase.time[1], 3),
        "from_kmh": round(phase.speed[0] / KMH, 3),
        "to_kmh": round(phase.speed[1] / KMH, 3),
        "energy_kwh": _kwh(phase.energy),
        "effort_share": round(phase.effort_share, 3) + 0.0,
    }


def _curves(target: Target) -> dict[str, Any]:
    """For each speed, where the head meets each curve that the target has."""
    positions = target.curves._asdict()
    return {
        "target_m": round(target.position, 3),
        "target_kmh": round(target.speed / KMH, 3),
        "speed_kmh": (positions.pop("speed") / KMH).round(3).tolist(),
        **{f"{name}_m": at.round(3).tolist() for name, at in positions.items() if at is not None},
    }


def _points(calculation: Calculation) -> list[dict[str, Any]]:
    """When and how fast the train is at each named place and at each window."""
    case, run = calculation.case, calculation.run
    names = {window.position: "window" for window in case.windows}
    names |= {place.position: place.name for place in case.places}
    return [
        {
            "name": name,
            "position_m": round(at, 3),
            "arrival_s": round(float(run.arrival_at(at)), 3),
            "departure_s": round(float(run.departure_from(at)), 3),
            "speed_kmh": round(float(run.speed_at(at)) / KMH, 3),
        }
        for at, name in sorted(names.items())
    ]


def _kwh(joules: float) -> float:
    return round(joules / KWH, 5) + 0.0
