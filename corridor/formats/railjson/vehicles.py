"""Rolling stock as formations, and the effort curves that hold for each train."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

from corridor.formats.railjson.brakes import TOP_SPEED, etcs_brakes, rising_speeds
from corridor.formats.railjson.equipment import ETCS
from corridor.formats.railjson.infrastructure import Infrastructure
from corridor.formats.railjson.nodes import Node, Notes
from corridor.formats.railjson.power import voltage_of
from corridor.formats.railjson.speeds import UNTAGGED
from corridor.model.coupling import lower_of
from corridor.model.formation import Formation
from corridor.model.train import ForceLimit, ForceTable

STANDARD = "STANDARD"
_UNUSED = ("startup_time", "startup_acceleration", "comfort_acceleration")
_AFTER_NEUTRAL = ("electrical_power_startup_time", "raise_pantograph_time")
_KEYS = (
    "id name railjson_version version locked metadata liveries length max_speed mass gamma "
    "const_gamma inertia_coefficient rolling_resistance effort_curves etcs_brake_params "
    "loading_gauge base_power_class power_restrictions supported_signaling_systems "
    f"primary_category other_categories {' '.join((*_UNUSED, *_AFTER_NEUTRAL))}"
)


class _Mode(NamedTuple):
    voltage: float | None
    """None if the vehicle needs no power from the line in it."""
    default: ForceTable
    curves: tuple[tuple[str, str, ForceTable], ...]
    """Each with its comfort and its power restriction; an empty one stands for any."""

    def effort(self, comfort: str, restriction: str) -> ForceTable:
        """The first curve that fits."""
        for own_comfort, own_restriction, table in self.curves:
            if own_comfort in ("", comfort) and own_restriction in ("", restriction):
                return table
        return self.default


class Vehicle:
    """One piece of rolling stock. A train has one effort curve for its whole run, and one more
    if it can also run without catenary."""

    def __init__(self, node: Node, infrastructure: Infrastructure, notes: Notes) -> None:
        self.name, self._node = node.require("name").text(), node
        notes.unread(node, _KEYS)
        efforts = node.require("effort_curves")
        modes = {name: _mode(name, one) for name, one in efforts.require("modes").entries()}
        if (usual := efforts.require("default_mode").text()) not in modes:
            raise efforts.error(f"there is no mode {usual}", "Name one of them as default_mode.")
        ordered = [modes.pop(usual), *modes.values()]
        self._electric = [mode for mode in ordered if mode.voltage]
        self._thermal = next((mode for mode in ordered if not mode.voltage), None)
        self._conditions: dict[str, tuple[str, ForceTable, ForceTable]] = {}
        self._formation = self._described(infrastructure, notes)
        self._name_differences(infrastructure, notes)

    @property
    def formation(self) -> Formation:
        """With the efforts of all conditions that have been asked for."""
        return replace(self._formation, conditional_efforts=tuple(self._conditions.values()))

    def condition(self, comfort: str, restrictions: Collection[str], voltages: set[float]) -> str:
        """The name of the efforts of a train with this comfort, which runs under each of these
        power restrictions ("" for none) and voltages somewhere."""
        modes = [mode for mode in self._electric if mode.voltage in voltages]
        name = repr((comfort, sorted(restrictions), [mode.voltage for mode in modes]))
        if name not in self._conditions:
            self._conditions[name] = name, *self._efforts(comfort, restrictions, modes)
        return name

    def _efforts(
        self, comfort: str, restrictions: Collection[str], modes: list[_Mode]
    ) -> tuple[ForceTable, ForceTable]:
        """With power from the line and without: the lowest of the curves that may hold."""
        standby = self._thermal.effort(comfort, "") if self._thermal else ()
        modes = modes or self._electric
        tables = [mode.effort(comfort, code) for mode in modes for code in sorted(restrictions)]
        return _lowest(tables) if tables else standby, standby

    def _described(self, infrastructure: Infrastructure, notes: Notes) -> Formation:
        node, supplies = self._node, infrastructure.voltages
        fed = [mode for mode in self._electric if mode.voltage in supplies]
        effort, standby = self._efforts(STANDARD, [""], fed)
        resistance = node.require("rolling_resistance")
        if kind := resistance.get("type"):
            kind.choice("DAVIS")
        mass = node.require("mass").number(100, 1e8, "kg")
        rotation = node.require("inertia_coefficient").number(1, 2)
        gamma = node.get("gamma", "value") or node.require("const_gamma")
        deceleration = gamma.number(0.01, 5, "m/s²")
        by_force = node.word("gamma", "type").upper() == "MAX"
        if by_force:
            what = "gamma of the type MAX limits the deceleration as well as the brake force"
            notes.tell(gamma, what, self.name)
        drives = (
            Formation(self.name, effort=effort),
            Formation(self.name, effort=standby, electric=False, standby=True),
        )
        supervised = ETCS in infrastructure.systems or not infrastructure.network.tracks
        etcs = etcs_brakes(node)
        if etcs and not supervised:
            notes.tell(node, "ETCS brake data are not used, as no signal is of ETCS", self.name)
        elif etcs and infrastructure.systems != {ETCS}:
            notes.tell(node, "with ETCS brake data a train is supervised all the way", self.name)
        a, b, c = (resistance.require(key).number(0, 1e7) for key in "ABC")
        return Formation(
            self.name,
            mass=mass,
            length=node.require("length").number(1, 1e4, "m"),
            top_speed=node.require("max_speed").number(1, TOP_SPEED, "m/s"),
            rotation_factor=rotation,
            decelerations=((0.0, deceleration),),
            davis=(a, b, c),
            effort=effort,
            brake=((0.0, deceleration * mass * rotation),) if by_force else None,
            electric=bool(self._electric),
            source=node.source,
            drives=drives if self._electric and self._thermal else (),
            traction_known=True,
            speed_profiles=(UNTAGGED,),
            voltages=tuple(mode.voltage for mode in self._electric if mode.voltage),
            etcs=etcs if supervised else None,
        )

    def _name_differences(self, infrastructure: Infrastructure, notes: Notes) -> None:
        node, supplies = self._node, infrastructure.voltages
        modes = [mode for mode in self._electric if not supplies or mode.voltage in supplies]
        alone = not infrastructure.network.tracks
        neutral = bool(self._electric) and (alone or infrastructure.has_neutral_sections)
        listed = node.rows("supported_signaling_systems")
        systems = {
            row.word("type") if isinstance(row.content, dict) else row.text() for row in listed
        }
        lacking = ", ".join(sorted(infrastructure.systems - systems)) if listed else ""
        for holds, what in (
            (
                any(map(node.get, _UNUSED)),
                f"{', '.join(_UNUSED)} are not applied; trains accelerate as their effort allows",
            ),
            (
                len(modes) > 1,
                "of the effort curves for several voltages, a train has the lowest all the way"
                + ("" if alone else ", among those at the places of its path"),
            ),
            (
                neutral and any(map(node.get, _AFTER_NEUTRAL)),
                f"{' and '.join(_AFTER_NEUTRAL)} are not applied; power is back where a neutral "
                "section ends",
            ),
            (neutral and self._thermal, "the thermal mode is also used in neutral sections"),
            (lacking, f"stock that does not support {lacking} may run under it all the same"),
        ):
            if holds:
                notes.tell(node, what, self.name)


def _lowest(tables: Iterable[ForceTable]) -> ForceTable:
    def lower(one: ForceTable, other: ForceTable) -> ForceTable:
        return lower_of(ForceLimit(one), ForceLimit(other), max(one[-1][0], other[-1][0])).table

    return reduce(lower, dict.fromkeys(tables))


def _mode(name: str, node: Node) -> _Mode:
    """Curves for a level of an electrical profile are left out, as no profile is read."""
    node.require("is_electric")
    curves = tuple(
        (
            row.word("cond", "comfort").upper(),
            row.word("cond", "power_restriction_code"),
            _curve(row.require("curve")),
        )
        for row in node.rows("curves")
        if not row.word("cond", "electrical_profile_level")
    )
    voltage = voltage_of(name, node) if node.flag("is_electric") else None
    return _Mode(voltage, _curve(node.require("default_curve")), curves)


def _curve(node: Node) -> ForceTable:
    speeds = rising_speeds(node.require("speeds").rows(), 0.0)
    forces = [row.number(0, 1e8, "N") for row in node.require("max_efforts").rows()]
    if len(speeds) != len(forces) or not any(forces):
        raise node.error(
            f"the curve has {len(speeds)} speeds and {len(forces)} efforts"
            + ("" if any(forces) else ", none above zero"),
            "Give an effort in newtons for each speed.",
        )
    return tuple(zip(speeds, forces, strict=True))
