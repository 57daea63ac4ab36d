"""Tells a file's format by its content."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from corridor.formats import restrictions, run_files, sections, states, stops, trajectories
from corridor.formats.inspection import inputs, others
from corridor.formats.inspection.report import Inspection
from corridor.formats.railml import ROOTS
from corridor.formats.readers import RAILML, reader_for
from corridor.formats.table import has_columns
from corridor.formats.text import MAX_BYTES, read_text
from corridor.formats.toml import parse_toml
from corridor.formats.xml import read_xml, root_tag
from corridor.model.errors import InputError, Source
from corridor.model.profile import Profile

Kind = tuple[str, Callable[[Path, Inspection], None]]

_BY_ROOT: dict[str, Kind] = {
    **dict.fromkeys(ROOTS, ("railML", inputs.contents)),
    "rttp": ("RTTP", inputs.rttp),
    "tpe": ("TPE", others.tpe),
}
_TABLES: tuple[tuple[tuple[str, ...], Kind], ...] = (
    (trajectories.COLUMNS, ("trajectories.csv", others.trajectories)),
    (states.COLUMNS, ("state.csv", inputs.states)),
    (sections.COLUMNS, ("sections.csv", inputs.sections)),
    (restrictions.COLUMNS, ("restrictions.csv", inputs.restrictions)),
    (stops.COLUMNS, ("stops.csv", inputs.stops)),
)
_WINDOW_BOUNDS = ("time_min_s", "time_max_s", "speed_min_kmh", "speed_max_kmh")
_TOML = re.compile(r"""\[[\w."' -]+\]|[\w."-]+\s*=""")
_SAFETY_BLOCK = re.compile(r"\d+\s+((UN)?BLOCK\s|INITIAL\b|(\d+\s+){3}S\b)", re.IGNORECASE)
_DATA_LINE = re.compile(r"^[^\S\n]*([^#\s][^#\n]*)", re.MULTILINE)


def describer_for(path: Path) -> Kind:
    """The name of a file's format, and the function that describes it."""
    text = read_text(path, None, MAX_BYTES)
    if text.lstrip().startswith("<"):
        tag = root_tag(path)
        if tag in _BY_ROOT:
            return _BY_ROOT[tag]
        root = read_xml(path)
        raise InputError(
            f"the root element is <{root.name}>", root.source, "Name a railML, RTTP or TPE file."
        )
    if (reader := reader_for(path)) and reader is not RAILML:
        return reader.name, inputs.contents
    found = _by_content(path, text) or _by_name(path)
    if found is None:
        raise InputError(
            "this is no format that Corridor reads" if text.strip() else "the file is empty",
            Source(str(path)),
            "docs/formats.md lists them; a table needs its line of column heads.",
        )
    return found


def _by_content(path: Path, text: str) -> Kind | None:
    lines = [found[1].strip() for found in _DATA_LINE.finditer(text[:100_000])][:3]
    if text.lstrip().startswith("{") and '"energy_kwh"' in text and '"lateness_s"' in text:
        return "summary.json", others.summary
    for columns, kind in _TABLES:
        if has_columns(text, columns):
            return kind
    if any(has_columns(text, ("position_m", bound)) for bound in _WINDOW_BOUNDS):
        return "windows table", others.windows
    if path.suffix.lower() == ".toml" or (lines and _TOML.match(lines[0])):
        keys = {key.lower() for key in parse_toml(text, str(path))}
        if keys & set(Profile.model_fields) and path.name.lower() != "corridor.toml":
            return "solver profile", others.profile
        return "corridor.toml", inputs.settings
    if any(_SAFETY_BLOCK.match(line) for line in lines):
        return "FZR2D safety blocks", others.safety_blocks
    if name := run_files.recognise(text, str(path)):
        return name, others.run_file
    if len(lines) == 3 and lines[0].isdecimal() and re.search(r"[^\d\s.,+-]", lines[2]):
        return "FZR2D start", others.scenario
    return None


def _by_name(path: Path) -> Kind | None:
    """A table with a wrong head gets the message of its own reader."""
    return next((kind for _, kind in _TABLES if kind[0] == path.name.lower()), None)
