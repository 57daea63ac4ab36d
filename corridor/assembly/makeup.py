"""What a train consists of from call to call."""

from __future__ import annotations

from dataclasses import dataclass, replace

from corridor.assembly.lines import TrainData
from corridor.assembly.stock import Stock
from corridor.model.line import Line, Steps, spans, value_at
from corridor.model.timetable import Service
from corridor.model.train import TrainType

_BEFORE_THE_STOP = 2.0
"""This far [m] before a change, the new formation decides whether there is power."""


@dataclass(frozen=True)
class MakeUp:
    """Each stage is the index of a call, and what the train is from its departure there. The
    first has the index -1."""

    stages: tuple[tuple[int, TrainType, TrainData], ...]

    @classmethod
    def of(cls, service: Service, stock: Stock, warnings: list[str] | None = None) -> MakeUp:
        parts = [(-1, replace(service, changes=()))] + [
            (
                change.call,
                replace(service, formations=change.formations, uses=change.uses, changes=()),
            )
            for change in service.changes
        ]
        return cls(
            tuple((k, stock.train_type(one, warnings), stock.train_data(one)) for k, one in parts)
        )

    def leaving(self, call: int) -> TrainType:
        return self._stage(call)[1]

    def arriving(self, call: int) -> TrainType:
        return self.leaving(call - 1)

    def train_data(self, call: int) -> TrainData:
        """From the departure at a call on."""
        return self._stage(call)[2]

    def _stage(self, call: int) -> tuple[int, TrainType, TrainData]:
        return next((one for one in reversed(self.stages) if one[0] <= call), self.stages[0])


def spliced(before: Line, after: Line, position: float) -> Line:
    """The line of one formation up to a position, and that of the next from there on."""

    def steps(old: Steps, new: Steps) -> Steps:
        if old == new or not (old and new):
            return new
        rows = [row for row in old if row[0] < position]
        return (*rows, (position, value_at(new, position)), *(r for r in new if r[0] > position))

    def gaps(old: Steps, new: Steps) -> Steps:
        if old == new:
            return new
        return (
            *(
                (a, min(b, position - _BEFORE_THE_STOP))
                for a, b in old
                if a < position - _BEFORE_THE_STOP
            ),
            *((max(a, position - _BEFORE_THE_STOP), b) for a, b in new if b >= position),
        )

    first, second = (line.exact_limits or spans(line.limits) for line in (before, after))
    exact = [k._replace(end=min(k.end, position)) for k in first if k.begin < position]
    exact += [k._replace(begin=max(k.begin, position)) for k in second if k.end > position]
    same = before.exact_limits == after.exact_limits
    turns = zip(before.reversals, after.reversals, strict=True)
    return replace(
        after,
        limits=steps(before.limits, after.limits),
        tunnels=steps(before.tunnels, after.tunnels),
        neutral_sections=gaps(before.neutral_sections, after.neutral_sections),
        unwired=gaps(before.unwired, after.unwired),
        exact_limits=after.exact_limits if same else tuple(exact),
        reversals=tuple((at, spliced(old, new, position)) for (at, old), (_, new) in turns),
    )
