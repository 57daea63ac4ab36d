"""Correcting a train's position from the time at which it entered a section (Völkers, 2.6)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from corridor.advice.terms import State
from corridor.model.errors import InputError
from corridor.model.journey import Journey


def reading_at(time: float, reports: Sequence[State]) -> float:
    """What the train took for its position at a time no later than its last report.

    Between two reports its speed changes evenly; before the first it was constant.
    """
    times = [report.time for report in reports]
    after = reports[int(np.searchsorted(times, time))]
    speed = float(np.interp(time, times, [report.speed for report in reports]))
    return after.position - (speed + after.speed) / 2 * (after.time - time)


def odometer_error(
    journey: Journey, section: str, entered: float, reports: Sequence[State]
) -> float | None:
    """Metres to add to the reported positions, given when the head entered a section.

    None if the entry is too old to tell: no report is from before it, and at its first reported
    speed the train would have left the section by then. Of two passes over the section, the
    nearer is meant.
    """
    passes = [passage for passage in journey.sections if passage.section == section]
    if not passes:
        raise InputError(
            f"section {section} is not on the route of train {journey.id}",
            remedy="Check the name; if the train was rerouted, give the new plan.",
        )
    if entered > reports[-1].time:
        raise InputError(
            f"the entry into section {section} is {entered - reports[-1].time:g} s after now",
            remedy="Check the two times.",
        )
    reading, first = reading_at(entered, reports), reports[0]
    passage = min(passes, key=lambda one: abs(one.entry - reading))
    run = first.position - reading
    if entered < first.time and not 0 < run <= passage.exit - passage.entry:
        return None
    return passage.entry - reading
