"""One vehicle: its size, its speeds and its drives.

A vehicle takes what it does not state from its `vehicleFamilyRef`. A table of effort that reaches
the top speed is not capped by `power`; with power alone, the effort is at most 1 N for each kg. A
vehicle with an electric and a diesel drive uses the diesel only where the line gives no power. Of
several drives of one kind, the first counts.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from corridor.formats.railml.efficiency import read_losses
from corridor.formats.railml.forces import read_decelerations, read_first, read_table
from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.xml import Node
from corridor.model.coupling import lower_of, sampled
from corridor.model.errors import InputError
from corridor.model.formation import Formation
from corridor.model.train import ForceLimit, ForceTable
from corridor.model.units import KMH, TONNE

TOP_SPEED = 100.0
"""How far [m/s] a curve is worked out for a vehicle that gives no speed."""
_ANY_FORCE = ((0.0, 1e8),)
_FREIGHT = {"freightwagon": True, "coach": False, "motorcoach": False, "controlcabcoach": False}


@dataclass(frozen=True)
class Vehicle:
    """Its body and each of its drives, as formations of one."""

    body: Formation
    drives: tuple[Formation, ...] = ()


def read_vehicles(nodes: Sequence[Node], notes: Notes) -> dict[str, Vehicle]:
    by_id = {node.get("id"): node for node in nodes}
    read = notes.each(nodes, lambda node: _vehicle(_lineage(node, by_id), notes))
    return {vehicle.body.id: vehicle for vehicle in read}


def outline(*nodes: Node) -> Formation:
    """What vehicles and formations state in the same way. The first to give a value counts."""

    def tonnes(attribute: str) -> float:
        return (read_first(nodes, attribute, 0, 1e5) or 0.0) * TONNE

    tare, speed = tonnes("tareWeight"), read_first(nodes, "speed", 0, 1e4)
    loaded = tare + tonnes("nettoWeight") if tare else 0.0
    return Formation(
        nodes[0].require("id"),
        mass=tonnes("bruttoWeight") or loaded or tonnes("weight") or None,
        length=read_first(nodes, "length", 0, 1e4),
        top_speed=speed * KMH if speed else None,
        source=nodes[0].source,
    )


def _lineage(node: Node, by_id: Mapping[str, Node]) -> list[Node]:
    """A vehicle, then the families from which it takes what it does not state."""
    found = [node]
    while (name := found[-1].get("vehicleFamilyRef")) and by_id.get(name) not in found:
        if name not in by_id:
            raise InputError(
                f"there is no vehicle family {name}", found[-1].source, "Add it, or correct the id."
            )
        found.append(by_id[name])
    return found


def _below(lineage: Sequence[Node], path: str) -> list[Node]:
    return next((found for node in lineage if (found := node.all(path))), [])


def _vehicle(lineage: Sequence[Node], notes: Notes) -> Vehicle:
    body, propulsions = outline(*lineage), _chosen(lineage, notes)
    rotating = [*propulsions[:1], *_below(lineage, "wagon")]
    added = sum(within(one, "additionalRotationMass", 0, 1e3) or 0.0 for one in rotating)
    brakes = _below(lineage, "vehicleBrakes/vehicleBrake")
    brakes += _below(lineage, "vehicleBrakes/vehicleBrakeOperation")
    force = _below(lineage, "vehicleBrakes/mechanicalBrakeEffort/valueTable")
    adhesive = read_first(lineage, "bruttoAdhesionWeight", 0, 1e5)
    adhesive = adhesive or read_first(lineage, "tareAdhesionWeight", 0, 1e5)
    axles = sum(
        read_first(lineage, f"number{k}Axles", 0, 1e3) or 0 for k in ("Driven", "NonDriven")
    )
    freight = _freight(lineage)
    body = replace(
        body,
        top_speed=_top_speed(lineage, propulsions),
        turned_speed=(read_first(propulsions, "reverseSpeed", 0, 1e4) or math.inf) * KMH,
        adhesive_mass=adhesive * TONNE if adhesive else None,
        rotation_factor=read_first(rotating, "rotationMassFactor", 1, 2)
        or (1 + added * TONNE / body.mass if added and body.mass else None),
        decelerations=read_decelerations(brakes, notes),
        auxiliary_power=_auxiliary_power(lineage, propulsions),
        brake=read_table(force[0]) if force else None,
        wagons=int(not propulsions or freight is not None),
        axles=int(axles) or None,
        freight=freight,
    )
    drives = [drive for one in propulsions if (drive := _drive(one, body, notes)).driven]
    electric = filter(_is_electric, _below(lineage, "engine/propulsion"))
    voltages = [within(one, "voltage", 0, 1e6) or 0.0 for one in electric]
    return Vehicle(
        body,
        tuple(
            replace(drive, standby=k > 0, voltages=tuple(voltages) if all(voltages) else ())
            for k, drive in enumerate(drives)
        ),
    )


def _auxiliary_power(lineage: Sequence[Node], propulsions: Sequence[Node]) -> float:
    """That of the car body, and that of the propulsion which it mostly uses [W]."""
    supplies = [one for node in propulsions[:1] for one in node.all("auxiliarySupply")]
    own = read_first(_below(lineage, "wagon"), "auxiliaryPowerConsumption", 0, 1e7) or 0.0
    return own + sum(within(one, "power", 0, 1e7) or 0.0 for one in supplies)


def _is_electric(propulsion: Node) -> bool:
    return propulsion.get("powerType", "electric").lower() == "electric"


def _chosen(lineage: Sequence[Node], notes: Notes) -> list[Node]:
    """The first electric propulsion, then the first of the others."""
    nodes, chosen = _below(lineage, "engine/propulsion"), []
    for electric in (True, False):
        own = [node for node in nodes if _is_electric(node) == electric]
        chosen += own[:1]
        if len(own) > 1:
            notes.assumed.append(
                f"{lineage[0].source}: {label(lineage[0])} has {len(own)} propulsions of one "
                "kind; the first is used"
            )
    return chosen


def _freight(lineage: Sequence[Node]) -> bool | None:
    category = next((c for node in lineage if (c := node.get("vehicleCategory").lower())), "")
    if _below(lineage, "wagon/passenger"):
        return False
    return _FREIGHT.get(category, True if _below(lineage, "wagon/goods") else None)


def _top_speed(lineage: Sequence[Node], propulsions: Sequence[Node]) -> float | None:
    speeds = [
        read_first(lineage, "speed", 0, 1e4),
        None if propulsions else read_first(lineage, "towingSpeed", 0, 1e4),
        *(within(one, "forwardSpeed", 0, 1e4) for one in propulsions),
        read_first(_below(lineage, "loadLimitMatrix"), "chassisSpeed", 0, 1e4),
        _loaded_speed(lineage),
    ]
    return min((speed * KMH for speed in speeds if speed), default=None)


def _loaded_speed(lineage: Sequence[Node]) -> float | None:
    """The highest speed at which the payload is allowed on some class of line, else the lowest."""
    brutto, tare = (read_first(lineage, f"{k}Weight", 0, 1e5) for k in ("brutto", "tare"))
    load = brutto - tare if brutto and tare else read_first(lineage, "nettoWeight", 0, 1e5)
    rows = [
        (speed, max((c.number("payLoad") or 0.0 for c in row.all("lineClassification")), default=0))
        for row in _below(lineage, "loadLimitMatrix/loadLimit")
        if (speed := within(row, "maxSpeed", 0, 1e4))
    ]
    allowed = [speed for speed, most in rows if load is not None and load <= most]
    return max(allowed, default=min((speed for speed, _ in rows), default=None))


def _drive(node: Node, body: Formation, notes: Notes) -> Formation:
    """The power caps a table of effort only if the table ends below the vehicle's top speed."""
    table = read_table(node.first("tractiveEffort/valueTable"))
    complete = table and body.top_speed and table[-1][0] >= body.top_speed - 1e-6
    braking = _capped(read_table(node.first("brakeEffort/valueTable")), node, "maxBrakeEffort")
    if brake_power := within(node, "maxBrakePower", 0, 1e9):
        braking = _under_power(braking or _ANY_FORCE, brake_power)
    traction_losses, regenerative_losses = read_losses(node, notes)
    return Formation(
        body.id,
        mass=body.mass,
        effort=_capped(table, node, "maxTractEffort"),
        power=None if complete else within(node, "power", 0, 1e9) or None,
        regenerative_brake=braking,
        electric=_is_electric(node),
        traction_efficiency=within(node, "totalTractEfficiency", 0, 1) or None,
        regenerative_efficiency=within(node, "totalBrakeEfficiency", 0, 1),
        traction_losses=traction_losses,
        regenerative_losses=regenerative_losses,
    )


def _capped(table: ForceTable | None, node: Node, attribute: str) -> ForceTable | None:
    most = within(node, attribute, 0, 1e8)
    if not most or (table and max(force for _, force in table) <= most):
        return table
    flat = ((0.0, most),)
    return lower_of(ForceLimit(table), ForceLimit(flat), table[-1][0]).table if table else flat


def _under_power(table: ForceTable, power: float) -> ForceTable:
    """With rows close enough at low speeds, where power / speed bends most."""
    speeds = [TOP_SPEED * 0.97**k for k in range(220)]
    fine = tuple((speed, _ANY_FORCE[0][1]) for speed in reversed(speeds))
    both = lower_of(ForceLimit(table, power), ForceLimit(fine), TOP_SPEED)
    return sampled(both, TOP_SPEED)
