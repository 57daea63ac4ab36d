"""A formation as far as its file describes it, and the train type that follows from that."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from corridor.model.coupling import NO_FORCE, least_steps, lower_of, with_units
from corridor.model.errors import InputError, Source
from corridor.model.etcs import EtcsBrakes
from corridor.model.losses import LossMap, LossTable
from corridor.model.settings import EtcsSettings, FormationSettings
from corridor.model.timetable import Use
from corridor.model.train import ForceLimit, ForceTable, SpeedSteps, TrainType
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
    decelerations: SpeedSteps | None = None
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
    drives: tuple[Formation, ...] = ()
    """Its drives, if they differ; of each only forces, losses and `electric` count."""
    traction_known: bool = False
    """Whether `electric` was stated rather than assumed."""
    standby: bool = False
    """For a drive: it pulls only where there is no power from the line."""
    turned_speed: float = math.inf
    """Its top speed with the tail ahead, where that is stated."""
    speed_profiles: tuple[str, ...] = ()
    """Those that it may use, and that of its category."""
    voltages: tuple[float, ...] = ()
    wagons: int | None = None
    axles: int | None = None
    freight: bool | None = None
    auxiliary_power: float | None = None
    traction_losses: LossMap | None = None
    regenerative_losses: LossMap | None = None
    etcs: EtcsBrakes | None = None
    conditional_efforts: tuple[tuple[str, ForceTable, ForceTable], ...] = ()
    """For each named condition in which trains use it, such as with heating on: its effort, and
    that of its standby drive."""

    @property
    def driven(self) -> bool:
        return bool(self.effort or self.power)

    def with_settings(self, given: FormationSettings) -> Formation:
        """The formation with what `[formations.ID]` adds or replaces."""
        changes: dict[str, Any] = {
            "mass": _scaled(given.mass_t, TONNE),
            "length": given.length_m,
            "top_speed": _scaled(given.top_speed_kmh, KMH),
            "rotation_factor": given.rotation_factor,
            "decelerations": _steps(given.deceleration_ms2),
            "auxiliary_power": _scaled(given.auxiliary_kw, 1e3),
            "davis": given.davis_n,
            "effort": _table(given.effort_kn),
            "conditional_efforts": () if given.effort_kn else None,
            "power": _scaled(given.power_kw, 1e3),
            "brake": _table(given.brake_kn),
            "regenerative_brake": _table(given.regenerative_brake_kn),
            "regenerative_power": _scaled(given.regenerative_power_kw, 1e3),
            "traction_efficiency": given.traction_efficiency,
            "regenerative_efficiency": given.regenerative_efficiency,
            "max_acceleration": given.max_acceleration_ms2,
            "adhesive_mass": _scaled(given.adhesive_mass_t, TONNE),
            "electric": given.electric,
            "etcs": given.etcs and _etcs_brakes(given.etcs),
            "traction_known": None if given.electric is None else True,
        }
        changes = {key: new for key, new in changes.items() if new is not None}
        for key, table, constant in (
            ("traction_losses", given.traction_losses, given.traction_efficiency),
            ("regenerative_losses", given.regenerative_losses, given.regenerative_efficiency),
        ):
            if table or constant is not None:
                changes[key] = table and table.loss_map()
        return replace(self, **changes, drives=self._drives_with(changes))

    def _drives_with(self, changes: dict[str, Any]) -> tuple[Formation, ...]:
        """Efficiencies and the traction hold for each drive; forces only for the whole. A map of
        losses is for the whole too, and each drive gets the share of it that it pulls."""
        own = {k: new for k, new in changes.items() if k.endswith("efficiency") or k == "electric"}
        maps = {k: new for k, new in changes.items() if k.endswith("losses")}
        return tuple(
            replace(drive, **own, **{k: new and new.times(share) for k, new in maps.items()})
            for drive, share in zip(self.drives, _shares(self.drives), strict=True)
        )

    def in_use(self, use: Use) -> Formation:
        """A train's own speed can only lower that of its formation."""
        speeds = [speed for speed in (use.top_speed, self.top_speed) if speed]
        if speeds and use.reversed:
            speeds.append(self.turned_speed)
        return replace(
            self._under(use.condition),
            mass=use.mass or self.mass,
            length=use.length or self.length,
            top_speed=min(speeds, default=None),
            turned_speed=math.inf if use.reversed else self.turned_speed,
            vehicles=self.vehicles[:: -1 if use.reversed else 1],
        )

    def _under(self, condition: str) -> Formation:
        for name, effort, standby in self.conditional_efforts:
            if name == condition:
                drives = (replace(d, effort=standby if d.standby else effort) for d in self.drives)
                return replace(self, effort=effort, drives=tuple(drives))
        return self

    def train_type(self, warnings: list[str], *, hauled: bool = False) -> TrainType:
        """The type for the force model. Each default that it takes adds a warning.

        One that may be `hauled` by others needs no drive.
        """
        mass, length, top_speed = self.mass, self.length, self.top_speed
        if not (mass and length and top_speed and (self.driven or hauled)):
            raise self._incomplete(hauled)
        if self.davis is not None and max(self.davis) > 1e8:
            raise InputError(
                f"formation {self.id} has an impossible resistance", self.source, "Check its units."
            )
        warnings += self._assumptions(top_speed)
        scale = length / sum(one for one, _ in self.vehicles) if self.vehicles else 1.0
        load = mass / sum(one for _, one in self.vehicles) if self.vehicles else 1.0
        decelerations = self.decelerations or ((0.0, DECELERATION),)
        bare = TrainType(
            name=self.id,
            mass=mass,
            length=length,
            top_speed=top_speed,
            rotation_factor=self.rotation_factor or ROTATION_FACTOR,
            deceleration=decelerations[0][1],
            deceleration_steps=decelerations[1:],
            auxiliary_power=self.auxiliary_power or 0.0,
            etcs=self.etcs,
            davis=self.davis or usual_resistance(mass, length),
            effort=NO_FORCE,
            brake=ForceLimit(self.brake) if self.brake else None,
            max_acceleration=self.max_acceleration or math.inf,
            adhesive_mass=self.adhesive_mass,
            vehicles=tuple((a * scale, b * load) for a, b in self.vehicles),
            wagons=self.wagons,
            axles=self.axles,
            freight=self.freight,
        )
        whole = self._driving(bare)
        if not self.drives:
            return whole
        share = replace(bare, mass=mass / sum(not drive.standby for drive in self.drives))
        summed = with_units(bare, [drive._driving(share) for drive in self.drives])
        off_wire = summed.off_wire_effort
        return replace(
            summed,
            effort=whole.effort,
            off_wire_effort=off_wire and lower_of(off_wire, whole.effort, top_speed),
            regenerative_brake=whole.regenerative_brake or summed.regenerative_brake,
        )

    def _driving(self, train: TrainType) -> TrainType:
        """A train with the forces and losses of this drive."""
        if not self.driven:
            return train
        table = self.effort or ((0.0, train.mass * STARTING_ACCELERATION),)
        effort = ForceLimit(table, self.power or math.inf)
        regenerative = self.regenerative_brake or (table if self.regenerative_power else None)
        maps = self.traction_losses, self.regenerative_losses
        return replace(
            train,
            losses=LossTable(*maps) if any(maps) else None,
            effort=NO_FORCE if self.standby else effort,
            off_wire_effort=None if self.electric else effort,
            regenerative_brake=(
                ForceLimit(regenerative, self.regenerative_power or math.inf)
                if regenerative
                else None
            ),
            traction_efficiency=self.traction_efficiency or 1.0,
            regenerative_efficiency=self.regenerative_efficiency or 0.0,
        )

    def _assumptions(self, top_speed: float) -> list[str]:
        starting = f"its power, up to {STARTING_ACCELERATION} m/s²,"
        defaults = [
            (self.rotation_factor, "rotation factor", f"{ROTATION_FACTOR}"),
            (self.decelerations, "deceleration", f"{DECELERATION} m/s²"),
            (self.davis, "running resistance", "one from its mass and length"),
            (self.effort if self.driven else (), "tractive effort", starting),
        ]
        if self.effort and not self.power and 0 < self.effort[-1][0] < top_speed - 1e-6:
            speed, force = self.effort[-1]
            beyond = f"tractive effort above {speed / KMH:.0f} km/h and no power"
            defaults.append((None, beyond, f"a constant {force / 1e3:.0f} kN"))
        where = f"{self.source}: " if self.source else ""
        return [
            f"{where}formation {self.id} gives no {what}; {default} is assumed"
            for value, what, default in defaults
            if value is None
        ]

    def _incomplete(self, hauled: bool) -> InputError:
        needed = (
            (self.mass, "mass", "mass_t"),
            (self.length, "length", "length_m"),
            (self.top_speed, "top speed", "top_speed_kmh"),
            (self.driven or hauled, "tractive effort", "effort_kn"),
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


def _shares(drives: Sequence[Formation]) -> list[float]:
    """By greatest force, else by power, else evenly. A standby drive pulls alone."""
    forces = [max(force for _, force in one.effort or NO_FORCE.table) for one in drives]
    powers = [one.power or 0.0 for one in drives]
    sizes = forces if all(forces) else powers if all(powers) else [1.0] * len(drives)
    sized = list(zip(drives, sizes, strict=True))
    return [size / sum(s for d, s in sized if d.standby == one.standby) for one, size in sized]


def _etcs_brakes(given: EtcsSettings) -> EtcsBrakes:
    fields: dict[str, Any] = {
        "emergency": _steps(given.emergency_ms2),
        "service": _steps(given.service_ms2),
        "normal_service": _steps(given.normal_service_ms2),
        "k_dry": _steps(given.k_dry),
        "k_wet": _steps(given.k_wet),
        "kn_uphill": _steps(given.kn_uphill_ms2),
        "kn_downhill": _steps(given.kn_downhill_ms2),
        "traction_cut_off": given.traction_cut_off_s,
        "emergency_build_up": given.emergency_build_up_s,
        "service_build_up": given.service_build_up_s,
        "service_build_up_2": given.service_build_up_2_s,
        "release_speed": _scaled(given.release_speed_kmh, KMH),
        "overlap": given.overlap_m,
    }
    return EtcsBrakes(**{key: value for key, value in fields.items() if value is not None})


def _scaled(value: float | None, factor: float) -> float | None:
    return None if value is None else value * factor


def _steps(given: float | Sequence[tuple[float, float]] | None) -> SpeedSteps | None:
    rows = [(0.0, given)] if isinstance(given, int | float) else given
    return least_steps([tuple((kmh * KMH, value) for kmh, value in rows)]) if rows else None


def _table(rows: Sequence[tuple[float, float]] | None) -> ForceTable | None:
    return tuple(sorted({kmh * KMH: kn * 1e3 for kmh, kn in rows}.items())) if rows else None
