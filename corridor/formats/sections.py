"""`sections.csv`: the detectors and track ends around each track detection section."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from corridor.formats.table import format_table, read_table
from corridor.model.errors import InputError
from corridor.model.network import Section

COLUMNS = ("section", "borders")


def read_sections(path: Path, warnings: list[str] | None = None) -> dict[str, Section]:
    """The sections by id. Borders are set off by blanks, commas or semicolons, or by cells."""
    sections: dict[str, Section] = {}
    for row in read_table(path, COLUMNS, warnings=warnings, ragged=True):
        name = row.require("section")
        borders = re.findall(r"[^\s,;|]+", " ".join((row.text("borders"), *row.surplus)))
        if not borders:
            raise InputError(f"section {name} has no borders", row.source, "List their ids.")
        section = Section(name, tuple(borders), row.source)
        if sections.setdefault(name, section) != section:
            raise InputError(
                f"section {name} has a second row", row.source, "Put all its borders in one."
            )
    return sections


def render_sections(sections: Iterable[Section]) -> str:
    return format_table(COLUMNS, ((one.id, " ".join(one.borders)) for one in sections))
