"""The speed diagram of a single run of the calculator."""

from __future__ import annotations

import math

from corridor.calculator.calculation import Calculation
from corridor.model.envelope import Window
from corridor.model.journey import Stop
from corridor.report.diagram import Diagram
from corridor.report.speed import speed_diagram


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
    return speed_diagram(case.course, run, windows, stops, title=title, notes=notes)
