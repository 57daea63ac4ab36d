"""SFERA's topics: [prefix]90940/4/{B2G,G2B,event}/{company}/{number}_{YYYY-MM-DD}/{device}."""

from __future__ import annotations

import re
from datetime import date
from typing import NamedTuple

from corridor.formats.sfera.trains import NUMBER_LENGTH, TrainNumber

_ROOT = "90940/4"
_FROM_BOARD = re.compile(
    rf"{_ROOT}/B2G/([0-9A-Z]{{4}})/([^/]{{1,{NUMBER_LENGTH}}})_(\d{{4}}-\d\d-\d\d)/([^/]{{1,128}})"
)


class Device(NamedTuple):
    """One on-board unit, as its topic names it. The broker vouches for that name."""

    company: str
    train: TrainNumber
    id: str

    @classmethod
    def of(cls, topic: str, prefix: str) -> Device | None:
        """None if no device would publish there.

        >>> Device.of("90940/4/B2G/1185/IC_8_2026-01-12/cab", "").topic("G2B", "test/")
        'test/90940/4/G2B/1185/IC_8_2026-01-12/cab'
        """
        found = _FROM_BOARD.fullmatch(topic.removeprefix(prefix))
        try:
            return found and cls(
                found[1], TrainNumber(found[2], date.fromisoformat(found[3])), found[4]
            )
        except ValueError:
            return None

    def topic(self, kind: str, prefix: str) -> str:
        train = f"{self.train.number}_{self.train.day}"
        return f"{prefix}{_ROOT}/{kind}/{self.company}/{train}/{self.id}"


def from_all_devices(prefix: str) -> str:
    return f"{prefix}{_ROOT}/B2G/+/+/+"
