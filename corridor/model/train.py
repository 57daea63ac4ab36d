"""A train's make-up, as the force model sees it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from corridor.model.etcs import EtcsBrakes
from corridor.model.hashing import hashed_once
from corridor.model.losses import LossTable

ForceTable = tuple[tuple[float, float], ...]
"""(speed [m/s], force [N]) by rising speed; linear between rows, constant beyond them."""
SpeedSteps = tuple[tuple[float, float], ...]
"""(speed [m/s], value) by rising speed; each value holds from its speed upwards."""


@dataclass(frozen=True)
class ForceLimit:
    """The greatest force of a drive or a brake: the lower of a table and power / speed."""

    table: ForceTable
    power: float = math.inf


@dataclass(frozen=True)
class Consist:
    """What decides which stop post is meant for a train; None where it is not known."""

    length: float
    wagons: int | None = None
    axles: int | None = None
    freight: bool | None = None


@hashed_once
@dataclass(frozen=True)
class TrainType:
    """Everything that decides how a train moves."""

    name: str
    mass: float
    length: float
    top_speed: float
    rotation_factor: float
    deceleration: float
    """Service deceleration *b* [m/s²]; the train never slows faster."""
    davis: tuple[float, float, float]
    """Running resistance [N] is davis[0] + davis[1] v + davis[2] v²."""
    effort: ForceLimit
    brake: ForceLimit | None = None
    """All brakes together. Without it they always achieve the service deceleration."""
    regenerative_brake: ForceLimit | None = None
    """The part of braking that feeds back. Without it all braking does."""
    traction_efficiency: float = 1.0
    regenerative_efficiency: float = 0.0
    max_acceleration: float = math.inf
    adhesive_mass: float | None = None
    """Mass on driven axles [kg]; where given, adhesion limits the tractive effort."""
    vehicles: tuple[tuple[float, float], ...] = ()
    """(length [m], mass [kg]) from head to tail, for the uneven mass band."""
    units: tuple[TrainType, ...] = ()
    """The powered units, if they differ. Of each, only its effort, off-wire effort, regenerative
    brake and losses count, and only for the energy. They pull in proportion to their
    greatest effort, and the regenerative brakes act first, in proportion to their greatest force.
    """
    off_wire_effort: ForceLimit | None = None
    """The effort in a line's `neutral_sections`. Without it the train can only coast there."""
    wagons: int | None = None
    axles: int | None = None
    freight: bool | None = None
    deceleration_steps: SpeedSteps = ()
    """(speed [m/s], deceleration [m/s²] from it upwards). `deceleration` holds below the first."""
    auxiliary_power: float = 0.0
    """Drawn [W] from departure to final arrival, dwell included."""
    losses: LossTable | None = None
    """Its maps replace the constant efficiencies. Where `units` differ, each has its own."""
    etcs: EtcsBrakes | None = None
    """With these it runs under ETCS Level 2 supervision."""

    @property
    def decelerations(self) -> SpeedSteps:
        """All steps of the service deceleration, the first from rest."""
        return ((0.0, self.deceleration), *self.deceleration_steps)

    @property
    def consist(self) -> Consist:
        return Consist(self.length, self.wagons, self.axles, self.freight)
