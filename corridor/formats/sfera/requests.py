"""Messages from board to ground. Only what the ground side uses is read and checked."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date, datetime
from enum import IntEnum
from typing import NamedTuple

from corridor.formats.sfera.trains import TrainNumber
from corridor.formats.text import quote
from corridor.formats.xml import Node, parse_xml
from corridor.model.errors import InputError
from corridor.model.units import KMH

MAX_BYTES = 2**20
_UUID = re.compile(r"[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}", re.I)
_ID_LENGTH = 32
_MOST_REQUESTS = 1000
_FASTEST = 600 * KMH


class ErrorCode(IntEnum):
    VERSION = 2
    RECIPIENT = 7
    SCHEMA = 13
    NOT_ALLOWED = 46
    UNAVAILABLE = 48
    NO_HANDSHAKE = 50
    INCONSISTENT = 53


class Refusal(InputError):
    """A message that gets an error reply."""

    def __init__(self, code: ErrorCode, cause: str) -> None:
        super().__init__(cause)
        self.code = code


class Mode(NamedTuple):
    driving: str
    architecture: str
    connectivity: str


@dataclass(frozen=True)
class Handshake:
    modes: tuple[Mode, ...]


@dataclass(frozen=True)
class DataRequest:
    journey: bool
    segments: tuple[str, ...]
    characteristics: tuple[str, ...]


@dataclass(frozen=True)
class StatusReport:
    """The head is `location` [m] into a segment, at `speed` [m/s]."""

    time: datetime
    segment: str
    location: float
    speed: float


@dataclass(frozen=True)
class Termination:
    pass


@dataclass(frozen=True)
class Notice:
    """A message that asks for nothing and tells nothing that the planner can use."""


Content = Handshake | DataRequest | StatusReport | Termination | Notice


@dataclass(frozen=True)
class Message:
    """A well-formed message. Its properties raise `InputError` for what is missing or wrong."""

    root: Node

    @classmethod
    def parse(cls, data: bytes) -> Message:
        if len(data) > MAX_BYTES:
            raise InputError(f"the message is longer than {MAX_BYTES} bytes")
        return cls(parse_xml(data, "message"))

    @property
    def id(self) -> str | None:
        """None unless a reply can quote it."""
        header = self.root.first("MessageHeader")
        return (
            header.get("message_ID")
            if header and _UUID.fullmatch(header.get("message_ID"))
            else None
        )

    @property
    def is_reply(self) -> bool:
        return self.root.name == "SFERA_B2G_ReplyMessage"

    @property
    def version(self) -> str:
        return _child(self.root, "MessageHeader").require("SFERA_version")

    @property
    def sender(self) -> str:
        return _text(self.root, "MessageHeader/Sender")

    @property
    def recipient(self) -> str:
        return _text(self.root, "MessageHeader/Recipient")

    @property
    def trains(self) -> set[tuple[str, TrainNumber]]:
        """The company and number of each train that it names."""
        named = (node for node in self.root.descendants() if node.tag == "trainidentification")
        return {_train(_child(node, "OTN_ID")) for node in named}

    @property
    def content(self) -> Content:
        root = self.root
        if root.name not in ("SFERA_B2G_RequestMessage", "SFERA_B2G_EventMessage"):
            raise InputError(f"{quote(root.name)} is no message from board to ground")
        if self.id is None:
            raise InputError("the header has no message_ID that is a UUID of version 4")
        if root.name == "SFERA_B2G_EventMessage":
            return self._event(_child(root, "B2G_EventPayload"))
        if handshake := root.first("DAS_HandshakeRequest"):
            names = ("DAS_drivingMode", "DAS_architecture", "DAS_connectivity")
            _child(handshake, "DAS_OperatingModesSupported")
            offered = handshake.all("DAS_OperatingModesSupported")
            return Handshake(tuple(Mode(*map(one.require, names)) for one in offered))
        return _data_request(_child(root, "B2G_Request"))

    def _event(self, payload: Node) -> Content:
        if payload.first("SessionTermination"):
            return Termination()
        places = payload.all("B2G_StatusReport/PositionSpeed")
        if len(places) > 1:
            raise Refusal(ErrorCode.INCONSISTENT, "one message gives several positions")
        if not places:
            return Notice()
        if not places[0].get("speed"):
            raise Refusal(ErrorCode.INCONSISTENT, "a position is of use only with its speed")
        speed = places[0].require_number("speed") * KMH
        if not 0 <= speed <= _FASTEST:
            raise Refusal(ErrorCode.INCONSISTENT, f"no train runs at {speed / KMH:g} km/h")
        time = _moment(_child(self.root, "MessageHeader").require("timestamp"))
        return StatusReport(
            time, _id(places[0], "SP_ID"), places[0].require_number("location"), speed
        )


def _data_request(request: Node) -> DataRequest:
    journeys, segments, trains = (request.all(f"{kind}_Request") for kind in ("JP", "SP", "TC"))
    if not 0 < len(journeys) + len(segments) + len(trains) <= _MOST_REQUESTS:
        raise Refusal(
            ErrorCode.NOT_ALLOWED,
            f"only JP_Request, SP_Request and TC_Request are served, {_MOST_REQUESTS} at a time",
        )
    for journey in journeys:
        _child(journey, "TrainIdentification")
    return DataRequest(
        bool(journeys),
        tuple(dict.fromkeys(_id(node, "SP_ID") for node in segments)),
        tuple(dict.fromkeys(node.require("TC_ID") for node in trains)),
    )


def _train(node: Node) -> tuple[str, TrainNumber]:
    text = _text(node, "teltsi_StartDate")
    try:
        day = date.fromisoformat(re.sub(r"(?<=^.{10})(Z|[+-]\d\d:\d\d)$", "", text))
    except ValueError:
        raise InputError(f"{quote(text)} is not a date", node.source) from None
    number = _text(node, "teltsi_OperationalTrainNumber")
    return _text(node, "teltsi_Company"), TrainNumber(number, day)


def _moment(text: str) -> datetime:
    try:
        if (moment := datetime.fromisoformat(text)).tzinfo and 1 < moment.year < 9999:
            return moment
    except ValueError:
        pass
    raise InputError(f"the timestamp {quote(text)} is not like 2026-01-12T06:01:00Z")


def _id(node: Node, attribute: str) -> str:
    if len(node.require(attribute)) > _ID_LENGTH:
        raise InputError(f"{attribute} is longer than {_ID_LENGTH} characters", node.source)
    return node.get(attribute)


def _child(node: Node, path: str) -> Node:
    if found := node.first(path):
        return found
    raise InputError(f"{quote(node.name)} has no {path}", node.source)


def _text(node: Node, path: str) -> str:
    return (_child(node, path).element.text or "").strip()
