"""Vehicles and formations. What a formation does not say itself is summed from its vehicles."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from corridor.errors import InputError
from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.xml import Node
from corridor.model.formation import ROTATION_FACTOR, Formation, add_tables, sampled
from corridor.model.train import ForceLimit, ForceTable
from corridor.model.units import KMH, TONNE

MAX_VEHICLES = 2000
_SPEED_UNITS = {"km/h": KMH, "m/s": 1.0, "mph": 0.44704}
_FORCE_UNITS = {"n": 1.0, "kn": 1e3}
_TOP_SPEED = 100.0
_ADHESION = 2.5
"""Bounds the effort [N] for each kg of a vehicle that gives only its power."""
_FIT_TOLERANCE = 0.02


def read_formations(parts: Sequence[Node], notes: Notes) -> dict[str, Formation]:
    nodes = [node for part in parts for node in part.all("vehicles/vehicle")]
    vehicles = {one.id: one for one in notes.each(nodes, lambda node: _vehicle(node, notes))}
    known = {node.get("id") for node in nodes}
    formations: dict[str, Formation] = {}

    def add(node: Node) -> None:
        name = node.require("id")
        if name in formations:
            raise InputError(f"formation {name} is described twice", node.source, "Keep one.")
        formations[name] = _formation(node, _order(node, vehicles, known), notes)

    notes.each((node for part in parts for node in part.all("formations/formation")), add)
    return formations


def _vehicle(node: Node, notes: Notes) -> Formation:
    """A vehicle, as a formation of one."""
    drives = node.all("engine/propulsion")
    if len(drives) > 1:
        notes.assumed.append(
            f"{node.source}: {label(node)} has {len(drives)} propulsions; the first is used"
        )
    outline, rotating = _outline(node), [*drives[:1], *node.all("wagon")]
    added = sum(within(one, "additionalRotationMass", 0, 1e3) or 0.0 for one in rotating)
    vehicle = replace(
        outline,
        adhesive_mass=_tonnes(node, "bruttoAdhesionWeight"),
        rotation_factor=_first(rotating, "rotationMassFactor", 1, 2)
        or (1 + added * TONNE / outline.mass if added and outline.mass else None),
        deceleration=_first(node.all("vehicleBrakes/vehicleBrake"), "meanDeceleration", 0, 5),
        brake=_table(node.first("vehicleBrakes/mechanicalBrakeEffort/valueTable")),
    )
    if not drives:
        return vehicle
    drive = drives[0]
    effort = _table(drive.first("tractiveEffort/valueTable"))
    return replace(
        vehicle,
        effort=effort or _constant(drive, "maxTractEffort"),
        power=None if effort else within(drive, "power", 0, 1e9) or None,
        regenerative_brake=_table(drive.first("brakeEffort/valueTable")) or _electric_brake(drive),
        electric=drive.get("powerType", "electric").lower() == "electric",
        traction_efficiency=within(drive, "totalTractEfficiency", 0, 1) or None,
        regenerative_efficiency=within(drive, "totalBrakeEfficiency", 0, 1),
    )


def _constant(node: Node, attribute: str) -> ForceTable | None:
    force = within(node, attribute, 0, 1e8)
    return ((0.0, force),) if force else None


def _electric_brake(drive: Node) -> ForceTable | None:
    table, power = _constant(drive, "maxBrakeEffort"), within(drive, "maxBrakePower", 0, 1e9)
    return sampled(ForceLimit(table, power or math.inf), _TOP_SPEED) if table else None


def _outline(node: Node) -> Formation:
    """What vehicles and formations state in the same way."""
    tare, load = _tonnes(node, "tareWeight"), _tonnes(node, "nettoWeight")
    speed = within(node, "speed", 0, 1e4)
    return Formation(
        node.require("id"),
        mass=_tonnes(node, "bruttoWeight") or (tare + (load or 0.0) if tare else None),
        length=within(node, "length", 0, 1e4) or None,
        top_speed=speed * KMH if speed else None,
        source=node.source,
    )


def _order(node: Node, vehicles: Mapping[str, Formation], known: set[str]) -> list[Formation]:
    found: list[Formation] = []
    refs = node.all("trainOrder/vehicleRef")
    for ref in sorted(refs, key=lambda ref: ref.number("orderNumber") or 0):
        name, count = ref.require("vehicleRef"), within(ref, "vehicleCount", 0, MAX_VEHICLES)
        if name not in known:
            raise InputError(
                f"there is no vehicle {name}", ref.source, "Add it, or correct the id."
            )
        found += [vehicles.get(name, Formation(name))] * (1 if count is None else int(count))
        if len(found) > MAX_VEHICLES:
            raise InputError(
                f"{label(node)} has more than {MAX_VEHICLES:,} vehicles",
                ref.source,
                "Check the counts.",
            )
    return found


def _formation(node: Node, vehicles: Sequence[Formation], notes: Notes) -> Formation:
    own = _outline(node)
    masses, lengths = [v.mass or 0.0 for v in vehicles], [v.length or 0.0 for v in vehicles]
    driven = [v for v in vehicles if v.effort or v.power]
    speeds = [v.top_speed for v in (own, *vehicles) if v.top_speed]
    decelerations = [v.deceleration for v in vehicles if v.deceleration]
    brakes = [v.brake for v in vehicles if v.brake]
    electric = [v.regenerative_brake for v in driven if v.regenerative_brake]
    effort, power = _drive(driven, min(speeds, default=_TOP_SPEED))
    return replace(
        own,
        mass=own.mass or _total(masses),
        length=own.length or _total(lengths),
        top_speed=min(speeds, default=None),
        rotation_factor=_rotation_factor(node, vehicles, notes),
        deceleration=_first(node.all("trainBrakes"), "meanDeceleration", 0, 5)
        or min(decelerations, default=None),
        davis=_resistance(node, notes),
        effort=effort,
        power=power,
        brake=add_tables([*brakes, *electric]) if brakes and len(brakes) == len(vehicles) else None,
        regenerative_brake=add_tables(electric) if electric else None,
        traction_efficiency=_mean(v.traction_efficiency for v in driven),
        regenerative_efficiency=_mean(v.regenerative_efficiency for v in driven),
        max_acceleration=_first(node.all("trainEngine"), "trainMaxAcceleration", 0, 10),
        tunnel_factor=_first(node.all("trainResistance"), "tunnelFactor", 1, 10),
        electric=all(v.electric for v in driven),
        adhesive_mass=_total([v.adhesive_mass or 0.0 for v in driven]),
        vehicles=(
            tuple(zip(lengths, masses, strict=True))
            if len(vehicles) > 1 and all((*lengths, *masses))
            else ()
        ),
    )


def _drive(driven: Sequence[Formation], top_speed: float) -> tuple[ForceTable | None, float | None]:
    """The tractive effort and the power of all driven vehicles together."""
    tables = [v.effort for v in driven if v.effort]
    if all(v.power for v in driven) or not any(v.power for v in driven):
        complete = tables and len(tables) == len(driven)
        return add_tables(tables) if complete else None, _total([v.power or 0.0 for v in driven])
    curves = [
        sampled(
            ForceLimit(v.effort or ((0.0, (v.mass or 0.0) * _ADHESION),), v.power or math.inf),
            top_speed,
        )
        for v in driven
    ]
    return add_tables(curves), None


def _rotation_factor(node: Node, vehicles: Sequence[Formation], notes: Notes) -> float | None:
    """The mean over the vehicles, weighted by their masses."""
    lacking = dict.fromkeys(v.id for v in vehicles if not v.rotation_factor)
    if not any(v.rotation_factor for v in vehicles):
        return None
    if lacking:
        notes.assumed.append(
            f"{node.source}: {label(node)} has no rotation factor for {', '.join(lacking)}; "
            f"{ROTATION_FACTOR} is assumed"
        )
    factors = [v.rotation_factor or ROTATION_FACTOR for v in vehicles]
    return round(float(np.average(factors, weights=[v.mass or 1.0 for v in vehicles])), 9)


def _resistance(node: Node, notes: Notes) -> tuple[float, float, float] | None:
    """The Davis coefficients that fit a table best without being negative."""
    table = _table(node.first("trainResistance/valueTable"))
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


def _table(node: Node | None) -> ForceTable | None:
    """A force over speed. Of several columns the first is read."""
    if node is None:
        return None
    per_speed = _unit(node, "xValueUnit", _SPEED_UNITS)
    per_force = _unit(node, "yValueUnit", _FORCE_UNITS)
    rows = {}
    for line in node.all("valueLine"):
        values = line.first("values")
        speed = within(line, "xValue", 0, 1e4)
        force = within(values, "yValue", 0, 1e8) if values else None
        if speed is None or force is None:
            raise InputError("the valueLine lacks its xValue or its yValue", line.source, "Add it.")
        rows[speed * per_speed] = force * per_force
    return tuple(sorted(rows.items())) or None


def _unit(node: Node, attribute: str, units: Mapping[str, float]) -> float:
    written = node.require(attribute).lower().removeprefix("other:")
    if written not in units:
        raise InputError(
            f"{attribute} is {written[:60]}", node.source, f"Use one of {', '.join(units)}."
        )
    return units[written]


def _first(nodes: Iterable[Node], attribute: str, low: float, high: float) -> float | None:
    return next((value for node in nodes if (value := within(node, attribute, low, high))), None)


def _tonnes(node: Node, attribute: str) -> float | None:
    return (within(node, attribute, 0, 1e5) or 0.0) * TONNE or None


def _total(values: Sequence[float]) -> float | None:
    """The sum, if no value is missing."""
    return sum(values) if values and all(values) else None


def _mean(values: Iterable[float | None]) -> float | None:
    given = [value for value in values if value is not None]
    return sum(given) / len(given) if given else None
