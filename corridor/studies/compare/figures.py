"""A comparison as figures: the JSON object, and the same as CSV. Names carry their units.

`saving_percent` is energy against the fair baseline, `gap_percent` is cost against `direct`, and
`extra_cost_percent` is cost against the study's first row. `signal_stops` are stands away from a
commercial stop, planned ones included; `cautions` are distant signals sighted at caution.
`narrower` counts the windows below the least width. `solve_time_s` leaves out the tables. A
figure that does not apply is None.

A simulated driver cannot make up time at full effort, so `lateness_s` may lie a few tenths of a
second above that from `solve`.
"""

from __future__ import annotations

from typing import Any

from corridor.formats.table import format_table
from corridor.model.settings import Objective, Windows
from corridor.studies.compare.baselines import FAIR_BASELINE
from corridor.studies.compare.comparison import (
    KINDS,
    STRATEGIES,
    TRADE_OFF,
    VARIANTS,
    WIDTHS,
    Comparison,
)
from corridor.studies.compare.trials import Measured

Row = dict[str, Any]

YARDSTICK, REFERENCE = "direct", "default"
"""The variants that gaps and solve times are quoted against."""
DRIVABLE = 0.5
"""Seconds by which a train's times may lie outside what it can drive: the mesh's own error."""


def summary(comparison: Comparison) -> dict[str, Any]:
    """Every `cost` has the instance's own weights, so that all rows can be compared."""
    objective, found = comparison.instance.settings.objective, {}
    for study, trials in comparison.studies.items():
        rows = found[study] = {name: _row(one, objective) for name, one in trials.items()}
        for name, row in rows.items():
            if study == STRATEGIES:
                change = _percent(row["energy_kwh"], rows[FAIR_BASELINE]["energy_kwh"])
                row["saving_percent"] = None if change is None else 0.0 - change
            elif study == TRADE_OFF:
                row["lateness_weight"] = float(name)
            elif study == VARIANTS:
                row |= _variant(trials[name], row, rows)
            elif study in (KINDS, WIDTHS):
                wanted = comparison.instances[study, name].settings.windows
                row |= _windows(trials[name], wanted)
                row["extra_cost_percent"] = _percent(row["cost"], next(iter(rows.values()))["cost"])
    return {"instance": comparison.instance.name, "baseline": FAIR_BASELINE, **found}


def render_csv(comparison: Comparison) -> str:
    """One row for each trial, with the columns of all studies."""
    figures = summary(comparison)
    rows = [
        {"study": study, "name": name, **row, "notes": "; ".join(row["notes"])}
        for study in comparison.studies
        for name, row in figures[study].items()
    ]
    columns = [*dict.fromkeys(key for row in rows for key in row if key != "notes"), "notes"]
    return format_table(columns, ([_cell(row.get(key)) for key in columns] for row in rows))


def _row(measured: Measured, objective: Objective) -> Row:
    costs, figures = measured.costs, measured.result.figures if measured.result else None
    return {
        "energy_kwh": costs and round(costs.energy_kwh, 2),
        "lateness_s": costs and round(costs.lateness_s, 2),
        "cost": costs and round(objective.cost(costs.energy_kwh, costs.lateness_s), 2),
        "signal_stops": costs and costs.signal_stops,
        "cautions": costs and costs.cautions,
        "median_window_s": figures and figures.median_window_s,
        "verified": figures and figures.verified,
        "solve_time_s": round(measured.solve_time_s, 3),
        "table_time_s": round(measured.table_time_s, 3),
        "notes": _notes(measured),
    }


def _notes(measured: Measured) -> list[str]:
    """Why there is no result, or how it came about if not as its profile says."""
    if measured.result is None:
        return [f"no solution: {measured.error}"] if measured.error else []
    figures, notes = measured.result.figures, []
    if figures.surrogate and (seconds := figures.surrogate.undrivable_s) > DRIVABLE:
        notes.append(f"the surrogates' times are not drivable, by {seconds:.1f} s")
    notes += [note for note in figures.notes if " at caution" not in note]
    return notes + [f"not verified: {problem}" for problem in figures.problems[:1]]


def _windows(measured: Measured, wanted: Windows) -> Row:
    envelopes = measured.result.envelopes.values() if measured.result else ()
    widths = [w.time_max - w.time_min for envelope in envelopes for w in envelope.windows]
    return {
        "kind": wanted.kind,
        "least_width_s": wanted.least_width_s,
        "window_count": len(widths) or None,
        "narrowest_window_s": round(min(widths), 2) if widths else None,
        "narrower": sum(width < wanted.least_width_s for width in widths) if widths else None,
    }


def _variant(measured: Measured, row: Row, rows: dict[str, Row]) -> Row:
    fit, usual = measured.surrogate, rows.get(REFERENCE, {}).get("solve_time_s")
    return {
        "gap_percent": _percent(row["cost"], rows.get(YARDSTICK, {}).get("cost")),
        "relative_time": round(row["solve_time_s"] / usual, 2) if usual else None,
        "time_error_s": fit and fit.time_error_s.rms,
        "energy_error_kwh": fit and fit.energy_error_kwh.rms,
        "undrivable_s": fit and fit.undrivable_s,
    }


def _percent(value: float | None, reference: float | None) -> float | None:
    """By how much a value lies above a reference.

    >>> _percent(90.0, 100.0), _percent(-110.0, -100.0), _percent(1.0, 0.0)
    (-10.0, -10.0, None)
    """
    if value is None or not reference:
        return None
    return round(100 * (value - reference) / abs(reference), 2) + 0.0


def _cell(value: object) -> object:
    return str(value).lower() if isinstance(value, bool) else value
