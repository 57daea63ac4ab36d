"""`corridor solve`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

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
    print_table,
    tell,
    warn,
    warned,
)
from corridor.cli.progress import interruptible, progress

if TYPE_CHECKING:
    from corridor.model.instance import Instance
    from corridor.model.summary import Summary
    from corridor.pipeline.result import Result


def register(app: typer.Typer) -> None:
    app.command()(solve)


@interruptible()
def solve(
    folder: Folder,
    out: Annotated[Path, typer.Option("--out", metavar="OUT", help="The folder to write to.")],
    method: Annotated[
        str | None,
        typer.Option(metavar="surrogate|direct", help="Default: the profile's, surrogate."),
    ] = None,
    profile: ProfileOption = "default",
    rttp: RttpOption = None,
    date: DateOption = None,
    cache: CacheOption = None,
    random_runs: Annotated[
        int | None,
        typer.Option(min=0, max=1_000_000, help="Also verify with so many sets of random drivers."),
    ] = None,
    html: Annotated[bool, typer.Option(help="Write OUT/report.html.")] = True,
    route: Annotated[
        str | None, typer.Option(metavar="TRAIN|FROM:TO", help="The route that the page shows.")
    ] = None,
    write_model: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Also write the path and window programs as LP files."),
    ] = None,
    scheduler: SchedulerOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Find energy-optimal paths and their envelopes, and verify them in the simulator."""
    from corridor.formats.instance import load
    from corridor.formats.profile import find_profile
    from corridor.pipeline.model_files import missing_models, write_models
    from corridor.pipeline.solving import new_workspace, solve_in
    from corridor.runtime.cluster import mapper_for

    chosen, instance = find_profile(profile, method), load(folder, rttp, date=date)
    warn(instance.warnings)
    warn(["--route has no effect with --no-html"] if route and not html else [])
    if route is not None:
        from corridor.report.routes import Atlas

        Atlas(instance).route(route)
    if random_runs is not None:
        instance = _with_random_runs(instance, random_runs)
    with progress() as say, mapper_for(scheduler) as mapper:
        workspace = new_workspace(cache, say, mapper)
        workspace.models = {} if write_model else None
        result = solve_in(workspace, instance, chosen)
        warn(missing_models(workspace) if write_model else [])
        warn(workspace.cache.warnings())
        further = {}
        if html:
            say("Drawing the page")
            further["report.html"] = _page(instance, result, route)
    result = result.with_warnings(warned())
    result.write(out, further)
    if write_model:
        write_models(workspace, write_model)
    if as_json:
        print_json(result.summary())
    else:
        _print_result(instance, result.figures, out)
    for problem in result.problems:
        tell(f"not verified: {problem}")
    raise typer.Exit(0 if result.verified else 1)


def _with_random_runs(instance: Instance, runs: int) -> Instance:
    from dataclasses import replace

    wanted = instance.settings.verification.model_copy(update={"random_runs": runs})
    return replace(instance, settings=instance.settings.model_copy(update={"verification": wanted}))


def _page(instance: Instance, result: Result, route: str | None) -> str:
    from corridor.report.solution import solution_page
    from corridor.studies.compare.baselines import FAIR_BASELINE, baselines

    others = baselines(instance, lambda text: warn([text]))
    return solution_page(instance, result, route, others, FAIR_BASELINE)


def _print_result(instance: Instance, figures: Summary, out: Path) -> None:
    show = instance.clock.display
    print_table(
        ["train", "departs", "arrives", "kWh>", "late s>", "stops>", "signal stops>", "window s>"],
        [
            [
                name,
                show(own.departure_s),
                show(own.final_arrival_s),
                f"{own.energy_kwh:.1f}",
                f"{own.lateness_s:.0f}",
                own.commercial_stops,
                own.operational_stops,
                f"{own.median_window_s:.1f}",
            ]
            for name, own in figures.trains.items()
        ],
    )
    for note in figures.notes:
        print(f"note: {note}")
    verdict = "Verified" if figures.verified else "NOT verified"
    if figures.verified and figures.random_runs:
        verdict += f", also with {figures.random_runs:,} sets of random drivers"
    print(
        f"{figures.energy_kwh:.1f} kWh, {figures.lateness_s:.0f} s late, median window "
        f"{figures.median_window_s:.1f} s. {verdict}. Written to {out}."
    )
