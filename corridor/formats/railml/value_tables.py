"""railML's `valueTable`: lines by x, each with a y for every column."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from corridor.formats.railml.notes import Item, Notes
from corridor.formats.xml import Node
from corridor.model.errors import InputError
from corridor.model.units import KMH

SPEED_UNITS = {"km/h": KMH, "m/s": 1.0, "mph": 0.44704}
FORCE_UNITS = {"n": 1.0, "kn": 1e3}


def written_unit(table: Node, attribute: str) -> str:
    return table.require(attribute).lower().removeprefix("other:")


def unit_of(table: Node, attribute: str, units: Mapping[str, float]) -> float:
    """The factor to SI."""
    written = written_unit(table, attribute)
    if written not in units:
        raise InputError(
            f"{attribute} is {written[:60]}", table.source, f"Use one of {', '.join(units)}."
        )
    return units[written]


def read_rows(table: Node) -> list[tuple[float, list[float]]]:
    """x and its values as they are written; at least one line, and one value in each."""
    rows = []
    for line in table.all("valueLine"):
        x, values = line.number("xValue"), [one.number("yValue") for one in line.all("values")]
        given = [value for value in values if value is not None]
        if x is None or not given or given != values:
            raise InputError("a valueLine lacks its xValue or a yValue", line.source, "Add it.")
        rows.append((x, given))
    if not rows:
        raise InputError("it has no valueLine", table.source)
    return rows


def followed(
    curve: Node | None, read: Callable[[Node], Item], instead: str, notes: Notes
) -> Item | None:
    """What `read` makes of a curve's table. The schema allows any units, and formulas, so a curve
    that cannot be read is no defect: a warning says why, and what holds `instead`."""
    if curve is None:
        return None
    table, why = curve.first("valueTable"), "it has no valueTable"
    try:
        if table is not None:
            return read(table)
    except InputError as error:
        why = f"{error.cause}. {error.remedy}".rstrip(". ")
    except ValueError as error:
        why = str(error)
    notes.assumed.append(f"{curve.source}: <{curve.name}> is not followed ({why}); {instead}")
    return None
