"""The braking curves of ETCS Level 2, after SUBSET-026, section 3.13.

A curve gives, for each speed, a position of the train's head. National values are the defaults:
the wet rail counts in full, and the error of the measured speed is allowed for. The train's
position is taken as known exactly.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from corridor.model.errors import NoSolutionError
from corridor.model.etcs import EtcsBrakes
from corridor.model.line import Steps
from corridor.model.units import KMH, PERMILLE, Floats

_GRAVITY = 9.81
_T_WARNING, _T_DRIVER = 2.0, 4.0
"""Fixed times [s] of appendix A.3.1."""
_ROTATING_UPHILL, _ROTATING_DOWNHILL = 1.15, 1.02
"""The rotation factors that are on the safe side (3.13.4.3)."""
_ACCELERATION = 0.4
"""The most [m/s²] that is assumed while the emergency brake builds up (3.13.9.3.2)."""
_LEAST_DECELERATION = 0.01
_FAR = 1e7


class Curves(NamedTuple):
    """For each `speed` [m/s], the position [m] at which a train meets each curve."""

    speed: Floats
    ebd: Floats
    """Emergency brake deceleration."""
    ebi: Floats
    """Emergency brake intervention."""
    sbd: Floats | None
    """Service brake deceleration. Only an end of authority has it, and `sbi1`."""
    sbi1: Floats | None
    """Service brake intervention, from `sbd`."""
    sbi2: Floats
    """Service brake intervention, from `ebi`."""
    guidance: Floats | None
    permitted: Floats
    indication: Floats


class Supervision:
    """One train's curves on one line.

    `gradients` are the lowest under the train, by the position of its head (3.13.4.2).
    """

    def __init__(self, brakes: EtcsBrakes, gradients: Steps, top_speed: float) -> None:
        self.brakes, self.top_speed = brakes, top_speed
        at, self._gradient = np.array(gradients or ((0.0, 0.0),), float).T
        self.changes: Floats = at[1:]
        """The positions at which the gradient changes."""
        self._borders = np.concatenate([[-_FAR], self.changes, [_FAR]])
        rotating = np.where(self._gradient > 0, _ROTATING_UPHILL, _ROTATING_DOWNHILL)
        self._by_gradient = _GRAVITY * self._gradient / rotating

    def curves(
        self, target: ArrayLike, target_speed: float = 0.0, speed: Floats | None = None
    ) -> Curves:
        """The curves before a speed decrease or, for a target speed of 0, an end of authority.

        Speeds run from the target speed to the top speed unless they are given. A column of
        targets gives a row of positions for each.

            SBI1 = SBD − v T_bs1            P = min(SBI − v T_driver, GUI)
            SBI2 = EBI − v T_bs2            I = P − v (max(0.8 T_bs, 5 s) + T_driver)

        Up to the release speed, the emergency brake does not bound `permitted` and `indication`.
        """
        brakes, at = self.brakes, np.asarray(target, float)
        if speed is None:
            speed = np.linspace(target_speed, max(self.top_speed, target_speed), 161)
        ebd, ebi = self._emergency_curves(at, target_speed, speed)
        sbi2 = ebi - speed * brakes.service_build_up_2
        sbd = sbi1 = guidance = None
        interventions, foot = [(sbi2, brakes.service_build_up_2)], at
        if target_speed:
            foot = self._emergency_curves(at, target_speed, np.array([target_speed]))[1]
            foot = foot - target_speed * (brakes.service_build_up_2 + _T_DRIVER)
        else:
            sbd = self._curve(self._service, [brakes.service], at, 0.0, speed)
            sbi1 = sbd - speed * brakes.service_build_up
            supervised = np.where(speed < brakes.release_speed, np.inf, sbi2)
            interventions = [
                (sbi1, brakes.service_build_up),
                (supervised, brakes.service_build_up_2),
            ]
        if brakes.normal_service:
            tables = [brakes.normal_service, brakes.kn_uphill, brakes.kn_downhill]
            guidance = self._curve(self._normal, tables, foot, target_speed, speed)
        permitted = indication = np.full_like(ebd, np.inf)
        for sbi, build_up in interventions:
            own = np.minimum(sbi - speed * _T_DRIVER, np.inf if guidance is None else guidance)
            permitted = np.minimum(permitted, own)
            indication = np.minimum(indication, own - speed * (max(0.8 * build_up, 5) + _T_DRIVER))
        return Curves(speed, ebd, ebi, sbd, sbi1, sbi2, guidance, permitted, indication)

    def _emergency_curves(
        self, target: Floats, target_speed: float, speed: Floats
    ) -> tuple[Floats, Floats]:
        """EBD (3.13.8.3), and EBI = EBD(V_bec) − D_bec (3.13.9.3.2): the train runs on, and may
        gain speed, until traction is off and the brake has built up."""
        brakes = self.brakes
        if target_speed:
            foot = target, target_speed + _intervention_margin(target_speed)
        else:
            foot = target + brakes.overlap, 0.0
        pulling = max(brakes.traction_cut_off - _T_WARNING - brakes.service_build_up_2, 0.0)
        building = max(brakes.emergency_build_up - pulling, 0.0)
        true, delay = speed + _speed_error(speed), pulling + building
        braked_from = true + _ACCELERATION * delay
        tables = [brakes.emergency, brakes.k_dry, brakes.k_wet]
        ebd = self._curve(self._safe, tables, *foot, speed)
        begins = self._curve(self._safe, tables, *foot, braked_from)
        return ebd, begins - (true + braked_from) / 2 * delay

    def _safe(self, emergency: float, k_dry: float, k_wet: float) -> Floats:
        """A_safe [m/s²] on each gradient (3.13.6.2.1)."""
        return emergency * k_dry * k_wet + self._by_gradient

    def _service(self, service: float) -> Floats:
        """A_expected [m/s²] on each gradient (3.13.6.3.1)."""
        return service + self._by_gradient

    def _normal(self, normal: float, uphill: float, downhill: float) -> Floats:
        """A_normal_service [m/s²] on each gradient (3.13.6.4)."""
        correction = np.where(self._gradient > 0, uphill, downhill) * self._gradient
        return normal + self._by_gradient - correction

    def _curve(
        self,
        deceleration: Callable[..., Floats],
        tables: list[Steps],
        foot: Floats,
        foot_speed: float,
        speed: Floats,
    ) -> Floats:
        """Where the curve through a foot has each speed. Within one step of the tables,
        v²/2 + ∫ A ds is constant, which gives the position exactly."""
        begins = np.unique([foot_speed, *(at for table in tables for at, _ in table)])
        ends, position = np.append(begins[1:], np.inf), foot + np.zeros_like(speed)
        above = np.flatnonzero((begins >= foot_speed) & (begins < speed.max()))
        below = np.flatnonzero((begins < foot_speed) & (ends > speed.min()))[::-1]
        for i in (*above, *below):
            values = [[value for at, value in table if at <= begins[i]][-1] for table in tables]
            work = self._work(deceleration(*values), begins[i])
            near = begins[i] if begins[i] >= foot_speed else ends[i]
            gain = (speed.clip(begins[i], ends[i]) ** 2 - near**2) / 2
            own, moving = position[..., gain != 0], gain[gain != 0]
            own = np.interp(np.interp(own, self._borders, work) - moving, work, self._borders)
            position[..., gain != 0] = own
        return position

    def _work(self, deceleration: Floats, speed: float) -> Floats:
        """∫ A ds [J/kg] up to each border between gradients."""
        worst = int(deceleration.argmin())
        if deceleration[worst] < _LEAST_DECELERATION:
            raise NoSolutionError(
                f"by its ETCS brake data, a train cannot slow down above {speed / KMH:.0f} km/h on "
                f"the gradient of {self._gradient[worst] / PERMILLE:.0f} ‰ at "
                f"{max(self._borders[worst], 0.0):.0f} m",
                remedy="Check the train's ETCS decelerations and the line's gradients.",
            )
        return np.append(0.0, np.cumsum(deceleration * np.diff(self._borders)))


def _speed_error(speed: Floats) -> Floats:
    """V_ura [m/s]: by how much the speed may be under-read (SUBSET-041, 5.3.1.2)."""
    return np.interp(speed, [30 * KMH, 500 * KMH], [2 * KMH, 12 * KMH])


def _intervention_margin(limit: float) -> float:
    """dV_ebi [m/s]: how far above a limit the emergency brake intervenes (3.13.9.2.3)."""
    return float(np.interp(limit, [110 * KMH, 210 * KMH], [7.5 * KMH, 15 * KMH]))
