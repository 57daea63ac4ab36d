"""`corridor validate`: what is wrong with a plan, or with a file of envelopes."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from corridor.cli.console import DateOption, JsonFlag, RttpOption, print_json, tell, warn
from corridor.model.errors import InputError, NoSolutionError, Source
from corridor.runtime.atomic import write_files

if TYPE_CHECKING:
    from corridor.checking.validation.findings import Finding
    from corridor.pipeline.validating import NearestPlan, Validation

_MOST_SHOWN = 40


def register(app: typer.Typer) -> None:
    app.command()(validate)


def validate(
    path: Annotated[
        Path, typer.Argument(metavar="DIR|FILE", help="The instance folder, or an RTTP alone.")
    ],
    rttp: RttpOption = None,
    date: DateOption = None,
    tpe: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Check these envelopes, not the plan.")
    ] = None,
    nearest: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the nearest drivable plan.")
    ] = None,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a page.")] = None,
    route: Annotated[
        str | None, typer.Option(metavar="TRAIN|FROM:TO", help="The route that the page shows.")
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="List every finding, the knock-on ones too.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Say what is wrong with a plan or with envelopes. Exit status 1 if anything is.

    The JSON has a list `findings`, causes first. Each has its `kind`, `trains`
    and `message`; the worst `section` and all `sections`; the `seconds` by which
    the times are wrong; `time_s`, `file` and `line`; the `ring` of a deadlock;
    and `knock_on`. In an overlap the leader comes first.

    A file named tpe.xml is also held against a trajectories.csv beside it.
    """
    from corridor.pipeline.validating import validate

    if nearest and (tpe or path.is_file()):
        raise InputError(
            "--nearest needs an instance folder and its plan",
            remedy="Name the folder, and leave out --tpe.",
        )
    _refuse_to_overwrite([nearest, html], [path, rttp or path / "rttp.xml", tpe])
    validation = validate(path, rttp=rttp, tpe=tpe, date=date)
    warn(validation.warnings)
    summary, files, outcome = validation.summary(), {}, ""
    if html:
        from corridor.report.validation import validation_page

        files[html] = validation_page(validation, (tpe or rttp or path.resolve()).name, route)
    if nearest:
        try:
            found = validation.nearest_plan()
        except NoSolutionError as error:
            summary["nearest"] = {"file": None, "error": str(error)}
            tell(f"error: {nearest} is not written: {error}")
        else:
            files[nearest], outcome = found.text(), _written(found, nearest)
            summary["nearest"] = {"file": str(nearest), **found.summary()}
    write_files(files)
    if as_json:
        print_json(summary)
    else:
        _print(validation, everything, outcome)
    if not validation.clean:
        raise typer.Exit(1)


def _refuse_to_overwrite(outputs: list[Path | None], inputs: list[Path | None]) -> None:
    taken = {path.resolve() for path in inputs if path}
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise InputError(
                "the command already reads or writes this",
                Source(str(path)),
                "Choose another name.",
            )
        taken.add(path.resolve())


def _print(validation: Validation, everything: bool, outcome: str) -> None:
    causes = [finding for finding in validation.findings if not finding.knock_on]
    shown = validation.findings if everything else (causes or validation.findings)[:_MOST_SHOWN]
    notes = validation.notes if everything else ()
    lines = [_printable(finding) for finding in (*shown, *notes)]
    if hidden := len(validation.findings) - len(shown):
        lines.append(f"{hidden:,} more not shown; --all lists them.")
    if validation.notes and not notes:
        lines.append(f"Notes on signals sighted at caution: {len(validation.notes)}; see --all.")
    lines.append(validation.verdict)
    if validation.violation is not None:
        lines.append(f"Measure of violation: {validation.violation_text}")
    print(*lines, *filter(None, [outcome]), sep="\n")


def _printable(finding: Finding) -> str:
    text = f"{finding}.{' (knock-on)' * finding.knock_on}"
    return "".join(c if c.isprintable() else " " for c in text)


def _written(found: NearestPlan, file: Path) -> str:
    from corridor.checking.validation.findings import listed

    shifts = sorted(found.shifts.items(), key=lambda item: -abs(item[1]))
    changes = [f"retimed {listed(f'{t} (up to {s:+g} s)' for t, s in shifts)}"] * bool(shifts)
    changes += [f"changed the order on {listed(found.reordered)}"] * bool(found.reordered)
    return f"Wrote the nearest drivable plan to {file}: {'; '.join(changes) or 'no time changed'}."
