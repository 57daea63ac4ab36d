"""A formation as far as its file describes it, and the train type that follows from that."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from corridor.errors import InputError, Source
from corridor.model.settings import FormationSettings
from corridor.model.timetable import Use
from corridor.model.train import ForceLimit, ForceTable, TrainType
from corridor.model.units import KMH, TONNE

ROTATION_FACTOR = 1.06
DECELERATION = 0.5
STARTING_ACCELERATION = 1.0
"""Bounds the tractive effort of a formation that gives only its power."""


@dataclass(frozen=True)
class Formation:
    """Mostly the fields of `TrainType`, each None where nothing is known."""

    id: str
    mass: float | None = None
    length: float | None = None
    top_speed: float | None = None
    rotation_factor: float | None = None
    deceleration: float | None = None
    davis: tuple[float, float, float] | None = None
    effort: ForceTable | None = None
    power: float | None = None
    brake: ForceTable | None = None
    regenerative_brake: ForceTable | None = None
    regenerative_power: float | None = None
    traction_efficiency: float | None = None
    regenerative_efficiency: float | None = None
    max_acceleration: float | None = None
    adhesive_mass: float | None = None
    vehicles: tuple[tuple[float, float], ...] = ()
    tunnel_factor: float | None = None
    electric: bool = True
    """False if neutral sections do not affect it."""
    source: Source | None = field(default=None, compare=False)

    def with_settings(self, given: FormationSettings) -> Formation:
        """The formation with what `[formations.ID]` adds or replaces."""
        changes: dict[str, Any] = {
            "mass": _scaled(given.mass_t, TONNE),
            "length": given.length_m,
            "top_speed": _scaled(given.top_speed_kmh, KMH),
            "rotation_factor": given.rotation_factor,
            "deceleration": given.deceleration_ms2,
            "davis": given.davis_n,
            "effort": _table(given.effort_kn),
            "power": _scaled(given.power_kw, 1e3),
            "brake": _table(given.brake_kn),
            "regenerative_brake": _table(given.regenerative_brake_kn),
            "regenerative_power": _scaled(given.regenerative_power_kw, 1e3),
            "traction_efficiency": given.traction_efficiency,
            "regenerative_efficiency": given.regenerative_efficiency,
            "max_acceleration": given.max_acceleration_ms2,
            "adhesive_mass": _scaled(given.adhesive_mass_t, TONNE),
        }
        return replace(self, **{key: new for key, new in changes.items() if new is not None})

    def in_use(self, use: Use) -> Formation:
        return replace(
            self,
            mass=use.mass or self.mass,
            length=use.length or self.length,
            top_speed=use.top_speed or self.top_speed,
            vehicles=self.vehicles[:: -1 if use.reversed else 1],
        )

    def train_type(self, warnings: list[str]) -> TrainType:
        """The type for the force model. Each default that it takes adds a warning."""
        mass, length, top_speed = self.mass, self.length, self.top_speed
        if not (mass and length and top_speed and (self.effort or self.power)):
            raise self._incomplete()
        if self.davis is not None and max(self.davis) > 1e8:
            raise InputError(
                f"formation {self.id} has an impossible resistance", self.source, "Check its units."
            )
        where = f"{self.source}: " if self.source else ""
        defaults = (
            (self.rotation_factor, "rotation factor", f"{ROTATION_FACTOR}"),
            (self.deceleration, "deceleration", f"{DECELERATION} m/s²"),
            (self.davis, "running resistance", "one from its mass and length"),
            (self.effort, "tractive effort", f"its power, up to {STARTING_ACCELERATION} m/s²,"),
        )
        warnings += [
            f"{where}formation {self.id} gives no {what}; {default} is assumed"
            for value, what, default in defaults
            if value is None
        ]
        scale = length / sum(one for one, _ in self.vehicles) if self.vehicles else 1.0
        load = mass / sum(one for _, one in self.vehicles) if self.vehicles else 1.0
        effort = self.effort or ((0.0, mass * STARTING_ACCELERATION),)
        regenerative = self.regenerative_brake or (effort if self.regenerative_power else None)
        return TrainType(
            name=self.id,
            mass=mass,
            length=length,
            top_speed=top_speed,
            rotation_factor=self.rotation_factor or ROTATION_FACTOR,
            deceleration=self.deceleration or DECELERATION,
            davis=self.davis or usual_resistance(mass, length),
            effort=ForceLimit(effort, self.power or math.inf),
            brake=ForceLimit(self.brake) if self.brake else None,
            regenerative_brake=(
                ForceLimit(regenerative, self.regenerative_power or math.inf)
                if regenerative
                else None
            ),
            traction_efficiency=self.traction_efficiency or 1.0,
            regenerative_efficiency=self.regenerative_efficiency or 0.0,
            max_acceleration=self.max_acceleration or math.inf,
            adhesive_mass=self.adhesive_mass,
            vehicles=tuple((a * scale, b * load) for a, b in self.vehicles),
        )

    def _incomplete(self) -> InputError:
        needed = (
            (self.mass, "mass", "mass_t"),
            (self.length, "length", "length_m"),
            (self.top_speed, "top speed", "top_speed_kmh"),
            (self.effort or self.power, "tractive effort", "effort_kn"),
        )
        names, keys = zip(*((name, key) for value, name, key in needed if not value), strict=True)
        return InputError(
            f"formation {self.id} has no {', no '.join(names)}",
            self.source,
            f'Complete its vehicles, or give {", ".join(keys)} under [formations."{self.id}"] '
            "in corridor.toml.",
        )


def usual_resistance(mass: float, length: float) -> tuple[float, float, float]:
    """Davis coefficients of the usual size for a train of this mass [kg] and length [m].

    >>> usual_resistance(400e3, 200.0)
    (6000.0, 80.0, 9.0)
    """
    return mass * 15 / TONNE, mass / 5 / TONNE, 3.0 + length * 3 / 100


def add_tables(tables: Sequence[ForceTable]) -> ForceTable:
    """The sum of forces that act together.

    >>> add_tables([((0.0, 4.0), (10.0, 2.0)), ((5.0, 1.0),)])
    ((0.0, 5.0), (5.0, 4.0), (10.0, 3.0))
    """
    speeds = sorted({speed for table in tables for speed, _ in table})
    forces = np.sum([np.interp(speeds, *np.array(table).T) for table in tables], axis=0)
    return tuple(zip(speeds, forces.tolist(), strict=True))


def couple(parts: Sequence[TrainType]) -> TrainType:
    """Several formations, from head to tail, as one train."""
    if len(parts) == 1:
        return parts[0]
    mass, top_speed = sum(p.mass for p in parts), min(p.top_speed for p in parts)

    def together(limits: Sequence[ForceLimit | None]) -> ForceLimit | None:
        tables = [sampled(limit, top_speed) for limit in limits if limit]
        return ForceLimit(add_tables(tables)) if len(tables) == len(limits) else None

    def mean(values: Sequence[float]) -> float:
        return sum(value * p.mass for value, p in zip(values, parts, strict=True)) / mass

    constant, linear, square = (sum(p.davis[k] for p in parts) for k in range(3))
    adhesive = [p.adhesive_mass for p in parts if p.adhesive_mass]
    return TrainType(
        name="+".join(p.name for p in parts),
        mass=mass,
        length=sum(p.length for p in parts),
        top_speed=top_speed,
        rotation_factor=mean([p.rotation_factor for p in parts]),
        deceleration=min(p.deceleration for p in parts),
        davis=(constant, linear, square),
        effort=ForceLimit(add_tables([sampled(p.effort, top_speed) for p in parts])),
        brake=together([p.brake for p in parts]),
        regenerative_brake=together([p.regenerative_brake for p in parts]),
        traction_efficiency=mean([p.traction_efficiency for p in parts]),
        regenerative_efficiency=mean([p.regenerative_efficiency for p in parts]),
        max_acceleration=min(p.max_acceleration for p in parts),
        adhesive_mass=sum(adhesive) if len(adhesive) == len(parts) else None,
        vehicles=tuple(v for p in parts for v in p.vehicles or ((p.length, p.mass),)),
    )


def sampled(limit: ForceLimit, top_speed: float) -> ForceTable:
    """The limit as a table alone."""
    if limit.power == math.inf:
        return limit.table
    speeds = np.union1d(np.linspace(0, top_speed, 101), [speed for speed, _ in limit.table])
    forces = np.interp(speeds, *np.array(limit.table).T)
    forces = np.minimum(forces, limit.power / np.maximum(speeds, 1e-9))
    return tuple(zip(speeds.tolist(), forces.tolist(), strict=True))


def _scaled(value: float | None, factor: float) -> float | None:
    return None if value is None else value * factor


def _table(rows: Sequence[tuple[float, float]] | None) -> ForceTable | None:
    return tuple(sorted({kmh * KMH: kn * 1e3 for kmh, kn in rows}.items())) if rows else None
