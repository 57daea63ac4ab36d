"""The brake data that an ETCS on-board unit holds for a train (SUBSET-026, 3.13.2.2)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

from corridor.model.units import KMH

Steps = tuple[tuple[float, float], ...]
"""(speed [m/s], value) by rising speed, the first from 0; each holds from its speed upwards."""

_RANGES = {
    "emergency": (0.01, 5.0),
    "service": (0.01, 5.0),
    "normal_service": (0.01, 5.0),
    "k_dry": (0.01, 1.0),
    "k_wet": (0.01, 1.0),
    "kn_uphill": (0.0, 20.0),
    "kn_downhill": (0.0, 20.0),
}
_TIMES = ("traction_cut_off", "emergency_build_up", "service_build_up", "service_build_up_2")


@dataclass(frozen=True)
class EtcsBrakes:
    """A train with these runs under ETCS Level 2. Raises ValueError for data that make no sense."""

    emergency: Steps
    """A_brake_emergency [m/s²]."""
    service: Steps
    """A_brake_service [m/s²]: the full service brake."""
    normal_service: Steps = ()
    """A_brake_normal_service [m/s²], for the guidance curve. Without it there is no such curve."""
    k_dry: Steps = ((0.0, 1.0),)
    """Kdry_rst: the share of the emergency deceleration that is sure on dry rails."""
    k_wet: Steps = ((0.0, 1.0),)
    """Kwet_rst: the share of that which is left on wet rails."""
    kn_uphill: Steps = ((0.0, 0.0),)
    """Kn+ [m/s²]: times the gradient as a ratio, it is taken off the normal deceleration."""
    kn_downhill: Steps = ((0.0, 0.0),)
    """Kn− [m/s²]: the same on a falling gradient, where it adds."""
    traction_cut_off: float = 1.0
    """T_traction_cut_off [s]."""
    emergency_build_up: float = 2.5
    """T_be [s]."""
    service_build_up: float = 2.0
    """T_bs1 [s], before the service brake curve."""
    service_build_up_2: float = 2.0
    """T_bs2 [s], before the emergency brake intervention."""
    release_speed: float = 40 * KMH
    """Up to it [m/s], the train may draw up to an end of authority."""
    overlap: float = 0.0
    """From each end of authority to the point [m] that the emergency brake protects."""

    def __post_init__(self) -> None:
        for name, (least, most) in _RANGES.items():
            steps: Steps = getattr(self, name)
            if not steps and name == "normal_service":
                continue
            speeds = [speed for speed, _ in steps]
            if speeds[:1] != [0] or not all(a < b < math.inf for a, b in pairwise(speeds)):
                raise ValueError(f"the speeds of {name} must begin at 0 and rise")
            for _, value in steps:
                if not least <= value <= most:
                    raise ValueError(f"{name} of {value:g} is not between {least:g} and {most:g}")
        for name in _TIMES:
            if not 0 <= getattr(self, name) <= 60:
                raise ValueError(f"{name} of {getattr(self, name):g} s is not between 0 and 60 s")
        if not 5 * KMH <= self.release_speed <= 100 * KMH:
            raise ValueError("the release speed is not between 5 and 100 km/h")
        if not 0 <= self.overlap <= 2000:
            raise ValueError(f"an overlap of {self.overlap:g} m is not between 0 and 2000 m")
