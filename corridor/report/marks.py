"""Findings on a time-distance diagram."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from corridor.report.content import Finding
from corridor.report.diagram import ALARM, Layer
from corridor.report.routes import Route
from corridor.report.traffic import Traffic
from corridor.studies.blocking import BlockingTime

FINDINGS = "Finding"


def finding_layers(traffic: Traffic, route: Route) -> list[Layer]:
    """Numbered marks, over red boxes where the blocking times of a finding's trains overlap."""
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
    (x, y), (box_x, box_y) = np.array(spots).T, np.array(corners).reshape(-1, 2).T
    return [
        Layer("boxes", box_x / 1000, box_y, ALARM, FINDINGS, opacity=0.45),
        Layer("marks", x / 1000, y, ALARM, FINDINGS, text=numbers, notes=notes),
    ]


def _locate(
    traffic: Traffic,
    route: Route,
    finding: Finding,
    span: tuple[float, float] | None,
    blocked: Sequence[BlockingTime],
) -> tuple[float, float] | None:
    """Place and time of a finding: in its section, or else where its first train is."""
    time: float | None = getattr(finding, "time", None)
    if time is None and blocked:
        time = max(b.end - b.buffer - b.release - b.clearing - b.running / 2 for b in blocked)
    if span and time is not None:
        return sum(span) / 2, time
    for train in finding.trains:
        if train not in traffic.runs or (finding.section in traffic.instance.orders and not span):
            continue
        run = traffic.runs[train]
        when = float(run.time[-1 if span else 0]) if time is None else time
        if span:
            return sum(span) / 2, when
        position = float(run.state_at(when)[0])
        for stretch in route.stretches.get(train, ()):
            if stretch.positions[0] <= position <= stretch.positions[-1]:
                return float(np.interp(position, stretch.positions, stretch.places)), when
    return None
