"""From distances along an itinerary to positions along one train's path.

Positions count from the head at the start. At a reversal they stand still while the distance
runs on to the end of the stretch and back to what was the train's tail.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, repeat

from corridor.assembly.itinerary import Itinerary
from corridor.assembly.stretch import Stretch
from corridor.model.journey import Signal, TrackPass
from corridor.model.tolerances import SAME_NODE
from corridor.model.train import TrainType


@dataclass(frozen=True)
class DirectedRun:
    """The head runs along `stretch` from the distance `begin` to `end`."""

    stretch: Stretch
    begin: float
    end: float
    shift: float

    def position(self, distance: float) -> float:
        return round(distance - self.shift, 6) + 0.0


class Odometry:
    """`turns` holds the distance of the stop before each reversal up to `end`, and `lengths`
    the train's length after each, where that is not `train`'s."""

    def __init__(
        self,
        itinerary: Itinerary,
        train: TrainType,
        start: float,
        end: float,
        turns: Sequence[float],
        lengths: Sequence[float] = (),
    ) -> None:
        self.train, self.end = train, end
        self.runs: list[DirectedRun] = []
        begin = shift = start
        after = chain(lengths, repeat(train.length))
        for stretch, turn, length in zip(
            itinerary.stretches, [*turns, math.inf], after, strict=False
        ):
            if turn >= start:
                self.runs.append(DirectedRun(stretch, begin, turn, shift))
                begin = 2 * stretch.end - turn + length
                shift += begin - turn

    def position(self, distance: float) -> float:
        run = next(run for run in self.runs if distance <= run.end)
        return run.position(distance if run is self.runs[0] else max(distance, run.begin))

    def signals(self, until: float) -> tuple[Signal, ...]:
        """The main signals ahead of the head. After a reversal, as at a start, the train leaves
        only once its way to the next of them is free; a signal at the turn stands for that."""
        turns = [Signal("reversal", run.position(run.begin)) for run in self.runs[1:]]
        real = tuple(
            Signal(
                signal.id,
                run.position(signal.position),
                run.position(signal.distant)
                if signal.distant is not None and (k == 0 or signal.distant >= run.begin)
                else None,
            )
            for k, run in enumerate(self.runs)
            for signal in run.stretch.signals
            if run.begin - SAME_NODE <= signal.position <= until + SAME_NODE
            and signal.position < run.end
        )
        by_position = {signal.position: signal for signal in (*turns, *real)}
        return tuple(by_position[position] for position in sorted(by_position))

    def tracks(self, since: float, until: float) -> tuple[TrackPass, ...]:
        passes = []
        for k, run in enumerate(self.runs):
            for one in run.stretch.laid:
                begin = max(one.offset, run.begin if k else since)
                end = min(one.offset + one.leg.length, run.end, until)
                if end - begin > SAME_NODE:
                    at = one.leg.entry + (begin - one.offset) * (1 if one.leg.up else -1)
                    ends = run.position(begin), run.position(end)
                    passes.append(TrackPass(one.leg.track, one.leg.up, *ends, round(at, 6)))
        return tuple(passes)
