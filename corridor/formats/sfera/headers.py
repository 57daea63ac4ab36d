"""The frame of every message from ground to board."""

from __future__ import annotations

import re
import uuid
from dataclasses import dataclass
from datetime import UTC, datetime

from lxml import etree

from corridor.formats.xml_writer import Element, add
from corridor.model.errors import InputError

NO_COMPANY = "0000"
COMPANY = re.compile("[0-9A-Z]{4}")


@dataclass(frozen=True)
class Header:
    """Who sends to whom, by their UIC company codes, and which edition of the journey this is."""

    manager: str = NO_COMPANY
    operator: str = NO_COMPANY
    version: int = 1

    def __post_init__(self) -> None:
        for code in (self.manager, self.operator):
            if not COMPANY.fullmatch(code):
                raise InputError(
                    f"{code!r} is not a company code",
                    remedy="Give four digits or capital letters, such as 0085.",
                )

    def message(self, kind: str, device: str | None = None, answers: str | None = None) -> Element:
        """The root of a `Reply` or an `Event`. `answers` is the `message_ID` of a request."""
        root = etree.Element(f"SFERA_G2B_{kind}Message")
        head = add(
            root,
            "MessageHeader",
            SFERA_version="4.00",
            message_ID=uuid.uuid4(),
            timestamp=stamp(datetime.now(UTC)),
            sourceDevice="corridor",
            destinationDevice=device,
            correlation_ID=answers,
        )
        add(head, "Sender", self.manager)
        add(head, "Recipient", self.operator)
        return root


def stamp(moment: datetime) -> str:
    return f"{moment.replace(tzinfo=None).isoformat(timespec='seconds')}Z"
