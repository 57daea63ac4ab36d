"""Reads railML 3.1 and 3.2: infrastructure and interlocking, rolling stock and timetable.

A place is given by `pos`, else by `intrinsicCoord`, else by a mileage that the net element has too.
Rolling stock and timetables exist from 3.2 on, and a later 3.x is read as 3.2.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from corridor.formats.contents import Contents
from corridor.formats.railml import note_repeated_ids, with_timetable
from corridor.formats.railml.notes import Notes
from corridor.formats.railml3.audit import note_unheeded
from corridor.formats.railml3.infrastructure import read_infrastructure
from corridor.formats.railml3.rollingstock import read_formations
from corridor.formats.railml3.timetable import restate_timetables
from corridor.formats.xml import Node, read_xml, root_start
from corridor.model.errors import InputError
from corridor.model.horizon import Horizon
from corridor.model.network import Network

_ROOT = re.compile(
    r"""([\w.-]+:)?railml\s(.*\s)?(version\s*=\s*["']\s*3|xmlns\S*?\s*=\s*["']\S*/schemas/3\.)""",
    re.IGNORECASE | re.DOTALL,
)
_OF_VERSION_2 = ("infrastructure/tracks", "timetable/trainParts")


def is_railml3(path: Path) -> bool:
    """By the version or the namespace of the root element."""
    return bool(_ROOT.match(root_start(path)))


def read_railml3(paths: Sequence[Path], horizon: Horizon, beside: Network) -> Contents:
    """Read files that belong together."""
    notes = Notes()
    roots = [_root(path, notes) for path in paths]
    read = replace(
        read_infrastructure(roots, notes),
        formations=read_formations(roots, notes),
        version=roots[0].get("version", "3"),
    )
    timetables = restate_timetables(roots, notes)
    note_unheeded(roots, notes)
    return with_timetable(read, timetables, (), notes, beside)(horizon)


def _root(path: Path, notes: Notes) -> Node:
    root = read_xml(path, notes.assumed)
    version = root.get("version")[:10]
    if any(map(root.first, _OF_VERSION_2)):
        raise InputError(
            f"this is railML {version or 3} by its root, but its elements are those of railML 2",
            root.source,
            "Correct the version and the namespace.",
        )
    if version and version not in ("3.1", "3.2"):
        notes.assumed.append(
            f"{root.source}: railML {version} is read by the element names of railML 3.2"
        )
    note_repeated_ids(root, notes)
    return root
