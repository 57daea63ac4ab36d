"""railtoolkit running paths and rolling stock (YAML), with the conventions of TrainRuns.jl.

Trains run fully loaded and brake at a constant rate. Running resistance follows Wende's formula
for traction units, Sauthoff's for coaches and Strahl's for freight wagons.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from corridor.formats.document import Value, check_rising
from corridor.formats.text import quote
from corridor.model.errors import InputError, nearest
from corridor.model.line import Line, Steps
from corridor.model.run_case import LONGEST_LINE, Place, RunTrack, RunTrain
from corridor.model.settings import Physics
from corridor.model.train import ForceLimit, ForceTable, TrainType
from corridor.model.units import KMH, PERMILLE, TONNE, Floats

GRAVITY = 9.80665
_WIND, _REFERENCE_SPEED = 15 * KMH, 100 * KMH
_ADHESION = 0.2
_TOP_SPEED = 140.0
_MOST_VEHICLES = 1000
_POWERED, _PASSENGER = ("traction unit", "multiple unit"), ("passenger", "multiple unit")
_SECTION = ("position", "speed", "resistance")
_MEASURES = {"front": 0.0, "middle": 0.5, "rear": 1.0}
_VEHICLE = (
    *("name", "id", "UUID", "picture", "vehicle_type", "power_type", "length", "mass"),
    *("load_limit", "mass_traction", "speed_limit", "a_braking", "rotation_mass"),
    *("base_resistance", "rolling_resistance", "air_resistance", "tractive_effort"),
)


@dataclass(frozen=True)
class _Vehicle:
    kind: str
    length: float
    empty: float
    loaded: float
    driven: float
    """Mass on driven axles."""
    top_speed: float
    rotation_factor: float
    deceleration: float | None
    resistance: tuple[float, ...]
    """Base, rolling and air resistance over weight."""
    effort: ForceTable
    electric: bool


def read_track(root: Value, warnings: list[str], wanted: str | None = None) -> RunTrack:
    """The path with the id `wanted`, or the first. Its last row only marks the end."""
    path = _choose(root.require("paths"), wanted, warnings)
    rows = sorted(path.require("characteristic_sections").rows(), key=_position)
    start, end = _position(rows[0]), _position(rows[-1])
    if start == end:
        raise InputError("the path has no length", rows[0].source, "Add a row for its end.")
    line = Line(
        limits=_steps(rows, "speed", KMH, 1000.0, KMH),
        gradients=_steps(rows, "resistance", -0.5, 0.5, PERMILLE),
    )
    if not line.limits or line.limits[0][0] > start:
        raise InputError("the path begins without a speed", rows[0].source, "Add it.")
    if line.gradients and line.gradients[0][0] > start:
        line = replace(line, gradients=((start, 0.0), *line.gradients))
    points = path.get("points_of_interest")
    places = tuple(map(_place, points.rows())) if points and points.content else ()
    physics = Physics(gravity_ms2=GRAVITY)
    return RunTrack(_name(path), line, start, end, places, physics=physics)


def read_train(root: Value, warnings: list[str], wanted: str | None = None) -> RunTrain:
    """The train with the id `wanted`, or the first. All its traction units pull.

    In a file without trains, each powered vehicle is one.
    """
    vehicles = root.require("vehicles")
    if trains := root.get("trains"):
        entry = _choose(trains, wanted, warnings)
        formation = _formation(entry.require("formation"), vehicles, warnings)
    else:
        entry = _choose(vehicles, wanted, warnings, _powered(vehicles))
        formation = [_vehicle(entry, warnings)]
    units = [vehicle for vehicle in formation if vehicle.kind in _POWERED]
    if not units:
        raise InputError(
            "the formation has no traction unit or multiple unit", entry.source, "Add one."
        )
    passenger = any(vehicle.kind in _PASSENGER for vehicle in formation)
    stated = [unit.deceleration for unit in units if unit.deceleration]
    empty = sum(vehicle.empty for vehicle in formation)
    constant, linear, square = _davis(formation, passenger).tolist()
    off_wire = [unit.effort for unit in units if not unit.electric]
    train = TrainType(
        name=_name(entry),
        mass=sum(vehicle.loaded for vehicle in formation),
        length=sum(vehicle.length for vehicle in formation),
        top_speed=min(vehicle.top_speed for vehicle in formation),
        rotation_factor=sum(v.rotation_factor * v.empty for v in formation) / empty,
        deceleration=min(stated, default=0.375 if passenger else 0.225),
        davis=(constant, linear, square),
        effort=_summed([unit.effort for unit in units]),
        adhesive_mass=sum(unit.driven for unit in units),
        vehicles=tuple((vehicle.length, vehicle.loaded) for vehicle in formation),
        off_wire_effort=_summed(off_wire) if off_wire else None,
    )
    return RunTrain(train, limited_by_adhesion=False, electric=any(unit.electric for unit in units))


def _powered(vehicles: Value) -> list[Value]:
    """All of them if none is powered."""
    rows = vehicles.rows()
    return [row for row in rows if row.require("vehicle_type").text().lower() in _POWERED] or rows


def _choose(
    entries: Value, wanted: str | None, warnings: list[str], among: list[Value] | None = None
) -> Value:
    rows = among or entries.rows()
    names = [_name(entry) for entry in rows]
    listed = ", ".join(names[:10])
    if wanted is None and len(names) > 1:
        warnings.append(f"{entries.source}: of the {entries.name} {listed}, the first is used")
    if wanted is not None and wanted not in names:
        raise InputError(
            f"{entries.name} has no id {quote(wanted)}", entries.source, f"Choose from {listed}."
        )
    return rows[0 if wanted is None else names.index(wanted)]


def _name(entry: Value) -> str:
    name = entry.get("id") or entry.get("name")
    return name.text() if name else Path(entry.source.file).stem


def _cells(row: Value, *keys: str) -> list[Value]:
    """A row is a list, or has its cells by name."""
    if isinstance(row.content, dict):
        return [row.require(key) for key in keys]
    cells = zip(keys, row.rows(len(keys)), strict=True)
    return [Value(cell.content, f"the {key}", cell.source) for key, cell in cells]


def _position(section: Value) -> float:
    named = isinstance(section.content, dict)
    cell = section.require("position") if named else _cells(section, *_SECTION)[0]
    return cell.number(-LONGEST_LINE, LONGEST_LINE)


def _steps(sections: list[Value], key: str, least: float, most: float, factor: float) -> Steps:
    """A section with named cells may leave one out, which then stays as it was."""
    cells = [
        row.get(key)
        if isinstance(row.content, dict)
        else _cells(row, *_SECTION)[_SECTION.index(key)]
        for row in sections
    ]
    given = [(row, cell) for row, cell in zip(sections, cells, strict=True) if cell]
    positions = [_position(row) for row, _ in given]
    check_rising(positions, [row for row, _ in given], "positions")
    end = _position(sections[-1])
    steps = zip(positions, (cell for _, cell in given), strict=True)
    return tuple((at, cell.number(least, most, factor)) for at, cell in steps if at < end)


def _place(row: Value) -> Place:
    position, label, measure = _cells(row, "position", "label", "measure")
    alignment = _MEASURES[_one_of(measure, tuple(_MEASURES))]
    return Place(label.text(), position.number(-LONGEST_LINE, LONGEST_LINE), False, alignment)


def _one_of(value: Value, words: tuple[str, ...]) -> str:
    if value.text().lower() not in words:
        raise InputError(
            f"{value.name} is {quote(value.text())}", value.source, f"Use {', '.join(words)}."
        )
    return value.text().lower()


def _formation(formation: Value, vehicles: Value, warnings: list[str]) -> list[_Vehicle]:
    entries: dict[str, Value] = {}
    for entry in vehicles.rows():
        if entries.setdefault(name := entry.require("id").text(), entry) is not entry:
            raise InputError(f"two vehicles have the id {quote(name)}", entry.source, "Rename one.")
    if len(formation.rows()) > _MOST_VEHICLES:
        cause = f"the formation has more than {_MOST_VEHICLES:,} vehicles"
        raise InputError(cause, formation.source, "Shorten it.")
    read: dict[str, _Vehicle] = {}
    for row in formation.rows():
        if (name := row.text()) not in entries:
            remedy = f"{nearest(name, entries)}Add it under vehicles."
            raise InputError(f"there is no vehicle {quote(name)}", row.source, remedy)
        if name not in read:
            read[name] = _vehicle(entries[name], warnings)
    return [read[row.text()] for row in formation.rows()]


def _vehicle(entry: Value, warnings: list[str]) -> _Vehicle:
    def optional(key: str, default: float, least: float, most: float, factor: float = 1) -> float:
        value = entry.get(key)
        return value.number(least, most, factor) if value else default

    warnings += entry.unknown_keys(_VEHICLE)
    kind = _one_of(entry.require("vehicle_type"), ("freight", "passenger", *_POWERED))
    empty = entry.require("mass").number(100, 1e8, TONNE)
    driven = optional("mass_traction", empty, 1, empty, TONNE)
    braking = entry.get("a_braking")
    if braking and abs(braking.number(-10, 10)) < 0.01:
        raise InputError("the vehicle may not brake", braking.source, "Give one such as -0.4.")
    effort: ForceTable = ((0.0, _ADHESION * driven * GRAVITY),)
    if table := entry.get("tractive_effort"):
        effort = _effort(table)
    elif kind in _POWERED:
        warnings.append(
            f"{entry.source}: no tractive_effort; assumed {effort[0][1] / 1e3:.0f} kN at all speeds"
        )
    kinds, power = ("base", "rolling", "air"), entry.get("power_type")
    return _Vehicle(
        kind=kind,
        length=entry.require("length").number(0.01, 1e4),
        empty=empty,
        loaded=empty + optional("load_limit", 0, 0, 1e8, TONNE),
        driven=driven,
        top_speed=optional("speed_limit", _TOP_SPEED, KMH, 200, KMH),
        rotation_factor=optional("rotation_mass", 1.09 if kind in _POWERED else 1.06, 1, 2),
        deceleration=abs(braking.number(-10, 10)) if braking else None,
        resistance=tuple(optional(f"{k}_resistance", 0, 0, 1, PERMILLE) for k in kinds),
        effort=effort,
        electric=not power or power.text().lower() not in ("diesel", "steam"),
    )


def _effort(table: Value) -> ForceTable:
    cells = [_cells(row, "speed", "force") for row in table.rows()]
    speeds = [row[0].number(0, 1000, KMH) for row in cells]
    check_rising(speeds, table.rows(), "speeds")
    return tuple(zip(speeds, (row[1].number(0, 1e12) for row in cells), strict=True))


def _summed(tables: list[ForceTable]) -> ForceLimit:
    speeds = sorted({speed for table in set(tables) for speed, _ in table})
    force = np.zeros(len(speeds))
    for table in dict.fromkeys(tables):
        force += tables.count(table) * np.interp(speeds, *np.transpose(table))
    return ForceLimit(tuple(zip(speeds, force.tolist(), strict=True)))


def _davis(formation: list[_Vehicle], passenger: bool) -> Floats:
    """Traction units count with their empty mass; wagons share the mean of their coefficients."""
    still = np.array([0.0, 0.0, 1.0]) / _REFERENCE_SPEED**2
    windy = np.array([_WIND**2, 2 * _WIND, 1.0]) / _REFERENCE_SPEED**2
    total = np.zeros(3)
    for unit in (vehicle for vehicle in formation if vehicle.kind in _POWERED):
        base, rolling, air = unit.resistance
        total += air * unit.empty * windy
        total[0] += base * unit.driven + rolling * (unit.empty - unit.driven)
    if wagons := [vehicle for vehicle in formation if vehicle.kind not in _POWERED]:
        base, rolling, air = np.mean([wagon.resistance for wagon in wagons], axis=0)
        share = air * (windy if passenger else still)
        share += [base, passenger * rolling / _REFERENCE_SPEED, 0.0]
        total += share * sum(wagon.loaded for wagon in wagons)
    return GRAVITY * total
