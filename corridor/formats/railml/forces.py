"""Forces and decelerations over speed, and running resistance.

Each line of a `decelerationTable` holds from its speed upwards, and the first from rest. Of several
tables or columns, the lowest counts.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np

from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.railml.value_tables import (
    FORCE_UNITS,
    SPEED_UNITS,
    followed,
    read_rows,
    unit_of,
)
from corridor.formats.xml import Node
from corridor.model.coupling import least_steps
from corridor.model.errors import InputError
from corridor.model.train import ForceTable, SpeedSteps
from corridor.model.units import KMH

_DECELERATION_UNITS = dict.fromkeys(("m/s2", "m/s^2", "m/s²", "m/s/s", "m/ss", "1"), 1.0)
"""The schema lists no unit of acceleration, so files write their own, or 1."""
_FIT_TOLERANCE = 0.02


def read_resistance(node: Node, notes: Notes) -> tuple[float, float, float] | None:
    """The Davis coefficients that fit a table best without being negative."""
    table = read_table(node.first("trainResistance/valueTable"))
    if table is None:
        return next((_davis(one, notes) for one in node.all("trainResistance")), None)
    speeds, forces = np.array(table).T
    powers = np.vander(speeds, 3, increasing=True)
    fits = []
    for terms in (t for size in (1, 2, 3)[: len(table)] for t in combinations((0, 2, 1), size)):
        fit = np.zeros(3)
        fit[list(terms)] = np.linalg.lstsq(powers[:, terms], forces, rcond=None)[0]
        fits += [fit] if fit.min() >= 0 else []
    best = min(fits, key=lambda fit: round(float(np.linalg.norm(powers @ fit - forces)), 6))
    miss = float(np.abs(powers @ best - forces).max())
    if miss > _FIT_TOLERANCE * forces.max():
        notes.assumed.append(
            f"{node.source}: the resistance of {label(node)} is taken as A + Bv + Cv², which "
            f"misses its table by up to {miss:.0f} N"
        )
    a, b, c = (float(f"{value:.7g}") for value in best)
    return a, b, c


def _davis(node: Node, notes: Notes) -> tuple[float, float, float] | None:
    """The schema gives these factors no units, so what is taken for them is said."""
    a, b, c = (within(node, f"daviesFactor{letter}", 0, 1e6) or 0.0 for letter in "ABC")
    if not (a or b or c):
        return None
    if node.flag("daviesMassDependent"):
        notes.assumed.append(f"{node.source}: Davis factors that depend on mass are not read")
        return None
    notes.assumed.append(f"{node.source}: the Davis factors are taken to give N from km/h")
    return a, b / KMH, c / KMH**2


def read_decelerations(brakes: Sequence[Node], notes: Notes) -> SpeedSteps | None:
    """The least of their tables at each speed, else the first mean."""
    mean, tables = read_first(brakes, "meanDeceleration", 0, 5), []
    for curve in (one for node in brakes for one in node.all("decelerationTable")):
        if steps := followed(curve, _deceleration_steps, "only meanDeceleration counts", notes):
            tables.append(steps)
    return least_steps(tables) or (((0.0, mean),) if mean else None)


def _deceleration_steps(table: Node) -> SpeedSteps:
    """Each line holds from its speed upwards, and the first from rest. Of several columns the
    least counts."""
    per_speed = unit_of(table, "xValueUnit", SPEED_UNITS)
    unit_of(table, "yValueUnit", _DECELERATION_UNITS)
    rows = sorted({x * per_speed: min(map(abs, ys)) for x, ys in read_rows(table)}.items())
    if rows[0][0] < 0 or not all(0.01 <= value <= 5 for _, value in rows):
        raise InputError("it needs speeds from 0 and decelerations from 0.01 to 5 m/s²")
    return ((0.0, rows[0][1]), *rows[1:])


def read_table(node: Node | None) -> ForceTable | None:
    """A force over speed. Of several columns the first is read."""
    if node is None:
        return None
    per_speed = unit_of(node, "xValueUnit", SPEED_UNITS)
    per_force = unit_of(node, "yValueUnit", FORCE_UNITS)
    rows = {}
    for line in node.all("valueLine"):
        values = line.first("values")
        speed = within(line, "xValue", 0, 1e4)
        force = within(values, "yValue", 0, 1e8) if values else None
        if speed is None or force is None:
            raise InputError("the valueLine lacks its xValue or its yValue", line.source, "Add it.")
        rows[speed * per_speed] = force * per_force
    return tuple(sorted(rows.items())) or None


def read_first(nodes: Iterable[Node], attribute: str, low: float, high: float) -> float | None:
    return next((value for node in nodes if (value := within(node, attribute, low, high))), None)
