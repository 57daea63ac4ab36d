"""From network, timetable and plan to each train's journey."""

from corridor.assembly.assembler import Assembler
from corridor.assembly.faults import (
    BadStateError,
    BrokenRouteError,
    MissingStopError,
    PlanError,
    TrainTwiceError,
    UnknownSectionError,
    UnknownTrainError,
    ViewsDisagreeError,
)
from corridor.assembly.topology import Place, Topology

__all__ = [
    "Assembler",
    "BadStateError",
    "BrokenRouteError",
    "MissingStopError",
    "Place",
    "PlanError",
    "Topology",
    "TrainTwiceError",
    "UnknownSectionError",
    "UnknownTrainError",
    "ViewsDisagreeError",
]
