"""What the commands that work on a solved instance share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from corridor.model.instance import Instance
    from corridor.pipeline.result import Result

ResultFolder = Annotated[
    Path, typer.Argument(metavar="OUT", help="The folder that `corridor solve` has written.")
]


def open_solved(
    folder: Path, out: Path, rttp: Path | None, date: str | None = None
) -> tuple[Instance, Result]:
    """An instance and the result that was solved from it."""
    from corridor.assembly.slow_zones import as_solved
    from corridor.formats.instance import load
    from corridor.pipeline.result import Result
    from corridor.report.solution import check_belongs

    instance, result = load(folder, rttp=rttp, date=date), Result.read(out)
    check_belongs(instance, result)
    return as_solved(instance, result.envelopes), result
