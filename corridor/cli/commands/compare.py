"""`corridor compare`: results side by side, or the studies of one instance."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from corridor.cli.console import (
    CacheOption,
    DateOption,
    JsonFlag,
    ProfileOption,
    SchedulerOption,
    print_json,
    print_table,
    warn,
)
from corridor.cli.progress import interruptible, progress
from corridor.model.errors import InputError
from corridor.runtime.atomic import write_files

if TYPE_CHECKING:
    from corridor.model.instance import Instance
    from corridor.report.content import TextTable
    from corridor.studies.compare.outcome import Compared
    from corridor.studies.side_by_side.view import SideBySide


def register(app: typer.Typer) -> None:
    app.command()(compare)


@interruptible()
def compare(
    sources: Annotated[
        list[Path],
        typer.Argument(
            metavar="OUT OUT… | DIR",
            help="Folders that `corridor solve` has written and TPE files; or one instance folder.",
        ),
    ],
    instance: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="DIR", help="The instance of all results. Repeat to give each its own."
        ),
    ] = None,
    train: Annotated[
        list[str] | None,
        typer.Option(metavar="ID", help="Only this train, with all its windows. May be repeated."),
    ] = None,
    costs: Annotated[
        bool,
        typer.Option("--costs", help="The extra energy at each window's earliest and latest time."),
    ] = False,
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
    widths: Annotated[
        bool, typer.Option("--widths", help="Solve for least widths from 0 to 30 s.")
    ] = False,
    least_width: Annotated[
        list[float] | None,
        typer.Option(metavar="S", help="Solve for this least width. May be repeated."),
    ] = None,
    kinds: Annotated[
        bool, typer.Option("--kinds", help="Solve for time-speed and for time-only envelopes.")
    ] = False,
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
    """Set results side by side, or measure what the envelopes of an instance save.

    For results, the JSON has `trains` and `windows`, with one value for each
    result in every figure.

    For an instance, it has `strategies` and each study that was asked for, with
    rows by name. Energy and lateness come from the simulator. `saving_percent` is
    against optimal-alone, and `gap_percent` is a variant's cost above the direct
    method's. `time_error_s` and `energy_error_kwh` are a surrogate's errors on
    runs that it was not fitted to. The exit status is 1 if the instance as given
    has no verified envelopes.
    """
    from corridor.formats.instance import load
    from corridor.formats.profile import shipped_profiles
    from corridor.studies import comparing
    from corridor.studies.compare.cases import LEAST_WIDTHS, WEIGHTS

    shown: dict[str, Any] = {"trains": train or (), "costs": costs, "scheduler": scheduler}
    if len(sources) > 1 or not (comparing.is_instance(sources[0]) or (rttp and not instance)):
        solving = {
            "--settings": settings,
            "--trade-off": trade_off,
            "--weight": weight,
            "--widths": widths,
            "--least-width": least_width,
            "--kinds": kinds,
            "--variants": variants,
            "--variant": variant,
            "--profile": profile != "default",
            "--cache": cache,
            "--route": route,
        }
        for option in (option for option, given in solving.items() if given):
            remedy = "Leave it out, or name the folder of one instance."
            raise InputError(f"{option} is not for results", remedy=remedy)
        own = [load(*one, date=date) for one in _with_plans(instance or [], rttp or [], date)]
        with progress() as say:
            view = comparing.compare([*sources], instance=own, progress=say, **shown)
        _show_results(view, bool(train), csv, html, as_json)
        return
    if instance:
        raise InputError("--instance is for results", remedy="Name folders that solve has written.")
    cases = _cases(sources[0], rttp or [], settings or [], date)
    first = next(iter(cases.values()))
    warn(["--route has no effect without --html"] if route and not html else [])
    if html and route:
        from corridor.report.routes import Atlas

        Atlas(first).routes(route)
    with progress() as say:
        found = comparing.compare(
            first,
            cases=cases if len(cases) > 1 else None,
            weights=[*(weight or ()), *(WEIGHTS if trade_off else ())],
            least_widths=[*(least_width or ()), *(LEAST_WIDTHS if widths else ())],
            kinds=kinds,
            variants=[*(shipped_profiles() if variants else ()), *(variant or ())],
            profile=profile,
            cache=cache,
            progress=say,
            **shown,
        )
    warn(["--train has no effect here"] if train and not found.side_by_side else [])
    _show_studies(found, bool(train), csv, html, route, as_json)
    raise typer.Exit(0 if found.verified else 1)


def _show_results(
    view: SideBySide, in_full: bool, csv: Path | None, html: Path | None, as_json: bool
) -> None:
    from corridor.report import comparison_windows as words

    warn(view.warnings)
    files = {csv: view.csv()} if csv else {}
    if html:
        from corridor.report.comparison import side_by_side_page

        files[html] = side_by_side_page(view)
    if not as_json:
        _print_view(view, "", [words.totals(view), words.trains(view)], in_full)
    write_files({**files})
    if as_json:
        print_json(view.summary())


def _show_studies(
    found: Compared,
    in_full: bool,
    csv: Path | None,
    html: Path | None,
    route: str | None,
    as_json: bool,
) -> None:
    from corridor.report import comparison_tables as tables
    from corridor.studies.compare.figures import render_csv

    warn(warning for view in found.side_by_side.values() for warning in view.warnings)
    files = {csv: render_csv(found)} if csv else {}
    if html:
        from corridor.report.comparison import comparison_page

        files[html] = comparison_page(found, route)
    summary = found.summary()
    if not as_json:
        for table in tables.tables(summary):
            print_table(table.columns, table.rows, table.title)
        for study, view in found.side_by_side.items():
            _print_view(view, f"{tables.title_of(study)}: ", [], in_full)
        print(tables.conclusion(summary))
    write_files({**files})
    if as_json:
        print_json(summary)


def _print_view(view: SideBySide, prefix: str, tables: list[TextTable], in_full: bool) -> None:
    from corridor.report import comparison_windows as words

    if lines := [*view.leading(), *view.notes]:
        print(prefix + words.heading(view), *(f"  {line}" for line in lines), "", sep="\n")
    for table in [*tables, *words.dearest(view), *([words.windows(view)] if in_full else [])]:
        print_table(table.columns, table.rows, table.title)


def _with_plans(
    folders: list[Path], plans: list[Path], date: str | None
) -> list[tuple[Path, Path | None]]:
    """The instances of some results. One folder, or one plan, goes with each of the others."""
    if not folders and (plans or date):
        raise InputError("--rttp and --date need an instance", remedy="Name it with --instance.")
    count = max(len(folders), len(plans))
    if {len(folders), len(plans)} - {0, 1, count}:
        raise InputError(
            f"there are {len(plans)} plans for {len(folders)} instances",
            remedy="Give one for all, or one for each in the same order.",
        )
    return [
        (folders[k % len(folders)], plans[k % len(plans)] if plans else None) for k in range(count)
    ]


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
