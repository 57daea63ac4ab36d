"""Vehicles and formations. What a formation does not say itself is summed from its vehicles."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from corridor.formats.railml.audit import audit
from corridor.formats.railml.forces import read_decelerations, read_first, read_resistance
from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.railml.vehicle import TOP_SPEED, Vehicle, outline, read_vehicles
from corridor.formats.xml import Node
from corridor.model.coupling import add_tables, count_of, least_steps, sampled
from corridor.model.errors import InputError
from corridor.model.formation import ROTATION_FACTOR, Formation
from corridor.model.network import CATEGORY
from corridor.model.train import ForceLimit, ForceTable, SpeedSteps

MAX_VEHICLES = 2000
_ADHESION = 2.5
"""Bounds the effort [N] for each kg of a vehicle that gives only its power."""


def read_formations(parts: Sequence[Node], notes: Notes) -> dict[str, Formation]:
    """Where there are no formations, each driven vehicle is one."""
    nodes = [node for part in parts for node in part.all("vehicles/vehicle")]
    listed = [node for part in parts for node in part.all("formations/formation")]
    vehicles, known = read_vehicles(nodes, notes), {node.get("id") for node in nodes}
    formations: dict[str, Formation] = {}

    def add(node: Node) -> None:
        name = node.require("id")
        if name in formations:
            raise InputError(f"formation {name} is described twice", node.source, "Keep one.")
        order = _order(node, vehicles, known) if listed else [vehicles[name]]
        formations[name] = _formation(node, order, notes)

    alone = (n for n in nodes if n.get("id") in vehicles and vehicles[n.get("id")].drives)
    notes.each(listed or alone, add)
    audit(parts, notes)
    return formations


def _order(node: Node, vehicles: Mapping[str, Vehicle], known: set[str]) -> list[Vehicle]:
    found: list[Vehicle] = []
    refs = node.all("trainOrder/vehicleRef")
    for ref in sorted(refs, key=lambda ref: ref.number("orderNumber") or 0):
        name, count = ref.require("vehicleRef"), within(ref, "vehicleCount", 0, MAX_VEHICLES)
        if name not in known:
            raise InputError(
                f"there is no vehicle {name}", ref.source, "Add it, or correct the id."
            )
        found += [vehicles.get(name, Vehicle(Formation(name)))] * (
            1 if count is None else int(count)
        )
        if len(found) * _count(node) > MAX_VEHICLES:
            raise InputError(
                f"{label(node)} has more than {MAX_VEHICLES:,} vehicles",
                ref.source,
                "Check the counts.",
            )
    return found


def _count(node: Node) -> int:
    return int(within(node, "formationCount", 1, MAX_VEHICLES) or 1)


def _formation(node: Node, order: Sequence[Vehicle], notes: Notes) -> Formation:
    """What a formation states of itself holds for one of its `formationCount` units, unless its
    length shows that it speaks of all."""
    own, count = outline(node), _count(node)
    single = _total([vehicle.body.length or 0.0 for vehicle in order])
    times = 1 if single and own.length and own.length > single * (count + 1) / 2 else count
    vehicles = [vehicle.body for vehicle in order] * count
    masses, lengths = [v.mass or 0.0 for v in vehicles], [v.length or 0.0 for v in vehicles]
    speeds = [v.top_speed for v in (own, *vehicles) if v.top_speed]
    kinds, davis = {v.freight for v in vehicles}, read_resistance(node, notes)
    category = node.get("etcsTrainCategory")
    formation = replace(
        own,
        mass=own.mass * times if own.mass else _total(masses),
        length=own.length * times if own.length else _total(lengths),
        top_speed=min(speeds, default=None),
        turned_speed=min((v.turned_speed for v in vehicles), default=math.inf),
        rotation_factor=_rotation_factor(node, vehicles, notes),
        decelerations=_decelerations(node, vehicles, notes),
        auxiliary_power=sum(v.auxiliary_power or 0.0 for v in vehicles) or None,
        davis=davis and (davis[0] * times, davis[1] * times, davis[2] * times),
        max_acceleration=read_first(node.all("trainEngine"), "trainMaxAcceleration", 0, 10),
        tunnel_factor=read_first(node.all("trainResistance"), "tunnelFactor", 1, 10),
        adhesive_mass=_total([v.body.adhesive_mass or 0.0 for v in [*order] * count if v.drives]),
        vehicles=(
            tuple(zip(lengths, masses, strict=True))
            if len(vehicles) > 1 and all((*lengths, *masses))
            else ()
        ),
        speed_profiles=(
            *(ref.get("ref") for ref in node.all("speedProfileRef")),
            *([CATEGORY + category] if category else []),
        ),
        wagons=count_of([v.wagons for v in vehicles]),
        axles=count_of([v.axles for v in vehicles]),
        freight=False if False in kinds else True if True in kinds else None,
    )
    drives = [drive for vehicle in order for drive in vehicle.drives] * count
    _note_partial(node, order, notes)
    return with_forces(formation, drives, [v.brake for v in vehicles])


def with_forces(
    formation: Formation, drives: Sequence[Formation], brakes: Sequence[ForceTable | None]
) -> Formation:
    driven = [drive for drive in drives if not drive.standby]
    effort, power = _drive(driven, formation.top_speed or TOP_SPEED)
    regenerative = [v.regenerative_brake for v in driven if v.regenerative_brake]
    mechanical = [brake for brake in brakes if brake]
    electric = [drive for drive in drives if drive.electric]
    kinds = {_kind(drive) for drive in drives}
    alike = drives[0] if len(kinds) == 1 else Formation("")
    pulling, braking = alike.traction_losses, alike.regenerative_losses
    voltages = {voltage for drive in electric for voltage in drive.voltages}
    return replace(
        formation,
        effort=effort,
        power=power,
        brake=add_tables([*mechanical, *regenerative]) if brakes and all(brakes) else None,
        regenerative_brake=add_tables(regenerative) if regenerative and len(kinds) == 1 else None,
        traction_efficiency=_mean(v.traction_efficiency for v in driven),
        regenerative_efficiency=_mean(v.regenerative_efficiency for v in driven),
        traction_losses=pulling and pulling.times(len(driven)),
        regenerative_losses=braking and braking.times(len(driven)),
        electric=bool(electric) or not drives,
        traction_known=bool(drives),
        drives=tuple(drives) if len(kinds) > 1 else (),
        voltages=tuple(sorted(voltages)) if all(d.voltages for d in electric) else (),
    )


def _kind(drive: Formation) -> tuple[object, ...]:
    """Drives of one kind act as one. With maps of losses they must share the force evenly."""
    maps = drive.traction_losses, drive.regenerative_losses
    return (
        drive.electric,
        drive.traction_efficiency,
        drive.regenerative_efficiency,
        bool(drive.regenerative_brake),
        any(maps) and (*maps, drive.effort, drive.power, drive.regenerative_brake),
    )


def _decelerations(node: Node, vehicles: Sequence[Formation], notes: Notes) -> SpeedSteps | None:
    own = read_decelerations([*node.all("trainBrakes"), *node.all("trainBrakeOperation")], notes)
    if own and any(len(v.decelerations or ()) > 1 for v in vehicles):
        notes.assumed.append(
            f"{node.source}: {label(node)} gives its own deceleration; the decelerationTable of "
            "its vehicles is not used"
        )
    return own or least_steps([v.decelerations for v in vehicles if v.decelerations]) or None


def _note_partial(node: Node, order: Sequence[Vehicle], notes: Notes) -> None:
    """A limit that only some vehicles state cannot be summed."""
    for what, stated in (
        ("mechanicalBrakeEffort", {v.body.id: v.body.brake for v in order}),
        ("adhesion weight", {v.body.id: v.body.adhesive_mass for v in order if v.drives}),
    ):
        lacking = [name for name, value in stated.items() if not value]
        if lacking and len(lacking) < len(stated):
            notes.assumed.append(
                f"{node.source}: {label(node)} has no {what} for {', '.join(lacking)}; that of "
                "its other vehicles is not used"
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


def _total(values: Sequence[float]) -> float | None:
    """The sum, if no value is missing."""
    return sum(values) if values and all(values) else None


def _mean(values: Iterable[float | None]) -> float | None:
    given = [value for value in values if value is not None]
    return sum(given) / len(given) if given else None
