"""What holds over a part of a track: its power supply, and being out of use.

An `electrificationChange` holds towards rising positions up to the next, also on a following track
that has none. type="none" has no catenary, and `isolatedSection` is a neutral section. Its `vMax`
limits every train with an electric drive. A `state` counts only if it holds at all times.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from corridor.formats.railml.notes import Notes, within
from corridor.formats.xml import Node
from corridor.model.network import Link, Supply, Track
from corridor.model.units import KMH

UNUSABLE = ("conceptual", "planned", "disabled", "closed")


def disables(state: Node) -> bool:
    return state.get("disabled").lower() in ("true", "1") or state.get("status").lower() in UNUSABLE


def is_timed(state: Node) -> bool:
    return any(state.get(name) for name in ("operatingPeriodRef", "startTime", "endTime"))


def out_of_use(node: Node) -> list[Node]:
    """The states that take an element out of use at all times."""
    return [state for state in node.all("states/state") if disables(state) and not is_timed(state)]


def closed_parts(node: Node, track: Track) -> list[tuple[float, float]]:
    """A state without `from` or `to` reaches to that end of the track. So does one that gives an
    ocp that has no cross section on it."""
    centres = {n.get("ocpRef"): n for n in node.all("trackTopology/crossSections/crossSection")}

    def position(end: Node | None, default: float) -> float:
        end = end if end is None or end.get("pos") else centres.get(end.get("ocpRef"))
        return default if end is None else end.require_number("pos")

    ends = [
        (position(state.first("from"), track.begin), position(state.first("to"), track.end))
        for state in out_of_use(node)
    ]
    return [(min(pair), max(pair)) for pair in ends]


def read_supply(node: Node, begin: float, end: float) -> Supply:
    wired = node.get("type").lower() != "none"
    speed = within(node, "vMax", 0, 1e4) if wired and node.get("vMax").lower() != "end" else None
    voltage = within(node, "voltage", 0, 1e6) if wired else None
    return Supply(begin, end, wired, (speed or math.inf) * KMH, voltage or None)


def carry_supplies(
    tracks: Mapping[str, Track], links: Sequence[Link], notes: Notes
) -> dict[str, Track]:
    """A supply holds up to the next change, so also on a following track that has none."""
    result, onward = dict(tracks), defaultdict(list)
    for link in links:
        onward[link.track, link.up].append(link)
    waiting = [(track.id, True) for track in tracks.values() if track.supplies]
    while waiting:
        for link in onward[waiting.pop()]:
            here, there = result[link.track], result[link.to_track]
            supply = next(
                (s for s in here.supplies[::-1] if s.begin <= link.position <= s.end), None
            )
            entry = there.begin if link.to_up else there.end
            end = there.supplies[0].begin if there.supplies else there.end
            bare = not there.supplies or (link.to_up and end > there.begin)
            if supply is None or link.to_position != entry or not bare:
                continue
            carried = replace(supply, begin=there.begin, end=end)
            result[there.id] = replace(there, supplies=(carried, *there.supplies))
            waiting.append((there.id, link.to_up))
            if not supply.wired:
                notes.assumed.append(
                    f"{there.source}: track {there.id} begins without an electrificationChange; "
                    "like the track before it, it is taken to have no catenary"
                )
    return result
