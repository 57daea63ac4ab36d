"""Train path envelopes as XML, after Jaekel 2018, appendix C. `tpe.xsd` is the schema."""

from __future__ import annotations

import math
from collections.abc import Mapping
from pathlib import Path

from lxml import etree

from corridor.formats.xml import Node, read_xml
from corridor.formats.xml_writer import decimal, legal, serialise
from corridor.model.envelope import Envelope, Window
from corridor.model.errors import InputError

SCHEMA = Path(__file__).with_name("tpe.xsd")
_NO_BOUND = -1.0


def render_tpe(envelopes: Mapping[str, Envelope], timestamp: str = "") -> bytes:
    """The file's content. It has a `timestamp` only if one is given."""
    root = etree.Element("tpe")
    stamp = {"timestamp": timestamp} if timestamp else {}
    for envelope in envelopes.values():
        corridor = etree.SubElement(
            root, "corridor", {"train_service_id": legal(envelope.train), **stamp}
        )
        for window in envelope.windows:
            etree.SubElement(corridor, "corridorWindow", window_attributes(window))
    return serialise(root)


def window_attributes(window: Window) -> dict[str, str]:
    """A window as the file gives it."""
    attributes = {
        "position_id": legal(window.position_id),
        "position": decimal(window.position, 6),
        "time_opt": decimal(window.time_opt, 3),
        "time_min": decimal(window.time_min, 3),
        "time_max": decimal(window.time_max, 3),
        "vel_opt": decimal(window.vel_opt, 4),
        "vel_min": decimal(window.vel_min, 4),
        "vel_max": decimal(_NO_BOUND if window.vel_max == math.inf else window.vel_max, 4),
        "nonCommercialStop": str(window.non_commercial_stop).lower(),
        "essential": str(window.essential).lower(),
        "reason": legal(window.reason),
    }
    for name in ("position", "vel_opt"):
        if attributes[name] == "nan":
            del attributes[name]
    return attributes


def read_tpe(path: Path) -> dict[str, Envelope]:
    """The envelopes in a file, by train. Whether they can be driven is not checked here."""
    root = read_xml(path)
    if root.tag != "tpe":
        raise InputError(
            f"the root element is <{root.name}>, not <tpe>",
            root.source,
            "Name a file of envelopes.",
        )
    envelopes = {}
    for corridor in root.all("corridor"):
        train, windows = corridor.require("train_service_id"), corridor.all("corridorWindow")
        if train in envelopes:
            raise InputError(f"train {train} has a second corridor", corridor.source, "Keep one.")
        if not windows:
            raise InputError(f"train {train} has no window", corridor.source, "Add its windows.")
        envelopes[train] = Envelope(train, tuple(map(_window, windows)))
    return envelopes


def _window(node: Node) -> Window:
    return Window(
        position=_amount(node, "position", math.nan),
        time_min=node.require_number("time_min"),
        time_opt=node.require_number("time_opt"),
        time_max=node.require_number("time_max"),
        vel_min=_amount(node, "vel_min", 0.0),
        vel_opt=_amount(node, "vel_opt", math.nan),
        vel_max=_amount(node, "vel_max", math.inf),
        position_id=node.get("position_id"),
        non_commercial_stop=node.flag("nonCommercialStop"),
        reason=node.get("reason"),
        essential=node.flag("essential", True),
        source=node.source,
    )


def _amount(node: Node, attribute: str, not_given: float) -> float:
    value = node.number(attribute)
    if value is None or value == _NO_BOUND:
        return not_given
    if value < 0:
        raise InputError(
            f"{attribute} is {value:g}", node.source, "Give 0 or more, or -1 for none."
        )
    return value
