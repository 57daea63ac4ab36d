"""A segment as SFERA's `SegmentProfile`."""

from __future__ import annotations

import hashlib

from lxml import etree

from corridor.formats.sfera.segments import Segment, TimingPoint
from corridor.formats.xml_writer import Element, add, decimal, legal
from corridor.model.line import Steps
from corridor.model.units import KMH, PERMILLE

VERSION = {"SP_VersionMajor": "1", "SP_VersionMinor": "0"}
"""Other content gets another id, so there is never a second version."""
_STRAIGHT = 65535
"""The greatest radius [m] that SFERA can hold."""
_NAME_LENGTH = 255


def segment_profile(segment: Segment, manager: str, show_all: bool) -> Element:
    """Its id is a digest of its content, so that a device's stored copy is never a stale one.

    Points outside stations are kept off the driver's list, unless `show_all`.
    """
    profile = etree.Element("SegmentProfile", {"SP_ID": "", **VERSION, "SP_Status": "Valid"})
    profile.set("SP_Length", decimal(segment.length, 2))
    if segment.track:
        profile.set("SP_Name", legal(segment.track))
    add_zone(profile, manager)
    listed, areas = add(profile, "SP_Points"), add(profile, "SP_Areas")
    for point in segment.points:
        location = decimal(point.location, 2)
        element = add(listed, "TimingPoint", TP_ID=segment.point_id(point), location=location)
        _add_code(add(element, "TAF_TAP_LocationReference"), point)
        add(element, "TP_Name", name=point.name)
        _add_location(areas, point, manager, show_all)
    for at, name in segment.signals:
        add(add(listed, "Signal"), "Signal_ID", signal_ID_Physical=name, location=decimal(at, 2))
    _characteristics(add(profile, "SP_Characteristics"), segment)
    profile.set("SP_ID", digest(profile))
    return profile


def digest(element: Element) -> str:
    return hashlib.sha256(etree.tostring(element)).hexdigest()[:32]


def add_zone(parent: Element, manager: str) -> None:
    add(add(parent, "SP_Zone"), "IM_ID", manager)


def add_parameters(group: Element, manager: str, name: str, values: dict[str, str]) -> None:
    """Fill a group of network-specific parameters."""
    add(group, "teltsi_Company", manager)
    add(group, "NSP_GroupName", name)
    for key, value in values.items():
        add(group, "NetworkSpecificParameter", name=key, value=value)


def _add_code(parent: Element, point: TimingPoint) -> None:
    add(parent, "teltsi_CountryCodeISO", point.code.country)
    add(parent, "teltsi_LocationPrimaryCode", str(point.code.number))


def _add_location(areas: Element, point: TimingPoint, manager: str, show_all: bool) -> None:
    """SBB's client takes every location for a station unless its type is `halt`."""
    area = add(
        areas,
        "TAF_TAP_Location",
        startEndQualifier="StartsEnds",
        startLocation=decimal(point.location, 2),
        endLocation=decimal(point.location, 2),
        TAF_TAP_location_type="station" if point.ocp else "halt",
    )
    ident = add(area, "TAF_TAP_LocationIdent")
    _add_code(ident, point)
    add(ident, "teltsi_PrimaryLocationName", point.name[:_NAME_LENGTH])
    if not (point.ocp or show_all):
        hidden = {"routeTableDataRelevant": "false"}
        add_parameters(add(area, "TAF_TAP_Location_NSP"), manager, "routeTableData", hidden)


def _characteristics(parent: Element, segment: Segment) -> None:
    speeds = add(parent, "StaticSpeedProfile")
    for tag, location, limit in _rows(segment.limits):
        speed = decimal(limit / KMH, 1)
        add(speeds, f"StaticSpeedProfile{tag}", location=location, SSP_Speed=speed, SSP_Front=False)
    gradients = add(parent, "Gradient")
    for tag, location, slope in _rows(segment.gradients):
        add(
            gradients,
            f"Gradient{tag}",
            location=location,
            gradientValue=decimal(abs(slope) / PERMILLE, 3),
            gradientDirection="Downhill" if slope < 0 else "Uphill",
        )
    if any(radius for _, radius in segment.curves):
        curves = add(parent, "Curves")
        for tag, location, radius in _rows(segment.curves):
            metres = round(abs(radius)) if abs(radius) <= _STRAIGHT else 0
            add(curves, f"Curve{tag}", location=location, curveRadius=metres)


def _rows(steps: Steps) -> list[tuple[str, str | None, float]]:
    """(end of the tag, location, value)."""
    return [("Start", None, steps[0][1]), *(("Change", decimal(at, 2), v) for at, v in steps[1:])]
