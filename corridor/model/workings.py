"""Which trains pass vehicles to which, and where. It knows nothing of sections."""

from __future__ import annotations

from corridor.model.instance import Instance
from corridor.model.journey import Connection


def connections_of(instance: Instance) -> list[Connection]:
    """The instance's connections, and a turnaround for each train that forms another without."""
    linked = {(c.feeder, c.train) for c in instance.connections if c.kind != "connection"}
    return [
        *instance.connections,
        *(
            Connection(train, journey.end, journey.forms, 0.0, 0.0, kind="turnaround")
            for train, journey in instance.journeys.items()
            if journey.forms in instance.journeys and (train, journey.forms) not in linked
        ),
    ]


def handover_places(instance: Instance) -> list[dict[str, float]]:
    """For each turnaround, join or split, where each of its trains stands along its own path."""
    groups: dict[tuple[str, float], dict[str, float]] = {}
    for link in connections_of(instance):
        if link.kind != "connection":
            ends = (link.feeder, link.feeder_position), (link.train, link.position)
            group = groups.get(ends[0], {}) | groups.get(ends[1], {}) | dict(ends)
            groups.update(dict.fromkeys(group.items(), group))
    return list({id(group): group for group in groups.values()}.values())


def there_at_start(instance: Instance) -> set[str]:
    """The trains that hold track from their `start_time` on. One whose vehicles have yet to
    arrive holds it only from their arrival, unless a state says that it is there."""
    awaited = {
        link.train
        for link in connections_of(instance)
        if link.kind in ("turnaround", "split") and link.position == 0 < link.feeder_position
    }
    return {
        train
        for train, journey in instance.journeys.items()
        if journey.holds_track_at_start and (train not in awaited or train in instance.states)
    }
