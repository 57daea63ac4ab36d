"""`corridor plan`: a real-time traffic plan from infrastructure and timetable alone."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

import typer

from corridor.cli.console import (
    DateOption,
    Folder,
    JsonFlag,
    print_json,
    print_table,
    progress,
    warn,
)

_NOTE = "Routed and ordered for little lateness. The times are those of driving flat out."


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
    """Write a deadlock-free plan for a timetable: each train's route, and their order."""
    from corridor.dispatch.plans import make_plan
    from corridor.formats.instance import list_files, read_parts
    from corridor.formats.new_files import write_new_files
    from corridor.formats.rttp_writer import rttp_text
    from corridor.formats.sections import render_sections

    with progress() as say:
        parts = read_parts(folder, with_plan=False, date=date)
        made = make_plan(parts.assembler(), parts.states, parts.clock, say)
    present = list_files(folder)
    target = out or present.get("rttp.xml", folder / "rttp.xml")
    files = {target: rttp_text(made.plan, _NOTE)}
    if "sections.csv" not in present:
        files[folder / "sections.csv"] = render_sections(parts.sections.values())
    write_new_files(files, force)
    warn(made.warnings)
    trains: dict[str, dict[str, Any]] = {
        train: {
            "departure_s": round(float(run.trajectory.time[0]), 2),
            "final_arrival_s": round(run.final_arrival_s, 2),
            "lateness_s": round(run.lateness_s, 2),
            "held_s": round(run.held_s, 2),
            "signal_stops": run.signal_stops,
            "wrong_line": [
                {"track": one.track, "from_m": round(one.begin, 1), "to_m": round(one.end, 1)}
                for one in made.wrong_line[train]
            ],
        }
        for train, run in made.simulation.runs.items()
    }
    if as_json:
        lateness = round(made.simulation.lateness_s, 2)
        summary = {"rttp": str(target), "lateness_s": lateness, "warnings": list(made.warnings)}
        wrong = [train for train, own in made.wrong_line.items() if own]
        print_json({**summary, "wrong_line_trains": wrong, "trains": trains})
        return
    rows = [
        (
            train,
            parts.clock.display(own["departure_s"]),
            parts.clock.display(own["final_arrival_s"]),
            f"{own['lateness_s']:.0f}",
            f"{own['held_s']:.0f}",
            own["signal_stops"],
        )
        for train, own in trains.items()
    ]
    print_table(("train", "departs", "arrives", "late s>", "held s>", "signal stops>"), rows)
    print(f"Wrote {' and '.join(map(str, files))}. Driven flat out, the plan has no deadlock.")
