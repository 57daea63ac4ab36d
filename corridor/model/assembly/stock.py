"""From the formations of a train of the timetable to how it moves."""

from __future__ import annotations

from collections.abc import Mapping

from corridor.errors import InputError
from corridor.model.assembly.lines import Outlook
from corridor.model.formation import Formation, couple
from corridor.model.settings import Settings
from corridor.model.timetable import Service, Use
from corridor.model.train import TrainType


class Stock:
    """Each make-up is worked out once."""

    def __init__(self, formations: Mapping[str, Formation], settings: Settings) -> None:
        self.formations, self.settings = formations, settings
        self._types: dict[tuple[tuple[str, ...], tuple[Use, ...]], tuple[TrainType, list[str]]] = {}

    def train_type(self, service: Service, warnings: list[str] | None = None) -> TrainType:
        key = service.formations, service.uses
        if key not in self._types:
            unknown = [name for name in service.formations if name not in self.formations]
            if unknown or not service.formations:
                raise InputError(
                    f"train {service.id} has the formation {unknown[0]}, which no file describes"
                    if unknown
                    else f"train {service.id} has no formation",
                    service.source,
                    "Give its trainPart a formationTT that refers to a formation.",
                )
            assumed: list[str] = []
            uses = service.uses or (Use(),) * len(service.formations)
            parts = [
                self.formations[name].in_use(use).train_type(assumed)
                for name, use in zip(service.formations, uses, strict=True)
            ]
            self._types[key] = couple(parts), assumed
        train, assumed = self._types[key]
        if warnings is not None:
            warnings += assumed
        return train

    def outlook(self, service: Service) -> Outlook:
        """What the line depends on for a train."""
        own = [self.formations[name] for name in service.formations if name in self.formations]
        factors = [one.tunnel_factor for one in own if one.tunnel_factor]
        return Outlook(
            service.speed_profiles,
            max(factors, default=self.settings.physics.tunnel_factor),
            any(one.electric for one in own),
        )
