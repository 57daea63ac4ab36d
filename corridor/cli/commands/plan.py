"""`corridor plan`: a real-time traffic plan from infrastructure and timetable alone."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from corridor.cli.console import (
    DateOption,
    Folder,
    JsonFlag,
    print_json,
    print_table,
    warn,
)
from corridor.cli.progress import progress


def register(app: typer.Typer) -> None:
    app.command()(plan)


def plan(
    folder: Folder,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write another file than DIR/rttp.xml.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a plan that differs.")] = False,
    date: DateOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Write a deadlock-free plan for a timetable: each train's route, and their order.

    It also writes sections.csv if there is none. The plan has the date of
    state.csv or of --date; with neither, its times are seconds since midnight.
    The JSON has `rttp`, `lateness_s`, `trains`, `wrong_line_trains` and
    `warnings`.
    """
    from corridor.pipeline import dispatching

    with progress() as say:
        made = dispatching.plan(folder, date=date, progress=say)
    files = made.write(out, force)
    warn(made.warnings)
    if as_json:
        print_json({"rttp": str(files[0]), **made.summary()})
        return
    rows = [
        (
            train,
            made.clock.display(own["departure_s"]),
            made.clock.display(own["final_arrival_s"]),
            f"{own['lateness_s']:.0f}",
            f"{own['held_s']:.0f}",
            own["signal_stops"],
        )
        for train, own in made.trains.items()
    ]
    print_table(("train", "departs", "arrives", "late s>", "held s>", "signal stops>"), rows)
    print(f"Wrote {' and '.join(map(str, files))}. Driven flat out, the plan has no deadlock.")
