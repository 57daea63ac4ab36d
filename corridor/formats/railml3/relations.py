"""How net elements hang together, and how fast trains may take switches and crossings."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from corridor.formats.railml.notes import label, within
from corridor.formats.railml3.elements import everywhere
from corridor.formats.railml3.locations import Layout, end_at
from corridor.formats.xml import Node
from corridor.model.errors import InputError
from corridor.model.network import Link
from corridor.model.units import KMH

SWITCHES, CROSSINGS = "switchesIS/switchIS", "crossings/crossing"
_PASSABLE = {"both": (True, True), "ab": (True, False), "ba": (False, True), "none": (False, False)}
_BRANCHES = ("leftBranch", "rightBranch", "straightBranch", "turningBranch")


class End(NamedTuple):
    """An end of a track, by the direction in which a train leaves there."""

    track: str
    up: bool


class Relations:
    def __init__(self, layout: Layout) -> None:
        self._layout, self._notes = layout, layout.notes
        self._ends: dict[str, tuple[End, End]] = {}
        self._links: dict[tuple[End, End], Link] = {}
        self._diverging: set[tuple[End, End]] = set()
        self._touching: set[End] = set()
        self.contacts: list[Link] = []
        path = "infrastructure/topology/netRelations/netRelation"
        self._notes.each(everywhere(layout.roots, path), self._add)
        self._notes.each(layout.all(SWITCHES, CROSSINGS), self._limit)
        self._notes.each(filter(is_crossing, layout.all(SWITCHES, CROSSINGS)), self._cross)
        self.joined = {end for pair in self._links for end in pair}

    @property
    def links(self) -> tuple[Link, ...]:
        """The straight way over a switch comes first, so that it is the one taken by default."""
        return tuple(self._links[k] for k in sorted(self._links, key=self._diverging.__contains__))

    def _add(self, node: Node) -> None:
        one, other = (self._end(node, side) for side in "AB")
        if one is None or other is None:
            return
        written = node.require("navigability")
        if written.lower() not in _PASSABLE:
            raise InputError(
                f"navigability is {written[:60]}", node.source, "Write Both, AB, BA or None."
            )
        self._ends[node.get("id")] = one, other
        pairs, passable = ((one, other), (other, one)), _PASSABLE[written.lower()]
        self._links |= {k: self._link(*k) for k, yes in zip(pairs, passable, strict=True) if yes}
        if not any(passable):
            self.contacts.append(self._link(one, other))
            self._touching |= {one, other}

    def _end(self, node: Node, side: str) -> End | None:
        """None on a coarser level."""
        element = node.first(f"element{side}")
        if element is None:
            raise InputError(f"{label(node)} has no element{side}", node.source, "Add it.")
        name = element.require("ref")
        if not self._layout.knows(name):
            self._notes.flaws.append(
                f"{element.source}: {label(node)} refers to {name}, but no netElement has that "
                "id; the way ends here"
            )
        if name not in self._layout.tracks:
            return None
        position = node.require_number(f"positionOn{side}")
        if position not in (0, 1):
            raise InputError(f"positionOn{side} is {position:g}", node.source, "Write 0 or 1.")
        return End(name, position == 1)

    def _link(self, one: End, other: End) -> Link:
        here, there = (self._layout.tracks[end.track].end * end.up for end in (one, other))
        return Link(one.track, one.up, here, other.track, not other.up, there)

    def _branches(self, node: Node) -> Iterator[tuple[Node, tuple[End, End]]]:
        for branch in everywhere([node], *_BRANCHES):
            name = branch.get("netRelationRef")
            if name in self._ends:
                yield branch, self._ends[name]
            elif self._layout.tracks:
                self._notes.flaws.append(
                    f"{branch.source}: <{branch.name}> of {label(node)} names no netRelation "
                    "between tracks; its speeds are not used"
                )

    def _limit(self, node: Node) -> None:
        """A train branches if it comes from the toe. Where there is none, as on a slip, the lower
        of the two speeds holds both ways."""
        branches = list(self._branches(node))
        uses = Counter(end for _, ends in branches for end in ends)
        toes = [end for end, count in uses.items() if count > 1]
        turning = ("turningbranch", f"{node.get('branchCourse').lower()}branch")
        straight = f"{node.get('continueCourse').lower()}branch"
        for branch, ends in branches:
            branching, joining = (
                (within(branch, f"{word}Speed", 0, 9999) or math.inf) * KMH
                for word in ("branching", "joining")
            )
            length = within(branch, "length", 0, 1e4) or 0.0
            for pair in (k for k in (ends, (ends[1], ends[0])) if k in self._links):
                if len(toes) != 1:
                    self._lower(pair, min(branching, joining), (length / 2, length / 2))
                elif pair[0] in toes:
                    self._lower(pair, branching, (0.0, length))
                else:
                    self._lower(pair, joining, (length, 0.0))
                if branch.tag in turning or straight not in ("branch", branch.tag):
                    self._diverging.add(pair)

    def _lower(self, pair: tuple[End, End], speed: float, limited: tuple[float, float]) -> None:
        old = self._links[pair]
        if speed < math.inf:
            reach = max(limited[0], old.limited[0]), max(limited[1], old.limited[1])
            self._links[pair] = replace(old, speed=min(speed, old.speed), limited=reach)

    def _cross(self, node: Node) -> None:
        """The two ways over a crossing touch, so that they lie in one section."""
        ends = [own[0] for _, own in self._branches(node)]
        self.contacts += [self._link(one, other) for one, other in pairwise(ends)]
        spots, tracks = self._layout.spots(node), self._layout.tracks
        at_ends = [End(s.track, bool(end_at(tracks[s.track], s.position))) for s in spots]
        self.contacts += [
            Link(one.track, here.up, one.position, other.track, not there.up, other.position)
            for (one, here), (other, there) in pairwise(zip(spots, at_ends, strict=True))
        ]
        if tracks and max(len(ends), len(spots)) < 2 and self._touching.isdisjoint(at_ends):
            self._notes.assumed.append(
                f"{node.source}: {label(node)} does not say which tracks cross, so it keeps no "
                "trains apart; give it a spotLocation on each"
            )


def is_crossing(node: Node) -> bool:
    return node.tag == "crossing" or node.get("type").lower().endswith("switchcrossing")
