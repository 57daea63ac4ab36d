"""What `corridor run` shows on the screen."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from corridor.cli.console import print_table

Columns = Mapping[str, tuple[str, str]]
"""For each key of a row, the column's head and the format of its cells."""

_REGIMES: Columns = {
    "regime": ("Regime", ""),
    "from_m": ("From m>", "z,.1f"),
    "to_m": ("To m>", "z,.1f"),
    "from_s": ("From s>", ".1f"),
    "to_s": ("To s>", ".1f"),
    "from_kmh": ("From km/h>", ".1f"),
    "to_kmh": ("To km/h>", ".1f"),
    "energy_kwh": ("kWh>", "z.2f"),
    "effort_share": ("Effort>", "z.0%"),
}
_POINTS: Columns = {
    "name": ("Place", ""),
    "position_m": ("m>", "z,.1f"),
    "arrival_s": ("Arrival s>", ".1f"),
    "departure_s": ("Departure s>", ".1f"),
    "speed_kmh": ("km/h>", ".1f"),
}
_SPLINE: Columns = {
    "from_kmh": ("From km/h>", ".1f"),
    "to_kmh": ("To km/h>", ".1f"),
    **{name: (f"{name}>", "z.3f") for name in ("a0", "a1", "a2")},
    "rms_error_n": ("RMS error N>", ".1f"),
}
_TRIALS: Columns = {
    "integrator": ("Integrator", ""),
    "step": ("Step>", "g"),
    "unit": ("", ""),
    "time_s": ("Time s>", ".4f"),
    "error_s": ("Error s>", ".1e"),
    "steps": ("Steps>", ","),
    "evaluations": ("Force evaluations>", ","),
    "cpu_s": ("CPU s>", ".3f"),
    "failure": ("", ""),
}


def print_run(summary: Mapping[str, Any]) -> None:
    spline = [
        {**piece, **dict(zip(("a0", "a1", "a2"), piece["coefficients"], strict=True))}
        for piece in summary["effort_spline"]
    ]
    _print(_SPLINE, spline, "Tractive effort [N] = a0 + a1 v + a2 v², v in m/s")
    _print(_REGIMES, summary["regimes"], f"{summary['train']} on {summary['track']}")
    _print(_POINTS, summary["points"])
    _print(_TRIALS, summary["integrators"])
    print(
        "At the wheel, kWh: traction {traction:z.2f} = resistance {resistance:z.2f} + height "
        "{height:z.2f} + brakes {brakes:z.2f} + kinetic {kinetic:z.2f}\n"
        "From the supply, kWh: drawn {drawn:z.2f} = traction {traction:z.2f} + drive losses "
        "{traction_losses:z.2f} + auxiliaries {auxiliaries:z.2f}\n"
        "To the supply, kWh: fed back {fed_back:z.2f} = regenerative brake {regenerated:z.2f} - "
        "drive losses {regeneration_losses:z.2f}".format_map(summary["balance_kwh"])
    )
    totals = "{distance_m:,.1f} m in {time_s:,.1f} s, {energy_kwh:,.2f} kWh".format_map(summary)
    print(f"{summary['driving'].capitalize()} run, mass model {summary['mass_model']}: {totals}")


def _print(columns: Columns, rows: Sequence[Mapping[str, Any]], title: str = "") -> None:
    if rows:
        cells = [
            ["" if row[key] is None else format(row[key], how) for key, (_, how) in columns.items()]
            for row in rows
        ]
        print_table([head for head, _ in columns.values()], cells, title)
