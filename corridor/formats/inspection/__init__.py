"""Says what a file holds, what was assumed in reading it, and what is wrong with it."""

from __future__ import annotations

from pathlib import Path

from corridor.formats.inspection.kinds import describer_for
from corridor.formats.inspection.report import Inspection

__all__ = ["Inspection", "inspect_file"]


def inspect_file(path: Path) -> Inspection:
    """Tell the format by the content. Raises InputError for a file that cannot be read at all."""
    name, describe = describer_for(path)
    found = Inspection(str(path), name)
    describe(path, found)
    return found
