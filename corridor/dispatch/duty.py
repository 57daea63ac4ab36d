"""What a train has to do, and how far it has got. Trains that agree in both share their routes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from corridor.assembly import Place
from corridor.assembly.lines import TrainData
from corridor.model.network import Route
from corridor.model.timetable import Call
from corridor.model.train import Consist, TrainType


class Traction(NamedTuple):
    train: TrainType
    train_data: TrainData


@dataclass(frozen=True)
class Duty:
    """The calls that decide a train's route, without their times."""

    targets: tuple[tuple[int, Call], ...]
    """Each with its number among the calls."""
    stock: tuple[Traction, ...]
    """What the train is once it has made none, one, two, ... of its targets."""
    ends_inside: bool = False
    """Whether it ends in the section of its last pass, rather than run on to an edge."""

    def length(self, made: int) -> float:
        return self.stock[made].train.length

    def size(self, made: int) -> tuple[float, Consist | None]:
        """What decides its stopping place."""
        return self.length(made), self.stock[made].train.consist

    def length_needed(self, made: int) -> float:
        """The length that it needs up to its next stop, and there with what it takes on."""
        stop = next((k for k in range(made, len(self.targets)) if self.targets[k][1].stops), -1)
        return max(self.length(made), self.length(stop + 1) if stop >= 0 else 0.0)


class Stand(NamedTuple):
    """The head is at `place`, the train on the legs `under`, and `made` targets lie behind."""

    place: Place
    under: Route
    made: int
    fresh: bool = False
    """At the start or after a reversal, where the train claims the sections under it."""
