"""Places on the earth as tables give them, and the table of heights."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from corridor.formats.table import Row, has_columns, parse_table
from corridor.formats.text import MAX_TEXT_BYTES, parse_number, quote, read_text
from corridor.model.errors import InputError, Source

_HEADS = (("lat", "lon"), ("latitude", "longitude"))


class Height(NamedTuple):
    lon: float
    lat: float
    metres: float


def read_place(row: Row, lat: str, lon: str) -> tuple[float, float]:
    """Longitude and latitude in degrees. No degree has thousands, so any mark is the decimal."""
    found = []
    for column, most in ((lon, 180), (lat, 90)):
        value = parse_number(row.require(column).replace(",", "."), column, row.source)
        if abs(value) > most:
            raise InputError(
                f"{column} is {quote(row.text(column))}",
                row.source,
                f"Write degrees from -{most} to {most}, like 50.9430.",
            )
        found.append(value)
    return found[0], found[1]


def read_heights(path: Path, warnings: list[str] | None = None) -> list[Height]:
    """A table with the columns lat, lon and height_m."""
    text = read_text(path, warnings, MAX_TEXT_BYTES)
    lat, lon = next((heads for heads in _HEADS if has_columns(text, heads)), _HEADS[0])
    found = []
    for row in parse_table(text, str(path), (lat, lon, "height_m")):
        metres = row.number("height_m")
        if not -500 <= metres <= 6000:
            raise InputError(
                f"height_m is {metres:g}", row.source, "Give metres above sea level, or no row."
            )
        found.append(Height(*read_place(row, lat, lon), metres))
    if not found:
        raise InputError("the table has no rows", Source(str(path)), "Add some, or leave it out.")
    return found
