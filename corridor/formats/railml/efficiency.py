"""A drive's efficiency curves, over speed, effort or both."""

from __future__ import annotations

from corridor.formats.railml.notes import Notes
from corridor.formats.railml.value_tables import (
    FORCE_UNITS,
    SPEED_UNITS,
    followed,
    read_rows,
    unit_of,
    written_unit,
)
from corridor.formats.xml import Node
from corridor.model.errors import InputError
from corridor.model.losses import LEAST_EFFICIENCY, LossMap, LossTable

_SHARES = {"1": 1.0, "%": 0.01}
_POWERS = {"w": 1.0, "kw": 1e3}


def read_losses(propulsion: Node, notes: Notes) -> tuple[LossMap | None, LossMap | None]:
    """In traction and in regeneration."""
    pulling, braking = (
        propulsion.first(f"{mode}VehicleEfficiency") for mode in ("tractive", "brake")
    )
    return (
        followed(pulling, _traction, "only totalTractEfficiency counts", notes),
        followed(braking, _loss_map, "only totalBrakeEfficiency counts", notes),
    )


def _traction(table: Node) -> LossMap:
    """Without the points at no speed or no force, if they say that nothing is delivered there."""
    one = _loss_map(table)
    speeds, forces, values = one.speeds, one.forces, one.values
    if one.is_efficiency and speeds[0] == 0 < speeds[-1] and max(values[0]) < LEAST_EFFICIENCY:
        speeds, values = speeds[1:], values[1:]
    idle = one.is_efficiency and max(row[0] for row in values) < LEAST_EFFICIENCY
    if idle and forces[0] == 0 < forces[-1]:
        forces, values = forces[1:], tuple(row[1:] for row in values)
    kept = LossMap(speeds, forces, values, one.is_efficiency)
    LossTable(traction=kept)
    return kept


def _loss_map(table: Node) -> LossMap:
    """The lines are by speed and the columns by force, or the other way round."""
    by_force = written_unit(table, "xValueUnit") in FORCE_UNITS
    per_line = unit_of(table, "xValueUnit", SPEED_UNITS | FORCE_UNITS)
    per_value = unit_of(table, "yValueUnit", _SHARES | _POWERS)
    rows, columns = read_rows(table), [0.0]
    if any(len(values) > 1 for _, values in rows):
        per_column = unit_of(table, "zValueUnit", SPEED_UNITS if by_force else FORCE_UNITS)
        columns = [per_column * abs(one.number("zValue") or 0) for one in table.all("columnHeader")]
    if any(len(values) != len(columns) for _, values in rows):
        raise InputError("its lines do not have one value for each columnHeader")
    points = {
        (z, per_line * abs(x)) if by_force else (per_line * abs(x), z): per_value * y
        for x, values in rows
        for z, y in zip(columns, values, strict=True)
    }
    speeds, forces = (tuple(sorted(set(axis))) for axis in zip(*points, strict=True))
    grid = tuple(tuple(points[speed, force] for force in forces) for speed in speeds)
    return LossMap(speeds, forces, grid, written_unit(table, "yValueUnit") in _SHARES)
