"""`corridor capacity`: blocking times by their parts, and capacity use by section."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from corridor.cli.console import (
    DateOption,
    Folder,
    JsonFlag,
    RttpOption,
    print_json,
    print_table,
    warn,
)
from corridor.cli.solved import open_solved
from corridor.cli.traffic import Rule, RuleOption, TrainOrder, open_simulator
from corridor.model.errors import InputError
from corridor.runtime.atomic import write_file

if TYPE_CHECKING:
    from corridor.checking.blocking import BlockingTime, CapacityUse
    from corridor.model.clock import Clock
    from corridor.model.instance import Instance

_MOST_SHOWN = 20


def register(app: typer.Typer) -> None:
    app.command()(capacity)


def capacity(
    folder: Folder,
    solution: Annotated[
        Path | None,
        typer.Option(metavar="OUT", help="Take the runs of this result; default: flat out."),
    ] = None,
    between: Annotated[
        str | None,
        typer.Option(metavar="HH:MM-HH:MM", help="The period; default: that of all the runs."),
    ] = None,
    section: Annotated[
        str | None, typer.Option(metavar="ID", help="List this section's blocking times.")
    ] = None,
    signalling: RuleOption = None,
    csv: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the blocking times by their parts.")
    ] = None,
    rttp: RttpOption = None,
    date: DateOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Show how much of a period each section is blocked, and by what.

    A blocking time has the parts setup, sighting, approach, running, clearing,
    release and buffer. The approach begins at the distant signal, or at the
    braking point if that is earlier. Capacity use is the share of the period that
    blocking times cover (Jaekel's equation 4.2). Under moving block a section has
    the figure of its busiest piece, named as in S3~2.

    The JSON has `period_s`, `sections` and `blocking_times`.
    """
    from corridor.checking.blocking import busiest_pieces, capacity_use, period_of, whole_section
    from corridor.formats.table import format_table
    from corridor.report.wording import period_between

    instance, times = _blocking_times(folder, solution, rttp, signalling, date)
    period = period_between(between, instance) if between else period_of(times)
    if section is not None:
        _require(section, instance)
        times = [one for one in times if whole_section(one.section, instance.orders) == section]
    times = [one for one in times if one.start < period[1] and one.end > period[0]]
    uses = busiest_pieces(capacity_use(times, period), instance.orders)
    rows = [_row(one) for one in times]
    if csv:
        write_file(csv, format_table(_columns(), (list(row.values()) for row in rows)))
    driving = "as solved" if solution else "flat out"
    if as_json:
        ends = [round(time, 2) for time in period]
        sections = [_use(one) for one in uses]
        print_json(
            {"driving": driving, "period_s": ends, "sections": sections, "blocking_times": rows}
        )
        return
    if section is not None:
        _print_parts([one for one in times if one.section == uses[0].section], instance.clock)
    _print_uses(
        uses, f"Capacity use from {' to '.join(map(instance.clock.display, period))}, {driving}"
    )


def _blocking_times(
    folder: Path, solution: Path | None, rttp: Path | None, rule: Rule | None, date: str | None
) -> tuple[Instance, list[BlockingTime]]:
    from corridor.checking.blocking import blocking_times

    if solution is None:
        simulator = open_simulator(folder, rttp, TrainOrder.FIXED, rule, date)
        return simulator.instance, blocking_times(simulator.instance, simulator.run().trajectories)
    if rule:
        raise InputError(
            "a solution holds for the signalling that it was solved with",
            remedy="Leave out --signalling or --solution.",
        )
    instance, result = open_solved(folder, solution, rttp, date)
    warn(instance.warnings)
    return instance, blocking_times(instance, result.trajectories)


def _require(section: str, instance: Instance) -> None:
    from corridor.model.errors import nearest

    if section not in instance.orders:
        raise InputError(
            f"no train uses a section {section!r}", remedy=nearest(section, instance.orders)
        )


def _columns() -> list[str]:
    from corridor.checking.blocking import PARTS

    return ["train", "section", "start_s", "end_s", *(f"{part}_s" for part in PARTS)]


def _row(blocking: BlockingTime) -> dict[str, Any]:
    names = _columns()
    seconds = [round(getattr(blocking, name.removesuffix("_s")), 2) for name in names[2:]]
    return dict(zip(names, [blocking.train, blocking.section, *seconds], strict=True))


def _use(use: CapacityUse) -> dict[str, Any]:
    return {
        "section": use.section,
        "trains": use.trains,
        "occupation_s": round(use.occupation, 2),
        "buffer_s": round(use.buffer, 2),
        "percent": round(use.percent, 2),
    }


def _print_parts(times: list[BlockingTime], clock: Clock) -> None:
    from corridor.checking.blocking import PARTS

    rows = [
        (
            one.train,
            clock.display(one.start),
            clock.display(one.end),
            *(f"{getattr(one, part):.1f}" for part in (*PARTS, "duration")),
        )
        for one in sorted(times, key=lambda one: one.start)
    ]
    columns = ["Train", "From", "To", *(f"{part.title()}>" for part in PARTS), "Total>"]
    print_table(columns, rows, "Blocking times by their parts, in seconds")


def _print_uses(uses: list[CapacityUse], title: str) -> None:
    rows = [
        (
            use.section,
            use.trains,
            f"{use.occupation:.0f}",
            f"{use.buffer:.0f}",
            f"{use.percent:.1f}",
        )
        for use in uses[:_MOST_SHOWN]
    ]
    print(title)
    print_table(["Section", "Trains>", "Occupied [s]>", "Buffer [s]>", "Use [%]>"], rows)
    if len(uses) > _MOST_SHOWN:
        print(f"{len(uses) - _MOST_SHOWN} quieter sections are not shown; --json lists all.")
