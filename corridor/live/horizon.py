"""The rolling horizon: trains that start much later are not solved yet."""

from __future__ import annotations

from dataclasses import replace

from corridor.model.instance import Instance
from corridor.model.journey import Journey
from corridor.model.workings import connections_of, there_at_start
from corridor.pipeline.partial import without


def within_horizon(instance: Instance, until: float) -> tuple[Instance, tuple[str, ...]]:
    """The instance without the trains that have no bearing on what happens up to a time, and
    their names. A later train stays in if an earlier one may have to wait for it by then."""
    there = there_at_start(instance)
    later = {t for t, one in instance.journeys.items() if t not in there and _starts(one) > until}
    if not later:
        return instance, ()
    links = connections_of(instance)
    queue = [train for train in instance.journeys if train not in later]
    for train in queue:
        journey = instance.journeys[train]
        awaited = {c.feeder for c in links if c.train == train and _by(journey, c.position, until)}
        for passage in journey.sections:
            if not _by(journey, max(passage.entry, 0.0), until):
                break
            order = instance.orders.get(passage.section, ())
            awaited.update(order[: order.index(train)] if train in order else ())
        queue += sorted(awaited & later)
        later -= awaited
    part = without(instance, later)
    journeys = {
        t: replace(j, forms="") if j.forms in later else j for t, j in part.journeys.items()
    }
    return replace(part, journeys=journeys), tuple(t for t in instance.journeys if t in later)


def _starts(journey: Journey) -> float:
    due = [s.departure for s in journey.stops[:1] if s.position == 0 and s.departure is not None]
    return max([journey.start_time, *due])


def _by(journey: Journey, position: float, time: float) -> bool:
    """Whether the timetable lets the train get to a position by a time, however fast it is."""
    due = [s.departure for s in journey.stops if s.position < position and s.departure is not None]
    return max([journey.start_time, *due]) <= time
