"""What the commands that run the simulator share: their input, and its options."""

from __future__ import annotations

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from corridor.cli.console import warn
from corridor.model.errors import InputError, Source

if TYPE_CHECKING:
    from corridor.pipeline.simulating import RestrictedSimulator


class TrainOrder(StrEnum):
    FIXED = "fixed"
    FCFS = "fcfs"


class Rule(StrEnum):
    FIXED_BLOCK = "fixed-block"
    MOVING_BLOCK = "moving-block"


Traffic = Annotated[
    Path, typer.Argument(metavar="DIR", help="The instance folder, or an FZR2D start file.")
]
OrderOption = Annotated[
    TrainOrder, typer.Option("--order", help="The plan's order, or first come, first served.")
]
RuleOption = Annotated[
    Rule | None, typer.Option("--signalling", help="Another rule than that of the settings.")
]


def open_simulator(
    path: Path, rttp: Path | None, order: TrainOrder, rule: Rule | None, date: str | None = None
) -> RestrictedSimulator:
    """Read the input and print its warnings."""
    from corridor.formats.fzr.scenario import read_scenario
    from corridor.formats.instance import load
    from corridor.pipeline.simulating import RestrictedSimulator

    if path.is_file():
        if path.suffix.lower() in (".xml", ".railml", ".csv", ".toml"):
            raise InputError(
                "this is one file of an instance", Source(str(path)), "Name the folder instead."
            )
        if rttp or date or rule or order != TrainOrder.FIXED:
            raise InputError(
                "--rttp, --date, --order and --signalling do not apply to an FZR2D start file",
                Source(str(path)),
                "Its safety-block file decides the order and the signalling.",
            )
        scenario = read_scenario(path)
        warn(scenario.instance.warnings)
        return RestrictedSimulator(scenario.instance, counters=scenario.counters)
    instance = load(path, rttp, date=date)
    warn(instance.warnings)
    if rule:
        instance = instance.with_settings({"signalling.rule": rule.value})
    return RestrictedSimulator(instance, order="fcfs" if order == TrainOrder.FCFS else "fixed")
