"""The ETCS brake data of a RailJSON vehicle."""

from __future__ import annotations

from itertools import pairwise
from pathlib import Path

from corridor.formats.railjson.nodes import Node, read_json
from corridor.model.etcs import EtcsBrakes
from corridor.model.train import SpeedSteps

TOP_SPEED = 200.0


def read_etcs_brakes(path: Path, warnings: list[str] | None = None) -> EtcsBrakes:
    """From a file that holds one vehicle."""
    vehicle = read_json(path, warnings)
    return etcs_brakes(vehicle) or _brakes(vehicle.require("etcs_brake_params"))


def etcs_brakes(vehicle: Node) -> EtcsBrakes | None:
    """Later versions of the format keep the data with the signalling system."""
    systems = vehicle.rows("supported_signaling_systems")
    found = [one.get("brake_params") for one in systems if isinstance(one.content, dict)]
    data = next(filter(None, [vehicle.get("etcs_brake_params"), *found]), None)
    return None if data is None else _brakes(data)


def rising_speeds(rows: list[Node], least: float) -> list[float]:
    speeds = [row.number(least, TOP_SPEED, "m/s") for row in rows]
    for (before, after), row in zip(pairwise(speeds), rows[1:], strict=True):
        if after <= before:
            raise row.error("the speeds do not rise here", "Sort them, and give each one once.")
    return speeds


def _brakes(data: Node) -> EtcsBrakes:
    try:
        return EtcsBrakes(
            emergency=_steps(data.require("gamma_emergency")),
            service=_steps(data.require("gamma_service")),
            normal_service=_steps(data.require("gamma_normal_service")),
            k_dry=_steps(data.require("k_dry")),
            k_wet=_steps(data.require("k_wet")),
            kn_uphill=_steps(data.require("k_n_pos")),
            kn_downhill=_steps(data.require("k_n_neg")),
            traction_cut_off=data.require("t_traction_cut_off").number(0, 60, "s"),
            emergency_build_up=data.require("t_be").number(0, 60, "s"),
            service_build_up=data.require("t_bs1").number(0, 60, "s"),
            service_build_up_2=data.require("t_bs2").number(0, 60, "s"),
        )
    except ValueError as error:
        raise data.error(f"in the ETCS brake data, {error}", "Correct it.") from None


def _steps(table: Node) -> SpeedSteps:
    """n `boundaries` [m/s] lie between n + 1 `values`."""
    speeds = rising_speeds(table.require("boundaries").rows(), 0.01)
    values = table.require("values").rows()
    if len(values) != len(speeds) + 1:
        raise table.error(
            f"the table has {len(speeds)} boundaries and {len(values)} values",
            "Give one value more than there are boundaries.",
        )
    return tuple(zip([0.0, *speeds], [value.number(0, 20) for value in values], strict=True))
