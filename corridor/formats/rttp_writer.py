"""Writes a real-time traffic plan in the form of Jaekel's appendix B, with both views."""

from __future__ import annotations

from collections.abc import Iterable

from lxml import etree

from corridor.formats.xml_writer import Element, add
from corridor.model.clock import Clock
from corridor.model.plan import Occupation, Plan


def rttp_text(plan: Plan, comment: str = "") -> str:
    """The plan as XML, with `comment` above it."""
    root = etree.Element("rTTP")
    if comment:
        root.addprevious(etree.Comment(f" {comment} "))
    view = add(root, "rTTPTrainView")
    for train, occupations in plan.trains.items():
        _list(add(view, "rTTPForSingleTrain", trainId=train), occupations, plan.clock)
    view = add(root, "rTTPInfrastructureView")
    for section, occupations in plan.sections.items():
        parent = add(view, "rTTPForSingleTDSection", tDSectionId=section)
        _list(parent, occupations, plan.clock)
    tree = root.getroottree()
    return etree.tostring(tree, xml_declaration=True, encoding="UTF-8", pretty_print=True).decode()


def _list(parent: Element, occupations: Iterable[Occupation], clock: Clock) -> None:
    for occupation in occupations:
        element = add(
            parent,
            "tDSectionOccupation",
            tDSectionID=occupation.section,
            trainID=occupation.train,
            occupationStart=None if occupation.start is None else clock.stamp(occupation.start),
            occupationEnd=None if occupation.end is None else clock.stamp(occupation.end),
            trainSequenceID=occupation.train_sequence,
            trackSequenceID=occupation.section_sequence,
            routeId=occupation.route or None,
        )
        if occupation.tracks:
            tracks = add(element, "tracksRailMLForThisTDSectionOccupation")
            for track, up in occupation.tracks:
                add(
                    tracks,
                    "trackWithDrivingDirection",
                    trackID=track,
                    drivingDirectionPositiveUp=up,
                )
