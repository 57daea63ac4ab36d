"""Speed sections, as speed changes.

Of the sections at a place the lowest holds. A section's speed for a train's tag replaces its
plain one, and may be higher or lower, so each tag has two profiles: one raises and one lowers.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from corridor.formats.railjson.brakes import TOP_SPEED
from corridor.formats.railjson.nodes import Node, Notes
from corridor.formats.railjson.ranges import overlay, ranges_of
from corridor.model.network import Network, SpeedChange

MAX_TAGS = 200
UNTAGGED = "no tag"
"""The profile of all RailJSON trains. Without any, a train would keep the limits of every tag."""
_KEYS = "id speed_limit speed_limit_by_tag track_ranges on_routes extensions"
_Way = tuple[str, bool]
"""A track, and whether it is run up."""
_Pieces = list[tuple[float, float, float]]


class _Posted(NamedTuple):
    begin: float
    end: float
    speed: float
    by_tag: Mapping[str, float]


def profiles_for(tag: str) -> tuple[str, str]:
    """The profile that lowers the speed for a tag, and the one that raises it."""
    return f"tag {tag}, lower", f"tag {tag}, higher"


def with_speeds(
    network: Network, sections: list[Node], notes: Notes
) -> tuple[Network, set[frozenset[str]]]:
    """The network with its speeds, and the sets of tags that its speed sections name."""
    posted: dict[_Way, list[_Posted]] = defaultdict(list)
    tag_sets: set[frozenset[str]] = set()
    tags: set[str] = set()

    def read(node: Node) -> None:
        notes.unread(node, _KEYS)
        plain, tagged = node.get("speed_limit"), node.get("speed_limit_by_tag")
        speed = _speed(plain) if plain else math.inf
        by_tag = {tag: _speed(one) for tag, one in tagged.entries()} if tagged else {}
        if len(tags | by_tag.keys()) > MAX_TAGS:
            raise node.error(f"there are more than {MAX_TAGS} tags", "Keep those of your trains.")
        tags.update(by_tag)
        tag_sets.add(frozenset(by_tag))
        if node.get("on_routes"):
            if not node.rows("on_routes"):
                return
            what = "a speed section for certain routes is applied to all trains on its tracks"
            notes.tell(node, what, node.word("id"))
        for one in ranges_of(node, "track_ranges", network.tracks):
            for up in one.directions:
                posted[one.track, up].append(_Posted(one.begin, one.end, speed, by_tag))

    notes.each(sections, read)
    arriving: dict[_Way, set[str]] = defaultdict(set)
    for link in network.links:
        own = posted.get((link.track, link.up), ())
        at_exit = (one for one in own if one.begin <= link.position <= one.end)
        arriving[link.to_track, link.to_up].update(tag for one in at_exit for tag in one.by_tag)
    tracks = {}
    for name, track in network.tracks.items():
        changes = (
            change
            for up in (True, False)
            for change in _changes(posted.get((name, up), []), track.end, up, arriving[name, up])
        )
        ordered = tuple(sorted(changes, key=lambda change: change.position))
        tracks[name] = replace(track, speed_changes=ordered)
    raising = {name: bool(k) for tag in sorted(tags) for k, name in enumerate(profiles_for(tag))}
    profiles = {UNTAGGED: False, **raising} if tags else {}
    return replace(network, tracks=tracks, speed_profiles=profiles), tag_sets - {frozenset()}


def _speed(node: Node) -> float:
    return node.number(0.1, TOP_SPEED, "m/s")


def _changes(
    posted: list[_Posted], length: float, up: bool, arriving: set[str]
) -> Iterator[SpeedChange]:
    """A profile holds on into the next track, so those of `arriving` tags are set at the entry."""

    def lowest(tag: str | None) -> _Pieces:
        speeds = [one.by_tag.get(tag or "", one.speed) for one in posted]
        layers = ((one.begin, one.end, v, v) for one, v in zip(posted, speeds, strict=True))
        return overlay(layers, length, math.inf)

    plain = lowest(None)
    yield from (SpeedChange(begin if up else end, up, speed) for begin, end, speed in plain)
    for tag in sorted(arriving.union(*(one.by_tag for one in posted))):
        differing = list(_differing(lowest(tag), plain))
        for raises, profile in enumerate(profiles_for(tag)):
            layers = ((a, b, 0.0, v) for a, b, v, higher in differing if higher == raises)
            pieces: list[tuple[float, float, float | None]] = overlay(layers, length, None)
            for begin, end, own in pieces:
                yield SpeedChange(begin if up else end, up, own, profile)


def _differing(own: _Pieces, plain: _Pieces) -> Iterator[tuple[float, float, float, bool]]:
    """(from, to, speed, whether it is higher) where a tag's speed is not the plain one."""
    k = 0
    for begin, end, speed in own:
        while begin < end:
            until, usual = plain[k][1:]
            if speed != usual:
                yield begin, min(end, until), speed, speed > usual
            begin, k = min(end, until), k + (until <= end)
