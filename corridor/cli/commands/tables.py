"""`corridor tables`."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from corridor.cli.console import (
    CacheOption,
    DateOption,
    Folder,
    JsonFlag,
    ProfileOption,
    RttpOption,
    SchedulerOption,
    print_json,
    warn,
)
from corridor.cli.progress import interruptible, progress
from corridor.model.errors import InputError, Source

if TYPE_CHECKING:
    from collections.abc import Callable

    from corridor.pipeline.section_table import SectionTable


def register(app: typer.Typer) -> None:
    app.command()(tables)


@interruptible()
def tables(
    folder: Folder,
    out: Annotated[
        Path | None,
        typer.Option("--out", metavar="OUT", help="The folder for tables.csv and tables.html."),
    ] = None,
    train: Annotated[str | None, typer.Option(metavar="ID", help="Only this train.")] = None,
    section: Annotated[str | None, typer.Option(metavar="ID", help="Only this section.")] = None,
    legs: Annotated[
        bool, typer.Option("--legs", help="The tables that solve uses, between critical points.")
    ] = False,
    speed_step: Annotated[
        float | None,
        typer.Option(
            metavar="KMH", help="The step between speeds; default: about ten steps in all."
        ),
    ] = None,
    profile: ProfileOption = "default",
    rttp: RttpOption = None,
    date: DateOption = None,
    cache: CacheOption = None,
    scheduler: SchedulerOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Write each train's times and energies for each section. Without --out, fill the cache."""
    from corridor.formats.instance import load
    from corridor.formats.profile import find_profile
    from corridor.pipeline.solving import new_workspace
    from corridor.pipeline.tabulating import plan_roughly, tables_in
    from corridor.runtime.cluster import mapper_for

    if out is None and (legs or (train, section, speed_step) != (None, None, None)):
        raise InputError(
            "--train, --section, --legs and --speed-step choose what is written",
            remedy="Name a folder with --out.",
        )
    if out is not None and not legs and profile != "default":
        raise InputError("a section's table is the same for every profile", remedy="Add --legs.")
    if out is not None and out.exists() and not out.is_dir():
        raise InputError("this is no folder", Source(str(out)), "Name another --out.")
    chosen, instance = find_profile(profile), load(folder, rttp, date=date)
    warn(instance.warnings)
    with progress() as say, mapper_for(scheduler) as mapper:
        workspace = new_workspace(cache, say, mapper)
        if out is None:
            fit = plan_roughly(workspace, instance, chosen)[1]
        else:
            legs_of = chosen if legs else None
            found = tables_in(workspace, instance, train, section, speed_step, legs_of)
            written = _write(found, out, f"Tables: {instance.name}", say)
    use, home = workspace.cache.use, workspace.cache.folder
    if out is None and use.unsaved:
        raise InputError("tables cannot be stored here", Source(str(home)), "Name another --cache.")
    warn(workspace.cache.warnings())
    if as_json:
        own = {"surrogate": fit.model_dump()} if out is None else written
        print_json({"cache": str(home), **asdict(use), **own})
    elif out is None:
        print(
            f"{use.built} files built and {use.read} found in {home}. Fit error (rms): "
            f"{fit.time_error_s.rms} s, {fit.energy_error_kwh.rms} kWh."
        )
    else:
        print(
            "{csv} has {rows:,} rows. Tables: {tables:,}, of which {page} shows {shown}.".format(
                **written
            )
        )


def _write(
    found: list[SectionTable], out: Path, title: str, say: Callable[[str], None]
) -> dict[str, Any]:
    from corridor.formats.section_tables import tables_csv
    from corridor.report.section_tables import shown_tables, tables_page
    from corridor.runtime.atomic import write_files

    shown, csv, page = shown_tables(found), out / "tables.csv", out / "tables.html"
    text = tables_csv((t.train, t.section, t.from_m, t.to_m, t.rows) for t in found)
    write_files({csv: text, page: tables_page(title, shown, len(found), say)})
    rows = sum(len(table.rows.time) for table in found)
    return {
        "csv": str(csv),
        "page": str(page),
        "tables": len(found),
        "rows": rows,
        "shown": len(shown),
    }
