"""What SFERA needs and a plan does not: location codes and brake series."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, TypeVar

from corridor.formats.table import Row, read_table
from corridor.formats.text import quote
from corridor.model.errors import InputError
from corridor.model.network import Network

LOCATIONS, BRAKE_SERIES = "locations.csv", "brake_series.csv"
NO_COUNTRY = "ZZ"
"""ISO 3166 leaves it to users, so an invented code never names a real place."""
_HIGHEST = 99_999
_CATEGORY_LENGTH = 10
_Value = TypeVar("_Value")


class LocationCode(NamedTuple):
    """A primary location code of TAF/TAP."""

    country: str
    number: int


class BrakeSeries(NamedTuple):
    category: str
    braked_weight_percent: int


@dataclass(frozen=True)
class Codes:
    """The content of the two side files."""

    locations: Mapping[str, LocationCode] = field(default_factory=dict)
    brake_series: Mapping[str, BrakeSeries] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()

    def location(self, network: Network | None, ocp: str, name: str) -> LocationCode | None:
        """The side file's code for a station's id or a place's name, else the infrastructure's."""
        own = location_code(network.location_codes.get(ocp, "")) if network else None
        return self.locations.get(ocp) or self.locations.get(name) or own


def read_codes(folder: Path) -> Codes:
    """Both files are optional."""
    warnings: list[str] = []

    def rows(name: str, *columns: str) -> list[Row]:
        path = folder / name
        return read_table(path, columns, warnings=warnings) if path.exists() else []

    places = rows(LOCATIONS, "place", "code")
    trains = rows(BRAKE_SERIES, "train", "category", "braked_weight_percent")
    return Codes(
        _by("place", ((row, _location(row)) for row in places)),
        _by("train", ((row, _series(row)) for row in trains)),
        tuple(warnings),
    )


def location_code(text: str) -> LocationCode | None:
    """None if the text is no code.

    >>> location_code("ch 03000"), location_code("CH0"), location_code("8503000")
    (LocationCode(country='CH', number=3000), None, None)
    """
    found = re.fullmatch(r"([A-Z]{2})[ -]?([0-9]{1,5})", text.strip().upper())
    return LocationCode(found[1], int(found[2])) if found and int(found[2]) else None


@dataclass
class InventedCodes:
    """A code for each place that has none. It follows from the name, unless that one is taken."""

    by_place: dict[str, LocationCode] = field(default_factory=dict)

    def of(self, place: str) -> LocationCode:
        if place not in self.by_place:
            if len(self.by_place) >= _HIGHEST:
                raise InputError(f"more than {_HIGHEST} places have no location code")
            number = zlib.crc32(place.encode(errors="replace")) % _HIGHEST + 1
            while (NO_COUNTRY, number) in self.by_place.values():
                number = number % _HIGHEST + 1
            self.by_place[place] = LocationCode(NO_COUNTRY, number)
        return self.by_place[place]


def _by(column: str, rows: Iterable[tuple[Row, _Value]]) -> dict[str, _Value]:
    found: dict[str, _Value] = {}
    for row, value in rows:
        if found.setdefault(name := row.require(column), value) != value:
            raise InputError(f"{quote(name)} has two rows that differ", row.source, "Keep one.")
    return found


def _location(row: Row) -> LocationCode:
    if code := location_code(row.require("code")):
        return code
    raise InputError(
        f"{quote(row.text('code'))} is not a location code",
        row.source,
        f"Write the country's two letters and a number from 1 to {_HIGHEST}, such as CH03000.",
    )


def _series(row: Row) -> BrakeSeries:
    category, percent = row.require("category"), row.number("braked_weight_percent")
    if len(category) > _CATEGORY_LENGTH or not (percent.is_integer() and 10 <= percent <= 300):
        raise InputError(
            f"{quote(category)} with {percent:g} % is not a brake series",
            row.source,
            f"Give a category of up to {_CATEGORY_LENGTH} characters, such as R, and a whole "
            "percentage from 10 to 300.",
        )
    return BrakeSeries(category, int(percent))
