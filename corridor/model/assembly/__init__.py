"""From network, timetable and plan to each train's journey."""

from corridor.model.assembly.assembler import Assembler
from corridor.model.assembly.faults import (
    BadStateError,
    BrokenRouteError,
    MissingStopError,
    PlanError,
    TrainTwiceError,
    UnknownSectionError,
    UnknownTrainError,
    ViewsDisagreeError,
)
from corridor.model.assembly.topology import Place, Topology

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
