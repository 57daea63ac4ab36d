"""`corridor simulate`: all trains flat out."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from corridor.cli.console import (
    DateOption,
    JsonFlag,
    RttpOption,
    print_json,
    print_table,
    tell,
    warned,
)
from corridor.cli.traffic import OrderOption, RuleOption, Traffic, TrainOrder, open_simulator
from corridor.model.errors import InputError
from corridor.runtime.atomic import write_files

if TYPE_CHECKING:
    from corridor.model.clock import Clock
    from corridor.model.instance import Instance
    from corridor.pipeline.simulating import Simulated
    from corridor.simulation.simulator import Delay, Simulation


def register(app: typer.Typer) -> None:
    app.command()(simulate)


def simulate(
    path: Traffic,
    out: Annotated[
        Path | None,
        typer.Option("--out", metavar="OUT", help="Folder for trajectories.csv and summary.json."),
    ] = None,
    order: OrderOption = TrainOrder.FIXED,
    signalling: RuleOption = None,
    delay: Annotated[
        list[str] | None,
        typer.Option(
            metavar="TRAIN=S",
            help="Delay a train at its start, or with TRAIN@STOP=S at a stop. May be repeated.",
        ),
    ] = None,
    rttp: RttpOption = None,
    date: DateOption = None,
    details: Annotated[
        bool, typer.Option("--details", help="Also list every stop, hold and caution.")
    ] = False,
    html: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a page.")] = None,
    route: Annotated[
        str | None, typer.Option(metavar="TRAIN|FROM:TO", help="The route that the page shows.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Drive all trains flat out under their signals.

    The summary has `energy_kwh`, `lateness_s`, `signal_stops`, `trains` and
    `final_arrival_s`. It lists `holds` by signals and connections, `cautions`,
    signals `passed_at_danger`, `collisions`, trains `held_back` from a signal
    that would strand them, and `deadlocks_avoided`.

    The exit status is 1, and nothing is written, for a deadlock or a train that
    cannot make its journey. It is also 1 for a signal passed at danger or a
    collision.
    """
    from corridor.simulation.outcome import DeadlockError, OrderError

    simulator = open_simulator(path, rttp, order, signalling, date)
    instance = simulator.instance
    try:
        simulation = simulator.simulated([_delay(text, instance) for text in delay or ()])
    except DeadlockError as error:
        if not as_json:
            raise
        tell(f"error: {error}")
        ring = [asdict(wait) for wait in error.ring]
        faults = error.faults if isinstance(error, OrderError) else ()
        print_json({"error": str(error), "deadlock": ring, "findings": [*map(asdict, faults)]})
        raise typer.Exit(1) from None
    summary = simulation.summary() | {"warnings": warned()}
    files = {out / name: text for name, text in simulation.files(summary).items()} if out else {}
    if html:
        from corridor.report.simulation import simulation_page

        files[html] = simulation_page(simulation.instance, simulation, route)
    write_files(files)
    if as_json:
        print_json(summary)
    else:
        if details:
            _print_calls(simulation, instance.clock)
            _print_holds(simulation, instance.clock)
            _print_cautions(simulation, instance.clock)
        _print_trains(simulation, instance.clock)
    _conclude(simulation)


def _conclude(simulation: Simulated) -> None:
    from corridor.simulation.outcome import ring_in_words

    for ring in simulation.avoided:
        tell(
            "note: trains were kept out of a single track until their way out was clear, to avoid "
            f"this deadlock: {ring_in_words(ring)}"
        )
    for wait in simulation.held_back:
        tell(
            f"note: train {wait.train} waits at {wait.waits_at:.0f} m for the signal at "
            f"{wait.signal:.0f} m, which would strand it"
        )
    for conflict in simulation.conflicts:
        tell(f"conflict: {conflict}")
    if simulation.conflicts:
        raise typer.Exit(1)


def _delay(text: str, instance: Instance) -> Delay:
    from corridor.pipeline.simulating import delay_of

    where, _, seconds = text.rpartition("=")
    try:
        return delay_of(instance, where, float(seconds if where else ""))
    except ValueError:
        raise InputError(
            f"cannot read --delay {text}", remedy="Write TRAIN=SECONDS or TRAIN@STOP=SECONDS."
        ) from None


def _print_trains(simulation: Simulation, clock: Clock) -> None:
    rows = [
        (
            train,
            clock.display(run.trajectory.time[0]),
            clock.display(run.final_arrival_s),
            f"{run.energy_kwh:.1f}",
            f"{run.lateness_s:.1f}",
            f"{run.held_s:.1f}",
            run.signal_stops,
        )
        for train, run in simulation.runs.items()
    ]
    print_table(
        ("train", "departs", "arrives", "kWh>", "late s>", "held s>", "signal stops>"), rows
    )
    print(
        f"Energy {simulation.energy_kwh:.1f} kWh, lateness {simulation.lateness_s:.1f} s, signal "
        f"stops {simulation.signal_stops}, distant signals at caution {len(simulation.cautions)}."
    )


def _print_calls(simulation: Simulation, clock: Clock) -> None:
    from corridor.model.clock import display_duration

    rows = [
        (
            train,
            call.stop.name,
            clock.display(call.arrival),
            clock.display(call.departure),
            display_duration(call.arrival, call.departure),
            f"{call.lateness:.1f}",
        )
        for train, run in simulation.runs.items()
        for call in run.calls
    ]
    print_table(("train", "stop", "arrives", "departs", "dwell>", "late s>"), rows, "Stops")


def _print_holds(simulation: Simulation, clock: Clock) -> None:
    rows = [
        (
            hold.train,
            f"{hold.signal:.0f}",
            hold.section,
            hold.waited_for,
            clock.display(hold.start),
            f"{hold.duration:.1f}",
            "yes" if hold.stopped else "no",
        )
        for hold in simulation.holds
    ]
    if rows:
        columns = ("train", "signal m>", "section", "waits for", "from", "held s>", "stopped")
        print_table(columns, rows, "Holds")


def _print_cautions(simulation: Simulation, clock: Clock) -> None:
    rows = [
        (
            seen.train,
            f"{seen.signal:.0f}",
            seen.section,
            seen.waited_for,
            clock.display(seen.time),
            f"{seen.early:.1f}",
        )
        for seen in simulation.cautions
    ]
    if rows:
        columns = ("train", "main signal m>", "section", "held by", "sighted", "too early s>")
        print_table(columns, rows, "Distant signals at caution")
