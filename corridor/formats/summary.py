"""`summary.json`: the figures of a solve."""

from __future__ import annotations

from pathlib import Path

from pydantic import ValidationError

from corridor.formats.text import read_text
from corridor.model.errors import InputError, Source
from corridor.model.summary import Summary


def render_summary(summary: Summary) -> str:
    return summary.model_dump_json(indent=2) + "\n"


def read_summary(path: Path) -> Summary:
    try:
        return Summary.model_validate_json(read_text(path))
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(map(str, first["loc"]))
        newer = key == "format_version"
        raise InputError(
            f"not a summary that this release can read ({f'{key}: ' if key else ''}{first['msg']})",
            Source(str(path)),
            "Upgrade Corridor." if newer else "Name a folder that `corridor solve` has written.",
        ) from None
