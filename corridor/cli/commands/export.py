"""`corridor export`: a result as SFERA messages and as a railML timetable."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from corridor.cli.console import Folder, JsonFlag, RttpOption, print_json, print_table, warn
from corridor.cli.solved import ResultFolder, open_solved
from corridor.model.errors import NoSolutionError
from corridor.runtime.atomic import write_files

if TYPE_CHECKING:
    from corridor.formats.sfera.journey_profiles import NarrowWindow
    from corridor.model.clock import Clock
    from corridor.pipeline.result import Result

_MOST_ROWS = 20


class Format(StrEnum):
    SFERA = "sfera"
    RAILML = "railml"


def register(app: typer.Typer) -> None:
    app.command()(export)


def export(
    folder: Folder,
    out: ResultFolder,
    only: Annotated[Format | None, typer.Option("--format", help="Default: both.")] = None,
    to: Annotated[
        Path | None, typer.Option(metavar="FOLDER", help="Where to write; default: OUT.")
    ] = None,
    train: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Only this train. May be repeated.")
    ] = None,
    manager: Annotated[
        str, typer.Option(metavar="CODE", help="The infrastructure manager's company code.")
    ] = "0000",
    operator: Annotated[
        str, typer.Option(metavar="CODE", help="The railway undertaking's company code.")
    ] = "0000",
    journey_version: Annotated[
        int, typer.Option(metavar="N", min=0, max=2**32 - 1, help="Raise it with each new plan.")
    ] = 1,
    single_times: Annotated[
        bool, typer.Option("--single-times", help="SFERA: send optimal times, not windows.")
    ] = False,
    date: Annotated[
        str | None, typer.Option(metavar="YYYY-MM-DD", help="For a plan without a date.")
    ] = None,
    zone: Annotated[
        str | None, typer.Option(metavar="NAME", help="For a plan without a time zone.")
    ] = None,
    unverified: Annotated[
        bool, typer.Option("--unverified", help="Export a result that is not verified.")
    ] = False,
    rttp: RttpOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Write a result as SFERA messages and as a railML timetable.

    A result is refused if it is not verified (exit status 1), or if it does not
    belong to the instance or was not written in full (2). The JSON has `files`,
    `must_honour`, `narrow_windows` and `warnings`.
    """
    from corridor.formats.exports import calendar_warnings, file_stems, with_calendar
    from corridor.formats.railml_writer import render_timetable
    from corridor.formats.sfera.codes import read_codes
    from corridor.formats.sfera.headers import Header
    from corridor.formats.sfera.messages import sfera_messages
    from corridor.report.solution import check_train

    header = Header(manager, operator, journey_version)
    instance, result = open_solved(folder, out, rttp, date)
    instance = with_calendar(instance, date, zone)
    warnings = _check_verified(result, unverified)
    for name in train or ():
        check_train(result, name)
    envelopes = {t: e for t, e in result.envelopes.items() if not train or t in train}
    target, files, narrow = to or out, dict[Path, bytes](), list[Any]()
    honour: tuple[str, ...] = ()
    if only is not Format.RAILML:
        codes, runs = read_codes(folder), result.trajectories
        messages = sfera_messages(instance, envelopes, runs, header, codes, single_times)
        stems = file_stems(result.envelopes)
        files = {target / "sfera" / f"{stems[t]}.xml": m for t, m in messages.by_train.items()}
        warnings += [*calendar_warnings(instance.clock), *messages.warnings]
        narrow, honour = list(messages.narrow), messages.must_honour
    if only is not Format.SFERA:
        files[target / "timetable.railml"] = render_timetable(
            instance, envelopes, result.trajectories
        )
    write_files(files)
    warn(warnings)
    if as_json:
        rows = [_narrow_as_dict(one) for one in narrow]
        told = {"must_honour": list(honour), "narrow_windows": rows, "warnings": warnings}
        print_json({"files": list(map(str, files)), **told})
        return
    _print_narrow(narrow, instance.clock)
    if only is not Format.RAILML:
        print(f"Wrote a SFERA message for each train ({len(envelopes)}) to {target / 'sfera'}.")
        print(f"The trains stay free of conflicts if every device keeps {', '.join(honour)}.")
    if only is not Format.SFERA:
        print(f"Wrote {target / 'timetable.railml'}.")


def _check_verified(result: Result, allowed: bool) -> list[str]:
    if result.verified:
        return []
    cause = ": ".join(["the result is not verified", *result.problems[:1]])
    if not allowed:
        raise NoSolutionError(cause, remedy="Mend the plan and solve again, or add --unverified.")
    return [cause]


def _narrow_as_dict(narrow: NarrowWindow) -> dict[str, object]:
    return {
        "train": narrow.train,
        "place": narrow.place,
        "event": narrow.event,
        "position_m": narrow.window.position,
        "time_min_s": narrow.window.time_min,
        "time_max_s": narrow.window.time_max,
        "sent_s": narrow.second,
        "outside_s": round(narrow.outside, 3),
    }


def _print_narrow(narrow: list[NarrowWindow], clock: Clock) -> None:
    if not narrow:
        return
    worst = sorted(narrow, key=lambda one: -abs(one.outside))[:_MOST_ROWS]
    rows = [
        (
            one.train,
            one.place,
            f"{one.window.position:.0f}",
            one.event,
            f"{one.window.time_max - one.window.time_min:.3f}",
            clock.display(one.second),
            f"{one.outside:+.3f}",
        )
        for one in worst
    ]
    more = f"; --json lists the other {len(narrow) - len(worst)}" * (len(narrow) > len(worst))
    print(f"Windows too narrow to hold a whole second: {len(narrow)}{more}.")
    print_table(("train", "place", "at m>", "event", "width s>", "sent", "outside s>"), rows)
