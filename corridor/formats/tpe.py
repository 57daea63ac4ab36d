"""Train path envelopes as XML, after Jaekel 2018, appendix C. `tpe.xsd` is the schema."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from pathlib import Path

from lxml import etree

from corridor.errors import InputError, Source
from corridor.model.envelope import Envelope, Window

SCHEMA = Path(__file__).with_name("tpe.xsd")
_NO_BOUND = -1.0
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def render_tpe(envelopes: Mapping[str, Envelope], timestamp: str = "") -> bytes:
    """The file's content. It has a `timestamp` only if one is given."""
    root = etree.Element("tpe")
    stamp = {"timestamp": timestamp} if timestamp else {}
    for envelope in envelopes.values():
        corridor = etree.SubElement(
            root, "corridor", {"train_service_id": _legal(envelope.train), **stamp}
        )
        for window in envelope.windows:
            etree.SubElement(corridor, "corridorWindow", window_attributes(window))
    return etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True)


def window_attributes(window: Window) -> dict[str, str]:
    """A window as the file gives it."""
    attributes = {
        "position_id": _legal(window.position_id),
        "position": _decimal(window.position, 6),
        "time_opt": _decimal(window.time_opt, 3),
        "time_min": _decimal(window.time_min, 3),
        "time_max": _decimal(window.time_max, 3),
        "vel_opt": _decimal(window.vel_opt, 4),
        "vel_min": _decimal(window.vel_min, 4),
        "vel_max": _decimal(_NO_BOUND if window.vel_max == math.inf else window.vel_max, 4),
        "nonCommercialStop": str(window.non_commercial_stop).lower(),
        "essential": str(window.essential).lower(),
        "reason": _legal(window.reason),
    }
    for name in ("position", "vel_opt"):
        if attributes[name] == "nan":
            del attributes[name]
    return attributes


def read_tpe(path: Path) -> dict[str, Envelope]:
    """The envelopes in a file, by train. Whether they can be driven is not checked here."""
    root = etree.parse(str(path), etree.XMLParser(resolve_entities=False)).getroot()
    envelopes = {}
    for corridor in root.iter("corridor"):
        train = corridor.attrib["train_service_id"]
        windows = []
        for w in corridor.iter("corridorWindow"):
            keys = "position time_min time_opt time_max vel_min vel_opt vel_max".split()
            windows.append(
                Window(
                    *(float(w.get(k, "nan")) for k in keys),
                    w.get("position_id", ""),
                    w.get("nonCommercialStop") == "true",
                    w.get("reason", ""),
                    w.get("essential") != "false",
                )
            )
        envelopes[train] = Envelope(train, tuple(windows))
    return envelopes


def _decimal(value: float, digits: int) -> str:
    return f"{value:z.{digits}f}".rstrip("0").rstrip(".")


def _legal(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text)
