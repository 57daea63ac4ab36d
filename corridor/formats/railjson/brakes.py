"""The ETCS brake data of a RailJSON vehicle."""

from __future__ import annotations

from pathlib import Path

from corridor.formats.document import MAX_DOCUMENT_BYTES, Value, check_rising, parse_document
from corridor.formats.text import read_text
from corridor.model.errors import InputError
from corridor.model.etcs import EtcsBrakes
from corridor.model.train import SpeedSteps

_TOP_SPEED = 200.0


def read_etcs_brakes(path: Path, warnings: list[str] | None = None) -> EtcsBrakes:
    """From a file that holds one vehicle."""
    return etcs_brakes(parse_document(read_text(path, warnings, MAX_DOCUMENT_BYTES), str(path)))


def etcs_brakes(vehicle: Value) -> EtcsBrakes:
    data = vehicle.require("etcs_brake_params")
    try:
        return EtcsBrakes(
            emergency=_steps(data.require("gamma_emergency")),
            service=_steps(data.require("gamma_service")),
            normal_service=_steps(data.require("gamma_normal_service")),
            k_dry=_steps(data.require("k_dry")),
            k_wet=_steps(data.require("k_wet")),
            kn_uphill=_steps(data.require("k_n_pos")),
            kn_downhill=_steps(data.require("k_n_neg")),
            traction_cut_off=data.require("t_traction_cut_off").number(0, 60),
            emergency_build_up=data.require("t_be").number(0, 60),
            service_build_up=data.require("t_bs1").number(0, 60),
            service_build_up_2=data.require("t_bs2").number(0, 60),
        )
    except ValueError as error:
        raise InputError(f"in the ETCS brake data, {error}", data.source, "Correct it.") from None


def _steps(table: Value) -> SpeedSteps:
    """n `boundaries` [m/s] lie between n + 1 `values`."""
    boundaries, values = table.require("boundaries"), table.require("values").rows()
    rows = [] if boundaries.content == [] else boundaries.rows()
    speeds = [row.number(0.01, _TOP_SPEED) for row in rows]
    check_rising(speeds, rows, "speeds")
    if len(values) != len(speeds) + 1:
        raise InputError(
            f"{table.name} has {len(speeds)} boundaries and {len(values)} values",
            table.source,
            "Give one value more than there are boundaries.",
        )
    return tuple(zip([0.0, *speeds], [value.number(0, 20) for value in values], strict=True))
