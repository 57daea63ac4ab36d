"""`trajectories.csv`: rows of train, time, position and speed, then further columns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from corridor.formats.table import Row, format_table, read_table
from corridor.model.errors import InputError
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats

COLUMNS = ("train", "time_s", "position_m", "speed_ms")
Column = Mapping[str, Floats | Sequence[float]]
"""For each train, one number for each row of its run."""


def render_trajectories(
    runs: Mapping[str, Trajectory], further: Mapping[str, Column] | None = None
) -> str:
    """The file's content; `further` holds more columns by their heads."""
    further = further or {}
    lines = [format_table([*COLUMNS, *further], ())]
    numbers = ",{:z.4f},{:z.6f},{:z.5f}" + ",{:z.4f}" * len(further) + "\n"
    for train, run in runs.items():
        name = format_table([train], ()).removesuffix("\n")
        columns = run.time, run.position, run.speed, *(own[train] for own in further.values())
        row = name.replace("{", "{{").replace("}", "}}") + numbers
        lines.append((row * len(run.time)).format(*np.column_stack(columns).ravel().tolist()))
    return "".join(lines)


def read_trajectories(path: Path) -> dict[str, Trajectory]:
    """The runs in a file, by train. Further columns are passed over."""
    rows: dict[str, list[Row]] = {}
    for row in read_table(path, COLUMNS):
        rows.setdefault(row.require("train"), []).append(row)
    return {train: _trajectory(train, own) for train, own in rows.items()}


def _trajectory(train: str, rows: list[Row]) -> Trajectory:
    if len(rows) < 2:
        raise InputError(f"train {train} has only one row", rows[0].source, "Give it two or more.")
    time, position, speed = (np.array([row.number(c) for row in rows]) for c in COLUMNS[1:])
    backwards = (np.diff(time, prepend=time[0]) < 0) | (np.diff(position, prepend=position[0]) < 0)
    for k in np.flatnonzero(backwards | (speed < 0)):
        raise InputError(
            f"train {train} goes backwards in time or place",
            rows[k].source,
            "Sort its rows by time; positions and speeds count forwards.",
        )
    return Trajectory(time, position, speed)
