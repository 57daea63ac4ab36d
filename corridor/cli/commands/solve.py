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
    partial: Annotated[
        bool,
        typer.Option("--partial", help="Give envelopes to the trains that can have one."),
    ] = False,
    bound: Annotated[
        bool,
        typer.Option("--bound", help="Also give a lower bound on the cost: what is left to gain."),
    ] = False,
    scheduler: SchedulerOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Find energy-optimal paths and their envelopes, and verify them in the simulator."""
    from corridor.formats.instance import load, read_parts
    from corridor.formats.profile import find_profile
    from corridor.pipeline.model_files import missing_models, write_models
    from corridor.pipeline.partial import assemble_partly, solve_partly
    from corridor.pipeline.solving import COMPILED_CALLS, new_workspace, solve_in
    from corridor.runtime.ahead import compiling_ahead
    from corridor.runtime.cluster import mapper_for

    chosen = find_profile(profile, method)
    if partial:
        parts = read_parts(folder, rttp, date=date)
        assert parts.plan is not None
        instance, troubles = assemble_partly(parts.assembler(), parts.plan, parts.states)
    else:
        instance, troubles = load(folder, rttp, date=date), {}
    warn(instance.warnings)
    warn(["--route has no effect with --no-html"] if route and not html else [])
    if route is not None:
        from corridor.report.routes import Atlas

        Atlas(instance).route(route)
    if random_runs is not None:
        instance = _with_random_runs(instance, random_runs)
    with compiling_ahead(COMPILED_CALLS), progress() as say, mapper_for(scheduler) as mapper:
        workspace = new_workspace(cache, say, mapper)
        workspace.models = {} if write_model else None
        if partial:
            instance, result = solve_partly(
                instance, lambda part: solve_in(workspace, part, chosen), chosen, troubles
            )
        else:
            result = solve_in(workspace, instance, chosen)
        if bound:
            from corridor.pipeline.bounding import with_bound

            result = with_bound(workspace, instance, result)
        warn(missing_models(workspace) if write_model else [])
        warn(workspace.cache.warnings())
        further = {}
        if html and result.envelopes:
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
    for train, cause in result.withheld.items():
        tell(f"withheld: {train}: {cause}")
    raise typer.Exit(0 if result.verified and not result.withheld else 1)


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
    if least := figures.bound:
        gap = "" if least.gap_percent is None else f", so {least.gap_percent:.2f} % at most is left"
        print(f"Cost {figures.cost:.2f}, lower bound {least.cost:.2f}{gap}. {least.rests_on}")
    verdict = "Verified" if figures.verified else "NOT verified"
    if figures.verified and figures.random_runs:
        verdict += f", also with {figures.random_runs:,} sets of random drivers"
    if figures.withheld:
        verdict += f"; {len(figures.withheld)} withheld"
    print(
        f"{figures.energy_kwh:.1f} kWh, {figures.lateness_s:.0f} s late, median window "
        f"{figures.median_window_s:.1f} s. {verdict}. Written to {out}."
    )
