"""From the formations of a train of the timetable to how it moves."""

from __future__ import annotations

import math
from collections.abc import Mapping

from corridor.assembly.lines import TrainData
from corridor.model.coupling import couple
from corridor.model.errors import InputError
from corridor.model.formation import Formation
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
                    "Add the file that describes it, or correct the name."
                    if unknown
                    else "Give its trainPart a formationTT that refers to a formation.",
                )
            assumed: list[str] = []
            uses = service.uses or (Use(),) * len(service.formations)
            own = [
                self.formations[name].in_use(use)
                for name, use in zip(service.formations, uses, strict=True)
            ]
            hauled = any(one.driven for one in own)
            parts = [one.train_type(assumed, hauled=hauled) for one in own]
            if any(part.etcs for part in parts):
                assumed += [
                    f"formation {part.name} has no ETCS data, but runs coupled to one that has; "
                    "its service deceleration is taken for its emergency brake too"
                    for part in parts
                    if not part.etcs
                ]
            self._types[key] = couple(parts), assumed
        train, assumed = self._types[key]
        if warnings is not None:
            warnings += assumed
        return train

    def train_data(self, service: Service) -> TrainData:
        """What the line depends on for a train."""
        stages = [(service.formations, service.uses)]
        stages += [(change.formations, change.uses) for change in service.changes]
        make_ups = [
            [
                self.formations[name].in_use(use)
                for name, use in zip(names, uses or (Use(),) * len(names), strict=True)
                if name in self.formations
            ]
            for names, uses in stages
        ]
        own = [one for make_up in make_ups for one in make_up]
        factors = [one.tunnel_factor for one in own if one.tunnel_factor]
        electric = [one for one in own if one.electric and one.driven]
        voltages = {voltage for one in electric for voltage in one.voltages}
        return TrainData(
            service.speed_profiles,
            max(factors, default=self.settings.physics.tunnel_factor),
            bool(electric),
            tuple(dict.fromkeys(one.speed_profiles for one in own)),
            top_speed=max(min((f.top_speed or 0.0 for f in m), default=0.0) for m in make_ups),
            length=max(sum(f.length or 0.0 for f in m) for m in make_ups),
            turned_speed=min((one.turned_speed for one in own), default=math.inf),
            voltages=tuple(sorted(voltages)) if all(one.voltages for one in electric) else (),
            unknown_traction=(
                "" if any(f.traction_known for f in electric) else "+".join(f.id for f in electric)
            ),
            lapsed=tuple(sorted(service.lapsed_profiles)),
        )
