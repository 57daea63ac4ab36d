"""Vehicles and formations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from corridor.formats.railml import rollingstock
from corridor.formats.railml.forces import read_first, read_resistance
from corridor.formats.railml.notes import Notes, label, within
from corridor.formats.railml.vehicle import read_vehicles
from corridor.formats.railml3.elements import everywhere, refs
from corridor.formats.railml3.restating import Element, Restatement
from corridor.formats.xml import Node
from corridor.model.formation import Formation

_CATEGORIES = {"passengercoach": "coach", "cabcoach": "controlCabCoach"}
_WHOLE_WEIGHTS = ("timetableWeight", "totalWeight", "bruttoWeight")
_DAVIS = ("constantFactorA", "speedDependentFactorB", "squareSpeedDependentFactorC")


def read_formations(roots: Sequence[Node], notes: Notes) -> dict[str, Formation]:
    """What a formation does not state is summed from its vehicles."""
    parts = everywhere(roots, "rollingstock")
    restated = [_Stock(part, notes) for part in parts]
    formations = rollingstock.read_formations([one.node() for one in restated], notes)
    vehicles = {node.get("id"): node for node in everywhere(parts, "vehicles/vehicle")}
    resistances = {name: own for one in restated for name, own in one.resistances.items()}
    listed = {node.get("id"): node for node in everywhere(parts, "formations/formation")}
    engines = {name: own for one in restated for name, own in one.engines.items()}

    def complete(node: Node) -> None:
        name = node.get("id")
        order = [one.get("vehicleRef") for one in node.all("trainOrder")] if listed else [name]
        found = _summed(formations[name], [vehicles[one] for one in order], resistances, notes)
        for own in read_vehicles([engines[name]], notes).values() if name in engines else ():
            found = replace(rollingstock.with_forces(found, own.drives, []), brake=found.brake)
        formations[name] = replace(
            found,
            axles=node.integer("numberOfAxles") or found.axles,
            wagons=node.integer("numberOfWagons") or found.wagons,
        )

    notes.each([(listed or vehicles)[name] for name in formations], complete)
    return formations


def _summed(
    formation: Formation,
    vehicles: Sequence[Node],
    resistances: Mapping[str, tuple[float, float, float]],
    notes: Notes,
) -> Formation:
    """With the resistance of its vehicles, and the speed profiles that all of them may use."""
    known = [resistances[one.get("id")] for one in vehicles if one.get("id") in resistances]
    if known and not formation.davis:
        if len(known) == len(vehicles):
            a, b, c = map(sum, zip(*known, strict=True))
            factor = read_first(everywhere(vehicles, "drivingResistance"), "tunnelFactor", 1, 10)
            formation = replace(
                formation, davis=(a, b, c), tunnel_factor=formation.tunnel_factor or factor
            )
        else:
            notes.assumed.append(
                f"{formation.source}: only some vehicles of formation {formation.id} have a table "
                "of resistance; it is not used"
            )
    allowed = [set(refs(one, "speedProfileRef")) for one in vehicles]
    common = sorted(set.intersection(*allowed)) if allowed else []
    return replace(formation, speed_profiles=formation.speed_profiles or tuple(common))


class _Stock(Restatement):
    def __init__(self, part: Node, notes: Notes) -> None:
        super().__init__(part)
        self._notes = notes
        self.resistances: dict[str, tuple[float, float, float]] = {}
        """The Davis coefficients of vehicles."""
        self.engines: dict[str, Node] = {}
        """The traction that a formation states of itself, as a vehicle."""
        notes.each(part.all("vehicles/vehicle"), self._vehicle)
        notes.each(part.all("formations/formation"), self._formation)

    def _outline(self, group: str, node: Node, **more: object) -> Element:
        return self.add(
            self.group(group),
            node.tag,
            node.source,
            id=node.require("id"),
            bruttoWeight=next(filter(None, (within(node, k, 0, 1e5) for k in _WHOLE_WEIGHTS)), ""),
            **{name: node.get(name) for name in ("length", "speed", "tareWeight", "nettoWeight")},
            **more,
        )

    def _vehicle(self, node: Node) -> None:
        category = next((one.get("category").lower() for one in node.all("vehiclePart")), "")
        own = self._outline(
            "vehicles",
            node,
            vehicleFamilyRef=node.get("basedOnTemplate") or node.get("belongsToParent"),
            vehicleCategory=_CATEGORIES.get(category, category),
            towingSpeed=node.get("towingSpeed"),
            bruttoAdhesionWeight=within(node, "adhesionWeight", 0, 1e5),
            numberDrivenAxles=within(node, "numberOfDrivenAxles", 0, 1e3),
            numberNonDrivenAxles=within(node, "numberOfNonDrivenAxles", 0, 1e3),
        )
        if factor := within(node, "rotatingMassFactor", 1, 2):
            self.add(own, "wagon", node.source, rotationMassFactor=factor)
        self._drives(own, node.all("engine/powerMode"))
        for brakes in node.all("brakes"):
            listed = self.add(own, "vehicleBrakes", brakes.source)
            self._brakes(listed, "vehicleBrake", brakes, brakes.all("vehicleBrakes"))
            self._table(listed, "mechanicalBrakeEffort", brakes.first("brakeEffort"))
        for resistance in node.all("drivingResistance")[:1]:
            self._resistance(own, resistance)
            if davis := read_resistance(self.node(own), self._notes):
                self.resistances[node.get("id")] = davis

    def _formation(self, node: Node) -> None:
        own = self._outline("formations", node)
        for one in node.all("trainOrder"):
            named = {"vehicleRef": one.require("vehicleRef"), "orderNumber": one.get("orderNumber")}
            self.add(own, "trainOrder/vehicleRef", one.source, **named)
        for name in refs(node, "speedProfileRef"):
            self.add(own, "speedProfileRef", node.source, ref=name)
        for one in node.all("trainEngine"):
            most = within(one, "maxAcceleration", 0, 10)
            self.add(own, "trainEngine", one.source, trainMaxAcceleration=most)
        self._brakes(own, "trainBrakes", node, node.all("trainBrakes"))
        for resistance in node.all("trainResistance")[:1]:
            self._resistance(own, resistance)
        if modes := [
            one for one in node.all("trainEngine/tractionMode") if one.all("tractionData")
        ]:
            engine = self._outline("engines", node)
            self._drives(engine, modes)
            self.engines[node.get("id")] = self.node(engine)

    def _drives(self, vehicle: Element, modes: Sequence[Node]) -> None:
        for mode in sorted(modes, key=lambda one: not one.flag("isPrimaryMode")):
            figures = mode.all("tractionData/info")
            drive = self.add(
                vehicle,
                "engine/propulsion",
                mode.source,
                powerType=mode.get("mode"),
                power=read_first(figures, "tractivePower", 0, 1e9),
                maxTractEffort=read_first(figures, "maxTractiveEffort", 0, 1e8),
            )
            self._table(drive, "tractiveEffort", mode.first("tractionData/details/tractiveEffort"))

    def _brakes(self, parent: Element, tag: str, owner: Node, settings: Sequence[Node]) -> None:
        """Of several settings of the brakes, the weakest counts."""
        means = {within(one, "meanDeceleration", 0, 5) or 0.0 for one in settings} - {0.0}
        if len(means) > 1:
            self._notes.assumed.append(
                f"{owner.source}: {label(owner)} has several decelerations; the lowest is used"
            )
        own = self.add(parent, tag, owner.source, meanDeceleration=min(means, default=None))
        for curve in everywhere([owner, *settings], "decelerationTable"):
            self._table(own, "decelerationTable", curve)

    def _resistance(self, parent: Element, node: Node) -> None:
        """Figures that depend on mass have no unit that could be relied on."""
        factors = [one for one in node.all("daviesFormulaFactors") if not one.flag("massDependent")]
        tables = [one for one in node.all("details") if not one.flag("massDependent")]
        own = self._table(parent, "trainResistance", tables[0] if tables else None)
        own = self.add(parent, "trainResistance", node.source) if own is None else own
        for letter, name in zip("ABC", _DAVIS, strict=True):
            own.set(f"daviesFactor{letter}", str(read_first(factors, name, 0, 1e6) or ""))
        own.set("tunnelFactor", str(within(node, "tunnelFactor", 1, 10) or ""))

    def _table(self, parent: Element, tag: str, curve: Node | None) -> Element | None:
        if curve is None:
            return None
        own = self.add(parent, tag, curve.source)
        for table in curve.all("valueTable")[:1]:
            units = {name: table.get(name) for name in ("xValueUnit", "yValueUnit")}
            rows = self.add(own, "valueTable", table.source, **units)
            for line in table.all("valueLine"):
                row = self.add(rows, "valueLine", line.source, xValue=line.get("xValue"))
                for value in line.children():
                    self.add(row, "values", value.source, yValue=value.get("yValue"))
        return own
