"""Rosterings: which train parts the same vehicles work, one after another.

The processing times after one part and before the next are the least time in between. Where the
vehicles are shunted, the next train waits for them but no track is held.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from typing import NamedTuple

from corridor.formats.railml.calls import duration, in_order
from corridor.formats.railml.notes import Notes
from corridor.formats.railml.periods import Periods
from corridor.formats.xml import Node
from corridor.model.errors import InputError

_IN_PLACE = ("standby", "cleaning", "preheating", "inspection", "fillin")


class RosterLink(NamedTuple):
    """The vehicles of the train part `before` go on as the part `after`."""

    before: str
    after: str
    node: Node
    seconds: float = 0.0
    stays: bool = True
    """Whether they stay on their track in between."""


class _Duty(NamedTuple):
    node: Node
    before: float
    after: float


def handovers(
    timetables: Sequence[Node], periods: Periods, day: date | None, notes: Notes
) -> list[RosterLink]:
    rosterings = [one for part in timetables for one in part.all("rosterings/rostering")]
    found = notes.each(rosterings, lambda node: _rostering(node, periods, day))
    return [handover for some in found for handover in some]


def _rostering(node: Node, periods: Periods, day: date | None) -> list[RosterLink]:
    parts = {one.get("id"): one for one in node.all("blockParts/blockPart")}
    blocks = {
        block.get("id"): [
            one for one in _duties(block, node, parts) if periods.holds(one.node, day)
        ]
        for block in node.all("blocks/block")
    }
    circulations = node.all("circulations/circulation")
    today = [one for one in circulations if periods.holds(one, day)]
    idle = {one.get("blockRef") for one in circulations} - {one.get("blockRef") for one in today}
    following = {one.get("blockRef"): one.get("nextBlockRef") for one in today}
    found = []
    for name, duties in blocks.items():
        chain, seen, block = list(duties), {name}, following.get(name, "")
        while block in blocks and block not in seen and not _has_train(chain[len(duties) :]):
            seen.add(block)
            chain, block = chain + blocks[block], following.get(block, "")
        for k in range(len(duties) if name not in idle else 0):
            found += _handover(chain[k], chain[k + 1 :])
    return found


def _duties(block: Node, rostering: Node, parts: Mapping[str, Node]) -> list[_Duty]:
    found = []
    for sequence in in_order(block.all("blockPartSequence"), "sequence"):
        times = [
            duration(sequence, name)
            if sequence.get(name)
            else duration(rostering, f"default{name}")
            for name in ("preProcessingTime", "postProcessingTime")
        ]
        for ref in sequence.all("blockPartRef"):
            if ref.require("ref") not in parts:
                raise InputError(
                    f"there is no blockPart {ref.get('ref')}", ref.source, "Correct the id."
                )
            found.append(_Duty(parts[ref.get("ref")], *times))
    return found


def _has_train(duties: Sequence[_Duty]) -> bool:
    return any(one.node.get("trainPartRef") for one in duties)


def _handover(duty: _Duty, rest: Sequence[_Duty]) -> list[RosterLink]:
    stays = True
    for other in rest if _has_train([duty]) else ():
        if _has_train([other]):
            parts = duty.node.get("trainPartRef"), other.node.get("trainPartRef")
            return [RosterLink(*parts, other.node, duty.after + other.before, stays)]
        stays = stays and other.node.get("mission").lower() in _IN_PLACE
    return []
