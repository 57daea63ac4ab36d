"""The speed diagram and the page of a single run of the calculator."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, replace

import numpy as np

from corridor.calculator.calculation import Calculation
from corridor.calculator.supervised import Target
from corridor.model.envelope import Window
from corridor.model.journey import Stop
from corridor.model.units import KMH, KWH, Floats
from corridor.physics.etcs import Curves
from corridor.report.diagram import Diagram
from corridor.report.drawing import ALARM, Key, Layer, joined
from corridor.report.speed import speed_diagram
from corridor.report.web import render

_CURVES = {
    "Indication": "#d4b106",
    "Permitted": "#7b8794",
    "Service brake intervention": "#f0883e",
    "Emergency brake intervention": ALARM,
    "Emergency brake deceleration": "#6e1016",
}


def run_page(calculation: Calculation, warnings: Sequence[str] = ()) -> str:
    """The diagram with the energy balance and the regimes."""
    diagram = run_diagram(calculation)
    return render(
        "run.html",
        diagram.title,
        {"diagram": [diagram]},
        time=calculation.time,
        distance=calculation.case.trip.end - calculation.case.trip.start,
        kwh={name: joules / KWH for name, joules in asdict(calculation.balance).items()},
        phases=calculation.phases,
        KMH=KMH,
        KWH=KWH,
        warnings=list(dict.fromkeys(warnings)),
    )


def run_diagram(calculation: Calculation) -> Diagram:
    case, run = calculation.case, calculation.run
    windows, notes = [], []
    for given in case.windows:
        if given.speed_min == 0 and given.speed_max == math.inf:
            continue
        at = given.position
        time, speed = float(run.arrival_at(at)), float(run.speed_at(at))
        most = min(given.speed_max, float(case.course.limit_at(at)))
        windows.append(Window(at, time, time, time, given.speed_min, speed, most))
        notes.append(f"From {given.time_min:.1f} s to {given.time_max:.1f} s; met at {time:.1f} s")
    stops = [Stop(place.name, place.position) for place in case.places if place.station]
    title = f"{case.course.train.name} on {case.track}: {calculation.driving} run"
    diagram = speed_diagram(case.course, run, windows, stops, title=title, notes=notes)
    curves = _curve_layers(calculation.targets)
    ground, *above = diagram.layers
    keys = (Key(layer.group, "line", layer.colour) for layer in curves)
    return replace(diagram, layers=(ground, *curves, *above), legend=(*diagram.legend, *keys))


def _curve_layers(targets: Sequence[Target]) -> list[Layer]:
    if not targets:
        return []
    speeds = joined(target.curves.speed for target in targets) / KMH
    goals = [f"{target.speed / KMH:.0f} km/h at {target.position:,.0f} m" for target in targets]
    by_curve = zip(*(_drawn(target.curves) for target in targets), strict=True)
    return [
        Layer("line", joined(at) / 1000, speeds, colour, name, 1.2, notes=_notes(name, goals))
        for (name, colour), at in zip(_CURVES.items(), by_curve, strict=True)
    ]


def _notes(name: str, goals: Sequence[str]) -> list[str]:
    return [f"ETCS: {name.lower()} for {goal}" for goal in goals]


def _drawn(curves: Curves) -> tuple[Floats, ...]:
    """The positions for `_CURVES`. Of two service brake interventions, the earlier counts."""
    service = curves.sbi2 if curves.sbi1 is None else np.minimum(curves.sbi1, curves.sbi2)
    return curves.indication, curves.permitted, service, curves.ebi, curves.ebd
