"""TTOBench tracks and trains (JSON). A train is a point; every number comes with its unit.

A transition curve becomes four arcs. A train's limits that are left out do not bind, except that 10
m/s² is never exceeded.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from corridor.formats.document import Value, check_rising
from corridor.formats.text import quote
from corridor.model.errors import InputError
from corridor.model.line import Line, Steps
from corridor.model.run_case import LONGEST_LINE, Place, RunTrack, RunTrain
from corridor.model.train import ForceLimit, TrainType
from corridor.model.units import KMH, PERMILLE, TONNE
from corridor.physics.forces import UNLIMITED

Units = Mapping[str, float]
_LENGTH = {"m": 1.0, "km": 1e3}
_SPEED = {"m/s": 1.0, "km/h": KMH}
_SLOPE = {"permil": PERMILLE, "‰": PERMILLE, "%": 0.01}
_FORCE = {"N": 1.0, "kN": 1e3}
_POWER = {"W": 1.0, "kW": 1e3, "MW": 1e6}
_SHARE = {"-": 1.0, "%": 0.01}
_ACCELERATION = {"m/s^2": 1.0}
_PER_SPEED = {f"{f}/({v})": _FORCE[f] / _SPEED[v] for f in _FORCE for v in _SPEED}
_PER_SQUARE = {f"{f}/({v})^2": _FORCE[f] / _SPEED[v] ** 2 for f in _FORCE for v in _SPEED}

_NO_LIMIT = 10.0
"""Acceleration or deceleration [m/s²] of a train that gives no limit for it."""
_TRAIN: dict[str, tuple[Units, float, float]] = {
    "mass": ({"kg": 1.0, "t": TONNE}, 100, 1e9),
    "rho": (_SHARE, 0, 2),
    "max speed": (_SPEED, KMH, 200),
    "max traction force": (_FORCE, 1, 1e12),
    "max traction power": (_POWER, 1, 1e15),
    "max reg braking force": (_FORCE, -1e12, 1e12),
    "max reg braking power": (_POWER, -1e15, 1e15),
    "max pn braking force": (_FORCE, -1e12, 1e12),
    "max acceleration": (_ACCELERATION, 0.01, _NO_LIMIT),
    "max deceleration": (_ACCELERATION, -_NO_LIMIT, _NO_LIMIT),
    "rolling resistance r0": (_FORCE, 0, 1e7),
    "rolling resistance r1": (_PER_SPEED, 0, 1e6),
    "rolling resistance r2": ({**_PER_SQUARE, "kg/m": 1.0, "t/m": TONNE}, 0, 1e5),
    "efficiency traction": (_SHARE, 0.01, 1),
    "efficiency reg brake": (_SHARE, 0, 1),
}
"""For each entry its units, and its least and greatest value in SI."""
_REQUIRED = ("mass", "rho", "max speed", *(f"rolling resistance r{k}" for k in range(3)))
_TRACK = ("metadata", "altitude", "stops", "speed limits", "gradients", "curvatures")
_CLOTHOID_PIECES = 4
_LEAST_RADIUS = 35.0


def read_track(root: Value, warnings: list[str]) -> RunTrack:
    """The line from the first stop to the last. Its stations are named `stop-1`, `stop-2`, ..."""
    warnings += root.unknown_keys(_TRACK)
    stops = root.require("stops")
    rows, factor = stops.require("values").rows(), _unit(stops.require("unit"), _LENGTH)
    positions = [row.number(0, LONGEST_LINE, factor) for row in rows]
    check_rising(positions, rows, "positions")
    if len(positions) < 2:
        raise InputError("the track has only one stop", stops.source, "Give its start and end.")
    gradients, curves = root.get("gradients"), root.get("curvatures")
    line = Line(
        limits=_steps(root.require("speed limits"), "velocity", _SPEED, KMH, 1000.0),
        gradients=_steps(gradients, "slope", _SLOPE, -0.5, 0.5) if gradients else (),
        curves=_curves(curves, positions[-1]) if curves else (),
    )
    places = tuple(Place(f"stop-{k}", at) for k, at in enumerate(positions, 1))
    return RunTrack(_name(root), line, positions[0], positions[-1], places)


def read_train(root: Value, warnings: list[str]) -> RunTrain:
    """A limit that the file leaves out does not bind."""
    warnings += root.unknown_keys(["metadata", *_TRAIN])
    given = {}
    for key, (units, least, most) in _TRAIN.items():
        if entry := root.require(key) if key in _REQUIRED else root.get(key):
            factor = _unit(entry.require("unit"), units)
            given[key] = abs(entry.require("value").number(least, most, factor))
    _check_limits(root, given)
    regenerative = _regenerative_brake(given)
    r0, r1, r2 = (given[f"rolling resistance r{k}"] for k in range(3))
    train = TrainType(
        name=_name(root),
        mass=given["mass"],
        length=0.0,
        top_speed=given["max speed"],
        rotation_factor=given["rho"] + (given["rho"] < 1),
        deceleration=given.get("max deceleration", _NO_LIMIT),
        davis=(r0, r1, r2),
        effort=ForceLimit(
            ((0.0, given.get("max traction force", 2 * _NO_LIMIT * given["mass"])),),
            given.get("max traction power", math.inf),
        ),
        brake=_all_brakes(given, regenerative),
        regenerative_brake=regenerative,
        traction_efficiency=given.get("efficiency traction", 1.0),
        regenerative_efficiency=given.get("efficiency reg brake", 0.0),
        max_acceleration=given.get("max acceleration", _NO_LIMIT),
    )
    return RunTrain(train)


def _check_limits(root: Value, given: Mapping[str, float]) -> None:
    for keys in (
        ("max traction force", "max traction power", "max acceleration"),
        ("max deceleration", "max pn braking force"),
    ):
        if not any(key in given for key in keys):
            listed = " or ".join(map(repr, keys))
            raise InputError(f"the train has no {listed}", root.source, "Give at least one.")
    if given.get("max deceleration", 1.0) < 0.01:
        source = root.require("max deceleration").source
        raise InputError("the train may not brake", source, "Give 0.01 m/s^2 or more.")


def _regenerative_brake(given: Mapping[str, float]) -> ForceLimit:
    """A train that gives neither its limits nor its efficiency has none."""
    fitted = "max reg braking power" in given or given.get("efficiency reg brake", 0) > 0
    force = given.get("max reg braking force", UNLIMITED if fitted else 0.0)
    power = given.get("max reg braking power", math.inf)
    return ForceLimit(((0.0, force),), power) if power else ForceLimit(((0.0, 0.0),))


def _all_brakes(given: Mapping[str, float], regenerative: ForceLimit) -> ForceLimit | None:
    if "max pn braking force" not in given:
        return None
    speeds = np.arange(0.0, given["max speed"] + 1, KMH)
    electric = np.minimum(regenerative.table[0][1], regenerative.power / np.maximum(speeds, 1e-9))
    force = given["max pn braking force"] + electric
    return ForceLimit(tuple(zip(speeds.tolist(), force.tolist(), strict=True)))


def _name(root: Value) -> str:
    metadata = root.get("metadata")
    name = metadata and metadata.get("id")
    return name.text() if name else Path(root.source.file).stem


def _unit(unit: Value, known: Units) -> float:
    for name, factor in known.items():
        # Only "mW" would be misread without its letter case.
        if unit.text().lower() == name.lower() and unit.text() != "mW":
            return factor
    raise InputError(
        f"the unit {quote(unit.text())} is unknown here", unit.source, f"Use {', '.join(known)}."
    )


def _columns(table: Value, width: int) -> tuple[list[float], list[list[Value]]]:
    """The positions of a table's rows, and their cells."""
    factor = _unit(table.require("units").require("position"), _LENGTH)
    rows = table.require("values").rows()
    cells = [row.rows(width) for row in rows]
    positions = [row[0].number(0, LONGEST_LINE, factor) for row in cells]
    check_rising(positions, rows, "positions")
    if positions[0] != 0:
        raise InputError(f"{table.name} do not begin at 0", rows[0].source, "Add a row for 0.")
    return positions, cells


def _steps(table: Value, column: str, units: Units, least: float, most: float) -> Steps:
    factor = _unit(table.require("units").require(column), units)
    positions, cells = _columns(table, 2)
    return tuple(zip(positions, (row[1].number(least, most, factor) for row in cells), strict=True))


def _curves(table: Value, end: float) -> Steps:
    """Curvature changes evenly along a transition curve, which becomes a few arcs."""
    units = table.require("units")
    factors = [_unit(units.require(f"radius at {side}"), _LENGTH) for side in ("start", "end")]
    positions, cells = _columns(table, 3)
    steps = []
    for at, following, row in zip(positions, [*positions[1:], end], cells, strict=True):
        first, last = map(_curvature, row[1:], factors)
        pieces = 1 if first == last or following <= at else _CLOTHOID_PIECES
        for k in range(pieces):
            curvature = abs(first + (last - first) * (k + 0.5) / pieces)
            steps.append((at + (following - at) * k / pieces, 1 / curvature if curvature else 0.0))
    return tuple(steps)


def _curvature(radius: Value, factor: float) -> float:
    if radius.text().lower().lstrip("+-") in ("infinity", "inf"):
        return 0.0
    metres = radius.number(-1e12, 1e12, factor)
    if abs(metres) < _LEAST_RADIUS:
        raise InputError(
            f"a radius of {metres:g} m is too tight",
            radius.source,
            f'Give {_LEAST_RADIUS:g} m or more, or "infinity" for straight track.',
        )
    return 1 / metres
