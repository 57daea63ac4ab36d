"""The last linear programs of a solve, as LP files."""

from __future__ import annotations

import re
from pathlib import Path

from corridor.planning.solvers import lp_file
from corridor.planning.workspace import Workspace
from corridor.runtime.atomic import write_files

_OWN_NAME = re.compile(r"(paths|windows)-\d+\.lp")
_WHY_NONE = {
    "paths": "no path program is written: with this profile it is not linear",
    "windows": "no window program is written: no two trains want the same seconds, so each "
    "window is as wide as it can be",
}


def missing_models(workspace: Workspace) -> list[str]:
    """Why a stage has no file."""
    return [why for stage, why in _WHY_NONE.items() if not (workspace.models or {}).get(stage)]


def write_models(workspace: Workspace, folder: Path) -> None:
    """Write `paths-1.lp`, `windows-1.lp` and so on, one for each group of trains, in place of
    those of an earlier solve. No file is replaced until all have been written in full."""
    files = {
        folder / f"{stage}-{number}.lp": lp_file(build())
        for stage, builders in (workspace.models or {}).items()
        for number, build in enumerate(builders, 1)
    }
    earlier = [path for path in folder.glob("*.lp") if _OWN_NAME.fullmatch(path.name)]
    write_files(files, [path for path in earlier if path not in files])
