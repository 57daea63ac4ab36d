"""Which sections moving block cuts into pieces, and what the pieces are called."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

from corridor.model.instance import Instance
from corridor.model.tolerances import WRITTEN_PLACE


class _Use(NamedTuple):
    """One train's pass over a section."""

    key: tuple[str, int]
    before: str | None
    after: str | None
    length: float
    reverses: bool


def pieces_of(instance: Instance) -> dict[tuple[str, int], list[str]]:
    """For (train, index of its section pass), the section's equal pieces in running order.

    A name means the same piece of track for every train, in either direction. Sections stay
    whole where routes join, part or cross, and where a train reverses.
    """
    step = instance.settings.signalling.moving_block_step_m
    found = {}
    for section, uses in _uses(instance).items():
        count = math.ceil(uses[0].length / step - 1e-9)
        if count > 1 and _is_plain(uses):
            names = [f"{section}~{k + 1}" for k in range(count)]
            side = min(_neighbours(uses))
            for use in uses:
                from_side = use.after != side if use.before is None else use.before == side
                found[use.key] = names if from_side else names[::-1]
    return found


def _uses(instance: Instance) -> dict[str, list[_Use]]:
    """The passes over each section."""
    uses = defaultdict(list)
    for journey in instance.journeys.values():
        route = [None, *(passage.section for passage in journey.sections), None]
        turns, length = [at for at, _ in journey.line.reversals], journey.train.length
        for k, passage in enumerate(journey.sections):
            reverses = any(passage.entry <= at <= passage.exit + length for at in turns)
            uses[passage.section].append(
                _Use(
                    (journey.id, k), route[k], route[k + 2], passage.exit - passage.entry, reverses
                )
            )
    return uses


def _neighbours(uses: list[_Use]) -> set[str]:
    return {section for use in uses for section in (use.before, use.after) if section is not None}


def _is_plain(uses: list[_Use]) -> bool:
    """Whether all trains run over one and the same line, and each one's direction is known."""
    return len(_neighbours(uses)) <= 2 and all(
        use.before != use.after
        and not use.reverses
        and abs(use.length - uses[0].length) <= WRITTEN_PLACE
        for use in uses
    )
