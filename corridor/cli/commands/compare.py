"""`corridor compare`: ways to drive, plans, settings, weights and model variants side by side."""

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
    SchedulerOption,
    print_json,
    print_table,
    warn,
)
from corridor.cli.progress import interruptible, progress
from corridor.runtime.atomic import write_files

if TYPE_CHECKING:
    from corridor.model.instance import Instance
    from corridor.model.profile import Profile

_WEIGHTS = (0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 5.0, 50.0)


def register(app: typer.Typer) -> None:
    app.command()(compare)


@interruptible()
def compare(
    folder: Folder,
    rttp: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="FILE", help="Another plan than DIR/rttp.xml. Repeat to compare plans."
        ),
    ] = None,
    settings: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Compare with these settings changed. May be repeated."),
    ] = None,
    trade_off: Annotated[
        bool, typer.Option("--trade-off", help="Solve for lateness weights from 0.02 to 50.")
    ] = False,
    weight: Annotated[
        list[float] | None,
        typer.Option(metavar="W", help="Solve for this lateness weight. May be repeated."),
    ] = None,
    variants: Annotated[
        bool, typer.Option("--variants", help="Solve with every shipped profile. Slow.")
    ] = False,
    variant: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME|FILE", help="Solve with this profile too. May be repeated."),
    ] = None,
    profile: ProfileOption = "default",
    cache: CacheOption = None,
    date: DateOption = None,
    scheduler: SchedulerOption = None,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the rows.")] = None,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a page.")] = None,
    route: Annotated[
        str | None, typer.Option(metavar="TRAIN|FROM:TO", help="The route that the page shows.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Measure what the envelopes save; compare plans, settings, weights and model variants."""
    from corridor.formats.profile import find_profile
    from corridor.report import comparison_tables as tables
    from corridor.runtime.cluster import mapper_for
    from corridor.studies.compare import comparison, figures

    chosen, others = find_profile(profile), _variants(variant or [], variants)
    cases = _cases(folder, rttp or [], settings or [], date)
    instance = next(iter(cases.values()))
    warn(["--route has no effect without --html"] if route and not html else [])
    if html and route:
        from corridor.report.routes import Atlas

        Atlas(instance).routes(route)
    with progress() as say, mapper_for(scheduler) as mapper:
        found = comparison.compare(
            instance,
            chosen,
            cases=cases if len(cases) > 1 else None,
            weights=[*(weight or ()), *(_WEIGHTS if trade_off else ())],
            variants=others,
            cache=cache,
            mapper=mapper if scheduler else None,
            progress=say,
        )
    files = {csv: figures.render_csv(found)} if csv else {}
    if html:
        from corridor.report.comparison import comparison_page

        files[html] = comparison_page(found, route)
    summary = figures.summary(found)
    if not as_json:
        for table in tables.tables(summary):
            print_table(table.columns, table.rows, table.title)
        print(tables.conclusion(summary))
    write_files({**files})
    if as_json:
        print_json(summary)
    raise typer.Exit(0 if found.envelopes.result and found.envelopes.result.verified else 1)


def _cases(
    folder: Path, plans: list[Path], settings: list[Path], date: str | None
) -> dict[str, Instance]:
    """Each plan under the instance's settings, then the first plan under each changed set."""
    from corridor.formats.effects import idle_settings
    from corridor.formats.instance import load
    from corridor.formats.toml import read_toml
    from corridor.model.settings import Settings

    cases = {str(plan): load(folder, plan, date=date) for plan in plans}
    cases = cases or {"as given": load(folder, date=date)}
    warn(dict.fromkeys(warning for one in cases.values() for warning in one.warnings))
    first = next(iter(cases.values()))
    for path in settings:
        changes = read_toml(path, Settings).model_dump(exclude_unset=True)
        cases[str(path)] = first.with_settings(changes)
        if first.network and first.timetable:
            warn(idle_settings(cases[str(path)].settings, path, first.network, first.timetable))
    return cases


def _variants(names: list[str], shipped: bool) -> dict[str, Profile]:
    """Those asked for, after the two that they are quoted against."""
    from corridor.formats.profile import find_profile, shipped_profiles
    from corridor.studies.compare.figures import REFERENCE, YARDSTICK

    wanted = [*(shipped_profiles() if shipped else ()), *names]
    return {
        name: find_profile(name) for name in ([REFERENCE, YARDSTICK, *wanted] if wanted else ())
    }
