"""`corridor sections`: writes sections.csv from the detectors, for the user to name."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Annotated

import typer

from corridor.cli.console import Folder, JsonFlag, RttpOption, print_json, warn
from corridor.model.errors import InputError, Source
from corridor.runtime.atomic import write_file

_MOST_SHOWN = 20


def register(app: typer.Typer) -> None:
    app.command()(sections)


def sections(
    folder: Folder,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Where to write; default: DIR/sections.csv.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace an existing file.")] = False,
    rttp: RttpOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Write the sections between the detectors, with the plan's names where those are certain."""
    from corridor.assembly.naming import propose_sections
    from corridor.formats.instance import list_files, read_parts
    from corridor.formats.sections import render_sections

    files = list_files(folder)
    target = out or files.get("sections.csv", folder / "sections.csv")
    if os.path.lexists(target) and not force:
        raise InputError(
            "the file exists", Source(str(target)), "Name another with --out, or give --force."
        )
    with_plan = rttp is not None or "rttp.xml" in files
    parts = read_parts(folder, rttp, with_plan=with_plan, with_sections=False)
    used = (
        {one.section for own in parts.plan.trains.values() for one in own} if parts.plan else set()
    )
    stated = parts.contents.sections if parts.contents else {}
    found, unplaced = (
        (dict(stated), {})
        if stated and used <= stated.keys()
        else propose_sections(parts.network, parts.plan)
    )
    write_file(target, render_sections(found.values()))
    named = len(used & found.keys())
    if as_json:
        counts = {"sections": len(found), "named": named, "unplaced": list(unplaced)}
        print_json({"file": str(target), **counts, "warnings": list(parts.warnings)})
        return
    warn(parts.warnings)
    print(f"Wrote {len(found)} sections to {target}; {named} have their names from the plan.")
    if unplaced:
        names = ", ".join(list(unplaced)[:_MOST_SHOWN]) + ", ..." * (len(unplaced) > _MOST_SHOWN)
        print(f"Put these {len(unplaced)} names in place of the numbered ones: {names}")
