"""Forces, drives and formations that act together."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

import numpy as np

from corridor.model.etcs import EtcsBrakes
from corridor.model.train import ForceLimit, ForceTable, SpeedSteps, TrainType

NO_FORCE = ForceLimit(((0.0, 0.0),))
_RAMP = 0.01
"""The share of a speed over which a force table follows a step."""


def couple(parts: Sequence[TrainType]) -> TrainType:
    """Several formations, from head to tail, as one train.

    It brakes as `braking_alike` says. Beside a part whose brakes or adhesion are limited, one
    without a limit brakes its own mass and grips with all of it.
    """
    if len(parts) == 1:
        return parts[0]
    mass, top_speed = sum(p.mass for p in parts), min(p.top_speed for p in parts)
    constant, linear, square = (sum(p.davis[k] for p in parts) for k in range(3))
    driven = [p for p in parts if p.effort != NO_FORCE]
    brakes = [p.brake or _own_braking(p) for p in parts]
    kinds = {p.freight for p in parts}
    weakest = braking_alike(parts)[0]
    bare = TrainType(
        name="+".join(p.name for p in parts),
        mass=mass,
        length=sum(p.length for p in parts),
        top_speed=top_speed,
        rotation_factor=sum(p.rotation_factor * p.mass for p in parts) / mass,
        deceleration=weakest.deceleration,
        deceleration_steps=weakest.deceleration_steps,
        etcs=weakest.etcs,
        auxiliary_power=sum(p.auxiliary_power for p in parts),
        davis=(constant, linear, square),
        effort=NO_FORCE,
        brake=_together(brakes, top_speed) if any(p.brake for p in parts) else None,
        max_acceleration=min(p.max_acceleration for p in parts),
        adhesive_mass=(
            sum(p.adhesive_mass or p.mass for p in driven)
            if any(p.adhesive_mass for p in driven)
            else None
        ),
        vehicles=tuple(v for p in parts for v in p.vehicles or ((p.length, p.mass),)),
        wagons=count_of([p.wagons for p in parts]),
        axles=count_of([p.axles for p in parts]),
        freight=False if False in kinds else True if True in kinds else None,
    )
    return with_units(bare, [unit for p in driven for unit in p.units or (p,)] or [bare])


def braking_alike(trains: Sequence[TrainType]) -> list[TrainType]:
    """The trains with brakes that each of them has: at every speed the least deceleration.

    If any has ETCS data, all get the least favourable of each value. One without such data counts
    with its service deceleration for both the service and the emergency brake.
    """
    (_, first), *steps = least_steps([train.decelerations for train in trains])
    fitted = [train.etcs for train in trains if train.etcs]
    others = [train.decelerations for train in trains if not train.etcs]
    etcs = _weakest_etcs(fitted, others) if fitted else None
    return [
        replace(train, deceleration=first, deceleration_steps=tuple(steps), etcs=etcs)
        for train in trains
    ]


def _weakest_etcs(fitted: Sequence[EtcsBrakes], others: Sequence[SpeedSteps]) -> EtcsBrakes:
    normal = [one.normal_service for one in fitted if one.normal_service]
    return EtcsBrakes(
        emergency=least_steps([*(one.emergency for one in fitted), *others]),
        service=least_steps([*(one.service for one in fitted), *others]),
        normal_service=least_steps([*normal, *others]) if normal else (),
        k_dry=least_steps([one.k_dry for one in fitted]),
        k_wet=least_steps([one.k_wet for one in fitted]),
        kn_uphill=_combined_steps([one.kn_uphill for one in fitted], max),
        kn_downhill=least_steps([one.kn_downhill for one in fitted]),
        traction_cut_off=max(one.traction_cut_off for one in fitted),
        emergency_build_up=max(one.emergency_build_up for one in fitted),
        service_build_up=max(one.service_build_up for one in fitted),
        service_build_up_2=max(one.service_build_up_2 for one in fitted),
        release_speed=min(one.release_speed for one in fitted),
        overlap=min(one.overlap for one in fitted),
    )


def with_units(train: TrainType, units: Sequence[TrainType]) -> TrainType:
    """The train, driven by these units together."""
    traits = {
        (u.traction_efficiency, u.regenerative_efficiency, u.regenerative_brake is None)
        for u in units
    }
    drives = {(u.losses, u.effort, u.off_wire_effort, u.regenerative_brake) for u in units}
    alike = len(traits) == 1 and (len(drives) == 1 or not any(u.losses for u in units))
    losses = units[0].losses if alike else None
    unlimited = alike and units[0].regenerative_brake is None
    unlimited |= not any(_regenerates(u) or u.regenerative_brake for u in units)
    listed = tuple(replace(u, regenerative_brake=_feeding_back(u)) for u in units)
    feeding = [u.regenerative_efficiency for u in units if u.regenerative_efficiency] or [0.0]
    off_wire = [u.off_wire_effort for u in units if u.off_wire_effort]
    return replace(
        train,
        effort=_together([u.effort for u in units], train.top_speed),
        off_wire_effort=_together(off_wire, train.top_speed) if off_wire else None,
        regenerative_brake=(
            None if unlimited else _together([_feeding_back(u) for u in units], train.top_speed)
        ),
        traction_efficiency=sum(u.traction_efficiency for u in units) / len(units),
        regenerative_efficiency=sum(feeding) / len(feeding),
        losses=losses and losses.times(len(units)),
        units=() if alike else listed,
    )


def _regenerates(unit: TrainType) -> bool:
    return bool(unit.regenerative_efficiency or (unit.losses and unit.losses.regeneration))


def _feeding_back(unit: TrainType) -> ForceLimit:
    if not _regenerates(unit):
        return NO_FORCE
    return unit.regenerative_brake or _own_braking(unit)


def _own_braking(unit: TrainType) -> ForceLimit:
    """The force that gives b(v). A table cannot jump, so it ramps on a step's stronger side."""
    rows = dict(unit.decelerations[:1])
    for (begin, below), (speed, above) in pairwise(unit.decelerations):
        rows[speed - (speed - begin) * _RAMP] = below
        rows[speed] = min(below, above)
        rows[speed * (1 + _RAMP)] = above
    inertia = unit.mass * unit.rotation_factor
    return ForceLimit(tuple((speed, inertia * b) for speed, b in sorted(rows.items())))


def least_steps(tables: Sequence[SpeedSteps]) -> SpeedSteps:
    """The least value at each speed, of tables that all begin at rest.

    >>> least_steps([((0.0, 1.0), (10.0, 0.5)), ((0.0, 0.8), (20.0, 0.7))])
    ((0.0, 0.8), (10.0, 0.5))
    """
    return _combined_steps(tables, min)


def _combined_steps(
    tables: Sequence[SpeedSteps], choose: Callable[[Iterable[float]], float]
) -> SpeedSteps:
    rows = [
        (speed, choose(max(row for row in table if row[0] <= speed)[1] for table in tables))
        for speed in sorted({speed for table in tables for speed, _ in table})
    ]
    return tuple(next(alike) for _, alike in groupby(rows, key=lambda row: row[1]))


def _together(limits: Sequence[ForceLimit], top_speed: float) -> ForceLimit:
    return ForceLimit(add_tables([sampled(limit, top_speed) for limit in limits]))


def count_of(counts: Sequence[int | None]) -> int | None:
    """The sum, if no count is missing."""
    known = [count for count in counts if count is not None]
    return sum(known) if known and len(known) == len(counts) else None


def add_tables(tables: Sequence[ForceTable]) -> ForceTable:
    """The sum of forces that act together.

    >>> add_tables([((0.0, 4.0), (10.0, 2.0)), ((5.0, 1.0),)])
    ((0.0, 5.0), (5.0, 4.0), (10.0, 3.0))
    """
    speeds = sorted({speed for table in tables for speed, _ in table})
    forces = np.sum([np.interp(speeds, *np.array(table).T) for table in tables], axis=0)
    return tuple(zip(speeds, forces.tolist(), strict=True))


def lower_of(one: ForceLimit, other: ForceLimit, top_speed: float) -> ForceLimit:
    """The lower of two limits at each speed."""
    rows = [speed for speed, _ in (*one.table, *other.table)]
    speeds = np.union1d(np.linspace(0, top_speed, 101), rows)
    forces = np.minimum(*(np.interp(speeds, *np.array(k.table).T) for k in (one, other)))
    table = tuple(zip(speeds.tolist(), forces.tolist(), strict=True))
    return ForceLimit(table, min(one.power, other.power))


def sampled(limit: ForceLimit, top_speed: float) -> ForceTable:
    """The limit as a table alone."""
    if limit.power == math.inf:
        return limit.table
    speeds = np.union1d(np.linspace(0, top_speed, 101), [speed for speed, _ in limit.table])
    forces = np.interp(speeds, *np.array(limit.table).T)
    forces = np.minimum(forces, limit.power / np.maximum(speeds, 1e-9))
    return tuple(zip(speeds.tolist(), forces.tolist(), strict=True))
