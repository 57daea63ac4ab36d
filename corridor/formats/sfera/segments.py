"""Segment profiles: the line as one train meets it, track by track."""

from __future__ import annotations

import hashlib
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from lxml import etree

from corridor.assembly.passages import Passage
from corridor.formats.xml_writer import Element, add, decimal
from corridor.model.journey import Journey
from corridor.model.line import Line, Steps
from corridor.model.units import KMH, PERMILLE

_SHORTEST = 1.0
_STRAIGHT = 65535
"""The greatest radius [m] that SFERA can hold."""


@dataclass(frozen=True)
class Segment:
    """A path from `start` to `end`. What lies on a border belongs to the segment that ends."""

    name: str
    start: float
    end: float
    line: Line

    def holds(self, position: float) -> bool:
        return self.start < position <= self.end

    def location(self, position: float) -> str:
        return decimal(position - self.start, 2)


def segments_of(journey: Journey, last: float) -> list[Segment]:
    """From the tail at the start up to `last`, cut where the train changes track or reverses."""
    turns = [at for at, _ in journey.line.reversals]
    lines = [journey.line, *(line for _, line in journey.line.reversals)]
    borders = [-max(journey.train.length, _SHORTEST), *(at for at in turns if at < last), last]
    for run in journey.tracks:
        if 0 < run.entry < last and all(abs(run.entry - at) >= _SHORTEST for at in borders):
            borders.append(run.entry)
    segments = []
    for start, end in pairwise(sorted(borders)):
        middle = (max(start, 0.0) + end) / 2
        names = (run.track for run in journey.tracks if run.entry <= middle <= run.exit)
        segments.append(Segment(next(names, ""), start, end, lines[bisect_right(turns, middle)]))
    return segments


def point_id(number: int) -> str:
    """The id of a timing point by its place in the segment."""
    return f"TP{number + 1}"


def segment_profile(
    segment: Segment, journey: Journey, points: Sequence[Passage], manager: str
) -> Element:
    """Its id is a digest of its content, so that a device's stored copy is never a stale one."""
    profile = etree.Element("SegmentProfile", SP_ID="", SP_VersionMajor="1", SP_Status="Valid")
    profile.set("SP_Length", segment.location(segment.end))
    add(add(profile, "SP_Zone"), "IM_ID", manager)
    listed = add(profile, "SP_Points")
    for number, point in enumerate(points):
        location = segment.location(point.position)
        element = add(listed, "TimingPoint", TP_ID=point_id(number), location=location)
        if point.name:
            add(element, "TP_Name", name=point.name)
    for signal in journey.signals:
        if segment.holds(signal.position):
            location = segment.location(signal.position)
            add(add(listed, "Signal"), "Signal_ID", signal_ID_Physical=signal.id, location=location)
    _characteristics(add(profile, "SP_Characteristics"), segment, journey.train.top_speed)
    if segment.name:
        profile.set("SP_Name", segment.name)
    profile.set("SP_ID", hashlib.sha256(etree.tostring(profile)).hexdigest()[:32])
    return profile


def _characteristics(parent: Element, segment: Segment, top_speed: float) -> None:
    speeds = add(parent, "StaticSpeedProfile")
    for tag, location, limit in _steps(segment, segment.line.limits):
        speed = decimal(min(limit, top_speed) / KMH, 1)
        add(speeds, f"StaticSpeedProfile{tag}", location=location, SSP_Speed=speed, SSP_Front=False)
    gradients = add(parent, "Gradient")
    for tag, location, slope in _steps(segment, segment.line.gradients or ((0.0, 0.0),)):
        add(
            gradients,
            f"Gradient{tag}",
            location=location,
            gradientValue=decimal(abs(slope) / PERMILLE, 3),
            gradientDirection="Downhill" if slope < 0 else "Uphill",
        )
    if segment.line.curves:
        curves = add(parent, "Curves")
        for tag, location, radius in _steps(segment, segment.line.curves):
            metres = round(abs(radius)) if abs(radius) <= _STRAIGHT else 0
            add(curves, f"Curve{tag}", location=location, curveRadius=metres)


def _steps(segment: Segment, steps: Steps) -> list[tuple[str, str | None, float]]:
    """(end of the tag, location, value): the value at the start, then each change."""
    first = max(bisect_right(steps, segment.start, key=lambda step: step[0]) - 1, 0)
    rows: list[tuple[str, str | None, float]] = [("Start", None, steps[first][1])]
    for at, value in steps[first + 1 :]:
        if at < segment.end and value != rows[-1][2]:
            rows.append(("Change", segment.location(at), value))
    return rows
