"""Writes a real-time traffic plan in the form of Jaekel's appendix B, with both views."""

from __future__ import annotations

from collections.abc import Iterable

from lxml import etree

from corridor.model.clock import Clock
from corridor.model.plan import Occupation, Plan


def rttp_text(plan: Plan, comment: str = "") -> str:
    """The plan as XML, with `comment` above it."""
    root = etree.Element("rTTP")
    if comment:
        root.addprevious(etree.Comment(f" {comment} "))
    view = etree.SubElement(root, "rTTPTrainView")
    for train, occupations in plan.trains.items():
        _add(etree.SubElement(view, "rTTPForSingleTrain", trainId=train), occupations, plan.clock)
    view = etree.SubElement(root, "rTTPInfrastructureView")
    for section, occupations in plan.sections.items():
        parent = etree.SubElement(view, "rTTPForSingleTDSection", tDSectionId=section)
        _add(parent, occupations, plan.clock)
    tree = root.getroottree()
    return etree.tostring(tree, xml_declaration=True, encoding="UTF-8", pretty_print=True).decode()


def _add(parent: etree._Element, occupations: Iterable[Occupation], clock: Clock) -> None:
    for occupation in occupations:
        attributes = {
            "tDSectionID": occupation.section,
            "trainID": occupation.train,
            "occupationStart": None if occupation.start is None else clock.stamp(occupation.start),
            "occupationEnd": None if occupation.end is None else clock.stamp(occupation.end),
            "trainSequenceID": occupation.train_sequence,
            "trackSequenceID": occupation.section_sequence,
            "routeId": occupation.route or None,
        }
        given = {name: str(value) for name, value in attributes.items() if value is not None}
        element = etree.SubElement(parent, "tDSectionOccupation", given)
        if occupation.tracks:
            tracks = etree.SubElement(element, "tracksRailMLForThisTDSectionOccupation")
            for track, up in occupation.tracks:
                direction = {"trackID": track, "drivingDirectionPositiveUp": str(up).lower()}
                etree.SubElement(tracks, "trackWithDrivingDirection", direction)
