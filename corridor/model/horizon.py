"""The day and the hours for which a timetable is read."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field

from corridor.model.clock import Clock
from corridor.model.plan import Plan, TrainState


@dataclass(frozen=True)
class Horizon:
    """`Horizon()` knows no day, and so leaves nothing out."""

    clock: Clock = field(default_factory=Clock)
    spans: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """By the name that a plan or state gives a train, its first and last time there."""
    planned: frozenset[str] = frozenset()
    """The trains of the plan, if there is one."""

    @classmethod
    def of(cls, clock: Clock, plan: Plan | None, states: Mapping[str, TrainState]) -> Horizon:
        spans = {name: (state.time, state.time) for name, state in states.items()}
        for name, occupations in plan.trains.items() if plan else ():
            times = [t for one in occupations for t in (one.start, one.end) if t is not None]
            if times:
                first, state = min(times), states.get(name)
                now = state.time if state else first
                now = clock.nearest_day(now, first) if state and state.undated else now
                spans[name] = (now, max(times) + max(now - first, 0.0))
        return cls(clock, spans, frozenset(plan.trains if plan else ()))

    @property
    def day(self) -> datetime.date | None:
        return self.clock.day

    def date(self, days_later: int) -> datetime.date | None:
        return self.day + datetime.timedelta(days=days_later) if self.day else None

    def concerns(self, *names: str) -> bool:
        """Whether a train with one of these names may have a part in the plan."""
        return not self.planned or not self.planned.isdisjoint(names)

    def span(self, *names: str) -> tuple[float, float] | None:
        """That of a train with any of these names."""
        found = [self.spans[name] for name in names if name in self.spans]
        return (min(one[0] for one in found), max(one[1] for one in found)) if found else None
