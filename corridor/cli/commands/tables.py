"""`corridor tables`."""

from __future__ import annotations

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


def register(app: typer.Typer) -> None:
    app.command()(tables)


@interruptible()
def tables(
    folder: Folder,
    profile: ProfileOption = "default",
    rttp: RttpOption = None,
    date: DateOption = None,
    cache: CacheOption = None,
    scheduler: SchedulerOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Fill the cache: every train's tables from stop to stop, and between its critical points."""
    from dataclasses import asdict

    from corridor.formats.instance import load
    from corridor.formats.profile import find_profile
    from corridor.pipeline.preparing import prepare
    from corridor.pipeline.solving import new_workspace
    from corridor.planning.paths.surrogate_method import rough_paths
    from corridor.planning.paths.tables import Tables
    from corridor.runtime.cluster import mapper_for

    chosen, instance = find_profile(profile), load(folder, rttp, date=date)
    if chosen.method == "direct":
        raise InputError("the direct method uses no tables", remedy="Name another profile.")
    warn(instance.warnings)
    with progress() as say, mapper_for(scheduler) as mapper:
        workspace = new_workspace(cache, say, mapper)
        prepared = prepare(workspace, instance)
        fit = rough_paths(Tables(prepared.instance, prepared.graph, chosen, workspace))[1]
    use, home = workspace.cache.use, workspace.cache.folder
    if use.unsaved:
        raise InputError("tables cannot be stored here", Source(str(home)), "Name another --cache.")
    warn(workspace.cache.warnings())
    if as_json:
        print_json({"cache": str(home), **asdict(use), "surrogate": fit.model_dump()})
    else:
        print(
            f"{use.built} files built and {use.read} found in {home}. Fit error (rms): "
            f"{fit.time_error_s.rms} s, {fit.energy_error_kwh.rms} kWh."
        )
