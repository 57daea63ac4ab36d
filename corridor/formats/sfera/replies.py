"""The contents of messages from ground to board, other than profiles."""

from __future__ import annotations

from collections.abc import Iterable
from copy import deepcopy

from lxml import etree

from corridor.formats.sfera.requests import ErrorCode, Mode
from corridor.formats.sfera.segment_profiles import VERSION, add_zone
from corridor.formats.xml_writer import Element, add

_TEXT_LENGTH = 500


def payload(kind: str, parts: Iterable[Element]) -> Element:
    """That of a `Reply` or an `Event`, with copies of the parts."""
    element = etree.Element(f"G2B_{kind}Payload")
    element.extend([deepcopy(part) for part in parts])
    return element


def acknowledgement(mode: Mode) -> Element:
    element = etree.Element("DAS_HandshakeAcknowledgement")
    add(
        element,
        "DAS_OperatingModeSelected",
        DAS_architecture=mode.architecture,
        DAS_connectivity=mode.connectivity,
    )
    return element


def rejection(reason: str) -> Element:
    element = etree.Element("DAS_HandshakeReject")
    add(element, "HandshakeRejectReason", reason)
    return element


def success() -> Element:
    return payload("Reply", [etree.Element("G2B_MessageResponse", result="OK")])


def error(code: ErrorCode, cause: str) -> Element:
    response = etree.Element("G2B_MessageResponse", result="ERROR")
    element = add(response, "G2B_Error", errorCode=int(code))
    add(element, "AdditionalInfo", language="en", text=cause[:_TEXT_LENGTH])
    return payload("Reply", [response])


def unknown_segment(id: str, manager: str) -> Element:
    element = etree.Element("SegmentProfile", VERSION, SP_ID=id, SP_Length="0", SP_Status="Invalid")
    add_zone(element, manager)
    return element
