"""The small files of an example, and the words that explain them."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from zoneinfo import ZoneInfo

from corridor.examples.scenario import Scenario
from corridor.formats.states import COLUMNS
from corridor.formats.table import format_table
from corridor.model.clock import Clock
from corridor.model.plan import TrainState

CLOCK = Clock(date(2026, 1, 12), ZoneInfo("Europe/Berlin"))

PLAN_NOTES = {
    False: "Synthetic data: the timetable's routes and orders, driven flat out with delays.",
    True: """Synthetic data: a real-time traffic plan, in two views of the same occupations.
     The train view gives each train's route: its sections, and its tracks in each.
     The infrastructure view gives each section's order of trains.
     Routes and orders bind. The times (head in, tail out) do not.""",
}

_EXPLAINED_SETTINGS = """\
# Synthetic example. Every setting is optional; these are the defaults.

[signalling]
# A section is free this long, in all, after a train's tail has left it.
release_s = 3
buffer_s = 6
setup_s = 6

[objective]
# The cost of one kWh, and of one second late at a timed arrival.
energy_weight = 1
lateness_weight = 5

[windows]
# How late at a stop a train may be and still be inside its envelope.
lateness_tolerance_s = 10
"""
_SETTINGS = """\
# Synthetic example.
[signalling]
release_s = 3
buffer_s = 6
setup_s = 6
"""
_FILES = """
| file | holds |
|---|---|
| `railml.xml` | tracks, signals, detectors and stop posts; the trains' make-up; the timetable |
| `rttp.xml` | the plan: each train's route, and the order of trains on each section |
| `sections.csv` | for each section of the plan, the detectors and track ends around it |
| `state.csv` | where each train's head is, and when; a time after its departure is a delay |
| `corridor.toml` | settings |
"""


def settings_text(scenario: Scenario) -> str:
    return _EXPLAINED_SETTINGS if scenario.explained else _SETTINGS


def states_text(states: Iterable[TrainState]) -> str:
    """For trains at rest, on whole metres."""
    rows = ((s.train, CLOCK.stamp(s.time), s.track, round(s.position), 0) for s in states)
    return format_table(COLUMNS, rows)


def about(name: str, scenario: Scenario, usual_trains: int, length: int, seed: int) -> str:
    """The folder's README, with the command that writes it again."""
    trains = len(scenario.services)
    options = (("trains", trains, usual_trains), ("length", length, 1), ("seed", seed, 0))
    given = "".join(f" --{option} {value}" for option, value, usual in options if value != usual)
    return (
        f"# {name}\n\nSynthetic data: {scenario.summary}.\n"
        f"Written by `corridor example {name} DIR{given}`. Solve it with "
        f"`corridor solve DIR --out OUT`.\n{_FILES}"
    )
