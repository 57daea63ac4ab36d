"""Speed changes, with the profiles, groups of attributes and speed signals behind them.

- A change without one direction holds both ways, from its position to the next higher one.
- vMax="end" or 999.9 ends a profile. Without a profile it brings back the speed before.
- `trainRelation`, on the change or on its signal, names the part of the train that counts.
- At a `mandatoryStop` every train comes to rest and goes on at once.
- Where a `profileRef` points to `infraAttributes`, the lowest speed holds for all trains, and never
  more than the change's own `vMax`. `infraAttrGroupRef` gives a track a speed from its ends.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

from corridor.formats.railml.extents import out_of_use
from corridor.formats.railml.notes import Notes, directions, label, within
from corridor.formats.railml.stopping import part_of
from corridor.formats.xml import Node
from corridor.model.network import CATEGORY, SpeedChange, Track, on_track
from corridor.model.units import KMH

SPEED_CHANGES = "trackElements/speedChanges/speedChange"
_END_KMH = 999.0


class SpeedReader:
    def __init__(self, parts: Sequence[Node], groups: Mapping[str, Node], notes: Notes) -> None:
        self.groups, self.notes = groups, notes
        self.raising = {
            node.get("id"): node.get("influence").lower() != "decreasing"
            for part in parts
            for node in part.all("speedProfiles/speedProfile")
        }
        self.boards = {
            ref.get("ref"): board
            for part in parts
            for board in part.all("tracks/track/ocsElements/signals/signal/speed")
            for ref in board.all("speedChangeRef")
            if board.get("trainRelation") and board.get("kind").lower() != "announcement"
        }
        """By the id of a speed change, the speed signal that says for which part it counts."""

    def group_speed(self, name: str) -> float | None:
        """The lowest speed that a group of attributes gives to any category of train."""
        nodes = self.groups[name].all("speeds/speed") if name in self.groups else []
        return min((v for node in nodes if (v := read_speed(node)) is not None), default=None)

    def on_track(self, node: Node, track: Track, groups: Sequence[Node]) -> tuple[SpeedChange, ...]:
        """Of several at one position the lowest comes last, and so holds."""
        found = self.notes.each(node.all(SPEED_CHANGES), lambda one: self._change(one, track))
        read = sorted(
            (one for own in found for one in own),
            key=lambda one: (one[0].position, -(one[0].speed or math.inf)),
        )
        both_ways = [change for change, both in read if both]
        if both_ways:
            self.notes.assumed.append(
                f"{node.file}: a speedChange without one direction is taken to hold in both, "
                "from its position to the next higher one"
            )
        general = self.notes.each(groups, lambda group: self.group_speed(group.get("id")))
        changes = [
            SpeedChange(at, up, speed)
            for speed in sorted(filter(None, general), reverse=True)
            for at, up in ((track.begin, True), (track.end, False))
        ]
        changes += [*_mirrored(both_ways, track.end), *(change for change, _ in read)]
        return tuple(sorted(changes, key=lambda one: one.position))

    def _change(self, node: Node, track: Track) -> list[tuple[SpeedChange, bool]]:
        """The change, and whether it holds both ways."""
        profile = node.get("profileRef")
        position = on_track(track, node.require_number("pos"), label(node), node.source)
        only_stops = node.flag("mandatoryStop") and node.get("vMax", "0").strip("0.") == ""
        if out_of_use(node) or only_stops:
            return []
        behind = self.group_speed(profile) if profile else None
        speed = read_speed(node) if node.get("vMax") or behind is None else None
        if behind is not None:
            speed = min(behind, speed or math.inf)
            self.notes.assumed.append(
                f"{node.file}: speed changes refer to infraAttributes; the lowest speed that "
                "these give to any train category is taken"
            )
        elif profile and profile not in self.raising:
            self.notes.flaws.append(
                f"{node.source}: {label(node)} refers to the speed profile {profile}, which does "
                "not exist; its vMax is taken for all trains"
            )
        if profile not in self.raising:
            category = node.get("etcsTrainCategory") or node.get("trainCategory")
            profile = CATEGORY + category if category else ""
        ways, part = directions(node), part_of(node)
        if part is None and node.get("id") in self.boards:
            part = part_of(self.boards[node.get("id")])
        return [(SpeedChange(position, ways[0], speed, profile, part), len(ways) > 1)]


def _mirrored(changes: Sequence[SpeedChange], end: float) -> Iterator[SpeedChange]:
    """The changes for running down that give the same speeds as these, by rising position."""
    for profile in dict.fromkeys(change.profile for change in changes):
        own = {c.position: c for c in changes if c.profile == profile}
        speeds = [change.speed for change in own.values()]
        for k, far_end in enumerate([*list(own)[1:], end]):
            if speeds[k] is None and not profile and k > 1:
                speeds[k] = speeds[k - 2]
            part = own[far_end].part if far_end in own else None
            yield SpeedChange(far_end, False, speeds[k], profile, part)
        if profile:
            yield SpeedChange(min(own), False, None, profile, own[min(own)].part)


def read_speed(node: Node, attribute: str = "vMax") -> float | None:
    """None for the end of a restriction: "end", or 999.9 before railML 2.3."""
    if node.require(attribute).lower() == "end":
        return None
    kmh = within(node, attribute, 1, 1e4) or 0.0
    return None if kmh >= _END_KMH else kmh * KMH
