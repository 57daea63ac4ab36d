"""What a user asks of the calculator, in the units of the command line."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

from corridor.model.errors import InputError
from corridor.model.etcs import EtcsBrakes
from corridor.model.run_case import MassModel, RunWindow
from corridor.model.train import SpeedSteps
from corridor.model.units import KMH

_RANGES = {
    "time": (0.001, 1e6),
    "supplement": (0, 1e4),
    "from_kmh": (0, 720),
    "to_kmh": (0, 720),
    "dwell": (0, 1e6),
    "minimum_kmh": (0.36, 720),
    "step": (1e-13, 100),
    "saw_tooth_kmh": (0.5, 720),
    "effort_spline": (1, 200),
    "gradient_length": (0, math.inf),
    "gradient_difference": (0, math.inf),
    "auxiliary_kw": (0, 1e4),
    "head_wind_kmh": (0, 200),
    "adhesion_factor": (0.01, 2),
    "tunnel_factor": (1, 10),
}
_DECELERATION = 0.01, 10
_FLAT_OUT_ONLY = ("integrator", "step", "compare_integrators", "saw_tooth_kmh")


@dataclass(frozen=True)
class Request:
    """Fields are named after the options of `corridor run`. None leaves a choice to the files."""

    time: float | None = None
    supplement: float | None = None
    windows: tuple[RunWindow, ...] = ()
    start_time: float = 0.0
    origin: str | None = None
    destination: str | None = None
    from_kmh: float | None = None
    to_kmh: float | None = None
    open_end: bool = False
    stops: tuple[str, ...] = ()
    all_stops: bool = False
    dwell: float = 0.0
    minimum_kmh: float = 3.6
    mass_model: MassModel | None = None
    integrator: str | None = None
    step: float | None = None
    compare_integrators: bool = False
    saw_tooth_kmh: float | None = None
    effort_spline: int | None = None
    gradient_length: float = 0.0
    gradient_difference: float = 0.0
    deceleration: str | float | None = None
    """One figure in m/s², or steps such as "0:0.8,100:0.6", each holding from its km/h upwards."""
    auxiliary_kw: float | None = None
    etcs: EtcsBrakes | None = None
    head_wind_kmh: float | None = None
    adhesion_factor: float | None = None
    tunnel_factor: float | None = None

    def __post_init__(self) -> None:
        for name, (least, most) in _RANGES.items():
            _check_range(name, getattr(self, name), least, most)
        for _, deceleration in self.decelerations:
            _check_range("deceleration", deceleration, *_DECELERATION)
        if self.time is not None and self.supplement is not None:
            raise InputError("--time and --supplement both set the time", remedy="Give one.")
        if self.to_kmh is not None and self.open_end:
            raise InputError("--to-kmh and --open-end both set the end", remedy="Give one.")
        for name in _FLAT_OUT_ONLY:
            if self.is_timed and getattr(self, name):
                raise InputError(
                    f"{_option(name)} is for the fastest run, not for that of least energy",
                    remedy="Leave it out, or leave out --time, --supplement and --windows.",
                )

    @property
    def is_timed(self) -> bool:
        return self.time is not None or self.supplement is not None or bool(self.windows)

    @property
    def decelerations(self) -> SpeedSteps:
        """`deceleration` in SI units; empty if it is left to the files."""
        return () if self.deceleration is None else _steps(str(self.deceleration))


def _steps(text: str) -> SpeedSteps:
    """
    >>> _steps("0.5"), _steps("0:0.8, 36:0.6")
    (((0.0, 0.5),), ((0.0, 0.8), (10.0, 0.6)))
    """
    rows = [row.split(":") for row in text.split(",")] if ":" in text else [["0", text]]
    try:
        steps = tuple((float(kmh) * KMH, float(value)) for kmh, value in rows)
    except ValueError:
        raise InputError(
            f"--deceleration {text} cannot be read",
            remedy="Give m/s², such as 0.5, or steps of km/h and m/s², such as 0:0.8,100:0.6.",
        ) from None
    if steps[0][0] != 0 or not all(a < b < math.inf for (a, _), (b, _) in pairwise(steps)):
        raise InputError(
            f"the speeds of --deceleration {text} do not rise from 0",
            remedy="Write it like 0:0.8,100:0.6; each step holds from its km/h upwards.",
        )
    return steps


def _check_range(name: str, value: float | None, least: float, most: float) -> None:
    if value is not None and not least <= value <= most:
        remedy = f"Give a value from {least:g} to {most:g}."
        raise InputError(f"{_option(name)} is {value:g}", remedy=remedy)


def _option(name: str) -> str:
    return "--" + name.replace("_", "-")
