"""`trajectories.csv`: rows of train, time, position and speed, then further columns."""

from __future__ import annotations

import csv
import io
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from corridor.formats.spreadsheet import as_text, from_text
from corridor.model.trajectory import Trajectory
from corridor.model.units import Floats

COLUMNS = ("train", "time_s", "position_m", "speed_ms")
Column = Mapping[str, Floats | Sequence[float] | Sequence[str]]
"""For each train, one number or word for each row of its run."""


def render_trajectories(
    runs: Mapping[str, Trajectory], further: Mapping[str, Column] | None = None
) -> str:
    """The file's content; `further` holds more columns by their heads."""
    further = further or {}
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow([*COLUMNS, *further])
    for train, run in runs.items():
        columns = [
            [as_text(train)] * len(run.time),
            _cells(run.time, 4),
            _cells(run.position, 6),
            _cells(run.speed, 5),
            *(_cells(column[train], 4) for column in further.values()),
        ]
        writer.writerows(zip(*columns, strict=True))
    return text.getvalue()


def read_trajectories(path: Path) -> dict[str, Trajectory]:
    """The runs in a file, by train. Further columns are passed over."""
    rows: dict[str, list[list[float]]] = {}
    with path.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            rows.setdefault(from_text(row["train"]), []).append(
                [float(row[c]) for c in COLUMNS[1:]]
            )
    return {train: Trajectory(*np.array(own).T.copy()) for train, own in rows.items()}


def _cells(values: Floats | Sequence[float] | Sequence[str], digits: int) -> list[str]:
    return [
        as_text(value) if isinstance(value, str) else f"{value:z.{digits}f}"
        for value in np.asarray(values).tolist()
    ]
