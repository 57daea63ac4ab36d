"""`corridor sweep`: the waiting-time study."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from corridor.cli.console import JsonFlag, RttpOption, print_json, print_table
from corridor.cli.traffic import OrderOption, RuleOption, Traffic, TrainOrder, open_simulator
from corridor.runtime.atomic import write_file

if TYPE_CHECKING:
    from corridor.model.clock import Clock
    from corridor.studies.waiting_time import Point, Sweep

_COLUMNS = ("wait s>", "arrival>", "running s>", "kWh>", "acceleration sum>", "held s>", "stops>")


def register(app: typer.Typer) -> None:
    app.command()(sweep)


def sweep(
    path: Traffic,
    train: Annotated[
        str | None, typer.Option(metavar="ID", help="The follower; default: the one held longest.")
    ] = None,
    until: Annotated[
        float | None, typer.Option(metavar="S", help="The longest wait; default: 1.5 × the best.")
    ] = None,
    step: Annotated[float | None, typer.Option(metavar="S", help="From wait to wait.")] = None,
    csv: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the table.")] = None,
    order: OrderOption = TrainOrder.FIXED,
    signalling: RuleOption = None,
    rttp: RttpOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Start a following train later and later, and find the best wait.

    For each wait it gives the follower's arrival, running time, energy and sum of
    accelerations (Unger's equation 10.1). The best wait is the shortest after
    which nothing holds the train, to 0.01 s. Where trains cross or overtake, a
    later start may be held again.
    """
    from corridor.formats.table import format_table
    from corridor.studies.waiting_time import sweep_waiting_time

    simulator = open_simulator(path, rttp, order, signalling)
    found = sweep_waiting_time(simulator, train, until, step)
    points = [_figures(point) for point in found.points]
    if csv:
        write_file(csv, format_table(list(points[0]), (list(row.values()) for row in points)))
    if as_json:
        best = _figures(found.best) if found.best else None
        print_json({"train": found.train, "best": best, "points": points})
    else:
        _print(found, simulator.instance.clock)


def _figures(point: Point) -> dict[str, float]:
    return {key: round(value, 3) for key, value in asdict(point).items()}


def _print(found: Sweep, clock: Clock) -> None:
    rows = [
        (
            f"{point.wait_s:g}",
            clock.display(point.arrival_s),
            f"{point.running_time_s:.1f}",
            f"{point.energy_kwh:.1f}",
            f"{point.acceleration_sum:.1f}",
            f"{point.held_s:.1f}",
            point.signal_stops,
        )
        for point in found.points
    ]
    print_table(_COLUMNS, rows, f"Train {found.train} after each wait")
    best, first = found.best, found.points[0]
    if best is None:
        print("No wait frees this train from being held.")
    elif best.wait_s == 0:
        print("Best wait: none. Nothing holds this train.")
    else:
        print(
            f"Best wait: {best.wait_s:.1f} s. Against no wait: arrival "
            f"{best.arrival_s - first.arrival_s:+z.1f} s, energy "
            f"{best.energy_kwh - first.energy_kwh:+z.1f} kWh."
        )
