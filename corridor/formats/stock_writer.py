"""Writes made-up vehicles, given by a few figures, as railML 2.4 rolling stock."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from corridor.formats.xml_writer import Element, add, add_group
from corridor.model.units import KMH


@dataclass(frozen=True)
class Stock:
    """A train that runs as one unit."""

    id: str
    length_m: int
    mass_t: int
    speed_kmh: int
    effort_kn: int
    power_kw: int
    rotation_factor: float
    deceleration: float
    davis: tuple[float, float, float]
    """Running resistance [N] by speed [m/s]."""


def add_rolling_stock(root: Element, fleet: Sequence[Stock]) -> None:
    parent = add(root, "rollingstock", id="rollingstock")
    vehicles, formations = add(parent, "vehicles"), add(parent, "formations")
    for stock in fleet:
        size = {"length": stock.length_m, "speed": stock.speed_kmh, "bruttoWeight": stock.mass_t}
        vehicle = add(vehicles, "vehicle", id=f"{stock.id}_unit", **size)
        drive = add(
            add(vehicle, "engine"),
            "propulsion",
            id=f"{stock.id}_drive",
            power=stock.power_kw * 1000,
            powerType="electric",
            rotationMassFactor=stock.rotation_factor,
        )
        corner = int(stock.power_kw / stock.effort_kn / KMH)
        speeds = sorted({0, corner, *range(stock.speed_kmh, corner, -10)})
        effort = ((v, min(stock.effort_kn, stock.power_kw / max(v * KMH, 1))) for v in speeds)
        _table(add(drive, "tractiveEffort"), "Tractive Effort", ((v, 1e3 * f) for v, f in effort))
        formation = add(formations, "formation", id=stock.id, **size)
        unit = {"orderNumber": 1, "vehicleRef": f"{stock.id}_unit"}
        add_group(formation, "trainOrder", "vehicleRef", [unit])
        brakes = {"brakeType": "compressedAir", "airBrakeApplicationPosition": "P"}
        add(formation, "trainBrakes", **brakes, meanDeceleration=stock.deceleration)
        a, b, c = stock.davis
        speeds = [stock.speed_kmh * k // 4 for k in range(5)]
        resistance = ((v, a + b * v * KMH + c * (v * KMH) ** 2) for v in speeds)
        _table(add(formation, "trainResistance"), "Resistance", resistance)


def _table(parent: Element, name: str, rows: Iterable[tuple[int, float]]) -> None:
    table = add(
        parent, "valueTable", xValueName="Speed", xValueUnit="km/h", yValueName=name, yValueUnit="N"
    )
    for speed, force in rows:
        add(add(table, "valueLine", xValue=speed), "values", yValue=round(force))
