"""The FZR train file: mass, three resistance coefficients and a table of tractive effort."""

from __future__ import annotations

import math
from pathlib import Path

from corridor.formats.fzr.rows import read_rows
from corridor.model.errors import InputError
from corridor.model.train import ForceLimit, ForceTable, TrainType
from corridor.model.units import KMH

_TOP_SPEED_WITHOUT_TABLE = 500 * KMH


def read_train(file: Path, deceleration: float) -> TrainType:
    """The train as FZR sees it: a point, whose mass includes the rotating parts.

    The service deceleration [m/s²] is in the path file. The table's last row is the top speed.
    """
    rows = read_rows(file)
    for row, width in zip(rows, [1, 3, *[2] * len(rows)], strict=False):
        if len(row.words) != width or len(rows) < 3:
            raise InputError(
                "this is not the layout of an FZR train file",
                row.source,
                "Give a line with the mass, one with k0 k1 k2, then lines of speed and effort.",
            )
    k0, k1, k2 = (rows[1].number(k, f"the coefficient k{k}", 0, 1e7) for k in range(3))
    table: list[tuple[float, float]] = []
    for row in rows[2:]:
        speed = row.number(0, "the speed [m/s]", 0, 200)
        if table and speed <= table[-1][0]:
            raise InputError("the speeds do not rise", row.source, "Sort the table by speed.")
        table.append((speed, row.number(1, "the tractive effort [N]", 0, 1e12)))
    return TrainType(
        name=file.stem,
        mass=rows[0].number(0, "the mass [kg]", 100, 1e9),
        length=0.0,
        top_speed=table[-1][0] if len(table) > 1 else _TOP_SPEED_WITHOUT_TABLE,
        rotation_factor=1.0,
        deceleration=deceleration,
        davis=(k0, k1, k2),
        effort=ForceLimit(tuple(table), _sampled_power(tuple(table))),
    )


def _sampled_power(table: ForceTable) -> float:
    """The power [W] if the table samples a hyperbola, which straight lines would overshoot.

    >>> _sampled_power(((0.0, 60.0), (1.0, 60.0), (2.0, 30.0), (3.0, 20.0)))
    60.0
    """
    powers = [speed * force for speed, force in table]
    most = max(powers)
    on_hyperbola = [power for power in powers if power > most * (1 - 1e-6)]
    return sum(on_hyperbola) / len(on_hyperbola) if len(on_hyperbola) >= 3 else math.inf
