"""`tables.csv`: times and least energies by train, section and pair of speeds."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable

import numpy as np

from corridor.surrogates.rows import Rows

COLUMNS = ("train", "section", "from_m", "to_m", "entry_ms", "exit_ms", "time_s", "energy_kwh")
_DIGITS = (6, 6, 6, 4)
"""Just above the least time, a millisecond can be worth a good part of a kWh."""


def tables_csv(tables: Iterable[tuple[str, str, float, float, Rows]]) -> str:
    """From each table's train, section, start, end and rows. Trains alike share their rows."""
    parts, written = [",".join(COLUMNS) + "\n"], dict[Rows, list[str]]()
    for train, section, start, end, rows in tables:
        if rows not in written:
            columns = map(np.round, vars(rows).values(), _DIGITS)
            numbers = (np.column_stack([*columns]) + 0.0).tolist()
            written[rows] = [f"{a},{b},{time},{kwh}\n" for a, b, time, kwh in numbers]
        place = io.StringIO()
        csv.writer(place).writerow([train, section, round(start, 3), round(end, 3), ""])
        parts.append(place.getvalue().removesuffix("\r\n").join(["", *written[rows]]))
    return "".join(parts)
