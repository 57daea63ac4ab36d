"""`corridor advise`: what a driver is to do next."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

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
from corridor.cli.progress import interruptible, progress
from corridor.model.errors import InputError, Source

if TYPE_CHECKING:
    from corridor.advice.following import Followed
    from corridor.advice.terms import Advice
    from corridor.model.clock import Clock
    from corridor.model.envelope import Envelope


def register(app: typer.Typer) -> None:
    app.command()(advise)


@interruptible()
def advise(
    folder: Folder,
    out: Annotated[
        Path, typer.Argument(metavar="OUT", help="A folder that solve wrote, or a TPE file.")
    ],
    train: Annotated[str | None, typer.Option(metavar="ID", help="The train to advise.")] = None,
    position: Annotated[
        float | None, typer.Option(metavar="M", help="Its head along its path; default: its start.")
    ] = None,
    speed_kmh: Annotated[float | None, typer.Option(metavar="V", help="Its speed.")] = None,
    time: Annotated[
        str | None, typer.Option(metavar="T", help="The time now: 07:02:30, or seconds.")
    ] = None,
    entered: Annotated[
        str | None,
        typer.Option(
            metavar="SECTION@T", help="When the head entered a section; corrects --position."
        ),
    ] = None,
    closed_signal: Annotated[
        str | None, typer.Option(metavar="ID", help="A main signal ahead that shows stop.")
    ] = None,
    follow: Annotated[
        bool, typer.Option("--follow", help="Simulate all trains following their advice.")
    ] = False,
    step_kmh: Annotated[float, typer.Option(metavar="V", help="Step of advised speeds.")] = 5.0,
    least_time: Annotated[
        float, typer.Option(metavar="S", help="The least time at each speed.")
    ] = 20.0,
    most_changes: Annotated[
        int, typer.Option(metavar="N", help="The most changes before the next stop.")
    ] = 30,
    emergency_ms2: Annotated[
        float, typer.Option(metavar="B", help="The emergency deceleration.")
    ] = 2.0,
    coast_between_steps: Annotated[
        bool, typer.Option("--coast-between-steps", help="Allow coasting before a step is reached.")
    ] = False,
    reaction: Annotated[
        float, typer.Option(metavar="S", help="With --follow: the mean delay of a change.")
    ] = 0.0,
    speed_error_kmh: Annotated[
        float, typer.Option(metavar="V", help="With --follow: standard error of a held speed.")
    ] = 0.0,
    seed: Annotated[int, typer.Option(metavar="N", min=0, help="Chooses the drivers' errors.")] = 0,
    rttp: RttpOption = None,
    date: DateOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Tell a driver what to do next to stay inside the train's envelope.

    Exit status 1 if the train has left its envelope, or needs emergency braking.
    """
    from corridor.advice.advisor import Advisor
    from corridor.advice.driver import Habits
    from corridor.advice.following import follow_advice
    from corridor.advice.terms import AdviceRules
    from corridor.formats.advice import advice_object, following_object
    from corridor.formats.instance import load
    from corridor.formats.tpe import read_tpe
    from corridor.model.units import KMH

    rules = AdviceRules(step_kmh, least_time, most_changes, emergency_ms2, coast_between_steps)
    habits = Habits(reaction, speed_error_kmh) if reaction or speed_error_kmh else None
    if habits and not follow:
        raise InputError(
            "--reaction and --speed-error-kmh describe simulated drivers", remedy="Add --follow."
        )
    _check_options(follow, (position, speed_kmh, time), (train, entered, closed_signal))
    instance, path = load(folder, rttp, date=date), out / "tpe.xml" if out.is_dir() else out
    warn(instance.warnings)
    envelopes, clock = read_tpe(path), instance.clock
    if follow:
        with progress() as say:
            followed = follow_advice(instance, envelopes, rules, say, habits, seed)
        print_json(following_object(followed)) if as_json else _print_followed(followed)
        raise typer.Exit(int(any(one.missed for one in followed.values())))
    envelope = _envelope_of(train, envelopes, path)
    advisor, journey = Advisor(instance, envelope, rules), instance.journeys[envelope.train]
    advice = advisor.advise(
        position or 0.0,
        journey.start_speed if speed_kmh is None else speed_kmh * KMH,
        journey.start_time if time is None else _seconds(time, "--time", clock),
        entered=None if entered is None else _entry(entered, clock),
        closed_signal=closed_signal,
    )
    print_json(advice_object(journey.id, advice)) if as_json else _print(journey.id, advice, clock)
    raise typer.Exit(int(bool(advice.emergency or advice.left_envelope)))


def _check_options(follow: bool, state: tuple[object, ...], others: tuple[object, ...]) -> None:
    if follow and any(value is not None for value in (*state, *others)):
        raise InputError(
            "--follow drives all trains from their start",
            remedy="Leave out the options that name a train and its state.",
        )
    if 0 < state.count(None) < len(state):
        raise InputError(
            "--position, --speed-kmh and --time belong together",
            remedy="Give all three, or none for the train's start.",
        )


def _envelope_of(train: str | None, envelopes: Mapping[str, Envelope], path: Path) -> Envelope:
    from corridor.model.errors import nearest

    if train is None and len(envelopes) == 1:
        return next(iter(envelopes.values()))
    if train is not None and train in envelopes:
        return envelopes[train]
    listed = ", ".join(list(envelopes)[:12]) + (", ..." if len(envelopes) > 12 else "")
    raise InputError(
        "no train is named" if train is None else f"there is no train {train!r}",
        Source(str(path)),
        f"{nearest(train or '', envelopes)}Give --train with one of: {listed}.",
    )


def _seconds(text: str, what: str, clock: Clock) -> float:
    from corridor.formats.times import parse_stamp

    return parse_stamp(text, what, None, clock.day).on(clock)


def _entry(text: str, clock: Clock) -> tuple[str, float]:
    section, _, time = text.rpartition("@")
    if not section:
        raise InputError(f"--entered is {text!r}", remedy="Write it like TDS004@07:03:10.")
    return section.strip(), _seconds(time, "the time of --entered", clock)


def _print(train: str, advice: Advice, clock: Clock) -> None:
    from corridor.model.units import KMH

    state = advice.state
    if advice.emergency:
        print(f"EMERGENCY: {advice.emergency}.")
    if advice.left_envelope:
        print(f"The train has left its envelope: {advice.left_envelope}.")
    rows = [
        (
            f"{one.start.position:.0f}",
            clock.display(one.start.time),
            one.action.value,
            f"{one.speed / KMH:.0f}",
            f"{one.end.position:.0f}",
            clock.display(one.end.time) if one.duration else "the signal clears",
        )
        for one in advice.instructions
    ]
    where = f"{state.position:.0f} m, {state.speed / KMH:.0f} km/h, {clock.display(state.time)}"
    if rows:
        print_table(("from m>", "at", "do", "km/h>", "to m>", "until"), rows, f"{train} at {where}")
    else:
        print(f"{train} at {where} has reached the end of its journey.")
    for note in advice.notes:
        print(f"Note: {note}.")


def _print_followed(followed: Mapping[str, Followed]) -> None:
    rows = [
        (
            name,
            f"{one.advised.energy_kwh:.1f}",
            f"{one.ideal.energy_kwh:.1f}",
            f"{one.advised.lateness_s:.1f}",
            one.changes,
            len(one.missed),
        )
        for name, one in followed.items()
    ]
    columns = ("train", "kWh>", "kWh without steps>", "late s>", "changes>", "windows missed>")
    print_table(columns, rows, "Following the advice")
    for name, one in followed.items():
        for line in (*one.missed, *one.notes):
            print(f"{name}: {line}.")
    advised = sum(one.advised.energy_kwh for one in followed.values())
    extra = advised - sum(one.ideal.energy_kwh for one in followed.values())
    share = f", or {extra / (advised - extra):z.1%}" if advised > extra else ""
    print(f"Following the advice costs {extra:z.1f} kWh{share}.")
