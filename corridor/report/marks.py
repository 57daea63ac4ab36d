"""Findings on a time-distance diagram."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from corridor.checking.blocking import BlockingTime
from corridor.model.units import Floats
from corridor.report.content import Reportable
from corridor.report.drawing import ALARM, Layer
from corridor.report.routes import DiagramRoute
from corridor.report.traffic import Traffic

FINDINGS = "Finding"
_MARK = (0.019, 0.028)
"""The size of a mark as a share of the view."""


def finding_layers(traffic: Traffic, route: DiagramRoute, duration: float) -> list[Layer]:
    """Numbered marks, over red boxes where the blocking times of a finding's trains overlap.

    `duration` is the time that one view shows.
    """
    spots, numbers, notes, corners = [], [], [], []
    for number, finding in enumerate(traffic.findings, 1):
        section = finding.section or ""
        own = [
            blocking
            for train in dict.fromkeys(finding.trains)
            for blocking in traffic.stairways.get(train, ())
            if blocking.section == section
        ]
        span = route.sections.get(section) or route.beside.get(section)
        if span and len(own) > 1:
            start, end = max(b.start for b in own), min(b.end for b in own)
            if start < end:
                corners += [(span[0], start), (span[1], end)]
        if spot := _locate(traffic, route, finding, span, own):
            spots.append(spot)
            numbers.append(str(number))
            notes.append(f"{finding.kind}\n{finding.message}")
    if not spots:
        return []
    (x, y), (box_x, box_y) = _apart(spots, route, duration).T, np.array(corners).reshape(-1, 2).T
    return [
        Layer("boxes", box_x / 1000, box_y, ALARM, FINDINGS, opacity=0.45),
        Layer("marks", x / 1000, y, ALARM, FINDINGS, text=numbers, notes=notes),
    ]


def _locate(
    traffic: Traffic,
    route: DiagramRoute,
    finding: Reportable,
    span: tuple[float, float] | None,
    blocked: Sequence[BlockingTime],
) -> tuple[float, float] | None:
    """Place and time of a finding: in its section, as near as can be to its first train."""
    time: float | None = getattr(finding, "time", None)
    if time is None and blocked:
        time = max(b.end - b.buffer - b.release - b.clearing - b.running / 2 for b in blocked)
    if not span and finding.section in traffic.instance.orders:
        return None
    for train in finding.trains:
        if run := traffic.runs.get(train):
            time = float(run.time[-1 if span else 0]) if time is None else time
            position = float(run.state_at(time)[0])
            for stretch in route.stretches.get(train, ()):
                if stretch.positions[0] <= position <= stretch.positions[-1]:
                    place = float(np.interp(position, stretch.positions, stretch.places))
                    return (min(max(place, span[0]), span[1]) if span else place), time
    return (sum(span) / 2, time) if span and time is not None else None


def _apart(spots: Sequence[tuple[float, float]], route: DiagramRoute, duration: float) -> Floats:
    """Marks that would hide each other stand side by side instead."""
    width, height = _MARK[0] * (route.end - route.start), _MARK[1] * duration
    placed = np.array(spots)
    for k, (x, y) in enumerate(spots):
        near = placed[:k, 0][np.abs(placed[:k, 1] - y) < height]
        step = width if x < (route.start + route.end) / 2 else -width
        free = (x + n * step for n in range(8) if np.all(np.abs(near - x - n * step) > 0.9 * width))
        placed[k, 0] = next(free, x)
    return placed
