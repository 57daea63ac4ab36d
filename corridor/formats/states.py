"""`state.csv`: where each train's head is, and when."""

from __future__ import annotations

from datetime import date, tzinfo
from pathlib import Path

from corridor.formats.table import Row, parse_table
from corridor.formats.text import decode, quote, read_bytes
from corridor.formats.times import Stamp, clock_for, parse_stamp
from corridor.model.clock import Clock
from corridor.model.errors import InputError
from corridor.model.plan import TrainState
from corridor.model.units import KMH

COLUMNS = ("train", "time", "track", "position_m", "speed_kmh")
MAX_SPEED_KMH = 1000.0
_SPREADSHEET_EPOCH = date(1899, 12, 30)


def read_states(
    path: Path, clock: Clock, warnings: list[str] | None = None
) -> dict[str, TrainState]:
    """The states by train, with times on the plan's `clock`."""
    return parse_states(read_bytes(path), str(path), clock, warnings)


def parse_states(
    data: bytes, name: str, clock: Clock, warnings: list[str] | None = None
) -> dict[str, TrainState]:
    """The states in a document; `name` stands for its file in messages."""
    states: dict[str, TrainState] = {}
    for row in _rows(data, name, warnings):
        state = _state(row, clock)
        if states.setdefault(state.train, state) != state:
            raise InputError(f"train {state.train} has a second row", row.source, "Keep one.")
    return states


def parse_reports(data: bytes, name: str, clock: Clock, warnings: list[str]) -> list[TrainState]:
    """Every row that can be read, also several of one train. A bad row gives a warning."""
    reports = []
    for row in _rows(data, name, warnings, ragged=True):
        try:
            reports.append(_state(row, clock))
        except InputError as error:
            warnings.append(f"{error.source}: {error.cause}; the row is skipped")
    return reports


def _rows(data: bytes, name: str, warnings: list[str] | None, ragged: bool = False) -> list[Row]:
    return parse_table(decode(data, name, warnings), name, COLUMNS, ["direction"], ragged, warnings)


def _state(row: Row, clock: Clock) -> TrainState:
    if row.surplus:
        raise InputError("the row has more cells than there are column heads", row.source)
    train, speed = row.require("train"), row.number("speed_kmh")
    if not 0 <= speed <= MAX_SPEED_KMH:
        raise InputError(
            f"train {train} has a speed of {speed:g} km/h",
            row.source,
            f"Give one from 0 to {MAX_SPEED_KMH:.0f}; the plan gives the direction.",
        )
    stamp = _stamp(row, clock)
    place = row.require("track"), row.number("position_m")
    undated = not stamp.plain and not (stamp.day and clock.day)
    return TrainState(
        train, stamp.on(clock), *place, speed * KMH, row.source, undated, _direction(row)
    )


def states_clock(path: Path, zone: tzinfo | None = None) -> Clock:
    """The clock that the states imply, for when there is no plan."""
    rows = parse_table(decode(read_bytes(path), str(path)), str(path), COLUMNS)
    return clock_for((_stamp(row, Clock()) for row in rows), zone)


def _direction(row: Row) -> bool | None:
    written = row.text("direction")
    if written.lower() not in ("up", "down", ""):
        raise InputError(
            f"direction is {quote(written)}", row.source, "Write up or down, or leave it empty."
        )
    return written.lower() == "up" if written else None


def _stamp(row: Row, clock: Clock) -> Stamp:
    stamp = parse_stamp(row.require("time"), "time", row.source, clock.day)
    if stamp.plain and clock.day and stamp.seconds % 1:
        serial = (clock.day - _SPREADSHEET_EPOCH).days
        if 0 < stamp.seconds < 1 or serial - 1 < stamp.seconds < serial + 2:
            raise InputError(
                f"time is {row.text('time')}, which may be seconds or a spreadsheet's days",
                row.source,
                "The plan has dates: format the column as date and time.",
            )
    return stamp
