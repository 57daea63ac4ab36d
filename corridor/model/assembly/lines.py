"""The line as one train meets it along its path."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from corridor.model.assembly.ruler import Ruler, Run
from corridor.model.line import Line, Steps
from corridor.model.units import KMH


@dataclass(frozen=True)
class Outlook:
    """Those properties of a train on which its line depends."""

    profiles: tuple[str, ...]
    tunnel_factor: float
    electric: bool


def line_of(ruler: Ruler, outlook: Outlook, warnings: list[str]) -> Line:
    lines, top_speed = [], ruler.train.top_speed
    for run in ruler.runs:
        whole = run.stretch.line(outlook.profiles, outlook.tunnel_factor)
        limits = _steps(ruler, run, whole.limits)
        unknown = [at for at, speed in limits if math.isnan(speed)]
        if unknown:
            place = run.stretch.place_at(unknown[0] + run.shift)
            warnings.append(
                f"no speed limit is known on track {place.track} running "
                f"{'up' if place.up else 'down'}; the train's top speed of "
                f"{top_speed / KMH:.0f} km/h is assumed"
            )
        neutral = whole.neutral_sections if outlook.electric else ()
        line = Line(
            tuple((at, v if math.isfinite(v) else top_speed) for at, v in limits),
            _steps(ruler, run, whole.gradients),
            _steps(ruler, run, whole.curves),
            _steps(ruler, run, whole.tunnels),
            tuple((run.position(a), run.position(b)) for a, b in neutral),
        )
        lines.append((run.position(run.begin), line))
    return replace(lines[0][1], reversals=tuple(lines[1:]))


def _steps(ruler: Ruler, run: Run, steps: Steps) -> Steps:
    """The rows that the train meets, from its tail at the start on."""
    tail, end = run.begin - ruler.train.length, min(run.end, ruler.end)
    behind = [(tail, value) for at, value in steps if at <= tail][-1:]
    rows = [*behind, *(row for row in steps if tail < row[0] < end)] or steps[:1]
    return tuple((run.position(at), value) for at, value in rows)
