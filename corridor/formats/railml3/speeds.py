"""Speed sections, turned into the speed changes of each track.

Where several overlap, the lowest holds. One without `applicationDirection` holds the way it is
drawn, and the other way too where that has no section of its own.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from corridor.formats.railml.notes import label
from corridor.formats.railml.speeds import read_speed
from corridor.formats.railml3.elements import everywhere, refs
from corridor.formats.railml3.locations import Extent, Layout, pieces
from corridor.formats.xml import Node
from corridor.model.network import Link, SpeedChange, Track

Speeds = dict[str, float]
"""By profile; the line speed has no name."""


class _Allowed(NamedTuple):
    profile: str
    speed: float
    temporary: bool
    in_use: bool


class SpeedSections:
    def __init__(self, layout: Layout) -> None:
        self._layout, self._notes = layout, layout.notes
        profiles = everywhere(layout.roots, "common/speedProfiles/speedProfile")
        self.raising = {n.get("id"): n.get("influence").lower() != "decreasing" for n in profiles}
        basic = self._notes.each(
            profiles, lambda node: node.get("id") if node.flag("isBasicSpeedProfile") else None
        )
        self._basic = set(basic) if len(basic) == 1 else set()
        self._laid = layout.by_track(layout.all("speeds/speedSection"), self._read)

    def changes(self, links: Sequence[Link]) -> dict[str, tuple[SpeedChange, ...]]:
        """The model carries a profile on to the next track, so there it has to be ended."""
        tracks = self._layout.tracks
        runs = {(t.id, up): self._run(t, up) for t in tracks.values() for up in (True, False)}
        arriving: dict[tuple[str, bool], Speeds] = {key: {} for key in runs}
        for link in links:
            for _, speeds in runs[link.track, link.up][-1:]:
                arriving[link.to_track, link.to_up] |= dict.fromkeys(speeds, math.nan)
        found: dict[str, list[SpeedChange]] = {name: [] for name in tracks}
        for (name, up), rows in runs.items():
            found[name] += _changes(rows, up, arriving[name, up])
        gaps = [k for k, rows in runs.items() if found[k[0]] and any("" not in s for _, s in rows)]
        for name, up in gaps[:1]:
            self._notes.assumed.append(
                f"{tracks[name].source}: no speedSection covers all of track {name} "
                f"{'up' if up else 'down'}wards{f', and {len(gaps) - 1} more' * (len(gaps) > 1)}; "
                "the limit before the gap is assumed, else each train's top speed"
            )
        return {name: tuple(sorted(own, key=lambda c: c.position)) for name, own in found.items()}

    def _read(self, node: Node) -> Iterator[tuple[str, tuple[Extent, _Allowed]]]:
        speed = read_speed(node, "maxSpeed") if node.get("maxSpeed") else None
        if speed is None:
            self._notes.assumed.append(f"{node.source}: {label(node)} sets no speed; not used")
            return
        dated = any(one.get("from") or one.get("to") for one in node.all("isValid"))
        temporary, in_use = node.flag("isTemporary"), self._layout.in_use(node.get("id"))
        if dated and in_use:
            self._notes.assumed.append(
                f"{node.source}: the dates of {label(node)} are not followed; it holds on all days"
            )
        named = refs(node, "validForSpeedProfile")
        self._notes.flaws += [
            f"{node.source}: {label(node)} refers to the speed profile {name}, which does not "
            "exist; its maxSpeed is taken for all trains"
            for name in named
            if name not in self.raising
        ]
        profiles = [name * (name in self.raising and name not in self._basic) for name in named]
        for extent in self._layout.covered(node):
            for profile in dict.fromkeys(profiles or [""]):
                yield extent.track, (extent, _Allowed(profile, speed, temporary, in_use))

    def _run(self, track: Track, up: bool) -> list[tuple[float, Speeds]]:
        """The speeds from each position on, in running order."""
        rows = [
            (low if up else high, self._speeds(self._for_direction(here, up, track)))
            for low, high, here in pieces(track, self._laid.get(track.id, []))
        ]
        return rows[:: 1 if up else -1] or [(track.begin, {})]

    def _for_direction(
        self, here: Sequence[tuple[Extent, _Allowed]], up: bool, track: Track
    ) -> list[_Allowed]:
        """A section that names no direction holds the way it is drawn. It holds the other way too,
        unless that has a section of its own."""
        own = [(e, allowed) for e, allowed in here if up in (e.ways or (e.forward,))]
        used = [allowed for _, allowed in own if allowed.in_use]
        others = [one for e, one in here if one.in_use and not e.ways and e.forward != up]
        if not others or any(len(extent.ways) < 2 for extent, _ in own):
            return used
        self._notes.assumed.append(
            f"{track.source.file if track.source else ''}: a speedSection without an "
            "applicationDirection is taken to hold both ways where the other has none of its own"
        )
        return [*used, *others]

    def _speeds(self, here: Sequence[_Allowed]) -> Speeds:
        """The lowest in each profile. In a file without a basic profile, the lowest that raises
        stands in for a missing line speed. A temporary line speed caps them all."""
        speeds: Speeds = {}
        for one in here:
            speeds[one.profile] = min(one.speed, speeds.get(one.profile, math.inf))
        raised = [speed for name, speed in speeds.items() if self.raising.get(name)]
        posted = any(not one.profile and not one.temporary for one in here)
        if raised and not (posted or self._basic):
            speeds[""] = min(*raised, speeds.get("", math.inf))
        cap = min((o.speed for o in here if o.temporary and not o.profile), default=math.inf)
        return {name: min(speed, cap) for name, speed in speeds.items()}


def _changes(
    rows: Sequence[tuple[float, Speeds]], up: bool, before: Mapping[str, float]
) -> Iterator[SpeedChange]:
    """The line speed is never ended: across a gap it holds on."""
    for position, speeds in rows:
        for name in {**before, **speeds}:
            if speeds.get(name) != before.get(name) and (name or name in speeds):
                yield SpeedChange(position, up, speeds.get(name), name)
        before = speeds
