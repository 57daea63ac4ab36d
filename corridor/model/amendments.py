"""What has changed in a timetable since its files were read."""

from __future__ import annotations

from dataclasses import dataclass, replace

from corridor.model.timetable import Service, Timetable


@dataclass(frozen=True)
class Amendments:
    """A train is cancelled or retimed only on its `day`, where the files give one."""

    added: tuple[Service, ...] = ()
    retimed: tuple[Service, ...] = ()
    cancelled: tuple[Service, ...] = ()

    def on(self, timetable: Timetable) -> Timetable:
        """The timetable as amended. A cancelled train's connections go with it."""
        if not (self.added or self.retimed or self.cancelled):
            return timetable
        services = {**timetable.services, **{one.id: one for one in self.added}}
        for one in self.retimed:
            if one.id in services and services[one.id].day == one.day:
                services[one.id] = replace(services[one.id], calls=one.calls)
        gone = [
            services.pop(one.id)
            for one in self.cancelled
            if one.id in services and services[one.id].day == one.day
        ]
        ids = {one.id for one in gone}
        names = {name: "is cancelled" for one in gone for name in (one.id, one.number) if name}
        return Timetable(
            services,
            tuple(one for one in timetable.transfers if ids.isdisjoint((one.feeder, one.train))),
            {**timetable.not_running, **names},
        )
